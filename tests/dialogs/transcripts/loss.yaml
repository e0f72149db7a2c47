- name: an overturned truck is registered after three answers, with three photos
  steps:
    - {say: /loss, expects: consent}
    - {press: Даю согласие, expects: event}
    - {say: фура перевернулась, expects: moment, never: "112"}
    - {say: сегодня в 14.30, hears: 11 марта 2026 в 14:30 по Москве, expects: phone, cases: []}
    - say: 8 900 000 00 01
      hears: ["Сообщение принято, № У-2026-00001, 11 марта 2026 в 15:00 по Москве", Вы уложились]
      expects: policy
    - hears: ["12 марта (чт), 14:30 по Москве (п. 10.6(а))", самым строгим, Что сделать сейчас]
    - {send: {1.jpg: jpeg 1, 2.jpg: jpeg 2, 3.jpg: jpeg 3}, cases: [claim new 3], expects: policy}
    - stored: {perils: [overturn], contact: "+79000000001", assessment.flags: [no_policy]}

- name: a first message that says all three needs only consent
  steps:
    - {say: вчера в 23:00 вскрыли фуру и вынесли коробки тел 89000000001, expects: consent}
    - {wait: {minutes: 5}, say: да, hears: [принято, в 15:00 по Москве, Вы уложились]}
    - stored: {notified_at: "2026-03-11T12:00:00Z", assessment.flags: [theft, no_policy]}

- name: buttons alone are enough
  steps:
    - {say: /help, press: [Сообщить об убытке, Даю согласие, ДТП, Только что, Пишите в этот чат]}
    - {hears: Вы уложились, press: Остальное потом, expects: file, cases: [claim new 0]}

- name: injury or fire brings 112 first, and no more questions
  steps:
    - {say: "фура горит, водитель ранен", hears: [позвоните 112, согласие], expects: consent}
    - {say: [да, только что, "89000000001"], hears: принято}
    - stored: {injury: true}

- name: the later questions, each answered
  policies: [{number: ТЕСТ-001, rulebook: dominanta, mode: road}]
  steps:
    - {say: [в понедельник в 10:00 фура перевернулась, да, "89000000001"]}
    - {hears: ["Срок сообщения истёк 10 марта (вт), 23:59", Это не отказ], expects: policy}
    # 9 March is a day off, so three working days end on the 12th.
    - {say: тест 001, hears: [Вы уложились, "12 марта (чт), 23:59 по Москве (п. 11.1.2)"]}
    - {say: на М4 под Воронежем, expects: moment}
    - {say: вчера в 9 утра, hears: "13 марта (пт), 23:59"}
    - {say: [а123вс77, ТН-17, полтора миллиона], hears: Документы по убытку, expects: file}
    - stored:
        place: на М4 под Воронежем
        vehicle: А123ВС77
        waybill: ТН-17
        estimate: "1500000.00"
        assessment.verdict: covered
        assessment.flags: [large]

- name: a clerk's letter fills all that it mentions
  steps:
    - say:
        - >-
          Добрый день. При приемке 10.03.2026 выявлена недостача 3 мест по ТН 4512,
          полис № ГР-00123/26, ущерб 84 500 руб. Контакт: 8 (900) 000-00-01
        - да
      stored: {waybill: "4512", policy_number: ГР-00123/26, estimate: "84500.00", perils: [shortage]}

- name: a road is not a policy, and having none skips the question
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001", трасса м7], expects: policy}
    - {say: полиса нет у меня он у логиста, expects: place, stored: {policy_number: null}}

- name: late, out of term and excluded are flags, never refusals, and the policy stays private
  policies:
    - {number: ТЕСТ-002, rulebook: avangard, ends_on: "2026-01-31", origin: Тула, cargo: крупа}
  steps:
    - {say: [2 марта мыши погрызли груз, да, "89000000001", ТЕСТ-002]}
    - {never: [Образец, 7 654 321, Тула, крупа, января, не покрывается], cases: [claim new 0]}
    - stored: {assessment.flags: [late, out_of_term, likely_excluded]}

- name: a policy's number does not reveal its transport or cargo through the advice
  policies: [{number: АБ-000005, rulebook: dominanta, mode: rail, cargo: наличные деньги}]
  steps:
    - {say: ["сегодня в 9:00 украли груз, полис АБ-000005, тел 89000000001", да]}
    - {stored: {mode: null, cargo: []}, never: Прил.1}
    - {say: [пропустить, пропустить, пропустить], hears: "Каким транспортом"}
    - {press: [Самолётом, Остальное потом, Претензия перевозчику], hears: [по России, ВК 12]}
    - {press: Перевозка международная, hears: [международной, 25 марта 2026]}

- name: an unknown policy is registered by the strictest rulebook on offer
  operator: {offer: [dominanta, balance]}
  steps:
    - {say: [сегодня в 9:00 украли груз, да, "89000000001"]}
    - hears: ["14 марта (сб), 09:00", строгим правилам, Баланс]
    - {say: НЕТ-999, expects: place, stored: {assessment.flags: [theft, unknown_policy]}}

