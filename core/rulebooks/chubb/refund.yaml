withdrawal:
  clause: "15.2"
  see: ["15.5", "12.4.3"]
  refund: none
  text: >-
    Отказаться от договора можно в любое время. Вне периода охлаждения для частных лиц премию
    вернут, только если так записано в договоре.

risk_ceased:
  clause: "15.2"
  text: >-
    Если риск отпал не из-за страхового случая, договор прекращается. Страховщик оставляет себе
    премию только за время, пока страховка действовала.

# 2.2 counts entrepreneurs among natural persons, but one who insures for business is no consumer.
cooling_off:
  clause: "15.5"
  see: ["15.5(а)", "15.5(б)"]
  policyholders: [individual]
  period: {count: 14, unit: days}
  pay_within: {count: 10, unit: working_days}
  text: >-
    Частное лицо может отказаться в течение 14 дней после заключения договора, подав письменное
    заявление. До начала страховки вернут всю премию, после — за вычетом прошедших дней.
