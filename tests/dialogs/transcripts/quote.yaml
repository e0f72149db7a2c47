- name: cement by rail is priced in four answers, with its steps
  # 2,400,000 x 3.53% x 0.67 x 0.97 x 1.08 x 1.05 = 62,437.504...
  steps:
    - {say: /quote, expects: cargo}
    - {say: цемент, expects: amount}
    - {say: "2,4 млн", hears: 2 400 000 ₽, expects: choice}
    - {press: По железной дороге, expects: route}
    - say: из Вольска в Уфу
      hears: [№ Р-2026-00001, Вольск → Уфа, "Авангард — 62 437,50 ₽", Доминанта — цена по запросу]
      offers: [Покрытие, Франшиза, Охрана, Условия перевозки]
    - hears: ["все риски, без франшизы, без охраны, обычные условия", по 18 марта, не застрахован]
    - press: Как посчитано
      hears: [АГ/01-23, "3,53%", "×0,67 (Прил.1 табл.1.А)", "×0,97", "×1,08", "×1,05", "62 437,50"]
    - {press: Скачать PDF, gets: Расчёт Р-2026-00001.pdf, cases: [quote quoted 0]}

- name: one sentence gets a price with no further question
  # 900,000 x 3.53% x 0.89 x 0.97 x 1.08 x 1.05
  steps:
    - say: застраховать доски вагоном из Кирова в Тулу на 900 тыс
      hears: ["доски, 900 000 ₽, по железной дороге, Киров → Тула", "31 102,26 ₽"]

- name: buttons alone are enough
  # 1,000,000 x 4% x 0.97 x 1.08 x 1.05
  steps:
    - {say: /help, press: [Рассчитать страховку, Продукты и напитки, 1 000 000 ₽, Автотранспортом]}
    - {press: Пропустить, hears: "43 999,20 ₽"}
    - {press: [Оформить, Даю согласие, Организация, Пропустить, Пропустить, Пишите в этот чат]}
    - {hears: передана андеррайтеру, cases: [quote new 0]}

- name: each default is changed by a button, and a quote once given never changes
  # 1,000,000 x 1.45% x 0.97 x 1.08 x 1.05; then 0.54 for 1.08; x 0.92; then 2 for 0.97.
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн}
    - {press: [Покрытие, Частная авария], hears: [Р-2026-00002, "15 949,71 ₽"]}
    - {press: [Охрана, С охраной], hears: "7 974,86 ₽"}
    - {press: [Франшиза, Условная, 10%], hears: ["7 336,87 ₽", условная франшиза 10%]}
    - {press: [Условия перевозки, Особые условия], hears: "15 127,56 ₽"}
    - cases: [quote replaced 0, quote replaced 0, quote replaced 0, quote replaced 0, quote quoted 0]

- name: a franchise off the grid offers its neighbours
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн}
    - {say: франшиза 7%, hears: 7% в тарифе нет, offers: [5%, 10%]}
    # 43,999.20 x 0.71
    - {press: 10%, hears: ["31 239,43 ₽", безусловная франшиза 10%]}

- name: a franchise in roubles is not taken for the cargo's value
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн}
    # 43,999.20 x 0.82
    - {say: франшиза 50 тысяч, hears: ["мебель, 1 000 000 ₽", "36 079,34 ₽"]}

- name: the value and the franchise are told apart in «<terms>»
  for_each:
    - {terms: "стоимость 1 000 000 руб., без франшизы", premium: "43 999,20"}
    - {terms: без франшизы на 1 млн, premium: "43 999,20"}
    - {terms: с франшизой 5% на 1 млн, premium: "36 079,34"}
    - {terms: "на 1 млн, франшиза 50 тысяч", premium: "36 079,34"}
    - {terms: франшиза 100 тыс стоимость груза 1 млн, premium: "31 239,43"}
  steps:
    - {say: "застраховать мебель фурой из Тулы в Омск, <terms>", hears: [1 000 000 ₽, <premium>]}

- name: the season follows the departure and the operator's months
  operator: {high_season_months: [6], offer: [avangard]}
  steps:
    # 1,000,000 x 4% x 0.97 x 1.08 x 0.95
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн, hears: "39 808,80 ₽", never: Доминанта}
    - {press: [Изменить другое, Дата отправки], say: 10 июня, hears: "43 999,20 ₽"}