- name: a policy's own notice period overrides the rulebook's
  policies: [{number: ТЕСТ-003, rulebook: avangard, notice_period: {count: 5, unit: working_days}}]
  steps:
    - {say: [сегодня в 9:00 украли груз, да, "89000000001", ТЕСТ-003]}
    - hears: "18 марта (ср), 23:59 по Москве (ГК 961)"

- name: a time that nobody knows does not hold the notice up
  steps:
    - {say: [/loss, да, груз намок, не знаю, "89000000001"], hears: [принято, срок сообщения проверит]}

- name: nor does a time that we cannot read twice
  steps:
    - {say: [/loss, да, груз намок, "30.02"], hears: Такой даты, expects: moment}
    - {say: на прошлой вахте, expects: phone}
    - {say: "89000000001", stored: {happened: null, happened_words: на прошлой вахте}}

- name: a draft left for 15 minutes goes to the desk, and can be finished
  steps:
    - {say: [фура перевернулась, да]}
    - {wait: {minutes: 14}, silence: true, cases: []}
    - {wait: {minutes: 1}, hears: [№ У-2026-00001, в 15:00, как есть], expects: moment}
    - stored: {assessment.flags: [incomplete, no_policy], description: фура перевернулась}
    - {say: [сегодня в 14:00, "89000000001"], hears: [№ У-2026-00001, Вы уложились]}
    - {cases: [claim new 0], stored: {assessment.flags: [no_policy]}}

- name: without consent nothing is registered, and the client hears how else to notify
  operator: {contacts: claims@example.com}
  steps:
    - {say: сегодня в 9:00 украли груз, press: Не даю}
    - hears: [claims@example.com, "12 марта (чт), 09:00 по Москве (п. 10.6(а))"]
    - {wait: {hours: 1}, silence: true, cases: []}

- name: calling a person registers the notice as it stands
  steps:
    - {say: [фура перевернулась, да], press: Позвать специалиста}
    - {hears: [У-2026-00001, В-2026-00001], cases: [claim new 0, question new 0]}

- name: a cancelled notice is not registered, and a registered one cannot be cancelled
  steps:
    - {say: [фура перевернулась, да, /cancel], hears: не отправлено}
    - {wait: {hours: 1}, silence: true, cases: []}
    - {say: [час назад украли груз, "89000000001", /cancel], hears: остаётся зарегистрированным}

- name: a draft opened before the event is no notice of it
  steps:
    - {say: /loss, wait: {hours: 5}}
    - {say: [да, фура перевернулась, только что, "89000000001"], hears: [принято, в 20:00 по Москве]}

- name: a place given later moves the zone, and the time with it
  steps:
    - {say: [сегодня в 10:00 фура перевернулась, да, "89000000001", не знаю]}
    - share: [56.84, 60.61]
      hears: [в 10:00 по Екатеринбургу, "12 марта (чт), 10:00 по Екатеринбургу"]
      stored: {happened.earliest: "2026-03-11T10:00:00+05:00"}

- name: a time that has come only in the east is kept until the place is known
  steps:
    - {say: [/loss, да, груз намок, сегодня в 20:00, "89000000001", не знаю], expects: place}
    - {say: Владивосток, hears: [в 20:00 по Владивостоку, Вы уложились]}

- name: two reports of one event are linked, and neither client hears of the other
  steps:
    - {say: [сегодня в 9:00 фура перевернулась, да, "89000000001", АБ-123456]}
    - {as: shipper, say: [утром у нас опрокинулась фура, да, "89000000002", аб 123456]}
    - {never: У-2026-00001, stored: {same_event_as: У-2026-00001}}
    - {as: other, say: [неделю назад украли груз, да, "89000000003", АБ-123456]}
    - stored: {same_event_as: null}

- name: more of the story joins the claim, unless it is a new loss
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], press: Остальное потом}
    - {say: ещё и часть коробок украли, hears: Записано в убыток № У-2026-00001}
    - {stored: {additions: [ещё и часть коробок украли]}, cases: [claim new 0]}
    - {press: Это новое происшествие, say: [только что, "89000000001"], hears: У-2026-00002}

- name: a loss told days after an unfinished one is a new claim
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], expects: policy}
    - {wait: {days: 5}, say: [только что украли груз, "89000000001"], hears: У-2026-00002}

- name: the driver's link fills the policy in, shows no price, and tells the shipper
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн}
    - bought: {number: ТЕСТ-004, rulebook: dominanta, cargo: мебель, premium: 4321}
    - {as: driver, open_link_of: ТЕСТ-004, hears: "ТЕСТ-004, мебель", expects: consent}
    - {never: [4 321, 7 654 321, Р-2026, Образец], cases: []}
    - {as: client, wait: {seconds: 1}, hears: открыл ссылку}
    - {as: driver, say: [да, фура перевернулась, час назад, "89000000001"]}
    - {hears: (п. 11.1.2), never: строгим, expects: place}
    - {as: client, wait: {seconds: 1}, hears: [ТЕСТ-004, У-2026-00001]}

- name: a dead link still lets one report
  steps:
    - {say: /start nosuchcode, hears: не действует, offers: Сообщить об убытке}
