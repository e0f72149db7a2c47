"""What the words around a name say about it."""

import re
from enum import Enum, auto
from typing import NamedTuple

from dialogs.russian.places._declension import ACC, DAT, GEN, INS, LOC, NOM
from dialogs.russian.places._words import Word


class Role(Enum):
    BARE = auto()
    FROM = auto()
    TO = auto()
    VIA = auto()
    AT = auto()  # in or near
    AROUND = auto()  # «по Москве»
    BETWEEN = auto()
    OTHER = auto()  # a place, but not one that is asked for: denied, a clock, a heading


class Sense(NamedTuple):
    role: Role
    cases: int
    spatial: bool = True  # False if as natural before a person's name


class Lead(NamedTuple):
    """The words that introduce a name, from `start` on, and what they may mean."""

    start: int
    senses: tuple[Sense, ...]
    settlement: str = ""  # «г.», «посёлок» and the like


_NEARNESS = """возле, около, близ, вблизи, районе, р не, окрестностях, пригороде, центре, окраине,
объездной, обьездной, объезде, обходе, территории, промзоне, доезжая, недоезжая, доезжая до,
недоезжая до, доехав до, доехал до, доехали до, недалеко от, далеко от, неподалеку от,
поблизости от, км от, км до, езды от, выезде из, выезде с, выезде со, севернее, южнее, западнее,
восточнее, северу от, югу от, западу от, востоку от, севере, юге, западе, востоке"""
_NEAR = (Sense(Role.AT, GEN),)
_IN = (Sense(Role.TO, ACC), Sense(Role.AT, LOC))
_PREPOSITIONS: dict[str, tuple[Sense, ...]] = {
    **dict.fromkeys(["из", "изо", "из под", "изпод"], (Sense(Role.FROM, GEN),)),
    **dict.fromkeys(["с", "со", "от"], (Sense(Role.FROM, GEN, False),)),
    **dict.fromkeys(["в", "во"], _IN),
    "на": (Sense(Role.TO, ACC, False), Sense(Role.AT, LOC, False)),
    "до": (Sense(Role.TO, GEN, False),),
    **dict.fromkeys(["через", "ч з", "чз"], (Sense(Role.VIA, ACC, False),)),
    **dict.fromkeys(["заездом в", "заезд в", "догрузом в"], (Sense(Role.VIA, ACC | LOC),)),
    **dict.fromkeys(["по", "по всей", "по всему"], (Sense(Role.AROUND, DAT),)),
    **dict.fromkeys(["внутри", "в пределах", "в черте"], (Sense(Role.AROUND, GEN),)),
    **dict.fromkeys(["под", "подо"], (Sense(Role.AT, INS), Sense(Role.TO, ACC))),
    **dict.fromkeys(["за", "перед", "рядом с", "рядом со"], (Sense(Role.AT, INS, False),)),
    **dict.fromkeys(["у", "после", "мимо"], (Sense(Role.AT, GEN, False),)),
    **dict.fromkeys(re.split(r",\s*", _NEARNESS), _NEAR),
    **dict.fromkeys(
        ["подъезде к", "подьезде к", "подъезжая к", "подъезжал к", "ближе к"],
        (Sense(Role.AT, DAT),),
    ),
    **dict.fromkeys(
        ["въезде в", "вьезде в", "въезде во", "проехав", "проехал", "проехали", "проезжая"],
        (Sense(Role.AT, ACC),),
    ),
    "между": (Sense(Role.BETWEEN, INS, False),),
    **dict.fromkeys(["вместо", "кроме", "сторону", "стороны"], (Sense(Role.OTHER, GEN),)),
    **dict.fromkeys(["для", "без", "к", "ко", "о", "про"], ()),
}
_BARE = (Sense(Role.BARE, NOM, False),)
FUNCTION_WORDS = frozenset(
    {word for word in _PREPOSITIONS if " " not in word}
    | {"и", "или", "а", "но", "не", "ну", "да", "нет", "это", "потом", "затем", "далее", "обратно"}
)
_TOWN = re.compile(r"г|гор|город(|а|е|у|ом)")
VILLAGE = re.compile(
    r"п|пос|пгт|рп|поселок|поселк(а|е|у|ом)|дер|д|деревн(я|и|е|ю|ей)|сел(о|а|е|у|ом)|"
    r"станиц(а|ы|е|у|ей)|хутор(|а|е|у|ом)|аул(|а|е|ом)"
)
_STATION = re.compile(r"ст|станци(я|и|ю|ей)|порт(|а|у|ом)|аэропорт(|а|у|ом)|республик[аиеу]|респ")
FACILITY = re.compile(
    r"(склад|завод|терминал|порт|магазин|офис|цех|карьер|элеватор|объект|комбинат|дом)(|а|у|е)|"
    r"(баз|фабрик|ферм|площадк|дач|квартир|стройк)[аыиеу]|двер(ь|и|ей)|рц|свх|производств[оа]"
)
_LABELS = {
    Role.FROM: re.compile(
        r"откуда|отправ(лени[ея]|ка|итель)|(по|за|от)грузка|грузимся|заб(ор|рать)"
    ),
    Role.TO: re.compile(r"куда|назначени[ея]|(вы|раз)грузка|получатель|доставка|прибыти[ея]"),
    Role.AT: re.compile(r"где|место|рядом"),
}
_DISTANCE = re.compile(r"километр\w*|кило|верст\w*|часах|часе|минутах")
# A name after these belongs to a street, a firm, a make or a person.
_NAMED_AFTER = re.compile(
    r"ул|улиц\w+|проспект\w*|пр|пер|переул\w+|площад[ьи]|бульвар\w*|метро|имени|им|ооо|оао|зао|пао|ао|"
    r"ип|тк|тц|жк|банк\w?|гостиниц\w|отел\w|кафе|рек[аиеу]|теплоход\w?|судн[оае]|зовут|фамилия|имя|"
    r"лада|ваз|трактор\w*|мотоблок\w*|холодильник\w*|производств[оа]|пр-во"
)
_ROADSIDE = re.compile(r"трасс\w+|км|километр\w*|м|кювет\w?|обочин\w+")
_STATIC = re.compile(
    r"я|мы|наход(ится|имся|ятся)|нахожусь|работа[ею]\w*|жив(у|ем|ет)|сто(ю|им|ит)|офис"
)
# How the names of many villages begin.
QUALIFIER = re.compile(
    r"(нов|стар|мал|больш|верхн|нижн|средн)(ый|ий|ой|ая|яя|[оеыи]е|[ое]го|[ыи]х|ую|юю)"
)
_JOB_TITLE = re.compile(r"(водител|экспедитор|менеджер|логист|директор|диспетчер|кладовщик)\w{0,2}")
# An adjective before these names them, not a town: «на Московском шоссе».
ATTRIBUTE_OF = re.compile(
    r"(район|проспект|тракт|вокзал|округ|мост|завод|рынк|переулк|проезд|бульвар|парк|массив|склад|"
    r"терминал|порт|филиал|офис|суд|посел)\w{0,3}|шоссе|рынок|р|обл\w*|кра[йяею]|улиц\w+|трасс\w+"
)
_ROAD = re.compile(
    r"(?:^| )(?:(?:авто)?(?:трасс|дорог|магистрал)\w+|шоссе|фад|а д|[мраеm] \d{1,3})$"
)
_TIME_BEFORE = re.compile(
    r"(?:(?<![\d.])\d{1,2} ?[:.-] ?\d\d|\b(?:в|около|до|к|после) \d{1,2}(?: \d\d)?|\d ?ч|"
    r"\bчас\w{0,2}|\bмин(?:ут\w?)?|\b(?:утр|вечер)(?:а|ом)|\bдн(?:я|ем)|\bноч(?:и|ью)|"
    r"\bпол(?:день|ночь)|\bврем\w+|\bпол ?\w+ого|"
    r"\bв (?:два|три|четыре|пять|шесть|семь|восемь|девять|десять|\w+надцать))(?: это)?[ ,.(]*$"
)
_TIME_AFTER = re.compile(
    r" (?:(?:это|было|в|сейчас|уже) )*"
    r"(?:\d{1,2}(?:[:.]\d\d(?![.\d])| (?:утра|вечера|ночи|час))|(?:после|до) \d{1,2}$|врем)"
)


