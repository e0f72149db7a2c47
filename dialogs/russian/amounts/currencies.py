"""Names of currencies."""

_NAMES = {
    "RUB": "₽ р руб рубль рубля рублей рублях рублям рублями рубли рубликов рублев руб рэ ре "
    "деревянных целковых rub rur rubles r",
    "USD": "$ долл дол доллар доллара долларов долларах доллары долларами баксов бакса бакс "
    "бакинских вечнозеленых "
    "баксах баксы баксами бачей зеленых зелени грин гринов уе усд юсд dollars dollar",
    "EUR": "€ евро еуро эвро евра евриков еврика евров еврами еврах евриками euro euros",
    "CNY": "¥ ю юань юаня юаней юанях юани юанями юаньчиков жэньминьби rmb yuan",
    "KZT": "₸ тенге тг тнг теньге",
    "BYN": "бр белруб белрублей зайчиков",
    "UAH": "₴ грн гривна гривны гривен гривнах гривень",
    "GBP": "£ фунт фунта фунтов фунтах стерлингов",
    "UZS": "сум сума сумов сумах",
    "KGS": "сом сома сомов сомах",
    "TJS": "сомони",
    "AMD": "֏ драм драма драмов драмах",
    "GEL": "₾ лари",
    "AZN": "₼ манат маната манатов манатах",
    "TRY": "₺ лир лиры лира лирах",
    "AED": "дирхам дирхама дирхамов дирхамах",
    "JPY": "иен иены иена иенах йен йены йенах",
    "KRW": "₩ вон вонах",
    "INR": "₹ рупий рупии рупия рупиях",
    "CHF": "франк франка франков франках",
    "PLN": "злотых злотый злотые",
    "MNT": "тугрик тугрика тугриков тугриках",
    "MDL": "лей леев лея",
    "VND": "донг донгов",
    "THB": "бат батов",
    "ILS": "₪ шекель шекеля шекелей",
    "IRR": "риал риалов",
    "RSD": "динар динара динаров",
    "CZK": "крон кроны кронах",
    "MXN": "песо",
    "MYR": "ринггит ринггитов рингитов",
    "BRL": "реал реалов",
    "HUF": "форинтов",
    "BTC": "₿ биткоин биткоина биткоинов биткойнов битка битков",
    "USDT": "юсдт",
    "CAD": "",
    "AUD": "",
    "HKD": "",
}
CURRENCIES = {
    form: code for code, forms in _NAMES.items() for form in (code.lower(), *forms.split())
}
SIGNS = frozenset("$€¥£₽₸₴₺₹") | {"usd", "eur", "cny", "rub", "kzt", "byn"}

# The adjective decides: «белорусских рублей» are not roubles.
_COUNTRIES = {
    "бел": "BYN", "белорусск": "BYN", "беларуск": "BYN", "белоруск": "BYN", "беларусск": "BYN",
    "рос": "RUB", "российск": "RUB", "русск": "RUB", "американск": "USD", "китайск": "CNY",
    "казахск": "KZT", "казахстанск": "KZT", "канадск": "CAD", "австралийск": "AUD",
    "гонконгск": "HKD", "турецк": "TRY", "узбекск": "UZS", "киргизск": "KGS", "армянск": "AMD",
    "японск": "JPY", "швейцарск": "CHF", "шведск": "SEK", "норвежск": "NOK", "датск": "DKK",
    "чешск": "CZK", "индийск": "INR", "корейск": "KRW", "польск": "PLN", "сингапурск": "SGD",
}  # fmt: skip
_ADJECTIVES = {
    stem + ending: code
    for stem, code in _COUNTRIES.items()
    for ending in ("", "их", "ий", "ого", "ие", "ими")
}


def read_currency(words: tuple[str, ...], index: int) -> tuple[str, int] | None:
    """The code of the currency named at this token, and the index after its name."""
    word, after = words[index], words[index + 1]
    if word in _ADJECTIVES:
        if after in CURRENCIES:
            return _ADJECTIVES[word], index + 2
        if not after.isalpha():
            return _ADJECTIVES[word], index + 1
    if word == "условных" and after == "единиц":
        return "USD", index + 2
    if word not in CURRENCIES:
        return None
    if CURRENCIES[word] == "RUB" and (after == "рб" or _ADJECTIVES.get(after) == "BYN"):
        return "BYN", index + 2
    return CURRENCIES[word], index + 1 + (after in ("сша", "рф", "стерлингов"))
