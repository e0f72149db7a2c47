- name: cooling-off for an individual ends in the last day, the refund and its date
  # 3 of 31 days are used; ten working days from 11 March end on the 25th.
  operator: {offer: [chubb]}
  steps:
    - {say: "есть ли период охлаждения?", hears: п. 15.5, press: [Проверить мой случай, Частное лицо]}
    - {say: [5 марта, нет, 8 марта, 7 апреля, "31000"]}
    - hears: [вернут 28 000 ₽, охлаждения — 19 марта 2026 (п. 15.5), не позднее 25 марта 2026]
    - {press: "Нет, оставить договор", hears: не отправлен, cases: []}

- name: after its last day nothing comes back, and no sum is asked for
  operator: {offer: [chubb]}
  steps:
    - {say: "есть ли период охлаждения?", press: [Проверить мой случай, Частное лицо]}
    - {say: [20 февраля, нет], hears: [премию не вернут, 6 марта 2026, уже закончился]}

- name: a company has no cooling-off
  operator: {offer: [chubb]}
  steps:
    - {say: "есть ли период охлаждения?", press: [Проверить мой случай, Организация]}
    - hears: [премию не вернут, только у частных лиц (п. 15.5)]

- name: an individual under <rulebook> hears its rule and the doubt about the general right
  operator: {offer: [<rulebook>]}
  for_each:
    - {rulebook: avangard, clause: "8.3"}
    - {rulebook: dominanta, clause: "9.1.8"}
    - {rulebook: balance, clause: "8.1"}
  steps:
    - {say: хочу отказаться от полиса, press: [Сами решили отказаться, Частное лицо]}
    - hears: [премию не вернут, Периода охлаждения в этих правилах нет, п. <clause>, 3854-У]
      offers: Позвать специалиста

- name: a withdrawal from one's own policy is worked out and registered with its time
  steps:
    - say: застраховать мебель фурой из Тулы в Омск на 1 млн
    - bought:
        {number: ТЕСТ-001, rulebook: renaissance, policyholder: company, premium: 4000, starts_on: "2026-03-20"}
    - {say: хочу отказаться от полиса, press: [ТЕСТ-001, Сами решили отказаться]}
    - {hears: [вернут 4 000 ₽, п. 5.6], wait: {minutes: 3}}
    - press: ["Да, отказываюсь", Даю согласие, Пишите в этот чат]
      hears: "№ О-2026-00001, 11 марта 2026 в 15:00 по Москве"
      stored: {refund: "4000.00", policy_number: ТЕСТ-001, notified_at: "2026-03-11T12:00:00Z"}

- name: a policy that has started is refunded if the cargo is not loaded yet
  operator: {offer: [renaissance]}
  steps:
    - {say: хочу отказаться от полиса, press: [Сами решили отказаться, Организация]}
    - {say: 10 марта, hears: погрузка}
    - {say: [13 марта, "4000"], hears: вернут 4 000 ₽}
    - {say: исправить, press: Погрузка, hears: "Сейчас: 13 марта"}
    - {say: 10 марта, hears: премию не вернут}

- name: a shipment that fell through is refunded pro rata
  # 6 of 10 days are left.
  operator: {offer: [avangard]}
  steps:
    - {say: хочу отказаться от полиса, press: Перевозка отпала}
    - {say: [7 марта, 16 марта, 10 тысяч], hears: [вернут 6 000 ₽, п. 8.4]}

- name: someone else's policy number reveals nothing, and unknown facts do not block the request
  policies: [{number: ТЕСТ-001, rulebook: renaissance, premium: 4321, starts_on: "2026-03-20"}]
  steps:
    - {say: хочу отказаться от полиса ТЕСТ-001, hears: По чьим правилам}
    - {press: [Не знаю, Сами решили отказаться], hears: посчитает специалист, never: 4 321}
    - {say: [да, да, "89000000001"], cases: [withdrawal new 0]}
    - stored: {refund: null, policy_number: ТЕСТ-001}

- name: a change of route is registered with its time
  operator: {offer: [dominanta]}
  steps:
    - {say: "меняем маршрут, поедем через Пермь вместо Казани", expects: consent}
    - {wait: {minutes: 2}, say: [да, АБ-123456, "89000000001"]}
    - hears: ["№ И-2026-00001, 11 марта 2026 в 15:00", подтвердит специалист, п. 1.5]
      stored: {description: "меняем маршрут, поедем через Пермь вместо Казани"}

- name: the reason for a withdrawal is read from words
  operator: {offer: [avangard]}
  steps:
    - {say: [хочу отказаться от полиса, сам решил], hears: [сами решили отказаться, Кто страхователь]}
    - {as: another, say: "рейс сорвался, хочу вернуть деньги за полис", hears: перевозка отпала}

- name: a short message that names the change is not asked for again
  steps:
    - {say: ["поменялся маршрут, едем через Самару", да], expects: policy}

- name: the last day of cooling-off is told even if the refund cannot be worked out
  operator: {offer: [chubb]}
  steps:
    - {say: "есть ли период охлаждения?", press: [Проверить мой случай, Частное лицо]}
    - {say: [5 марта, нет, не знаю], hears: [19 марта 2026 (п. 15.5), посчитает специалист]}

- name: one sentence gives the dates and the premium
  operator: {offer: [chubb]}
  steps:
    - say: >-
        хочу отказаться от полиса, передумал, я физлицо, купил 5 марта за 31000,
        действует с 8 марта по 7 апреля, убытков не было
      hears: [вернут 28 000 ₽, охлаждения — 19 марта 2026]

- name: a sum insured, a cargo's price and a day to pay by are not the policy's figures
  operator: {offer: [avangard]}
  steps:
    - say: хочу расторгнуть договор на 1 млн, мебель купил 3 марта за 500 тысяч, верните деньги до 20 марта
      never: [₽, марта]

- name: the facts in a question on cooling-off are not asked for again
  operator: {offer: [chubb]}
  steps:
    - {say: "купил полис 5 марта за 31000, есть ли период охлаждения?", press: Проверить мой случай}
    - hears: [договор заключён — 5 марта 2026, премия — 31 000 ₽]

- name: the register outweighs a premium that the client recalls
  steps:
    - say: застраховать мебель фурой из Тулы в Омск на 1 млн
    - bought:
        {number: ТЕСТ-001, rulebook: renaissance, policyholder: company, premium: 4000, starts_on: "2026-03-20"}
    - {say: "хочу отказаться от полиса, заплатил 9000", press: [ТЕСТ-001, Сами решили отказаться]}
    - hears: вернут 4 000 ₽

- name: each day goes to the question that its words answer
  steps:
    - {say: "хочу отказаться от полиса Чабб, я физлицо, передумал"}
    - {say: полис начал действовать 6 марта, hears: [начало страховки, Какого числа заключён]}
    - {say: [5 марта, нет, по 5 апреля, 15 тысяч], hears: "12 580,65 ₽"}

- name: a term is given with its prepositions
  steps:
    - {say: ["хочу отказаться от полиса Чабб, купил 5 марта, я физлицо, передумал", нет]}
    - {say: по 5 апреля, hears: [конец страховки, С какого числа]}
    - {say: [с 6 марта, 15 тысяч], hears: "12 580,65 ₽"}

- name: with no rulebook in play, cooling-off names the one that has it
  steps:
    - {say: есть ли период охлаждения, hears: [«Авангард», «Чабб», п. 15.5]}
    - {say: купил 5 марта, hears: [5 марта 2026, По чьим правилам]}
