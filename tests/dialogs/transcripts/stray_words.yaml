- name: "a policyholder's particulars in one message: <words>"
  for_each:
    - {words: ООО Образец 1234567894 89000000001, name: ООО Образец, inn: "1234567894"}
    - {words: "ИНН 1234567894 ООО Образец, тел 9000000001", name: ООО Образец, inn: "1234567894"}
    - {words: ООО Образец 9700000002 +79000000001, name: ООО Образец, inn: "9700000002"}
    - {words: ИП Образцов 123456789047 8 900 000-00-01, name: ИП Образцов, inn: "123456789047"}
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, беру, да, <words>]}
    - stored: {order.name: <name>, order.inn: <inn>, order.phone: "+79000000001"}

- name: "no policyholder is named <words>"
  for_each:
    - {words: спасибо}
    - {words: подождите я уточню}
    - {words: а зачем вам название}
    - {words: сколько стоит}
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, беру, да, организация, <words>]}
    - {never: Записано, expects: name}
    - {say: Какао Трейд, hears: название или имя — Какао Трейд}

- name: a phone is no mistaken ИНН, and a mistaken ИНН is no phone
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, беру, да, ООО Образец]}
    - {say: "9700000001", hears: В этом ИНН ошибка, never: телефон —}
    - {say: 8 900 000-00-01, hears: телефон — +7 900 000-00-01, never: ошибка}
    - {say: поменяйте телефон на 89000000002, hears: телефон — +7 900 000-00-02}

- name: a change of the sum while ordering gets a new price
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, беру, да, организация]}
    - {say: поменяйте сумму на 2 млн, hears: "87 998,40 ₽", offers: Оформить}

- name: a loss told in place of a name is not taken for one
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, беру, да, организация]}
    - {say: у нас фура перевернулась, hears: что случилось — опрокидывание}

- name: "a remark on an order goes to the underwriter: <words>"
  for_each: [{words: оплатил}, {words: груз выезжает завтра}, {words: сумма поменялась 2 млн}]
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, беру, да]}
    - {say: [ООО Образец 1234567894 89000000001, <words>]}
    - {hears: [к заявке № Р-2026-00001, груз не застрахован], cases: [quote new 0]}
    - {say: еще одну такую же, hears: [Р-2026-00002, "43 999,20 ₽"]}

- name: a pause is not the time of the event
  steps:
    - {say: [украли груз, да, сейчас посмотрю], hears: не торопитесь, expects: moment}
    - {say: что делать, hears: Сначала зарегистрируем, expects: moment}
    - {say: [полиция уже едет, вчера, "89000000001"], stored: {additions: [полиция уже едет]}}

- name: "no place is called <words>"
  for_each:
    - {words: спасибо большое}
    - {words: вчера вечером}
    - {words: полис АБ-12345}
    - {words: накладная 12345}
    - {words: что делать с грузом}
  steps:
    - {say: [украли груз вчера в 22:00, да, "89000000001", не знаю, <words>]}
    - {expects: place, stored: {place: null}}

- name: answers out of turn go to the questions that they answer
  steps:
    - {say: [украли груз вчера в 22:00, да, "89000000001", полис у логиста], expects: place}
    - {say: [под Тулой, на стоянке у кафе], hears: "место — под Тулой, на стоянке у кафе"}
    - {say: я и есть владелец, hears: когда об этом узнали вы}
    - {say: [сразу, узнали сегодня в 9 утра, полис АБ-12345, а123вс77, ущерб 500000]}
    - {say: телефон другой 89000000002, hears: Какой номер у накладной}
    - stored:
        policy_number: АБ-12345
        vehicle: А123ВС77
        waybill: null
        estimate: "500000.00"
        contact: "+79000000002"
        learned.earliest: "2026-03-11T09:00:00+03:00"

- name: a holder who has not been told yet has no time of learning
  steps:
    - {say: [украли груз вчера в 22:00, да, "89000000001", не знаю, под Тулой, он еще не знает]}
    - {hears: [Сообщите владельцу, номер у машины], stored: {learned: null}}

- name: a place told after the questions moves the zone, and the words are read again in it
  now: "2026-03-11T20:00:00+03:00"
  steps:
    - {say: [украли груз вчера в 22:00, да, "89000000001", хватит, я уже в Омске]}
    - stored: {place: null, happened.earliest: "2026-03-10T22:00:00+03:00"}
    - {say: это было под Владивостоком, hears: [место — Владивосток, 11 марта 2026 в 22:00]}
    - stored: {zone: Asia/Vladivostok, happened.earliest: "2026-03-11T22:00:00+10:00"}

- name: a later place does not move a time told as «час назад»
  steps:
    - {say: [час назад украли груз, да, "89000000001", хватит, под Владивостоком]}
    - {stored: {zone: Asia/Vladivostok}, never: Время происшествия}

- name: a changed phone or a transport told after a claim starts no new one
  steps:
    - {say: [украли груз вчера в 22:00, да, "89000000001", хватит]}
    - {say: телефон поменялся 89000000002, hears: Добавлено к убытку, never: Что случилось}
    - {say: везли вагоном, stored: {mode: rail}}

- name: «передумал» is a reason for withdrawal, and «отказываюсь» confirms it
  operator: {offer: [avangard]}
  steps:
    - {say: [хочу отказаться от полиса, передумал], hears: сами решили отказаться}
    - {say: [организация, отказываюсь], expects: consent}

