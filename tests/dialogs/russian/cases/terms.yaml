# Phrase: the terms that it names. Model-labelled.
от всех рисков: {cover: all_risks}
нужно полное покрытие с охраной: {cover: all_risks, guarded: true}
с ответственностью за частную аварию: {cover: particular_average}
без ответственности за повреждения, кроме случаев крушения: {cover: wreck_only}
только от крушения: {cover: wreck_only}
поименованные риски: {cover: named_perils}
не от всех рисков: {}
без охраны: {guarded: false}
охраны не будет: {guarded: false}
охрана не нужна: {guarded: false}
без вооруженной охраны: {guarded: false}
везём с сопровождением: {guarded: true}
с охраной или без охраны: {}
ночуем на охраняемой стоянке: {}
я физлицо: {policyholder: individual}
как физ. лицо: {policyholder: individual}
мы ИП: {policyholder: entrepreneur}
ООО: {policyholder: company}
не ИП, а юрлицо: {policyholder: company}
перевозчик ИП Петров: {}
условная франшиза: {franchise_kind: conditional}
франшиза безусловная 5%: {franchise_kind: unconditional}
условная или безусловная франшиза: {}
без франшизы: {no_franchise: true}
франшиза не нужна: {no_franchise: true}
франшиза 0%: {no_franchise: true}
франшиза 0,5%: {}
