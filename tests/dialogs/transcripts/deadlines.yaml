- name: a Friday-night accident under <rulebook>
  now: "2026-03-13T23:30:00+03:00"
  policies: [{number: ТЕСТ-001, rulebook: <rulebook>}]
  for_each:
    - {rulebook: avangard, told: "до 16 марта (пн), 23:10 по Москве (п. 10.6(а))"}
    - {rulebook: dominanta, told: "до 18 марта (ср), 23:59 по Москве (п. 11.1.2)"}
    - {rulebook: balance, told: "до 16 марта (пн), 23:10 по Москве (п. 10.1)"}
    - {rulebook: chubb, told: "до 18 марта (ср), 23:59 по Москве (п. 12.6.3)"}
    - {rulebook: renaissance, told: Срока для сообщения в имеющемся у нас тексте правил нет}
  steps:
    - {say: ["попали в дтп в 23:10, полис ТЕСТ-001, тел 89000000001", да]}
    - {hears: [принято, <told>, Что сделать сейчас], stored: {assessment.rulebook: <rulebook>}}

- name: an accident on 30 December under <rulebook>
  # 31 December to 10 January are days off.
  now: "2026-12-30T19:00:00+03:00"
  policies: [{number: ТЕСТ-001, rulebook: <rulebook>}]
  for_each:
    - {rulebook: avangard, told: "до 11 января (пн), 18:00"}
    - {rulebook: dominanta, told: "до 13 января (ср), 23:59"}
    - {rulebook: balance, told: "до 2 января (сб), 18:00"}
    - {rulebook: chubb, told: "до 13 января (ср), 23:59"}
    - {rulebook: renaissance, told: Срока для сообщения}
  steps:
    - {say: ["в 18:00 машина перевернулась, полис ТЕСТ-001, тел 89000000001", да], hears: <told>}

- name: an accident in Vladivostok under <rulebook>
  # Thursday 05:00 there is Wednesday 22:00 in Moscow, where three working days end sooner.
  now: "2026-03-12T08:00:00+10:00"
  policies: [{number: ТЕСТ-001, rulebook: <rulebook>}]
  for_each:
    - {rulebook: avangard, told: "до 13 марта (пт), 05:00 по Владивостоку"}
    - {rulebook: dominanta, told: "до 17 марта (вт), 06:59 по Владивостоку"}
    - {rulebook: balance, told: "до 15 марта (вс), 05:00 по Владивостоку"}
    - {rulebook: chubb, told: "до 17 марта (вт), 06:59 по Владивостоку"}
    - {rulebook: renaissance, told: Срока для сообщения}
  steps:
    - say: ["сегодня в 5 утра во Владивостоке попали в аварию, полис ТЕСТ-001, тел 89000000001", да]
      hears: [12 марта 2026 в 08:00 по Владивостоку, в 05:00 по Владивостоку, <told>]

- name: an unknown policy where only <rulebook> is on offer
  operator: {offer: [<rulebook>]}
  for_each:
    - {rulebook: avangard, told: "до 12 марта (чт), 09:00"}
    - {rulebook: dominanta, told: "до 16 марта (пн), 23:59"}
    - {rulebook: balance, told: "до 14 марта (сб), 09:00"}
    - {rulebook: chubb, told: "до 16 марта (пн), 23:59"}
    - {rulebook: renaissance, told: Срока для сообщения}
  steps:
    - {say: ["сегодня в 9:00 было дтп, полис НЕТ-999, тел 89000000001", да], hears: <told>}
    - {cases: [claim new 0], stored: {assessment.flags: [unknown_policy]}}

- name: a truck that never came under <rulebook>
  policies: [{number: ТЕСТ-001, rulebook: <rulebook>}]
  for_each:
    - {rulebook: avangard, verdict: excluded}
    - {rulebook: dominanta, verdict: excluded}
    - {rulebook: balance, verdict: excluded}
    - {rulebook: chubb, verdict: excluded}
  steps:
    - {say: ["машина не приехала на погрузку сегодня в 9:00, полис ТЕСТ-001, тел 89000000001", да]}
    - {hears: принято, never: [Сфотографируйте, не покрывается]}
    - stored: {perils: [no_truck], assessment.verdict: <verdict>, assessment.flags: [likely_excluded]}

- name: a truck that never came, with another risk bought
  policies: [{number: ТЕСТ-001, rulebook: renaissance, extras: [late_delivery]}]
  steps:
    - {say: ["машина не приехала на погрузку сегодня в 9:00, полис ТЕСТ-001, тел 89000000001", да]}
    - stored: {assessment.verdict: needs_extra, assessment.flags: [likely_excluded]}

- name: a truck that never came, with no extras on record
  policies: [{number: ТЕСТ-001, rulebook: renaissance}]
  steps:
    - {say: ["машина не приехала на погрузку сегодня в 9:00, полис ТЕСТ-001, тел 89000000001", да]}
    - stored: {assessment.verdict: covered, assessment.flags: []}

- name: a truck that never came, with that risk bought
  policies: [{number: ТЕСТ-001, rulebook: renaissance, extras: [no_truck]}]
  steps:
    - {say: ["машина не приехала на погрузку сегодня в 9:00, полис ТЕСТ-001, тел 89000000001", да]}
    - {press: Остальное потом, hears: [Заявка на перевозку, Акт о неподаче]}
    - stored: {assessment.verdict: covered, assessment.flags: []}

- name: between the strict and the lenient reading a notice is disputable
  steps:
    - {say: [вчера в 14:30 фура перевернулась, да, "89000000001"]}
    - hears: [Срок спорный, "истёк 11 марта (ср), 14:30", "до 11 марта (ср), 23:59", Это не отказ]
    - {say: [не знаю, пропустить, сегодня в 8:00], hears: [Вы уложились, "12 марта (чт), 08:00"]}
