# These policy conditions supplement parent rules that we lack, and the general exclusions are
# there. So a cause is covered only where this text names it: 2.3.1 keeps its list even for old
# goods, hence for new ones too. A cause that the text does not settle goes to the adjuster.

covers:
  all_risks:
    title: Все риски
    clause: "2.1"
    see: ["2.3.1"]
    text: >-
      Груз застрахован от гибели, утраты и повреждения, включая хищение обманом, кроме
      исключённых случаев. Для груза, которому пять лет или больше, список событий короче.
    otherwise:
      verdict: adjuster
      clause: "2.1"
      see: ["1"]
      text: >-
        Груз застрахован от всех рисков, кроме исключённых, а об этой причине условия молчат.
        Нет ли её среди исключений в общих правилах страховщика, проверит специалист.

# 2.3.1: goods five years old or more have named perils only.
implied_covers:
  named_perils: {cover: all_risks, cargo: [aged]}

# Each is insured only if the policy lists it, with the cargo or alone (3.1).
extras:
  no_truck:
    title: неподача машины
    clause: "3.2.1"
    see: ["3.5.1"]
    usual: true
    own_sum: true
    text: Если перевозчик не подал годную машину по заявке, выплата составляет 20% провозной платы.
  late_truck:
    title: опоздание машины на погрузку
    clause: "3.2.2"
    see: ["3.5.2"]
    usual: true
    own_sum: true
    text: Если машина опоздала на погрузку больше чем на час, выплата — 15% провозной платы.
  late_delivery:
    title: задержка доставки
    clause: "3.2.3"
    see: ["3.5.3"]
    usual: true
    own_sum: true
    text: Если груз привезли с опозданием больше чем на час, выплата — 15% провозной платы.

