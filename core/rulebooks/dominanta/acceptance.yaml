restrictions:
  - clause: "1.5.1"
    see: ["1.5.2", "4.1.8", "10.2.4"]
    outcome: term
    text: >-
      Страховка действует только на маршруте из договора и при отклонении от него прекращается. О
      любых переменах в рейсе сразу сообщайте страховщику и получайте письменное согласие.

  - clause: "1.6"
    see: ["4.1.12"]
    when: {modes: [water_hold, water_deck]}
    outcome: term
    text: >-
      На барже или лихтере груз застрахован, только если в этих местах так возят обычно.

  - clause: "2.1"
    when: {cargo: [prohibited]}
    outcome: declined
    text: >-
      Груз, запрещённый к обороту, застраховать нельзя: страхуют только законные интересы.

  - clause: "3.7.1"
    when: {covers: [particular_average, wreck_only], cargo: [animals]}
    outcome: term
    text: >-
      При этом покрытии гибель и травмы животных возмещают, только если транспорт погиб или потерпел
      крушение.

  - clause: "3.7.2"
    when:
      covers: [particular_average, wreck_only]
      cargo: [brick_ceramics, glassware, sheet_glass]
    outcome: term
    text: >-
      При этом покрытии бой хрупкого груза возмещают только после крушения или гибели транспорта.
      Бой на погрузке — если она входит в договор.

  - clause: "3.8.5"
    when: {covers: [particular_average, wreck_only], modes: [water_deck]}
    outcome: term
    text: >-
      Смыв палубного груза и выбрасывание его за борт страхуются отдельным дополнением.

  - clause: "4.13.4"
    when: {cargo: [ferrous_metal, nonferrous_metal, vehicles, equipment]}
    outcome: term
    text: >-
      Если металл, машины или техника едут без защитной упаковки, для ржавчины, сколов, царапин и
      вмятин нужно отдельное дополнение.

  - clause: "4.13.5"
    when: {cargo: [steel_pipes]}
    outcome: term
    text: >-
      Ржавчина, вмятины и повреждённые концы стальных труб страхуются отдельным дополнением.

  - clause: "4.13.8"
    when: {cargo: [bulk]}
    outcome: term
    text: >-
      Недовес насыпного, навалочного или наливного груза страхуется отдельным дополнением.

  - clause: "4.13.9"
    when: {cargo: [perishable]}
    outcome: term
    text: >-
      Порча из-за отказа холодильной установки страхуется отдельным дополнением. Установка и датчик
      температуры должны быть исправны при выезде.

  - clause: "Прил.1 1.2"
    when:
      cargo: [cash, securities, precious_metals, gems, jewellery]
      policyholders: [entrepreneur, individual]
    outcome: declined
    text: >-
      Перевозку денег и ценностей может застраховать только юридическое лицо. С гражданами и ИП
      такой договор не заключают.

  - clause: "Прил.1 1.2"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    outcome: term
    text: >-
      У вашей организации должно быть право возить ценности. Подходят банки, службы инкассации и
      экспедиторы с лицензией, а также организации системы Банка России.

  # Valuables are insured under the annex alone, and it refuses the old and the collectible.
  - clause: "Прил.1 1.4.2"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery], cargo_all: [antiques]}
    outcome: declined
    text: Старинные украшения, монеты и другие антикварные ценности не страхуются.

  - clause: "Прил.1 1.4.3"
    see: ["Прил.1 1.4.2"]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery], cargo_all: [collectibles]}
    outcome: declined
    text: Коллекционные монеты, ценные бумаги и украшения не страхуются.

  # The annex refuses these, but the main rules bar no lawful cargo, so a person decides.
  - clause: "Прил.1 1.4"
    see: ["1.2.1"]
    when: {cargo: [lottery_tickets, art, antiques, collectibles]}
    outcome: on_request
    text: >-
      Искусство, антиквариат, коллекции и лотерейные билеты на условиях для ценностей не страхуют.
      Можно ли принять их как обычный груз, решит андеррайтер.

  - clause: "Прил.1 1.3.3"
    when: {cargo: [semiprecious]}
    outcome: on_request
    text: >-
      На условиях для ценностей страхуют драгоценные камни и приравненный к ним уникальный янтарь.
      Какие условия подойдут вашим камням, решит андеррайтер.

  - clause: "Прил.1 3.3"
    when:
      extras: [on_foot]
      cargo_not: [cash, securities, precious_metals, gems, jewellery]
    outcome: on_request
    text: >-
      Переноску вне транспорта добавляют только к страховке денег и ценностей. Для другого груза
      начало и конец страховки согласуйте с андеррайтером.

  - clause: "Прил.1 3.5.1"
    see: ["Прил.1 3.5.2"]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    outcome: term
    text: >-
      Кроме водителя, с грузом едут минимум двое ваших сотрудников, и хотя бы один вооружён.
      Оставлять груз без присмотра нельзя.

  # A contract may change the number of escorts (3.5.1); constant guarding has no such proviso.
  - clause: "Прил.1 3.5.2"
    see: ["Прил.1 3.5.1"]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery], guarded: false}
    outcome: declined
    text: >-
      Без охраны деньги и ценности не застрахованы: всю дорогу за ними должны следить ваши
      сотрудники.

  - clause: "Прил.1 3.5.3"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery], modes: [road, mixed]}
    outcome: term
    text: >-
      Для автоперевозки нужен исправный броневик со связью. Организациям системы Банка России
      подойдёт спецмашина по его требованиям.

  - clause: "Прил.1 3.5.4"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery], modes: [rail, mixed]}
    outcome: term
    text: >-
      В поезде ценности везут в спецвагоне, в своём купе и без посторонних.

  - clause: "Прил.1 3.5.5"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery], modes: [air, mixed]}
    outcome: term
    text: >-
      При перелёте сопровождающий сдаёт и получает оружие по порядку аэропорта: у полиции или
      авиационной безопасности.

sum:
  overinsurance: "5.2"
