damage:
  - clause: "13.7.1(в)"
    see: ["13.7.1(а)"]
    when:
      extras: [depreciation]
    text: >-
      Убыток — это согласованные расходы на реставрацию и подтверждённая экспертом потеря стоимости.
  - clause: "13.7.1(а)"
    see: ["13.7.1(б)", "13.7.1(г)"]
    text: Убыток — это расходы на реставрацию, заранее согласованные со страховщиком.

constructive_total_loss: "13.7.1(г)"

destroyed_part:
  - clause: "13.7.2"
    see: ["8.2"]
    basis: sum_insured
    deduct_salvage: false
    text: >-
      За каждую погибшую вещь платят её страховую сумму. Здесь она посчитана по стоимости
      погибшего.

total_loss:
  - clause: "13.7.2"
    basis: sum_insured
    deduct_salvage: false
    text: >-
      При гибели за основу берут страховую сумму. Остатки не вычитают: они переходят к страховщику.

# Each item has its own sum (8.2). Given one sum for the lot, an item's is its share by value.
partial_theft:
  - clause: "13.7.2"
    see: ["8.2"]
    text: >-
      За каждую пропавшую вещь платят её страховую сумму. Здесь она посчитана по стоимости
      пропавшего.

whole_theft:
  - clause: "13.7.2"
    basis: sum_insured
    deduct_salvage: false
    text: При утрате за основу берут страховую сумму.

proportion: "8.5"
franchise: "11.2"
cap: "13.8.1"
aggregate: "13.8.2"
recovered: "13.10"
double_insurance: "13.11"

# 13.8.1 puts only the expert's fee under the cap; 13.8.3 puts only the other two in proportion.
costs:
  - id: mitigation
    title: расходы на спасание
    clause: "13.7.3"
    see: ["13.8.3", "4.4"]
    proportional: true
    within_sum: false
    text: >-
      Необходимые расходы на спасание возмещают в той доле, в какой застрахована вещь, даже если
      спасти её не удалось.
  - id: survey
    title: расходы на экспертизу
    clause: "13.7.4"
    see: ["13.8.1", "4.5"]
    when:
      extras: [expert_costs]
    proportional: false
    within_sum: true
    text: >-
      Экспертизу оплачивают, если она есть в договоре и заранее согласована. Вместе с выплатой — не
      больше страховой суммы.
  - id: general_average
    title: взнос по общей аварии
    clause: "13.7.6"
    see: ["13.8.3", "4.6"]
    when:
      modes: [water_hold, water_deck, mixed]
    proportional: true
    within_sum: false
    text: >-
      Взнос по общей аварии возмещают при перевозке по воде, в той доле, в какой застрахована вещь.

freight:
  clause: "5.5.1"
  see: ["3.1"]
  text: Опоздание и неподача машины не застрахованы. Возмещается только вред самим вещам.
