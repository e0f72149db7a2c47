covers:
  all_risks:
    title: Все риски
    clause: "3.2"
    text: >-
      Категория А. Покрывает гибель, пропажу и повреждение груза от любых причин, кроме исключённых
      в правилах или договоре.
    otherwise:
      verdict: covered
      clause: "3.2"
      text: >-
        Это покрыто: при «всех рисках» подходит любая причина, которой нет среди исключений.
  particular_average:
    title: Частная авария
    clause: "3.3"
    text: >-
      Категория В. Покрывает пожар, взрыв, стихию, крушение и столкновение, забортную воду,
      происшествия на погрузке и пропажу транспорта. Кража и дождь добавляются отдельно.
    otherwise:
      verdict: excluded
      clause: "3.3"
      text: >-
        Это не покрыто: «частная авария» защищает только от причин из своего списка, а такой в нём
        нет.
  wreck_only:
    title: Только крушение
    clause: "3.4"
    text: >-
      Категория С. Покрывает гибель и повреждение груза от пожара, взрыва, стихии и аварии
      транспорта, а также его пропажу. Кража, дождь и погрузка добавляются отдельно.
    otherwise:
      verdict: excluded
      clause: "3.4"
      text: >-
        Это не покрыто: самый узкий вариант защищает только от причин из своего списка, а такой в
        нём нет.

extras:
  loading:
    title: погрузка и выгрузка
    clause: "3.4.3"
    covers: [wreck_only]
    text: >-
      Происшествия на погрузке в начале пути и на выгрузке в конце.
  rain:
    title: осадки и отпотевание
    clause: "3.8.1"
    covers: [particular_average, wreck_only]
    text: >-
      Подмочка дождём или снегом, конденсат в кузове, контейнере или таре.
  soiled_packing:
    title: загрязнение и порча тары
    clause: "3.8.2"
    covers: [particular_average, wreck_only]
    text: >-
      Груз подешевел, потому что тара испачкана или испорчена, хотя снаружи цела.
  theft:
    title: кража, грабёж и умышленная порча
    clause: "3.8.3"
    covers: [particular_average, wreck_only]
    text: >-
      Кража, грабёж, разбой и намеренная порча груза посторонними. Теракты сюда не входят.
  torn_bags:
    title: разрыв мешков
    clause: "3.8.4"
    covers: [particular_average, wreck_only]
    text: >-
      Непредвиденный разрыв многослойных бумажных, полиэтиленовых или джутовых мешков в пути. На
      погрузке — если она тоже застрахована.
  deck_cargo:
    title: потеря палубного груза
    clause: "3.8.5"
    covers: [particular_average, wreck_only]
    text: >-
      Груз с палубы или с беспалубного судна смыло или его выбросили за борт.
  storage_all_risks:
    title: хранение от всех рисков
    clause: "3.9.1"
    see: ["3.9.3"]
    covers: [all_risks]
    text: >-
      Любая неисключённая причина ущерба на складе. В пути — до 30 дней хранения в сумме.
  storage:
    title: хранение от названных рисков
    clause: "3.9.2"
    see: ["3.9.3"]
    text: >-
      На выбор: кража с проникновением, грабёж и порча, пожар, грунтовые воды, залив и стихия на
      складе. В пути — до 30 дней хранения в сумме.
  capture:
    title: захват транспорта
    clause: "4.13.1(а)"
    see: ["12.13.3"]
    text: >-
      Ущерб грузу, когда транспорт захватили, незаконно удерживают или пытались захватить.
  derelict_weapons:
    title: брошенные мины и снаряды
    clause: "4.13.1(б)"
    text: Ущерб грузу от бесхозных мин, бомб, торпед и другого оружия.
  terrorism:
    title: теракт
    clause: "4.13.1(г)"
    text: Ущерб грузу от терактов и других преступлений по политическим мотивам.
  mould:
    title: отпотевание, согревание и плесень
    clause: "4.13.2"
    text: >-
      Для грузов, которые могут отсыреть, нагреться или заплесневеть.
  fraud:
    title: мошенничество
    clause: "4.13.3"
    text: >-
      Груз похитили по поддельным документам на него или выдав себя за получателя, его агента либо
      таможню.
  metal_damage:
    title: ржавчина и вмятины без упаковки
    clause: "4.13.4"
    text: >-
      Ржавчина, сколы, царапины, вмятины и перекраска металла, машин и техники без защитной
      упаковки.
  pipe_damage:
    title: повреждение стальных труб
    clause: "4.13.5"
    see: ["4.13.5.1", "4.13.5.2"]
    text: >-
      Ржавчина, вмятины, повреждение изоляции, фасок и концов труб в пути, на складе и на погрузке.
  pipe_repair:
    title: ремонт изоляции и концов труб
    clause: "4.13.5.3"
    text: >-
      Расходы на изоляцию, очистку, покраску и ремонт концов. Добавляется вместе с повреждением
      труб.
  intact_packing:
    title: ущерб при целой упаковке
    clause: "4.13.6"
    text: >-
      Груз повреждён или его не хватает, а наружная упаковка цела.
  intact_seals:
    title: недостача при целых пломбах
    clause: "4.13.7"
    text: >-
      Груза не хватает, хотя пломбы отправителя, перевозчика или таможни исправны.
  weight_loss:
    title: недовес насыпного и наливного груза
    clause: "4.13.8"
    text: >-
      У насыпного, навалочного или наливного груза не сошлись вес, количество или объём.
  refrigeration:
    title: рефрижераторные риски
    clause: "4.13.9"
    text: >-
      Груз стал негодным из-за внезапного отказа холодильной установки в пути. При выезде она и
      датчик температуры должны быть исправны.
  cold_storage:
    title: отказ холодильника на складе
    clause: "4.13.10"
    text: >-
      Порча на складе из-за поломки холодильника, аварийного отключения света или утечки хладагента.
      Добавляется вместе с хранением.
  on_foot:
    title: переноска ценностей вне транспорта
    clause: "Прил.1 3.3"
    text: >-
      «Тротуарные риски» для денег и ценностей: путь до транспорта и от него, пересадки, погрузка и
      выгрузка.

