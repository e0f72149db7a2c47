covers:
  all_risks:
    title: Все риски
    clause: "3.2.1"
    text: >-
      Повреждение и гибель груза от пожара, взрыва, стихии или аварии, его пропажа без вести, кража
      и другие противоправные действия посторонних. Несмотря на название, это перечень причин.
    # Despite its name this cover lists its causes, so an unlisted one is open to argument.
    otherwise:
      verdict: adjuster
      clause: "3.2.1"
      text: >-
        Этой причины нет ни в перечне покрытия «Все риски», ни среди исключений. Подходит ли случай
        под перечень, решит специалист.
  particular_average:
    title: Частная авария
    clause: "3.2.2"
    see: ["3.6"]
    text: >-
      Повреждение и гибель груза от пожара, взрыва, стихии, аварии или происшествия при погрузке,
      а также пропажа транспорта без вести. Кража, дождь, наводнение и землетрясение не покрываются.
    otherwise:
      verdict: excluded
      clause: "3.2.2"
      text: «Частная авария» покрывает только перечисленные причины, и этой среди них нет.
  wreck_only:
    title: Только крушение
    clause: "3.2.3"
    see: ["3.6"]
    text: >-
      Гибель груза или его части от пожара, стихии, аварии или при погрузке и пропажа транспорта.
      Повреждение — лишь после крушения, столкновения, пожара или взрыва на транспорте. Кража,
      дождь, наводнение и землетрясение не покрываются.
    otherwise:
      verdict: excluded
      clause: "3.2.3"
      text: «Только крушение» покрывает лишь перечисленные причины, и этой среди них нет.

extras:
  investigation_costs:
    title: расходы на выяснение обстоятельств
    clause: "3.3(а)"
    see: ["12.5", "Прил.1 разд.1"]
    text: Возмещаются подтверждённые документами траты на то, чтобы выяснить, что произошло.
  court_costs:
    title: судебные издержки
    clause: "3.3(б)"
    see: ["12.2", "Прил.1 разд.1"]
    text: >-
      Возмещаются ваши траты на суд по делу об убытке. Вместе с выплатой они должны уложиться в
      страховую сумму.

