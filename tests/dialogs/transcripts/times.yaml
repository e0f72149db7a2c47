- name: a time corrected after the questions is judged again, and the first one stays
  policies: [{number: ТЕСТ-001, rulebook: avangard}]
  steps:
    - {say: [фура перевернулась, да, сегодня в 10 утра, "89000000001", ТЕСТ-001]}
    - {press: Остальное потом, stored: {assessment.timeliness: on_time}}
    - say: ошибся, авария была 2 марта в 18:00
      hears: [Исправлено, 2 марта 2026 в 18:00, Срок сообщения истёк 3 марта, не отказ]
      stored:
        assessment.timeliness: late
        assessment.flags: [late, retimed]
        notified_at: "2026-03-11T12:00:00Z"
        retimings.0.was.earliest: "2026-03-11T10:00:00+03:00"
        retimings.0.timeliness: on_time
    - say: мы узнали об этом только сегодня в 14:00
      hears: [Узнали о нём, Вы уложились в срок]
      stored: {happened.earliest: "2026-03-02T18:00:00+03:00", retimings.1.timeliness: late}

- name: one message corrects both times
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], press: Остальное потом}
    - say: на самом деле это было 9 марта в 18:00, а узнали вчера в 16:00
      stored: {happened.earliest: "2026-03-09T18:00:00+03:00", learned.latest: "2026-03-10T16:00:00+03:00"}

- name: a time that may be of something else changes nothing without a tap
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], press: Остальное потом}
    - {say: эвакуатор приехал в 14:30, hears: Добавлено к убытку, never: поправка}
    - {say: "ошибся, эвакуатор приехал в 14:40", hears: поправка, stored: {retimings: []}}
    - {say: вчера в 18:00, stored: {retimings: []}}
    - {press: Когда случилось, stored: {happened.earliest: "2026-03-10T18:00:00+03:00"}}

- name: buttons are enough to correct a time, and «сразу» moves with it
  steps:
    - {say: [час назад под Тулой фура перевернулась, да, "89000000001", не знаю, сразу]}
    - press: [Остальное потом, Исправить время, Когда случилось, Позавчера]
      stored: {learned.earliest: "2026-03-09T00:00:00+03:00", assessment.timeliness: late}

- name: a corrected hour keeps its day, and cannot be later than the notice
  steps:
    - {say: [фура перевернулась, да, сегодня в 10 утра, "89000000001"], press: Остальное потом}
    - {wait: {days: 1}, say: это случилось час назад, hears: позже вашего сообщения}
    - {press: Оставить как есть, hears: осталось прежним, stored: {retimings: []}}
    - {say: "ошибся, в 11 утра", press: 11 марта 2026 в 11:00 по Москве, hears: Исправлено}

- name: a time corrected among the later questions is kept on record too
  steps:
    - {say: [фура перевернулась, да, 2 марта, "89000000001", "ошибся, узнали только вчера"]}
    - {hears: когда узнали — 10 марта, stored: {happened.earliest: "2026-03-02T00:00:00+03:00"}}
    - {say: "нет, 3 марта", stored: {retimings.0.was.earliest: "2026-03-02T00:00:00+03:00"}}

- name: a place that moves the zone corrects no time
  steps:
    - {say: [фура перевернулась, да, сегодня в 10 утра, "89000000001", не знаю, под Омском]}
    - stored: {happened.earliest: "2026-03-11T10:00:00+06:00", retimings: []}

- name: «с понедельника» is that day or any time since
  steps:
    - say: [водитель с грузом не выходит на связь с понедельника, да]
      offers: [9 марта 2026, С 00:00 9 марта до 15:00 11 марта по Москве]
    - {say: после пятницы, press: С 00:00 7 марта до 15:00 11 марта по Москве, expects: phone}

- name: a policy's number before the time costs no question
  steps:
    - say: [полис ТЕСТ-001 сегодня в 3 ночи под Уфой перевернулась фура тел 89000000001, да]
      stored: {happened.earliest: "2026-03-11T03:00:00+05:00", policy_number: ТЕСТ-001}

- name: "«<words>» gives both times"
  for_each:
    - {words: "узнал сегодня в 14:00 что вчера украли груз"}
    - {words: "вчера украли груз узнали сегодня в 14:00"}
  steps:
    - say: [<words>, да, "89000000001"]
      stored: {happened.earliest: "2026-03-10T00:00:00+03:00", learned.earliest: "2026-03-11T14:00:00+03:00"}

- name: a loss later than the notice is a new one, however it is worded
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], press: Остальное потом}
    - {wait: {days: 3}, say: ["ой, фура перевернулась час назад", "89000000001"], hears: У-2026-00002}