rules:
  # Sections 1 and 2: what is insured at all.
  - clause: "1.2.1"
    perils: [restoration]
    verdict: excluded
    text: >-
      Ущерб при ремонте или реставрации не покрыт: груз страхуют на время перевозки и хранения.
  - clause: "2.1"
    perils: [misgrading]
    verdict: adjuster
    text: >-
      О пересортице правила молчат. Страхуются пропажа, недостача и повреждение груза; есть ли они в
      вашем случае, оценит специалист.

  # Category A.
  - clause: "3.2"
    perils:
      [fire, explosion, rescue_measures, collision, overturn, wreck, stranding, bridge_collapse,
       ice, sea_water, jettison, washed_overboard]
    when: {covers: [all_risks]}
    verdict: covered
    text: >-
      При «всех рисках» ущерб грузу от аварии, пожара или происшествия на воде покрыт.
  - clause: "3.2"
    perils: [lightning, storm, flood, earthquake, natural_disaster, rain]
    when: {covers: [all_risks]}
    verdict: covered
    text: >-
      При «всех рисках» ущерб от стихии и осадков покрыт, если груз был упакован как следует.
  - clause: "3.2"
    perils:
      [theft, burglary, simple_theft, robbery, malicious_damage, vandalism, third_party_negligence]
    when: {covers: [all_risks]}
    verdict: covered
    text: >-
      При «всех рисках» кража, грабёж и порча груза посторонними покрыты. Для мошенничества и
      недостачи за целыми пломбами нужны дополнения.
  - clause: "3.2"
    see: ["4.1.5", "4.13.6"]
    perils: [loading_accident, road_shock]
    when: {covers: [all_risks]}
    verdict: covered
    text: >-
      При «всех рисках» случайный ущерб в дороге и на погрузке покрыт. Исключения — плохая упаковка,
      ваше плохое крепление и повреждение внутри целой упаковки.
  - clause: "3.2"
    see: ["3.5", "12.5.2"]
    perils: [vehicle_missing]
    when: {covers: [all_risks]}
    verdict: covered
    text: >-
      Пропажа груза вместе с транспортом покрыта. Машину или вагон считают пропавшими через 60 дней
      без вестей после расчётной даты прибытия.
  - clause: "3.2"
    see: ["4.1.4", "4.1.5", "4.13.6"]
    perils: [damage, wetting, breakage, torn_bags, contamination]
    when: {covers: [all_risks]}
    verdict: adjuster
    text: >-
      Ответ зависит от причины. Внешнее случайное воздействие покрыто, а свойства самого груза и
      плохая упаковка — нет. Для конденсата и ущерба внутри целой упаковки нужны дополнения.
  - clause: "3.2"
    see: ["4.13.6", "4.13.7", "3.11"]
    perils: [shortage, mysterious_disappearance]
    when: {covers: [all_risks]}
    verdict: adjuster
    text: >-
      Пропажа в пути покрыта, если её подтверждают документы. Но при целой упаковке или исправных
      пломбах нужно дополнение, поэтому обстоятельства оценит специалист.
  - clause: "3.2"
    see: ["2.1", "3.8.2"]
    perils: [packaging_damage]
    when: {covers: [all_risks]}
    verdict: adjuster
    text: >-
      Застрахован сам груз. Если пострадала одна упаковка, специалист оценит, подешевел ли из-за
      этого товар.

  # Category B.
  - clause: "3.3.1(а)"
    perils: [fire, explosion, lightning, rescue_measures]
    when: {covers: [particular_average]}
    verdict: covered
    text: >-
      Пожар и взрыв на транспорте покрыты, в том числе от молнии. Ущерб от тушения тоже.
  - clause: "3.3.1(б)"
    perils: [storm, flood, earthquake, natural_disaster]
    when: {covers: [particular_average]}
    verdict: covered
    text: >-
      Гибель и повреждение груза от стихийного бедствия покрыты.
  - clause: "3.3.1(в)"
    perils: [collision, wreck, stranding, bridge_collapse, ice]
    when: {covers: [particular_average]}
    verdict: covered
    text: >-
      Покрыты крушение, столкновение, удар о препятствие, провал моста, мель и повреждение судна
      льдом.
  # Overturning is named in the narrower 3.4.1(в) but not here, so alone it needs judgement.
  - clause: "3.3.1(в)"
    see: ["3.4.1(в)"]
    perils: [overturn]
    when:
      covers: [particular_average]
      perils_not:
        [fire, explosion, collision, wreck, stranding, bridge_collapse, storm, flood, earthquake,
         natural_disaster]
    verdict: adjuster
    text: >-
      В «частной аварии» названы крушение и столкновение, а опрокидывание — нет, хотя в более узком
      покрытии оно есть. Считать ли его крушением, решит специалист.
  - clause: "3.3.1"
    perils: [overturn, road_shock, third_party_negligence]
    when:
      covers: [particular_average]
      perils:
        [fire, explosion, collision, wreck, stranding, bridge_collapse, storm, flood, earthquake,
         natural_disaster]
    verdict: covered
    overrides: ["3.3"]
    text: >-
      Если ущерб — часть аварии, пожара или стихийного бедствия, он покрыт вместе с ними.
  - clause: "3.3.1(г)"
    see: ["3.8.5"]
    perils: [jettison, washed_overboard]
    when: {covers: [particular_average]}
    verdict: covered
    text: >-
      Покрыто, если груз смыло в шторм или его выбросили, спасая судно или остальной груз. Для
      палубного груза нужно дополнение.
  - clause: "3.3.1(д)"
    perils: [sea_water]
    when: {covers: [particular_average]}
    verdict: covered
    text: >-
      Ущерб от воды из моря, реки или озера, попавшей в транспорт или контейнер, покрыт.
  - clause: "3.3.1(ж)"
    see: ["3.3.1(е)"]
    perils: [loading_accident]
    when: {covers: [particular_average]}
    verdict: covered
    text: >-
      Падение груза и другие происшествия на погрузке, укладке, выгрузке и заправке покрыты.
  - clause: "3.3.1(ж)"
    perils: [third_party_negligence]
    when: {covers: [particular_average], perils: [loading_accident]}
    verdict: covered
    overrides: ["3.3"]
    text: >-
      Происшествие на погрузке покрыто и тогда, когда оплошали чужие грузчики.
  - clause: "3.3.2"
    see: ["3.5"]
    perils: [vehicle_missing]
    when: {covers: [particular_average]}
    verdict: covered
    text: >-
      Пропажа груза вместе с транспортом покрыта. Машину или вагон считают пропавшими через 60 дней
      без вестей после расчётной даты прибытия.
  - clause: "3.3"
    see: ["3.8"]
    perils: [damage, wetting, shortage, dents, third_party_negligence]
    when: {covers: [particular_average]}
    verdict: adjuster
    text: >-
      Ответ зависит от причины. Покрыты пожар, стихия, авария, забортная вода и происшествия на
      погрузке. Для кражи и осадков нужны дополнения.

  # Category C. Despite its name, 3.4.1 pays for damage as well as destruction from every listed
  # cause.
  - clause: "3.4.1(а)"
    perils: [fire, explosion, lightning, rescue_measures]
    when: {covers: [wreck_only]}
    verdict: covered
    text: >-
      Пожар и взрыв на транспорте покрыты, в том числе от молнии. Ущерб от тушения тоже.
  - clause: "3.4.1(б)"
    perils: [storm, flood, earthquake, natural_disaster]
    when: {covers: [wreck_only]}
    verdict: covered
    text: >-
      Гибель и повреждение груза от стихийного бедствия покрыты.
  - clause: "3.4.1(в)"
    see: ["3.4.1(д)"]
    perils: [collision, overturn, wreck, stranding, bridge_collapse, ice]
    when: {covers: [wreck_only]}
    verdict: covered
    text: >-
      Аварии транспорта покрыты: ДТП, опрокидывание, сход с рельсов, падение самолёта, мель, лёд,
      обрушение моста или тоннеля.
  - clause: "3.4.1"
    perils: [sea_water, road_shock, third_party_negligence]
    when:
      covers: [wreck_only]
      perils:
        [fire, explosion, collision, overturn, wreck, stranding, bridge_collapse, ice, storm, flood,
         earthquake, natural_disaster]
    verdict: covered
    overrides: ["3.4"]
    text: >-
      Если ущерб — часть аварии, пожара или стихийного бедствия, он покрыт вместе с ними.
  - clause: "3.4.1(г)"
    see: ["3.8.5"]
    perils: [jettison]
    when: {covers: [wreck_only]}
    verdict: covered
    text: >-
      Покрыто, если груз выбросили, спасая судно или остальной груз. Для палубного груза нужно
      дополнение.
  - clause: "3.4.2"
    see: ["3.5"]
    perils: [vehicle_missing]
    when: {covers: [wreck_only]}
    verdict: covered
    text: >-
      Пропажа груза вместе с транспортом покрыта. Машину или вагон считают пропавшими через 60 дней
      без вестей после расчётной даты прибытия.
  - clause: "3.4.3"
    perils: [loading_accident]
    when: {covers: [wreck_only]}
    verdict: needs_extra
    extra: loading
    text: >-
      В этом варианте происшествия на погрузке и выгрузке покрыты, только если их добавили в
      договор.
  - clause: "3.4.3"
    perils: [third_party_negligence]
    when: {covers: [wreck_only], perils: [loading_accident]}
    verdict: needs_extra
    extra: loading
    overrides: ["3.4"]
    text: >-
      Дополнение нужно и тогда, когда на погрузке оплошали чужие грузчики.
  - clause: "3.4"
    see: ["3.3.1(д)"]
    perils: [sea_water]
    when: {covers: [wreck_only]}
    verdict: excluded
    text: >-
      Забортная вода без аварии или стихийного бедствия здесь не покрыта. Она есть в «частной
      аварии» и во «всех рисках».
  - clause: "3.4"
    see: ["3.8"]
    perils: [damage, wetting, shortage, dents, third_party_negligence]
    when: {covers: [wreck_only]}
    verdict: adjuster
    text: >-
      Ответ зависит от причины. Покрыты пожар, стихия и авария транспорта. Для кражи, осадков и
      погрузки нужны дополнения.

  - clause: "3.6.1"
    see: ["12.5.8"]
    perils: [general_average]
    verdict: covered
    text: >-
      Взнос по общей аварии на воде возмещают при любом покрытии, если её причина застрахована.

  # 3.7 does not define a wreck. Any crash of the vehicle is taken as one, as in the name of
  # category C.
  - clause: "3.7.1"
    perils: [animal_death, leakage]
    when: {covers: [particular_average, wreck_only]}
    verdict: excluded
    text: >-
      Падёж и травмы животных, утечка и россыпь при этом покрытии возмещаются только после крушения
      или гибели транспорта.
  - clause: "3.7.1"
    perils: [loading_accident]
    when:
      covers: [particular_average, wreck_only]
      perils: [animal_death, leakage]
      perils_not: [torn_bags]
    verdict: excluded
    overrides: ["3.3.1(ж)", "3.4.3"]
    text: >-
      Утечка, россыпь и травмы животных на погрузке при этом покрытии не возмещаются: для них нужно
      крушение или гибель транспорта.
  - clause: "3.7.2"
    perils: [breakage]
    when: {covers: [particular_average, wreck_only]}
    verdict: excluded
    text: >-
      Бой хрупкого груза сам по себе здесь не покрыт. Его возмещают после крушения или гибели
      транспорта, а на погрузке — если она застрахована.
  - clause: "3.7"
    perils:
      [fire, explosion, lightning, rescue_measures, storm, flood, earthquake, natural_disaster]
    when:
      covers: [particular_average, wreck_only]
      perils: [animal_death, leakage, breakage]
      perils_not: [collision, overturn, wreck, stranding, bridge_collapse]
    verdict: adjuster
    overrides: ["3.3.1(а)", "3.3.1(б)", "3.4.1(а)", "3.4.1(б)"]
    text: >-
      Пожар и стихия покрыты, но бой, утечку и падёж возмещают, только если транспорт погиб или
      потерпел крушение. Так ли это, оценит специалист.
  - clause: "3.7"
    perils: [sea_water]
    when:
      covers: [particular_average]
      perils: [animal_death, leakage, breakage]
      perils_not: &crashes [collision, overturn, wreck, stranding, bridge_collapse]
    verdict: adjuster
    overrides: ["3.3.1(д)"]
    text: >-
      Подмочка забортной водой покрыта, а бой, утечка и падёж — только если транспорт погиб или
      потерпел крушение. Ущерб разделит специалист.
  - clause: "3.7"
    see: ["3.8.3"]
    perils: [malicious_damage, vandalism]
    when:
      covers: [particular_average, wreck_only]
      extras: [theft]
      perils: [animal_death, leakage, breakage]
      perils_not: *crashes
    verdict: adjuster
    overrides: ["3.8.3"]
    text: >-
      Намеренная порча в договор включена, но бой, утечку и падёж при этом покрытии возмещают только
      после крушения. Какое правило главнее, решит специалист.

  - clause: "3.8.1"
    perils: [rain, condensation]
    when: {covers: [particular_average, wreck_only]}
    verdict: needs_extra
    extra: rain
    text: >-
      При этом покрытии дождь, снег и конденсат застрахованы, только если их вписали в договор.
  - clause: "3.8.2"
    perils: [packaging_damage, contamination]
    when: {covers: [particular_average, wreck_only]}
    verdict: needs_extra
    extra: soiled_packing
    text: >-
      Нужно дополнение. Оно действует, когда тара испачкана или испорчена, снаружи цела, а груз
      из-за этого подешевел.
  - clause: "3.8.3"
    perils: [theft, burglary, simple_theft, robbery, malicious_damage, vandalism]
    when: {covers: [particular_average, wreck_only]}
    verdict: needs_extra
    extra: theft
    text: >-
      При этом покрытии кража, грабёж и намеренная порча застрахованы, только если их вписали в
      договор.
  - clause: "3.3.1(а)"
    perils: [malicious_damage, vandalism]
    when: {covers: [particular_average], perils: [fire, explosion]}
    verdict: covered
    overrides: ["3.8.3"]
    text: Пожар и взрыв на транспорте покрыты и тогда, когда их устроили посторонние.
  - clause: "3.4.1(а)"
    perils: [malicious_damage, vandalism]
    when: {covers: [wreck_only], perils: [fire, explosion]}
    verdict: covered
    overrides: ["3.8.3"]
    text: Пожар и взрыв на транспорте покрыты, даже если их устроили посторонние.
  - clause: "3.8.3"
    see: ["4.13.1(а)"]
    perils: [hijacking]
    when: {covers: [particular_average, wreck_only]}
    verdict: needs_extra
    extra: theft
    text: >-
      При этом покрытии для угона машины с грузом нужно дополнение о краже. Для захвата транспорта
      есть своё, отдельное.
  - clause: "3.8.3"
    see: ["12.1.4"]
    perils: [mysterious_disappearance]
    when: {covers: [particular_average, wreck_only], extras: [theft]}
    verdict: adjuster
    text: >-
      Кража в договор включена, но её нужно подтвердить. Можно ли считать исчезновение кражей,
      оценит специалист.
  - clause: "3.8.4"
    perils: [torn_bags, road_shock]
    when:
      covers: [particular_average, wreck_only]
      perils: [torn_bags]
      perils_not: [collision, overturn, wreck, stranding, bridge_collapse]
    verdict: needs_extra
    extra: torn_bags
    overrides: ["3.7.1"]
    text: >-
      При этом покрытии разрыв мешков застрахован, только если его вписали в договор.
  - clause: "3.8.4"
    perils: [leakage]
    when: {covers: [particular_average, wreck_only], perils: [torn_bags]}
    verdict: needs_extra
    extra: torn_bags
    overrides: ["3.7.1"]
    text: >-
      Россыпь из порванных мешков относится к тому же дополнению.
  - clause: "3.8.4"
    perils: [loading_accident]
    when: {covers: [particular_average], perils: [torn_bags]}
    verdict: needs_extra
    extra: torn_bags
    overrides: ["3.3.1(ж)"]
    text: >-
      Погрузка покрыта, но для порванных на ней мешков нужно своё дополнение.
  - clause: "3.8.4"
    perils: [loading_accident]
    when: {covers: [wreck_only], perils: [torn_bags], extras: [loading]}
    verdict: needs_extra
    extra: torn_bags
    overrides: ["3.4.3"]
    text: >-
      Погрузка покрыта, но для порванных на ней мешков нужно своё дополнение.
  - clause: "3.8.5"
    perils: [jettison, washed_overboard, storm]
    when:
      covers: [particular_average, wreck_only]
      modes: [water_deck]
      perils: [jettison, washed_overboard]
    verdict: needs_extra
    extra: deck_cargo
    overrides: ["3.3.1(б)", "3.3.1(г)", "3.4.1(б)", "3.4.1(г)"]
    text: >-
      Если груз ехал на палубе, смыв волной и выбрасывание за борт покрыты только с дополнением.
  # Category C lists no washing overboard, and only cargo in the open can be washed away.
  - clause: "3.8.5"
    perils: [washed_overboard, storm]
    when:
      covers: [wreck_only]
      modes: [road, rail, air, water_hold, mixed]
      perils: [washed_overboard]
    verdict: needs_extra
    extra: deck_cargo
    overrides: ["3.4.1(б)"]
    text: >-
      Смыв волной в это покрытие не входит. Его можно добавить для груза на палубе или на
      беспалубном судне.

  # 3.9.3 reads as if storage on the way were always insured, but 4.4 and 8.2 require the extra.
  - clause: "3.9.2.4"
    see: ["4.4", "3.9.3"]
    perils: [plumbing_leak]
    verdict: needs_extra
    extra: storage
    text: >-
      Залив на складе из труб или от соседей покрыт, только если в договор включено хранение с этим
      риском.
  - clause: "3.9.1"
    see: ["3.9.3"]
    perils: [plumbing_leak]
    when: {covers: [all_risks], extras: [storage_all_risks]}
    verdict: covered
    overrides: ["3.9.2.4"]
    text: >-
      Хранение застраховано от всех рисков, поэтому залив на складе покрыт.
  - clause: "3.11"
    see: ["10.2.5", "12.1.4"]
    perils: [inventory_shortage]
    verdict: adjuster
    text: >-
      Если при приёмке перевозчику не заявили о недостаче письменно, груз считают полученным
      полностью. Придётся доказать, что он пропал, пока действовала страховка.

  # Section 4. The air of a hold or store is read as that of any cargo space.
  - clause: "4.1.1"
    see: ["4.13.2", "4.13.9"]
    perils: [temperature]
    verdict: excluded
    text: >-
      Порча от жары, холода или сырости воздуха в трюме или на складе не покрыта; кузов мы понимаем
      так же. Отдельно можно застраховать отпотевание, согревание и отказ рефрижератора.
  - clause: "4.13.2"
    see: ["4.1.1", "4.1.4"]
    perils: [temperature, inherent_vice]
    when: {extras: [mould]}
    verdict: adjuster
    overrides: ["4.1.1", "4.1.4"]
    text: >-
      В договор включены отпотевание, согревание и плесень, а прочая порча от воздуха и свойств
      груза исключена. Что было у вас, определит специалист.
  - clause: "4.1.2"
    see: ["4.1.4"]
    perils: [self_ignition]
    verdict: adjuster
    text: >-
      Не покрыто, если загорелось или взорвалось опасное вещество, о погрузке которого знали вы, но
      не страховщик. К самому застрахованному грузу это не относится, но специалист проверит, не в
      его ли свойствах дело.
  - clause: "4.1.3"
    perils: [vermin]
    verdict: excluded
    text: >-
      Ущерб от мышей, крыс, червей и насекомых не покрыт ни в одном варианте.
  - clause: "4.1.4"
    perils: [inherent_vice, wear]
    verdict: excluded
    text: >-
      Потери из-за свойств самого груза не покрыты: например, он сгнил, забродил, усох или
      состарился.
  - clause: "4.1.4"
    see: ["3.2"]
    perils: [leakage, animal_death]
    when: {covers: [all_risks]}
    verdict: adjuster
    text: >-
      Ответ зависит от причины. Потери от аварии, удара или другого внешнего события покрыты, а от
      естественных свойств груза — нет.
  - clause: "4.1.5"
    see: ["4.1.7"]
    perils: [poor_packing]
    verdict: excluded
    text: >-
      Ущерб из-за неподходящей или бракованной упаковки не покрыт.
  - clause: "4.1.6"
    perils: [unfit_vehicle, loading_equipment]
    verdict: adjuster
    text: >-
      Не покрыто, если вы или ваши люди знали либо должны были знать, что транспорт, контейнер, кран
      или склад непригоден. Это выяснит специалист.
  - clause: "4.1.8"
    see: ["1.5.1", "1.5.3", "4.1.11", "9.1.3"]
    perils: [route_deviation]
    verdict: excluded
    text: >-
      После ухода с маршрута без письменного согласия страховщика ущерб не покрыт. Объезд ради
      спасения груза или безопасности допустим, но о нём нужно сразу сообщить.
  - clause: "4.1.8"
    see: ["4.6", "4.13.12"]
    perils: [rules_breach]
    verdict: adjuster
    text: >-
      Не покрыто, если вы без согласия страховщика изменили условия перевозки из договора или
      нарушили правила намеренно. Чьё это нарушение и какое, оценит специалист.
  - clause: "4.1.9"
    see: ["4.13.6"]
    perils: [malfunction]
    verdict: excluded
    text: >-
      Отказ электроники не покрыт, если он не вызван повреждением груза или упаковки в пути.
  # An event outranks an outcome, so the exclusion is repeated on the knocks behind it.
  - clause: "4.1.9"
    see: ["4.13.6"]
    perils: [road_shock, loading_accident, collision, overturn, wreck]
    when:
      covers: [all_risks]
      perils: [malfunction]
      perils_not: &visible_harm [breakage, dents, packaging_damage, damage_intact]
    verdict: adjuster
    overrides: ["3.2"]
    text: >-
      Отказ электроники после удара покрыт, только если он вызван повреждением груза или упаковки в
      пути. Это проверит специалист.
  - clause: "4.1.9"
    see: ["4.13.6"]
    perils: [loading_accident, collision, overturn, wreck]
    when:
      covers: [particular_average, wreck_only]
      perils: [malfunction]
      perils_not: *visible_harm
    verdict: adjuster
    overrides: ["3.3.1", "3.3.1(в)", "3.3.1(ж)", "3.4.1(в)", "3.4.3"]
    text: >-
      Отказ электроники покрыт, только если он вызван повреждением груза или упаковки, а сама
      причина входит в покрытие. Оба условия проверит специалист.
  - clause: "4.1.10"
    see: ["4.1.5", "4.1.7"]
    perils: [defect]
    verdict: excluded
    text: >-
      Не покрыт ущерб из-за заводского брака или оттого, что груз отправили уже повреждённым.
  - clause: "4.2.1"
    perils: [delay, no_truck, late_truck, price_fall]
    verdict: excluded
    text: >-
      Потери из-за опоздания, срыва подачи или падения цен не страхуются ни в одном варианте.
  # The bracket in 4.2.1 may spare lost profit from the exclusion, but no cover grants it.
  - clause: "4.2.1"
    see: ["4.3.2", "12.1.9"]
    perils: [indirect_loss]
    verdict: excluded
    text: >-
      Штрафы и другие косвенные потери не покрыты. Об упущенной прибыли сказано неясно: ни одно
      покрытие её не называет, поэтому проверьте свой договор.
  - clause: "4.2.2"
    perils: [insolvency]
    verdict: excluded
    text: >-
      Убытки из-за долгов или банкротства владельца либо оператора транспорта не покрыты.
  - clause: "4.5"
    perils: [liability]
    verdict: excluded
    text: >-
      Вред людям, чужому имуществу и природе не покрыт: застрахован только сам груз.
  - clause: "4.6"
    see: ["4.8"]
    perils: [intent, staff_dishonesty]
    verdict: excluded
    text: >-
      Умышленный ущерб от страхователя или получателя выплаты не покрыт. Умысел их работников и
      представителей считается их собственным.
  - clause: "4.6"
    see: ["4.13.12"]
    perils: [gross_negligence]
    verdict: adjuster
    text: >-
      Грубая неосторожность прямо исключена только на море. Но поступок вашего работника могут
      счесть умыслом, если он должен был понимать последствия. Это оценит специалист.
  # "Unless agreed otherwise" is a buy-back only where the text names the risk as one to include.
  - clause: "4.10"
    perils: [nuclear]
    verdict: excluded
    text: >-
      Ущерб от радиации и ядерного взрыва не покрыт, если в вашем договоре не сказано другое.
  - clause: "4.11.1"
    perils: [war]
    verdict: excluded
    text: >-
      Ущерб от боевых действий, учений и других военных мероприятий не покрыт, если в вашем договоре
      не сказано другое.
  - clause: "4.11.1"
    see: ["4.13.1(б)", "4.13.1(г)"]
    perils: [chemical_weapons]
    verdict: adjuster
    text: >-
      Такое оружие в правилах не названо. Если его применили на войне или при теракте, ущерб не
      покрыт; остальное оценит специалист.
  - clause: "4.11.2"
    see: ["4.13.1(в)"]
    perils: [civil_war, riots, strikes]
    verdict: excluded
    text: >-
      Ущерб от беспорядков, забастовок и гражданской войны не покрыт, если в вашем договоре не
      сказано другое.
  - clause: "4.12"
    perils: [seizure]
    verdict: excluded
    text: >-
      Если груз арестовали, изъяли или уничтожили по решению властей, это не покрыто. Договор может
      установить другое.
  - clause: "4.12"
    perils: [unlawful_authority]
    verdict: adjuster
    text: >-
      Изъятие и уничтожение груза по решению властей не покрыты. О незаконных действиях властей
      правила молчат, такой случай оценит специалист.
  - clause: "4.13.1(а)"
    see: ["12.13.3"]
    perils: [piracy]
    verdict: needs_extra
    extra: capture
    text: >-
      Захват транспорта, его удержание и даже попытка захвата покрыты, только если это вписано в
      договор.
  # A stolen truck is theft, and a seized one is left out by 4.13.1(а). A robbery may be either.
  - clause: "3.2"
    see: ["4.13.1(а)"]
    perils: [hijacking]
    when: {covers: [all_risks], perils_not: [robbery, seized]}
    verdict: covered
    text: >-
      Кража груза вместе с машиной при «всех рисках» покрыта. Но если транспорт захватили силой или
      удерживают, нужно дополнение.
  - clause: "4.13.1(а)"
    see: ["3.2"]
    perils: [hijacking]
    when: {covers: [all_risks], perils: [robbery]}
    verdict: adjuster
    text: >-
      Кража груза вместе с машиной при «всех рисках» покрыта, а для захвата или удержания транспорта
      нужно дополнение. Что именно произошло, определит специалист.
  - clause: "4.13.1(а)"
    see: ["3.2"]
    perils: [hijacking]
    when: {covers: [all_risks], extras: [capture]}
    verdict: covered
    overrides: ["4.13.1(а)"]
    text: >-
      Покрыто: кража входит во «все риски», а захват транспорта добавлен в договор.
  - clause: "4.13.1(а)"
    see: ["3.8.3"]
    perils: [hijacking]
    when: {covers: [particular_average, wreck_only], extras: [theft, capture]}
    verdict: adjuster
    overrides: ["3.8.3"]
    text: >-
      Кража и захват транспорта страхуются разными дополнениями. Специалист определит, что произошло
      и есть ли нужное в договоре.
  - clause: "4.13.1(б)"
    perils: [derelict_weapons]
    verdict: needs_extra
    extra: derelict_weapons
    text: >-
      Ущерб от брошенных мин, бомб и торпед покрыт, только если это вписано в договор.
  - clause: "4.13.1(г)"
    perils: [terrorism]
    verdict: needs_extra
    extra: terrorism
    text: >-
      Теракты и другие преступления по политическим мотивам покрыты, только если это вписано в
      договор.
  - clause: "4.13.2"
    perils: [mould]
    verdict: needs_extra
    extra: mould
    text: >-
      Плесень и согревание груза покрыты только с дополнением, даже при «всех рисках».
  - clause: "4.13.2"
    see: ["3.2"]
    perils: [rain, sea_water]
    when: {covers: [all_risks], perils: [mould], perils_not: [rust, dents]}
    verdict: adjuster
    overrides: ["3.2"]
    text: >-
      Подмочка покрыта, а для плесени нужно дополнение. Какая часть ущерба от чего, определит
      специалист.
  - clause: "4.13.2"
    see: ["3.3.1(д)"]
    perils: [sea_water]
    when: {covers: [particular_average], perils: [mould], perils_not: [rust, dents]}
    verdict: adjuster
    overrides: ["3.3.1(д)"]
    text: Забортная вода покрыта, а для плесени нужно дополнение. Ущерб разделит специалист.
  - clause: "4.13.2"
    see: ["3.8.1"]
    perils: [rain]
    when:
      covers: [particular_average, wreck_only]
      extras: [rain]
      perils: [mould]
      perils_not: [rust, dents]
    verdict: adjuster
    overrides: ["3.8.1"]
    text: Осадки в договор включены, а для плесени нужно своё дополнение. Ущерб разделит специалист.
  - clause: "4.13.2"
    see: ["4.1.1"]
    perils: [condensation]
    when: {covers: [all_risks]}
    verdict: needs_extra
    extra: mould
    text: >-
      Если груз боится сырости, отпотевание покрыто только с дополнением, даже при «всех рисках».
  - clause: "4.13.3"
    perils: [fraud]
    verdict: needs_extra
    extra: fraud
    text: >-
      Мошенничество покрыто только с дополнением, даже при «всех рисках». Речь о хищении от имени
      получателя, его агента или таможни либо по поддельным документам на груз. О другом обмане этот
      пункт молчит, поэтому заявите об убытке в любом случае.
  # Whether the cargo was packed is not known. Metal and vehicles are taken as unpacked.
  - clause: "4.13.4"
    see: ["4.1.4"]
    perils: [rust]
    when: {cargo_not: [steel_pipes]}
    verdict: needs_extra
    extra: metal_damage
    text: >-
      Ржавчина и окисление металла, машин и техники без защитной упаковки покрыты только с
      дополнением.
  - clause: "4.13.4"
    see: ["3.2"]
    perils: [dents]
    when: {covers: [all_risks], cargo_not: [ferrous_metal, nonferrous_metal, vehicles, steel_pipes]}
    verdict: adjuster
    text: >-
      Вмятины, сколы и царапины при «всех рисках» обычно покрыты. Но для металла, машин и техники
      без защитной упаковки нужно дополнение, поэтому ответ зависит от груза.
  - clause: "3.2"
    see: ["4.1.5", "4.13.6"]
    perils: [dents]
    when:
      covers: [all_risks]
      cargo: [brick_ceramics, glassware, sheet_glass, timber]
      cargo_not: [ferrous_metal, nonferrous_metal, vehicles, steel_pipes, equipment]
    verdict: covered
    overrides: ["4.13.4"]
    text: >-
      При «всех рисках» сколы и царапины на таком грузе покрыты. Исключения — плохая упаковка и
      повреждение внутри целой упаковки.
  - clause: "4.13.4"
    perils: [dents]
    when: {cargo: [ferrous_metal, nonferrous_metal, vehicles]}
    verdict: needs_extra
    extra: metal_damage
    overrides: ["3.3", "3.4"]
    text: >-
      Вмятины, сколы и царапины на металле и машинах без защитной упаковки покрыты только с
      дополнением.
  # The ordinary knocks and wettings of a journey do not lift 4.13.4 and 4.13.5; a crash or fire
  # does.
  - clause: "4.13.4"
    perils: [rain, sea_water]
    when: {covers: [all_risks], perils: [rust], cargo_not: [steel_pipes]}
    verdict: needs_extra
    extra: metal_damage
    overrides: ["3.2"]
    text: >-
      Подмочка покрыта, но для ржавчины на металле и технике без защитной упаковки нужно дополнение.
  - clause: "4.13.4"
    perils: [road_shock, loading_accident]
    when: {covers: [all_risks], perils: [dents], cargo: [ferrous_metal, nonferrous_metal, vehicles]}
    verdict: needs_extra
    extra: metal_damage
    overrides: ["3.2"]
    text: >-
      Если металл или машину без защитной упаковки помяли или поцарапали в пути либо на погрузке,
      нужно дополнение.
  - clause: "4.13.4"
    perils: [loading_accident]
    when:
      covers: [particular_average]
      perils: [dents]
      cargo: [ferrous_metal, nonferrous_metal, vehicles]
      perils_not: [leakage, animal_death]
    verdict: needs_extra
    extra: metal_damage
    overrides: ["3.3.1(ж)"]
    text: >-
      Погрузка покрыта, но для вмятин и царапин на металле и машинах без защитной упаковки нужно
      дополнение.
  # 4.13 holds under every category, so neither a listed cause nor another extra lifts it.
  - clause: "4.13.4"
    perils: [loading_accident]
    when:
      covers: [wreck_only]
      extras: [loading]
      perils: [dents]
      cargo: [ferrous_metal, nonferrous_metal, vehicles]
      perils_not: [leakage, animal_death]
    verdict: needs_extra
    extra: metal_damage
    overrides: ["3.4.3"]
    text: >-
      Погрузка в договор включена, но для вмятин и царапин на металле и машинах без защитной
      упаковки нужно своё дополнение.
  - clause: "4.13.4"
    perils: [sea_water]
    when: {covers: [particular_average], perils: [rust], cargo_not: [steel_pipes]}
    verdict: needs_extra
    extra: metal_damage
    overrides: ["3.3.1(д)"]
    text: >-
      Забортная вода покрыта, но для ржавчины на металле и технике без защитной упаковки нужно
      дополнение.
  - clause: "4.13.4"
    perils: [rain, condensation]
    when:
      covers: [particular_average, wreck_only]
      extras: [rain]
      perils: [rust]
      cargo_not: [steel_pipes]
    verdict: needs_extra
    extra: metal_damage
    overrides: ["3.8.1"]
    text: >-
      Осадки в договор включены, но для ржавчины на металле и технике без защитной упаковки нужно
      своё дополнение.
  - clause: "4.13.5"
    see: ["4.13.5.1", "4.13.5.2"]
    perils: [rust, dents]
    when: {cargo: [steel_pipes]}
    verdict: needs_extra
    extra: pipe_damage
    overrides: ["3.3", "3.4"]
    text: >-
      Ржавчина, вмятины, изгибы и повреждённые концы стальных труб покрыты только с дополнением.
  - clause: "4.13.5"
    perils: [rain, condensation]
    when:
      covers: [particular_average, wreck_only]
      extras: [rain]
      perils: [rust]
      cargo: [steel_pipes]
    verdict: needs_extra
    extra: pipe_damage
    overrides: ["3.8.1"]
    text: Осадки в договор включены, но для ржавчины на трубах нужно своё дополнение.
  - clause: "4.13.5"
    perils: [loading_accident]
    when:
      covers: [wreck_only]
      extras: [loading]
      perils: [rust, dents]
      cargo: [steel_pipes]
      perils_not: [leakage, animal_death]
    verdict: needs_extra
    extra: pipe_damage
    overrides: ["3.4.3"]
    text: Погрузка в договор включена, но для помятых на ней труб нужно своё дополнение.
  - clause: "4.13.5"
    see: ["4.13.5.1", "4.13.5.2"]
    perils: [rain, sea_water, road_shock, loading_accident]
    when: {covers: [all_risks], perils: [rust, dents], cargo: [steel_pipes]}
    verdict: needs_extra
    extra: pipe_damage
    overrides: ["3.2"]
    text: >-
      Если трубы заржавели или помялись в пути либо на погрузке, нужно дополнение.
  - clause: "4.13.5"
    see: ["4.13.5.1", "4.13.5.2"]
    perils: [sea_water, loading_accident]
    when:
      covers: [particular_average]
      perils: [rust, dents]
      cargo: [steel_pipes]
      perils_not: [leakage, animal_death]
    verdict: needs_extra
    extra: pipe_damage
    overrides: ["3.3.1(д)", "3.3.1(ж)"]
    text: >-
      Если трубы заржавели или помялись в пути либо на погрузке, нужно дополнение.
  - clause: "4.13.6"
    perils: [shortage_intact, damage_intact]
    verdict: needs_extra
    extra: intact_packing
    text: >-
      Если наружная упаковка цела, повреждение и недостача покрыты только с дополнением. Контейнер
      упаковкой не считается.
  # 4.13.6 holds whatever the cause, so a covered event does not lift it.
  - clause: "4.13.6"
    perils:
      [collision, overturn, wreck, stranding, bridge_collapse, road_shock, loading_accident,
       third_party_negligence, breakage, fire, explosion, rescue_measures, ice, sea_water, rain,
       lightning, storm, flood, earthquake, natural_disaster, malicious_damage, vandalism]
    when: {covers: [all_risks], perils: [damage_intact]}
    verdict: needs_extra
    extra: intact_packing
    overrides: ["3.2"]
    text: >-
      Даже после удара, аварии или стихии для повреждения внутри целой наружной упаковки нужно
      дополнение.
  - clause: "4.13.6"
    perils:
      [collision, overturn, wreck, stranding, bridge_collapse, loading_accident, fire, explosion,
       rescue_measures, ice, lightning, storm, flood, earthquake, natural_disaster]
    when:
      covers: [particular_average, wreck_only]
      perils: [damage_intact]
      perils_not: [leakage, animal_death]
    verdict: adjuster
    overrides:
      ["3.3.1", "3.3.1(а)", "3.3.1(б)", "3.3.1(в)", "3.3.1(ж)", "3.4.1(а)", "3.4.1(б)", "3.4.1(в)",
       "3.4.3"]
    text: >-
      Для повреждения внутри целой упаковки нужно дополнение, и сама причина тоже должна входить в
      покрытие. Оба условия проверит специалист.
  # These two extras lift an exclusion. They add no cause to the lists of B and C.
  - clause: "4.13.6"
    see: ["3.8.3"]
    perils: [shortage_intact, damage_intact]
    when: {covers: [particular_average, wreck_only], extras: [intact_packing]}
    verdict: adjuster
    overrides: ["4.13.6"]
    text: >-
      Ущерб при целой упаковке в договор включён, но сама причина тоже должна входить в покрытие:
      для кражи нужно своё дополнение. Это проверит специалист.
  - clause: "4.13.7"
    perils: [shortage_sealed]
    verdict: needs_extra
    extra: intact_seals
    text: >-
      Если груз пришёл за исправными пломбами, недостача покрыта только с дополнением.
  - clause: "4.13.7"
    see: ["3.8.3"]
    perils: [shortage_sealed]
    when: {covers: [particular_average, wreck_only], extras: [intact_seals]}
    verdict: adjuster
    overrides: ["4.13.7"]
    text: >-
      Недостача при целых пломбах в договор включена, но сама причина тоже должна входить в
      покрытие: для кражи нужно своё дополнение. Это проверит специалист.
  # 4.13.6 and 4.13.7 leave a shortage of weight to this clause.
  - clause: "4.13.8"
    see: ["4.1.4"]
    perils: [weight_loss, shortage_intact, shortage_sealed]
    when: {perils: [weight_loss]}
    verdict: needs_extra
    extra: weight_loss
    overrides: ["4.13.6", "4.13.7"]
    text: >-
      Недовес и расхождение в объёме у насыпного, навалочного и наливного груза покрыты только с
      дополнением.
  - clause: "4.13.8"
    perils: [shortage]
    when: {cargo: [bulk]}
    verdict: needs_extra
    extra: weight_loss
    overrides: ["3.2", "3.3", "3.4"]
    text: >-
      Недостача насыпного, навалочного и наливного груза покрыта только с дополнением.
  - clause: "4.13.9"
    see: ["4.13.10", "4.1.1", "4.1.4"]
    perils: [refrigeration]
    verdict: needs_extra
    extra: refrigeration
    text: >-
      Порча из-за отказа холодильной установки покрыта только с дополнением, даже при «всех рисках».
      Установка и датчик температуры должны быть исправны при выезде.
  - clause: "4.13.9"
    perils: [refrigeration]
    when:
      covers: [particular_average, wreck_only]
      extras: [refrigeration]
      perils_not:
        [fire, explosion, lightning, collision, overturn, wreck, stranding, bridge_collapse, ice,
         storm, flood, earthquake, natural_disaster]
    verdict: adjuster
    overrides: ["4.13.9"]
    text: >-
      При этом покрытии дополнение работает, только если установка отказала из-за пожара, стихии или
      аварии. Обычная поломка не покрыта; причину установит специалист.
  - clause: "4.13.11"
    see: ["4.1.5"]
    perils: [poor_securing]
    verdict: adjuster
    text: >-
      Не покрыто, если грузили и крепили вы или ваш представитель либо это сделали до начала
      страховки. Кто и когда крепил груз, выяснит специалист.
  # The modes do not tell sea from river, so the text does.
  - clause: "4.13.12"
    perils: [gross_negligence]
    when: {modes: [water_hold, water_deck]}
    verdict: excluded
    overrides: ["4.6"]
    text: >-
      На море не покрыт ущерб из-за того, что ваши работники нарушили правила, которые обязаны
      знать. К речным перевозкам это исключение не относится.
  - clause: "8.3"
    see: ["Прил.1 4.1.2"]
    perils: [on_foot]
    when: {cargo_not: [cash, securities, precious_metals, gems, jewellery]}
    verdict: adjuster
    text: >-
      Ответ зависит от того, с какого и до какого момента действует ваш договор. Для денег и
      ценностей переноска вне транспорта покрыта только с дополнением.

  # The annex on valuables.
  - clause: "Прил.1 3.3"
    perils: [loading_accident]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    verdict: needs_extra
    extra: on_foot
    overrides: ["3.2", "3.3.1(ж)", "3.4.3", "3.7.1", "4.1.9", "4.13.6"]
    text: >-
      Ценности застрахованы от начала движения до остановки. Для погрузки и выгрузки нужно
      дополнение «тротуарные риски».
  - clause: "Прил.1 3.5"
    perils: [theft, burglary, simple_theft, robbery]
    when: {covers: [all_risks], cargo: [cash, securities, precious_metals, gems, jewellery]}
    verdict: covered
    text: >-
      Хищение денег и ценностей покрыто, только если их везли по правилам: на положенном транспорте,
      под постоянным присмотром и с вооружённой охраной.
  - clause: "Прил.1 3.5"
    perils: [fire, explosion, collision, wreck]
    when:
      cargo: [cash, securities, precious_metals, gems, jewellery]
      perils_not: [damage_intact, malfunction, breakage, leakage, animal_death]
    verdict: covered
    text: >-
      Для денег и ценностей есть условие: их везли на положенном транспорте, под постоянным
      присмотром и с вооружённой охраной.
  - clause: "Прил.1 4.1.2"
    see: ["Прил.1 3.3"]
    perils: [on_foot]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    verdict: needs_extra
    extra: on_foot
    text: >-
      Пока ценности несут к транспорту или от него, они застрахованы только с дополнением
      «тротуарные риски».
  - clause: "Прил.1 3.3"
    see: ["3.8.3"]
    perils: [on_foot]
    when:
      covers: [particular_average, wreck_only]
      cargo: [cash, securities, precious_metals, gems, jewellery]
      extras: [on_foot]
    verdict: adjuster
    overrides: ["Прил.1 4.1.2"]
    text: >-
      Переноска включена в договор, но сама причина тоже должна входить в покрытие: например, для
      грабежа нужно своё дополнение. Это проверит специалист.
  - clause: "Прил.1 4.1.3"
    perils: [staff_dishonesty]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    verdict: excluded
    overrides: ["4.6"]
    text: >-
      Растрата и мошенничество ваших сотрудников при перевозке ценностей не покрыты.
  - clause: "Прил.1 4.1.4"
    perils: [shortage_intact, shortage_sealed]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    verdict: excluded
    overrides: ["4.13.6", "4.13.7", "4.13.8"]
    text: >-
      Недостача ценностей не покрыта, если пломбы или инкассаторская сумка целы.
  - clause: "Прил.1 4.1.6"
    see: ["Прил.1 3.5"]
    perils: [rules_breach]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    verdict: excluded
    overrides: ["4.1.8"]
    text: >-
      Если ценности везли не по правилам, без нужной охраны или не на спецтранспорте, ущерб не
      покрыт.
  - clause: "Прил.1 4.1.7"
    perils: [poor_packing]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    verdict: excluded
    overrides: ["4.1.5"]
    text: >-
      Не покрыто, если ценности упакованы не по нормам. Рубли пакуют по правилам Банка России,
      валюту — как принято в стране, которая её продаёт.

  # Circumstances that settle a case.
  - clause: "4.1.5"
    see: ["4.13.11"]
    perils: [own_loading]
    when:
      perils: [poor_securing]
    verdict: excluded
    text: >-
      Если груз плохо уложили или закрепили вы или ваши люди, ущерб не покрыт: это считается плохой
      упаковкой.
  - clause: "3.2"
    see: ["4.1.5", "4.13.11"]
    perils: [poor_securing]
    when:
      covers: [all_risks]
      perils: [carrier_loading]
      perils_not: [own_loading]
    verdict: covered
    overrides: ["4.13.11"]
    text: >-
      Если груз плохо закрепил перевозчик, при «всех рисках» это покрыто. Условие — страховка тогда
      уже действовала и он не был вашим представителем.
  - clause: "4.1.6"
    perils: [known_fault]
    when:
      perils: [unfit_vehicle, loading_equipment]
    verdict: excluded
    text: >-
      Если вы или ваши люди знали, что транспорт, контейнер или кран непригоден, ущерб из-за этого
      не покрыт.
  - clause: "4.1.2"
    perils: [undeclared_danger]
    when:
      perils: [self_ignition]
    verdict: excluded
    text: >-
      Не покрыто, если загорелось или взорвалось опасное вещество, о погрузке которого знали вы, но
      не страховщик. К самому застрахованному грузу это исключение не относится.
  - clause: "4.13.4"
    perils: [unpacked]
    when:
      covers: [all_risks]
      cargo: [equipment]
      perils: [dents]
      perils_not: [poor_packing]
    verdict: needs_extra
    extra: metal_damage
    text: >-
      Вмятины, сколы и царапины на технике без защитной упаковки покрыты только с дополнением.
  - clause: "4.13.2"
    see: ["4.1.1", "4.1.4"]
    perils: [temperature, inherent_vice]
    when:
      perils: [mould]
    verdict: needs_extra
    extra: mould
    overrides: ["4.1.1", "4.1.4", "4.13.2"]
    text: >-
      Плесень и согревание покрыты только с дополнением, даже если дело в сырости или свойствах
      груза.
  - clause: "3.3"
    see: ["3.4"]
    perils: [falling_object, falling_aircraft]
    when:
      covers: [particular_average, wreck_only]
    verdict: adjuster
    text: >-
      Падения предметов нет в списке причин. Считать ли его ударом транспорта о предмет или
      следствием стихии, решит специалист.
  - clause: "4.13.1(а)"
    see: ["12.13.3"]
    perils: [seized]
    when:
      perils: [hijacking]
      perils_not: [staff_dishonesty, intent, war, route_deviation]
    verdict: needs_extra
    extra: capture
    text: >-
      Если транспорт захватили или незаконно удерживают, ущерб грузу покрыт только с дополнением.
  - clause: "4.3.1"
    perils: [court_costs]
    verdict: excluded
    text: >-
      Расходы на суд не страхуются и не возмещаются.
  - clause: "3.6.2"
    perils: [expert_costs]
    verdict: covered
    text: >-
      Нужные и разумные траты на оценку размера убытка возмещают, если покрыт сам убыток.
  - clause: "4.7"
    perils: [waived_recourse]
    verdict: excluded
    text: >-
      Если вы отказались от требований к виновнику, страховщик не платит: совсем или в той части,
      которую из-за этого нельзя взыскать.
  - clause: "3.3"
    perils: [no_accident]
    verdict: excluded
    when:
      covers: [particular_average]
      perils_not: [loading_accident, sea_water, rain, condensation, torn_bags, rust, mould]
    text: Это покрытие защищает только от событий из своего списка, а груз пострадал без них.
  - clause: "3.4"
    perils: [no_accident]
    verdict: excluded
    when:
      covers: [wreck_only]
      perils_not: [loading_accident, sea_water, rain, condensation, torn_bags, rust, mould]
    text: Это покрытие защищает только от событий из своего списка, а груз пострадал без них.
  - clause: "8.2"
    perils: [outside_carriage]
    verdict: excluded
    see: ["3.9"]
    text: >-
      Склад отправителя или получателя застрахован, только если это прямо записано в договоре.
      Без такой записи то, что случилось до перевозки или после неё, не покрыто.
  - clause: "8.3"
    perils: [outside_term]
    verdict: excluded
    text: >-
      Событие произошло, когда договор ещё не начал действовать или уже закончился. Оно не покрыто.
  - clause: "12.7"
    perils: [compensated]
    verdict: excluded
    text: >-
      Если виновник возместил весь убыток, выплаты не будет. Если часть, её вычтут из выплаты.
