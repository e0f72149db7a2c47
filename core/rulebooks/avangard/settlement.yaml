damage:
  - clause: "12.3(в)"
    text: При повреждении убыток — это уценка груза или стоимость его восстановления.
destroyed_part:
  - clause: "12.1"
    text: Если погибла часть груза, убыток равен её утраченной стоимости.
total_loss:
  # The sum insured already holds the proportion of 4.4, so it is not applied again.
  - clause: "12.3(а)"
    see: ["12.3(б)"]
    basis: sum_insured
    text: При полной гибели берут страховую сумму и вычитают стоимость того, что удалось спасти.
partial_theft:
  - clause: "12.1"
    text: При краже убыток равен стоимости похищенного.
whole_theft:
  - clause: "12.1"
    see: ["12.3(б)"]
    basis: value
    text: Если похищен весь груз, убыток равен его стоимости.

proportion: "4.4"
# 5.1 garbles the conditional franchise. It is given the meaning of Law 4015-1, article 10(9).
franchise: "5.1"
cap: "12.7"
# 4.1 bounds what is paid under the contract, and 8.1(б) ends it once that is paid.
aggregate: "4.1"
# The clause allows refusal once the culprit has paid. A part payment is read as a deduction.
recovered: "13.5(в)"
# 4.4 only forbids the sums together to exceed the value; the statute shares the loss.
double_insurance: ГК 951

costs:
  # 10.6(б) defers to the Civil Code, which repays these in proportion, even above the sum.
  - id: mitigation
    title: спасание груза и уменьшение убытка
    clause: "10.6(б)"
    see: ["10.3(в)", "12.6", "ГК 962"]
    proportional: true
    within_sum: false
    text: Необходимые траты на уменьшение убытка возмещаются, даже если они не помогли.
  - id: survey
    title: определение размера убытка
    clause: "3.2.1(в)"
    see: ["3.2.2(м)", "3.2.3(д)", "12.2"]
    proportional: true
    within_sum: true
    text: >-
      Необходимые траты на оценку убытка возмещаются. Но независимого эксперта оплачивает тот, кто
      его пригласил.
  - id: general_average
    title: взнос по общей аварии
    clause: "3.2.1(б)"
    see: ["3.2.2(и)"]
    when: {covers: [all_risks, particular_average]}
    proportional: true
    within_sum: true
    text: Взнос по общей аварии возмещается по покрытиям «Все риски» и «Частная авария».
  # 12.5 measures these by what was spent, so no proportion is taken.
  - id: investigation
    title: выяснение обстоятельств
    clause: "3.3(а)"
    see: ["12.5"]
    when: {extras: [investigation_costs]}
    proportional: false
    within_sum: true
    text: Траты на выяснение обстоятельств возмещаются, если они включены в договор.
  - id: court
    title: судебные издержки
    clause: "3.3(б)"
    see: ["12.2"]
    when: {extras: [court_costs]}
    proportional: false
    within_sum: true
    text: >-
      Судебные издержки возмещаются, если включены в договор, и вместе с выплатой ограничены
      страховой суммой.

freight:
  clause: "3.5(л)"
  see: ["2.1"]
  text: Опоздание и неподача транспорта не застрахованы, выплаты за них нет.
