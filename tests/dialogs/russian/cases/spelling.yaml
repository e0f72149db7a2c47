# As typed: as repaired.
# Model-labelled, and used in tuning: these guard against regressions and measure nothing.
pfcnhf[jdfnm uhep: застраховать груз
Erhfkb uhep? xnj ltkfnm&: Украли груз, что делать?
1,5 vky: 1,5 млн
dxthf d 14^30: вчера в 14:30
контейнер MSKU1234565 на 500k USD: контейнер MSKU1234565 на 500k USD
/quote: /quote
iPhone: iPhone
yкpaли гpyз: украли груз
fura sgorela, chto delat?: фура сгорела, что делать?
lf: да
ytn: нет
da: да
net: нет
везем wtvtyn в Уфу: везем цемент в Уфу
hello how are you: hello how are you
bp Vjcrds d Rfpfym: из Москвы в Казань
500 nsc he,ktq: 500 тыс рублей
Samsung Galaxy: Samsung Galaxy
А123BC77: А123BC77
2 mln: 2 млн
k;t'rcgtlbnjh dsdtp njdfh: лжеэкспедитор вывез товар
gthtcjhn: пересорт
dc. gfhnb.: всю партию
40 DC: 40 DC
