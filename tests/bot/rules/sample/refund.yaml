withdrawal: {clause: "7.1", refund: all_before_cover, text: До начала страховки вернут всё.}
risk_ceased:
  clause: "7.2"
  pay_within: {count: 5, unit: days}
  text: Вернут плату за оставшиеся дни.
