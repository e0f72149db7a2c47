scene:
  - clause: "10.1"
    see: ["9.2.4", "5.4.1(а)"]
    when: {perils_not: &nothing_to_see [no_truck, late_truck, delay, price_fall, vehicle_missing]}
    text: Если это безопасно, уберегите оставшиеся ценности от новой порчи и хищения.

  - clause: "10.5(б)"
    when: {perils_not: *nothing_to_see}
    text: Сфотографируйте место, транспорт, упаковку и пломбы, пока всё осталось как было.

  - clause: "10.5(б)"
    see: ["4.3"]
    when:
      perils: &crimes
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
        - terrorism
        - mysterious_disappearance
    text: Заявите в полицию и возьмите подтверждение, что заявление принято.

  - clause: "10.5(б)"
    when: {perils: [collision, overturn]}
    text: Если это ДТП, вызовите ГИБДД и получите документы о нём.

  - clause: "10.5(б)"
    when: {perils: [fire, explosion, self_ignition]}
    text: Вызовите пожарных и запросите у МЧС документ о причине.

  - clause: "10.5(б)"
    when: {perils: [vehicle_missing]}
    text: Запишите, когда транспорт вышел и где был на связи в последний раз. Заявите о пропаже.

  - clause: "9.2.4"
    text: Сразу позвоните или напишите страховщику и следуйте его указаниям.

  - clause: "4.3"
    when: {perils: [staff_dishonesty]}
    text: Запишите, когда это случилось и когда обнаружилось. От этого зависит покрытие.

  - clause: "10.5(б)"
    when:
      perils: [shortage, shortage_intact, shortage_sealed, weight_loss, damage, torn_bags, wetting]
    text: Составьте акт с перевозчиком или получателем. Укажите число мест и состояние пломб.

  - clause: "10.5(б)"
    see: ["5.2.4"]
    when: {perils: &weather [storm, lightning, flood, earthquake, natural_disaster]}
    text: Запишите место и время, чтобы потом получить справку метеослужбы или МЧС.

  - clause: "10.5(б)"
    text: Возьмите у участников письменные объяснения о том, что произошло.

  - clause: "10.3"
    see: ["10.5(г)"]
    when: {perils_not: *nothing_to_see}
    text: >-
      Вызовите эксперта, а перевозчика и охрану письменно пригласите на осмотр. До осмотра ничего не
      выбрасывайте.

