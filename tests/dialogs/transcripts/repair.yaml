- name: back, and keeping the answer
  steps:
    - {say: [/quote, назад], hears: первый вопрос}
    - {say: [мебель, 1 млн, назад], hears: "Сейчас: 1 000 000 ₽", expects: amount}
    - {press: Назад, hears: "Сейчас: мебель", expects: cargo}
    - {press: Оставить как есть, hears: "Каким транспортом?"}

- name: an earlier answer is corrected in words
  steps:
    - {say: [/quote, мебель, 300 тысяч, "нет, не 300, а 350 тысяч"], hears: [350 000 ₽, транспортом]}
    - {say: [фурой, из Тулы в Омск, "а если вагоном?"], hears: "350 000 ₽, по железной дороге"}

- name: a time is corrected after registration, and the deadline with it
  steps:
    - {say: [вчера в 9:00 фура перевернулась, да, "89000000001"], hears: Срок спорный}
    - {say: "ой, ошибся, сегодня в 9:00", hears: [11 марта 2026 в 09:00, Вы уложились], expects: policy}

- name: a correction that changes the branch, and back again
  steps:
    - {say: [застраховать мебель самолётом из Москвы в Казань на 5 млн, исправить], press: Груз}
    - {say: картины, hears: подлинности}
    - {press: Нет, hears: Не принимают}
    - {say: мебель, hears: Ренессанс, stored: {shipment.cargo: [general]}}

- name: why, repeat, and a question that cannot be skipped
  steps:
    - {say: [/quote, мебель, "зачем это?"], hears: [процент от стоимости, Сколько стоит], expects: amount}
    - {say: не знаю, hears: пропустить нельзя, expects: amount}
    - {say: повтори, hears: [груз — мебель, Сколько стоит]}

- name: cancel
  steps:
    - {say: [/quote, мебель, отмена], hears: Расчёт закрыт}
    - {say: /cancel, hears: прерывать нечего}

- name: a question in mid-flow, and then the flow goes on
  steps:
    - {say: [/quote, мебель, 2 млн, "что такое условная франшиза?"]}
    - hears: [На вашей сумме 2 000 000 ₽, "Каким транспортом?"]
    - {say: "покрывается ли кража из вагона?", hears: [покрывается, "Каким транспортом?"]}
    - {say: [фурой, из Тулы в Омск], hears: [автотранспортом, без франшизы]}

- name: a question in the middle of a notice
  steps:
    - {say: [фура перевернулась, да, "а какие документы нужны для выплаты?"], hears: п. 11, expects: moment}

- name: a loss interrupts a quote, which is then resumed
  steps:
    - {say: [/quote, мебель, 2 млн, у нас только что украли груз], expects: consent}
    - {say: [да, "89000000001"], press: [Остальное потом, "Вернуться: расчёт страховки"]}
    - hears: [груз — мебель; стоимость — 2 000 000 ₽, "Каким транспортом?"]

- name: a return after days
  steps:
    - {say: [/quote, мебель, 2 млн], wait: {days: 4}}
    - {say: фурой, hears: [Продолжаем, груз — мебель, "Откуда и куда?"]}

- name: a choice between two likely meanings
  steps:
    - {say: цемент, offers: [Рассчитать страховку, Сообщить об убытке]}
    - {press: Рассчитать страховку, hears: груз — цемент, expects: amount}

- name: a person is offered after two misses, and nothing is lost
  steps:
    - {say: [/quote, мебель, ъъъ], hears: Нужна сумма, never: не понимаем друг друга}
    - {say: ььь, hears: не понимаем друг друга, offers: Позвать специалиста, expects: amount}
    - {press: [Позвать специалиста, "Вернуться: расчёт страховки"], hears: мебель, expects: amount}

- name: an old button does not reset the draft
  steps:
    - {say: [/quote, мебель, 2 млн], press: Лесные грузы}
    - {hears: [устарела, "Каким транспортом?"], say: [фурой, из Тулы в Омск]}
    - hears: мебель

- name: starting again resumes an unfinished quote unless the client wants a new one
  steps:
    - {say: [/quote, мебель, /quote], expects: amount}
    - {press: Начать заново, expects: cargo}

- name: the wrong keyboard layout and typos
  steps:
    - {say: aehf gthtdthyekfcm, hears: опрокидывание, expects: consent}
    - {say: [/cancel, хочу застрахавать цимент], hears: цемент, expects: amount}

- name: status with no cases, help and an unknown command
  steps:
    - {say: /status, hears: пока нет}
    - {say: /nosuch, hears: [Такой команды нет, /quote, /loss, /status, /human, /cancel, /help]}

- name: a short reply with no question open is no misunderstanding
  steps:
    - {say: [ок, назад], hears: Чем ещё помочь, never: [Не получилось понять, не понимаем]}

- name: a statement that answers nothing is not looked up as a question
  steps:
    - {say: [/quote, мебель, оформляем], never: в правилах, expects: amount, unanswered: []}
