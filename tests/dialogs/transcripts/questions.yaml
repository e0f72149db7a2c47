- name: the franchise, both kinds, with a worked sum
  steps:
    - say: Что такое франшиза?
      hears:
        - п. 5.1
        - 1 000 000 ₽, франшиза 5% — это 50 000 ₽
        - "30 000 ₽: при условной выплатят 0 ₽, при безусловной — 0 ₽"
        - "200 000 ₽: при условной выплатят 200 000 ₽, при безусловной — 150 000 ₽"
    - {press: Посчитать на своих суммах, say: [2 млн, 30 тысяч, 100 тысяч]}
    - hears: "при условной выплатят 100 000 ₽, при безусловной — 70 000 ₽ (п. "

- name: the franchise on the client's own sums
  steps:
    - {say: [застраховать мебель фурой из Тулы в Омск на 3 млн, франшиза 10%, что такое франшиза]}
    - hears: [На вашей сумме 3 000 000 ₽ франшиза 10% — это 300 000 ₽, Оформить]
    - {press: Посчитать на своих суммах, say: 300 тысяч}
    - hears: "при условной выплатят 0 ₽, при безусловной — 0 ₽"

- name: exclusions are browsed by theme
  steps:
    - {say: "что не покрывается?", hears: п. 3.5}
    - {press: Свойства и порча груза, hears: [Авангард, п. 3.5(ж)]}
    - {press: Дальше, hears: п. 3.5(к)}
    - {press: "Война, беспорядки, действия властей", hears: [п. 3.5(а), п. 3.5(б)]}

- name: with no rulebook in play, those on offer are compared
  steps:
    - say: покрывается ли поломка рефрижератора?
      hears: [Авангард — не покрывается (п. 3.5(ж)), Доминанта — только за доплату (п. 4.13.9)]
    - {press: Доминанта, hears: [Правила «Доминанта», включить в договор дополнение]}

- name: the verdict is for the client's own cover, with the cover that would change it
  steps:
    - {say: застраховать мебель фурой из Тулы в Омск на 1 млн, press: [Покрытие, Только крушение]}
    - say: а если украдут?
      hears: [не покрывается, «Только крушение», п. 3.6(д), При покрытии «Все риски», Оформить]
      cases: [quote replaced 0, quote quoted 0]

- name: a question under <rulebook> is answered with its clause
  operator: {offer: [<rulebook>]}
  for_each:
    - {rulebook: avangard, clause: "13.2"}
    - {rulebook: dominanta, clause: "12.2"}
    - {rulebook: renaissance, clause: "2.6.8"}
    - {rulebook: balance, clause: "10.7"}
    - {rulebook: chubb, clause: "13.6"}
  steps:
    - {say: "сколько времени страховая рассматривает заявление?", hears: п. <clause>}

- name: an unanswered question is kept, and a person is offered
  steps:
    - {say: "какая завтра погода в Сочи?", offers: Позвать специалиста, never: п.}
    - unanswered: ["какая завтра погода в Сочи?"]

- name: a person is called, and what follows waits for them
  now: "2026-03-13T19:00:00+03:00"
  steps:
    - {say: /human, hears: [№ В-2026-00001, "16 марта (пн), 09:00 по Москве"], expects: text}
    - {say: у меня сложный случай с двумя договорами, hears: Добавлено к обращению}
    - {send: {договор.pdf: pdf}, say: /human, hears: В-2026-00001, cases: [question new 1]}

- name: a yes names the narrower covers under which it is a no
  steps:
    - say: покрывается ли кража?
      hears: [Авангард — покрывается, «Только крушение» это не покрывается (п. 3.6(д))]
    - {press: Доминанта, hears: [Кража — покрывается, «Частная авария» нужно дополнение, п. 3.8.3]}

- name: a rulebook that lacks the cover asked about gives no verdict for it
  steps:
    - say: покрывается ли кража при покрытии только крушение?
      hears: [Авангард — не покрывается, Баланс — такого покрытия в правилах нет, «Все риски» это покрывается]

- name: a question on costs after a peril is not answered with the peril's verdict
  operator: {offer: [avangard]}
  steps:
    - {say: "покрываются ли расходы на эвакуатор после дтп?", hears: п. 12.6, never: — покрывается}
