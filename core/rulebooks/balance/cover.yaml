covers:
  all_risks:
    title: Все риски
    clause: "4.2"
    see: ["4.4", "5.1"]
    text: >-
      Утрата, недостача или порча ценностей от любой случайной внешней причины, кроме исключений.
      Действует в пути, при переноске и на хранении.
    otherwise:
      verdict: covered
      clause: "4.2"
      see: ["4.4"]
      text: >-
        Случайные внешние события покрываются, если их нет среди исключений. Условия о
        спецтранспорте, охране и маршруте должны быть соблюдены.

extras:
  staff_dishonesty:
    title: хищение и обман со стороны работников
    clause: "4.3"
    see: ["Прил.5"]
    text: >-
      Покрывает умышленные незаконные действия ваших работников и представителей. Обнаружить их
      нужно за 72 часа, не считая выходных и праздников, и подтвердить документами из полиции.

# A contract may lift any exclusion of 5.1, and annex 5 has one coefficient for 5.1.1-5.1.17 as a
# whole. No exclusion but staff fraud is offered as an option, so the rest stay `excluded`.
rules:
  - clause: "1.5"
    perils: [animal_death]
    verdict: excluded
    text: Падёж не покрывается, потому что животные не относятся к ценностям.

  - clause: "3.2"
    perils: [liability]
    verdict: excluded
    text: >-
      Ваша ответственность перед другими людьми и компаниями не страхуется. Защищены только сами
      ценности.

  - clause: "4.2"
    see: ["4.4"]
    perils: [fire, explosion, collision, overturn, wreck, bridge_collapse]
    verdict: covered
    text: >-
      Пожар, взрыв и аварии транспорта покрываются. Условия о спецтранспорте, охране и маршруте
      должны быть соблюдены.

  - clause: "4.2"
    see: ["4.4"]
    perils: [stranding, ice, sea_water, jettison, washed_overboard]
    verdict: covered
    text: >-
      Гибель и порча ценностей из-за происшествия на воде покрываются. Условия о спецтранспорте,
      охране и маршруте должны быть соблюдены.

  - clause: "4.2"
    perils: [rescue_measures, plumbing_leak]
    verdict: covered
    text: >-
      Залив из труб и вред, причинённый при тушении или спасании, покрываются как случайные внешние
      события.

  - clause: "4.2"
    perils: [lightning, flood, earthquake, natural_disaster]
    verdict: covered
    text: Удар молнии и стихийные бедствия покрываются. Обычные осадки к ним не относятся.

  # The wind threshold stands inside 5.2, so it is read as one for storage only.
  - clause: "4.2"
    see: ["5.2.4"]
    perils: [storm]
    verdict: covered
    text: >-
      Буря и ураган покрываются. На хранении — только при ветре сильнее 62 км/ч, что подтверждает
      справка метеослужбы.

  - clause: "4.2"
    see: ["4.4", "5.1.6", "5.1.13", "5.1.15"]
    perils: [theft, burglary, simple_theft]
    verdict: covered
    text: >-
      Кража посторонними покрывается, если соблюдены условия о спецтранспорте, охране и маршруте.
      Исключения — недостача при целой упаковке или пломбах и та, что нашлась только при сверке.

  - clause: "4.2"
    see: ["4.4"]
    perils: [robbery, hijacking]
    verdict: covered
    text: >-
      Грабёж, разбой и захват машины с ценностями покрываются. Условия о спецтранспорте, охране и
      маршруте должны быть соблюдены.

  - clause: "4.2"
    see: ["5.1.6", "4.3"]
    perils: [fraud]
    verdict: covered
    text: >-
      Хищение обманом покрывается, если мошенники — посторонние. На обман со стороны ваших
      работников и представителей нужно отдельное дополнение.

  - clause: "4.2"
    perils: [malicious_damage, vandalism, third_party_negligence]
    verdict: covered
    text: Вред от посторонних покрывается — и умышленный, и причинённый по неосторожности.

  - clause: "4.2"
    see: ["4.5", "5.1.17", "5.1.18"]
    perils: [loading_accident]
    verdict: covered
    text: >-
      Случайное происшествие при погрузке или выгрузке покрывается. Исключения — негодная техника и
      нарушение инструкций вашими людьми.

  - clause: "4.2"
    perils: [vehicle_missing]
    when: {modes: [air, water_hold, water_deck]}
    verdict: covered
    text: Пропажа без вести судна или самолёта с ценностями покрывается.

  - clause: "4.2"
    see: ["5.1.19"]
    perils: [vehicle_missing]
    when: {modes: [mixed]}
    verdict: adjuster
    text: >-
      Ответ зависит от участка пути. Пропажа без вести судна или самолёта покрывается, машины или
      вагона — нет.

  - clause: "4.2"
    see: ["10.4", "5.1.13", "5.1.15"]
    perils: [shortage, mysterious_disappearance]
    verdict: adjuster
    text: >-
      Нужно установить внешнюю причину пропажи, например кражу. Недостача при целой упаковке или
      пломбах и та, что нашлась только при сверке, не покрывается.

  - clause: "4.2"
    see: ["5.1.7", "5.1.13"]
    perils: [damage, breakage, dents, leakage, torn_bags]
    verdict: adjuster
    text: >-
      Ответ зависит от причины. Случайное внешнее событие покрывается, а плохая упаковка и
      повреждения внутри целой упаковки — нет.

  - clause: "4.2"
    see: ["5.1.12", "5.1.10"]
    perils: [wetting]
    verdict: adjuster
    text: >-
      Важно, откуда вода. Наводнение, авария или прорыв трубы покрываются, а дождь, снег и конденсат
      — нет.

  - clause: "4.2"
    see: ["5.1.7", "5.1.16"]
    perils: [road_shock]
    verdict: adjuster
    text: >-
      Тряска и резкое торможение отдельно не названы. Специалист проверит, было ли случайное
      событие или дело в упаковке и креплении.

  - clause: "4.2"
    see: ["5.1.9"]
    perils: [malfunction]
    verdict: excluded
    text: Поломка сама по себе не покрывается. Нужно внешнее событие, которое к ней привело.

  - clause: "4.2"
    see: ["5.1.8", "5.1.4"]
    perils: [no_truck, late_truck]
    verdict: excluded
    text: >-
      Неподача и опоздание машины не покрываются. Страховка действует, только когда ценности
      утрачены или повреждены.

  - clause: "4.2"
    see: ["5.1.4", "3.2"]
    perils: [insolvency]
    verdict: adjuster
    text: >-
      Денежные потери от банкротства перевозчика не покрываются. Если при этом пропали сами
      ценности, причину оценит специалист.

  - clause: "4.3"
    see: ["5.1.6"]
    perils: [staff_dishonesty]
    verdict: needs_extra
    extra: staff_dishonesty
    text: >-
      Хищение и обман со стороны ваших работников покрываются только по отдельному соглашению.
      Обнаружить их нужно за 72 часа, не считая выходных и праздников, и подтвердить документами из
      полиции.

  - clause: "4.4"
    see: ["5.1.22"]
    perils: [route_deviation]
    verdict: excluded
    text: Всё, что случилось вне маршрута или территории из договора, не покрывается.

  # Carrying on foot is a stage of the journey, not a cause: an excluded cause stays excluded.
  - clause: "4.5"
    see: ["4.2", "4.4"]
    perils: [on_foot]
    when:
      perils_not:
        - rain
        - condensation
        - temperature
        - delay
        - misgrading
        - inventory_shortage
        - shortage
        - damage
        - damage_intact
        - packaging_damage
        - wetting
        - torn_bags
        - vermin
        - wear
        - inherent_vice
        - rust
        - mould
        - malfunction
        - weight_loss
        - mysterious_disappearance
    verdict: covered
    text: >-
      Переноска входит в страховку: до машины, от машины до получателя, между машинами, в аэропорту
      и на вокзале. Договор может это ограничить.

  - clause: "5.1.1"
    perils: [war, derelict_weapons, chemical_weapons]
    verdict: excluded
    text: >-
      Война, её последствия и вред от мин, бомб и другого боевого оружия не покрываются. Иное должно
      быть прямо записано в договоре.

  - clause: "5.1.1"
    perils: [terrorism, piracy]
    verdict: excluded
    text: Теракты и нападения пиратов не покрываются. Иное должно быть прямо записано в договоре.

  - clause: "5.1.2"
    perils: [civil_war, riots, strikes]
    verdict: excluded
    text: >-
      Забастовки, беспорядки и гражданская война не покрываются. Иное должно быть прямо записано в
      договоре.

  - clause: "5.1.3"
    perils: [seizure]
    verdict: excluded
    text: >-
      Если ценности забрали, арестовали или уничтожили по решению властей, это не покрывается. Иное
      должно быть прямо записано в договоре.

  - clause: "5.1.3"
    see: ["4.2"]
    perils: [unlawful_authority]
    verdict: adjuster
    text: >-
      Изъятие и уничтожение по приказу властей исключены, причём о законности приказа правила
      молчат. Другие незаконные действия должностных лиц оценит специалист.

  - clause: "5.1.4"
    see: ["5.1.20", "6.2"]
    perils: [indirect_loss]
    verdict: excluded
    text: >-
      Штрафы, пени и косвенные потери не покрываются. Ожидаемую прибыль учитывают, только если она
      вошла в страховую сумму, а ценности утрачены при страховом случае.

  - clause: "5.1.5"
    perils: [nuclear]
    verdict: excluded
    text: Радиация и ядерный взрыв не покрываются. Иное должно быть прямо записано в договоре.

  - clause: "5.1.6"
    perils: [intent]
    verdict: excluded
    text: >-
      Убыток, который страхователь, получатель выплаты или их представители причинили намеренно, не
      покрывается.

  - clause: "5.1.6"
    see: ["5.1.18", "5.1.22"]
    perils: [gross_negligence]
    verdict: adjuster
    text: >-
      Исключён умысел, а грубая неосторожность не названа. Специалист проверит, не нарушены ли при
      этом инструкции или условия договора.

  - clause: "5.1.7"
    perils: [poor_packing]
    verdict: excluded
    text: >-
      Убыток из-за неподходящей упаковки или укупорки не покрывается. Иное должно быть прямо
      записано в договоре.

  - clause: "5.1.8"
    perils: [delay, price_fall]
    verdict: excluded
    text: >-
      Потери от опоздания и от снижения цен не покрываются. Иное должно быть прямо записано в
      договоре.

  - clause: "5.1.9"
    see: ["5.1.7"]
    perils: [defect]
    verdict: excluded
    text: Заводской брак и повреждения, которые были ещё до отправки, не покрываются.

  - clause: "5.1.9"
    perils: [inherent_vice, self_ignition, wear, rust]
    verdict: excluded
    text: >-
      Порча из-за свойств самих ценностей не покрывается. Это относится и к ржавчине, окислению и
      потере цвета.

  - clause: "5.1.9"
    see: ["5.1.10", "4.2"]
    perils: [mould]
    verdict: adjuster
    text: >-
      Плесень из-за сырого воздуха или свойств самих ценностей не покрывается. Если она появилась
      после залива или аварии, случай оценит специалист.

  - clause: "5.1.9"
    see: ["5.1.13", "4.2"]
    perils: [weight_loss]
    verdict: adjuster
    text: >-
      Расхождение в весе не покрывается, если дело в свойствах ценностей или упаковка цела. Если
      есть следы хищения или аварии, случай оценит специалист.

  - clause: "5.1.10"
    see: ["5.2.3"]
    perils: [temperature, refrigeration]
    verdict: excluded
    text: >-
      Порча от жары, холода или от воздуха в трюме, багажном отсеке и на складе не покрывается. Иное
      должно быть прямо записано в договоре.

  - clause: "5.1.11"
    see: ["4.2"]
    perils: [packaging_damage]
    verdict: excluded
    text: >-
      Если пострадала только тара, а ценности целы, это не страховой случай. Уценка из-за грязной
      или испорченной тары внутри целой упаковки тоже не покрывается.

  - clause: "5.1.11"
    see: ["5.2.2", "4.2"]
    perils: [contamination]
    verdict: adjuster
    text: >-
      Ответ зависит от причины. Загрязнение тары внутри целой упаковки не покрывается. На хранении
      исключены и вредные вещества, если они попали не из-за пожара, молнии, взрыва, падения
      предметов или наезда.

  - clause: "5.1.12"
    see: ["5.2.3", "5.2.4"]
    perils: [rain, condensation]
    verdict: excluded
    text: >-
      Намокание от дождя, снега или конденсата не покрывается. Иное должно быть прямо записано в
      договоре.

  - clause: "5.1.13"
    perils: [shortage_intact, shortage_sealed, damage_intact]
    verdict: excluded
    text: >-
      Недостача и повреждения не покрываются, когда упаковка или пломбы целы и число мест сходится с
      накладной. Иное должно быть прямо записано в договоре.

  # 5.1.13 makes no exception for a known accident.
  - clause: "5.1.13"
    see: ["4.2"]
    perils: [collision, overturn, wreck, stranding, bridge_collapse, loading_accident, road_shock]
    when: {perils: [damage_intact]}
    verdict: excluded
    overrides: ["4.2"]
    text: >-
      Повреждения внутри целой упаковки исключены, и оговорки об аварии или ударе в правилах нет.
      Иное должно быть прямо записано в договоре.

  - clause: "5.1.14"
    perils: [vermin]
    verdict: excluded
    text: >-
      Вред от грызунов, насекомых и червей не покрывается. Иное должно быть прямо записано в
      договоре.

  - clause: "5.1.15"
    perils: [inventory_shortage]
    verdict: excluded
    text: Убыток, который обнаружился только при инвентаризации или другой сверке, не покрывается.

  - clause: "5.1.16"
    see: ["4.2"]
    perils: [poor_securing]
    verdict: adjuster
    text: >-
      Важно, кто грузил. Плохая укладка и крепление не покрываются, если грузили вы, получатель
      выплаты или ваши представители.

  - clause: "5.1.17"
    perils: [unfit_vehicle, loading_equipment]
    verdict: excluded
    text: >-
      Убыток из-за негодного транспорта, контейнера, погрузочной техники или хранилища не
      покрывается. Иное должно быть прямо записано в договоре.

  # The policyholder here is the one who carries or guards (2.2), so a breach is taken as its own.
  - clause: "5.1.18"
    see: ["5.1.22", "4.4"]
    perils: [rules_breach]
    verdict: excluded
    text: >-
      Убыток не покрывается, если его вызвало нарушение вами или вашими людьми правил перевозки,
      инкассации, охраны или хранения. То же относится к требованиям из договора.

  - clause: "5.1.19"
    see: ["4.2"]
    perils: [vehicle_missing]
    when: {modes: [road, rail]}
    verdict: excluded
    text: >-
      Пропажа без вести машины или вагона не покрывается. Если выяснится, что было хищение или
      нападение, это уже другой случай.

  - clause: "5.1.20"
    perils: [general_average]
    verdict: excluded
    text: >-
      Ваша доля в расходах по общей аварии не покрывается. Иное должно быть прямо записано в
      договоре.

  - clause: "5.1.21"
    perils: [misgrading]
    verdict: excluded
    text: Пересортица не покрывается. Иное должно быть прямо записано в договоре.

  - clause: "5.1.23"
    perils: [cyber]
    verdict: excluded
    text: >-
      Вред, причинённый с помощью компьютера, вируса или другой электронной системы, не покрывается.
      Иное должно быть прямо записано в договоре.

  - clause: "5.2.4"
    see: ["4.2", "5.2.1"]
    perils: [restoration]
    verdict: adjuster
    text: >-
      На хранении исключён вред от стройки и ремонта помещений, которые ведёте вы или ваш подрядчик.
      О реставрации самих ценностей правила молчат, такой случай оценит специалист.

  # Circumstances that settle a case.
  - clause: "5.1.16"
    perils: [own_loading]
    when:
      perils: [poor_securing]
    verdict: excluded
    text: >-
      Если ценности плохо уложили или закрепили вы или ваши люди, убыток не покрывается.
  - clause: "4.2"
    see: ["5.1.16"]
    perils: [poor_securing]
    when:
      perils: [carrier_loading]
      perils_not: [own_loading]
    verdict: covered
    overrides: ["5.1.16"]
    text: >-
      Плохое крепление исключено, только если грузили вы или ваши представители. Ошибка стороннего
      перевозчика покрывается.
  - clause: "5.2.1"
    perils: [settling]
    when:
      perils_not:
        [fire, explosion, lightning, collision, earthquake, natural_disaster, flood,
         falling_aircraft]
    verdict: excluded
    text: >-
      На хранении не покрывается вред от оседания и трещин здания, если их не вызвало внезапное
      внешнее событие.
  - clause: "5.2.4"
    perils: [building_works]
    when:
      perils:
        [restoration, damage, breakage, dents, contamination, falling_object,
         third_party_negligence, loading_accident, wetting, plumbing_leak]
    verdict: excluded
    text: >-
      На хранении не покрывается вред от стройки, монтажа и переделки помещений, которые ведёте вы
      или ваш подрядчик.
  - clause: "4.3"
    perils: [found_late]
    when:
      perils: [staff_dishonesty]
    verdict: excluded
    text: >-
      Хищение и обман работников, обнаруженные позже 72 часов без учёта выходных и праздников, не
      покрываются даже с дополнением.
  - clause: "5.2.2"
    perils: [harmful_substance]
    when:
      perils_not:
        [fire, lightning, explosion, falling_object, falling_aircraft, collision, overturn, wreck]
    verdict: excluded
    text: >-
      На хранении не покрывается порча вредными веществами, если они попали не из-за пожара, молнии,
      взрыва, падения предметов или наезда.
  - clause: "5.2.4"
    perils: [light_wind]
    when:
      perils: [storm]
    verdict: excluded
    text: >-
      На хранении вред от ветра покрывается, только если он был сильнее 62 км/ч.
  - clause: "5.4.1"
    perils: [waived_recourse]
    verdict: excluded
    text: >-
      Если вы отказались от требований к виновнику, страховщик не платит: совсем или в той части,
      которую из-за этого нельзя взыскать.
  - clause: "5.1.15"
    perils: [theft, simple_theft]
    verdict: excluded
    when: {perils: [inventory_shortage]}
    overrides: ["4.2"]
    text: Пропажу, которую нашли только при инвентаризации или сверке, не возмещают, даже если это кража.
  - clause: "5.4.4"
    perils: [outside_term]
    verdict: excluded
    text: >-
      Событие произошло, когда договор ещё не начал действовать или уже закончился. Оно не покрыто.
  - clause: "10.17"
    perils: [compensated]
    verdict: excluded
    text: >-
      Если виновник возместил весь убыток, выплаты не будет. Если часть, её вычтут из выплаты.
