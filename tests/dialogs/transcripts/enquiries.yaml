- name: the goods named beside a peril do not hide the question of cover
  steps:
    - {say: [застраховать стекло фурой из Тулы в Омск на 1 млн, "покрывается ли бой стекла?"]}
    - {hears: [Бой и лом — решает специалист, п. 3.2.1, Оформить], cases: [quote quoted 0]}

- name: a fire that is only asked about brings no call to 112, and one that burns does
  steps:
    - {say: "пожар входит?", hears: Авангард — покрывается, never: "112"}
    - {say: "горит фура это покрывается?", hears: "112"}

- name: a refund is asked about under the rulebook made for the cargo
  steps:
    - say: могу ли я вернуть деньги за полис, я физлицо, страховал картину
      hears: [«Чабб», п. 15.2]
      offers: [Посчитать возврат, Период охлаждения]
    - {press: Посчитать возврат, hears: [частное лицо, По чьим правилам]}

- name: how much comes back starts the sum
  steps:
    - {say: ["можно вернуть деньги?", сколько вернут], hears: По чьим правилам заключён договор}

- name: money as cargo leads to the rulebook for valuables, and money as a payout does not
  steps:
    - {say: когда деньги, hears: [«Авангард», п. 13.2]}
    - {say: нужна ли охрана для денег, hears: «Баланс»}

- name: the rulebook last asked about stays, and the last question can be put to another
  steps:
    - {say: [сколько дней на уведомление по балансу, какие документы нужны], hears: «Баланс»}
    - {say: а у авангарда, hears: [«Авангард», п. 11.2]}
    - {say: ["покрывается ли кража?", "а у доминанты?"], hears: [Кража — покрывается, «Доминанта»]}

- name: the periods against the carrier are given by transport
  steps:
    - {say: сколько дней на претензию перевозчику, hears: [Автотранспортом, есть год, ГК 797]}
    - {say: "а по жд?", hears: [6 месяцев, УЖТ 123]}
    - {press: Самолётом, say: международная, hears: [за 14 дней, ВК 127]}

- name: the periods against the carrier follow the quote, which stays as it was
  steps:
    - {say: [застраховать мебель вагоном из Тулы в Омск на 1 млн, какой срок претензии перевозчику]}
    - hears: [УЖТ 123, Оформить]
    - {say: "а самолетом?", hears: ВК 126, cases: [quote quoted 0]}

- name: "a question in a quote changes no input: <question>"
  for_each:
    - {question: "а франшиза есть?", clause: п. 5.1}
    - {question: "охрана нужна?", clause: Прил.1 табл.3}
    - {question: франшиза в рублях или процентах, clause: п. 5.1}
    - {question: "багаж страхуете?", clause: п. 2.1}
    - {question: какие документы нужны чтобы оформить страховку, clause: п. 7.2}
    - {question: "это окончательная цена?", clause: действует по 18 марта}
    - {question: бюджет 20 тысяч, clause: могут повлиять}
    - {question: я подумаю, clause: не торопитесь}
    - {question: груз уже в пути, clause: скажет специалист}
    - {question: а если водитель чихнет, clause: найти не удалось}
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, <question>]}
    - {hears: [<clause>, "43 999,20 ₽"], cases: [quote quoted 0]}

- name: a what-if on transport still gets a new price
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, а можно вагоном]}
    - hears: [по железной дороге, "38 829,29 ₽"]

- name: a smaller sum insured leaves the value alone, and a loss is worked out on both
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, страховая сумма 500 тысяч]}
    - hears: [мебель, 1 000 000 ₽, "21 999,60 ₽", страховая сумма 500 000 ₽]
    - {say: "а если убыток 100 тысяч?", hears: [выплатят 50 000 ₽, п. 12.]}

- name: an extra is added by naming its peril
  operator: {offer: [dominanta]}
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, добавьте рефрижераторный риск]}
    - {say: "покрывается ли поломка рефрижератора?", never: только за доплату}
    - cases: [quote replaced 0, quote quoted 0]

- name: asking why a rulebook refused does not close the quote
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, а почему отказ]}
    - {hears: [Баланс, Оформить], never: Расчёт закрыт}

- name: a question that tells of a loss is answered, and the notice starts
  steps:
    - say: украли груз, какие документы нужны?
      hears: [п. 11.2, что случилось — кража]
      expects: consent
      offers: Это просто вопрос

- name: no verdict is given on a loss before it is registered
  steps:
    - say: крысы погрызли мешки, заплатите?
      hears: решит специалист
      never: не покрывается
      expects: consent

- name: a question on buying is answered, and the quote starts
  steps:
    - {say: "как оформить страховку?", hears: [п. 7.2, Какой груз]}

- name: a question on an open claim starts no second one
  steps:
    - {say: [украли груз вчера в 22:00, да, "89000000001", хватит]}
    - {say: "часть груза спасли, ее вычтут?", hears: п. 12., offers: Сообщить об убытке}
    - {say: "а мне заплатят?", hears: [решит специалист, Кража, п. 3.2.1(а)]}
    - {say: "можно ехать дальше?", hears: [п. 10.6(б), согласуйте со специалистом]}
    - {say: куда отправить документы, hears: [сюда, Документы по убытку], cases: [claim new 0]}

- name: staff's hours and the operator's contacts
  operator: {contacts: +7 495 000-00-00}
  steps:
    - {say: часы работы, hears: [с 09:00 до 18:00 по Москве, +7 495 000-00-00]}

- name: the driver's link comes with a policy
  steps:
    - {say: пришлите ссылку для водителя, hears: полиса нет, gets: []}
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, беру, да]}
    - {say: [ООО Образец 1234567894 89000000001, пришлите ссылку для водителя]}
    - {hears: По заявке № Р-2026-00001 полис ещё не выдан, gets: []}

- name: a transport named after the carrier's periods answers the quote's question
  steps:
    - {say: [хочу застраховать мебель, 1 млн, какой срок претензии перевозчику, вагоном]}
    - hears: [перевозка — по железной дороге, Откуда и куда]

- name: "a plea for help starts the notice and nothing else: <words>"
  for_each:
    - {words: у нас фура пропала что делать}
    - {words: "с грузом беда, нужна памятка"}
  steps:
    - {say: <words>, expects: consent, never: По правилам}
