- name: files sent before the notice join it
  steps:
    - {send: {1.jpg: jpeg 1}, hears: Всё сохранено, press: Сообщить об убытке}
    - {say: [да, фура перевернулась], send: {2.jpg: jpeg 2}, expects: moment}
    - {say: [час назад, "89000000001"], cases: [claim new 2]}
    - {press: Остальное потом, hears: "Что в этих файлах?"}
    - {press: Отметить по одному, hears: «1.jpg»}
    - {press: Фото груза и места, hears: «2.jpg»}
    - {press: Транспортная накладная, hears: ✓ Транспортная накладная}

- name: the checklist is live, days later too
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], press: Остальное потом}
    - {hears: ○ Транспортная накладная, wait: {days: 1}}
    - {send: {этрн.xml: xml}, hears: [Получен 1 файл, У-2026-00001], press: Транспортная накладная}
    - {hears: [○ Полис или договор, ✓ Транспортная накладная]}
    - {say: /status, hears: [ждёт специалиста, Не хватает, Полис или договор], never: накладная}

- name: every kind of file is kept, and a repeat is skipped
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], press: Остальное потом}
    - send: {a.heic: heic, b.mp4: video, c.ogg: voice, d.pdf: pdf, e.xlsx: xlsx, f.zip: zipped}
    - {send: {g.sig: signature, h.jpg: jpeg 1}, cases: [claim new 8]}
    - {send: {again.jpg: jpeg 1}, hears: уже есть, cases: [claim new 8]}

- name: a dark or blurred photo is kept and asked for again
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], press: Остальное потом}
    - {send: {night.jpg: dark_jpeg}, hears: [очень тёмное, сохранено]}
    - {send: {shaky.jpg: blurred_jpeg}, hears: размыто, cases: [claim new 2]}
    - {send: {act.pdf: voice}, hears: не открывается, cases: [claim new 3]}

- name: the notice and the two drafts come as PDFs
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"]}
    - press: [Остальное потом, Уведомление и бланки]
      gets:
        - Уведомление У-2026-00001.pdf
        - Акт на месте У-2026-00001.pdf
        - Претензия перевозчику У-2026-00001.pdf

- name: missing documents are recalled in local daytime
  now: "2026-03-11T22:00:00+10:00"
  steps:
    - {say: [час назад во Владивостоке фура перевернулась, да, "89000000001"], press: Остальное потом}
    - {wait: {hours: 35, minutes: 59}, silence: true}
    - {wait: {minutes: 1}, hears: [Напоминаем, ○ Транспортная накладная]}
    # The next one falls due during downtime and is found at 02:00, so it waits for the morning.
    - {wait: {days: 5, hours: 16}, silence: true}
    - {wait: {hours: 8}, hears: Напоминаем}

- name: reminders of documents stop when all are in
  policies: [{number: ТЕСТ-001, rulebook: renaissance, extras: [no_truck]}]
  steps:
    - {say: ["машина не приехала на погрузку сегодня в 9:00, полис ТЕСТ-001, тел 89000000001", да]}
    - {press: Остальное потом, send: {1.jpg: jpeg 1}}
    - {press: Заявление на выплату, send: {2.jpg: jpeg 2}}
    - {press: Заявка на перевозку, send: {3.jpg: jpeg 3}}
    - {press: Акт о неподаче или опоздании, send: {4.jpg: jpeg 4}}
    - {press: Документы компании или ИП, hears: Всё из списка получено}
    - {wait: {days: 2}, silence: true}

- name: the deadline against the carrier is recalled until it is met
  # Six months from 11 March; the first reminder is 30 days before.
  policies: [{number: ТЕСТ-001, rulebook: avangard, mode: rail}]
  steps:
    - {say: ["сегодня в 9:00 груз намок в вагоне, полис ТЕСТ-001, тел 89000000001", да]}
    - {press: [Остальное потом, Претензия перевозчику], hears: 11 сентября 2026}
    - {wait: {days: 154}, hears: [подходит срок, 11 сентября 2026]}
    - {press: Претензия уже отправлена, wait: {days: 23}, silence: true}
