scene:
  - clause: "12.6.1"
    see: ["12.6.4"]
    when:
      perils_not: [delay, no_truck, late_truck, price_fall, indirect_loss]
    text: >-
      Если это безопасно, защитите вещи от нового вреда. Указания страховщика выполняйте, чеки
      сохраняйте.

  - clause: "12.6.5"
    when:
      perils_not:
        - delay
        - no_truck
        - late_truck
        - price_fall
        - indirect_loss
        - vehicle_missing
        - hijacking
        - fraud
    text: Снимите на фото и видео место, вещи, упаковку и пломбы, пока ничего не сдвинули.

  - clause: "13.5.9(в)"
    see: ["12.6.2"]
    when:
      perils:
        - theft
        - burglary
        - simple_theft
        - robbery
        - hijacking
        - piracy
        - fraud
        - staff_dishonesty
        - malicious_damage
        - vandalism
        - third_party_negligence
        - terrorism
        - riots
        - mysterious_disappearance
        - vehicle_missing
        - shortage
        - shortage_intact
        - shortage_sealed
        - inventory_shortage
    text: Заявите в полицию и возьмите талон-уведомление. Не трогайте замки и следы.

  - clause: "13.5.9(а)"
    see: ["12.6.2"]
    when:
      perils: [fire, explosion, lightning, self_ignition]
    text: Вызовите пожарных по номеру 112 и узнайте, где получить справку о причине.

  - clause: "13.5.9(д)"
    see: ["12.6.2"]
    when:
      perils: [collision, overturn, wreck, bridge_collapse, stranding]
    text: >-
      Вызовите ГАИ или транспортную полицию. Попросите записать в документах, что пострадал груз.

  - clause: "13.5.9(б)"
    see: ["12.6.2"]
    when:
      perils: [plumbing_leak]
    text: Вызовите аварийную службу и возьмите акт о причине залива.

  - clause: "13.5.9(г)"
    see: ["12.6.2"]
    when:
      perils: [storm, flood, earthquake, natural_disaster, rain]
    text: Запишите точное место и время и запросите справку метеослужбы или МЧС.

  # Harm that no service is called to by habit is the likeliest to fail under 5.6.
  - clause: "5.6"
    see: ["13.5.9(д)", "13.5.13"]
    when:
      perils:
        - loading_accident
        - loading_equipment
        - road_shock
        - breakage
        - dents
        - damage
        - damage_intact
        - wetting
        - sea_water
        - contamination
        - temperature
        - condensation
        - refrigeration
      perils_not:
        - collision
        - overturn
        - wreck
        - bridge_collapse
        - stranding
        - fire
        - explosion
        - plumbing_leak
        - storm
        - flood
        - rain
        - vandalism
        - malicious_damage
        - third_party_negligence
    text: >-
      Письменно запросите документ о причине у полиции или другой службы: без него могут не
      заплатить. Какая служба подойдёт, сразу уточните у страховщика.

  - clause: "12.6.2"
    see: ["13.5.5"]
    text: Запишите, что, где и когда произошло. Компании или ИП нужно оформить это актом.

  - clause: "12.6.5"
    when:
      perils_not:
        - delay
        - no_truck
        - late_truck
        - price_fall
        - indirect_loss
        - vehicle_missing
        - hijacking
        - fraud
        - theft
        - burglary
        - simple_theft
        - robbery
        - mysterious_disappearance
        - shortage
        - shortage_intact
        - shortage_sealed
        - inventory_shortage
    text: >-
      Сохраните повреждённую вещь и все фрагменты до осмотра. Не реставрируйте её без согласия
      страховщика.

  - clause: "12.6.8"
    text: Если есть виновник, запишите его данные. Не подписывайте отказ от претензий.

