"""Finds the sums in a message and judges, by the words around each, whether it is money."""

import re
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from itertools import takewhile

from dialogs.russian.amounts.currencies import CURRENCIES
from dialogs.russian.amounts.model import Sum
from dialogs.russian.amounts.sums import AFTER_MONEY, SLANG_THOUSANDS, read_sum
from dialogs.russian.morphology import grammemes, is_known
from dialogs.russian.numerals.measures import (
    follows_name,
    follows_quantity,
    is_any_unit,
    is_name_label,
    is_part_of_code,
    is_unit,
    may_be_counted,
    skip_phone,
)
from dialogs.russian.numerals.number_words import (
    BILLION,
    CARDINALS,
    FRACTIONS,
    MILLION,
    ROUND_NOUNS,
    SCALES,
    THOUSAND,
)
from dialogs.russian.numerals.numbers import read_ordinal
from dialogs.russian.numerals.time_words import HEDGES, MONTHS, PARTS
from dialogs.russian.numerals.tokens import Tokens, is_figures
from dialogs.russian.numerals.word_tables import word_set

_OPENERS = frozenset(
    {"штука", "штуку", "кусок", *SLANG_THOUSANDS, *CARDINALS, *FRACTIONS, *ROUND_NOUNS, *SCALES}
)
_MONEY_WORDS = re.compile(
    "стоимост|стоит$|стоят$|стоил|сумм|цен[аыеу]$|ценой|ценност|ущерб|убыт[ок]|оцен|франшиз|"
    "лимит|преми[яюи]|взнос|выплат|заплат|оплат|уплат|платил|фрахт|итого|бюджет|штраф|возмест|"
    "возмещ|обош[ел]|потянет|инвойс|остатк"
)
_LINKS = HEDGES | word_set(
    ": - = в на за это была был будет составляет составил составила груза товара партии всего "
    "общая ровно размере не у нас него там"
)
_PER = word_set(
    "тонну тонна т тн кг килограмм кило штуку штука шт единицу ед куб кубометр м метр литр л км "
    "паллет паллету палет палету поддон коробку ящик мешок место упаковку рулон бочку голову "
    "каждый каждую каждое один одну"
)
_HEAVIEST_LOAD = 70  # tonnes, in a rail wagon
_TIMES = word_set("х x * ×")
_PAPERS = re.compile("накладной|счету|договору|ттн|тн$|упд|контракту|заявке")
_VAT = (("с", "ндс"), ("без", "ндс"), ("включая", "ндс"), ("плюс", "ндс"))
# Words that give a slang scale word its plain sense: lemons, yards and cartoons.
_PLAIN_SENSE = {
    "лимон": re.compile(
        "апельсин|мандарин|лайм|грейпфрут|яблок|груш[аие]?$|банан|фрукт|цитрус|"
        "(?:с|за|под)?гни[лв]|(?:за|по)плесне|съел|(?:раз|по)дав|помял"
    ),
    "ярд": re.compile("ткан|лент|нит[ок]|шелк|кабел|длин"),
    "мульт": re.compile("[а-я]*смотр|фильм|сери[йяи]"),
}
_ONE_UNIT = word_set("тонна кило килограмм литр куб метр")
_EACH = word_set("каждый каждая каждое каждую штука")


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
    if (phone := skip_phone(tokens, index)) and words[phone] not in CURRENCIES:
        return phone
    end = index + 1
    while words[end] == "-" and tokens.glued(end) and is_figures(words[end + 1]):
        end += 2
    padded = word[0] == "0" and word[1:2].isdigit() and word.strip("0") != ""
    if end > index + 3 or padded or is_part_of_code(tokens, index):
        return end
    day_after_month = words[index - 1] in MONTHS and re.fullmatch(r"20\d\d", word)
    return end if day_after_month else 0


