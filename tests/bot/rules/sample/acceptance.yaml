only_cargo: {clause: "1.1", kinds: [grain, feed], text: Страхуются только зерно и корма.}
restrictions:
  - {clause: "1.2", outcome: declined, when: {modes: [air]}, text: Перелёты не страхуются.}
sum:
  overinsurance: "1.3"
  maximum: {amount: 2000000, clause: "1.4"}
