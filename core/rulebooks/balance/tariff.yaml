clause: Прил.5
see: ["7.4", "7.5"]
status: indicative
text: >-
  Это ориентир, рассчитанный от базовой ставки. Окончательную цену назначит андеррайтер: он
  применит коэффициенты за вид ценностей, маршрут, охрану, срок и другие условия.

# The annex names no period for the rate, so it is taken per contract, with no scale of terms.
rates:
  clause: Прил.5
  rows:
    - rate: 0.0024

ranges:
  partial_cover:
    title: страхование только перевозки, переноски или хранения
    clause: Прил.5
    min: 0.5
    max: 1.0
  # The annex cites 4.3(а) here and 4.3(б) next; 4.3 has no such parts and is about staff alone.
  staff_dishonesty:
    title: хищение и обман со стороны работников
    clause: Прил.5
    min: 1.0
    max: 4.0
    extras: [staff_dishonesty]
  unforeseen_losses:
    title: покрытие непредвиденных убытков
    clause: Прил.5
    min: 1.0
    max: 2.0
  # The annex says only "wider cover under 4.4", the clause that sets these conditions.
  carriage_conditions:
    title: послабления по спецтранспорту, охране и маршруту
    clause: Прил.5
    min: 1.0
    max: 2.0
  cover_start:
    title: момент начала страховки
    clause: Прил.5
    min: 1.0
    max: 2.0
  valuables:
    title: состав, вид и размер ценностей
    clause: Прил.5
    min: 0.5
    max: 5.0
  turnover:
    title: число и объём перевозок
    clause: Прил.5
    min: 0.5
    max: 4.0
  vehicles:
    title: используемые машины и другой транспорт
    clause: Прил.5
    min: 0.7
    max: 4.0
  staff:
    title: состав работников, допущенных к перевозке
    clause: Прил.5
    min: 0.5
    max: 1.5
  security:
    title: уровень безопасности перевозок
    clause: Прил.5
    min: 0.5
    max: 1.5
  route:
    title: территория и маршрут
    clause: Прил.5
    min: 0.7
    max: 3.0
  abroad:
    title: страхование за пределами России
    clause: Прил.5
    min: 0.7
    max: 3.0
  crew_size:
    title: численность бригады инкассаторов
    clause: Прил.5
    min: 0.8
    max: 1.2
  # For 5.1.1-5.1.17; the annex prices no lifting of 5.1.18-5.1.23.
  lifted_exclusions:
    title: отмена общих исключений
    clause: Прил.5
    min: 1.0
    max: 4.5
  lifted_storage_exclusions:
    title: отмена исключений для хранения
    clause: Прил.5
    min: 1.0
    max: 4.0
  added_exclusions:
    title: дополнительные исключения в договоре
    clause: Прил.5
    min: 0.8
    max: 1.0
  total_sum:
    title: размер общей страховой суммы
    clause: Прил.5
    min: 0.5
    max: 5.0
  sum_basis:
    title: способ определения страховой суммы
    clause: Прил.5
    min: 0.9
    max: 1.4
  sub_limits:
    title: подлимиты
    clause: Прил.5
    min: 0.5
    max: 5.0
  franchise:
    title: размер и вид франшизы
    clause: Прил.5
    min: 0.5
    max: 1.0
  franchise_terms:
    title: особые условия франшизы
    clause: Прил.5
    min: 0.8
    max: 1.0
  sum_currency:
    title: страховая сумма в иностранной валюте
    clause: Прил.5
    min: 0.9
    max: 3.0
  premium_currency:
    title: премия в иностранной валюте
    clause: Прил.5
    min: 1.0
    max: 3.0
  loss_history:
    title: история прошлого страхования
    clause: Прил.5
    min: 0.8
    max: 3.5
  instalments:
    title: порядок оплаты и рассрочка
    clause: Прил.5
    min: 1.0
    max: 3.5
  non_payment_terms:
    title: особые последствия неуплаты премии
    clause: Прил.5
    min: 1.0
    max: 2.0
  entry_into_force:
    title: условие вступления договора в силу
    clause: Прил.5
    min: 1.0
    max: 2.0
  # The lower bound is printed as 1/365; it is rounded up, so as to stay within the range.
  term:
    title: срок страхования
    clause: Прил.5
    min: 0.00273973
    max: 3.0
  refund_terms:
    title: особый порядок возврата премии
    clause: Прил.5
    min: 1.0
    max: 2.0
  notice_terms:
    title: особый порядок сообщения об убытке
    clause: Прил.5
    min: 1.0
    max: 2.0
  cost_terms:
    title: особый порядок оплаты спасания и оценки ущерба
    clause: Прил.5
    min: 1.0
    max: 3.0
  indemnity_terms:
    title: особый порядок расчёта возмещения
    clause: Прил.5
    min: 1.0
    max: 2.0
  decision_terms:
    title: особый срок решения о выплате
    clause: Прил.5
    min: 1.0
    max: 2.0
  payment_terms:
    title: особый срок и размер выплаты
    clause: Прил.5
    min: 0.8
    max: 2.1
  transport:
    title: вид транспорта
    clause: Прил.5
    min: 0.1
    max: 4.0
  packing:
    title: груз, упаковка, число мест и место хранения
    clause: Прил.5
    min: 0.7
    max: 2.0
  transshipment:
    title: перегрузки в пути
    clause: Прил.5
    min: 0.8
    max: 2.0
  cover_period:
    title: период ответственности
    clause: Прил.5
    min: 0.5
    max: 2.0
  underinsurance:
    title: страхование на неполную стоимость
    clause: Прил.5
    min: 0.5
    max: 1.0
  expert_view:
    title: экспертная оценка риска
    clause: Прил.5
    min: 0.5
    max: 2.0

ceiling:
  clause: Прил.5
  rate: 100
  text: Со всеми коэффициентами ставка выходит больше 100%. Такой риск не страхуют.