def _judge(tokens: Tokens, found: Sum, expected: bool) -> Evidence | None:
    if found.currency:
        return Evidence.MONEY
    after = tokens.words[found.end]
    is_year = 2000 <= found.value < 2100 and any(
        word.startswith("год") for word in tokens.words[found.end : found.end + 3]
    )
    if is_year or follows_quantity(tokens, found.start):
        return None
    cue = _cue(tokens.words, found.start)
    if not cue and _has_plain_sense(tokens.words, found):
        return None
    if found.doubtful_word:
        return _judge_doubtful(tokens, found, cue, expected)
    if is_any_unit(after) and not (found.scale > 1 and _opens_phrase(after)):
        return None
    if found.scale == 1:
        return _judge_documented(tokens, found) or _judge_bare(tokens, found, cue)
    counted = grammemes(after) >= {"plur", "gent"} and after not in AFTER_MONEY
    if found.rivals == (Decimal(0),) and not (cue or expected):
        return None
    if counted and not cue:
        found.rivals = (found.value,)
        return Evidence.BARE if found.value >= 10 * THOUSAND else None
    return Evidence.MONEY


def _has_plain_sense(words: tuple[str, ...], found: Sum) -> bool:
    """«5 лимонов и 3 апельсина», «10 ярдов ткани»."""
    scale_word = words[found.end - 1]
    near = words[max(found.start - 4, 0) : found.end + 4]
    return any(
        scale_word.startswith(slang) and any(map(plain_sense.match, near))
        for slang, plain_sense in _PLAIN_SENSE.items()
    )


def _judge_documented(tokens: Tokens, found: Sum) -> Evidence | None:
    """«по накладной 918 400» is what the paper says, though «по накладной 4512» is its number."""
    words = tokens.words
    if found.value < 10 * THOUSAND:
        return None
    if words[found.end : found.end + 2] in _VAT:
        return Evidence.MONEY
    quoted = words[found.start - 2] == "по" and _PAPERS.match(words[found.start - 1])
    is_sum = found.grouped or found.value % THOUSAND == 0
    return Evidence.BARE if quoted and is_sum and not _is_tagged(tokens, found, True) else None


def _opens_phrase(word: str) -> bool:
    """In «на 2 млн коробки помяты» the noun is not what the millions count."""
    return len(word) > 4 and not grammemes(word) >= {"plur", "gent"} and is_known(word)


def _cue(words: tuple[str, ...], start: int) -> str:
    """The word before a sum that says it is money: a word of price, or else «на» or «за»."""
    weak = ""
    for at in range(start - 1, start - 6, -1):
        if _MONEY_WORDS.match(words[at]):
            # «фура стоит на 1250-м» stands; it does not cost.
            return "" if weak and words[at] in ("стоит", "стоят") else words[at]
        if words[at] not in _LINKS:
            break
        if words[at] in ("на", "за"):
            weak = "на"
    return weak


def _judge_doubtful(tokens: Tokens, found: Sum, cue: str, expected: bool) -> Evidence | None:
    """«штук», «кусков», «м» and «т» count money only after a word of price, or on their own."""
    words = tokens.words
    word, after = found.doubtful_word, words[found.end]
    if word.startswith("тонн") or (after not in AFTER_MONEY and may_be_counted(after)):
        return None
    if word in SCALES:
        return _judge_lone_scale(words, found, cue, expected)
    priced = cue not in ("", "на")
    alone = expected and found.start <= 1 and not after.isalnum() and found.end + 1 >= tokens.count
    if word == "m" or word.startswith("кус"):
        sure = bool(cue) or alone or word == "m"
    elif word == "м":
        sure = (alone or (priced and not cue.startswith("стои"))) and found.value < BILLION
    else:
        # «ущерб 200 штук» may count boxes; «ущерб на 200 штук» and «цена 200 штук» cannot.
        counts = cue.startswith(("остатк", "ущерб", "убыт")) and words[found.start - 1] != "на"
        sure = word.startswith("шту") and priced and not counts
    if sure:
        return Evidence.MONEY
    is_weight = word == "т" and found.value <= _HEAVIEST_LOAD * THOUSAND
    if word != "м" and (priced or (alone and not is_weight)):
        found.rivals = (found.value,)
        return Evidence.MONEY
    return None