rules:
  # 2.1: only loss of the cargo, or damage to it, is insured.
  - clause: "2.1"
    perils: [liability]
    verdict: excluded
    text: Застрахован только сам груз. Вред людям и чужому имуществу не покрывается.
  - clause: "2.1"
    see: ["3.4"]
    perils: [no_truck]
    verdict: excluded
    text: >-
      Неподача машины не покрывается. Страховка защищает от повреждения и утраты груза, уже
      взятого к перевозке.
  - clause: "2.1"
    perils: [insolvency]
    verdict: excluded
    when:
      perils_not:
        [fire, explosion, collision, overturn, wreck, vehicle_missing, theft, burglary,
         simple_theft, robbery, hijacking, fraud]
    text: >-
      Само банкротство перевозчика не покрывается: застрахованы повреждение и утрата груза, а не
      денежные потери.

  # 3.2.1: all risks.
  - clause: "3.2.1(а)"
    perils: [fire, explosion]
    verdict: covered
    when: {covers: [all_risks]}
    text: Повреждение и гибель груза от огня или взрыва входят в покрытие.
  - clause: "3.2.1(а)"
    perils: [lightning, storm, flood, earthquake, natural_disaster]
    verdict: covered
    when: {covers: [all_risks]}
    text: Стихийные бедствия входят в покрытие, включая молнию, бурю, наводнение и землетрясение.
  # Overturning, stranding and ice damage are read as an accident of the vehicle.
  - clause: "3.2.1(а)"
    perils: [collision, overturn, wreck, stranding, ice, bridge_collapse]
    verdict: covered
    when: {covers: [all_risks]}
    text: >-
      В покрытие входит авария транспорта, в том числе крушение, столкновение и удар о препятствие,
      а также обрушение моста.
  - clause: "3.2.1(а)"
    see: ["12.3(б)"]
    perils: [vehicle_missing]
    verdict: covered
    when: {covers: [all_risks]}
    text: Пропажа груза без вести вместе с транспортом покрывается как полная гибель.
  - clause: "3.2.1(а)"
    perils: [theft, burglary, simple_theft, robbery, hijacking, piracy, fraud]
    verdict: covered
    when: {covers: [all_risks]}
    text: >-
      Хищение груза посторонними входит в покрытие. Способ правила не ограничивают: это может быть
      кража, нападение или обман.
  # Terrorism is an unlawful act of third parties, and 3.5 does not list it.
  - clause: "3.2.1(а)"
    perils: [malicious_damage, vandalism, terrorism]
    verdict: covered
    when: {covers: [all_risks]}
    text: >-
      Вред от противоправных действий посторонних входит в покрытие, если это не война и не
      народные волнения.
  - clause: "3.2.1(а)"
    see: ["3.2.1(б)", "3.2.1(в)"]
    perils: [rescue_measures]
    verdict: covered
    when: {covers: [all_risks]}
    text: >-
      Вред от тушения или спасания относится к последствиям самого пожара или аварии, а они входят
      в покрытие. Разумные траты на спасание тоже возмещаются.
  - clause: "3.2.1(а)"
    perils: [sea_water, washed_overboard, rain, road_shock, third_party_negligence]
    verdict: covered
    when:
      covers: [all_risks]
      perils: &accidents
        [fire, explosion, lightning, storm, flood, earthquake, natural_disaster, collision,
         overturn, wreck, stranding, ice, bridge_collapse]
    text: >-
      Если это следствие пожара, взрыва, стихийного бедствия или аварии транспорта, убыток входит в
      покрытие.
  - clause: "3.2.1(б)"
    perils: [general_average, jettison]
    verdict: covered
    when: {covers: [all_risks]}
    text: >-
      Потери и взносы при общей аварии покрываются. Сюда относится и груз, выброшенный за борт ради
      спасения судна.
  - clause: "3.2.1"
    see: ["3.2.2(л)"]
    perils: [loading_accident]
    verdict: adjuster
    when: {covers: [all_risks]}
    text: >-
      Происшествий при погрузке и выгрузке нет ни в перечне «Всех рисков», ни среди исключений,
      хотя в более узких покрытиях они названы. Такой случай оценит специалист.
  - clause: "3.2.1"
    perils: [sea_water, washed_overboard, rain]
    verdict: adjuster
    when: {covers: [all_risks], perils_not: *accidents}
    text: >-
      Вода и осадки сами по себе не названы ни в перечне покрытия, ни в исключениях. Специалист
      проверит, не было ли причиной стихийное бедствие или авария.
  - clause: "3.2.1"
    see: ["3.5(и)"]
    perils: [shortage, mysterious_disappearance, inventory_shortage]
    verdict: adjuster
    when: {covers: [all_risks]}
    text: >-
      Ответ зависит от того, куда делся груз. Хищение и пропажа без вести в пути покрываются,
      а недостача при целой упаковке — нет.
  - clause: "3.2.1"
    see: ["3.5"]
    perils: [damage, wetting, breakage, dents, leakage, torn_bags, contamination, animal_death]
    verdict: adjuster
    when: {covers: [all_risks]}
    text: >-
      Ответ зависит от причины. Авария, пожар, стихия и противоправные действия посторонних
      покрываются, а температура и свойства самого груза — нет.

  # 3.2.2: particular average.
  - clause: "3.2.2(а)"
    perils: [fire, lightning, storm, natural_disaster]
    verdict: covered
    when: {covers: [particular_average]}
    text: Огонь, молния, буря и иная стихия входят в покрытие, кроме наводнения и землетрясения.
  - clause: "3.2.2(б)"
    perils: [explosion]
    verdict: covered
    when: {covers: [particular_average]}
    text: Повреждение и гибель груза от взрыва входят в покрытие.
  - clause: "3.2.2(в)"
    perils: [collision, wreck]
    verdict: covered
    when: {covers: [particular_average]}
    text: Крушение транспорта, столкновение и удар о препятствие входят в покрытие.
  - clause: "3.2.2(в)"
    perils: [road_shock]
    verdict: covered
    when: {covers: [particular_average], perils: [collision, wreck, overturn, bridge_collapse]}
    text: Если груз пострадал от толчка или торможения при аварии, убыток входит в покрытие.
  # The item may speak of ships alone. Its first word is read as any vehicle overturning.
  - clause: "3.2.2(г)"
    perils: [overturn, stranding]
    verdict: covered
    when: {covers: [particular_average]}
    text: Покрывается, если транспорт опрокинулся, а судно село на мель или затонуло.
  - clause: "3.2.2(д)"
    perils: [bridge_collapse]
    verdict: covered
    when: {covers: [particular_average]}
    text: Обрушение моста или тоннеля входит в покрытие.
  - clause: "3.2.2(е)"
    perils: [ice]
    verdict: covered
    when: {covers: [particular_average]}
    text: Покрывается, если груз пострадал оттого, что лёд повредил судно.
  - clause: "3.2.2(ж)"
    perils: [sea_water]
    verdict: covered
    when: {covers: [particular_average]}
    text: Покрывается, если груз намочила вода из-за борта.
  - clause: "3.2.2(з)"
    perils: [rescue_measures]
    verdict: covered
    when: {covers: [particular_average]}
    text: Покрывается вред, причинённый грузу, пока тушили пожар или спасали груз и транспорт.
  - clause: "3.2.2(и)"
    perils: [general_average]
    verdict: covered
    when: {covers: [particular_average]}
    text: Ваши потери и взносы при общей аварии входят в покрытие.
  - clause: "3.2.2(и)"
    see: ["3.6(г)"]
    perils: [jettison]
    verdict: covered
    when: {covers: [particular_average]}
    text: Груз из трюма, выброшенный за борт ради спасения судна, покрывается как общая авария.
  - clause: "3.2.2(к)"
    see: ["12.3(б)"]
    perils: [vehicle_missing]
    verdict: covered
    when: {covers: [particular_average]}
    text: Пропажа груза без вести вместе с транспортом покрывается как полная гибель.
  - clause: "3.2.2(л)"
    see: ["3.6(ж)"]
    perils: [loading_accident]
    verdict: covered
    when: {covers: [particular_average]}
    text: >-
      Происшествия во время погрузки, укладки, выгрузки и заправки покрываются, если дело не в
      неисправном погрузочном сооружении.
  - clause: "3.2.2"
    see: ["3.2.2(г)", "3.2.2(л)"]
    perils: [third_party_negligence]
    verdict: covered
    when:
      covers: [particular_average]
      perils: [overturn, stranding, bridge_collapse, loading_accident]
    text: Авария и происшествие при погрузке покрываются и тогда, когда оплошали посторонние.
  - clause: "3.2.2"
    perils: &unexplained [damage, wetting, breakage, dents, leakage, torn_bags, animal_death]
    verdict: adjuster
    when: {covers: [particular_average]}
    text: >-
      Ответ зависит от причины: покрываются только перечисленные, например пожар, авария или
      происшествие при погрузке. Дождь и свойства самого груза не покрываются.
  # The two narrower covers ask what struck the cargo, not who caused it.
  - clause: "3.2.2"
    perils: &outsiders [malicious_damage, vandalism, third_party_negligence]
    verdict: covered
    when:
      covers: [particular_average]
      perils: &crashes [fire, explosion, collision, wreck]
    text: Пожар, взрыв и столкновение покрываются и тогда, когда их вызвали посторонние.
  - clause: "3.2.2"
    perils: [malicious_damage, terrorism]
    verdict: adjuster
    when: {covers: [particular_average], perils_not: *crashes}
    text: >-
      Действий посторонних в перечне этого покрытия нет. Убыток покрывается, только если они
      привели к названному в нём событию, например к пожару или взрыву.

  # 3.2.3: wreck only.
  - clause: "3.2.3(а)"
    perils:
      [fire, explosion, lightning, storm, natural_disaster, collision, wreck, bridge_collapse,
       rescue_measures]
    verdict: covered
    when: {covers: [wreck_only], extents: [destroyed]}
    text: >-
      Покрывается, если груз или его часть погибли от огня, взрыва, стихии, крушения, столкновения,
      обрушения моста либо при тушении и спасании.
  - clause: "3.2.3(а)"
    perils: [overturn, stranding, sea_water]
    verdict: covered
    when: {covers: [wreck_only], extents: [destroyed], perils: [storm, natural_disaster]}
    overrides: ["3.2.3(г)"]
    text: Если это следствие бури или другой стихии, гибель груза или его части покрывается.
  - clause: "3.2.3(а)"
    see: ["3.6(г)"]
    perils: [jettison]
    verdict: covered
    when: {covers: [wreck_only]}
    text: Груз из трюма, выброшенный за борт ради спасения судна, покрывается как погибший.
  - clause: "3.2.3(б)"
    see: ["12.3(б)"]
    perils: [vehicle_missing]
    verdict: covered
    when: {covers: [wreck_only]}
    text: Пропажа груза без вести вместе с транспортом покрывается как полная гибель.
  - clause: "3.2.3(в)"
    see: ["3.6(ж)"]
    perils: [loading_accident]
    verdict: covered
    when: {covers: [wreck_only], extents: [destroyed]}
    text: >-
      Покрывается, если во время погрузки, укладки или выгрузки груз или его часть погибли
      полностью.
  - clause: "3.2.3(в)"
    perils: [third_party_negligence]
    verdict: covered
    when: {covers: [wreck_only], extents: [destroyed], perils: [loading_accident]}
    text: Гибель груза при погрузке покрывается и тогда, когда оплошали чужие грузчики.
  - clause: "3.2.3(г)"
    perils: *crashes
    verdict: covered
    when: {covers: [wreck_only], extents: [damaged]}
    text: >-
      Повреждение груза покрывается после крушения или столкновения, а также если пожар или взрыв
      случился на самом транспорте.
  - clause: "3.2.3(г)"
    see: ["3.2.3(а)", "3.2.3(в)"]
    perils: [lightning, storm, natural_disaster, bridge_collapse, rescue_measures, loading_accident]
    verdict: excluded
    when: {covers: [wreck_only], extents: [damaged], perils_not: *crashes}
    text: >-
      По этой причине покрывается только гибель груза или его части. Повреждение покрывается лишь
      после крушения, столкновения, пожара или взрыва на транспорте.
  - clause: "3.2.3(г)"
    see: ["3.2.3(а)"]
    perils:
      [overturn, stranding, ice, sea_water, road_shock, lightning, storm, natural_disaster,
       bridge_collapse, rescue_measures, loading_accident]
    verdict: covered
    when: {covers: [wreck_only], perils: *crashes}
    text: Если это следствие крушения, столкновения, пожара или взрыва, убыток входит в покрытие.
  # 3.2.2 names these apart from a wreck and 3.2.3 omits them, yet each may amount to one.
  - clause: "3.2.3(г)"
    see: ["3.2.3(а)"]
    perils: [overturn, stranding, ice]
    verdict: adjuster
    when: {covers: [wreck_only], perils_not: *crashes}
    text: >-
      В этом покрытии такое событие прямо не названо. Специалист решит, считать ли его крушением
      или ударом о препятствие: они покрываются.
  - clause: "3.2.3"
    see: ["3.2.3(а)"]
    perils: [general_average]
    verdict: excluded
    when: {covers: [wreck_only]}
    text: >-
      Взносы по общей аварии в это покрытие не входят. Покрывается лишь гибель вашего груза при
      спасании или тушении.
  - clause: "3.2.3"
    perils: *unexplained
    verdict: adjuster
    when: {covers: [wreck_only]}
    text: >-
      Ответ зависит от причины и от того, погиб ли груз. Повреждение покрывается лишь после
      крушения, столкновения, пожара или взрыва на транспорте.
  - clause: "3.2.3"
    perils: *outsiders
    verdict: covered
    when: {covers: [wreck_only], perils: *crashes}
    text: Пожар, взрыв и столкновение покрываются и тогда, когда их вызвали посторонние.
  - clause: "3.2.3"
    perils: [malicious_damage, terrorism]
    verdict: adjuster
    when: {covers: [wreck_only], perils_not: *crashes}
    text: >-
      Действий посторонних в перечне этого покрытия нет. Убыток покрывается, только если они
      привели к названному в нём событию, например к пожару или взрыву.

  - clause: "3.4"
    see: ["3.5(ж)", "3.5(и)"]
    perils: [defect]
    verdict: excluded
    when: {perils_not: *accidents}
    text: >-
      Заводской брак и прежние повреждения не покрываются: страховка действует с момента, когда
      груз взят к перевозке.
  - clause: "3.4"
    see: ["3.5(ж)"]
    perils: [defect]
    verdict: adjuster
    when: {perils: *accidents}
    text: >-
      То, что было с грузом до перевозки, не покрывается. Специалист отделит брак от вреда,
      который причинило происшествие.

  # 3.5: exclusions from every cover.
  - clause: "3.5(а)"
    perils: [nuclear]
    verdict: excluded
    text: Вред от радиации и ядерного взрыва не покрывается.
  - clause: "3.5(б)"
    perils: [war]
    verdict: excluded
    text: Вред от боевых действий, учений и других военных мероприятий не покрывается.
  - clause: "3.5(б)"
    perils: [derelict_weapons, chemical_weapons]
    verdict: adjuster
    text: >-
      О таком оружии правила отдельно не говорят. Если случай сочтут последствием военных действий,
      он не покрывается.
  - clause: "3.5(в)"
    perils: [civil_war, riots, strikes]
    verdict: excluded
    text: Забастовки, беспорядки и гражданская война не покрываются.
  - clause: "3.5(г)"
    perils: [seizure]
    verdict: excluded
    text: Не покрывается, если груз изъяли, арестовали, повредили или уничтожили по решению властей.
  - clause: "3.5(д)"
    see: ["3.5(е)", "13.5(а)"]
    perils: [intent]
    verdict: excluded
    text: >-
      Не покрывается убыток, который намеренно устроили страхователь, получатель выплаты или их
      представители.
  - clause: "3.5(е)"
    see: ["3.5(д)", "3.2.1(а)"]
    perils: [staff_dishonesty]
    verdict: adjuster
    when: {covers: [all_risks]}
    text: >-
      Умышленное преступление ваших представителей не покрывается, а хищение посторонними
      покрывается. Кем считать работника, решит специалист.
  - clause: "3.5(ж)"
    perils: [temperature]
    verdict: excluded
    text: Порча от жары, холода или воздуха в трюме не покрывается.
  - clause: "3.5(ж)"
    perils: [inherent_vice, wear]
    verdict: excluded
    text: Усушка, гниение, старение и другие последствия свойств самого груза не покрываются.
  - clause: "3.5(ж)"
    perils: [mould, rust]
    verdict: excluded
    text: >-
      Плесень и ржавчина от температуры, воздуха в трюме или свойств самого груза не покрываются.
      Другое дело, если они появились после покрытого события, например аварии.
  - clause: "3.5(ж)"
    perils: [refrigeration]
    verdict: excluded
    when: {perils_not: *accidents}
    text: Порча от температуры не покрывается. Оговорки об отказе холодильной установки нет.
  - clause: "3.5(ж)"
    see: ["3.2"]
    perils: [refrigeration]
    verdict: adjuster
    when: {perils: *accidents}
    text: >-
      Порча от температуры не покрывается, но здесь было и происшествие. Что считать причиной
      убытка, решит специалист.
  # 3.6(б) removes sweat from the narrower covers only, so 3.5(ж) may not reach all of it.
  - clause: "3.5(ж)"
    see: ["3.2.1", "3.6(б)"]
    perils: [condensation]
    verdict: adjuster
    when: {covers: [all_risks]}
    text: >-
      Прямо отпотевание исключено только из узких покрытий. Но если конденсат вызван температурой
      или воздухом в трюме, он не покрывается и здесь.
  - clause: "3.5(ж)"
    see: ["3.2.1(а)"]
    perils: [weight_loss]
    verdict: adjuster
    when: {covers: [all_risks]}
    text: >-
      Ответ зависит от причины. Усушка и естественная убыль не покрываются, а хищение или потеря
      при аварии покрываются.
  - clause: "3.5(ж)"
    see: ["3.6(д)"]
    perils: [weight_loss]
    verdict: excluded
    when: {covers: &narrower [particular_average, wreck_only]}
    text: Нехватка веса из-за усушки, кражи или недоставки в это покрытие не входит.
  - clause: "3.5(з)"
    see: ["3.5(ж)"]
    perils: [self_ignition]
    verdict: excluded
    text: >-
      Не покрывается пожар или взрыв опасных веществ, о погрузке которых страховщик не знал.
      Вред от свойств самого груза тоже исключён.
  # The text has «недостатки» (faults) where the trade says «недостачи» (shortage). A shortage is
  # read as excluded; hidden damage, which only the literal word reaches, needs judgement.
  - clause: "3.5(и)"
    perils: [shortage_intact]
    verdict: excluded
    text: Недостача не покрывается, если наружная упаковка цела.
  - clause: "3.5(и)"
    perils: [damage_intact, malfunction]
    verdict: adjuster
    text: >-
      Правила исключают «недостатки» груза в целой наружной упаковке. Относится ли это к скрытым
      повреждениям и была ли у них покрытая причина, решит специалист.
  - clause: "3.5(и)"
    see: ["3.2.1(а)"]
    perils: [shortage_sealed]
    verdict: adjuster
    when: {covers: [all_risks]}
    text: >-
      О пломбах правила не говорят. Если цела и наружная упаковка, недостача не покрывается; если
      нет, нужно подтвердить хищение.
  - clause: "3.5(к)"
    see: ["3.6(е)"]
    perils: [vermin]
    verdict: excluded
    text: Вред от грызунов, насекомых и червей не покрывается.
  - clause: "3.5(л)"
    perils: [delay, late_truck, price_fall]
    verdict: excluded
    text: Потери из-за опоздания или оттого, что товар подешевел, не покрываются.
  - clause: "3.5(м)"
    perils: [unlawful_authority]
    verdict: excluded
    text: Вред от незаконных решений, действий или бездействия властей не покрывается.
  - clause: "3.5"
    see: ["ГК 963"]
    perils: [gross_negligence]
    verdict: adjuster
    text: >-
      Из-за грубой неосторожности страхователя или получателя выплаты могут отказать, но лишь там,
      где это допускает закон. Это оценит специалист.

  # 3.6: further exclusions from the two narrower covers.
  - clause: "3.6(а)"
    perils: [flood, earthquake]
    verdict: excluded
    when: {covers: *narrower}
    text: Наводнение и землетрясение в это покрытие не входят, хотя другая стихия в нём названа.
  - clause: "3.6(б)"
    perils: [rain, condensation]
    verdict: excluded
    when: {covers: *narrower}
    text: Подмочка дождём или снегом и отпотевание судна в это покрытие не входят.
  - clause: "3.6(в)"
    perils: [packaging_damage, contamination]
    verdict: excluded
    when: {covers: *narrower}
    text: >-
      Если наружная упаковка цела, уценка из-за загрязнения или испорченной тары в это покрытие не
      входит.
  - clause: "3.6(г)"
    perils: [jettison]
    verdict: excluded
    when: {covers: *narrower, modes: [water_deck]}
    overrides: ["3.2.2(и)", "3.2.3(а)"]
    text: Выброшенный за борт груз с палубы или с беспалубного судна в это покрытие не входит.
  # It is a storm that washes cargo off, so naming the storm does not lift the exclusion.
  - clause: "3.6(г)"
    perils: [washed_overboard, storm]
    verdict: excluded
    when: {covers: *narrower, perils: [washed_overboard]}
    overrides: ["3.2.2(а)", "3.2.3(а)", "3.2.3(г)"]
    text: Груз, который смыло волной с палубы или с беспалубного судна, в это покрытие не входит.
  # Cargo taken by force or deceit is not «кража», but it is undelivered, and neither list has it.
  - clause: "3.6(д)"
    perils:
      [theft, burglary, simple_theft, robbery, hijacking, piracy, fraud, staff_dishonesty,
       mysterious_disappearance, shortage, shortage_sealed, inventory_shortage]
    verdict: excluded
    when: {covers: *narrower}
    text: Кража и недоставка груза в это покрытие не входят.
  - clause: "3.6(ж)"
    perils: [loading_equipment]
    verdict: excluded
    when: {covers: *narrower}
    text: >-
      Авария из-за неисправного причала, эстакады или другого погрузочного сооружения в это
      покрытие не входит.

  - clause: "10.4(в)"
    see: ["3.4"]
    perils: [route_deviation]
    verdict: adjuster
    text: >-
      Отклонение от маршрута не исключено, но об изменении риска нужно сообщать страховщику.
      Повлияло ли оно на покрытие, решит специалист.
  - clause: "12.1"
    see: ["3.5(л)"]
    perils: [indirect_loss]
    verdict: excluded
    text: >-
      Штрафы и упущенная выгода не покрываются. Убытком считается только потерянная стоимость
      самого груза.

  - clause: "3.2.2"
    see: ["3.2.3"]
    perils: [falling_object, falling_aircraft]
    when:
      covers: *narrower
    verdict: adjuster
    text: >-
      Падения предметов нет в перечне причин. Считать ли его ударом транспорта о предмет или
      следствием стихии, решит специалист.
  - clause: "3.3(а)"
    see: ["12.5"]
    perils: [investigation_costs]
    verdict: needs_extra
    extra: investigation_costs
    text: >-
      Траты на выяснение обстоятельств возмещают, если они включены в договор: у них свой тариф.
  - clause: "3.3(б)"
    see: ["12.2"]
    perils: [court_costs]
    verdict: needs_extra
    extra: court_costs
    text: >-
      Судебные издержки возмещают, если они включены в договор: у них свой тариф.
  - clause: "3.2.1(в)"
    see: ["3.2.2(м)", "3.2.3(д)"]
    perils: [expert_costs]
    verdict: covered
    text: >-
      Нужные и разумные траты на оценку размера убытка возмещают, если покрыт сам убыток.
  - clause: "3.6(а)"
    perils: [overturn, collision, wreck, bridge_collapse, natural_disaster]
    when:
      covers: *narrower
      perils: [flood, earthquake]
    verdict: excluded
    overrides: ["3.2.2(а)", "3.2.2(в)", "3.2.2(г)", "3.2.2(д)", "3.2.3(а)", "3.2.3(г)"]
    text: >-
      Если аварию или обвал вызвали наводнение или землетрясение, убыток в это покрытие не входит.
  - clause: "13.4"
    perils: [waived_recourse]
    verdict: excluded
    text: >-
      Если вы отказались от требований к виновнику, страховщик не платит: совсем или в той части,
      которую из-за этого нельзя взыскать.
  - clause: "3.2.2"
    perils: [no_accident]
    verdict: excluded
    when:
      covers: [particular_average]
      perils_not: [loading_accident, sea_water, rain, condensation, torn_bags, rust, mould]
    text: Это покрытие защищает только от событий из своего списка, а груз пострадал без них.
  - clause: "3.2.3"
    perils: [no_accident]
    verdict: excluded
    when:
      covers: [wreck_only]
      perils_not: [loading_accident, sea_water, rain, condensation, torn_bags, rust, mould]
    text: Это покрытие защищает только от событий из своего списка, а груз пострадал без них.
  - clause: "3.4"
    perils: [outside_carriage]
    verdict: excluded
    text: >-
      Страховка действует с момента, когда груз взяли для перевозки, и до его доставки. То, что
      случилось на складе раньше или позже, не покрыто.
  - clause: "7.10"
    perils: [outside_term]
    verdict: excluded
    see: ["3.4"]
    text: >-
      Событие произошло, когда договор ещё не начал действовать или уже закончился. Оно не покрыто.
  - clause: "13.5(в)"
    perils: [compensated]
    verdict: excluded
    text: >-
      Если виновник уже возместил ущерб, страховщик вправе отказать в выплате.
