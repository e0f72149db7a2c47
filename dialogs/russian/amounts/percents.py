"""Reads a percentage."""

from decimal import Decimal

from dialogs.russian.numerals.measures import PERCENT, is_part_of_code
from dialogs.russian.numerals.number_words import DENOMINATORS
from dialogs.russian.numerals.numbers import read_number
from dialogs.russian.numerals.time_words import HEDGES
from dialogs.russian.numerals.tokens import Tokens, is_figures, tokenise
from dialogs.russian.numerals.word_tables import word_set

_FILLERS = HEDGES | word_set(
    ". , ! ? ну да давайте давай пусть будет пожалуйста франшиза франшизу ставьте можно хочу"
)
_RANGE_LINKS = frozenset({"-", "до", "или", "/"})


def read_percent(text: str, *, expected: bool = False) -> Decimal | None:
    """The one percentage from 0 to 100 in the text. With `expected`, a lone number is one."""
    tokens = tokenise(text)
    words = tokens.words
    if PERCENT.isdisjoint(words):
        return _read_lone_number(tokens) if expected else None
    values: set[Decimal] = set()
    index, previous_end = 0, -9
    while index < tokens.count:
        found = _read_at(tokens, index)
        if found is None:
            index += 1
            continue
        value, end, is_percent = found
        if is_percent and words[index - 1] not in ("не", "вместо", "ндс") and words[end] != "ндс":
            ranged = previous_end == index or (
                previous_end == index - 1 and words[index - 1] in _RANGE_LINKS
            )
            negative = words[index - 1] == "минус" or (words[index - 1] == "-" and index == 1)
            if ranged or negative or (words[end] in _RANGE_LINKS and is_figures(words[end + 1])):
                return None
            values.add(value)
        index = previous_end = end
    return _within_limits(values.pop()) if len(values) == 1 else None


def _read_at(tokens: Tokens, index: int) -> tuple[Decimal, int, bool] | None:
    """A number, the index after it, and whether it is a percentage."""
    words = tokens.words
    if words[index] in PERCENT:
        at = index + 1 + (words[index + 1] in ("на", "так"))
        inverted = words[index] in ("процентов", "процента") and read_number(tokens, at)
        if inverted:
            return inverted.as_decimal or inverted.value, inverted.end, True
        return None
    number = None if is_part_of_code(tokens, index) else read_number(tokens, index)
    if number is None:
        return None
    value, end = number.as_decimal or number.value, number.end
    if words[end] in DENOMINATORS:
        value, end = value / DENOMINATORS[words[end]], end + 1
    is_percent = words[end] in PERCENT
    return value, end + is_percent, is_percent


def _read_lone_number(tokens: Tokens) -> Decimal | None:
    kept = [at for at in range(tokens.count) if tokens.words[at] not in _FILLERS]
    number = read_number(tokens, kept[0]) if kept else None
    if (
        number is None
        or number.end <= kept[-1]
        or (tokens.words[kept[0]].startswith("пол") and number.value < 1)
    ):
        return None
    return _within_limits(number.value)


def _within_limits(value: Decimal) -> Decimal | None:
    return value if value <= 100 else None