- name: an extra and a lower sum insured
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн}
    # 500,000 x 4% x 1.09998
    - {press: [Изменить другое, Страховая сумма, 500 000 ₽], hears: ["21 999,60 ₽", сумма 500 000 ₽]}
    # 500,000 x (4 + 0.09)% x 1.09998
    - {press: [Изменить другое, Дополнительные риски, + судебные издержки], hears: "22 494,59 ₽"}

- name: offers are compared, and each refusal has its reason and clause
  steps:
    - {say: застраховать смартфоны фурой из Москвы в Казань на 2 млн}
    - press: Сравнить
      hears: [Авангард, мошенничество — покрывается, Доминанта, "только за доплату (п. 4.13.3)"]
    - hears: [Не принимают, Ренессанс., (п. 2.2), Баланс., (п. 1.5), Чабб., (п. 3.3)]

- name: the operator's own rate gives a second price
  operator: {tariffs: {dominanta: {rates: [{rate: "0.3"}]}}}
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн, hears: Доминанта — 3 000 ₽}
    - {press: [Другой страховщик, Доминанта], hears: Оформить по правилам «Доминанта» (3 000 ₽)}

- name: art leads to its own rulebook and question
  # 5,000,000 x 0.25% x 20% for one month
  steps:
    - {say: застраховать картину самолётом из Москвы в Казань на 5 млн, hears: подлинности}
    - {press: Есть, hears: [Чабб — около 2 500 ₽, срок 1 месяц]}
    # 40% for three months
    - {press: [Изменить другое, Срок страховки, 3 месяца], hears: Чабб — около 5 000 ₽}

- name: art with no proof is refused by the art rulebook
  operator: {offer: [chubb]}
  steps:
    - {say: застраховать картину самолётом из Москвы в Казань на 5 млн}
    - {press: Нет, hears: [не принимают, (п. 3.5.5)], never: Оформить}

- name: valuables lead to their own rulebook and questions
  # 50,000,000 x 0.0024%
  steps:
    - {say: застраховать наличные машиной из Москвы в Тверь на 50 млн, hears: "с охраной?"}
    - {press: С охраной, hears: "Кто страхователь?"}
    - {press: Организация, hears: Баланс — около 1 200 ₽}
    - {say: мы частное лицо, hears: "Не принимают: Баланс"}

- name: an unknown cargo is priced only once the client confirms it
  steps:
    - {say: [/quote, глокая куздра], hears: нет в нашем справочнике, expects: cargo}
    - {press: Глокая куздра, expects: amount}

- name: a sum that would be a guess is asked again
  steps:
    - {say: [/quote, мебель]}
    - {say: 10 тысяч долларов, hears: не рубли, expects: amount}
    - {say: от 100 до 200 тысяч, hears: диапазон, expects: amount}
    - {say: 15 кубов, never: Записано, expects: amount}
    - {say: полтора ляма, hears: 1 500 000 ₽, expects: choice}

- name: half a route is completed
  steps:
    - {say: [застраховать мебель морем на 2 млн, Владивосток], hears: "Куда везёте?"}
    - {say: Магадан, hears: "по воде, в трюме, Владивосток → Магадан"}

- name: an order checks the INN and phone, and never says that the cargo is insured
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн}
    - {press: Оформить, expects: consent}
    - {press: [Даю согласие, Организация], expects: name}
    - {say: [ООО «Образец», "1234567890"], hears: не сходится}
    - {say: "123456789047", hears: ИНН человека}
    - {say: "1234567894", expects: phone}
    - {say: "8900", hears: Не получилось прочитать номер}
    - {say: 8 900 000 00 01, hears: [передана андеррайтеру, деньги не принимаем, пока не застрахован]}
    - stored: {order.inn: "1234567894", order.phone: "+79000000001", order.name: ООО «Образец»}
    - {say: /status, hears: [ждёт специалиста, груз не застрахован], cases: [quote new 0]}

- name: refusing consent keeps the quote
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн}
    - {press: [Оформить, Не даю], hears: [Расчёт сохранён, "43 999,20 ₽"], cases: [quote quoted 0]}

- name: an expired quote is redone before it is ordered
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн}
    - {wait: {days: 30}, press: Оформить}
    - {hears: [действовал по 18 марта, Р-2026-00002, "39 808,80 ₽"], expects: choice}