documents:
  - id: policy
    title: Полис или договор
    clause: "13.5.1"
    text: Страховой полис или договор страхования.

  - id: application
    title: Заявление о выплате
    clause: "13.5.2"
    see: ["12.6.6"]
    text: Письменное заявление страховщику о том, что произошло.

  - id: identity
    title: Паспорт и доверенность
    clause: "13.5.3"
    see: ["13.4"]
    text: >-
      Паспорт заявителя, а для представителя — ещё и доверенность. Если деньги получит другой
      человек, нужен и его паспорт.

  - id: inventory
    title: Список пострадавших вещей
    clause: "13.5.4"
    text: Что погибло, пропало или повреждено, и как именно повреждено.

  - id: incident_report
    title: Ваш акт о происшествии
    clause: "13.5.5"
    see: ["12.6.2"]
    on_request: true
    when:
      policyholders: [individual]
    text: Частному лицу составлять акт не обязательно.

  - id: incident_report
    title: Ваш акт о происшествии
    clause: "13.5.5"
    see: ["12.6.2"]
    text: Ваш акт о причинах и обстоятельствах события. Нужен только от компаний и ИП.

  - id: culprit_details
    title: Сведения о виновнике
    clause: "13.5.6"
    see: ["12.6.8"]
    on_request: true
    text: Данные виновника и документы о нём, если он известен.

  - id: contract
    title: Документы о праве на вещь
    clause: "13.5.7"
    text: >-
      Заверенные копии договора покупки, аренды, хранения, залога или другого основания владеть
      вещью.

  - id: invoice
    title: Оценка и подлинность
    clause: "13.5.8(а)"
    text: >-
      Документы о стоимости и подлинности: отчёт оценщика, заключение эксперта, счёт аукциона.

  - id: loss_calculation
    title: Смета реставрации
    clause: "13.5.8(а)"
    see: ["13.5.8(г)", "13.7.1(а)"]
    when:
      perils_not:
        - delay
        - no_truck
        - late_truck
        - price_fall
        - indirect_loss
        - vehicle_missing
        - hijacking
        - fraud
        - theft
        - burglary
        - simple_theft
        - robbery
        - mysterious_disappearance
        - shortage
        - shortage_intact
        - shortage_sealed
        - inventory_shortage
    text: >-
      Если вещь можно восстановить — расчёт стоимости работ, а после них договор, акты, счета и
      платёжки.

  - id: replacement
    title: Документы о замене
    clause: "13.5.8(б)"
    on_request: true
    text: Договор, накладные, счета и платёжки, если вы купили что-то взамен.

  - id: write_off
    title: Акт списания
    clause: "13.5.8(в)"
    on_request: true
    text: Документы о списании, если вещь нельзя восстановить.

  - id: authority_report
    title: Справка о пожаре или взрыве
    clause: "13.5.9(а)"
    when:
      perils: [fire, explosion, lightning, self_ignition]
    text: >-
      Заключение пожарного надзора или аварийной службы и решение о том, возбуждено ли уголовное
      дело. При молнии — ещё и справка метеослужбы или МЧС.

  - id: authority_report
    title: Акт аварийной службы
    clause: "13.5.9(б)"
    when:
      perils: [plumbing_leak]
    text: Акт аварийной службы или комиссии о причине залива.

  - id: authority_report
    title: Документы из полиции
    clause: "13.5.9(в)"
    when:
      perils:
        - theft
        - burglary
        - simple_theft
        - robbery
        - hijacking
        - piracy
        - fraud
        - staff_dishonesty
        - malicious_damage
        - vandalism
        - third_party_negligence
        - terrorism
        - riots
    text: >-
      Талон-уведомление и заверенное постановление о том, возбуждено ли уголовное дело. Если дело
      административное — протокол и решение по нему.

  - id: authority_report
    title: Справка метеослужбы или МЧС
    clause: "13.5.9(г)"
    when:
      perils: [storm, flood, earthquake, natural_disaster, rain]
    text: Акт или заключение метеослужбы, МЧС либо комиссии о стихийном явлении.

  - id: authority_report
    title: Справка о причине
    clause: "13.5.9(д)"
    see: ["5.6.1"]
    on_request: true
    when:
      extras: [mysterious_disappearance]
      perils: [mysterious_disappearance, inventory_shortage, shortage_intact, shortage_sealed]
    text: >-
      С дополнением «таинственное исчезновение» справка о причине не обязательна. Если она есть,
      приложите её.

  - id: authority_report
    title: Справка о причине
    clause: "13.5.9(д)"
    see: ["5.6", "13.5.13"]
    text: >-
      Документ ГАИ, полиции или другой службы о причине события. Если его не выдают, приложите свой
      запрос и ответ на него.

  - id: security_proof
    title: Подтверждение мер безопасности
    clause: "13.5.10"
    text: >-
      Чем подтверждается, что меры из договора соблюдались: например, акты упаковки и документы
      охраны.

  - id: cost_receipts
    title: Чеки на спасание и экспертизу
    clause: "13.5.11"
    see: ["13.5.8(д)"]
    on_request: true
    text: >-
      Счета и квитанции, если вы тратились на спасание вещей, экспертизу или другое, что возмещается
      по договору.

  - id: average_statement
    title: Диспаша
    clause: "13.5.12"
    when:
      perils: [general_average, jettison]
    text: Расчёт вашей доли в общей аварии с подтверждающими документами.

  - id: authority_refusal
    title: Отказ выдать документ
    clause: "13.5.13"
    on_request: true
    text: Если служба не дала нужную бумагу — копия вашего запроса и её ответ, если он был.

  - id: criminal_ruling
    title: Решение по уголовному делу
    clause: "13.5.14"
    on_request: true
    text: Если подозревают вас или ваше должностное лицо — решение о том, был ли умысел.

  - id: photos
    title: Фото и видео
    clause: "12.6.5"
    on_request: true
    text: Снимки вещи и места. Обязательны, если до осмотра нельзя оставить всё как есть.

  - id: survey
    title: Заключение эксперта
    clause: "13.5.15"
    see: ["13.7.4"]
    on_request: true
    text: >-
      Его и другие бумаги могут запросить письменно, если причина или размер убытка остались неясны.

  - id: data_consent
    title: Согласие на обработку данных
    clause: "13.5.18"
    on_request: true
    text: Согласие на обработку персональных данных, когда его требует закон.

  - id: bank_details
    title: Банковские реквизиты
    clause: "13.5.19"
    text: Счёт, на который перечислить выплату.
