status: indicative
clause: "10.2"
see: ["Прил.5"]
text: >-
  Это ориентир по базовым годовым ставкам. Окончательную цену назначит андеррайтер с учётом
  предмета, упаковки, маршрута и охраны.

# The transit column of table 1. The premises column is told in the answer `premises_rates`.
rates:
  clause: "Прил.5 табл.1"
  rows:
    - rate: 0.25
      when:
        covers: [all_risks]
    - {extra: simple_theft, rate: 0.02}
    - {extra: terrorism, rate: 0.02}
    - {extra: war, rate: 0.015}
    - {extra: riots, rate: 0.015}
    - {extra: strikes, rate: 0.015}
    - {extra: vandalism, rate: 0.02}
    - {extra: third_party_negligence, rate: 0.02}

# The notes under table 1 multiply "the tariff": read as the base with the added rates.
tables:
  - title: таинственное исчезновение
    clause: "Прил.5"
    when:
      extras: [mysterious_disappearance]
    rows:
      - {title: включено в договор, value: 1.5}

  - title: расходы на экспертизу
    clause: "Прил.5"
    when:
      extras: [expert_costs]
    rows:
      - {title: включены в договор, value: 1.05}

ranges:
  vermin:
    title: насекомые, грызуны и плесень
    clause: "Прил.5"
    min: 1.1
    max: 1.2
    extras: [vermin]
  restoration:
    title: вред при реставрации
    clause: "Прил.5"
    min: 1.2
    max: 2.5
    extras: [restoration]
  # The note cites 5.1.1(в), but its words are those of 5.1.1(е).
  photo_mounting:
    title: вред фотографиям от клея и креплений
    clause: "Прил.5"
    min: 1.05
    max: 1.2
    extras: [photo_mounting]
  staff_dishonesty:
    title: умышленные действия сотрудников
    clause: "Прил.5"
    min: 1.1
    max: 1.3
    extras: [staff_dishonesty]
  depreciation:
    title: потеря стоимости после повреждения
    clause: "Прил.5"
    min: 1.1
    max: 1.5
    extras: [depreciation]

  property_kind:
    title: вид предметов
    clause: "Прил.5 табл.2"
    min: 0.8
    max: 8.0
  property_features:
    title: особенности предметов
    clause: "Прил.5 табл.2"
    min: 0.6
    max: 5.5
  storage_conditions:
    title: условия хранения
    clause: "Прил.5 табл.2"
    min: 0.8
    max: 3.5
  security:
    title: охрана
    clause: "Прил.5 табл.2"
    min: 0.8
    max: 2.0
  fire_safety:
    title: пожарная безопасность
    clause: "Прил.5 табл.2"
    min: 0.8
    max: 2.0
  territory:
    title: территория
    clause: "Прил.5 табл.2"
    min: 0.5
    max: 3.5
  route:
    title: маршрут
    clause: "Прил.5 табл.2"
    min: 0.5
    max: 2.5
  transport:
    title: вид транспорта
    clause: "Прил.5 табл.2"
    min: 0.7
    max: 3.0
  carrier:
    title: перевозчик
    clause: "Прил.5 табл.2"
    min: 0.9
    max: 1.1
  carriage_conditions:
    title: условия перевозки
    clause: "Прил.5 табл.2"
    min: 0.85
    max: 1.2
  packing:
    title: упаковка и распаковка
    clause: "Прил.5 табл.2"
    min: 0.85
    max: 2.0
  exhibition:
    title: время на выставке
    clause: "Прил.5 табл.2"
    min: 1.0
    max: 2.0
  # Printed as "10-1,5": the comma of 1,0 is lost.
  interim_storage:
    title: промежуточное хранение
    clause: "Прил.5 табл.2"
    min: 1.0
    max: 1.5
  lowering_terms:
    title: франшиза, лимиты и другие условия, снижающие цену
    clause: "Прил.5 табл.2"
    min: 0.3
    max: 1.0
  # Printed as "10-3,0": the comma of 1,0 is lost.
  raising_terms:
    title: рассрочка, валютный эквивалент и другие условия, повышающие цену
    clause: "Прил.5 табл.2"
    min: 1.0
    max: 3.0
  loss_history:
    title: прошлые убытки
    clause: "Прил.5 табл.2"
    min: 0.5
    max: 4.0

bounds:
  clause: "Прил.5 табл.2"
  min: 0.1
  max: 10.0

term:
  clause: "10.8"
  months: {1: 20, 2: 30, 3: 40, 4: 50, 5: 60, 6: 70, 7: 75, 8: 80, 9: 85, 10: 90, 11: 95}
  longer: "10.9"
