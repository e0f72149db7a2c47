scene:
  - clause: "10.6(б)"
    when: {perils_not: [delay, no_truck, late_truck, price_fall, indirect_loss]}
    text: Если это безопасно, не дайте убытку вырасти и сберегите уцелевший груз. Сохраняйте чеки.
  - clause: "10.6(а)"
    see: ["11.2"]
    when: {perils: &fires [fire, explosion, self_ignition, lightning]}
    text: Если был огонь или взрыв, звоните 112. Попросите у пожарных документ о случившемся.
  - clause: "10.6(а)"
    see: ["11.2"]
    when: {perils: &crashes [collision, overturn, wreck, bridge_collapse]}
    text: >-
      Сообщите об аварии по номеру 112; на дороге нужна ГИБДД. Попросите отметить в документах, что
      пострадал груз.
  - clause: "10.6(а)"
    see: ["11.2"]
    when:
      perils: &crimes
        [theft, burglary, simple_theft, robbery, hijacking, piracy, fraud, staff_dishonesty,
         malicious_damage, vandalism, terrorism, mysterious_disappearance, vehicle_missing]
    text: Сразу заявите в полицию и возьмите подтверждение, что заявление принято.
  - clause: "10.6(а)"
    see: ["11.2"]
    when:
      perils_not:
        [fire, explosion, self_ignition, lightning, theft, burglary, simple_theft, robbery,
         hijacking, piracy, fraud, staff_dishonesty, malicious_damage, vandalism, terrorism,
         mysterious_disappearance, vehicle_missing, delay, no_truck, late_truck, price_fall,
         indirect_loss, collision, overturn, wreck, bridge_collapse]
    text: >-
      Сообщите в службу, которая разбирает такие случаи (ГИБДД, полиция, МЧС), и попросите
      заверенный акт.
  # The rules ask for all available information; photographs are the simplest way to keep it.
  - clause: "10.6(г)"
    when:
      perils_not: &nothing_to_see
        [vehicle_missing, hijacking, fraud, delay, no_truck, late_truck, price_fall, indirect_loss]
    text: Сфотографируйте общий вид, повреждения, упаковку и пломбы.
  - clause: "10.6(в)"
    see: ["10.6(б)"]
    when: {perils_not: *nothing_to_see}
    text: >-
      Вызовите представителя страховщика. До его приезда не трогайте груз и упаковку, если только
      их не нужно спасать.
  - clause: "10.6(д)"
    see: ["11.2", "13.4"]
    when: {perils_not: *nothing_to_see}
    text: Составьте акт с перевозчиком и запишите повреждения или недостачу в накладную.
  - clause: "10.6(г)"
    see: ["11.2"]
    when: {perils: *nothing_to_see}
    text: Сохраните заявку, накладную, переписку с перевозчиком, данные транспорта и водителя.

documents:
  - id: application
    title: Заявление на выплату
    clause: "11.2"
    see: ["13.1"]
    text: Заявление по форме страховщика.
  - id: policy
    title: Полис или договор
    clause: "11.2"
    text: Страховой полис или договор страхования.
  - id: waybill
    title: Транспортная накладная
    clause: "11.2"
    when: {modes: [road]}
    text: Транспортная накладная, а в международной перевозке — CMR.
  - id: waybill
    title: Железнодорожная накладная
    clause: "11.2"
    when: {modes: [rail]}
    text: Железнодорожная накладная или квитанция о приёме груза.
  - id: waybill
    title: Авианакладная
    clause: "11.2"
    when: {modes: [air]}
    text: Грузовая авианакладная.
  - id: waybill
    title: Коносамент или накладная
    clause: "11.2"
    when: {modes: [water_hold, water_deck]}
    text: Коносамент либо морская или речная накладная.
  - id: waybill
    title: Перевозочные документы
    clause: "11.2"
    text: Накладные или коносаменты на весь путь груза.
  - id: invoice
    title: Счета на груз
    clause: "11.2"
    text: Счета и счета-фактуры, из которых видно, что вы вправе распоряжаться грузом.
  - id: authority_report
    title: Документ из полиции
    clause: "11.2"
    when: {perils: *crimes}
    text: Заверенный полицией документ о случившемся.
  - id: authority_report
    title: Документ пожарной службы
    clause: "11.2"
    when: {perils: *fires}
    text: Заверенный акт или справка о пожаре либо взрыве.
  - id: authority_report
    title: Документы о ДТП
    clause: "11.2"
    when: {perils: *crashes, modes: [road]}
    text: Заверенные документы ГИБДД об аварии.
  - id: authority_report
    title: Справка о стихийном бедствии
    clause: "11.2"
    when: {perils: [storm, flood, earthquake, natural_disaster]}
    text: Официальное подтверждение стихийного бедствия, например от МЧС или метеослужбы.
  - id: authority_report
    title: Акт о происшествии
    clause: "11.2"
    text: Акт о случившемся, заверенный органом, который разбирает такие случаи.
  - id: carrier_act
    title: Акт о выгрузке
    clause: "11.2"
    when: {perils_not: *nothing_to_see}
    text: Акт приёмки, коммерческий акт или другой документ о том, что обнаружили при выгрузке.
  - id: departure_proof
    title: Сведения о неприбытии
    clause: "11.2"
    when: {perils: [vehicle_missing, hijacking, fraud, delay]}
    text: Подтверждение того, что транспорт вышел в рейс и не пришёл в конечный пункт.
  - id: survey
    title: Акт осмотра или экспертизы
    clause: "11.2"
    when: {perils_not: *nothing_to_see}
    text: Акт аварийного комиссара, заключение эксперта или оценка ущерба.
  - id: loss_calculation
    title: Расчёт убытка
    clause: "11.2"
    see: ["11.1"]
    text: Расчёт суммы, которую вы требуете, и счета, на которых он основан.
  - id: average_statement
    title: Диспаша
    clause: "11.2"
    when: {perils: [general_average, jettison]}
    text: Расчёт, по которому потери от общей аварии делятся между участниками перевозки.
  - id: photos
    title: Фотографии
    clause: "10.6(г)"
    on_request: true
    when: {perils_not: *nothing_to_see}
    text: Снимки груза, упаковки и пломб. В обязательном списке их нет, но они помогут.
  - id: cost_receipts
    title: Чеки на расходы
    clause: "11.2"
    see: ["12.5", "12.6"]
    on_request: true
    text: Счета и квитанции, если вы тратились на спасание груза или выяснение обстоятельств.
  - id: carrier_claim
    title: Претензия перевозчику
    clause: "10.6(д)"
    see: ["13.3", "13.4"]
    on_request: true
    text: Претензия перевозчику или другому виновнику и его ответ, если он есть.