rules:
  # 2.1: goods under five years old, or of unknown age.
  - clause: "2.1"
    see: ["2.3.1(а)"]
    perils: [fire, explosion]
    verdict: covered
    when: {cargo_not: [aged]}
    text: Пожар и взрыв входят в покрытие.
  - clause: "2.1"
    see: ["2.3.1(г)", "2.3.1(в)"]
    perils: [collision, overturn, wreck]
    verdict: covered
    when: {cargo_not: [aged]}
    text: Столкновение, опрокидывание и крушение транспорта входят в покрытие.
  - clause: "2.1"
    see: ["2.3.4", "2.3.1"]
    perils: [stranding, washed_overboard, jettison, sea_water]
    verdict: covered
    when: {cargo_not: [aged]}
    text: >-
      Авария судна, потеря груза за бортом и подмочка забортной водой входят в покрытие. Судно
      должно быть не старше 35 лет, с классом IACS и полисом P&I.
  # 2.3.1(е) takes flood away from old goods only, so new ones keep it.
  - clause: "2.1"
    see: ["2.3.1(е)"]
    perils: [lightning, storm, earthquake, natural_disaster, flood]
    verdict: covered
    when: {cargo_not: [aged]}
    text: >-
      Стихийные бедствия входят в покрытие. Наводнение — только для груза, которому меньше пяти
      лет.
  - clause: "2.1"
    see: ["2.3.1(к)", "5.2"]
    perils: [loading_accident]
    verdict: covered
    when: {cargo_not: [aged]}
    text: Страховка действует и при погрузке, и при выгрузке. Падение груза входит в покрытие.
  - clause: "2.1"
    see: ["2.3.1(л)"]
    perils: [theft, burglary, simple_theft, robbery, hijacking]
    verdict: covered
    when: {cargo_not: [aged]}
    text: "Хищение груза входит в покрытие: кража, грабёж и разбой, в том числе вместе с машиной."
  - clause: "2.1"
    see: ["2.3.1(л)"]
    perils: [fraud]
    verdict: covered
    text: Хищение груза обманом прямо включено в покрытие.
  - clause: "2.1"
    see: ["2.3.1(а)"]
    perils: [malicious_damage, vandalism, third_party_negligence]
    verdict: covered
    when: {perils: [fire, explosion]}
    text: Для пожара или взрыва по вине посторонних исключения в этих условиях нет.
  - clause: "2.1"
    see: ["2.3.1(г)", "2.3.1(в)"]
    perils: [road_shock, third_party_negligence]
    verdict: covered
    when: {perils: [collision, overturn, wreck]}
    text: Авария покрывается и тогда, когда её вызвал посторонний, а груз пострадал от толчка.
  - clause: "2.1"
    see: ["2.3.1(к)"]
    perils: [third_party_negligence]
    verdict: covered
    when: {perils: [loading_accident]}
    text: Для падения груза по вине чужих грузчиков исключения в этих условиях нет.
  - clause: "2.1"
    perils: [liability]
    verdict: excluded
    text: Застрахован сам груз. Вред людям и чужому имуществу в эту страховку не входит.

  # Root causes need a rule of their own: `otherwise` would let the event behind them decide.
  - clause: "2.1"
    see: ["1"]
    perils: [poor_packing, poor_securing, unfit_vehicle, rules_breach, on_foot]
    verdict: adjuster
    text: >-
      Об упаковке, креплении и нарушениях при перевозке в этих условиях общего правила нет. Такие
      причины могут исключать общие правила страховщика, их проверит специалист.
  - clause: "2.1"
    see: ["1"]
    perils: [gross_negligence, staff_dishonesty, piracy, cyber, self_ignition, insolvency]
    verdict: adjuster
    text: >-
      Об этой причине условия молчат, а общие правила страховщика могут её исключать. Ответ даст
      специалист.
  - clause: "2.1"
    see: ["ГК 964"]
    perils: [nuclear, seizure]
    verdict: adjuster
    text: >-
      По закону за радиацию, арест и конфискацию страховщик не платит, если договор не говорит
      иного. Эти условия о них молчат, а общие правила страховщика проверит специалист.
  - clause: "ГК 963"
    see: ["2.1"]
    perils: [intent]
    verdict: excluded
    text: >-
      Убыток, который страхователь или получатель выплаты устроил намеренно, по закону не
      возмещается.
  - clause: "1"
    see: ["4"]
    perils: [route_deviation]
    verdict: adjuster
    text: >-
      Об изменении маршрута из полиса нужно сразу сообщать страховщику. Как отклонение скажется на
      выплате, оценит специалист.
  - clause: "2.1"
    see: ["2.3.1(л)"]
    perils:
      [shortage, shortage_intact, shortage_sealed, inventory_shortage, mysterious_disappearance,
       weight_loss, misgrading]
    verdict: adjuster
    text: >-
      Всё зависит от причины: хищение в пути покрывается, а о недостаче без его следов и
      о пересортице условия молчат. Это оценит специалист по общим правилам страховщика.
  - clause: "2.1"
    see: ["2.3.1", "2.3.8"]
    perils: &vague_harm
      [damage, breakage, dents, wetting, rust, leakage, contamination, torn_bags, damage_intact]
    verdict: adjuster
    when: {cargo_not: [aged]}
    text: >-
      Всё зависит от причины. Повреждения от аварии, пожара, стихии или падения при погрузке
      покрываются, а другие причины специалист сверит с общими правилами страховщика.

  - clause: "2.2"
    perils: [animal_death]
    verdict: excluded
    text: Животные и другие живые организмы не страхуются, поэтому их гибель не покрывается.

  # 2.3.1: goods five years old or more keep only the named perils.
  - clause: "2.3.1(а)"
    perils: [fire, explosion]
    verdict: covered
    when: {cargo: [aged]}
    text: Пожар и взрыв покрываются и для груза, которому пять лет или больше.
  - clause: "2.3.1(б)"
    see: ["2.3.4"]
    perils: [stranding]
    verdict: covered
    when: {cargo: [aged]}
    text: >-
      Если судно село на мель, затонуло или перевернулось, возраст груза не важен. Само судно
      должно отвечать требованиям страховщика.
  - clause: "2.3.1(в)"
    perils: [wreck, overturn]
    verdict: covered
    when: {cargo: [aged]}
    text: Крушение и опрокидывание покрываются и для груза, которому пять лет или больше.
  - clause: "2.3.1(г)"
    perils: [collision]
    verdict: covered
    when: {cargo: [aged]}
    text: Удар машины или самого груза о внешний предмет покрывается при любом возрасте груза.
  - clause: "2.3.1(д)"
    see: ["2.1"]
    perils: [vehicle_missing]
    verdict: covered
    when: {modes: [air, water_hold, water_deck]}
    text: Пропажа судна или самолёта вместе с грузом входит в покрытие.
  - clause: "2.1"
    see: ["2.3.1(д)", "2.3.1(л)"]
    perils: [vehicle_missing]
    verdict: adjuster
    when: {modes: [road, rail, mixed]}
    text: >-
      О пропаже машины или вагона без вести условия молчат. Если груз похищен, это покрывается;
      что произошло, выяснит специалист.
  - clause: "2.3.1(е)"
    perils: [lightning, storm, earthquake, natural_disaster]
    verdict: covered
    when: {cargo: [aged]}
    text: Стихия, кроме наводнения, покрывается и для груза, которому пять лет или больше.
  - clause: "2.3.1(е)"
    perils: [flood]
    verdict: excluded
    when: {cargo: [aged]}
    text: Для груза, которому пять лет или больше, наводнение не покрывается.
  - clause: "2.3.1(ж)"
    see: ["2.3.4"]
    perils: [washed_overboard]
    verdict: covered
    when: {cargo: [aged]}
    text: Смыв волной покрывается при любом возрасте груза, если судно отвечает требованиям.
  - clause: "2.3.1(з)"
    see: ["2.3.4"]
    perils: [jettison]
    verdict: covered
    when: {cargo: [aged]}
    text: Если грузом пожертвовали ради спасения судна, это покрывается при любом его возрасте.
  - clause: "2.3.1(и)"
    see: ["2.3.4"]
    perils: [sea_water]
    verdict: covered
    when: {cargo: [aged]}
    text: Забортная вода покрывается при любом возрасте груза, если судно отвечает требованиям.
  - clause: "2.3.1(к)"
    perils: [loading_accident]
    verdict: covered
    when: {cargo: [aged]}
    text: >-
      Если груз уронили при погрузке, выгрузке или перегрузке, это покрывается при любом его
      возрасте. Другие повреждения при этих работах покрываются, только пока грузу нет пяти лет.
  - clause: "2.3.1(л)"
    perils: [theft, burglary, simple_theft, robbery, hijacking]
    verdict: covered
    when: {cargo: [aged]}
    text: Хищение покрывается и для груза, которому пять лет или больше.
  # Beside a named peril these may be only its result or background, so the exclusion stands back.
  # Nor does it reach no-show and delay, which do not depend on the age of the goods.
  - clause: "2.3.1"
    perils:
      [plumbing_leak, rain, condensation, temperature, malicious_damage, vandalism,
       third_party_negligence, inherent_vice, mould, vermin, refrigeration, defect, wear,
       road_shock, poor_packing, poor_securing, misgrading, restoration, seizure, nuclear,
       chemical_weapons, cyber, insolvency, unlawful_authority]
    verdict: excluded
    overrides: ["2.1", "2.3.2", "2.3.3", "2.6.2.6", "4"]
    when:
      cargo: [aged]
      perils_not:
        [fire, explosion, stranding, wreck, overturn, collision, vehicle_missing, lightning, storm,
         earthquake, natural_disaster, washed_overboard, jettison, sea_water, loading_accident,
         theft, burglary, simple_theft, robbery, hijacking, fraud, no_truck, late_truck, delay]
    text: >-
      Груз, которому пять лет или больше, застрахован только от перечисленных событий, таких как
      пожар, авария или хищение. Этой причины среди них нет.
  - clause: "2.3.1"
    perils: *vague_harm
    verdict: adjuster
    when: {cargo: [aged]}
    text: >-
      Для груза, которому пять лет или больше, всё решает причина. Повреждения покрываются, только
      если их вызвало событие из списка, например пожар, авария или падение при погрузке.
  - clause: "2.3.1.1"
    see: ["2.1"]
    perils: [general_average, rescue_measures]
    verdict: covered
    text: >-
      Когда случай признан страховым, покрываются и взнос по общей аварии, и разумные расходы на
      спасание груза.

  - clause: "2.3.2"
    perils: [malfunction]
    verdict: excluded
    text: >-
      Сбой электроники или механическая поломка груза сами по себе не покрываются. Исключение —
      если их вызвали пожар, взрыв, авария транспорта или стихия и это подтвердили госорганы.
  # An event outranks an outcome, so the exclusion is repeated on the events that do not lift it.
  - clause: "2.3.2"
    perils: [loading_accident, road_shock, rain, condensation, sea_water]
    verdict: excluded
    overrides: ["2.1", "2.3.1(и)", "2.3.1(к)", "2.3.2"]
    when:
      perils: [malfunction]
      perils_not:
        [fire, explosion, wreck, stranding, overturn, collision, lightning, storm, flood,
         earthquake, natural_disaster, breakage, dents]
    text: >-
      Внутренняя поломка груза покрывается только после пожара, взрыва, аварии транспорта или
      стихии. Падение, тряска и влага в этот список не входят.
  - clause: "2.3.2"
    see: ["2.1"]
    perils: [loading_accident, sea_water]
    verdict: adjuster
    overrides: ["2.1", "2.3.1(и)", "2.3.1(к)"]
    when:
      perils: [malfunction]
      perils_not:
        [fire, explosion, wreck, stranding, overturn, collision, lightning, storm, flood,
         earthquake, natural_disaster]
    text: >-
      Внешние повреждения покрываются, а внутренняя поломка от падения или воды — нет. Разделит их
      специалист.
  - clause: "2.3.2"
    perils:
      [fire, explosion, wreck, stranding, overturn, collision, lightning, storm, earthquake,
       natural_disaster]
    verdict: covered
    when: {perils: [malfunction]}
    text: >-
      Внутренняя поломка груза покрывается, только если само событие подтвердили госорганы, например
      ГАИ или МЧС.
  - clause: "2.3.2"
    perils: [flood]
    verdict: covered
    when: {perils: [malfunction], cargo_not: [aged]}
    text: Внутренняя поломка груза покрывается, только если наводнение подтвердили госорганы.
  # The list of rot and mould ends by speaking of food, so it is not applied to other known cargo.
  - clause: "2.3.2"
    perils: [inherent_vice, mould]
    verdict: excluded
    when:
      cargo_not: &not_food
        [general, equipment, timber, building_other, cement, fertiliser, medicines, ferrous_metal,
         steel_pipes, ferrous_scrap, brick_ceramics, glassware, coal, coke, oil, iron_ore,
         nonferrous_ore]
    text: Гниение, увядание, плесень, брожение, скисание и подобная порча продуктов не покрываются.
  - clause: "2.3.2"
    see: ["2.1"]
    perils: [refrigeration, temperature]
    verdict: adjuster
    when: {perils_not: [inherent_vice, mould]}
    text: >-
      Если продукты сгнили, скисли или заплесневели, это не покрывается. О другом вреде от жары,
      холода или отказа рефрижератора условия молчат, его оценит специалист.
  - clause: "2.3.2"
    perils: [refrigeration, temperature]
    verdict: excluded
    when: {perils: [inherent_vice, mould], cargo_not: *not_food}
    text: >-
      Гниение, скисание и плесень продуктов не покрываются. Для жары или отказа рефрижератора
      оговорки нет.
  - clause: "2.3.3"
    see: ["2.1"]
    perils: [defect, restoration]
    verdict: adjuster
    text: >-
      Важно отделить прежние поломки от полученных в пути, это сделает специалист. Если груз ехал
      в ремонт без акта о его неисправностях, повреждения не покрываются.
  - clause: "2.3.6"
    perils: [poor_packing, poor_securing]
    verdict: excluded
    overrides: ["2.1"]
    when: {cargo: [glassware]}
    text: >-
      Зеркала, окна и подобные изделия нужно везти на А-образной стойке с прокладками и креплением
      или стоя в жёсткой таре. Убыток из-за того, что этого не сделали, не покрывается.
  - clause: "2.3.6"
    perils: [breakage, dents, unfit_vehicle]
    verdict: adjuster
    overrides: ["2.1"]
    when: {cargo: [glassware]}
    text: >-
      Для стекла важно, как его везли. Не покрывается убыток из-за открытого кузова или из-за того,
      что не было ни А-образной стойки с креплением, ни жёсткой тары.
  - clause: "2.3.7"
    perils: [malfunction, inherent_vice, rust, leakage]
    verdict: excluded
    overrides: ["2.1", "2.3.1", "2.3.2"]
    when: {cargo: [batteries], perils_not: [breakage, dents, damage]}
    text: >-
      Разряд, замыкание, окисление, потеря ёмкости и течь электролита при целом корпусе
      аккумулятора не покрываются.

  - clause: "2.6.2.6"
    see: ["2.1"]
    perils: [wear]
    verdict: adjuster
    text: >-
      Об износе как причине убытка условия молчат, это проверит специалист. Из выплаты за другой
      убыток страховщик вправе вычесть износ: 15% за полный год, всего до 75%.
  - clause: "2.6.16"
    see: ["3.3"]
    perils: [indirect_loss, price_fall]
    verdict: excluded
    text: Штрафы, неустойки и упущенная выгода, в том числе от падения цен, не возмещаются.
  - clause: "2.6.18"
    perils: [packaging_damage]
    verdict: covered
    when: {cargo_not: [aged]}
    text: >-
      Если пострадала только упаковка, покрываются нужная переупаковка и новые этикетки. Предел —
      15% страховой суммы того груза, чья упаковка повреждена.
  - clause: "2.6.18"
    see: ["2.3.1"]
    perils: [packaging_damage]
    verdict: adjuster
    when: {cargo: [aged]}
    text: >-
      Переупаковка покрывается в пределах 15% страховой суммы. Но если грузу пять лет или больше,
      причиной должно быть событие из списка, например авария.

  - clause: "3.2.1"
    see: ["3.5.1", "3.3"]
    perils: [no_truck]
    verdict: needs_extra
    extra: no_truck
    text: >-
      Неподача машины покрывается, если этот риск указан в полисе. Ею считаются и отказ перевозчика
      после 17:00 накануне, и негодная машина, и опоздание больше трёх часов, если грузить не стали.
      Не платят при отмене заявки по согласию сторон, ошибке отправителя или закрытой дороге.
  - clause: "3.2.1"
    perils: [unfit_vehicle]
    verdict: needs_extra
    extra: no_truck
    overrides: ["2.1", "2.3.6"]
    when: {perils: [no_truck]}
    text: >-
      Неисправная, грязная или не подходящая под заявку машина считается неподанной, если
      перевозчик не исправил это за три часа. Этот риск должен быть указан в полисе.
  - clause: "3.2.2"
    see: ["3.5.2", "3.3"]
    perils: [late_truck]
    verdict: needs_extra
    extra: late_truck
    text: >-
      Опоздание машины на погрузку покрывается, если этот риск указан в полисе и она опоздала больше
      чем на час. Не платят, если причина — ошибка отправителя или официально закрытая дорога.
  - clause: "3.2.3"
    see: ["3.5.3", "3.3"]
    perils: [delay]
    verdict: needs_extra
    extra: late_delivery
    text: >-
      Задержка доставки покрывается, если этот риск указан в полисе и груз опоздал больше чем на
      час. Платят долю провозной платы, а не стоимость груза. Не платят, если виноват отправитель
      или дорогу официально закрыли.
  - clause: "3.3"
    see: ["3.2"]
    perils: [no_truck, late_truck, delay]
    verdict: adjuster
    overrides: ["3.2.1", "3.2.2", "3.2.3"]
    when:
      perils: [storm, flood, earthquake, natural_disaster, bridge_collapse]
      perils_not: [inherent_vice, mould]
    text: >-
      Неподача и опоздание не покрываются, если их причина — непреодолимая сила или официальное
      ограничение движения. Так ли это в вашем случае, оценит специалист.
  - clause: "3.3"
    see: ["3.2.3"]
    perils: [delay]
    verdict: excluded
    overrides: ["3.2.3"]
    when: {perils: [inherent_vice, mould]}
    text: >-
      Порча груза из-за задержки не возмещается. За само опоздание платят отдельно, если этот риск
      указан в полисе.
  - clause: "3.3"
    see: ["3.2.3", "2.1"]
    perils: [delay]
    verdict: adjuster
    overrides: ["3.2.3"]
    when: {perils: *vague_harm, perils_not: [inherent_vice, mould]}
    text: >-
      Опоздание и повреждение груза рассматривают отдельно. За опоздание платят, если этот риск
      указан в полисе, а по повреждению всё зависит от причины.
  - clause: "3.3"
    see: ["3.2.3"]
    perils: [delay]
    verdict: adjuster
    overrides: ["3.2.3"]
    when:
      perils: [theft, burglary, simple_theft, robbery, hijacking, fraud, vehicle_missing]
      perils_not: [inherent_vice, mould]
    text: >-
      Если груз утрачен целиком, за задержку доставки не платят. Если часть довезли с опозданием,
      этот риск должен быть указан в полисе.

  # Section 4 excludes the zones, not the causes; for these four ГК 964 closes the gap.
  - clause: "4"
    see: ["ГК 964"]
    perils: [war, civil_war, riots, strikes]
    verdict: excluded
    text: >-
      В зонах боёв, волнений и забастовок страховка не действует. За убытки от самих этих событий
      страховщик не платит и по закону, если договор не говорит иного.
  - clause: "4"
    see: ["2.1"]
    perils: [terrorism, derelict_weapons, chemical_weapons, unlawful_authority]
    verdict: adjuster
    text: >-
      В зонах боёв, контртеррористических операций и военного положения страховка не действует.
      О такой причине в других местах условия молчат, её оценит специалист.

  # Circumstances that settle a case.
  - clause: "2.3.3"
    perils: [no_defect_report]
    when:
      perils_not:
        [theft, burglary, simple_theft, robbery, hijacking, fraud, shortage, vehicle_missing, delay,
         late_truck, no_truck]
    verdict: excluded
    text: >-
      Если груз ехал в ремонт без акта или другого документа о его поломках, повреждения не
      покрываются.
  - clause: "2.3.5"
    perils: [towing]
    verdict: excluded
    text: >-
      Пока груз идёт своим ходом или на буксире, страховка не действует.
  - clause: "2.3.6"
    perils: [open_vehicle]
    when:
      cargo: [glassware]
      perils:
        [breakage, dents, damage, road_shock, rain, contamination, wetting, poor_packing,
         poor_securing]
      perils_not: [collision, overturn]
    verdict: excluded
    text: >-
      Для зеркал, окон и подобных изделий убыток из-за перевозки в открытом кузове не покрывается.
  - clause: "2.3.6"
    perils: [clouding]
    when:
      cargo: [glassware]
    verdict: excluded
    text: >-
      Помутнение, перемена цвета и порча зеркального слоя у изделий из стекла не покрываются.
  - clause: "2.3.8"
    perils: [indicator_silent]
    when:
      perils: [damage, breakage, dents, damage_intact, malfunction, road_shock, loading_accident]
    verdict: excluded
    text: >-
      Если ваш индикатор удара был включён, записан в накладной и не сработал, гибель и повреждение
      груза не покрываются.
  - clause: "3.3"
    see: ["3.2.2", "3.2.3"]
    perils: [within_hour]
    when:
      perils: [no_truck, late_truck, delay]
      perils_not: [collision, overturn, fire, theft, burglary, robbery]
    verdict: excluded
    text: >-
      Опоздание на час или меньше не покрывается: платят, только если оно больше часа.
  - clause: "3.3"
    perils: [traffic_ban]
    when:
      perils: [no_truck, late_truck, delay]
      perils_not: [collision, overturn, fire, theft, burglary, robbery]
    verdict: excluded
    text: >-
      За неподачу и опоздание не платят, если движение официально ограничили или помешала
      непреодолимая сила.
  - clause: "3.3"
    perils: [shipper_fault]
    when:
      perils: [no_truck, late_truck, delay]
      perils_not: [collision, overturn, fire, theft, burglary, robbery]
    verdict: excluded
    text: >-
      За неподачу и опоздание не платят, если отправитель ошибся в заявке, сам её изменил либо не
      обеспечил пропуск или подъезд.
  - clause: "3.3"
    see: ["3.2.1"]
    perils: [order_cancelled]
    when:
      perils: [no_truck]
    verdict: excluded
    text: >-
      Неподача не покрывается, если заявку отменили по согласию сторон или перевозчик отказался до
      17:00 накануне погрузки.
  - clause: "2.3.4"
    perils: [substandard_ship]
    verdict: excluded
    text: >-
      На воде страховка действует, только если судно не старше 35 лет, имеет класс IACS и полис P&I.
  - clause: "4"
    perils: [troubled_zone]
    verdict: excluded
    text: >-
      Страховка не действует там, где введено военное положение, идут бои или контртеррористическая
      операция, а также в Нагорном Карабахе.
  - clause: "2.3.9"
    see: ["2.2"]
    perils: [inherent_vice]
    when:
      cargo: [plants]
      perils_not: [breakage]
    verdict: excluded
    text: >-
      Если стабилизированное растение поменяло цвет или осыпалось, это не покрывается. Исключение —
      когда разбилась его защитная колба.
  - clause: "ГК 965"
    perils: [waived_recourse]
    verdict: excluded
    text: >-
      Если вы отказались от требований к виновнику, страховщик не платит: совсем или в той части,
      которую из-за этого нельзя взыскать.
  - clause: "2.2"
    perils: [registered_vehicle]
    verdict: excluded
    when: {perils_not: [no_truck, late_truck, delay]}
    text: Автомобили, мотоциклы, катера и другой транспорт, который ставят на учёт, не застрахованы.

  - clause: "2.2"
    perils: [hazard_class]
    verdict: excluded
    when: {perils_not: [no_truck, late_truck, delay]}
    text: >-
      Груз с классом опасности не застрахован. Исключение одно: его везут так, что правила для
      опасных грузов к нему не применяются.
  - clause: "2.3.1"
    perils: [no_accident]
    verdict: excluded
    when:
      cargo: [aged]
      perils_not: [loading_accident, sea_water, rain, condensation, torn_bags, rust, mould]
    text: Груз, которому пять лет или больше, защищён только от событий из списка, а он пострадал без них.
  - clause: "2.3.9"
    perils: [preserved_plant]
    verdict: excluded
    when: {perils: [inherent_vice, wear, rust], perils_not: [breakage, collision, overturn]}
    text: >-
      Если стабилизированное растение изменило цвет или осыпалось, это не возмещают. Исключение —
      когда причиной стала разбитая защитная колба.

  - clause: "2.6.16"
    perils: [disposal_costs]
    verdict: excluded
    text: Расходы на утилизацию, карантин и дезинфекцию не возмещают.
  - clause: "5.2"
    perils: [outside_carriage]
    verdict: excluded
    text: >-
      Груз застрахован с начала погрузки до конца выгрузки. То, что случилось с ним раньше или
      позже, не покрыто.
  - clause: "5.2"
    perils: [outside_term]
    verdict: excluded
    text: >-
      Событие произошло, когда договор ещё не начал действовать или уже закончился. Оно не покрыто.
  - clause: "1"
    perils: [compensated]
    verdict: adjuster
    text: >-
      Как учитывают деньги, полученные от виновника, эти условия не говорят. Это проверит
      специалист по общим правилам страховщика.
