covers:
  all_risks:
    title: Все риски
    clause: "4.3.1"
    see: ["3.4.2"]
    text: >-
      Гибель, утрата или повреждение по любой причине, кроме исключённых. Действует «от гвоздя до
      гвоздя»: при демонтаже, упаковке, в пути, на складе и на выставке.
    otherwise:
      verdict: covered
      clause: "4.3.1"
      see: ["5.6"]
      text: >-
        Такой причины нет среди исключений, поэтому она входит в покрытие. Её нужно подтвердить
        документом полиции, МЧС или другой службы.

  # Sold for premises only (3.4.1): acceptance.yaml declines it for a shipment.
  named_perils:
    title: Поименованные риски
    clause: "4.3.2"
    see: ["3.4.1"]
    text: >-
      Только для вещей в помещении или хранилище, без перевозки. Покрыты огонь, вода, стихия и
      преступления посторонних — те из этих групп, что записаны в договоре.
    otherwise:
      verdict: excluded
      clause: "4.3.2"
      text: >-
        Этой причины нет в перечне. В него входят лишь огонь, вода, стихия и преступления
        посторонних.

extras:
  expert_costs:
    title: расходы на экспертизу
    clause: "4.5"
    see: ["13.7.4"]
    text: Оплата экспертизы причин и размера убытка, если вы заранее согласовали её со страховщиком.
  vermin:
    title: насекомые, грызуны и плесень
    clause: "5.1.1(б)"
    see: ["4.3.1.1"]
    covers: [all_risks]
    text: Вред от моли и прочих насекомых, червей, грызунов, плесени и грибка.
  restoration:
    title: вред при реставрации
    clause: "5.1.1(в)"
    see: ["4.3.1.1"]
    covers: [all_risks]
    text: Вред от ремонта, реставрации или ретуши, которые страховщик одобрил письменно.
  photo_mounting:
    title: вред фотографиям от клея и креплений
    clause: "5.1.1(е)"
    see: ["4.3.1.1"]
    covers: [all_risks]
    text: Разрывы, заломы и порча поверхности фотографий из-за клея, скотча и креплений на выставке.
  simple_theft:
    title: кража без взлома
    clause: "5.1.3"
    see: ["4.3.1.1", "4.3.2.5"]
    text: Кража, для которой вору не пришлось незаконно проникать туда, где находилась вещь.
  terrorism:
    title: теракт
    clause: "5.2.1"
    text: Вред от теракта, если так событие квалифицировали органы внутренних дел.
  war:
    title: военные действия
    clause: "5.2.2"
    text: Вред от боевых действий, учений, мин, бомб и снарядов.
  riots:
    title: массовые беспорядки
    clause: "5.2.3"
    text: Вред от погромов и других массовых беспорядков, если так их квалифицировала полиция.
  strikes:
    title: забастовки, волнения и гражданская война
    clause: "5.2.4"
    text: Вред вещам от забастовок, народных волнений и гражданской войны.
  vandalism:
    title: вандализм
    clause: "5.2.5"
    text: Порча, которую полиция квалифицировала как вандализм.
  third_party_negligence:
    title: неосторожность посторонних
    clause: "5.2.6"
    text: Вред, который другие люди причинили нечаянно, например посетитель выставки.
  staff_dishonesty:
    title: умышленные действия сотрудников
    clause: "5.4.1"
    covers: [all_risks]
    text: Хищение или намеренная порча вашим сотрудником, одним или с сообщниками.
  mysterious_disappearance:
    title: таинственное исчезновение
    clause: "5.6.1"
    covers: [all_risks]
    text: >-
      Пропажа или порча, причину которой не подтвердила ни одна служба. Условие — вы соблюдали меры
      безопасности из договора.
  depreciation:
    title: потеря стоимости после повреждения
    clause: "13.7.1(в)"
    text: >-
      Кроме реставрации возмещают и то, насколько вещь подешевела. Сумму подтверждает эксперт,
      согласованный со страховщиком.

