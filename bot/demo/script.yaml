# Everything here is invented. script.py describes the fields.
operator: Демонстрация
staff:
  admin: Администратор (образец)
  adjuster: Специалист (образец)
  underwriter: Андеррайтер (образец)
sample: ОБРАЗЕЦ
policy: {rulebook: avangard, holder: ООО «Образец», sum_insured: "3000000", cover: all_risks, mode: road}
saved_replies:
  Взяли в работу: Здравствуйте! Ваше обращение у нас, скоро вернёмся с ответом.
  Нужны фото: Пришлите, пожалуйста, общий вид груза, повреждения крупно и пломбы.

stories:
  claim:
    has_policy: true
    values: {what: "Фура перевернулась, мебель повреждена", when: час назад, place: Казань, loss: "420000"}
    steps:
      - &notice
        say: /loss
        answers:
          consent: да
          what: "{what}"
          happened: "{when}"
          contact: "{phone}"
          policy: "{policy}"
          place: "{place}"
          learned: Сразу
          vehicle: А{serial}АА77
          waybill: ОБРАЗЕЦ-1
          estimate: "{loss} рублей"
      - &photos {after: 3, photos: [truck, boxes]}
      - &greeting
        after: 9
        act: reply
        form: {text: "Здравствуйте! Фотографии получили. Груз и упаковку пока сохраните для осмотра."}
      - {after: 20, act: note, form: {text: "Образец заметки: запросить у перевозчика акт."}}
      - {after: 1400, papers: true}
      - {after: 1440, act: complete, form: {complete_on: "{today}"}}
      - {after: 1440, act: worksheet, form: {loss: "{loss}", salvage: "15000"}}
      - {after: 30, act: accept, form: {amount: "{payout}"}}
      - {after: 2880, act: pay, form: {amount: "{payout}", paid_on: "{today}", reference: ОБРАЗЕЦ}}
      - {after: 40, press: "rate:{number}:5"}
  refused_claim:
    has_policy: true
    values: {what: "Недостача в коробках, упаковка целая", when: час назад, place: Пермь, loss: "60000"}
    steps:
      - *notice
      - *photos
      - *greeting
      - after: 4320
        act: refuse
        form: {clause: 3.5(и), reason: "Образец отказа: осмотр подтвердил, что наружная упаковка цела."}
      - {after: 90, press: "rate:{number}:2"}
  claim_without_policy:
    values: {what: Недостача двух паллет при выгрузке, when: вчера в 18:00}
    steps:
      - say: /loss
        answers: {consent: да, what: "{what}", happened: "{when}", contact: "{phone}", policy: Не знаю}
  quote:
    values: {shipment: мебель фурой из Тулы в Омск на 1 млн}
    steps:
      - &quoted {say: "застраховать {shipment}"}
      - &order
        after: 4
        say: Оформить
        answers: {consent: да, holder: Организация, name: ООО «Образец», inn: Пропустить, phone: "{phone}"}
      - after: 50
        act: confirm
        by: underwriter
        form: {premium: "{premium}", how_to_pay: Образец счёта. Ничего платить не нужно.}
      - after: 1440
        act: issue
        by: underwriter
        form:
          policy_number: "{policy}"
          holder: ООО «Образец»
          starts_on: "{today}"
          ends_on: "{in_a_month}"
          paid_on: "{today}"
      - {after: 15, press: "rate:{number}:4"}
  declined_quote:
    values: {shipment: стекло фурой из Пензы в Уфу на 900 тысяч}
    steps:
      - *quoted
      - *order
      - {after: 300, act: decline, by: underwriter, form: {reason: "Образец отказа: упаковка не подходит для стекла."}}
  withdrawal:
    has_policy: true
    steps:
      - say: хочу отказаться от полиса {policy}
        answers: {policy: "{policy}", rules: Не знаю, reason: Перевозка отпала, send: да, consent: да, contact: "{phone}"}
      - {after: 2900, act: refund, by: underwriter, form: {amount: "4200", paid_on: "{today}", override: "Образец основания: сумма по договору."}}
  change:
    has_policy: true
    steps:
      - say: меняем маршрут, поедем через Пермь вместо Казани
        answers: {consent: да, policy: "{policy}", contact: "{phone}"}
      - {after: 70, act: close, by: underwriter, form: {reason: "Образец ответа: новый маршрут согласован."}}
  person:
    steps:
      - {say: позовите человека}
      - {say: "Можно ли оформить один договор на все перевозки за год?"}
      - {after: 3, act: reply, by: underwriter, form: {text: "Да, это генеральный полис. Сколько перевозок у вас в месяц?"}}
      - {after: 12, say: Около двадцати}
      - {after: 30, act: close, by: underwriter}
  words:
    steps:
      - {say: "{text}"}