def is_settlement(text: str) -> bool:
    return bool(_TOWN.fullmatch(text) or VILLAGE.fullmatch(text) or _STATION.fullmatch(text))


def _text(words: list[Word], index: int) -> str:
    return words[index].text if 0 <= index < len(words) else ""


def _preposition(words: list[Word], name: int) -> Lead:
    if not name or words[name].gap.strip(" \t\xa0«\"':"):
        return Lead(name, _BARE)
    before, last = _text(words, name - 2), words[name - 1].text
    pair = f"{'км' if _DISTANCE.fullmatch(before) else before} {last}"
    if pair in _PREPOSITIONS and (words[name - 1].after_space or words[name - 1].gap in "-/. "):
        return Lead(name - 2, _PREPOSITIONS[pair])
    if last in _PREPOSITIONS:
        return Lead(name - 1, _PREPOSITIONS[last])
    return Lead(name, _BARE)


def _labelled(words: list[Word], lead: Lead) -> Lead:
    """«Погрузка в Туле», «куда: Уфа», «со склада в Туле»: earlier words make it an end."""
    bare = lead.senses is _BARE
    if not (bare or any(sense.role is Role.AT and sense.cases != GEN for sense in lead.senses)):
        return lead
    if not lead.start or "," in words[lead.start].gap:
        return lead
    word = words[lead.start - 1].text
    cases = NOM if bare else LOC | INS
    if bare and word == "доставка":
        return lead  # «доставка Москва-Казань»
    for role, label in _LABELS.items():
        if label.fullmatch(word):
            return Lead(lead.start - 1, (Sense(role, cases), *lead.senses))
    if FACILITY.fullmatch(word):
        cases |= GEN if bare else ACC
        outer = _preposition(words, lead.start - 1)
        locative = word.endswith("е") or (word == "порту")
        for sense in outer.senses:
            if sense.role in (Role.FROM, Role.TO) and not locative:
                return Lead(outer.start, (Sense(sense.role, cases),))
            if sense.role is Role.AT and bare:
                return Lead(outer.start, (Sense(Role.AT, NOM | GEN),))
    return lead


