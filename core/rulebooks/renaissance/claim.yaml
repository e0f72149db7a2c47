# The text lists few duties at the scene (2.5); the other steps secure the documents it asks for.
scene:
  - clause: "2.5"
    when: &cargo_loss {loss_kinds_not: &freight [no_truck, late_truck, late_delivery]}
    text: Если это безопасно, не дайте убытку вырасти. В остальном оставьте груз как есть.
  - clause: "2.6.2.6"
    when: &cargo_at_hand
      loss_kinds_not: *freight
      perils_not: [fraud, hijacking, vehicle_missing, mysterious_disappearance]
    text: Сфотографируйте груз и упаковку, общим планом и каждое повреждение вблизи.
  - clause: "2.3.8"
    when: {perils: [road_shock, breakage, dents, damage_intact, malfunction]}
    text: Если на грузе стоит индикатор удара, сфотографируйте его и не снимайте.
  - clause: "2.3.6"
    when: {cargo: [glassware], loss_kinds_not: *freight}
    text: До выгрузки снимите, как стекло стояло и было закреплено в кузове.
  - clause: "2.6.3"
    see: ["2.6.4"]
    when: {perils: [theft, burglary, simple_theft, robbery, hijacking, fraud, vehicle_missing,
                    malicious_damage, vandalism, staff_dishonesty, mysterious_disappearance]}
    text: Заявите в полицию и возьмите талон. Страховщик может запросить её документы.
  - clause: "2.3.2"
    see: ["2.6.3"]
    when: {perils: [fire, explosion, collision, overturn, wreck, lightning, storm, flood,
                    earthquake, natural_disaster]}
    text: >-
      Позвоните 112 и оформите происшествие в ГАИ или МЧС. Без их подтверждения поломки груза не
      покрываются.
  - clause: "2.6.2.3"
    when: *cargo_loss
    text: Составьте акт с получателем или отправителем либо заверьте с ним запись в накладной.
  - clause: "2.5"
    see: ["2.6.17"]
    when: *cargo_at_hand
    text: Сохраните груз для осмотра. Не продавайте его без письменного согласия страховщика.

  - clause: "3.2.1"
    when: {loss_kinds: [no_truck]}
    text: Сохраните сообщение перевозчика об отказе так, чтобы были видны дата и время.
  - clause: "3.5.4"
    when: {loss_kinds: [no_truck]}
    text: Если машина пришла негодной, опишите в акте поломки, грязь или нехватку ремней.
  - clause: "3.5.4"
    when: {loss_kinds: [late_truck, late_delivery]}
    text: Впишите в накладную точное местное время подачи, погрузки и доставки.
  - clause: "3.5.4"
    when: &freight_loss {loss_kinds: *freight}
    text: "Составьте и подпишите акт: когда машину ждали, что случилось и почему."
  - clause: "3.3"
    when: {loss_kinds: [no_truck]}
    text: "Учтите: если отменить заявку по согласию с перевозчиком, неподачей это не считается."
  - clause: "3.5.4"
    when: *freight_loss
    text: Сохраните согласованную заявку, где указаны время и провозная плата.

