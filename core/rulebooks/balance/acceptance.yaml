# 1.5 does not list semi-precious stones, but 6.1 says how to value them, so they are accepted.
only_cargo:
  clause: "1.5"
  see: ["6.1"]
  kinds:
    - cash
    - securities
    - precious_metals
    - gems
    - semiprecious
    - jewellery
    - collectibles
    - payment_cards
    - lottery_tickets
  text: >-
    Здесь страхуют только ценности: наличные, монеты, драгоценные металлы и камни, изделия из них,
    ценные бумаги и то, что признано ценностями по закону.

restrictions:
  # These may be coins, stamps or the "other valuables" of 1.5, and may be none of them.
  - clause: "1.5"
    see: ["6.1"]
    when: {cargo: [collectibles, payment_cards, lottery_tickets]}
    outcome: on_request
    text: >-
      Коллекции, карты и лотерейные билеты в перечне ценностей прямо не названы, хотя монеты и
      непогашенные марки страхуют. Подходит ли ваш груз, решит андеррайтер.

  - clause: "2.2"
    when: {policyholders: [entrepreneur, individual]}
    outcome: declined
    text: Договор заключают только с организациями. Гражданам и ИП эта страховка недоступна.

  - clause: "2.2"
    outcome: term
    text: >-
      Ваша организация должна сама возить, переносить, охранять, инкассировать или хранить ценности.

  - clause: "4.3"
    when: {extras: [staff_dishonesty]}
    outcome: term
    text: >-
      Хищение или обман со стороны работников нужно обнаружить за 72 часа, не считая выходных и
      праздников. Понадобятся документы из полиции.

  - clause: "4.4"
    when: {guarded: false}
    outcome: declined
    text: Перевозку ценностей без охраны не страхуют.

  - clause: "4.4"
    outcome: term
    text: Везти ценности нужно на спецтранспорте с тем классом защиты, который записан в договоре.

  - clause: "4.4"
    outcome: term
    text: В пути ценности должна сопровождать охрана. Договор может задать к ней свои требования.

  - clause: "4.4"
    outcome: term
    text: Страховка действует только на маршруте и по адресам, которые записаны в договоре.

sum:
  overinsurance: "6.5"

in_force_from_payment:
  clause: "8.6"
  text: Договор начинает действовать с оплаты премии или её первого взноса, если в нём не записано другое.
