# The notice period is in section 7 of the parent rules, which we lack, so no date is given.
notice:
  clause: "2.5"
  see: ["ГК 961"]
  text: >-
    Сообщите об убытке сразу. Точный срок задан в общих правилах страховщика, а в этих условиях
    его нет, поэтому назвать дату мы не можем.

# The amount is the size of the payout.
decision:
  - clause: "3.5.6"
    when: {loss_kinds: [no_truck, late_truck, late_delivery]}
    period: {count: 5, unit: working_days}
    text: По неподаче и опозданиям на решение даётся 5 рабочих дней после последнего документа.
  - clause: "2.6.8"
    see: ["2.6.9"]
    when: {amount_up_to: 1000000}
    period: {count: 5, unit: working_days}
    text: >-
      При выплате до 1 млн ₽ включительно на решение даётся 5 рабочих дней после последнего
      документа. Экспертиза может продлить этот срок.
  - clause: "2.6.8"
    see: ["2.6.9"]
    period: {count: 7, unit: working_days}
    text: >-
      При выплате больше 1 млн ₽ на решение даётся 7 рабочих дней после последнего документа.
      Экспертиза может продлить этот срок.

payment:
  - clause: "3.5.7"
    when: {loss_kinds: [no_truck, late_truck, late_delivery]}
    period: {count: 4, unit: working_days}
    text: За неподачу и опоздания платят за 4 рабочих дня после страхового акта.
  - clause: "2.6.10"
    when: {amount_up_to: 300000}
    period: {count: 4, unit: working_days}
    text: Сумму до 300 000 ₽ включительно платят за 4 рабочих дня после страхового акта.
  - clause: "2.6.10"
    when: {amount_up_to: 3000000}
    period: {count: 7, unit: working_days}
    text: >-
      Сумму больше 300 000 ₽ и до 3 млн ₽ включительно платят за 7 рабочих дней после страхового
      акта.
  - clause: "2.6.10"
    period: {count: 15, unit: working_days}
    text: Сумму больше 3 млн ₽ платят за 15 рабочих дней после страхового акта.

# None has a date: the text gives no period, or leaves the extension to the insurer.
duties:
  - clause: "1"
    text: Сразу сообщайте страховщику, если изменилось что-то из сведений о перевозке в полисе.
  - clause: "2.5"
    when: &cargo_loss {loss_kinds: [damage, total_loss, theft]}
    text: >-
      Оставьте груз как есть и не давайте убытку расти. Допустите страховщика к осмотру и помогите
      ему разобраться в случившемся.
  - clause: "2.6.3"
    party: insurer
    when: {loss_kinds: [damage, total_loss, theft], amount_over: 1000000}
    text: При убытке больше 1 млн ₽ страховщик сам присылает список нужных документов.
  - clause: "2.6.6"
    when: *cargo_loss
    text: >-
      Храните оригиналы документов. Их могут запросить для сверки, даже когда дело уже закрыто.
  - clause: "2.6.7"
    party: insurer
    when: *cargo_loss
    text: Решение о выплате оформляют страховым актом, а отказ — письмом с объяснением причин.
  - clause: "2.6.9.1"
    party: insurer
    when: {loss_kinds: [total_loss]}
    text: Экспертиза погибшего груза по фото и документам может продлить решение на 5 рабочих дней.
  - clause: "2.6.9.1"
    party: insurer
    when: {loss_kinds: [damage]}
    text: >-
      Экспертиза повреждений по фото и документам может продлить решение на 7 рабочих дней, а если
      наименований товара больше десяти — на 10.
  - clause: "2.6.9.2"
    party: insurer
    when: *cargo_loss
    text: >-
      Экспертиза с осмотром может продлить решение на 10 рабочих дней. Если ждут только её
      заключения, добавляются и дни самого осмотра.
  - clause: "2.6.17"
    when: {loss_kinds: [damage, total_loss]}
    text: Пока убыток не оценён, продавайте груз только с письменного согласия страховщика на цену.
  - clause: "3.5.5"
    when: &freight_loss {loss_kinds: [no_truck, late_truck, late_delivery]}
    text: >-
      Пришлите читаемые сканы, а оригиналы храните. Их могут запросить, даже когда дело уже
      закрыто.
  - clause: "3.5.6"
    party: insurer
    when: *freight_loss
    text: Решение о выплате оформляют страховым актом, а отказ — письмом с объяснением причин.
