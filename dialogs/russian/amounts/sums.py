"""The grammar of one written sum: scaled terms in falling order, then a currency and kopecks."""

from dataclasses import dataclass
from decimal import Decimal

from dialogs.russian.amounts.currencies import SIGNS, read_currency
from dialogs.russian.measures import is_any_unit
from dialogs.russian.number_words import (
    DOUBTFUL_SCALES,
    MILLION,
    ROUND_NOUNS,
    SCALE_FEW,
    SCALE_MANY,
    SCALE_ONE,
    SCALES,
    THOUSAND,
)
from dialogs.russian.numbers import Number, read_number, read_whole
from dialogs.russian.tokens import Tokens, is_figures
from dialogs.russian.word_forms import grammemes, may_be_counted
from dialogs.russian.word_tables import word_set

_KOPECKS = word_set("коп копеек копейки копейка копейку к центов цента цент")
_VAGUE_TAILS = word_set("лишним чемто копейками небольшим хвостиком гаком мелочью лишнем")
_BEFORE_INVERTED = frozenset(
    {"на", "в", "за", "так", "гдето", "примерно", "наверное", "около", "под"}
)
# Words that may follow a sum without being what it counts.
AFTER_MONEY = word_set(
    "ущерба убытка убытков потерь долга денег штрафа страховки покрытия франшизы всего итого ндс "
    "ровно примерно гдето пожалуйста плиз пж спасибо спс ок нал налом наличными вроде максимум "
    "минимум наверное наверно навскидку тоесть это все весь вся товара груза"
)


@dataclass(slots=True)
class Sum:
    value: Decimal
    start: int
    end: int
    scale: int = 1
    """The largest scale word in it."""
    currency: str | None = None
    rivals: tuple[Decimal, ...] = ()
    """The likely meanings, when the words allow more than one or only an estimate."""
    doubtful_word: str = ""
    """A scale word, such as «штук», that is one only in a talk of money."""
    grouped: bool = False


def read_sum(tokens: Tokens, index: int) -> Sum | None:
    """The sum that starts at this token. Whether it is money is for the context to say."""
    words = tokens.words
    found = _read_scaled(tokens, index)
    if found is None:
        return None
    _add_vague_tail(words, found)
    _add_currency(tokens, found)
    _add_vague_tail(words, found)
    return found


def _read_scaled(tokens: Tokens, index: int) -> Sum | None:
    words = tokens.words
    word = words[index]
    number = read_number(tokens, index)
    if number is None and word in ROUND_NOUNS:
        number = Number(Decimal(ROUND_NOUNS[word]), index + 1)
        if words[index + 1] not in SCALES:
            rivals = (number.value * THOUSAND, number.value)
            return Sum(number.value, index, index + 1, rivals=rivals)
    if number is None:
        return _read_scale_first(tokens, index) if word in SCALES else None
    found = Sum(number.value, index, number.end, grouped=number.grouped)
    _add_vague_tail(words, found)
    scale = SCALES.get(words[found.end]) or _doubtful_scale(tokens, found)
    if not scale:
        return found
    found.scale, found.end = scale, found.end + 1
    found.value = (number.as_decimal or number.value) * scale
    found.rivals = (found.value,) if found.rivals else _scale_rivals(number, scale)
    if scale == THOUSAND and words[found.end] in ("к", "k") and tokens.glued(found.end):
        found.end += 1
    _add_lower_terms(tokens, found, scale)
    return found


def _scale_rivals(number: Number, scale: int) -> tuple[Decimal, ...]:
    """«500 000 тысяч» usually repeats the scale, and «1,250 тыс» has two readings."""
    if number.as_decimal is not None:
        return (number.value * scale, number.value) if scale == THOUSAND else ()
    repeated = number.value >= (10_000 if number.grouped else 100_000)
    if repeated or (scale > THOUSAND and number.value >= 10_000):
        return (number.value, number.value * scale)
    return ()


def _doubtful_scale(tokens: Tokens, found: Sum) -> int:
    words, index = tokens.words, found.end
    word, after = words[index], words[index + 1]
    if word not in DOUBTFUL_SCALES or (is_figures(after) and tokens.glued(index + 1)):
        return 0
    if word in ("к", "k"):
        preposition = word == "к" and (is_figures(after) or "datv" in grammemes(after))
        return THOUSAND if tokens.glued(index) or not preposition else 0
    found.doubtful_word = word
    return DOUBTFUL_SCALES[word]


def _read_scale_first(tokens: Tokens, index: int) -> Sum | None:
    """«миллион двести», and the inverted «тысяч триста», «миллиона на полтора»."""
    words = tokens.words
    word = words[index]
    scale = SCALES[word]
    at = index + 1
    currency = read_currency(words, at)
    at = currency[1] if currency else at
    for _ in range(2):
        at += words[at] in _BEFORE_INVERTED
    count = None if word in SCALE_ONE else read_number(tokens, at)
    if count and words[count.end] not in SCALES and not is_any_unit(words[count.end]):
        if word in SCALE_MANY or count.value < 100:
            value = (count.as_decimal or count.value) * scale
            return Sum(value, index, count.end, scale, currency and currency[0])
    found = Sum(Decimal(scale), index, index + 1, scale)
    if word in SCALE_MANY or words[index - 1] in ("несколько", "нескольких", "треть"):
        found.rivals = (Decimal(0),)
    elif (
        word.startswith(("лимон", "мульт", "ярд"))
        or word in ("мил", "кк", "kk", "bn")
        or (word in SCALE_FEW and "PREP" not in grammemes(words[index - 1]) and not currency)
    ):
        found.doubtful_word = word
    _add_lower_terms(tokens, found, scale)
    return found