rules:
  # Section 3: what is insured, and on what condition.
  - clause: "3.1"
    see: ["5.5.1"]
    perils: [liability]
    verdict: excluded
    text: Застрахованы только сами предметы. Вред людям и чужому имуществу не возмещается.

  - clause: "3.3"
    perils: [animal_death]
    verdict: excluded
    text: >-
      Животные сюда не относятся: страхуются искусство, антиквариат и коллекции.

  # Packing and vehicles are excluded only by the optional clauses of annex 1. The main text
  # makes the agreed safety measures a condition of transit cover, which needs judgement.
  - clause: "3.4.2"
    see: ["13.5.10", "12.2.3(д)"]
    perils: [poor_packing, poor_securing, unfit_vehicle, rules_breach]
    when:
      covers: [all_risks]
    verdict: adjuster
    text: >-
      Прямого исключения нет, но перевозка застрахована, пока соблюдаются согласованные меры
      безопасности и сохранности. Специалист сверит упаковку, крепление, транспорт и охрану с
      договором.

  - clause: "3.4.2"
    see: ["3.4.1", "4.3.2"]
    perils:
      - collision
      - overturn
      - wreck
      - stranding
      - bridge_collapse
      - ice
      - sea_water
      - general_average
      - jettison
      - washed_overboard
      - vehicle_missing
      - hijacking
      - piracy
      - loading_accident
      - road_shock
      - route_deviation
    when:
      covers: [named_perils]
    verdict: excluded
    text: >-
      Это покрытие действует только в помещении. Происшествия в пути и при погрузке страхуются лишь
      с покрытием «Все риски».

  # 4.3.1: all risks.
  - clause: "4.3.1"
    see: ["3.4.2", "5.6", "5.2.6"]
    perils:
      - collision
      - overturn
      - wreck
      - stranding
      - bridge_collapse
      - ice
      - sea_water
      - jettison
      - washed_overboard
    when:
      covers: [all_risks]
    verdict: covered
    text: >-
      Аварии в пути входят в покрытие, если соблюдались меры безопасности из договора, а причину
      подтвердила полиция или другая служба. Если по неосторожности виноват посторонний, например
      другой водитель, может понадобиться отдельное дополнение.

  - clause: "4.3.1"
    see: ["5.6", "5.2.6"]
    perils: [fire, explosion, rescue_measures, plumbing_leak]
    when:
      covers: [all_risks]
    verdict: covered
    text: >-
      Пожар, взрыв, тушение и залив входят в покрытие. Нужен документ пожарных или аварийной службы
      о причине. Если она в неосторожности посторонних, понадобится отдельное дополнение.

  - clause: "4.3.1"
    see: ["5.6"]
    perils: [lightning, storm, flood, earthquake, natural_disaster, rain]
    when:
      covers: [all_risks]
    verdict: covered
    text: Стихия и непогода входят в покрытие. Нужна справка метеослужбы или МЧС.

  # Nothing says whether a hired carrier or handler is a "third party" of 5.2.6. Handling is
  # named in 3.4.2, so it is covered unless somebody's carelessness is the stated cause. Carrying on
  # foot has no rule: it is a stage of the journey, and the cause named beside it decides.
  - clause: "4.3.1"
    see: ["3.4.2", "5.2.6", "5.6"]
    perils: [loading_accident, loading_equipment, road_shock]
    when:
      covers: [all_risks]
    verdict: covered
    text: >-
      Случайные повреждения при упаковке, переноске, погрузке и в пути входят в покрытие, если
      причину подтвердит полиция или другая служба: своего акта мало. Без такого документа, как и
      при неосторожности посторонних, нужно отдельное дополнение.

  - clause: "4.3.1"
    see: ["5.1.3", "13.5.9(в)", "13.5.10"]
    perils: [burglary, robbery, hijacking, piracy]
    when:
      covers: [all_risks]
    verdict: covered
    text: >-
      Кража со взломом, грабёж, разбой и захват транспорта входят в покрытие. Нужны документы из
      полиции и подтверждение, что меры безопасности из договора соблюдались.

  - clause: "4.3.1"
    see: ["5.5.2", "13.5.9(в)"]
    perils: [fraud]
    when:
      covers: [all_risks]
    verdict: covered
    text: >-
      Хищения обманом нет среди исключений, если его подтвердит полиция. Но потеря права
      собственности и споры о нём не покрываются.

  - clause: "4.3.1"
    see: ["5.2.5"]
    perils: [malicious_damage]
    when:
      covers: [all_risks]
    verdict: covered
    text: >-
      Поджог и намеренная порча посторонними входят в покрытие. Если полиция сочтёт это вандализмом,
      понадобится отдельное дополнение.

  # One's own carelessness does not bring in what section 5 leaves out.
  - clause: "4.3.1"
    see: ["5.4", "3.4.2"]
    perils: [gross_negligence]
    when:
      covers: [all_risks]
      perils_not:
        - theft
        - simple_theft
        - vandalism
        - mysterious_disappearance
        - inventory_shortage
        - shortage
        - vermin
        - mould
        - wear
        - inherent_vice
        - delay
    verdict: covered
    text: >-
      Исключён ваш умысел, а не ваша неосторожность. При этом меры безопасности из договора должны
      быть соблюдены.

  - clause: "4.3.1"
    see: ["5.5.1"]
    perils: [insolvency]
    when:
      covers: [all_risks]
    verdict: adjuster
    text: >-
      Денежные потери от банкротства перевозчика не возмещаются. Если из-за него пропала или
      пострадала сама вещь, случай оценит специалист.

  - clause: "4.3.1.1"
    see: ["5.1.3", "4.3.2.5"]
    perils: [theft]
    when:
      extras: [simple_theft]
      perils_not: [fraud]
    verdict: covered
    overrides: ["5.1.3"]
    text: >-
      В договор включена кража без взлома, поэтому покрыта кража и с проникновением, и без него.
      Нужны документы из полиции.

  # 4.3.2: named perils. All four groups are taken as bought.
  - clause: "4.3.2"
    see: ["5.1.2"]
    perils:
      - damage
      - wetting
      - breakage
      - dents
      - damage_intact
      - shortage
      - leakage
      - contamination
      - torn_bags
    when:
      covers: [named_perils]
    verdict: adjuster
    text: >-
      Всё зависит от причины. Убыток покрыт, только если его вызвали огонь, авария труб, стихия или
      преступление из перечня.

  - clause: "4.3.2.1(а)"
    perils: [fire]
    when:
      covers: [named_perils]
    verdict: covered
    text: >-
      Пожар покрыт, включая дым и жар, даже если горело по соседству. Подпалины без пожара и
      намеренный нагрев не покрыты.

  - clause: "4.3.2.1(б)"
    see: ["4.3.2.4(б)"]
    perils: [explosion]
    when:
      covers: [named_perils]
    verdict: covered
    text: >-
      Взрыв покрыт. Если его устроили злоумышленники, в договоре должен быть ещё и риск таких
      действий.

  - clause: "4.3.2.1(в)"
    perils: [lightning]
    when:
      covers: [named_perils]
    verdict: covered
    text: Удар молнии покрыт, в том числе вызванный им скачок напряжения.

  - clause: "4.3.2.1(д)"
    perils: [rescue_measures]
    when:
      covers: [named_perils]
    verdict: covered
    text: Вред от тушения покрыт, если огонь угрожал застрахованным вещам.

  - clause: "4.3.2.2"
    perils: [plumbing_leak]
    when:
      covers: [named_perils]
    verdict: covered
    text: >-
      Покрыты внезапная авария и замерзание труб, протечка кондиционера и залив от соседей. Течь из
      изношенных или проржавевших труб не покрыта.

  - clause: "4.3.2.2"
    perils: [condensation]
    when:
      covers: [named_perils]
    verdict: excluded
    text: Вред от сырости в помещении не покрывается.

  - clause: "4.3.2.3(а)"
    perils: [storm]
    when:
      covers: [named_perils]
    verdict: covered
    text: >-
      Буря, ураган и смерч покрыты, как правило при ветре от 20 м/с. Исключение — вред из-за
      ветхости здания.

  - clause: "4.3.2.3(б)"
    perils: [flood]
    when:
      covers: [named_perils]
    verdict: covered
    text: >-
      Наводнение, паводок и грунтовые воды покрыты. В подвале вещи должны лежать не ниже 20 см от
      пола.

  - clause: "4.3.2.3(б)"
    see: ["4.3.2.3"]
    perils: [rain]
    when:
      covers: [named_perils]
    verdict: adjuster
    text: >-
      Покрыт ливень сильнее обычного для этих мест. Дождь и снег, попавшие через открытое окно или
      худую крышу, не покрыты, если её повредила не сама стихия.

  - clause: "4.3.2.3(в)"
    perils: [earthquake]
    when:
      covers: [named_perils]
    verdict: covered
    text: Землетрясение покрыто, если вред вызван не ветхостью здания.

  - clause: "4.3.2.3"
    perils: [natural_disaster]
    when:
      covers: [named_perils]
    verdict: covered
    text: >-
      Покрыты оползни, обвалы, лавины, сели, извержения, необычно сильный град, гололёд и снегопад.
      Исключения — ветхое здание и ваши земляные работы рядом.

  - clause: "4.3.2.3(и)"
    see: ["4.3.2.2"]
    perils: [temperature]
    when:
      covers: [named_perils]
    verdict: adjuster
    text: >-
      Покрыто только разрушение от мороза, необычного для этих мест и недопустимого для вещи. Жара и
      влажность не покрыты.

  - clause: "4.3.2.4(а)"
    perils: [burglary, robbery]
    when:
      covers: [named_perils]
    verdict: covered
    text: >-
      Кража с проникновением, грабёж и разбой покрыты, как и порча при попытке похитить вещь. Так их
      должна квалифицировать полиция.

  - clause: "4.3.2.4(а)"
    perils: [theft]
    when:
      covers: [named_perils]
      perils: [burglary, robbery]
    verdict: covered
    text: Раз вор проник незаконно или действовал открыто, хищение покрыто.

  - clause: "4.3.2.4(а)"
    perils: [fraud]
    when:
      covers: [named_perils]
    verdict: excluded
    text: >-
      Мошенничество не покрыто. Из хищений в перечень входят кража с проникновением, грабёж и
      разбой.

  - clause: "4.3.2.4(б)"
    see: ["4.3.2.4(в)", "5.2.5"]
    perils: [malicious_damage]
    when:
      covers: [named_perils]
    verdict: covered
    text: >-
      Намеренная порча и хулиганство покрыты, если так их квалифицировала полиция. Вандализм
      страхуется отдельно.

  # 5.5.1 can be read as making general average optional; 4.6 and 13.7.6 grant it outright and
  # the tariff has no price for it, so it is taken as included.
  - clause: "4.6"
    see: ["13.7.6", "5.5.1"]
    perils: [general_average]
    when:
      covers: [all_risks]
    verdict: covered
    text: >-
      При перевозке по воде вашу долю в общей аварии возмещают. Надёжнее, чтобы это было записано и
      в договоре.

  # Section 5: exclusions.
  - clause: "5.1.1(а)"
    see: ["5.1.1(ж)"]
    perils: [defect]
    verdict: excluded
    text: >-
      Не покрыт вред от дефектов, о которых вы знали и не сказали страховщику. Внутренние изъяны и
      развитие старых повреждений тоже исключены.

  - clause: "5.1.1(б)"
    see: ["4.3.1.1"]
    perils: [vermin, mould]
    when:
      covers: [all_risks]
    verdict: needs_extra
    extra: vermin
    text: >-
      Вред от насекомых, грызунов, плесени и грибка покрыт, только если это отдельно записано в
      договоре.

  # Mould is excluded whatever let the damp in.
  - clause: "5.1.1(б)"
    perils: [wetting, rain, condensation, temperature, sea_water, plumbing_leak, flood]
    when:
      covers: [all_risks]
      perils: [mould]
    verdict: needs_extra
    extra: vermin
    overrides: ["4.3.1", "5.1.1(ж)", "5.6"]
    text: >-
      Для плесени нужно отдельное дополнение, даже если она пошла после намокания. Вред от самой
      воды специалист оценит отдельно.

  - clause: "5.1.1(б)"
    see: ["4.3.2.2"]
    perils: [vermin, mould]
    when:
      covers: [named_perils]
    verdict: excluded
    text: >-
      Насекомые, грызуны, плесень и грибок исключены. Добавить их можно только к покрытию «Все
      риски».

  - clause: "5.1.1(в)"
    see: ["4.3.1.1"]
    perils: [restoration]
    when:
      covers: [all_risks]
    verdict: needs_extra
    extra: restoration
    text: >-
      Вред при ремонте, реставрации или ретуши покрыт, только если этот риск есть в договоре, а
      работы страховщик одобрил письменно.

  - clause: "5.1.1(в)"
    perils: [restoration]
    when:
      covers: [named_perils]
    verdict: excluded
    text: Вред при ремонте и реставрации исключён. Добавить его можно только к покрытию «Все риски».

  - clause: "5.1.1(г)"
    perils: [cyber]
    verdict: excluded
    text: >-
      Вред от кибератаки или компьютерного вируса не покрывается, даже если они повлияли лишь
      косвенно.

  - clause: "5.1.1(д)"
    perils: [chemical_weapons]
    verdict: excluded
    text: Не покрывается вред от оружия с химическим, биологическим или электромагнитным действием.

  - clause: "5.1.1(ж)"
    perils: [wear, inherent_vice, malfunction]
    verdict: excluded
    text: Старение, усушка, постепенное разрушение и внутренние изъяны самой вещи не покрываются.

  - clause: "5.1.1(ж)"
    perils: [rust, weight_loss]
    when:
      covers: [all_risks]
    verdict: excluded
    text: >-
      Коррозия и потеря веса от времени или старых дефектов не покрываются. Если их вызвало
      происшествие, например залив, оценивать будут его.

  - clause: "5.1.1(ж)"
    see: ["4.3.1", "3.4.2"]
    perils: [temperature, condensation]
    when:
      covers: [all_risks]
    verdict: adjuster
    text: >-
      Внезапный вред от жары, холода или влаги не исключён, а постепенное коробление и усушка
      исключены. Что именно произошло, оценит специалист.

  - clause: "5.1.1(ж)"
    see: ["4.3.1", "4.3.2.1(а)"]
    perils: [self_ignition]
    verdict: adjuster
    text: >-
      Пожар покрыт, а вред от внутренних изъянов самой вещи исключён. Специалист выяснит, что и
      почему загорелось.

  - clause: "5.1.2"
    see: ["5.1.1(ж)"]
    perils: [rust, weight_loss]
    when:
      covers: [named_perils]
    verdict: excluded
    text: >-
      Коррозия, деформация, перемена цвета или веса не покрыты, если их вызвало не событие из вашего
      договора.

  - clause: "5.1.3"
    see: ["4.3.1.1", "4.3.2.5"]
    perils: [simple_theft]
    verdict: needs_extra
    extra: simple_theft
    text: >-
      Кража без взлома или другого незаконного проникновения покрыта, только если она отдельно
      записана в договоре.

  - clause: "5.1.3"
    perils: [theft]
    when:
      perils: [simple_theft]
    verdict: needs_extra
    extra: simple_theft
    text: Раз вор никуда не проникал, нужно дополнение о краже без взлома.

  - clause: "5.1.3"
    see: ["4.3.1", "4.3.2.4(а)"]
    perils: [theft]
    when:
      perils_not: [burglary, robbery, hijacking, piracy, simple_theft, fraud]
    verdict: adjuster
    text: >-
      Зависит от того, как украли. Кража со взломом или иным незаконным проникновением покрыта, а
      без него — только с отдельным дополнением.

  - clause: "5.2.1"
    see: ["5.2"]
    perils: [terrorism]
    verdict: needs_extra
    extra: terrorism
    text: >-
      Теракт покрыт, только если он отдельно записан в договоре. Квалифицировать событие должны
      органы внутренних дел.

  - clause: "5.2.2"
    see: ["5.2"]
    perils: [war, derelict_weapons]
    verdict: needs_extra
    extra: war
    text: >-
      Боевые действия, учения, мины и снаряды покрыты, только если это отдельно записано в договоре.

  - clause: "5.2.3"
    see: ["5.2"]
    perils: [riots]
    verdict: needs_extra
    extra: riots
    text: >-
      Массовые беспорядки покрыты, только если они отдельно записаны в договоре. Квалифицировать
      событие должна полиция.

  - clause: "5.2.4"
    see: ["5.2"]
    perils: [civil_war, strikes]
    verdict: needs_extra
    extra: strikes
    text: >-
      Забастовки, народные волнения и гражданская война покрыты, только если это отдельно записано в
      договоре.

  - clause: "5.2.5"
    see: ["5.2"]
    perils: [vandalism]
    verdict: needs_extra
    extra: vandalism
    text: >-
      Вандализм покрыт, только если он отдельно записан в договоре. Квалифицировать событие должна
      полиция.

  # Here and in 5.2.6: who caused the harm decides, not what form it took.
  - clause: "5.2.5"
    perils: [malicious_damage, fire]
    when:
      perils: [vandalism]
    verdict: needs_extra
    extra: vandalism
    overrides: ["4.3.1", "4.3.2.1(а)", "4.3.2.4(б)"]
    text: Для поджога или порчи руками вандалов нужно то же дополнение.

  - clause: "5.2.6"
    see: ["5.2"]
    perils: [third_party_negligence]
    verdict: needs_extra
    extra: third_party_negligence
    text: >-
      Вред, который посторонние причинили нечаянно, покрыт, только если этот риск отдельно записан в
      договоре.

  - clause: "5.2.6"
    perils: [fire, explosion]
    when:
      perils: [third_party_negligence]
    verdict: needs_extra
    extra: third_party_negligence
    overrides: ["4.3.1", "4.3.2.1(а)", "4.3.2.1(б)"]
    text: Для пожара или взрыва по чужой неосторожности нужно то же дополнение.

  - clause: "5.2.6"
    perils: [loading_accident]
    when:
      covers: [all_risks]
      perils: [third_party_negligence]
    verdict: needs_extra
    extra: third_party_negligence
    overrides: ["4.3.1"]
    text: Если вещь при погрузке повредили посторонние по неосторожности, нужно то же дополнение.

  - clause: "5.3.1"
    perils: [seizure]
    verdict: excluded
    text: Если вещь арестовали, изъяли или уничтожили по решению властей, выплаты нет.

  - clause: "5.3.1"
    see: ["4.3.1"]
    perils: [unlawful_authority]
    verdict: adjuster
    text: >-
      Изъятие и уничтожение по решению властей исключены, а о незаконных действиях чиновников
      отдельно не сказано. Такой случай оценит специалист.

  - clause: "5.3.2"
    perils: [nuclear]
    verdict: excluded
    text: Вред от радиации и ядерного взрыва не покрывается.

  - clause: "5.4"
    see: ["13.16.7"]
    perils: [intent]
    verdict: excluded
    text: Если вы или получатель выплаты причинили вред намеренно, выплаты нет.

  - clause: "5.4.1"
    perils: [staff_dishonesty]
    when:
      covers: [all_risks]
    verdict: needs_extra
    extra: staff_dishonesty
    text: >-
      Хищение или намеренная порча вашим сотрудником покрыты, только если это отдельно записано в
      договоре.

  - clause: "5.4.1"
    see: ["4.3.2.4"]
    perils: [staff_dishonesty]
    when:
      covers: [named_perils]
    verdict: excluded
    text: >-
      Умышленные действия ваших сотрудников не покрыты. Добавить их можно только к покрытию «Все
      риски».

  - clause: "5.5.1"
    see: ["3.1"]
    perils: [delay, no_truck, late_truck, indirect_loss]
    verdict: excluded
    text: >-
      Задержка, сорванная перевозка, штрафы и упущенная выгода — косвенные убытки. Они не
      возмещаются.

  - clause: "5.5.1"
    see: ["13.7.1(в)"]
    perils: [price_fall]
    verdict: excluded
    text: >-
      Падение рыночной цены не возмещается. Отдельно можно застраховать лишь потерю стоимости из-за
      повреждения.

  - clause: "5.6"
    see: ["4.3.1", "5.6.1"]
    perils: [damage, wetting, breakage, dents, damage_intact, leakage, contamination, torn_bags]
    when:
      covers: [all_risks]
    verdict: adjuster
    text: >-
      Всё зависит от причины. Если её подтвердит полиция или другая служба, случайное повреждение
      покрыто. Иначе нужно дополнение «таинственное исчезновение».

  - clause: "5.6"
    see: ["5.6.1", "5.1.3"]
    perils: [shortage, misgrading, vehicle_missing]
    when:
      covers: [all_risks]
    verdict: adjuster
    text: >-
      Всё зависит от того, куда делась вещь. Утрата покрыта, если её причина подтверждена официально
      и не исключена. Для необъяснимой пропажи и кражи без взлома нужны дополнения.

  - clause: "5.6.1"
    see: ["5.6"]
    perils: [mysterious_disappearance, inventory_shortage]
    when:
      covers: [all_risks]
    verdict: needs_extra
    extra: mysterious_disappearance
    text: >-
      Пропажа, причину которой не подтвердила ни одна служба, покрыта только с отдельным
      дополнением. При этом нужно соблюдать меры безопасности из договора.

  # Intact seals are no exclusion here: they matter only while no cause is known.
  - clause: "5.6.1"
    see: ["5.6", "5.1.3"]
    perils: [shortage_intact, shortage_sealed]
    when:
      covers: [all_risks]
      perils_not: [theft, burglary, simple_theft, robbery, fraud, staff_dishonesty]
    verdict: needs_extra
    extra: mysterious_disappearance
    text: >-
      Если упаковка и пломбы целы, а причина пропажи не установлена, нужно дополнение «таинственное
      исчезновение».

  - clause: "5.6.1"
    see: ["4.3.2"]
    perils: [mysterious_disappearance, inventory_shortage]
    when:
      covers: [named_perils]
    verdict: excluded
    text: Необъяснимая пропажа не покрыта. Добавить её можно только к покрытию «Все риски».

  - clause: "6.10"
    see: ["3.1"]
    perils: [packaging_damage]
    verdict: excluded
    text: >-
      Застраховано то, что перечислено в договоре или описи. Если ящика или упаковки там нет, а сама
      вещь цела, выплаты нет.

  - clause: "12.2.3(г)"
    see: ["2.6", "15.4"]
    perils: [route_deviation]
    when:
      covers: [all_risks]
    verdict: adjuster
    text: >-
      О смене маршрута нужно сообщить в течение 3 рабочих дней после того, как вы о ней узнали. Если
      вещь с вашего согласия покинула территорию из договора, страховка на это время не действует.
      Специалист проверит оба условия.

  # Circumstances that settle a case.
  - clause: "4.3.2.1(г)"
    perils: [falling_aircraft]
    when:
      covers: [named_perils]
    verdict: covered
    text: >-
      Покрыто падение самолёта, вертолёта или другого аппарата с людьми, а также его частей и груза.
  - clause: "4.3.2.1(а)"
    perils: [near_heat]
    when:
      covers: [named_perils]
      perils_not: [fire, plumbing_leak]
    verdict: excluded
    text: >-
      Опалины и другой вред от огня или тепла без пожара не покрыты.
  - clause: "4.3.2.2"
    see: ["4.3.2"]
    perils: [heat_or_damp]
    when:
      covers: [named_perils]
      perils_not: [plumbing_leak, flood, rain, rescue_measures, fire, storm]
    verdict: excluded
    text: >-
      Сырость в помещении исключена, а жары нет в перечне причин.
  - clause: "4.3.2.2"
    perils: [worn_building]
    when:
      covers: [named_perils]
      perils: [plumbing_leak]
    verdict: excluded
    text: >-
      Течь из изношенных или проржавевших труб не покрыта.
  - clause: "4.3.2.3"
    perils: [worn_building]
    when:
      covers: [named_perils]
      perils: [storm, earthquake, natural_disaster, falling_object]
    verdict: excluded
    text: >-
      Вред от стихии не покрыт, если причина в ветхости здания.
  - clause: "4.3.2.3"
    perils: [left_open]
    when:
      covers: [named_perils]
      perils: [rain, wetting, natural_disaster]
      perils_not: [storm, earthquake]
    verdict: excluded
    text: >-
      Дождь, снег и град, попавшие через открытое окно, дверь или худую крышу, не покрыты, если
      отверстие пробила не сама стихия.
  - clause: "4.3.2.3(б)"
    perils: [low_in_basement]
    when:
      covers: [named_perils]
      perils: [flood, rain]
    verdict: excluded
    text: >-
      Затопление не покрыто, если в подвале вещи лежали ниже 20 см от пола.
  - clause: "4.3.2.3"
    see: ["4.3.2.3(б)", "4.3.2.3(и)"]
    perils: [freak_weather]
    when:
      covers: [named_perils]
      perils: [rain, temperature]
      perils_not: [left_open, low_in_basement, heat_or_damp, worn_building, mould]
    verdict: covered
    text: >-
      Ливень и мороз, необычные для этих мест, покрыты. Понадобится справка метеослужбы.
  - clause: "5.1.1(е)"
    perils: [photo_mounting]
    when:
      covers: [all_risks]
      perils: [damage, dents, breakage, contamination, loading_accident]
    verdict: needs_extra
    extra: photo_mounting
    text: >-
      Вред фотографиям от клея, скотча и креплений на выставке покрыт, только если это отдельно
      записано в договоре.
  - clause: "5.1.1(е)"
    perils: [photo_mounting]
    when:
      covers: [named_perils]
      perils: [damage, dents, breakage, contamination]
    verdict: excluded
    text: >-
      Вред фотографиям от клея и скотча исключён. Добавить его можно только к покрытию «Все риски».
  - clause: "4.3.2.3"
    perils: [earthworks]
    when:
      covers: [named_perils]
      perils: [natural_disaster]
    verdict: excluded
    text: >-
      Просадка, обвал и оползень из-за ваших земляных или взрывных работ рядом не покрыты.
  - clause: "4.5"
    see: ["13.7.4"]
    perils: [expert_costs]
    verdict: needs_extra
    extra: expert_costs
    text: >-
      Экспертизу причин и размера убытка оплачивают, только если это записано в договоре.
  - clause: "5.5.2"
    perils: [title_dispute]
    verdict: excluded
    text: >-
      Потеря права собственности и споры о нём не покрываются.
  - clause: "4.3.2.3(а)"
    perils: [light_wind]
    when:
      covers: [named_perils]
      perils: [storm]
    verdict: excluded
    text: >-
      Бурей считается ветер от 20 м/с. Вред от более слабого не покрыт.
  - clause: "5.6.1"
    see: ["5.6"]
    perils: [unconfirmed]
    when:
      covers: [all_risks]
      perils: [damage, breakage, dents, shortage, wetting]
    verdict: needs_extra
    extra: mysterious_disappearance
    text: >-
      Если причину не подтвердила полиция или другая служба, нужно дополнение «таинственное
      исчезновение».
  - clause: "4.3.1"
    see: ["3.4.2", "5.6"]
    perils: [breakage, dents]
    when:
      covers: [all_risks]
      perils: [on_foot]
    verdict: covered
    overrides: ["5.6"]
    text: >-
      Случайные повреждения при переноске входят в покрытие, если причину подтвердит полиция или
      другая служба.
  - clause: "5.7"
    perils: [waived_recourse]
    verdict: excluded
    text: >-
      Если вы отказались от требований к виновнику, страховщик не платит: совсем или в той части,
      которую из-за этого нельзя взыскать.
  - clause: "7.2"
    perils: [outside_term]
    verdict: excluded
    see: ["7.3"]
    text: >-
      Событие произошло, когда договор ещё не начал действовать или уже закончился. Оно не покрыто.
  - clause: "13.10"
    perils: [compensated]
    verdict: excluded
    text: >-
      Если виновник возместил весь убыток, выплаты не будет. Если часть, её вычтут из выплаты.
  - clause: "3.5.1"
    perils: [condemned_building]
    verdict: excluded
    text: Вещи в здании с аварийными конструкциями или коммуникациями не страхуются.
  - clause: "3.5.5"
    perils: [no_proof]
    verdict: excluded
    text: Вещь, стоимость или подлинность которой не подтверждена документами, не страхуется.