- name: an earlier shipment is repeated
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, с охраной]}
    - {wait: {days: 30}, say: /quote, press: Повторить прошлую перевозку}
    # 1,000,000 x 4% x 0.97 x 0.54 x 0.95
    - hears: ["мебель, 1 000 000 ₽, автотранспортом, Тула → Омск", "19 904,40 ₽", отправка 10 апреля]

- name: the buttons of a quote can be asked for in words
  steps:
    - {say: [застраховать доски вагоном из Кирова в Тулу на 900 тыс, чем они отличаются]}
    - {hears: [Доминанта, Баланс], never: найти не удалось}
    - {say: пришлите pdf, gets: Расчёт Р-2026-00001.pdf}
    - {say: а подешевле можно, hears: Измените их кнопками}
    - {say: оформляем, expects: consent}

- name: an order that changes an input gets the new price first
  steps:
    - {say: [застраховать доски фурой из Кирова в Тулу на 900 тыс, "беру, но вагоном"]}
    - {hears: по железной дороге, expects: choice}
    - {say: оформить по доминанте, hears: Оформить по правилам «Доминанта», expects: choice}
    - {say: оформить по доминанте, expects: consent}

- name: a question is not the policyholder's name
  steps:
    - {say: [застраховать доски фурой из Кирова в Тулу на 900 тыс, беру, да], press: Организация}
    - {say: "я уже застрахован?", expects: name}

- name: two shipments in one message are priced one after the other
  steps:
    - say: застраховать доски вагоном из Кирова в Тулу на 900 тыс и мебель фурой из Москвы в Казань на 2 млн
      hears: несколько отправок
      cases: []
    - {press: "Рассчитать: доски, Киров → Тула", hears: "доски, 900 000 ₽, по железной дороге"}
    - {offers: "Рассчитать: мебель, Москва → Казань", press: "Рассчитать: мебель, Москва → Казань"}
    - {hears: "мебель, 2 000 000 ₽, автотранспортом", cases: [quote quoted 0, quote quoted 0]}

- name: "«<words>» is not merged into one shipment"
  for_each:
    - {words: доски вагоном и мебель фурой на 1 млн из Тулы в Омск}
    - {words: доски из Кирова в Тулу 900 тыс мебель из Москвы в Казань 2 млн}
    - {words: мебель фурой на 1 млн из Тулы в Омск и из Москвы в Пермь}
    - {words: мебель в Омск на 1 млн и в Пермь на 2 млн}
    - {words: две отправки мебели фурой из Тулы в Омск на 1 млн}
  steps:
    - {say: [/quote, <words>], offers: Это одна отправка, never: Записано, cases: []}

- name: the sums of goods that travel together are added up once the client says so
  steps:
    - {say: "застраховать доски на 1 млн и мебель на 1 млн, всего 2 млн, фурой из Тулы в Омск"}
    - {press: Это одна отправка, hears: "доски, мебель, 2 000 000 ₽"}

- name: a list of goods and a journey in two legs are one shipment
  steps:
    - say: застраховать доски и мебель из Тулы в Москву фурой, потом из Москвы в Омск вагоном, 1 млн
      hears: "доски, мебель, 1 000 000 ₽, смешанная перевозка, Тула → Омск"

- name: other goods on another route borrow nothing from the last quote
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, а еще нужно цемент из Вольска в Уфу]}
    - {expects: amount, say: [2 млн, вагоном], cases: [quote quoted 0, quote quoted 0]}

- name: a change to a policy is not a change to the quote on show
  steps:
    - say: [застраховать мебель фурой из Тулы в Омск на 1 млн, "поменялся маршрут по полису ТЕСТ-001, едем в Пермь"]
      expects: consent
      cases: [quote quoted 0]

- name: one message gives the policyholder, and an order is neither insurance nor dropped unseen
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн, press: [Оформить, Даю согласие]}
    - say: ООО Образец, ИНН 1234567894, тел 89000000001
      stored: {order.name: ООО Образец, order.inn: "1234567894", order.phone: "+79000000001"}
    - {say: "груз уже застрахован?", hears: груз не застрахован}
    - {say: отмените заявку, hears: уже у специалиста}