def _judge_lone_scale(
    words: tuple[str, ...], found: Sum, cue: str, expected: bool
) -> Evidence | None:
    """«лимон» with no number before it is also a fruit."""
    before = words[found.start - 1]
    is_cargo = is_unit(before) or before.startswith(("вез", "груз", "страх", "застрах"))
    is_cargo = is_cargo or found.doubtful_word == "лимонов"
    continued = found.end > found.start + 1
    return Evidence.MONEY if cue or continued or (expected and not is_cargo) else None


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
    if found.value < THOUSAND and not cue and _is_incidental(words, found):
        return None
    if found.value % 1 and found.value < 100 and not found.rivals:
        found.rivals = (found.value * MILLION, found.value * THOUSAND)
    if not cue and _may_be_a_name(tokens, found):
        found.rivals = found.rivals or (found.value,)
    priced = cue not in ("", "на") or _MONEY_WORDS.match(after) is not None
    if priced and found.value >= THOUSAND:
        return Evidence.MONEY
    if cue and found.value >= THOUSAND and (found.value % 100 == 0 or found.value >= 10_000):
        return Evidence.MONEY
    if is_round and found.grouped and found.value >= 100 * THOUSAND:
        return Evidence.MONEY
    return Evidence.BARE


def _may_be_a_name(tokens: Tokens, found: Sum) -> bool:
    """«Код ТН ВЭД 8471300000», «госномер Е245КХ 750»: the label need not stand next to it."""
    words = tokens.words
    if not is_figures(words[found.start]) or found.grouped:
        return False
    lead = list(takewhile(_is_in_clause, reversed(words[max(found.start - 6, 0) : found.start])))
    if any(map(_MONEY_WORDS.match, lead)):
        return False
    is_odd = found.value % 100 != 0
    if 10 * THOUSAND <= found.value < BILLION:
        return is_odd and any(map(is_name_label, lead[:3]))
    if is_odd or found.value >= BILLION:
        return any(
            word not in _LINKS and grammemes(word) & {"NOUN", "ADJF"} for word in lead
        ) or any(map(is_figures, lead))
    return any(map(is_name_label, lead))


def _is_in_clause(word: str) -> bool:
    return word not in (",", ";", "\n")


def _is_incidental(words: tuple[str, ...], found: Sum) -> bool:
    """A small number in a phrase about something else: «вчера в 5», «500 к пятнице»."""
    before, after = words[found.start - 1], words[found.end]
    inverted_count = is_unit(before) and not is_figures(words[found.start - 2])
    return (
        inverted_count
        or before in ("в", "во", "к", "через", "из", "у", "после")
        or after in ("к", "из")
    )


def _is_tagged(tokens: Tokens, found: Sum, is_round: bool) -> bool:
    """Whether what follows a bare number makes it a count, a time or a part of a code."""
    words = tokens.words
    after = words[found.end]
    if after == "-" and tokens.glued(found.end) and tokens.glued(found.end + 1):
        return words[found.end + 1].isalpha() and words[found.end + 1] not in _OPENERS
    if not after.isalpha() or after in AFTER_MONEY or _MONEY_WORDS.match(after):
        return False
    if tokens.glued(found.end) or after in PARTS or not is_known(after):
        return not (is_round and found.value >= 100 * THOUSAND and len(after) > 4)
    if found.value >= 10 * THOUSAND:
        return grammemes(after) >= {"plur", "gent"}
    return may_be_counted(after) or (found.value < 100 and "NOUN" in grammemes(after))


def _is_unit_price(words: tuple[str, ...], found: Sum) -> bool:
    link, unit = words[found.end], words[found.end + 1]
    if unit == "1":
        unit = words[found.end + 2]
    if (
        link in _EACH
        or (link in _ONE_UNIT and not unit.isalnum() and found.currency is not None)
        or (link in ("за", "/") and unit in _PER)
        or (link == "на" and unit in _EACH and words[found.end + 2] != "случай")
    ):
        return True
    if (link in _TIMES and is_figures(unit)) or (
        words[found.start - 1] in _TIMES and found.start > 1
    ):
        return True
    before = found.start - 1 - (words[found.start - 1] in HEDGES | {"цене", "-", ":"})
    before -= words[before] in ("стоит", "стоимостью", "ценой")
    is_weight = is_figures(words[before - 1]) and words[before - 1] != "1"
    is_one = words[before - 1] in ("один", "одна", "одно") and is_unit(words[before])
    if is_one or words[before - 1] in _EACH or (words[before] in _ONE_UNIT and not is_weight):
        return True
    return (
        words[before] == "по"
        or words[before] in _EACH
        or (words[before - 1] == "за" and words[before] in _PER)
    )
