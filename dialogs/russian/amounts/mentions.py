"""Finds the sums in a message and judges, by the words around each, whether it is money."""

import re
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto

from dialogs.russian.amounts.currencies import CURRENCIES
from dialogs.russian.amounts.sums import AFTER_MONEY, Sum, read_sum
from dialogs.russian.measures import (
    follows_name,
    follows_quantity,
    is_any_unit,
    is_part_of_code,
    is_unit,
)
from dialogs.russian.number_words import (
    CARDINALS,
    FRACTIONS,
    MILLION,
    ROUND_NOUNS,
    SCALES,
    THOUSAND,
)
from dialogs.russian.numbers import read_ordinal
from dialogs.russian.time_words import HEDGES, MONTHS, PARTS
from dialogs.russian.tokens import Tokens, is_figures
from dialogs.russian.word_forms import grammemes, is_everyday, may_be_counted
from dialogs.russian.word_tables import word_set

_OPENERS = frozenset({*CARDINALS, *FRACTIONS, *ROUND_NOUNS, *SCALES})
_MONEY_WORDS = re.compile(
    "стоимост|стоит$|стоят$|стоил|сумм|цен[аыеу]$|ценой|ценност|ущерб|убыт[ок]|оцен|франшиз|"
    "лимит|преми[яюи]|взнос|выплат|заплат|оплат|уплат|платил|фрахт|итого|бюджет|штраф|возмест|"
    "возмещ|обош[ел]|потянет|инвойс|остатк"
)
_LINKS = HEDGES | word_set(
    ": - = в на за это была был будет составляет составил составила груза товара партии всего "
    "общая ровно размере гдето у нас него там"
)
_PER = word_set(
    "тонну тонна т тн кг килограмм кило штуку штука шт единицу ед куб кубометр м метр литр л км "
    "паллет паллету палет палету поддон коробку ящик мешок место упаковку рулон бочку голову "
    "каждый каждую каждое один одну"
)
_EACH = word_set("каждый каждая каждое каждую штука")
_PHONE_SIGNS = frozenset("-()")


class Evidence(Enum):
    MONEY = auto()
    BARE = auto()
    """Nothing speaks for or against money."""


@dataclass(slots=True)
class Mention:
    sum: Sum
    evidence: Evidence
    per_unit: bool = False
    count: Decimal | None = None
    """How many units a unit price was given for."""


def find_mentions(tokens: Tokens, *, expected: bool) -> list[Mention]:
    words = tokens.words
    mentions: list[Mention] = []
    count = None
    index = 0
    while index < tokens.count:
        if not (is_figures(words[index]) or words[index] in _OPENERS):
            index += 1
        elif after := _skip_other_number(tokens, index):
            index = after
        elif found := read_sum(tokens, index):
            index = found.end
            plain = found.value / found.scale if found.doubtful_word else found.value
            if evidence := _judge(tokens, found, expected):
                mentions.append(Mention(found, evidence, _is_unit_price(words, found), count))
            else:
                count = plain
        else:
            index += 1
    return mentions


def _skip_other_number(tokens: Tokens, index: int) -> int:
    """The index after a code, an ordinal, a date or a phone number that starts here, or 0."""
    words = tokens.words
    word = words[index]
    if ordinal := read_ordinal(words, index):
        return ordinal[1]
    if not is_figures(word):
        return 0
    if phone := _skip_phone(tokens, index):
        return phone
    end = index + 1
    while words[end] == "-" and tokens.glued(end) and is_figures(words[end + 1]):
        end += 2
    padded = word[0] == "0" and word[1:2].isdigit() and word.strip("0") != ""
    if end > index + 3 or padded or is_part_of_code(tokens, index):
        return end
    day_after_month = words[index - 1] in MONTHS and re.fullmatch(r"20\d\d", word)
    return end if day_after_month else 0


def _skip_phone(tokens: Tokens, index: int) -> int:
    words = tokens.words
    plus = words[index - 1] == "+" and tokens.glued(index) and not tokens.glued(index - 1)
    if words[index][0] not in "789" and not plus:
        return 0
    groups: list[str] = []
    length = 10 if words[index][0] == "9" and not plus else 11
    for at in range(index, min(index + 14, tokens.count)):
        if words[at].isdigit():
            groups.append(words[at])
        elif words[at] not in _PHONE_SIGNS:
            break
        digits = "".join(groups)
        if len(digits) >= length:
            thousands = len(groups) > 1 and all(len(group) == 3 for group in groups[1:])
            money = words[at + 1] in CURRENCIES or words[at + 1] in SCALES
            money |= digits.endswith("000") and (thousands or digits.endswith("00000000"))
            money |= "000" in groups[1:2] or (len(groups) == 4 and groups[0] == groups[2])
            return at + 1 if (plus or len(digits) == length) and not money else 0
    return 0


