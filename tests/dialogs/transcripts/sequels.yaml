- name: the consent question says that nothing is registered, and silence gets one reminder
  steps:
    - {say: груз намок, hears: [пока не зарегистрирован, "Вы согласны?"]}
    - {wait: {minutes: 15}, hears: пока не зарегистрирован, expects: consent, cases: []}
    - {wait: {hours: 1}, silence: true}
    - {say: [да, сегодня в 9:00, "89000000001"], hears: 11 марта 2026 в 15:00}

- name: calling a person before consent does not pass for a notice
  steps:
    - {say: [фура перевернулась, /human], hears: пока не зарегистрирован, cases: [question new 0]}
    - {press: Сообщить об убытке, expects: consent}

- name: a question about consent is not put to a rulebook
  steps:
    - {say: [фура перевернулась, что за согласие зачем], hears: 152-ФЗ, never: По правилам}
    - {say: "кому уйдут мои данные?", hears: передать их страховщику, expects: consent}

- name: an answer to a later question is not the account of the loss
  steps:
    - {say: [/loss, да, "89000000001", вчера вечером], expects: event, cases: []}
    - {say: я на трассе возле Сызрани, hears: место — Сызрань, expects: event}
    - {say: коробки поплыли, stored: {description: коробки поплыли}}

- name: a phone is not the number of a policy or a vehicle
  steps:
    - {say: [час назад под Тулой фура перевернулась, да], press: Пишите в этот чат}
    - {say: звоните диспетчеру 8 495 000 00 01, expects: policy}
    - {say: [не знаю, сразу, "+7 900 000-00-02"]}
    - stored: {policy_number: null, vehicle: null, contact: "+74950000001"}

- name: a policy and a phone found later join the claim, and the deadline is told again
  policies: [{number: ТЕСТ-001, rulebook: balance}]
  steps:
    - {say: [час назад фура перевернулась, да], press: [Пишите в этот чат, Остальное потом]}
    - {wait: {hours: 20}, say: полис нашел ТЕСТ-001}
    - {hears: [полис — ТЕСТ-001, У-2026-00001, срок], never: самым строгим}
    - {say: мой телефон 89000000001}
    - stored: {policy_number: ТЕСТ-001, assessment.rulebook: balance, contact: "+79000000001"}

- name: asking what to do shows the steps at the scene
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001", что мне делать]}
    - {hears: Что сделать сейчас, expects: policy}
    - {press: Остальное потом, say: "что делать дальше?", hears: Что сделать сейчас}

- name: a second loss lends nothing to the first
  steps:
    - {say: [час назад украли груз, да, "89000000001", вторая машина перевернулась под Омском]}
    - press: Это новое происшествие
      stored: {place: null, additions: [], perils: [theft]}
    - {say: [только что, "89000000001"], stored: {place: Омск, perils: [overturn]}}

- name: words that were about a new loss leave the first claim
  steps:
    - {say: [час назад украли груз, да, "89000000001", фура перевернулась]}
    - {press: Это новое происшествие, stored: {additions: [], perils: [theft]}}

- name: a week later, words about the old claim need not open a new one
  steps:
    - {say: [час назад попали в дтп, да, "89000000001"], press: Остальное потом}
    - {wait: {days: 7}, say: по той аварии справку получил, send: {1.jpg: jpeg 1}}
    - {press: Это по убытку У-2026-00001, hears: Добавлено к убытку}
    - {wait: {hours: 1}, cases: [claim new 1], stored: {additions: [по той аварии справку получил]}}

- name: beside staff a file gets one line, and a new loss is still taken
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], staff_says: Пришлите фото}
    - {send: {1.jpg: jpeg 1}, hears: Получен 1 файл, never: Что в файле}
    - {say: ещё у нас вторая фура сгорела только что, hears: ["112", новое происшествие]}
    - {press: Это новое происшествие, say: "89000000001", hears: № У-2026-00002}
    - cases: [claim in_progress 1, claim new 0]

- name: beside staff /loss starts a new notice
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], staff_says: Слушаю вас}
    - {say: [/loss, украли груз, только что, "89000000001"], hears: № У-2026-00002}

- name: consent is given and refused in full words, but not with a reservation
  steps:
    - {say: [груз намок, "согласен, но без передачи данных"], expects: consent}
    - {say: согласен на обработку данных, expects: moment}
    - {as: another, say: [груз намок, не согласен на обработку персональных данных]}
    - hears: Сообщите страховщику сами

- name: a remark joins the claim, and a sum in it is no policy number
  steps:
    - {say: [час назад фура перевернулась, да, не дам], press: Остальное потом}
    - {say: у меня полис на 500000, hears: Добавлено к убытку, stored: {policy_number: null}}

- name: a road is not the number of a vehicle
  steps:
    - {say: [час назад под Тулой фура перевернулась, да, "89000000001", нет полиса, сразу]}
    - {say: трасса м7 812 км, hears: Какой номер у машины, stored: {vehicle: null}}

- name: facts that were skipped fill the claim later, and open no second one
  steps:
    - {say: [час назад украли груз, да, "89000000001"], press: Остальное потом}
    - {say: [номер машины А123ВС77, накладная № 4455, ущерб примерно 300 тысяч]}
    - {say: ["ущерб оказался больше, 700 тысяч", водителя увезли в больницу], wait: {hours: 1}}
    - cases: [claim new 0]
      stored: {vehicle: А123ВС77, waybill: "4455", estimate: "300000.00", injury: true}

- name: words about the client's own claim get its papers and its deadline
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], press: Остальное потом}
    - {say: нужен бланк акта, hears: Акт и претензия — заготовки}
    - {say: "я успел в срок?", hears: Вы уложились в срок}
    - {say: претензию перевозчику не отправил, stored: {carrier_claimed: false}}
    - {say: претензию перевозчику отправил, stored: {carrier_claimed: true}}

- name: a cargo that is found is news for the adjuster
  steps:
    - {say: [час назад украли груз, да, "89000000001"], press: Остальное потом}
    - say: груз нашелся, отмените заявление
      hears: закрыть его может специалист
      stored: {additions: ["груз нашелся, отмените заявление"]}

- name: words in place of a tap leave the question about a file open
  steps:
    - {say: [час назад фура перевернулась, да, "89000000001"], press: Остальное потом}
    - {send: {1.jpg: jpeg 1}, say: это с места, offers: Фото груза и места}
