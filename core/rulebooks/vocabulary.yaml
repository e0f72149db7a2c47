# The words that every rulebook and the language layer share.

themes:
  accident: Аварии и пожар
  nature: Погода и стихия
  crime: Кражи и умысел
  condition: Свойства и порча груза
  handling: Упаковка, погрузка, перевозка
  public: Война, беспорядки, действия властей
  money: Задержки и денежные потери

# A role says how a peril counts when several are named. An `event` is what struck the cargo;
# a `root` is what lies behind an event; an `outcome` is harm whose cause is not stated.
# A `circumstance` is no cause: it decides where a rule names it, and is otherwise ignored.
perils:
  fire: {title: пожар, theme: accident}
  explosion: {title: взрыв, theme: accident}
  collision: {title: столкновение или ДТП, theme: accident}
  overturn: {title: опрокидывание, theme: accident}
  wreck: {title: крушение или сход с рельсов, theme: accident}
  stranding: {title: посадка на мель или затопление судна, theme: accident}
  bridge_collapse: {title: обрушение моста или тоннеля, theme: accident}
  ice: {title: повреждение судна льдом, theme: accident}
  sea_water: {title: подмочка забортной водой, theme: accident}
  rescue_measures: {title: тушение пожара или спасание груза, theme: accident}
  general_average: {title: общая авария, theme: accident}
  jettison: {title: выбрасывание груза за борт, theme: accident}
  washed_overboard: {title: смыв груза волной, theme: accident}
  vehicle_missing: {title: пропажа транспорта без вести, theme: accident}
  plumbing_leak: {title: залив из труб или соседнего помещения, theme: accident}
  falling_object: {title: падение предмета или обрушение крыши, theme: accident}
  falling_aircraft: {title: падение летательного аппарата на груз, theme: accident}

  lightning: {title: удар молнии, theme: nature}
  storm: {title: буря или ураган, theme: nature}
  flood: {title: наводнение или паводок, theme: nature}
  earthquake: {title: землетрясение, theme: nature}
  natural_disaster: {title: "оползень, лавина, град или иная стихия", theme: nature}
  rain: {title: подмочка дождём или снегом, theme: nature}
  condensation: {title: отпотевание и конденсат, theme: nature}
  temperature: {title: "жара, холод или влажность", theme: nature}

  theft: {title: кража, theme: crime}
  burglary: {title: кража со взломом, theme: crime}
  simple_theft: {title: кража без взлома, theme: crime}
  robbery: {title: грабёж или разбой, theme: crime}
  hijacking: {title: угон или захват транспорта, theme: crime}
  piracy: {title: пиратство, theme: crime, role: root}
  fraud: {title: мошенничество, theme: crime, role: root}
  staff_dishonesty: {title: хищение работниками страхователя, theme: crime, role: root}
  malicious_damage: {title: поджог или умышленная порча посторонними, theme: crime}
  vandalism: {title: вандализм, theme: crime}
  third_party_negligence: {title: неосторожность посторонних, theme: crime}
  intent: {title: умысел страхователя, theme: crime, role: root}
  gross_negligence: {title: грубая неосторожность, theme: crime, role: root}
  cyber: {title: кибератака, theme: crime, role: root}
  mysterious_disappearance: {title: необъяснимое исчезновение, theme: crime}
  shortage: {title: недостача или недоставка, theme: crime, role: outcome}
  shortage_intact: {title: недостача при целой упаковке, theme: crime, role: root}
  shortage_sealed: {title: недостача при целых пломбах, theme: crime, role: root}
  inventory_shortage: {title: "недостача, найденная при инвентаризации", theme: crime}

  inherent_vice: {title: "усушка, гниение и другие свойства самого груза", theme: condition}
  mould: {title: плесень или самосогревание, theme: condition, role: outcome}
  rust: {title: ржавчина или окисление, theme: condition, role: outcome}
  vermin: {title: грызуны и насекомые, theme: condition}
  refrigeration: {title: отказ холодильной установки, theme: condition, role: root}
  self_ignition: {title: самовозгорание или незаявленный опасный груз, theme: condition, role: root}
  defect: {title: заводской брак или прежние повреждения, theme: condition, role: root}
  wear: {title: износ и старение, theme: condition}
  malfunction: {title: внутренняя поломка без внешних повреждений, theme: condition, role: outcome}
  weight_loss: {title: расхождение в весе или объёме, theme: condition, role: outcome}
  leakage: {title: утечка или россыпь, theme: condition, role: outcome}
  contamination: {title: загрязнение или посторонний запах, theme: condition, role: outcome}
  animal_death: {title: падёж животных, theme: condition, role: outcome}
  breakage: {title: бой и лом, theme: condition, role: outcome}
  dents: {title: "вмятины, сколы и царапины", theme: condition, role: outcome}
  wetting: {title: намокание по неизвестной причине, theme: condition, role: outcome}
  damage: {title: повреждение по неизвестной причине, theme: condition, role: outcome}

  loading_accident: {title: происшествие при погрузке или выгрузке, theme: handling}
  loading_equipment: {title: неисправность крана или причала, theme: handling, role: root}
  road_shock: {title: тряска или резкое торможение, theme: handling}
  poor_packing: {title: неподходящая упаковка, theme: handling, role: root}
  poor_securing: {title: плохое крепление, theme: handling, role: root}
  unfit_vehicle: {title: непригодный транспорт или контейнер, theme: handling, role: root}
  rules_breach: {title: нарушение правил перевозки или охраны, theme: handling, role: root}
  route_deviation: {title: отклонение от маршрута, theme: handling, role: root}
  torn_bags: {title: разрыв мешков, theme: handling, role: outcome}
  packaging_damage: {title: повреждение одной лишь упаковки, theme: handling, role: outcome}
  damage_intact: {title: повреждение при целой упаковке, theme: handling, role: outcome}
  misgrading: {title: пересортица, theme: handling}
  on_foot: {title: переноска вне транспорта, theme: handling, role: root}
  restoration: {title: ремонт или реставрация, theme: handling, role: root}

  war: {title: военные действия, theme: public, role: root}
  derelict_weapons: {title: брошенные мины и снаряды, theme: public, role: root}
  terrorism: {title: теракт, theme: public, role: root}
  riots: {title: массовые беспорядки, theme: public, role: root}
  civil_war: {title: гражданская война или народные волнения, theme: public, role: root}
  strikes: {title: забастовка, theme: public, role: root}
  seizure: {title: арест или конфискация, theme: public, role: root}
  unlawful_authority: {title: незаконные действия властей, theme: public, role: root}
  nuclear: {title: радиация или ядерный взрыв, theme: public, role: root}
  chemical_weapons: {title: химическое или биологическое оружие, theme: public, role: root}

  delay: {title: задержка доставки, theme: money}
  no_truck: {title: неподача машины, theme: money}
  late_truck: {title: опоздание машины на погрузку, theme: money}
  price_fall: {title: падение цен, theme: money}
  indirect_loss: {title: штрафы и упущенная выгода, theme: money}
  insolvency: {title: банкротство перевозчика, theme: money, role: root}
  liability: {title: вред людям или чужому имуществу, theme: money}

  own_loading: {title: погрузка своими силами, theme: handling, role: circumstance}
  carrier_loading: {title: погрузка силами перевозчика, theme: handling, role: circumstance}
  known_fault: {title: о неисправности знали, theme: handling, role: circumstance}
  undeclared_danger: {title: страховщик не знал об опасном грузе, theme: handling, role: circumstance}
  unpacked: {title: груз без упаковки, theme: handling, role: circumstance}
  towing: {title: буксировка или перегон своим ходом, theme: handling, role: circumstance}
  open_vehicle: {title: открытый кузов, theme: handling, role: circumstance}
  no_defect_report: {title: отправка в ремонт без акта, theme: handling, role: circumstance}
  indicator_silent: {title: индикатор удара не сработал, theme: handling, role: circumstance}
  photo_mounting: {title: клей или скотч на фотографии, theme: handling, role: circumstance}
  building_works: {title: стройка или ремонт в помещении, theme: handling, role: circumstance}
  left_open: {title: открытое окно или худая крыша, theme: handling, role: circumstance}
  low_in_basement: {title: хранение на полу подвала, theme: handling, role: circumstance}
  near_heat: {title: рядом с источником тепла, theme: handling, role: circumstance}
  clouding: {title: помутнение стекла, theme: condition, role: circumstance}
  settling: {title: оседание здания, theme: accident, role: circumstance}
  worn_building: {title: ветхое здание или трубы, theme: accident, role: circumstance}
  condemned_building: {title: здание в аварийном состоянии, theme: accident, role: circumstance}
  no_proof: {title: подлинность или стоимость не подтверждена, theme: money, role: circumstance}
  heat_or_damp: {title: жара или сырость, theme: nature, role: circumstance}
  freak_weather: {title: необычный для местности мороз или ливень, theme: nature, role: circumstance}
  within_hour: {title: опоздание не больше часа, theme: money, role: circumstance}
  traffic_ban: {title: запрет движения или непреодолимая сила, theme: money, role: circumstance}
  shipper_fault: {title: ошибка отправителя, theme: money, role: circumstance}
  order_cancelled: {title: заявку отменили заранее или по согласию, theme: money, role: circumstance}
  substandard_ship: {title: судно старше 35 лет или без класса, theme: handling, role: circumstance}
  earthworks: {title: свои земляные работы рядом, theme: handling, role: circumstance}
  harmful_substance: {title: вредные вещества, theme: condition, role: circumstance}
  seized: {title: транспорт захватили или удерживают, theme: crime, role: circumstance}
  found_late: {title: обнаружено позже трёх рабочих суток, theme: crime, role: circumstance}
  troubled_zone: {title: зона боёв или особого режима, theme: public, role: circumstance}
  title_dispute: {title: спор о праве собственности, theme: money, role: circumstance}
  court_costs: {title: судебные расходы, theme: money, role: circumstance}
  investigation_costs: {title: расходы на выяснение обстоятельств, theme: money, role: circumstance}
  expert_costs: {title: расходы на экспертизу, theme: money, role: circumstance}
  light_wind: {title: ветер не сильнее 62 км/ч у здания, theme: nature, role: circumstance}
  unconfirmed: {title: причину не подтвердила ни одна служба, theme: condition, role: circumstance}
  waived_recourse: {title: отказ от требований к виновнику, theme: money, role: circumstance}
  registered_vehicle: {title: "транспорт, который ставят на учёт", theme: handling, role: circumstance}
  hazard_class: {title: у груза есть класс опасности, theme: handling, role: circumstance}
  no_accident: {title: аварии не было, theme: accident, role: circumstance}
  preserved_plant: {title: стабилизированные растения, theme: condition, role: circumstance}
  outside_carriage: {title: до погрузки или после доставки, theme: handling, role: circumstance}
  outside_term: {title: полис в тот день не действовал, theme: money, role: circumstance}
  compensated: {title: виновник уже возместил весь ущерб, theme: money, role: circumstance}
  disposal_costs: {title: расходы на утилизацию, theme: money, role: circumstance}

  own_act:
    title: сознательные действия страхователя или его людей
    theme: crime
    role: circumstance
    doubt: >-
      По описанию, страхователь или его люди действовали намеренно или знали об опасности.
      Повлияет ли это на выплату, решит специалист.
  untold:
    title: страховщик знал не всё
    theme: handling
    role: circumstance
    doubt: >-
      По описанию, страховщику о чём-то не сообщили или отступили от договора. Повлияет ли это на
      выплату, решит специалист.
  lapse:
    title: условия перевозки могли быть нарушены
    theme: handling
    role: circumstance
    doubt: >-
      По описанию, могли быть нарушены требования к охране, транспорту, водителю или маршруту.
      Повлияет ли это на выплату, решит специалист.
  hidden_fact:
    title: есть обстоятельство, которое может повлиять на выплату
    theme: handling
    role: circumstance
    doubt: >-
      В описании есть обстоятельство, от которого может зависеть выплата: срок или место
      страхования, условие договора, ваши действия или право на груз. Его оценит специалист.
  only_overdue:
    title: вестей нет недавно
    theme: accident
    role: circumstance
    doubt: >-
      Транспорт считают пропавшим без вести не сразу, а пока неизвестно, что с ним произошло.
      Случай оценит специалист.
  unsure_fact:
    title: обстоятельства под вопросом
    theme: condition
    role: circumstance
    doubt: В описании есть невыясненное обстоятельство, а ответ может зависеть от него. Это оценит специалист.
    doubts_refusal: true
  unread_cause:
    title: названа ещё одна причина
    theme: condition
    role: circumstance
    doubt: >-
      В описании названа ещё одна причина, и распознать её не удалось. Ответ может зависеть от неё,
      поэтому случай оценит специалист.
  unsure_cause:
    title: причина под вопросом
    theme: condition
    role: circumstance
    doubt: Из описания неясно, что стало причиной убытка, а ответ зависит от неё. Это оценит специалист.
    doubts_refusal: true

