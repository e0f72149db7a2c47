"""The grammar of one written sum: scaled terms in falling order, then a currency and kopecks."""

import re
from dataclasses import dataclass
from decimal import Decimal

from dialogs.russian.amounts.currencies import SIGNS, read_currency
from dialogs.russian.measures import is_any_unit, is_unit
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
from dialogs.russian.numbers import TAILS, Number, read_number, read_whole
from dialogs.russian.token_spelling import resembles_numeral
from dialogs.russian.tokens import Tokens, is_figures
from dialogs.russian.word_forms import grammemes, is_everyday, may_be_counted
from dialogs.russian.word_tables import word_set

_LONG_FRACTION = re.compile(r"\d{1,12}[.,]\d{3,12}")
_KOPECKS = word_set("коп копеек копейки копейка копейку к центов цента цент")
_VAGUE_TAILS = word_set("лишним чемто копейками небольшим хвостиком гаком мелочью лишнем")
_BEFORE_INVERTED = frozenset(
    {"на", "в", "за", "так", "гдето", "примерно", "наверное", "около", "под"}
)
_GOVERNS_GENITIVE = word_set(
    "около от до с для из районе порядка пределах больше более меньше менее свыше выше ниже "
    "дороже дешевле вместо"
)
_SHARES = word_set("несколько нескольких треть трети полно много")
_HOMONYMS = ("лимон", "мульт", "ярд")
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
    """The likely meanings, when the words allow more than one or only an estimate.

    A lone zero stands for a sum of unknown size, such as «несколько миллионов».
    """
    doubtful_word: str = ""
    """A scale word, such as «штук», that is one only in a talk of money."""
    grouped: bool = False


def read_sum(tokens: Tokens, index: int) -> Sum | None:
    """The sum that starts at this token. Whether it is money is for the context to say."""
    words = tokens.words
    found = _read_scaled(tokens, index)
    if found is None:
        return None
    if found.scale > 1 and _has_lost_part(words, found):
        found.rivals = found.rivals or (found.value,)
    _add_vague_tail(words, found)
    _add_currency(tokens, found)
    _add_vague_tail(words, found)
    if words[found.end] in SCALE_MANY and found.scale > 1:
        found.rivals, found.end = (Decimal(0),), found.end + 1
    if not found.currency and words[found.end + (words[found.end] == "в")].startswith("валют"):
        found.rivals = found.rivals or (Decimal(0),)
    return found


def _has_lost_part(words: tuple[str, ...], found: Sum) -> bool:
    """Whether a neighbour that could not be read may belong to the number."""
    first, before = words[found.start], words[found.start - 1]
    if first in SCALES and (is_figures(before) or (before.isalpha() and not is_everyday(before))):
        return not before.isdigit() or first not in SCALE_ONE
    if first.isalpha() and resembles_numeral(before):
        return True
    return resembles_numeral(words[found.end]) and not is_everyday(words[found.end])


def _read_scaled(tokens: Tokens, index: int) -> Sum | None:
    words = tokens.words
    word = words[index]
    number = read_number(tokens, index)
    if number is None and word in ROUND_NOUNS:
        number = Number(Decimal(ROUND_NOUNS[word]), index + 1)
        if words[index + 1] not in SCALES:
            rivals = (number.value * THOUSAND, number.value)
            return Sum(number.value, index, index + 1, rivals=rivals)
    if number is None and word in ("штука", "штуку", "кусок") and read_currency(words, index + 1):
        return Sum(Decimal(THOUSAND), index, index + 1, THOUSAND)
    if number is None:
        return _read_scale_first(tokens, index) if word in SCALES else None
    found = Sum(number.value, index, number.end, grouped=number.grouped)
    _add_vague_tail(words, found)
    scale = SCALES.get(words[found.end]) or _doubtful_scale(tokens, found)
    if not scale:
        _add_dashed_kopecks(tokens, found)
        if is_figures(word) and not number.grouped and _LONG_FRACTION.fullmatch(word):
            # «1.000000» has a misplaced separator, not a fraction of a kopeck.
            found.rivals = (Decimal(word.replace(".", "").replace(",", "")),)
        return found
    found.scale, found.end = scale, found.end + 1
    found.value = (number.as_decimal or number.value) * scale
    found.rivals = (found.value,) if found.rivals else _scale_rivals(number, scale)
    if scale == THOUSAND and words[found.end] in ("к", "k") and tokens.glued(found.end):
        found.end += 1
    _add_lower_terms(tokens, found, scale)
    return found


