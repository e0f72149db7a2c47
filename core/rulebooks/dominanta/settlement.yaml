# The annex measures a loss of valuables itself and deducts no salvage. It is silent on
# underinsurance, so the proportion of the main rules applies (annex 1.6).
damage:
  - clause: "Прил.1 7.3.2"
    when: {cargo: [cash, securities]}
    text: >-
      За повреждённые деньги и ценные бумаги возмещают расходы на их замену.
  - clause: "Прил.1 7.3.4"
    when: {cargo: [precious_metals, gems]}
    text: >-
      За повреждённые камни и металлы возмещают то, насколько они подешевели против цены на день
      договора.
  - clause: "Прил.1 7.3.6"
    see: ["Прил.1 7.3.8"]
    when: {cargo: [jewellery]}
    text: >-
      За повреждённые украшения возмещают то, насколько они подешевели против цены на день договора.
  - clause: "12.5.5"
    text: >-
      При повреждении возмещают уценку груза или стоимость ремонта.

constructive_total_loss: "12.5.5"

total_loss:
  - &destroyed_money
    clause: "Прил.1 7.3.1"
    when: {cargo: [cash, securities]}
    basis: value
    deduct_salvage: false
    text: >-
      Погибшие деньги и ценные бумаги считают по номиналу.
  - &destroyed_stones
    clause: "Прил.1 7.3.3"
    when: {cargo: [precious_metals, gems]}
    basis: value
    deduct_salvage: false
    text: >-
      Погибшие камни и металлы считают по цене на день договора.
  - &destroyed_jewellery
    clause: "Прил.1 7.3.5"
    see: ["Прил.1 7.3.7"]
    when: {cargo: [jewellery]}
    basis: value
    deduct_salvage: false
    text: >-
      Погибшие украшения считают по цене на день договора, их лом — по бирже или учётным ценам ЦБ на
      тот же день.
  - clause: "12.5.1"
    basis: sum_insured
    text: >-
      Если погиб весь груз, берут страховую сумму и вычитают остатки, которые можно продать.

destroyed_part:
  - *destroyed_money
  - *destroyed_stones
  - *destroyed_jewellery
  - clause: "12.5.3"
    basis: sum_insured
    text: >-
      Если погибла часть груза, берут её долю в страховой сумме и вычитают остатки, которые можно
      продать.

partial_theft:
  - clause: "Прил.1 7.3.1"
    when: {cargo: [cash, securities]}
    text: >-
      Пропавшие деньги и ценные бумаги считают по номиналу.
  - clause: "Прил.1 7.3.3"
    when: {cargo: [precious_metals, gems]}
    text: >-
      Пропавшие камни и металлы считают по цене на день договора.
  - clause: "Прил.1 7.3.5"
    see: ["Прил.1 7.3.7"]
    when: {cargo: [jewellery]}
    text: >-
      Пропавшие украшения считают по цене на день договора, их лом — по бирже или учётным ценам ЦБ
      на тот же день.
  - clause: "12.5.4"
    text: >-
      Если пропала часть груза, возмещают её долю в страховой сумме.

whole_theft:
  - clause: "Прил.1 7.3.1"
    when: {cargo: [cash, securities]}
    basis: value
    deduct_salvage: false
    text: >-
      Пропавшие деньги и ценные бумаги считают по номиналу.
  - clause: "Прил.1 7.3.3"
    when: {cargo: [precious_metals, gems]}
    basis: value
    deduct_salvage: false
    text: >-
      Пропавшие камни и металлы считают по цене на день договора.
  - clause: "Прил.1 7.3.5"
    see: ["Прил.1 7.3.7"]
    when: {cargo: [jewellery]}
    basis: value
    deduct_salvage: false
    text: >-
      Пропавшие украшения считают по цене на день договора, их лом — по бирже или учётным ценам ЦБ
      на тот же день.
  - clause: "12.5.2"
    basis: sum_insured
    deduct_salvage: false
    text: >-
      Если весь груз похищен или пропал без вести, убыток равен страховой сумме.

proportion: "12.5.9"
franchise: "5.5.1"
cap: "12.4"
aggregate: "9.1.5"
recovered: "12.7"
double_insurance: "12.11"

# 12.5.8 treats sea and river differently, and the modes do not tell them apart. Water is taken as
# sea, and each text says what differs on a river.
costs:
  - id: mitigation
    title: спасание груза и уменьшение убытка
    clause: "12.5.7"
    see: ["12.5.8", "3.6.2", "3.10"]
    proportional: true
    within_sum: false
    text: >-
      Нужные расходы на спасание возмещают в той доле, в какой застрахован груз, даже сверх
      страховой суммы.
  - id: survey
    title: оценка размера убытка
    clause: "12.5.8"
    see: ["3.6.2"]
    when: {modes: [water_hold, water_deck]}
    proportional: true
    within_sum: false
    text: >-
      Оценку убытка оплачивают в той доле, в какой застрахован груз. Расчёт сделан для моря, где
      можно выйти за страховую сумму; на реке обычно нельзя.
  - id: survey
    title: оценка размера убытка
    clause: "12.5.8"
    see: ["3.6.2"]
    proportional: true
    within_sum: true
    text: >-
      Оценку убытка оплачивают в той доле, в какой застрахован груз, и вместе с ущербом — не больше
      страховой суммы.
  - id: general_average
    title: взнос по общей аварии
    clause: "3.6.1"
    see: ["12.5.8"]
    when: {modes: [water_hold, water_deck, mixed]}
    proportional: true
    within_sum: false
    text: >-
      Взнос по общей аварии возмещают при перевозке по воде, в той доле, в какой застрахован груз.
      Расчёт сделан для моря, где можно выйти за страховую сумму; на реке обычно нельзя.
  - id: both_to_blame
    title: столкновение судов по общей вине
    clause: "3.6.3"
    see: ["12.5.8"]
    when: {modes: [water_hold, water_deck, mixed]}
    proportional: true
    within_sum: true
    text: >-
      Если в столкновении виноваты оба судна, возмещают расходы, которые пришлись на ваш груз.
      Вместе с ущербом — не больше страховой суммы.
  - id: pipe_repair
    title: ремонт изоляции и концов труб
    clause: "12.5.5"
    see: ["4.13.5.3"]
    when: {extras: [pipe_repair]}
    proportional: true
    within_sum: true
    text: >-
      Ремонт изоляции и концов труб, очистку и покраску оплачивают, только если это записано в
      договоре.
  - id: court
    title: судебные расходы
    clause: "4.3.1"
    repaid: false
    text: Расходы на суд не застрахованы.

freight:
  clause: "4.2.1"
  text: >-
    За опоздание или неподачу транспорта выплаты нет: задержки и косвенные потери не страхуются.