def _judge(tokens: Tokens, found: Sum, expected: bool) -> Evidence | None:
    if found.currency:
        return Evidence.MONEY
    after = tokens.words[found.end]
    if follows_quantity(tokens, found.start):
        return None
    cue = _cue(tokens.words, found.start)
    if found.doubtful_word:
        return _judge_doubtful(tokens, found, cue, expected)
    if is_any_unit(after) and not (found.scale > 1 and _opens_phrase(after)):
        return None
    if found.scale == 1:
        return _judge_bare(tokens, found, cue)
    counted = grammemes(after) >= {"plur", "gent"} and after not in AFTER_MONEY
    if found.rivals == (Decimal(0),) and not (cue or expected):
        return None
    return None if counted and not cue else Evidence.MONEY


def _opens_phrase(word: str) -> bool:
    """In «на 2 млн коробки помяты» the noun is not what the millions count."""
    return len(word) > 4 and not grammemes(word) >= {"plur", "gent"} and is_everyday(word)


def _cue(words: tuple[str, ...], start: int) -> str:
    """The word before a sum that says it is money: a word of price, or else «на» or «за»."""
    weak = ""
    for at in range(start - 1, start - 6, -1):
        if _MONEY_WORDS.match(words[at]):
            return words[at]
        if words[at] not in _LINKS:
            break
        if words[at] in ("на", "за"):
            weak = "на"
    return weak


def _judge_doubtful(tokens: Tokens, found: Sum, cue: str, expected: bool) -> Evidence | None:
    word, after = found.doubtful_word, tokens.words[found.end]
    priced = cue not in ("", "на")
    if word.startswith("тонн") or (after not in AFTER_MONEY and may_be_counted(after)):
        return None
    if word in SCALES:
        before = tokens.words[found.start - 1]
        cargo = is_unit(before) or before.startswith(("вез", "груз", "страх", "застрах"))
        return Evidence.MONEY if cue or (expected and not cargo) else None
    alone = expected and found.start <= 1 and not after.isalnum() and found.end + 1 >= tokens.count
    if word == "m" or word.startswith("кус"):
        return Evidence.MONEY if cue or alone or word == "m" else None
    if word.startswith("шту") and priced and not cue.startswith(("остатк", "ущерб", "убыт")):
        return Evidence.MONEY
    if word.startswith("шту") and priced and "на" in tokens.words[found.start - 2 : found.start]:
        return Evidence.MONEY
    if word == "м" and (priced or (alone and tokens.glued(found.end - 1))):
        return Evidence.MONEY
    if priced or (alone and (word != "т" or found.value > 70 * THOUSAND) and word != "м"):
        found.rivals = (found.value,)
        return Evidence.MONEY
    return None


def _judge_bare(tokens: Tokens, found: Sum, cue: str) -> Evidence | None:
    words = tokens.words
    first, after = words[found.start], words[found.end]
    is_round = found.value >= 10 * THOUSAND and found.value % THOUSAND == 0
    if _is_tagged(tokens, found, is_round):
        return None
    if follows_name(tokens, found.start) and not (cue or (is_round and found.grouped)):
        return None
    if len(first) >= 10 and first.isdigit() and len(first) <= 13 and not is_round and not cue:
        return None
    if found.value % 1 and found.value < 100 and not found.rivals:
        found.rivals = (found.value * MILLION, found.value * THOUSAND)
    priced = cue not in ("", "на") or _MONEY_WORDS.match(after) is not None
    if priced and found.value >= THOUSAND:
        return Evidence.MONEY
    if cue and found.value >= THOUSAND and (found.value % 100 == 0 or found.value >= 10_000):
        return Evidence.MONEY
    if is_round and found.grouped and found.value >= 100 * THOUSAND:
        return Evidence.MONEY
    return Evidence.BARE


def _is_tagged(tokens: Tokens, found: Sum, is_round: bool) -> bool:
    """Whether what follows a bare number makes it a count, a time or a part of a code."""
    words = tokens.words
    after = words[found.end]
    if after == "-" and tokens.glued(found.end) and tokens.glued(found.end + 1):
        return words[found.end + 1].isalpha()
    if not after.isalpha() or after in AFTER_MONEY or _MONEY_WORDS.match(after):
        return False
    if tokens.glued(found.end) or after in PARTS or not is_everyday(after):
        return not (is_round and found.value >= 100 * THOUSAND and len(after) > 4)
    if found.value >= 10 * THOUSAND:
        return grammemes(after) >= {"plur", "gent"}
    return may_be_counted(after) or (found.value < 100 and "NOUN" in grammemes(after))


def _is_unit_price(words: tuple[str, ...], found: Sum) -> bool:
    link, unit = words[found.end], words[found.end + 1]
    if unit == "1":
        unit = words[found.end + 2]
    if link in _EACH or (link in ("за", "/") and unit in _PER):
        return True
    before = found.start - 1 - (words[found.start - 1] in HEDGES | {"цене", "-", ":"})
    if words[before] == "стоит":
        return words[before - 1] in _EACH | {"тонна"} or words[before - 2] in _EACH
    return (
        words[before] == "по"
        or words[before] in _EACH
        or (words[before - 1] == "за" and words[before] in _PER)
    )
