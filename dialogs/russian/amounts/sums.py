"""The grammar of one written sum: scaled terms in falling order, then a currency and kopecks."""

import re
from decimal import Decimal

from dialogs.russian.amounts.currencies import read_currency
from dialogs.russian.amounts.denomination import (
    KOPECKS,
    add_currency,
    add_dashed_kopecks,
    is_currency_in_doubt,
)
from dialogs.russian.amounts.model import Sum
from dialogs.russian.morphology import grammemes, is_known
from dialogs.russian.numerals.measures import follows_name, is_any_unit, is_unit, may_be_counted
from dialogs.russian.numerals.number_words import (
    DOUBTFUL_SCALES,
    MILLION,
    ROUND_NOUNS,
    SCALE_FEW,
    SCALE_MANY,
    SCALE_ONE,
    SCALES,
    THOUSAND,
)
from dialogs.russian.numerals.numbers import TAILS, Number, read_number
from dialogs.russian.numerals.time_words import AND_A_BIT
from dialogs.russian.numerals.token_spelling import resembles_numeral
from dialogs.russian.numerals.tokens import Tokens, is_figures
from dialogs.russian.numerals.word_tables import word_set

_LONG_FRACTION = re.compile(r"\d{1,12}[.,]\d{3,12}")
_BEFORE_INVERTED = frozenset(
    {"на", "в", "за", "так", "гдето", "примерно", "наверное", "около", "под"}
)
_GOVERNS_GENITIVE = word_set(
    "около от до с для из районе порядка пределах больше более меньше менее свыше выше ниже "
    "дороже дешевле вместо"
)
_SHARES = word_set("несколько нескольких треть трети полно много")
SLANG_THOUSANDS = word_set("штук штуки кусков куска")
_HOMONYMS = ("лимон", "мульт", "ярд")
# Words that may follow a sum without being what it counts.
AFTER_MONEY = word_set(
    "ущерба убытка убытков потерь долга денег штрафа страховки покрытия франшизы всего итого ндс "
    "ровно примерно гдето пожалуйста плиз пж спасибо спс ок нал налом наличными вроде максимум "
    "минимум наверное наверно навскидку тоесть это все весь вся товара груза"
)


def read_sum(tokens: Tokens, index: int) -> Sum | None:
    """The sum that starts at this token. Whether it is money is for the context to say."""
    words = tokens.words
    found = _read_scaled(tokens, index)
    if found is None:
        return None
    # A contract repeats the figures in words: «500 000 (пятьсот тысяч) рублей».
    spelt = _read_scaled(tokens, found.end + 1) if words[found.end] == "(" else None
    if spelt and spelt.value == found.value and words[spelt.end] == ")":
        found.end = spelt.end + 1
    if found.scale > 1 and _has_lost_part(tokens, found):
        found.rivals = found.rivals or (found.value,)
    _add_vague_tail(words, found)
    add_currency(tokens, found)
    _add_vague_tail(words, found)
    if words[found.end] in SCALE_MANY and found.scale > 1:
        found.rivals, found.end = (Decimal(0),), found.end + 1
    if is_currency_in_doubt(words, found):
        found.rivals = (Decimal(0),)
    return found