# A shipment has one kind or more, and any number of traits.
cargo:
  coal: {title: каменный уголь}
  coke: {title: кокс}
  oil: {title: нефть и нефтепродукты}
  iron_ore: {title: железная или марганцевая руда}
  nonferrous_ore: {title: руда цветных металлов}
  ferrous_metal: {title: чёрные металлы}
  steel_pipes: {title: стальные трубы}
  ferrous_scrap: {title: лом чёрных металлов}
  nonferrous_metal: {title: цветные и редкие металлы}
  ferroalloys: {title: ферросплавы}
  fertiliser: {title: удобрения}
  brick_ceramics: {title: красный кирпич и керамика}
  glassware: {title: изделия из стекла}
  sheet_glass: {title: листовое стекло}
  building_other: {title: прочие строительные грузы}
  cement: {title: цемент}
  timber: {title: лесные грузы}
  grain: {title: "зерно, мука и крупа"}
  feed: {title: комбикорм}
  food: {title: продукты и напитки}
  general: {title: товары общего назначения}
  equipment: {title: оборудование и техника}
  batteries: {title: аккумуляторы}
  phones: {title: телефоны и игровые приставки}
  mining_rigs: {title: оборудование для майнинга}
  vehicles: {title: транспортные средства}
  spacecraft: {title: космическая техника}
  medicines: {title: лекарства}
  biomaterials: {title: "вакцины, биоматериалы, яды и особые препараты"}
  dangerous: {title: опасные вещества}
  weapons: {title: оружие и военные грузы}
  prohibited: {title: запрещённое к обороту}
  tobacco: {title: табак и электронные сигареты}
  fur: {title: мех и шкуры}
  animals: {title: живые животные}
  plants: {title: "цветы, саженцы и семена"}
  documents: {title: документы и носители информации}
  personal_effects: {title: личные вещи и переезды}
  cash: {title: наличные деньги}
  securities: {title: ценные бумаги}
  payment_cards: {title: платёжные и дисконтные карты}
  lottery_tickets: {title: лотерейные билеты}
  precious_metals: {title: драгоценные металлы}
  gems: {title: драгоценные камни}
  semiprecious: {title: янтарь и полудрагоценные камни}
  jewellery: {title: ювелирные изделия}
  art: {title: произведения искусства}
  antiques: {title: антиквариат}
  collectibles: {title: предметы коллекционирования}
  bulk: {title: "навалом, насыпью или наливом", trait: true}
  perishable: {title: скоропортящийся, trait: true}
  used: {title: бывший в употреблении, trait: true}
  aged: {title: выпущен пять лет назад или раньше, trait: true}
  unproven: {title: без документов о ценности или подлинности, trait: true}

