# The 10 working days of 5.5.3 are for a ceased risk only; 5.6 sets no date.
withdrawal:
  clause: "5.6"
  see: ["5.2"]
  refund: all_before_cover
  text: >-
    Отказаться от полиса можно в любой момент. Премию вернут целиком, если страховка ещё не начала
    действовать ни по одному риску; по грузу она действует с начала погрузки.
  earlier_start:
    clause: "5.4"
    extras: [no_truck, late_truck, late_delivery]
    days_before: 1
    at: "17:00"
    text: >-
      По неподаче и опозданиям страховка действует уже с 17:00 накануне подачи машины. С этого
      момента премию при отказе не возвращают.

risk_ceased:
  clause: "5.5.3"
  pay_within: {count: 10, unit: working_days}
  text: >-
    Если риск отпал не из-за страхового случая, вернут премию за оставшиеся дни. На это есть
    10 рабочих дней после получения вашего письменного заявления.
