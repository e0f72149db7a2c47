# Plain word lists, separated by spaces.

clause_openers: но а зато однако хотя если потому поэтому
negators: не нет нету без ни
# «не было», «не обнаружено»: these deny the genitives on either side.
denies_being: >-
  было будет произошло случилось обнаружено обнаружили выявлено выявили видно вижу видел нашли
  зафиксировано наблюдается допустили
# «Не хватает» states a shortage and denies nothing.
negative_verbs: хватать хватить досчитаться
# Prepositions whose noun is a circumstance, and so is not denied.
circumstantial: при после от из за во время на
# Negation passes through these.
transparent: >-
  был была были никакого никакой никаких вроде вообще точно там тут тоже даже особо очень сильно
  за слава богу счастью к видимых следов признаков
abbreviations: г гор ул д п пос ст обл тыс млн млрд руб р т кг шт тел физ юр инд ж эл мед хоз
verb_prefixes: >-
  в во вз вс вы до за из ис на над о об обо от ото пере по под подо при про раз рас разо с со у
  пона пораз порас повы попере поза
glued: в на по с из от не за у до при без что как где
services: страховка полис страхование расчет тариф цена стоимость ставка условие покрытие защита

# Typos of these are never read as words of the trade.
everyday: >-
  убрать убирать угадать узнать указать украсить укрыть уехать приехать сказать сделать думать
  делать знать хотеть мочь быть стать давать взять говорить работать понять видеть смотреть ждать
  пожалуйста спасибо привет здравствуйте сегодня вчера завтра сейчас только когда почему сколько
  который какой можно нужно надо очень хорошо нормально погода город дорога время человек день
  утро вечер неделя месяц вопрос ответ помочь подарок пожать пожалуй подать просить писать читать
  красный красивый краска крыша книга школа работа друг жена ребенок семья дома кошка
  собака музыка фильм игра новость история конечно вообще просто потом теперь тоже также тогда
  место нужный голова лучше угол угодно рубль тысяча миллион
# The words of the trade that a typo is likeliest to be.
frequent: >-
  груз фура машина полис украсть сгореть авария пожар страховка застраховать выплата заявка
  водитель прицеп пломба товар оператор отмена франшиза убыток разбить угнать вскрыть коробка
  недостача повредить повреждение перевернуться врезаться промокнуть пропасть ограбить испортиться
  угон взрыв гореть встать сломаться уронить упасть помять паллет контейнер вагон кузов кювет
  документ договор заявление статус деньги стоить цена срок маршрут назад пропустить отменить
  отказаться менеджер покрываться возмещение перевозка перевозчик погрузка рассчитать долго

respelt: {
  гарит: горит, гарим: горим, каике: какие, какй: какой, нужо: нужно, нада: надо, груса: груза,
 
  че: что, чо: что, шо: что, што: что, чето: что то, щас: сейчас, ща: сейчас, счас: сейчас,
  скок: сколько,
  скока: сколько, скоко: сколько, сколь: сколько, скольк: сколько, тока: только, токо: только,
  када: когда, ваще: вообще, седня: сегодня, ниче: ничего, ничо: ничего, ето: это, есле: если,
  еси: если, есл: если, незнаю: не знаю, непомню: не помню, небыло: не было, нехватает: не хватает,
  ненадо: не надо, ненужно: не нужно, хачу: хочу, грус: груз, грз: груз, гурз: груз, дпт: дтп,
  изза: из за, изпод: из под, нте: нет, неа: нет, палет: паллет,
  палета: паллета, палеты: паллеты, полюс: полис, полюса: полиса, водила: водитель,
  водилу: водителя, водилы: водителя, водиле: водителю, водилой: водителем, доки: документы,
  доков: документов,
}

# The Russian words of one or two letters that a converted Latin word may be.
short: >-
  а в и к о с у я бы во вы да до ее ей же за из им их ко ли мы на не ни но ну об он от по со та те
  то ты уж ип жд чп км кг бу хз ок

# Latin that stays Latin.
latin: >-
  usd eur rub rur cny kzt byn gbp try aed chf jpy uzs inr btc eth usdt ok okay yes the and for is
  it of to in my you hello hi help stop start cancel back skip cargo insurance price
  quote thanks please cmr tir adr cif cip fob fca exw dap ddp cpt icc all risk risks gps pdf sms
  email mail vin id qr iphone ipad macbook apple samsung xiaomi huawei honor sony lg hp dell asus
  lenovo bosch playstation xbox nintendo asic antminer iqos bmw audi kia man daf volvo scania iveco
  toyota mercedes ford lada tesla ozon wildberries wb dhl ups ati telegram whatsapp excel word
  how are what where when who why can do does not no this that with from have has was will me we
  good morning need want truck box chubb led tv pro max mini plus ft hc hq teu ltd llc

# Each Latin sound with its Russian spellings, the likeliest first.
transliteration: {
  a: а, b: б, c: ц к с, d: д, e: е э, f: ф, g: г ж, h: х, i: и й ы, j: й ж ь, k: к, l: л ль, m: м,
  "n": н нь, o: о, p: п, q: к я, r: р, s: с сь, t: т ть, u: у ю, v: в, w: в ш щ, x: х кс,
  "y": ы й у, z: з ж, "'": ь ъ, shch: щ, sch: щ сч, zh: ж, kh: х, ts: ц тс тьс, ch: ч, sh: ш щ,
  ya: я ья, ja: я ья, yu: ю ью, ju: ю ью, ye: е ые ье, je: е же ье, yo: е йо, jo: е йо,
}

# Events that «не было» denies even across a phrase of place or time.
mishaps: >-
  авария дтп столкновение крушение пожар возгорание взрыв удар падение кража взлом шторм буря дождь
  происшествие повреждение нападение опрокидывание