# What clients ask about. A rulebook answers those that its text speaks of, and may add its own.
topics:
  who_may_insure: Кто может застраховать груз
  beneficiary: Кто получит выплату
  accepted_cargo: Какие грузы страхуются
  territory: Где действует страховка
  carriage_conditions: Требования к перевозке и охране
  covers: Варианты покрытия
  extras: Что можно добавить к покрытию
  exclusions: Что не покрывается
  insured_event: Что такое страховой случай
  general_average: Общая авария
  sum_insured: Страховая сумма и лимиты
  cargo_value: Как определяют стоимость груза
  freight_and_profit: Фрахт и ожидаемая прибыль
  underinsurance: Сумма меньше стоимости груза
  overinsurance: Сумма больше стоимости груза
  double_insurance: Страховка у нескольких компаний
  franchise: Франшиза
  tariff: От чего зависит цена
  premium_payment: Как и когда платить
  late_premium: Просрочка оплаты
  currency: Валюта
  application: Как оформить договор
  disclosure: Что сообщить о грузе заранее
  policy_issue: Выдача полиса и дубликата
  open_policy: Генеральный полис
  contract_changes: Особые условия и изменение договора
  cover_period: Начало и конец страховки
  term: Срок договора и продление
  storage: Хранение и перегрузки
  route_change: Изменение маршрута или риска
  change_of_owner: Смена владельца груза
  termination: Когда договор прекращается
  withdrawal: Отказ от договора
  cooling_off: Период охлаждения
  risk_ceased: Перевозка не состоялась
  notice_deadline: Срок сообщения об убытке
  late_notice: Если сообщить с опозданием
  at_the_scene: Что делать при происшествии
  authorities: Куда ещё заявить
  inspection: Осмотр и сохранение груза
  receiving: Приёмка груза
  documents: Документы для выплаты
  document_copies: "Копии, сканы и переводы"
  missing_vehicle: Когда транспорт считают пропавшим
  decision_time: Срок рассмотрения
  payment_time: Срок выплаты
  payment_method: Как перечисляют выплату
  payout_amount: Как считают выплату
  total_loss: Полная гибель
  repair: Ремонт и уценка
  salvage: Годные остатки
  abandonment: Абандон
  wear: Износ
  packaging: Повреждена только упаковка
  sets: Пары и комплекты
  vat: НДС в выплате
  mitigation_costs: Расходы на спасание груза
  expert_costs: Экспертиза и её оплата
  court_costs: Судебные расходы
  unpaid_costs: Какие расходы не возмещают
  recoveries: Если убыток возместил виновник
  subrogation: Суброгация
  carrier_claim: Претензия перевозчику
  found_cargo: Если пропавший груз нашёлся
  refusal: Когда в выплате могут отказать
  postponement: Когда выплату могут отложить
  repayment: Когда выплату придётся вернуть
  disputes: Жалобы и споры
  limitation: Исковая давность
  information_rights: Какие сведения обязан дать страховщик
  confidentiality: Тайна страхования
  client_duties: Обязанности страхователя
  insurer_duties: Обязанности страховщика
