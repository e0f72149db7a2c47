# How registers word things. Entries stand between commas and line ends; case, punctuation and
# spaces do not count. What the export writes, and the rulebooks' own names, need no entry.
headings:
  number: |
    № полиса, n полиса, no полиса, номер страхового полиса, № страхового полиса, полис, полис №
    серия и номер полиса, policy number, policy no, policy №, policy num, policy
  rulebook: правила страхования, rulebook, rulebook id, rules
  holder: |
    наименование страхователя, фио страхователя, имя страхователя, название страхователя
    holder, holder name, policyholder, policyholder name
  sum_insured: страх сумма, стр сумма, сумма страхования, sum insured, insured sum, insured amount
  inn: инн страхователя, инн клиента, инн кпп, inn, tin, tax id, taxpayer id, tax number
  phone: |
    тел, номер телефона, телефон страхователя, телефон клиента, контактный телефон
    phone, phone number, telephone, tel
  cargo: наименование груза, описание груза, вид груза, cargo, cargo description, goods
  mode: вид транспорта, тип транспорта, способ перевозки, mode, transport, transport mode, mode of transport
  origin: пункт отправления, место отправления, город отправления, пункт отправки, origin, from
  destination: пункт назначения, место назначения, город назначения, пункт доставки, destination, to
  starts_on: |
    дата начала, начало действия, дата начала действия, начало страхования, дата начала страхования
    начало срока, действует с, срок с, срок действия с, период с
    start, starts, starts on, start date, valid from, cover starts on, inception, inception date
  ends_on: |
    дата окончания, окончание действия, дата окончания действия, окончание страхования, конец
    дата окончания страхования, окончание срока, действует до, действует по, срок по
    срок действия по, срок действия до, период по
    end, ends, ends on, end date, valid to, valid until, cover ends on, expiry, expiry date
  premium: страховая премия, страх премия, сумма премии, страховой взнос, premium
  cover: условия страхования, условие страхования, условие, покрытие, страховое покрытие, cover, coverage
  franchise: размер франшизы, franchise, deductible
  franchise_kind: тип франшизы, вид франшизы, franchise kind, franchise type, deductible type
  notice_period: срок извещения, срок уведомления об убытке, срок сообщения, notice period, notice
  extras: доп риски, доп условия, дополнительные условия, дополнительные покрытия, extras
  policyholder: вид страхователя, тип клиента, policyholder type, holder type
  concluded_on: |
    дата договора, дата полиса, дата выдачи, дата оформления, дата заключения договора
    concluded, concluded on, conclusion date, issued on, issue date
  paid_on: дата платежа, дата оплаты премии, дата уплаты премии, paid on, payment date
  cargo_value: страховая стоимость, действительная стоимость, cargo value, insured value
  covers_before_payment: действует до оплаты, страхование до оплаты, covers before payment, cover before payment
  currency: валюта, валюта договора, валюта полиса, валюта страховой суммы, currency

# Each counts only where no column has one of the headings above for the same thing.
loose_headings:
  number: номер, номер договора, № договора, договор, номер сертификата, number, contract number
  rulebook: страховщик, страховая компания, страховая, ск, insurer, insurance company
  holder: клиент, контрагент, client, customer, insured
  sum_insured: сумма, сс, sum, amount
  phone: мобильный, мобильный телефон, mobile
  cargo: товар
  starts_on: с
  ends_on: по
  cover: conditions, terms

cover:
  # Both alphabets: the Cyrillic В stands for the Latin B.
  all_risks: all risks, all risk, с ответственностью за все риски, от всех рисков, а, a
  particular_average: particular average, с ответственностью за частную аварию, б, в, b
  wreck_only: |
    wreck only, крушение, без ответственности за повреждения, с, c
    без ответственности за повреждения кроме случаев крушения
  named_perils: named perils, названные риски, от поименованных рисков

mode:
  road: |
    авто, автотранспорт, автомобиль, автомобильный, автомобильная, автоперевозка, а/м, а/т
    фура, грузовик, машина, truck, lorry
  rail: ж/д, железная дорога, железнодорожный, железнодорожная, вагон, поезд, railway, train
  air: авиа, авиатранспорт, авиаперевозка, авиационный, воздушный, воздушная, самолёт, plane
  water_hold: трюм, в трюме, водный трюм, водный в трюме, море трюм, морской трюм, морем в трюме
  water_deck: палуба, на палубе, водный палуба, водный на палубе, море палуба, морской палуба, морем на палубе
  mixed: смешанный, смешанная, мультимодальный, мультимодальная, комбинированный, multimodal

policyholder:
  company: юл, юрлицо, юридическое лицо, компания, legal entity
  entrepreneur: ип, индивидуальный предприниматель, sole trader
  individual: фл, физлицо, физическое лицо, гражданин, person

franchise_kind:
  conditional: усл
  unconditional: безусл

covers_before_payment:
  "yes": да, есть, истина, true, 1
  "no": ложь, false, 0

unit:
  hours: ч, час, часа, часов, h, hour
  working_hours: рабочий час, рабочих часа, рабочих часов, рабочего часа, раб ч, раб часа, раб часов, working hour, business hours
  days: |
    д, дн, день, дня, дней, календарный день, календарного дня, календарных дня, календарных дней
    кд, кал дн, кал дня, кал дней, календ дня, календ дней, day, calendar day, calendar days
  working_days: |
    рабочий день, рабочего дня, рабочих дня, рабочих дней, рабочие дни, рд, раб дн, раб день, раб дня
    раб дней, working day, business day, business days
  fixed_days: день без переноса, дня без переноса, дней без переноса
  months: мес, месяц, месяца, месяцев, month
  years: год, года, лет, year

# Words that say nothing about which rulebook, cover or transport is meant.
filler: |
  ооо, оао, зао, пао, ао, сао, ск, сг, страховая, компания, группа, страхование, страхования, правила
  грузов, категория, кат, оговорка, условие, условия, транспорт, транспортом, перевозка, icc, clause, category

nothing: нет, н/д, нет данных, не указан, не указана, не указано, отсутствует, none, no, n/a, null, nan