# The short list of 2.6.2 has no condition on the amount, so it is also the list while the amount
# is unknown.
documents:
  - id: application
    title: Заявление на выплату
    clause: "3.5.4"
    when: *freight_loss
    text: Письменное заявление страховщику о неподаче или опоздании.
  - id: application
    title: Заявление на выплату
    clause: "2.6.2.1"
    see: ["2.6.1"]
    text: Письменное заявление страховщику с расчётом убытка и вашими банковскими реквизитами.

  - id: carrier_claim
    title: Претензия перевозчику
    clause: "2.6.2.1"
    when: *cargo_loss
    text: Ваша претензия перевозчику о том, что груз не довезли в сохранности.

  - id: order
    title: Заявка на перевозку
    clause: "3.5.4"
    when: *freight_loss
    text: Согласованная заявка с плановым временем подачи и доставки и с провозной платой.
  - id: order
    title: Заявка на перевозку
    clause: "2.6.2.2"
    text: Заявка или заказ, по которым перевозчик взял груз.

  # 3.5.4 lists the waybill for all three risks, but a truck that never came leaves none.
  - id: waybill
    title: Транспортная накладная
    clause: "3.5.4"
    when: {loss_kinds: [no_truck]}
    on_request: true
    text: Накладная с отметкой о времени подачи, если её успели оформить.
  - id: waybill
    title: Транспортная накладная
    clause: "3.5.4"
    when: *freight_loss
    text: Накладная, где отмечено, когда машина пришла, сколько грузилась и когда доставила груз.
  - id: waybill
    title: Транспортная накладная
    clause: "2.6.2.2"
    text: Правильно заполненная накладная на эту перевозку.

  - id: carrier_act
    title: Акт о неподаче или опоздании
    clause: "3.5.4"
    when: *freight_loss
    text: >-
      Подписанный акт с фактическим временем и причиной срыва. Если машина не годилась, в нём
      описывают её недостатки.
  - id: carrier_act
    title: Акт о повреждении или утрате
    clause: "2.6.2.3"
    text: >-
      Акт с подписью получателя или отправителя либо заверенная сторонами запись в накладной. Акт
      с подписью перевозчика подойдёт, если страховщик согласится.

  - id: invoice
    title: Документ о стоимости груза
    clause: "2.6.2.4"
    when: *cargo_loss
    text: >-
      Что-то одно: УПД, товарная накладная, инвойс, накладная на отпуск или перемещение, акт
      хранения. Для груза, ехавшего в ремонт, подойдут документы о покупке и акт о поломках.

  - id: contract
    title: Документ о правах на груз
    clause: "2.6.2.5"
    when: *cargo_loss
    text: >-
      Договор, из которого видно, что убыток ваш, например купли-продажи. Его заменит ваше
      гарантийное письмо или письменное подтверждение другой стороны из накладной.

  - id: photos
    title: Фотографии повреждений
    clause: "2.6.2.6"
    when: &harm {loss_kinds_not: [theft, no_truck, late_truck, late_delivery]}
    text: >-
      Снимки груза и упаковки. Для хрупкого груза и упаковки лекарств, продуктов, косметики или
      стройсмесей их одних может хватить, если страховщик согласится.

  - id: loss_calculation
    title: Подтверждение размера убытка
    clause: "2.6.2.6"
    when: {loss_kinds: [theft]}
    text: Документ о списании похищенного груза, где названа причина.
  - id: loss_calculation
    title: Подтверждение размера убытка
    clause: "2.6.2.6"
    when: *cargo_loss
    text: >-
      То, что подходит к случаю: смета или счёт на ремонт, документы об уценке, переработке,
      цене остатков, списании или утилизации.

  - id: survey
    title: Заключение о повреждениях
    clause: "2.6.2.6"
    when: *harm
    on_request: true
    text: >-
      Заключение эксперта, сервиса или изготовителя. Если фотографий достаточно, страховщик может
      заказать оценку сам.

  - id: manufacture_date
    title: Документ о дате выпуска
    clause: "2.6.2.6"
    when: {cargo: [used, aged], loss_kinds_not: *freight}
    on_request: true
    text: Паспорт изделия или другой документ с датой выпуска. Его просят, если грузу больше года.

  - id: cost_receipts
    title: Документы о расходах
    clause: "2.6.13"
    see: ["2.6.2.6"]
    when: *cargo_loss
    on_request: true
    text: >-
      Если платили эксперту — договор, счёт с указанием груза, платёжка и подтверждение его
      квалификации. Если возили груз или запчасти в ремонт — документы о цене перевозки.

  - id: authority_report
    title: Документы госорганов
    clause: "2.6.3"
    when: &large_loss {loss_kinds_not: *freight, amount_over: 1000000}
    text: При убытке больше 1 млн ₽ нужны документы полиции, ГАИ или МЧС.
  - id: authority_report
    title: Документы госорганов
    clause: "2.3.2"
    when: {perils: [malfunction]}
    text: Справка о пожаре, аварии или стихии. Без неё внутренняя поломка груза не покрывается.

  - id: full_list
    title: Документы по списку страховщика
    clause: "2.6.3"
    when: *large_loss
    on_request: true
    text: При убытке больше 1 млн ₽ страховщик пришлёт полный список по общим правилам.

  - id: identity
    title: Документы компании или ИП
    clause: "3.5.4"
    when: *freight_loss
    text: Документы о создании и регистрации вашей компании или ИП.
  - id: bank_details
    title: Банковские реквизиты
    clause: "3.5.4"
    when: *freight_loss
    on_request: true
    text: Отдельное письмо с реквизитами, если их нет в заявлении.
  - id: delay_cause
    title: Документы о причине срыва
    clause: "3.5.4"
    see: ["3.3"]
    when: *freight_loss
    on_request: true
    text: Подтверждение, что дело не в исключённой причине, например не в перекрытой дороге.
