notice:
  clause: "4.2"
  text: За опоздание могут отказать.
  duties:
    - clause: "4.1"
      start: learned
      readings: [{count: 2, unit: working_days}]
      text: Сообщите за два рабочих дня.
decision:
  - {clause: "4.3", period: {count: 1, unit: months}, text: На решение и выплату есть месяц.}
