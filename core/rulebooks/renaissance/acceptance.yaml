restrictions:
  # Cover starts with loading onto a truck (5.2 with section 1), so with no truck it never starts.
  - clause: "5.2"
    see: ["1"]
    outcome: declined
    when: {modes: [rail, air, water_hold, water_deck]}
    text: >-
      Страхуются только автоперевозки: страховка начинается с погрузки в грузовик. Перевозку
      целиком поездом, самолётом или судном по этим условиям застраховать нельзя.
  # 2.3.1 and 2.3.4 allow for a leg by other transport.
  - clause: "1"
    see: ["5.2"]
    outcome: on_request
    when: {modes: [mixed]}
    text: >-
      Условия рассчитаны на перевозку грузовиком. Можно ли застраховать часть пути другим
      транспортом, решит андеррайтер.
  - clause: "1"
    outcome: term
    text: >-
      Вместе с этими условиями действуют общие правила страховщика, в них есть свои исключения.
      Если сведения о перевозке изменятся, сразу сообщите об этом.

  # The refused cargo, in the order of the unnumbered list in 2.2.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [biomaterials]}
    text: >-
      Не страхуются биоматериалы, вакцины, яды, а также иммунные, онкологические, наркотические
      и психотропные препараты.
  - clause: "2.2"
    outcome: declined
    when: {cargo_all: [medicines, perishable]}
    text: Не страхуются лекарства, которым в пути нужна особая температура.
  - clause: "2.2"
    outcome: term
    when: {cargo: [medicines]}
    text: >-
      Лекарства застрахованы, только если им не нужен особый температурный режим. Вакцины,
      иммунные, онкологические, наркотические и психотропные препараты не страхуются.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [cash, securities, payment_cards, lottery_tickets]}
    text: Не страхуются деньги, ценные бумаги, лотерейные билеты, платёжные и скидочные карты.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [weapons]}
    text: Не страхуются оружие, патроны, взрывчатка и всё, что имеет военное или двойное назначение.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [prohibited]}
    text: Не страхуется то, что запрещено к обороту или к перевозке выбранным транспортом.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [precious_metals, gems, semiprecious, jewellery]}
    text: >-
      Не страхуются украшения, драгоценные металлы, самоцветы, жемчуг и янтарь, в том числе
      в изделиях.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [art, antiques, collectibles]}
    text: Не страхуются предметы искусства, антиквариат, коллекции и другие штучные вещи.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [fur]}
    text: Не страхуются меховые изделия, сам мех и шкуры.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [spacecraft]}
    text: Не страхуются космическая техника и детали к ней.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [mining_rigs]}
    text: Не страхуется техника для майнинга.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [animals]}
    text: Не страхуются животные, птица, рыба и любые другие организмы, если их везут живыми.
  - clause: "2.2"
    outcome: declined
    has_exceptions: true
    when: {cargo: [dangerous]}
    text: >-
      Груз с классом опасности не страхуется. Исключение одно: его везут так, что правила для
      опасных грузов к нему не применяются. Такой случай обсудите со специалистом.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [plants]}
    text: Не страхуются цветы в срезке и в горшках, саженцы, рассада, семена и водоросли.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [documents]}
    text: Не страхуются документы, письма, чертежи, архивы, программы и данные на носителях.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [nonferrous_metal, ferroalloys]}
    text: >-
      Не страхуются цветные и редкие металлы, их соединения, кремний и ферросплавы. Оборудования
      с деталями из них это не касается.
  # An ore may or may not count as a non-ferrous metal "in compounds".
  - clause: "2.2"
    outcome: on_request
    when: {cargo: [nonferrous_ore]}
    text: >-
      Соединения цветных металлов и грузы навалом не страхуются. Относится ли к ним ваша руда,
      решит андеррайтер.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [phones]}
    text: Не страхуются сотовые телефоны, включая смартфоны, и игровые приставки.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [tobacco]}
    text: Не страхуются табак, сигареты, вейпы, стики и жидкости для них.
  - clause: "2.2"
    outcome: declined
    has_exceptions: true
    when: {cargo: [vehicles]}
    text: Не страхуются автомобили, лодки и другой транспорт, который нужно ставить на учёт.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [personal_effects]}
    text: Не страхуются личные вещи и имущество при квартирном или офисном переезде.
  - clause: "2.2"
    outcome: declined
    when: {cargo: [bulk]}
    text: "Не страхуется груз без тары: насыпной, навалочный или наливной."
  # These nearly always go in bulk, but are not refused by name.
  - clause: "2.2"
    outcome: on_request
    when: {cargo: [coal, coke, oil, iron_ore, ferrous_scrap]}
    text: >-
      Такой груз обычно везут без тары, а тогда он не страхуется. Если он упакован и не имеет
      класса опасности, вопрос решит андеррайтер.
  - clause: "2.2"
    outcome: term
    when: {cargo: [grain, feed, cement, fertiliser, building_other]}
    text: "Груз должен ехать в таре: насыпью, навалом или наливом он не застрахован."
  - clause: "2.2"
    outcome: declined
    when: {cargo: [sheet_glass]}
    text: Не страхуется листовое стекло.

  - clause: "2.3.1"
    outcome: term
    when: {cargo: [aged]}
    text: >-
      Груз, которому пять лет или больше, застрахован только от перечисленных событий. Это пожар,
      взрыв, аварии транспорта, стихия кроме наводнения, падение при погрузке или выгрузке,
      хищение и ряд морских рисков.
  - clause: "2.3.1"
    outcome: term
    when: {cargo: [used], cargo_not: [aged]}
    text: >-
      Проверьте дату выпуска. Если к началу перевозки грузу исполнится пять лет, он будет
      застрахован не от всех рисков, а только от перечисленных событий.
  - clause: "2.3.2"
    outcome: term
    when: {cargo: [food, grain, perishable]}
    text: Гниение, плесень, скисание и подобная порча продуктов не покрываются.
  - clause: "2.3.3"
    outcome: term
    when: {cargo: [used, aged]}
    text: >-
      Если груз едет в ремонт, при отправке составьте акт с перечнем его поломок. Без акта
      повреждения не покрываются.
  - clause: "2.3.4"
    outcome: term
    when: {modes: [mixed]}
    text: >-
      На воде страховка действует, только если судно не старше 35 лет, имеет класс общества из
      ассоциации IACS и полис ответственности судовладельца (P&I).
  - clause: "2.3.5"
    outcome: term
    when: {cargo: [equipment]}
    text: Пока техника идёт своим ходом или на буксире, страховка не действует.
  - clause: "2.3.6"
    outcome: term
    when: {cargo: [glassware]}
    text: >-
      Зеркала, окна и подобные изделия везите в закрытом кузове. Нужна А-образная стойка
      с прокладками и креплением либо жёсткая тара, в которой груз стоит вертикально.
  - clause: "2.3.7"
    outcome: term
    when: {cargo: [batteries]}
    text: >-
      Разряд, замыкание, окисление, потеря ёмкости и другие неполадки аккумуляторов при целом
      корпусе не покрываются.
  - clause: "3.4"
    see: ["3.2"]
    outcome: term
    when: {extras: [no_truck, late_truck, late_delivery]}
    text: >-
      У неподачи и опозданий своя страховая сумма, не больше 150 000 ₽. За неподачу платят 20%
      провозной платы, за опоздание больше чем на час — 15%.

  - clause: "4"
    outcome: declined
    when: {countries: [UA, AF, MM, VE, IQ, YE, CU, LY, LB, KP, SY]}
    text: >-
      Страховка не действует, даже при транзите, в этих странах: Афганистан, Венесуэла, Ирак,
      Йемен, КНДР, Куба, Ливан, Ливия, Мьянма, Сирия, Украина.
  # All of Africa but EG, MA and TN, which the text spares; LY is named above. "On the African
  # continent" is read as the part of the world, so the last row holds its islands.
  - clause: "4"
    outcome: declined
    when:
      countries: [
        AO, BF, BI, BJ, BW, CD, CF, CG, CI, CM, DJ, DZ, EH, ER, ET, GA, GH, GM, GN, GQ, GW, KE, LR,
        LS, ML, MR, MW, MZ, NA, NE, NG, RW, SD, SL, SN, SO, SS, SZ, TD, TG, TZ, UG, ZA, ZM, ZW,
        CV, KM, MG, MU, RE, SC, SH, ST, YT,
      ]
    text: >-
      В Африке страховка действует только в Египте, Марокко и Тунисе. В остальных её странах груз
      не застрахован даже при транзите.
  # Nagorno-Karabakh has no ISO code of its own.
  - clause: "4"
    outcome: term
    when: {countries: [AZ, AM]}
    text: В Нагорном Карабахе страховка не действует, даже при транзите.
  - clause: "4"
    outcome: term
    when: {international: true}
    text: >-
      За границей страховка не действует там, где на день начала перевозки риск по списку JCC
      Global Cargo Watch List выше 2,4. Уточните оценку своего маршрута у специалиста.
  - clause: "4"
    outcome: term
    text: >-
      Страховка приостанавливается в регионах с военным положением и там, где идут бои,
      контртеррористическая операция, волнения, забастовки или митинги.

  - clause: "5.1"
    see: ["5.3"]
    outcome: declined
    when: {term_days_over: 45}
    text: Полис выдают на срок не больше 45 календарных дней.
  - clause: "5.1"
    see: ["5.3"]
    outcome: term
    text: >-
      Срок полиса должен начаться не позже дня накануне погрузки, но не раньше, чем согласована
      заявка с перевозчиком. Он должен захватить плановый день доставки и уложиться в 45 дней.

sum:
  overinsurance: "2.4.3"
  minimum: {amount: 100000, clause: "2.4.2.1"}
  maximum: {amount: 5000000, clause: "2.4.2.1"}
  undeclared: {amount: 3000000, clause: "2.4.3.1"}
