status: priced
clause: "3.1"
text: Цена — это сумма, умноженная на ставку.
rates:
  clause: "3.10"
  rows:
    - {rate: 0.5, when: {modes: [rail]}}
    - {rate: 1}
    - {rate: 0.25, extra: mice}
ranges:
  distance: {title: расстояние, clause: "3.2", min: 0.5, max: 2}
