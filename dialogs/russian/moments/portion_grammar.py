"""Parts of a month or week: «в конце февраля», «в последний день месяца», «во второй декаде»."""

from dialogs.russian.moments.clues import Match, Portion, Vague
from dialogs.russian.numerals.time_words import MONTHS, SHIFTS
from dialogs.russian.numerals.word_tables import by_form

_BEGINNING = Portion((0, 9), (0, 2))
_MIDDLE = Portion((10, 19), (1, 3))
_END = Portion((20, -1), (3, 6))
_THIRDS = by_form({
    _BEGINNING: "начале начало начала", _MIDDLE: "середине середина середины",
    _END: "конце конец конца концу исходе",
})  # fmt: skip
_RANKS = {
    stem + ending: rank
    for stem, rank in {"перв": 1, "втор": 2, "треть": 3, "четверт": 4, "десят": 10, "двадцат": 20,
                       "последн": -1, "предпоследн": -2, "крайн": -1}.items()
    for ending in ("ый", "ий", "ой", "ей", "ую", "юю", "ю", "ое", "ее", "ого", "его", "ые", "ие",
                   "ых", "их")
}  # fmt: skip
_NOUNS = by_form({
    "day": "день дня число числа", "days": "дни днях числах", "week": "неделя неделе неделю",
    "decade": "декада декаде декаду", "half": "половина половине половину",
})  # fmt: skip
_RANKED = {
    ("day", 1): Portion((0, 0), (0, 0)),
    ("day", 2): Portion((1, 1), (1, 1)),
    ("day", -1): Portion((-1, -1), (6, 6)),
    ("day", -2): Portion((-2, -2), (5, 5)),
    ("days", 1): _BEGINNING,
    ("days", 10): _MIDDLE,
    ("days", 20): Portion((19, -1)),
    ("days", -1): _END,
    # The first week may be seven days, or run to the first Sunday of a whole week.
    ("week", 1): Portion((0, 7)),
    ("week", 2): Portion((6, 14)),
    ("week", 3): Portion((13, 21)),
    ("week", 4): Portion((20, -1)),
    ("week", -1): Portion((-7, -1)),
    ("decade", 1): Portion((0, 9)),
    ("decade", 2): Portion((10, 19)),
    ("decade", 3): Portion((20, -1)),
    ("decade", -1): Portion((20, -1)),
    ("half", 1): Portion((0, 14), (0, 3)),
    ("half", 2): Portion((14, -1), (3, 6)),
}
OPENERS = frozenset({*_THIRDS, *_RANKS})


def read_portion(words: tuple[str, ...], index: int) -> Match:
    """A part that we cannot place («первый рабочий день марта») is vague, not the whole month."""
    word, end = words[index], index + 1
    portion = _THIRDS.get(word)
    if word in _RANKS:
        qualified = words[end].startswith(("рабоч", "будн", "выходн"))
        noun = _NOUNS.get(words[end + qualified])
        # «Десятого числа» is a date.
        if noun is None or (words[end] in ("число", "числа") and _RANKS[word] > 0):
            return None
        portion = None if qualified else _RANKED.get((noun, _RANKS[word]))
        end += 1 + qualified
    elif portion is None:
        return None
    whole = words[end + (words[end] in SHIFTS)]
    if whole not in MONTHS and whole not in ("недели", "месяца"):
        return None
    return portion or Vague(unplaced=True), end + (words[end] == "месяца")