- name: the details of a change are kept whatever is being asked
  steps:
    - {say: [хочу изменить маршрут, да, спасибо], never: Записано}
    - {press: Меняется маршрут, say: [поедем через Пермь, не знаю, "89000000001"]}
    - stored: {description: Меняется маршрут. поедем через Пермь}

- name: a road and its kilometre are a place, and a bare sum is the estimate
  steps:
    - {say: [украли груз вчера в 22:00, да, "89000000001", не знаю, м5 310 км, сразу, 10 тысяч]}
    - stored: {place: м5 310 км, estimate: "10000.00", vehicle: null}

- name: a truck that never came has no plate to ask for
  steps:
    - {say: [машина не приехала на погрузку, да, вчера, "89000000001", не знаю, Москва, сразу]}
    - {hears: Какой номер у накладной}

- name: the answer to correct is named in the client's own word
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, исправить, сумма]}
    - {hears: "Сейчас: 1 000 000 ₽", expects: amount}
    - {say: [2 млн, изменить маршрут], hears: "Сейчас: Тула → Омск", expects: route}

- name: a quote that a loss interrupted is taken up in words
  steps:
    - {say: [хочу застраховать мебель, 1 млн, украли груз вчера в 22:00, да, "89000000001", хватит]}
    - {say: вернемся к расчету, hears: [1 000 000 ₽, Каким транспортом]}
    - {say: продолжить, hears: Каким транспортом, never: Выберите транспорт}

- name: consent given after a refusal does not pass for a notice
  steps:
    - {say: [украли груз, нет, даю согласие], hears: не зарегистрировано, offers: Сообщить об убытке}

- name: a client who calls off a waiting order is not asked about a policy
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, беру, да]}
    - {say: [ООО Образец 1234567894 89000000001, когда позвоните], hears: сейчас на работе}
    - {say: хочу отказаться, hears: к заявке № Р-2026-00001, never: По чьим правилам}

- name: words that sound like a loss but name none join a fresh claim
  steps:
    - {say: [украли груз вчера в 22:00, да, "89000000001", хватит, водителя зовут Иван]}
    - {never: Что случилось, stored: {additions: [водителя зовут Иван]}}
    - {say: где взять акт, hears: заготовки}

- name: "a remark on a price changes no input: <words>"
  for_each: [{words: "а за 20 тысяч можно?"}, {words: оплачу в пятницу}, {words: отвечу завтра},
             {words: за рейс плачу 60 тысяч}, {words: в месяц возим на 30 млн},
             {words: самолетом не повезем}, {words: водитель из Рязани}]
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн}
    - {say: <words>, hears: "43 999,20 ₽", never: Р-2026-00002}

- name: a bare correction keeps its scale, and a tiny value is confirmed
  steps:
    - {say: [застраховать мебель из Тулы в Омск фурой, "900"], offers: ["900 000 ₽", "900 ₽"]}
    - {press: "900 000 ₽"}
    - {say: "ой, не 900 а 950", hears: "950 000 ₽"}
    - {say: а если ущерб 50 тысяч, hears: "выплатят 50 000 ₽"}

- name: a weekday with two meanings offers both
  steps:
    - say: застраховать мебель фурой из Тулы в Омск на 1 млн в следующую пятницу
      offers: [13 марта 2026, 20 марта 2026]

- name: words end a notice that was never meant, but not one that was
  steps:
    - {say: [цены у вас грабеж, ничего не случилось], hears: не отправлено, cases: []}
    - {say: [фура перевернулась, да, с водителем ничего не случилось], expects: moment}

- name: the time when all was still well opens a range
  steps:
    - say: [украли груз, да, вчера в 8 вечера всё было на месте]
      offers: С 20:00 10 марта до 15:00 11 марта по Москве
    - {say: "узнал сегодня утром, а когда было не знаю", hears: то ли это время, expects: moment}

- name: "words beside a shipment do not answer for it: <words>"
  for_each:
    - {words: "мебель из Тулы в Омск фурой, доставка 50 тыс", asked: Сколько стоит груз}
    - {words: авиационные двигатели из Перми в Уфу на 2 млн, asked: Каким транспортом}
    - {words: железнодорожные шпалы из Перми в Уфу на 2 млн, asked: Каким транспортом}
  steps:
    - {say: застраховать <words>, hears: <asked>, cases: []}

- name: a guard that is turned down is not priced in
  steps:
    - {say: "застраховать мебель фурой из Тулы в Омск на 1 млн, с охраной не получится"}
    - {hears: "43 999,20 ₽"}

- name: a story of another trip does not break off a quote
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, в прошлый раз всё делали иначе]}
    - {never: Убыток пока не зарегистрирован}

- name: a sum corrected while ordering goes back to the quote
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 1 млн, беру, да]}
    - {say: "стоп сумма 1,5 млн", hears: [Р-2026-00002, "1 500 000 ₽"]}

- name: of two phones the sender's own is kept, and a corrected day offers the same hour
  steps:
    - {say: ["дтп вчера в 23:00, телефон виновника 89000000002, мой 89000000001", да]}
    - {stored: {contact: "+79000000001"}}
    - {say: ой не вчера а позавчера, offers: 9 марта 2026 в 23:00 по Москве}

- name: a rulebook that is denied is not the one named
  steps:
    - {say: [хочу отказаться от полиса, не Чабб а Ренессанс], hears: правила — Ренессанс}