runs:
  - {story: claim, days_ago: 27}
  - {story: claim, days_ago: 22, values: {what: "Протёк тент, бумага намокла", place: Самара, loss: "135000"}}
  - {story: claim, days_ago: 18, steps: 6, values: {what: "ДТП на трассе, разбита плитка", place: Тверь, loss: "280000"}}
  - {story: claim, days_ago: 13, values: {what: "При разгрузке уронили станок", place: Уфа, loss: "610000"}}
  - {story: claim, days_ago: 9, steps: 8, values: {what: "Загорелся прицеп, сгорела одежда", place: Омск, loss: "950000"}}
  - {story: claim, days_ago: 6, steps: 7, values: {what: "Столкновение, помята бытовая техника", place: Рязань, loss: "340000"}}
  - {story: claim, days_ago: 4, steps: 4, values: {what: "Груз намок под дождём", when: 20 дней назад, place: Пенза, loss: "75000"}}
  - {story: claim, days_ago: 1, steps: 3, values: {what: "На стоянке вскрыли фуру и украли ноутбуки", place: Воронеж, loss: "1800000"}}
  - {story: claim, days_ago: 0, steps: 2, values: {what: "Фура перевернулась, водитель ранен, мебель разбита"}}
  - {story: refused_claim, days_ago: 16}
  - {story: claim_without_policy, days_ago: 2}
  - {story: quote, days_ago: 26}
  - {story: quote, days_ago: 24, steps: 1, values: {shipment: цемент вагоном из Вольска в Уфу на 2 млн}}
  - {story: quote, days_ago: 24, steps: 1, values: {shipment: бумагу фурой из Перми в Москву на 700 тысяч}}
  - {story: quote, days_ago: 20, values: {shipment: одежду фурой из Иванова в Казань на 3 млн}}
  - {story: quote, days_ago: 17, steps: 1, values: {shipment: трубы вагоном из Челябинска в Тюмень на 5 млн}}
  - {story: quote, days_ago: 12, values: {shipment: станки фурой из Самары в Пермь на 4 млн}}
  - {story: quote, days_ago: 12, steps: 1, values: {shipment: обувь самолётом из Москвы в Иркутск на 800 тысяч}}
  - {story: quote, days_ago: 12, steps: 1}
  - {story: quote, days_ago: 7, steps: 1, values: {shipment: кирпич фурой из Рязани в Тулу на 400 тысяч}}
  - {story: quote, days_ago: 3, steps: 3, values: {shipment: шины фурой из Ярославля в Курск на 2 млн}}
  - {story: quote, days_ago: 3, steps: 1}
  - {story: quote, days_ago: 0, steps: 2, values: {shipment: книги фурой из Твери в Самару на 600 тысяч}}
  - {story: declined_quote, days_ago: 10}
  - {story: withdrawal, days_ago: 15}
  - {story: withdrawal, days_ago: 1, steps: 1}
  - {story: change, days_ago: 11}
  - {story: change, days_ago: 0, steps: 1}
  - {story: person, days_ago: 19}
  - {story: person, days_ago: 0, steps: 4}
  - {story: words, days_ago: 21, values: {text: хочу застраховать мебель}}
  - {story: words, days_ago: 14, values: {text: хочу застраховать цемент}}
  - {story: words, days_ago: 5, values: {text: хочу застраховать станки}}
  - {story: words, days_ago: 8, values: {text: застраховать одежду фурой на 2 млн}}
  - {story: words, days_ago: 9, values: {text: /loss}}
  - {story: words, days_ago: 2, values: {text: /loss}}
  - {story: words, days_ago: 6, values: {text: /quote}}
  - {story: words, days_ago: 8, values: {text: "Есть ли кешбэк за страховку?"}}
  - {story: words, days_ago: 3, values: {text: "Можно ли платить за страховку бонусами?"}}