def _add_dashed_kopecks(tokens: Tokens, found: Sum) -> None:
    """An accountant's «1 200-50»."""
    dash, kopecks = tokens.words[found.end : found.end + 2]
    written = dash in ("-", "=") and len(kopecks) == 2 and kopecks.isdigit()
    if (
        written
        and tokens.glued(found.end + 1)
        and found.value >= THOUSAND
        and tokens.words[found.end + 2] != "-"
    ):
        found.value += Decimal(kopecks) / 100
        found.end += 2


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
    word, before = words[index], words[index - 1]
    scale = SCALES[word]
    if word not in SCALE_ONE and (inverted := _read_inverted(tokens, index)):
        return inverted
    found = Sum(Decimal(scale), index, index + 1, scale)
    governed = before in _GOVERNS_GENITIVE or read_currency(words, index + 1) is not None
    if word in SCALE_MANY or before in _SHARES:
        found.rivals = (Decimal(0),)
    if word.startswith(_HOMONYMS) or word in ("мил", "кк", "kk", "bn"):
        found.doubtful_word = word
    elif word in SCALE_FEW and not governed:
        found.rivals = (found.value,)
    _add_lower_terms(tokens, found, scale)
    return found


def _read_inverted(tokens: Tokens, index: int) -> Sum | None:
    words = tokens.words
    currency = read_currency(words, index + 1)
    at = currency[1] if currency else index + 1
    for _ in range(2):
        at += words[at] in _BEFORE_INVERTED
    count = read_number(tokens, at)
    if count is None or words[count.end] in SCALES:
        return None
    if is_any_unit(words[count.end]) and is_figures(words[at]):
        return None
    # «около миллиона двухсот» adds, while «миллионов двести» multiplies.
    if words[index] not in SCALE_MANY and count.value >= 100:
        return None
    scale = SCALES[words[index]]
    value = (count.as_decimal or count.value) * scale
    return Sum(value, index, count.end, scale, currency and currency[0])


def _add_lower_terms(tokens: Tokens, found: Sum, scale: int) -> None:
    words = tokens.words
    if words[found.end] == "с" and words[found.end + 1] in TAILS:
        found.value += scale * TAILS[words[found.end + 1]]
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
    elif named or term.value < 100 or found.value % scale:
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
    # A contract repeats the figures in words: «500 000 (пятьсот тысяч) рублей».
    spelt = _read_scaled(tokens, found.end + 1) if words[found.end] == "(" else None
    if spelt and spelt.value == found.value and words[spelt.end] == ")":
        found.end = spelt.end + 1
    at = found.end
    if words[at] in ("(", ",", ".", "-") and not words[at + 2].isalnum():
        at += 1
    at += words[at] == "в"
    currency = read_currency(words, at)
    if currency and not _starts_next(tokens, at) and not _is_homonym(words, found, at):
        found.currency, found.end = currency
        _add_kopecks(words, found)
    elif before := _currency_before(tokens, found.start):
        found.currency, found.start = before


def _is_homonym(words: tuple[str, ...], found: Sum, index: int) -> bool:
    """«12 евро паллет», «20 тонн зелени», «5 зеленых ящиков»."""
    word, after = words[index], words[index + 1]
    if word == "зелени":
        return found.doubtful_word.startswith(("т", "шт"))
    if word in ("евро", "зеленых", "деревянных"):
        return is_unit(words[index + 1 + (after == "-")]) or after.startswith("фур")
    return word == "вон" and after in ("там", "тот", "та", "те")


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
