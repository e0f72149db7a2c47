scene:
  - clause: "11.1.6"
    when:
      loss_kinds_not: [late_delivery]
      perils_not: [no_truck, late_truck, vehicle_missing, hijacking, fraud]
    text: >-
      Снимите на фото или видео груз, упаковку и место. До осмотра ничего не сдвигайте, если нет
      опасности и ущерб не растёт.
  - clause: "11.1.4(а)"
    when:
      perils:
        [theft, burglary, simple_theft, robbery, shortage, shortage_intact, shortage_sealed,
         mysterious_disappearance, weight_loss, misgrading]
    text: >-
      Сохраните все пломбы и замки, даже сорванные: они нужны для экспертизы.
  - clause: "4.13.9"
    when: {perils: [refrigeration]}
    text: >-
      Сохраните записи датчика температуры: важно показать, что при выезде установка работала.
  - clause: "11.1.1"
    when: {loss_kinds_not: [late_delivery], perils_not: [no_truck, late_truck, vehicle_missing]}
    text: >-
      Сделайте что можете, чтобы спасти груз и остановить ущерб. Сохраняйте чеки.
  - clause: "11.1.3"
    when: {perils: [collision, overturn]}
    text: >-
      Вызовите ГИБДД, а на другом транспорте — аварийную службу. Возьмите документы об аварии.
  - clause: "11.1.3"
    when: {perils: [fire, explosion, self_ignition]}
    text: >-
      Вызовите пожарных и попросите документ о пожаре.
  - clause: "11.1.3"
    when:
      perils:
        [theft, burglary, simple_theft, robbery, hijacking, piracy, fraud, staff_dishonesty,
         malicious_damage, vandalism, terrorism, mysterious_disappearance]
    text: >-
      Сразу заявите в полицию и возьмите подтверждение, что заявление принято.
  - clause: "11.1.3"
    when: {perils: [vehicle_missing]}
    text: >-
      Подайте письменное заявление о розыске транспорта и груза, копию оставьте себе.
  - clause: "11.1.3"
    when:
      perils_not:
        [no_truck, late_truck, vehicle_missing, fire, explosion, self_ignition, theft, burglary,
         simple_theft, robbery, hijacking, piracy, fraud, staff_dishonesty, malicious_damage,
         vandalism, terrorism, mysterious_disappearance, delay, collision, overturn]
    text: >-
      Если случившееся — дело полиции, спасателей или аварийной службы, сразу заявите туда и
      возьмите документ.
  - clause: "11.1.4(а)"
    see: ["3.11", "11.1.4(б)"]
    when: {loss_kinds_not: [late_delivery], perils_not: [no_truck, late_truck, vehicle_missing]}
    text: >-
      Впишите во все экземпляры накладной, что и сколько пострадало или пропало. Составьте акт
      вместе с перевозчиком.
  - clause: "11.1.4(в)"
    when: {loss_kinds_not: [late_delivery], perils_not: [no_truck, late_truck]}
    text: >-
      Письменно сообщите перевозчику или экспедитору об ущербе и пошлите ему претензию.
  - clause: "10.2.4"
    when: {perils: [no_truck, late_truck, delay, route_deviation]}
    text: >-
      Напишите страховщику, как изменились сроки, маршрут или транспорт, и попросите письменное
      согласие.

