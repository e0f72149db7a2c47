# What statutes say where the rulebooks are silent. This is not legal advice.
#
# The dates are shown as safe ones, so an entry has `start` and `period` only where we know the
# day it runs from. A period for cargo that never came runs from the day it was due, which we
# do not know, so those entries have no date. A theft may be of the whole cargo, and counts here.
#
# Only Russian law is sure to move a last day off to the next working day (Civil Code 193).
# Periods that a treaty or foreign law may govern are `fixed_days`, which are never moved.

carrier:
  # Road, within Russia.
  - clause: УАТ 38
    when: {modes: [road], international: false, loss_kinds: &harm [damage, total_loss, theft]}
    text: >-
      Сразу, как обнаружили повреждение или недостачу, составьте акт с водителем и сделайте отметку
      в транспортной накладной.
  # The day that starts this year (УАТ 42) is unconfirmed. It cannot come before the incident.
  - clause: ГК 797
    see: [УАТ 39]
    when: {modes: [road], international: false, loss_kinds: &arrived [damage, late_delivery]}
    start: happened
    period: {count: 1, unit: years}
    text: >-
      По России на иск к перевозчику есть год; для надёжности считайте его со дня происшествия.
      Сначала обязательна претензия: оставьте 30 дней на ответ.
  - clause: ГК 797
    see: [УАТ 39]
    when: {modes: [road], international: false, loss_kinds: &lost [total_loss, theft]}
    text: >-
      По России на иск к перевозчику есть год; с какого дня его считать, зависит от того, выдали ли
      груз. Сначала обязательна претензия: оставьте 30 дней на ответ.

  # Road, international.
  - clause: КДПГ 30
    when: {modes: [road], international: true, loss_kinds: *harm}
    text: Видимые повреждения и недостачу впишите в накладную CMR прямо при приёмке.
  # Seven days without Sundays take eight days at least. Holidays are not added, because those
  # of the country of delivery are unknown and Russia's long breaks would give too late a date.
  - clause: КДПГ 30
    when: {modes: [road], international: true, loss_kinds: *harm}
    start: delivered
    period: {count: 8, unit: fixed_days}
    text: >-
      О скрытых повреждениях и недостаче напишите перевозчику за 7 дней после выдачи груза.
      Воскресенья и праздники не считаются, но на праздники мы дату не сдвигаем.
  - clause: КДПГ 30
    when: {modes: [road], international: true, loss_kinds: [late_delivery]}
    start: delivered
    period: &days_21 {count: 21, unit: fixed_days}
    text: >-
      О просрочке напишите перевозчику за 21 день с того дня, как груз предоставили получателю.
      Позже возмещения за неё не получить.
  - clause: КДПГ 32
    when: {modes: [road], international: true, loss_kinds: *arrived}
    start: delivered
    period: &days_365 {count: 365, unit: fixed_days}
    text: На иск к перевозчику есть год со дня выдачи груза.
  - clause: КДПГ 32
    when: {modes: [road], international: true, loss_kinds: *lost}
    text: >-
      На иск к перевозчику есть год. При недостаче он идёт с выдачи груза, при полной утрате — с
      30-го дня после срока доставки, а если срока не было — с 60-го дня после приёма к перевозке.

  # Rail.
  - clause: УЖТ 119
    when: {modes: [rail], international: false, loss_kinds: *harm}
    text: При выдаче груза потребуйте у перевозчика коммерческий акт о повреждении или недостаче.
  - clause: УЖТ 123
    when: {modes: [rail], international: false, loss_kinds: [damage]}
    start: delivered
    period: {count: 6, unit: months}
    text: По России на претензию железной дороге есть 6 месяцев со дня выдачи груза.
  - clause: УЖТ 123
    when: {modes: [rail], international: false, loss_kinds: *lost}
    text: >-
      По России на претензию железной дороге есть 6 месяцев. Они идут с выдачи груза, а если он
      утрачен — начинаются через 30 дней после срока доставки.
  - clause: УЖТ 123
    when: {modes: [rail], international: false, loss_kinds: [late_delivery]}
    start: delivered
    period: {count: 45, unit: days}
    text: По России на претензию о пенях за просрочку есть 45 дней со дня выдачи груза.
  # It runs from the event, which may come before delivery.
  - clause: УЖТ 125
    see: [ГК 797]
    when:
      modes: [rail]
      international: false
      loss_kinds: &carried [damage, total_loss, theft, late_delivery]
    text: На иск есть год с события, из-за которого возник спор. Сначала обязательна претензия.
  - clause: ГК 965
    when: {modes: [rail], international: true}
    text: >-
      В международной перевозке по железной дороге действуют свои соглашения, и сроки могут быть
      короче российских. Потребуйте акт при выдаче груза и сразу уточните сроки у специалиста.

  # Water. The modes do not tell sea from river, so both are given.
  - clause: КТМ 162
    when: {modes: &water [water_hold, water_deck], loss_kinds: *harm}
    start: delivered
    period: {count: 3, unit: fixed_days}
    text: >-
      По морю: о видимых повреждениях и недостаче письменно заявите перевозчику при выдаче груза,
      о скрытых — за 3 дня после неё.
  - clause: КТМ 408
    see: [КТМ 403]
    when: {modes: *water, international: false, loss_kinds: *arrived}
    start: delivered
    period: {count: 1, unit: years}
    text: >-
      По морю: на иск есть год со дня выдачи груза. Между российскими портами сначала обязательна
      претензия.
  - clause: КТМ 408
    when: {modes: *water, international: true, loss_kinds: *arrived}
    start: delivered
    period: *days_365
    text: >-
      По морю: по российскому закону на иск есть год со дня выдачи груза. Проверьте коносамент:
      в нём может быть выбрано право другой страны с другими сроками.
  - clause: КТМ 408
    see: [КТМ 403]
    when: {modes: *water, loss_kinds: *lost}
    text: >-
      По морю: по российскому закону на иск есть год. Он идёт с выдачи груза, а если груз утрачен —
      начинается через 30 дней после дня, когда его должны были выдать.
  - clause: КВВТ 160
    when: {modes: *water, loss_kinds: *harm}
    text: "По реке: при выдаче груза потребуйте коммерческий акт о повреждении или недостаче."
  - clause: КВВТ 161
    see: [КВВТ 164]
    when: {modes: *water, international: false, loss_kinds: *arrived}
    start: delivered
    period: {count: 1, unit: years}
    text: >-
      По реке: на иск есть год со дня выдачи груза. Сначала обязательна претензия: оставьте 30 дней
      на ответ.
  - clause: КВВТ 161
    see: [КВВТ 164]
    when: {modes: *water, international: false, loss_kinds: *lost}
    text: >-
      По реке: на обязательную претензию и иск есть год. Он идёт с выдачи груза, а если груз
      утрачен — начинается через 30 дней после срока доставки.

  # Air.
  - clause: ВК 124
    when: {modes: [air], loss_kinds: *harm}
    text: При выдаче груза потребуйте у перевозчика коммерческий акт о повреждении или недостаче.
  - clause: ВК 126
    when: {modes: [air], international: false, loss_kinds: *arrived}
    start: delivered
    period: {count: 6, unit: months}
    text: По России на претензию авиаперевозчику есть 6 месяцев после выдачи груза.
  - clause: ВК 126
    when: {modes: [air], international: false, loss_kinds: *lost}
    text: >-
      По России на претензию авиаперевозчику есть 6 месяцев. Они идут с выдачи груза, а если он
      утрачен — начинаются через 10 дней после срока доставки.
  - clause: ВК 127
    when: {modes: [air], international: true, loss_kinds: *harm}
    start: delivered
    period: {count: 14, unit: fixed_days}
    text: >-
      О повреждении или недостаче направьте авиаперевозчику письменную претензию сразу, самое
      позднее — за 14 дней с получения груза.
  - clause: ВК 127
    when: {modes: [air], international: true, loss_kinds: [late_delivery]}
    start: delivered
    period: *days_21
    text: На претензию о просрочке есть 21 день с того дня, как груз предоставили получателю.
  # It runs from the scheduled arrival, which comes before delivery.
  - clause: ВК 128
    see: [ГК 797]
    when: {modes: [air], international: false, loss_kinds: *carried}
    text: На иск есть год с того дня, когда самолёт должен был прилететь, а не с выдачи груза.
  - clause: ВК 128
    when: {modes: [air], international: true, loss_kinds: *carried}
    text: >-
      Срок для иска идёт с того дня, когда самолёт должен был прилететь. Его длина зависит от
      международного договора, уточните её у специалиста.

  - clause: ГК 965
    when: {modes: [mixed]}
    text: >-
      В смешанной перевозке сроки зависят от договора и от участка, где пострадал груз, и бывают
      всего в несколько дней. Составьте акт при приёмке, сразу напишите всем перевозчикам и уточните
      сроки у специалиста.

  # Any transport, also an unknown one.
  - clause: 87-ФЗ 8
    when: {international: false, loss_kinds: *harm}
    start: delivered
    period: {count: 30, unit: days}
    text: >-
      Если везли через экспедитора, письменно сообщите ему о повреждении или недостаче при выдаче
      груза. Сообщение о скрытых он должен получить за 30 дней с приёмки.
  - clause: 87-ФЗ 8
    when: {international: true, loss_kinds: *harm}
    start: delivered
    period: {count: 30, unit: fixed_days}
    text: >-
      Если везли через экспедитора, письменно сообщите ему о повреждении или недостаче при выдаче
      груза. По российскому закону сообщение о скрытых он должен получить за 30 дней с приёмки.
  - clause: ГК 965
    text: >-
      Не откладывайте письменную претензию перевозчику и не отказывайтесь от требований к нему.
      Если по вашей вине взыскать с него будет нельзя, страховщик вправе не платить.

cooling_off:
  clause: Указание ЦБ 3854-У
  text: >-
    У граждан есть общее право отказаться от страховки в период охлаждения, но на страхование
    грузов оно может не распространяться. Уточните это у специалиста.
