"""Cuts a message into figures, words and signs."""

import re
from dataclasses import dataclass
from functools import lru_cache

from dialogs.russian.numerals import number_words
from dialogs.russian.numerals.token_spelling import normalise
from dialogs.russian.numerals.word_tables import word_set

_TOKEN = re.compile(r"\d\d?[;^жЖ]\d\d(?!\d)|\d+(?:[.,:/'’_]\d+)*|[^\W\d_]+|\n|\S")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u2060\ufeff\u00ad\ufe0f"), " ")
_PLAIN = _INVISIBLE | dict.fromkeys(map(ord, "‐‑‒–—−"), "-")
_FALSE_FIGURES = re.compile(
    r"(?<![\w-])(?:\d[\d:.]{0,12}[ОO][\dОO:.]{0,12}(?: [ОO]{3}){0,3}|(?<=\d )[ОO]{3}(?= р)"
    r"|З(?= (?:янв|фев|мар|апр|мая|июн|июл|авг|сен|окт|ноя|дек|тыс|млн)))(?![\w-])"
)
_AS_FIGURES = str.maketrans("ОOЗ", "003")
_PADDING = 12

_ABBREVIATIONS = word_set(
    "тыс млн млрд мил руб р коп т г ч мин шт кг км тел долл дол бел ок янв фев февр мар апр авг "
    "сен сент окт ноя нояб дек пн вт ср чт пт сб вс след дн нед мес д п ст гос прим"
)
_CARDINAL_ENDINGS = frozenset({"х", "ух", "ех", "ти", "ми", "и"})
_PHRASES = {
    ("где", "то"): "гдето",
    ("чем", "то"): "чемто",
    ("у", "е"): "уе",
    ("поза", "вчера"): "позавчера",
    ("поза", "позавчера"): "позапозавчера",
    ("после", "завтра"): "послезавтра",
    ("после", "послезавтра"): "послепослезавтра",
    ("только", "что"): "толькочто",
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


@dataclass(frozen=True, slots=True, eq=False)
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
    for match in _TOKEN.finditer(_with_true_figures(text.translate(_PLAIN))):
        raw = match.group()
        start, end = match.span()
        for word in normalise(raw) if len(raw) <= 40 else (_overlong(raw),):
            if not (words and _absorb(words, starts, ends, word, start, end)):
                words.append(word)
                starts.append(start)
                ends.append(end)
    edge = (len(text),) * _PADDING
    return Tokens((*words, *[""] * _PADDING), (*starts, *edge), (*ends, *edge), len(words))


def _with_true_figures(text: str) -> str:
    """The letters О and З typed for 0 and 3: «2О:4О», «45О ООО руб», «З января»."""
    return _FALSE_FIGURES.sub(lambda found: found[0].translate(_AS_FIGURES), text)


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