def _add_lower_terms(tokens: Tokens, found: Sum, scale: int) -> None:
    words = tokens.words
    if words[found.end : found.end + 2] == ("с", "половиной"):
        found.value += Decimal(scale) / 2
        found.end += 2
        return
    while term := read_number(tokens, found.end + _joins_terms(tokens, found, scale)):
        after = words[term.end]
        lower = SCALES.get(after) or (THOUSAND if after in ("к", "k") else 0)
        if not lower:
            _add_remainder(tokens, found, term, scale)
            return
        if term.value * lower >= scale or lower >= scale:
            return
        found.value += term.value * lower
        found.end, scale = term.end + 1, lower


def _joins_terms(tokens: Tokens, found: Sum, scale: int) -> bool:
    """«миллион и двести тысяч» is one sum."""
    if tokens.words[found.end] != "и" or scale < MILLION:
        return False
    term = read_number(tokens, found.end + 1)
    return term is not None and tokens.words[term.end] in SCALES


def _add_remainder(tokens: Tokens, found: Sum, term: Number, scale: int) -> None:
    """A last term with no scale word: part of the sum, or the start of something else."""
    words = tokens.words
    after = words[term.end]
    named = read_currency(words, term.end) is not None
    if term.value >= scale or words[found.end] in ("пол", "пара", "пару") or after in _KOPECKS:
        return
    if not named and (is_any_unit(after) or after in ("го", "утра", "вечера", "ночи")):
        return
    if after == "-" and words[term.end + 1] in ("го", "е"):
        return
    counted = not named and after not in AFTER_MONEY and may_be_counted(after)
    if (counted and term.value % 50) or (term.value % 1 and not named):
        return
    literal = found.value + term.value
    spoken = found.value + term.value * (scale // THOUSAND)
    if counted:
        found.rivals = (spoken, found.value)
    elif scale == THOUSAND or term.value >= THOUSAND:
        found.value = literal
    elif (named and words[found.end].isalpha()) or term.value < 100:
        found.rivals = (spoken, literal)
    else:
        found.value = spoken
    found.end = term.end


def _add_vague_tail(words: tuple[str, ...], found: Sum) -> None:
    if words[found.end] == "с" and words[found.end + 1] in _VAGUE_TAILS:
        found.rivals = found.rivals or (found.value,)
        found.end += 2


def _add_currency(tokens: Tokens, found: Sum) -> None:
    words = tokens.words
    at = found.end
    if words[at] == "(" and (spelt := _read_scaled(tokens, at + 1)):
        # A contract repeats the figures in words: «500 000 (пятьсот тысяч) рублей».
        if spelt.value == found.value and words[spelt.end] == ")":
            at = found.end = spelt.end + 1
    at += (
        words[at] in ("(", ",", ".")
        and read_currency(words, at + 1) is not None
        and not is_figures(words[at + 2])
    )
    at += words[at] == "в"
    currency = read_currency(words, at)
    if currency and not _starts_next(tokens, at):
        found.currency, found.end = currency
        _add_kopecks(words, found)
    elif before := _currency_before(tokens, found.start):
        found.currency, found.start = before


def _starts_next(tokens: Tokens, index: int) -> bool:
    """«Р-22» is a road, and the sign in «2 $500» belongs to the second number."""
    words = tokens.words
    if tokens.glued(index) or not tokens.glued(index + 1):
        return False
    if words[index] in SIGNS:
        return is_figures(words[index + 1])
    return words[index] == "р" and words[index + 1] == "-" and is_figures(words[index + 2])


def _currency_before(tokens: Tokens, start: int) -> tuple[str, int] | None:
    """«$500», «рублей пятьсот», «в долларах 20 тысяч», unless it ends an earlier sum."""
    words = tokens.words
    at = start - 1 - (words[start - 1] in ("на", ":", "гдето", "примерно", "около"))
    if at > 0 and (longer := read_currency(words, at - 1)) and longer[1] == at + 1:
        at -= 1
    currency = read_currency(words, at)
    if currency is None or words[at] in ("р", "r", "вон", "сом", "сум", "сума", "лей", "дол"):
        return None
    taken = words[at - 1] in SCALES or read_number(tokens, at - 1) is not None
    return None if taken and not _starts_next(tokens, at) else (currency[0], at)


def _add_kopecks(words: tuple[str, ...], found: Sum) -> None:
    at = found.end + (words[found.end] in ("и", ","))
    kopecks = read_whole(words, at)
    if kopecks and kopecks[0] < 100 and words[kopecks[1]] in _KOPECKS:
        found.value += Decimal(kopecks[0]) / 100
        found.end = kopecks[1] + 1