def _has_lost_part(tokens: Tokens, found: Sum) -> bool:
    """Whether the number may have lost a piece to its neighbour, or taken one from it."""
    words, start = tokens.words, found.start
    first, before = words[start], words[start - 1]
    if before in (",", ".") and tokens.glued(start) and not tokens.glued(start - 1):
        return True
    # «паллет 8 500 тыс» may be eight pallets.
    if found.grouped and (
        is_unit(before) or follows_name(tokens, start) or (tokens.glued(start) and before.isalpha())
    ):
        return True
    if first in SCALES and (is_figures(before) or (before.isalpha() and not is_known(before))):
        return not before.isdigit() or first not in SCALE_ONE
    if first.isalpha() and resembles_numeral(before):
        return True
    return resembles_numeral(words[found.end]) and not is_known(words[found.end])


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
    if number is None and word in SLANG_THOUSANDS:
        return _read_slang_first(tokens, index)
    if number is None:
        return _read_scale_first(tokens, index) if word in SCALES else None
    found = Sum(number.value, index, number.end, grouped=number.grouped)
    _add_vague_tail(words, found)
    scale = SCALES.get(words[found.end]) or _doubtful_scale(tokens, found)
    if not scale:
        add_dashed_kopecks(tokens, found)
        if is_figures(word) and not number.grouped and _LONG_FRACTION.fullmatch(word):
            # «1.000000» has a misplaced separator, not a fraction of a kopeck.
            found.rivals = (Decimal(word.replace(".", "").replace(",", "")),)
        return found
    found.scale, found.end = scale, found.end + 1
    found.value = (number.as_decimal or number.value) * scale
    found.rivals = (found.value,) if found.rivals else _scale_rivals(number, scale)
    if scale == THOUSAND and words[found.end] in ("к", "k") and tokens.glued(found.end):
        found.end += 1
    # «3000 м 950 тыс» is cable and its price, but «1м 200к» is one sum.
    if not found.doubtful_word or words[found.end + 1] in ("к", "k"):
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
    word, before = words[index], words[index - 1]
    scale = SCALES[word]
    if word not in SCALE_ONE and (inverted := _read_inverted(tokens, index)):
        return inverted
    found = Sum(Decimal(scale), index, index + 1, scale)
    governed = before in _GOVERNS_GENITIVE or read_currency(words, index + 1) is not None
    if word in SCALE_MANY or before in _SHARES or word in ("ккк", "kkk"):
        found.rivals = (Decimal(0),)
    if word.startswith(_HOMONYMS) or word in ("мил", "кк", "kk", "bn"):
        found.doubtful_word = word
    elif word in SCALE_FEW and not governed:
        found.rivals = (found.value,)
    _add_lower_terms(tokens, found, scale)
    return found


def _read_slang_first(tokens: Tokens, index: int) -> Sum | None:
    """«Штук 70 рублей» is about 70 thousand, unless some pieces cost 70 roubles each."""
    words = tokens.words
    count = read_number(tokens, index + 1 + (words[index + 1] in _BEFORE_INVERTED))
    if count is None or count.value >= THOUSAND or not read_currency(words, count.end):
        return None
    value = count.value * THOUSAND
    return Sum(value, index, count.end, THOUSAND, rivals=(value, count.value))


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
    found = Sum(value, index, count.end, scale, currency and currency[0])
    # «Тысяч 300 400» and «миллиона два три» are ranges.
    if count.grouped and count.value >= THOUSAND and not count.as_decimal:
        found.rivals = tuple(each * scale for each in divmod(count.value, THOUSAND))
    elif (upper := read_number(tokens, count.end)) and count.value < upper.value <= count.value * 3:
        after = words[upper.end]
        if not (may_be_counted(after) or is_any_unit(after)):
            found.rivals, found.end = (value, upper.value * scale), upper.end
    return found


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
        if found.value % scale:
            found.rivals = (found.value + term.value * lower,)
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
    if term.value >= scale or words[found.end] in ("пол", "пара", "пару") or after in KOPECKS:
        return
    if not named and (is_any_unit(after) or after in ("го", "утра", "вечера", "ночи")):
        return
    if after == "-" and words[term.end + 1] in ("го", "е"):
        return
    counted = not named and after not in AFTER_MONEY and may_be_counted(after)
    is_thing = not named and after not in AFTER_MONEY and grammemes(after) & {"NOUN", "ADJF"}
    if (
        (counted and term.value % 50)
        or (is_thing and term.value < 10)
        or (term.value % 1 and not named)
    ):
        return
    literal = found.value + term.value
    spoken = found.value + term.value * (scale // THOUSAND)
    if counted or (not named and term.value < 100 and is_figures(words[found.end])):
        found.rivals = (spoken, found.value)
    elif scale == THOUSAND or term.value >= THOUSAND:
        found.value = literal
    elif named or term.value < 100 or found.value % scale:
        found.rivals = (spoken, literal)
    else:
        found.value = spoken
    found.end = term.end


def _add_vague_tail(words: tuple[str, ...], found: Sum) -> None:
    if words[found.end] == "с" and words[found.end + 1] in AND_A_BIT:
        found.rivals = found.rivals or (found.value,)
        found.end += 2
