damage:
  - clause: "10.4"
    see: ["10.6"]
    text: >-
      Возмещают фактический ущерб. Если ценности можно восстановить — не больше цены восстановления
      за вычетом износа.

destroyed_part:
  - clause: "10.4"
    see: ["10.6"]
    text: При гибели части ценностей ущерб считаем по стоимости погибшего.

# The text has no rule of its own for a total loss or for salvage. It pays the actual loss, which
# is read as the value less whatever remains.
total_loss:
  - clause: "10.4"
    see: ["10.6"]
    basis: value
    text: При гибели ценностей фактический ущерб считаем по их стоимости.

partial_theft:
  - clause: "10.4"
    see: ["10.6"]
    text: При хищении части ценностей ущерб считаем по стоимости пропавшего.

whole_theft:
  - clause: "10.4"
    see: ["10.6"]
    basis: value
    text: При хищении всех ценностей ущерб считаем по их полной стоимости.

proportion: "6.6"
franchise: "6.8"
cap: "6.1"
# The text is silent on several losses. The Code bounds what is paid under the contract.
aggregate: ГК 947
recovered: "10.17"
double_insurance: "6.5"

# Wear is taken into account, but no scale is published.
wear:
  clause: "10.6"

# 10.2 has the client incur the costs of rescue and assessment and is silent on repaying them.
# The Civil Code repays the former. Assessment and general average (5.1.20) are not repaid.
costs:
  - id: mitigation
    title: расходы на спасание ценностей
    clause: ГК 962
    see: ["10.2"]
    proportional: true
    within_sum: false
    text: >-
      Спасание ценностей оплачиваете вы, а необходимые расходы на уменьшение убытка возмещаются по
      закону.
  - id: survey
    title: оценка ущерба
    clause: "10.2"
    repaid: false
    text: Оценку ущерба оплачиваете вы, если со страховщиком письменно не условились иначе.
  - id: general_average
    title: взнос по общей аварии
    clause: "5.1.20"
    repaid: false
    text: Взносы по общей аварии не застрахованы.

freight:
  clause: "5.1.8"
  see: ["4.2"]
  text: Задержка доставки, опоздание и неподача машины не застрахованы, выплаты за них нет.
