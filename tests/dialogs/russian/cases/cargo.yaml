# Phrase: its kinds and traits, `-` for none; after `/`, the name where it is checked.
# Model-labelled, and used in tuning: these guard against regressions and measure nothing.
листовое стекло: sheet_glass
силикатный кирпич: building_other
медный лом: nonferrous_metal
корм для кошек: feed / корм для кошек
чехлы для телефонов: general / чехлы для телефонов
золотые серьги: jewellery
подсолнечное масло: food
запчасти для авто: general
старинная мебель: antiques
замороженная рыба: food perishable
уголь в мешках: coal
везём машиной, сколько денег: '-'
застраховать доски вагоном из Кирова в Тулу на 900 тыс: timber / доски
20 тонн пшеницы насыпью: grain bulk / пшеница
станок бу: equipment used
партия айфонов: phones
три вагона досок: timber / доски
страховка для мебели: general / мебель
мой телефон 89161234567: '-'
дизельное топливо в цистернах: oil bulk
два автомобиля на автовозе: vehicles
коллекция монет: collectibles
вакцины: biomaterials
сигареты и пиво: tobacco food
не кирпич а цемент: cement
картина маслом: art
стеклянные бутылки: glassware
вино в стеклянных бутылках: food
трубы стальные: steel_pipes
личные вещи при переезде: personal_effects
фура с арбузами: food perishable / арбузы
серная кислота: dangerous
детское питание: food
кухонную технику: equipment / кухонная техника
везу подшипники и ремни: general
холодильники и стиральные машины: equipment
мясо птицы замороженное: food perishable
живые цыплята: animals
корма для собак: feed
аквариумы для рыбок: glassware
клетки для птиц: general
кошачий наполнитель: general
золото в слитках: precious_metals
золотые часы: jewellery
серебряные монеты: precious_metals
ювелирные украшения с бриллиантами: jewellery
картины художника 19 века: art antiques
иконы старинные: art antiques
наличные рубли: cash
деньги из банка в филиал: cash
сколько денег надо за мебель: general
оплачу наличными, груз цемент: cement
масло моторное в бочках: oil
масло сливочное: food perishable
сырая нефть: oil bulk
сахарный песок: food
речной песок: building_other bulk
цемент навалом: cement bulk
алюминиевый профиль: nonferrous_metal
медный кабель: general
металлическая мебель: general
стальные двери: building_other
пластиковые окна: building_other
кирпич из Железногорска: brick_ceramics
из Орла в Находку рыба: food perishable
из Шахт в Грязи трубы: steel_pipes
железной дорогой уголь: coal bulk
шины для грузовиков: general
автомобильные аккумуляторы: batteries
игровые приставки: phones
асики: mining_rigs
электронные сигареты: tobacco
норковые шубы: fur
розы из Эквадора: plants perishable
семена томатов: plants
саженцы яблони: plants
томатная паста: food
яблочный сок: food
сок из яблок: food
мебель из дуба: general
мебель из стекла: general
оборудование для производства молока: equipment
линия по розливу пива: equipment
станок 2005 года выпуска: equipment aged
станок 2025 года: equipment
подержанный экскаватор: vehicles used
сжиженный газ: dangerous
охотничьи ружья: weapons
лекарства: medicines
архив документов: documents
какие документы нужны: '-'
домашний переезд: personal_effects
рулоны стали: ferrous_metal
цены стали выше: '-'
лом: ferrous_scrap
ферросилиций: ferroalloys
аммиачная селитра: fertiliser
медный концентрат: nonferrous_ore bulk
мука в мешках: grain
кофе в зернах: food
молоко сухое: food
запчасти к тракторам: general
двигатель от камаза: equipment
груз 20 тонн: '-'
товары народного потребления: general
детские коляски: general
спортивное питание: food
бумага офисная: general
туалетная вода: general
минеральная вата: building_other
чипсы со вкусом краба: food
кухонные гарнитуры: general
книги о живописи: general
рамы для картин: general
подарочные карты: payment_cards
янтарь: semiprecious
кирпичь: brick_ceramics
аборудование: equipment
мебиль: general
электроннику: equipment
на газели холодильник: equipment
в рефрижераторе сыр: food perishable
автомобилем везем краску: general
страховка на автомобиль тойота на автовозе: vehicles
на 20 паллетах консервы: food
в мешках цемент: cement
партия кроссовок: general / кроссовки
20 паллет бытовой химии: general / бытовая химия
фуру замороженной рыбы: food perishable / замороженная рыба
два станка: equipment
листового стекла 5 ящиков: sheet_glass / листовое стекло
коробки с телефонами: phones
контейнер с одеждой и обувью: general / одежда, обувь
везем стройматериалы: building_other / стройматериалы
старинный комод: antiques / старинный комод
старинная табакерка: antiques
коллекция марок: collectibles
коллекционное вино: collectibles
бронзовая скульптура: art
мраморная плитка: brick_ceramics
керамическая посуда: brick_ceramics
оборудование для майнинга: mining_rigs
пластиковые трубы: building_other
медные трубы: nonferrous_metal
лом алюминия: nonferrous_metal
шоколадные яйца: food
мясные консервы: food
сухофрукты: food
свежая клубника: food perishable
лекарства с температурным режимом: medicines biomaterials
чехлы на айфон: general
стекла для телефонов: general
игрушечное оружие: general
газовые плиты: equipment
газовый котел: equipment
угольные фильтры: general
новые автомобили: vehicles
машина с мебелью: general
везем в Уфу цемент: cement
из Перми в Уфу доски: timber
отправляем в Китай лес: timber
до Владивостока оборудование: equipment
со склада в магазин продукты: food
полис на золото: precious_metals
от кражи телефоны: phones
по жд уголь: coal bulk
по морю пшеницу: grain
в контейнере запчасти: general
в Самару станки и трубы: equipment steel_pipes
для клиента мебель: general
станку 8 лет: equipment aged
