"""Cuts a message into figures, words and signs, and mends typos in numerals and time words."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from dialogs.russian import number_words, time_words
from dialogs.russian.word_forms import is_everyday
from dialogs.russian.word_tables import word_set

_TOKEN = re.compile(r"\d+(?:[.,:/'’_]\d+)*|[^\W\d_]+|\n|\S")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u2060\ufeff\u00ad\ufe0f"), " ")
_PLAIN = _INVISIBLE | dict.fromkeys(map(ord, "‐‑‒–—−"), "-")
_PADDING = 12

_TABLES: tuple[Mapping[str, object], ...] = (
    number_words.CARDINALS,
    number_words.ORDINALS,
    number_words.FRACTIONS,
    number_words.SCALES,
    time_words.DAY_OFFSETS,
    time_words.WEEKDAYS,
    time_words.MONTHS,
    time_words.TIME_UNITS,
    time_words.PARTS,
    time_words.NOON_AND_MIDNIGHT,
    time_words.SHIFTS,
)
_MEANINGS: dict[str, object] = {
    form: (index, meaning) for index, table in enumerate(_TABLES) for form, meaning in table.items()
} | {
    form: forms
    for forms in (
        "назад", "около", "примерно", "только", "сейчас", "половиной", "выходных", "между",
        "через", "после", "числа", "рублей рубля руб", "долларов доллара", "баксов", "евро",
        "юаней", "тенге", "копеек", "процентов процента процент", "белорусских", "гривен",
    )
    for form in forms.split()
}  # fmt: skip
_TARGETS: dict[str, list[str]] = {}
for _form in _MEANINGS:
    if len(_form) >= 4:
        _TARGETS.setdefault(_form[0], []).append(_form)

# Spelling by ear: unstressed vowels, doubled letters, soft signs and «дц».
_BY_EAR = str.maketrans("оеяэщ", "аиииш", "ьъ")
_DOUBLED = re.compile(r"(.)\1+")
_PREPOSITIONS = frozenset({"в", "во", "на", "с", "до", "к", "по", "от", "не", "без", "под"})
_ABBREVIATIONS = word_set(
    "тыс млн млрд мил руб р коп т г ч мин шт кг км тел долл дол бел ок янв фев февр мар апр авг "
    "сен сент окт ноя нояб дек пн вт ср чт пт сб вс след дн нед мес д п ст гос прим"
)
_CARDINAL_ENDINGS = frozenset({"х", "ух", "ех", "ти", "ми", "и"})
_SHORTHANDS = {
    "тр": ("тыс", "руб"),
    "тыр": ("тыс", "руб"),
    "тыров": ("тыс", "руб"),
    "млнр": ("млн", "руб"),
    "тыср": ("тыс", "руб"),
    "½": ("пол",),
    "полдня": ("пол", "дня"),
    "полсуток": ("пол", "суток"),
    "токашто": ("только", "что"),
    "толькочто": ("только", "что"),
    "тока": ("только",),
    "токо": ("только",),
    "што": ("что",),
    "щас": ("сейчас",),
    "счас": ("сейчас",),
    "ща": ("сейчас",),
}
_PHRASES = {
    ("где", "то"): "гдето",
    ("чем", "то"): "чемто",
    ("у", "е"): "уе",
    ("поза", "вчера"): "позавчера",
    ("поза", "позавчера"): "позапозавчера",
    ("после", "завтра"): "послезавтра",
    ("после", "послезавтра"): "послепослезавтра",
    ("то", "есть"): "тоесть",
    ("т", "е"): "тоесть",
    **{
        (unit, tail): unit + tail
        for unit in ("пять", "шесть", "семь", "восемь", "девять")
        for tail in ("сот", "десят")
        if unit + tail in number_words.CARDINALS
    },
    ("три", "ста"): "триста",
    ("четыре", "ста"): "четыреста",
}


@dataclass(frozen=True, slots=True)
class Tokens:
    """Parallel columns. Blanks pad the end, so looking a little past either end is safe."""

    words: tuple[str, ...]
    starts: tuple[int, ...]
    ends: tuple[int, ...]
    count: int

    def glued(self, index: int) -> bool:
        """Whether the token touches the one before it."""
        return 0 < index < self.count and self.starts[index] == self.ends[index - 1]


def is_figures(word: str) -> bool:
    return "0" <= word[:1] <= "9"


@lru_cache(maxsize=8)
def tokenise(text: str) -> Tokens:
    """Lower-case tokens with their offsets. Cached: every parser reads the same message."""
    words: list[str] = []
    starts: list[int] = []
    ends: list[int] = []
    for match in _TOKEN.finditer(text.translate(_PLAIN)):
        raw = match.group()
        start, end = match.span()
        for word in _normalise(raw) if len(raw) <= 40 else (_overlong(raw),):
            if not (words and _absorb(words, starts, ends, word, start, end)):
                words.append(word)
                starts.append(start)
                ends.append(end)
    edge = (len(text),) * _PADDING
    return Tokens((*words, *[""] * _PADDING), (*starts, *edge), (*ends, *edge), len(words))


def _absorb(
    words: list[str], starts: list[int], ends: list[int], word: str, start: int, end: int
) -> bool:
    """Join the word to the token before it where the two are one: «тыс.», «где-то», «5-ти»."""
    last, touches = words[-1], ends[-1] == start
    if touches and ((word == "." and last in _ABBREVIATIONS) or (word == "-" and last == "пол")):
        ends[-1] = end
        return True
    if last == "т" and word in ("р", "руб"):
        words[-1] = "тыс"
        return False
    back = 2 if last in ("-", ".") and touches and len(words) > 1 else 1
    head = words[-back]
    if touches and word in _CARDINAL_ENDINGS - {"х", "и"} and head.isdigit():
        joined: str | None = head
    elif back == 2 and word in _CARDINAL_ENDINGS and head.isdigit():
        joined = head
    else:
        joined = _PHRASES.get((head, word))
    if joined is None:
        return False
    if back == 2:
        del words[-1], starts[-1], ends[-1]
    words[-1], ends[-1] = joined, end
    return True


def _overlong(raw: str) -> str:
    return "9" * 40 if raw.isdecimal() else "#"


@lru_cache(maxsize=16384)
def _normalise(raw: str) -> tuple[str, ...]:
    if raw[0].isdecimal():
        return ("".join(str(unicodedata.decimal(char, char)) for char in raw),)
    word = raw.lower().replace("ё", "е")
    if word in _SHORTHANDS:
        return _SHORTHANDS[word]
    if not word.isalpha():
        # Superscripts and other numeric signs must not pass for digits.
        return ("#" if word.isalnum() else word,)
    if word in _MEANINGS or len(word) < 4:
        return (word,)
    if word.startswith("пол") and (word[3:] in _MEANINGS and word[3:] not in time_words.SHIFTS):
        return ("пол", word[3:])
    if word in number_words.ROUND_NOUNS or is_everyday(word):
        return (word,)
    return _mend(word) or _split(word) or (word,)


def _sound(word: str) -> str:
    heard = word.translate(_BY_EAR).replace("дц", "ц").replace("тц", "ц").replace("сч", "ш")
    return _DOUBLED.sub(r"\1", heard)


_SOUNDS: dict[str, list[str]] = {}
for _form in _MEANINGS:
    if len(_form) >= 3:
        _SOUNDS.setdefault(_sound(_form), []).append(_form)


def _mend(word: str) -> tuple[str, ...]:
    """The one word of ours that a misspelt word can be; nothing if it can be two."""
    close = _SOUNDS.get(_sound(word))
    if close:
        close = sorted(close, key=lambda form: OSA.distance(word, form))
    else:
        found = process.extract(
            word,
            _TARGETS.get(word[0], ()),
            scorer=OSA.distance,
            score_cutoff=1 if len(word) < 10 else 2,
            limit=None,
        )
        close = [form for form, distance, _ in found if distance == found[0][1] and len(form) > 4]
    return (close[0],) if len({_MEANINGS[form] for form in close}) == 1 else ()


def _split(word: str) -> tuple[str, ...]:
    """Words typed without a space: «двестипятьдесят», «тысруб», «вобед», «полмилиона»."""
    for cut in range(len(word) - 3, 0, -1):
        head, rest = word[:cut], word[cut:]
        if head in _PREPOSITIONS or (len(head) > 2 and head in _MEANINGS):
            if rest in _MEANINGS and rest not in time_words.SHIFTS:
                return (head, rest)
            tail = _normalise(rest) if head not in _PREPOSITIONS else ()
            if tail and tail[0] in _MEANINGS:
                return (head, *tail)
    return ()