def lead_of(words: list[Word], name: int) -> Lead:
    """What introduces the name that begins at the word `name`."""
    word = _text(words, name - 1)
    dotted = word in ("с", "п", "д") and words[name].gap.strip() == "."
    # «В 2026 г. Владимир сказал»: after a year, «г.» is no town.
    year = word == "г" and _text(words, name - 2).isdigit()
    attached = words[name].after_space or (len(word) <= 4 and words[name].gap.strip() == ".")
    if not (dotted or (is_settlement(word) and attached and not year)):
        return _labelled(words, _preposition(words, name))
    lead = _labelled(words, _preposition(words, name - 1))
    senses = lead.senses
    if len(word) > 4 or word in ("селе", "село", "порт"):
        # The noun carries the case, and the name may stay in the nominative: «в городе Омск».
        wrong = Role.TO if re.search("е$|ом$|ей$|ции$|порту$", word) else Role.AT
        senses = tuple(sense for sense in senses if sense.role is not wrong) or senses
    senses = tuple(Sense(sense.role, sense.cases | NOM | GEN) for sense in senses)
    return Lead(lead.start, senses, "село" if word == "с" else word)


def names_something_else(words: list[Word], name: int) -> bool:
    word = _text(words, name - 1)
    gap = words[name].gap.strip(" «\"'")
    return bool(_NAMED_AFTER.fullmatch(word)) and (not gap or (gap == "." and len(word) <= 3))


def follows_job_title(words: list[Word], name: int) -> bool:
    return words[name].after_space and bool(_JOB_TITLE.fullmatch(_text(words, name - 1)))


def is_road_talk(words: list[Word], name: int) -> bool:
    """«За Владимиром на М7» is about the town; «у Владимира на стоянке» may be about a man."""
    nearby = words[max(0, name - 4) : name + 5]
    return _text(words, name - 1) != "у" and any(_ROADSIDE.fullmatch(w.text) for w in nearby)


def is_static(words: list[Word], start: int) -> bool:
    """«Офис в Кемерово»: the word before says where, though the name could say where to."""
    return bool(_STATIC.fullmatch(_text(words, start - 1)))


def follows_road(words: list[Word], name: int) -> bool:
    """«Трасса Москва-Уфа», «М2 Крым»."""
    before = " ".join(word.text for word in words[max(0, name - 2) : name])
    return "," not in words[name].gap and bool(_ROAD.search(before))


def is_denied(words: list[Word], start: int) -> bool:
    return _text(words, start - 1) == "не" and not words[start].text.startswith(
        ("доез", "доех", "далеко")
    )


def tells_the_clock(words: list[Word], start: int, end: int) -> bool:
    """«В 15:00 по Москве», «по мск 15:00»."""
    before = "".join(word.gap[:3] + word.text[:20] for word in words[max(0, start - 4) : start])
    after = "".join(word.gap[:3] + word.text[:20] for word in words[end : end + 5])
    return bool(_TIME_BEFORE.search(before + words[start].gap[:3]) or _TIME_AFTER.match(after))
