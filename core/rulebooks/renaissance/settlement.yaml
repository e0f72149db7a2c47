damage:
  - clause: "2.6.17"
    text: При повреждении возмещают стоимость ремонта или то, на сколько груз подешевел.

# The text has no rule of its own for a total loss or theft. The loss is taken as the actual value
# (2.4.1), so that the proportion and its waivers apply to it as to damage.
total_loss:
  - clause: "2.4.1"
    see: ["2.6.17"]
    basis: value
    text: При гибели мы считаем убытком действительную стоимость груза без годных остатков.
destroyed_part:
  - clause: "2.4.1"
    see: ["2.6.17"]
    text: При гибели части груза мы считаем убытком действительную стоимость этой части.
partial_theft:
  - clause: "2.4.1"
    see: ["2.1"]
    text: При хищении мы считаем убытком действительную стоимость пропавшей части груза.
whole_theft:
  - clause: "2.4.1"
    see: ["2.1"]
    basis: value
    text: Когда похищен весь груз, мы считаем убытком его действительную стоимость.

proportion: "2.4.2.1"
# A value over 5,000,000 with a sum under 5,000,000 fits no waiver, even at 90% and above.
waivers:
  - clause: "2.4.3.2"
    undeclared: true
    text: Ценность груза не объявлена, поэтому выплату не уменьшают в пропорции.
  - clause: "2.4.2.1"
    share_from: 90
    value_up_to: 5000000
    text: Груз застрахован хотя бы на 90% стоимости, поэтому выплату не уменьшают в пропорции.
  - clause: "2.4.2.1"
    sum_from: 5000000
    text: Груз застрахован на предельные 5 млн ₽, поэтому выплату не уменьшают в пропорции.

# The text is silent on a franchise, recoveries and double insurance.
franchise: Закон 4015-1 ст. 10
cap: "2.4.2"
# The policy ends once the insurer has paid in full.
aggregate: "5.5.2"
recovered: ГК 965
double_insurance: ГК 951

wear: {clause: "2.6.2.6", per_year: 15, up_to: 75}

sub_limits:
  packing: {title: переупаковка и этикетки, clause: "2.6.18", percent: 15}

costs:
  # 2.3.1.1 sets no measure, so that of ГК 962 is taken: in proportion, even above the sum.
  - id: mitigation
    title: спасание груза
    clause: "2.3.1.1"
    see: ["ГК 962"]
    proportional: true
    within_sum: false
    text: Возмещают разумные расходы на спасание груза, включая перегрузку и переупаковку.
  # Nothing lifts the sum insured for this cost or for carriage to repair.
  - id: general_average
    title: взнос по общей аварии
    clause: "2.3.1.1"
    proportional: true
    within_sum: true
    text: Возмещают ваш взнос по общей аварии.
  - id: survey
    title: экспертиза
    clause: "2.6.13"
    see: ["2.6.12"]
    proportional: false
    within_sum: false
    text: >-
      Экспертизу, на которой основано решение, оплачивают по согласованной или средней рыночной
      цене, даже сверх страховой суммы.
  - id: repair_carriage
    title: доставка в ремонт и обратно
    clause: "2.6.14"
    proportional: true
    within_sum: true
    text: Возмещают перевозку груза в ремонт и из ремонта.

freight:
  clause: "3.4"
  max_sum: 150000
  text: >-
    За неподачу и опоздания платят долю провозной платы, всего не больше страховой суммы по этим
    рискам. Она не превышает 150 000 ₽.
  # Exactly one hour is neither insured by 3.2 (more than) nor excluded by 3.3 (less than).
  # The definition of the event decides, so it pays nothing.
  payouts:
    no_truck: {clause: "3.5.1", percent: 20, late_after_minutes: 180, late_clause: "3.2.1"}
    late_truck: {clause: "3.5.2", percent: 15, late_after_minutes: 60, late_clause: "3.2.2"}
    late_delivery: {clause: "3.5.3", percent: 15, late_after_minutes: 60, late_clause: "3.2.3"}