# Valuables have their own list (annex 7.1), which replaces that of 12.1.
documents:
  - id: application
    title: Заявление на выплату
    clause: "Прил.1 7.1.2"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Письменное, на бланке страховщика.
  - id: application
    title: Заявление на выплату
    clause: "12.1.2"
    text: >-
      Письменное, на бланке страховщика.
  - id: policy
    title: Полис или договор
    clause: "Прил.1 7.1.1"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Полис или договор, по которому застрахованы ценности.
  - id: policy
    title: Полис или договор
    clause: "12.1.1"
    text: >-
      Если договор генеральный, приложите ещё полис или сертификат на этот рейс.
  - id: waybill
    title: Документы о перевозке
    clause: "Прил.1 7.1.9"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Накладная, явочная карточка, расходный ордер или акт передачи между бригадами.
  - id: waybill
    title: Коносамент
    clause: "12.1.3"
    when: {modes: [water_hold, water_deck]}
    text: >-
      Коносамент или другой перевозочный документ. Подойдёт копия.
  - id: waybill
    title: Накладная
    clause: "12.1.3"
    text: >-
      Транспортная накладная или грузовая квитанция с отметкой об ущербе. Подойдёт копия.
  - id: invoice
    title: Ведомость и опись ценностей
    clause: "Прил.1 7.1.6"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Бумаги, которые ехали с грузом: ведомость к сумке, опись, счёт.
  - id: invoice
    title: Счёт и упаковочный лист
    clause: "12.1.3"
    text: >-
      Счета или инвойсы, спецификации и упаковочные листы. Подойдут копии.
  - id: contract
    title: Договор поставки
    clause: "12.1.9"
    see: ["12.1.3"]
    when: {cargo_not: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Договор поставки или продажи и бухгалтерские бумаги, из которых видны уценка, расходы и
      таможенные платежи.
  - id: carrier_act
    title: Коммерческий акт
    clause: "12.1.4"
    see: ["11.1.4(б)"]
    when:
      modes: [rail, air, water_hold, water_deck]
      cargo_not: [cash, securities, precious_metals, gems, jewellery]
    text: >-
      Коммерческий или другой принятый на этом транспорте акт, составленный с перевозчиком.
  - id: carrier_act
    title: Акт с перевозчиком
    clause: "12.1.4"
    see: ["11.1.4(б)"]
    when: {cargo_not: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Акт о том, что случилось с грузом, подписанный вместе с перевозчиком.
  - id: ship_log
    title: Судовой журнал и протест
    clause: "12.1.4"
    when:
      modes: [water_hold, water_deck]
      cargo_not: [cash, securities, precious_metals, gems, jewellery]
    text: >-
      Выписка из судового или машинного журнала и морской протест, если он заявлен.
  - id: flight_log
    title: Выписка из бортового журнала
    clause: "12.1.4"
    when: {modes: [air], cargo_not: [cash, securities, precious_metals, gems, jewellery]}
    on_request: true
    text: >-
      Нужна, если груз пострадал в полёте. Запросите её у авиакомпании.
  - id: authority_report
    title: Справка о происшествии
    clause: "Прил.1 7.1.4"
    see: ["Прил.1 7.1.18"]
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Документы полиции или другой службы о том, что произошло и почему.
  - id: authority_report
    title: Документы о пожаре
    clause: "12.1.4"
    see: ["12.1.6"]
    when: {perils: [fire, explosion, self_ignition]}
    text: >-
      Акт или справка пожарного надзора с причиной пожара.
  - id: authority_report
    title: Документы ГИБДД
    clause: "12.1.4"
    see: ["12.1.6"]
    when: {perils: [collision, overturn], modes: [road]}
    text: >-
      Документы о ДТП, из которых видно, как и почему оно произошло.
  - id: authority_report
    title: Справка из полиции
    clause: "12.1.4"
    see: ["12.1.6"]
    when:
      perils:
        [theft, burglary, simple_theft, robbery, hijacking, piracy, fraud, staff_dishonesty,
         malicious_damage, vandalism, terrorism]
    text: >-
      Документ полиции о том, что и при каких обстоятельствах случилось с грузом.
  - id: authority_report
    title: Справка о погоде или стихии
    clause: "12.1.4"
    see: ["12.1.6"]
    when: {perils: [lightning, storm, flood, earthquake, natural_disaster]}
    text: >-
      Справка гидрометеослужбы или спасателей о стихии в том месте и в то время.
  - id: authority_report
    title: Справка о происшествии
    clause: "12.1.6"
    text: >-
      Документ службы или организации, которая разбирала событие: что произошло и почему.
  - id: police_decision
    title: Постановление по делу
    clause: "Прил.1 7.1.19"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    on_request: true
    text: >-
      Если разбиралась полиция — копия решения о том, возбуждено ли уголовное дело.
  - id: police_decision
    title: Постановление по делу
    clause: "12.1.10"
    when:
      perils:
        [theft, burglary, simple_theft, robbery, hijacking, piracy, fraud, staff_dishonesty,
         malicious_damage, vandalism, terrorism, vehicle_missing]
    text: >-
      Копия решения о том, возбуждено уголовное дело или в этом отказано.
  - id: police_decision
    title: Постановление по делу
    clause: "12.1.10"
    on_request: true
    text: >-
      Если разбиралась полиция — копия решения о том, возбуждено ли уголовное дело.
  - id: search_papers
    title: Путевой лист и розыск
    clause: "12.1.4"
    see: ["3.5"]
    when: {perils: [vehicle_missing]}
    text: >-
      Подтверждения, что транспорт выехал и не прибыл в срок, и бумаги от тех, кто его искал.
  - id: survey
    title: Акт осмотра или экспертизы
    clause: "12.1.5"
    see: ["11.1.4(г)"]
    when:
      perils_not: [vehicle_missing]
      cargo_not: [cash, securities, precious_metals, gems, jewellery]
    text: >-
      Акт осмотра, экспертизы или оценки с размером ущерба. Эксперта заранее согласуйте со
      страховщиком.
  - id: loss_calculation
    title: Акт об утрате ценностей
    clause: "Прил.1 7.1.8"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Если ценности пропали — ваш акт или мемориальный ордер с полным именем того, кто за них
      отвечал.
  - id: loss_calculation
    title: Опись пострадавшего груза
    clause: "12.1.7"
    text: >-
      Список того, что повреждено, погибло или пропало.
  - id: average_statement
    title: Расчёт по общей аварии
    clause: "12.1.5"
    when: {perils: [general_average, jettison]}
    on_request: true
    text: >-
      Диспаша или расчёт с документами, если вы просите вернуть взнос по общей аварии.
  - id: collision_findings
    title: Документы о вине судов
    clause: "12.1.5"
    when: {perils: [collision], modes: [water_hold, water_deck]}
    on_request: true
    text: >-
      Если виноваты оба судна — решение о доле вины каждого, общий размер ущерба и ваши расходы.
  - id: carrier_claim
    title: Претензия перевозчику
    clause: "12.1.11"
    see: ["11.1.4(в)"]
    when: {cargo_not: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Копии уведомления и претензии: по ним страховщик взыщет убыток с виновника.
  - id: manager_report
    title: Докладная записка
    clause: "Прил.1 7.1.3"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Доклад начальника подразделения вашему руководству о случившемся.
  - id: escort_statement
    title: Объяснительная записка
    clause: "Прил.1 7.1.5"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Её пишет своему начальнику тот, кто отвечал за перевозку.
  - id: cash_order
    title: Расходный или приходный ордер
    clause: "Прил.1 7.1.7"
    when: {cargo: [cash, precious_metals, gems]}
    text: >-
      Ордер, по которому ценности выдали или приняли.
  - id: custody_contract
    title: Договор о матответственности
    clause: "Прил.1 7.1.10"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Договор с тем, кто вёз ценности и полностью за них отвечал, и его доверенность.
  - id: valuables_list
    title: Описание ценностей
    clause: "Прил.1 7.1.11"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Накладные, спецификации или таможенные бумаги с количеством и ценой. Для металлов нужны проба
      и вес, для камней — вес и характеристики.
  - id: gem_specification
    title: Спецификация на камни
    clause: "Прил.1 7.1.12"
    when: {cargo: [gems]}
    on_request: true
    text: >-
      Для обработанных камней из прейскуранта Минфина — весь состав отгрузки с ценами по
      прейскуранту и по контракту.
  - id: appraisal
    title: Отчёт об оценке изделий
    clause: "Прил.1 7.1.13"
    when: {cargo: [jewellery]}
    text: >-
      Отчёты оценщика об украшениях и других драгоценных изделиях.
  - id: gem_origin
    title: Происхождение камней
    clause: "Прил.1 7.1.14"
    when: {cargo: [gems, jewellery]}
    on_request: true
    text: >-
      Если камни идут в изделия — контракты, акты и ведомости о том, откуда они у вас.
  - id: large_diamonds
    title: Оценка крупных бриллиантов
    clause: "Прил.1 7.1.15"
    when: {cargo: [gems, jewellery]}
    on_request: true
    text: >-
      Протокол оценки предприятия, если в грузе были бриллианты тяжелее 6 карат.
  - id: unique_gems
    title: Протокол об уникальных камнях
    clause: "Прил.1 7.1.16"
    when: {cargo: [gems, jewellery]}
    on_request: true
    text: >-
      Заключение государственной комиссии, если камни могут считаться уникальными.
  - id: special_register
    title: Документ о спецучёте
    clause: "Прил.1 7.1.17"
    when: {cargo: [precious_metals, gems, jewellery]}
    text: >-
      Подтверждение, что отправитель или получатель вправе работать с драгоценностями и стоит на
      спецучёте.
  # Photographs are not on the closed list of 12.1; they replace a scene that could not be kept.
  - id: photos
    title: Фото и видео
    clause: "11.1.6"
    when: {loss_kinds_not: [late_delivery], perils_not: [no_truck, late_truck, vehicle_missing]}
    on_request: true
    text: >-
      Снимки груза и места. Обязательны, если оставить всё как есть до осмотра нельзя.
  - id: cost_receipts
    title: Чеки на спасание груза
    clause: "12.1.8"
    see: ["12.1.5", "12.5.7"]
    on_request: true
    text: >-
      Счета и квитанции, если вы тратились на спасание груза или оценку ущерба.
  - id: identity
    title: Паспорт или доверенность
    clause: "Прил.1 7.1.2.1"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Документ того, кто обращается за выплатой. Представителю нужна ещё доверенность.
  - id: identity
    title: Паспорт или доверенность
    clause: "12.1.2.1"
    text: >-
      Документ того, кто обращается за выплатой. Представителю нужна ещё доверенность.
  - id: data_consent
    title: Согласие на обработку данных
    clause: "Прил.1 7.1.2.2"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    on_request: true
    text: >-
      Нужно, когда по закону без него нельзя работать с вашими персональными данными.
  - id: data_consent
    title: Согласие на обработку данных
    clause: "12.1.2.2"
    on_request: true
    text: >-
      Нужно, когда по закону без него нельзя работать с вашими персональными данными.
  - id: bank_details
    title: Банковские реквизиты
    clause: "Прил.1 7.1.23"
    when: {cargo: [cash, securities, precious_metals, gems, jewellery]}
    text: >-
      Счёт, на который перечислить выплату.
  - id: bank_details
    title: Банковские реквизиты
    clause: "12.1.14"
    text: >-
      Счёт, на который перечислить выплату.