documents:
  - id: notice_form
    title: Уведомление об убытке
    clause: "9.2.4"
    see: ["Прил.1"]
    text: >-
      По форме страховщика, с подписью и печатью. В нём указывают полис, транспорт, накладную,
      маршрут, груз, дату, обстоятельства и примерный ущерб.

  - id: application
    title: Заявление о выплате
    clause: "10.5"
    text: Просьба выплатить возмещение. Это отдельный документ, уведомление его не заменяет.

  - id: policy
    title: Полис
    clause: "10.5"
    text: Полис или договор, по которому застрахованы ценности.

  - id: waybill
    title: Коносамент
    clause: "10.5(а)"
    when: {modes: [water_hold, water_deck]}
    text: Оригинал коносамента или другого документа на перевозку по воде.

  - id: waybill
    title: Железнодорожная накладная
    clause: "10.5(а)"
    when: {modes: [rail]}
    text: Оригинал накладной на эту отправку.

  - id: waybill
    title: Накладная или расписка
    clause: "10.5(а)"
    text: Оригинал перевозочного документа, а при хранении — складской расписки.

  - id: invoice
    title: Документы о стоимости
    clause: "10.5(а)"
    see: ["10.5(в)"]
    text: >-
      Копии счетов и платёжек на ценности. Если в страховую сумму вошли фрахт, комиссия или акцизы —
      и на них тоже.

  - id: contract
    title: Договор на ценности
    clause: "10.5(а)"
    text: Копия контракта или другой документ о том, что вы вправе распоряжаться ценностями.

  - id: photos
    title: Фотографии
    clause: "10.5(б)"
    text: Снимки ценностей, упаковки, транспорта или хранилища.

  - id: carrier_act
    title: Коммерческий акт
    clause: "10.5(б)"
    when: {modes: [rail, air, water_hold, water_deck]}
    text: Оригинал акта перевозчика об утрате, недостаче или повреждении.

  - id: carrier_act
    title: Акт о происшествии
    clause: "10.5(б)"
    text: Оригинал акта приёмки, акта об утрате или дефектного акта с описанием случившегося.

  - id: sea_protest
    title: Морской протест
    clause: "10.5(б)"
    when: {modes: [water_hold, water_deck]}
    text: Заявление капитана о происшествии и выписка из журнала судна, в оригиналах.

  - id: missing_proof
    title: Сведения о пропаже судна
    clause: "10.5(б)"
    when: {perils: [vehicle_missing], modes: [water_hold, water_deck]}
    text: Подтверждение того, когда судно вышло из порта и что оно не пришло в положенный срок.

  - id: authority_report
    title: Документы из полиции
    clause: "10.5(б)"
    see: ["4.3"]
    when: {perils: *crimes}
    text: Оригиналы постановления о возбуждении дела и документов об итогах расследования.

  - id: authority_report
    title: Документы о пожаре
    clause: "10.5(б)"
    when: {perils: [fire, explosion, self_ignition]}
    text: Оригинал акта или справки пожарного надзора либо МЧС, где названа причина.

  - id: authority_report
    title: Документы из ГИБДД
    clause: "10.5(б)"
    when: {perils: [collision, overturn], modes: [road]}
    text: Оригиналы протокола и других документов о ДТП, где описаны его обстоятельства.

  - id: authority_report
    title: Справка метеослужбы или МЧС
    clause: "10.5(б)"
    see: ["5.2.4"]
    when: {perils: *weather}
    text: Оригинал справки о стихии. При буре в ней нужна скорость ветра.

  - id: authority_report
    title: Документы госорганов
    clause: "10.5(б)"
    text: Оригиналы актов и справок тех служб, которые разбирали происшествие.

  - id: explanations
    title: Объяснительные
    clause: "10.5(б)"
    text: Оригиналы объяснений водителя, инкассаторов, охраны или работников склада.

  - id: route_sheet
    title: Путевой и маршрутный листы
    clause: "10.5(б)"
    when: {modes: [road, mixed]}
    text: Оригиналы обоих листов на этот рейс.

  - id: seal_acts
    title: Акты о пломбах
    clause: "10.5(б)"
    text: Копии актов о том, как пломбы ставили и снимали.

  - id: packing_list
    title: Упаковочные листы
    clause: "10.5(б)"
    text: >-
      Копии упаковочных листов и спецификаций. К ним — оригиналы документов о том, сколько ценностей
      и в каком виде отправили, перегрузили и получили.

  - id: receiving_authority
    title: Доверенность на получение
    clause: "10.5(б)"
    on_request: true
    text: Копия доверенности на получение груза, если перевозку заказывал получатель.

  - id: security_proof
    title: Документы об охране и транспорте
    clause: "10.5(б)"
    see: ["4.4"]
    text: >-
      Копии документов о том, что условия договора выполнены: класс защиты машины, вооружённая
      охрана, сигнализация, охраняемая стоянка, страховка перевозчика.

  - id: survey
    title: Заключение эксперта
    clause: "10.5(б)"
    see: ["10.5(в)", "10.3"]
    text: Оригинал заключения или акта осмотра с причиной и размером ущерба.

  - id: loss_calculation
    title: Документы о ремонте
    clause: "10.5(в)"
    when: {loss_kinds: [damage]}
    text: Оригиналы смет, счетов, актов и платёжек за ремонт, реставрацию или замену.

  - id: loss_calculation
    title: Подтверждение размера ущерба
    clause: "10.5(в)"
    text: Акт оценки и счета, из которых видна сумма убытка.

  - id: disposal
    title: Акт утилизации или продажи
    clause: "10.5(в)"
    when: {loss_kinds: [damage, total_loss]}
    on_request: true
    text: Оригиналы документов с оценкой, если повреждённые ценности уничтожили или продали.

  - id: cost_receipts
    title: Документы о расходах
    clause: "10.5(в)"
    on_request: true
    text: Копии счетов и чеков, если из-за происшествия вы понесли расходы.

  - id: carrier_contract
    title: Договоры перевозки и охраны
    clause: "10.5(г)"
    text: >-
      Договоры с перевозчиком, экспедитором, охраной или складом, а также доверенности водителей и
      охранников.

  - id: carrier_claim
    title: Претензия виновнику
    clause: "10.5(г)"
    text: >-
      Претензии и приглашения на осмотр с отметками о вручении или почтовыми квитанциями. Приложите
      и ответы на них.

  - id: court_papers
    title: Судебные документы
    clause: "10.5(г)"
    on_request: true
    text: Иск с отметкой суда, решение и исполнительный лист, если дело дошло до суда.

  - id: case_file
    title: Материалы дела
    clause: "10.5"
    on_request: true
    text: Материалы уголовного или административного дела и жалобы на решения по нему.

  - id: instructions
    title: Рабочие инструкции
    clause: "10.5"
    on_request: true
    text: Ваши инструкции о том, как возить, переносить и хранить ценности.

  - id: books
    title: Бухгалтерские документы
    clause: "9.2.4"
    on_request: true
    text: Учётные книги, счета и расписки для проверки. Вместо утерянных — заверенные копии.

  - id: translation
    title: Заверенный перевод
    clause: "10.5"
    when: {international: true}
    text: Перевод иностранных документов на русский, заверенный нотариусом за ваш счёт.

  - id: bank_details
    title: Банковские реквизиты
    clause: "10.9"
    text: Счёт для перевода. Без него срок выплаты приостановят.
