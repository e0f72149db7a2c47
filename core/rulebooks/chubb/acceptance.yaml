# The glossary leaves private persons out of "policyholder", but 2.2 and 15.5 name them, so
# nobody is refused.
only_cargo:
  clause: "3.3"
  kinds: [art, antiques, collectibles, jewellery, weapons, precious_metals]
  text: >-
    Страхуются только произведения искусства, антиквариат и предметы коллекционирования. Для обычных
    грузов нужны другие правила.

restrictions:
  - clause: "3.3(е)"
    outcome: on_request
    when:
      cargo: [jewellery]
      cargo_not: [art, antiques, collectibles]
    text: Из украшений принимают только уникальные. Подходят ли ваши, решит андеррайтер.

  - clause: "3.3(з)"
    outcome: declined
    has_exceptions: true
    when:
      cargo: [weapons]
      cargo_not: [antiques, collectibles]
    text: Оружие принимают, только если оно редкое, старинное или коллекционное.

  # The questionnaire lists gold and silver, but among cultural valuables: bullion is not meant.
  - clause: "3.3"
    see: ["Прил.4"]
    outcome: declined
    has_exceptions: true
    when:
      cargo: [precious_metals]
      cargo_not: [art, antiques, collectibles, jewellery]
    text: >-
      Золото и серебро принимают только как художественные, старинные или коллекционные вещи. Слитки
      и сырьё не подходят.

  - clause: "3.4.2"
    see: ["3.4.1", "Прил.5 табл.1"]
    outcome: declined
    when:
      covers: [named_perils]
    text: >-
      Перевозку страхуют только с покрытием «Все риски». «Поименованные риски» годятся лишь для
      вещей, которые остаются в помещении.

  - clause: "3.4.2"
    outcome: term
    text: >-
      Меры безопасности и сохранности в пути нужно согласовать со страховщиком при оформлении
      договора и затем соблюдать.

  - clause: "3.5"
    see: ["3.5.1", "3.5.2", "3.5.3", "3.5.4"]
    outcome: term
    text: >-
      Не страхуются вещи в аварийных зданиях, в зоне уже объявленной угрозы стихии, под взысканием
      или конфискацией, а также те, которыми вы владеете без законного основания.

  - clause: "3.5.5"
    outcome: declined
    when:
      cargo: [unproven]
    text: >-
      Без документов о ценности и подлинности предмет застраховать нельзя. Сначала получите оценку и
      заключение эксперта.

  - clause: "3.5.5"
    see: ["8.3"]
    outcome: term
    when:
      cargo_not: [unproven]
    text: >-
      Понадобятся документы о ценности и подлинности, например заключение эксперта или бумаги
      аукционного дома.

  # Annex 1 binds only a contract that names it, so these countries are a warning, not a refusal.
  - clause: "Прил.1 5"
    see: ["13.16.4"]
    outcome: term
    when:
      countries: [IR, CU, SY, SD, KP]
    text: >-
      Если в договор войдёт оговорка о санкциях, путь через Иран, Кубу, Сирию, Северный Судан,
      Северную Корею и Крым не будет застрахован.

sum:
  overinsurance: "8.4"
