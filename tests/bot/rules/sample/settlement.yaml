damage: [{clause: "6.1", text: Возмещают уценку.}]
total_loss: [{clause: "6.2", basis: sum_insured, text: Возмещают страховую сумму.}]
partial_theft: [{clause: "6.3", text: Возмещают стоимость пропавшего.}]
whole_theft: [{clause: "6.3", text: Возмещают стоимость груза.}]
proportion: "6.4"
franchise: "6.5"
cap: "6.6"
recovered: "6.7"
double_insurance: "6.8"
freight: {clause: "6.9", text: Опоздания не застрахованы.}
