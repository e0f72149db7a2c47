"""Days named by their holiday: «на День Победы», «в Первомай»."""

from dialogs.russian.moments.clues import CalendarDate, Match, Vague
from dialogs.russian.moments.date_grammar import DAY_LEADS
from dialogs.russian.numerals.word_tables import by_form, word_set

_Date = tuple[int, int]

_DAY = word_set("день дня дню дне днем")
# The words after «день», the longest first.
_DAY_OF: dict[str, _Date] = {
    "защитника отечества": (23, 2), "защитников отечества": (23, 2), "весны и труда": (1, 5),
    "народного единства": (4, 11), "защиты детей": (1, 6), "святого валентина": (14, 2),
    "всех влюбленных": (14, 2), "защитника": (23, 2), "влюбленных": (14, 2), "труда": (1, 5),
    "космонавтики": (12, 4), "победы": (9, 5), "россии": (12, 6), "вдв": (2, 8),
    "знаний": (1, 9), "единства": (4, 11),
}  # fmt: skip
_NAMED: dict[str, _Date] = by_form(
    {
        (7, 1): "рождество рождества рождеством",
        (19, 1): "крещение крещения крещением",
        (1, 5): "первомай первомая первомаем",
    }
)
_KINDS_OF_DAY: dict[str, _Date] = by_form(
    {(8, 3): "женский женского женским", (25, 1): "татьянин татьянина"}
)
# These move from year to year, or last for days.
_UNFIXED = word_set(
    "пасху пасха пасхи пасхой троицу троица троицы масленицу масленица масленицы радоницу "
    "майские майских майскими праздниках праздников праздники праздник праздниками"
)
OPENERS = _DAY.union(_NAMED, _KINDS_OF_DAY, _UNFIXED)


def read_holiday(words: tuple[str, ...], index: int, *, anchored: bool) -> Match:
    word, before = words[index], words[index - 1]
    # «Под Рождество» is its eve.
    is_moved = before == "под" or before.startswith(("католич", "западн"))
    if word in _UNFIXED or (word in _NAMED and is_moved):
        return Vague(), index + 1
    # «Поздравляю с Рождеством» and «товар ко Дню знаний» do not say when.
    is_introduced = anchored or before in DAY_LEADS or before == "перед"
    if before in ("с", "к", "ко", "для") or not is_introduced:
        return None
    if word in _NAMED:
        return CalendarDate(*_NAMED[word]), index + 1
    if word in _KINDS_OF_DAY and words[index + 1] in _DAY:
        return CalendarDate(*_KINDS_OF_DAY[word]), index + 2
    if word in _DAY:
        for name, date in _DAY_OF.items():
            end = index + 2 + name.count(" ")
            if " ".join(words[index + 1 : end]) == name:
                return CalendarDate(*date), end
    return None
