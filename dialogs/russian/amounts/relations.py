"""How neighbouring sums relate: a range, a correction, or separate sums."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from dialogs.russian.amounts.currencies import CURRENCIES, read_currency
from dialogs.russian.amounts.mentions import Evidence, Mention
from dialogs.russian.amounts.model import Sum
from dialogs.russian.misgivings import is_disowned
from dialogs.russian.numerals.number_words import BILLION, MILLION, THOUSAND
from dialogs.russian.numerals.time_words import HEDGES
from dialogs.russian.numerals.tokens import Tokens, is_figures
from dialogs.russian.numerals.word_tables import word_set

_RANGE_LINKS = frozenset({"-", "до", "или", "либо", "/", "…", "может", "ли", "максимум", "~"})
_CORRECTIONS = word_set(
    "нет ой точнее вернее тоесть ошибся ошиблась ошибка опечатка стоп стало теперь исправьте "
    "поправка извините простите пардон верней точней неверно неправильно деле вру соврал тьфу "
    "правильно неправда"
)
# «Сначала думали 400, а пересчитали — 465»
_FIRST_GUESSES = word_set(
    "сначала сперва поначалу думали думал думала казалось прикинули прикидывали"
)
_FINDINGS = word_set(
    "пересчитали пересчитал уточнили оказалось выяснилось вышло получилось итоге факту "
    "документам накладной счету"
)
_PADDING = HEDGES | word_set(", . ! \n на а то и не быть лучше даже все таки")
_AFTERTHOUGHTS = word_set(
    "- хотя подождите погодите давайте давай пусть будет надо я там всего это самом пишите пиши "
    "запишите догрузили"
)
_BOUNDS = word_set("от до минимум больше более меньше менее свыше выше ниже дороже дешевле > <")
# «На 100 тысяч больше» is a difference, not the sum.
_COMPARATIVES = word_set("больше меньше дороже дешевле выше ниже")
# No question of ours asks for these.
_ANOTHER_SUM = re.compile(
    r"(?:^| )(?:фрахт|за (?:перевозку|доставку|рейс)|штраф|эвакуатор|зарплата|курс"
    r"|предоплат[ау]|аванс|числе ндс|(?:тягач|фура) стоит)"
    r"(?: (?!а |и |груз|товар|ущерб)[а-я]+){0,2}$"
    r"|(?:^| )(?:доставка(?: стоит)?|в (?:месяц|год)(?: возим)?(?: на)?|оборот)$"
)
_SECOND_THOUGHTS = _CORRECTIONS | {"или", "ли"}
_CHANGES = re.compile("увелич|уменьш|подн[яи]|повыс|сниз|измен|помен|исправ|замен|округл")


@dataclass(frozen=True, slots=True)
class Claim:
    """A sum of money that the message puts forward."""

    values: tuple[Decimal, ...]
    currency: str
    problem: Literal["range", "ambiguous"] | None = None
    per_unit: bool = False


def settle(tokens: Tokens, mentions: list[Mention], *, expected: bool) -> list[Claim]:
    """The claims left once corrections are applied and ranges are joined."""
    words = tokens.words
    changing = bool(mentions) and any(map(_CHANGES.match, words))
    kept: list[Mention] = []
    ranges: dict[int, Sum] = {}
    previous = None
    for mention in mentions:
        link = previous and _link(tokens, previous, mention, changing)
        if previous and link:
            _share_units(previous, mention, link)
            if kept and kept[-1] is previous and not _is_denied(words, mention.sum):
                kept.pop()
                if link != "correction":
                    ranges[mention.sum.start] = previous.sum
        if not _is_denied(words, mention.sum):
            kept.append(mention)
        previous = mention
    kept = [each for each in kept if not _is_another_sum(words, each.sum)] or kept
    sure = any(mention.evidence is Evidence.MONEY for mention in kept)
    large = sure or any(mention.sum.value >= 10 * THOUSAND for mention in kept)
    currency = _message_currency(words, mentions)
    claims = [
        (mention, _claim(tokens, mention, ranges.get(mention.sum.start), currency, changing))
        for mention in kept
        if mention.evidence is Evidence.MONEY
        or (expected and (mention.sum.value >= 10 * THOUSAND or not large))
    ]
    return [
        replace(claim, problem="ambiguous")
        if not claim.problem and _is_in_doubt(words, mention.sum, claim.currency, expected)
        else claim
        for mention, claim in claims
    ]


def _link(tokens: Tokens, first: Mention, second: Mention, changing: bool) -> str:
    words = tokens.words
    if second.sum.start - first.sum.end > 8:
        return ""
    between = words[first.sum.end : second.sum.start]
    gap = set(between) - _PADDING
    if _is_denied(words, first.sum) and len(gap) <= 1:
        return "correction"
    if gap & _CORRECTIONS and gap <= _CORRECTIONS | _AFTERTHOUGHTS:
        return "correction"
    lead = words[max(first.sum.start - 4, 0) : first.sum.start]
    if gap & _FINDINGS and not _FIRST_GUESSES.isdisjoint(lead):
        return "correction"
    if between in (("не",), (",", "не", ","), (",", "а", "не"), ("а", "не"), ("вместо",)):
        return "correction"
    if changing and between in (("до",), ("на",)):
        return "correction"
    if (gap and gap <= _RANGE_LINKS) or between[:2] == (".", "."):
        return "range" if _are_comparable(first, second) else ""
    if between == ("и",) and words[first.sum.start - 1] == "между":
        return "range"
    unscaled = first.evidence is Evidence.BARE or (first.sum.scale == 1 and not first.sum.currency)
    if between == () and unscaled and _may_be_one_number(tokens, first.sum, second.sum):
        return "run-on"
    if between in ((",",), (".",)) and first.evidence is Evidence.BARE:
        # «1, 5 млн» and «200, 300 тысяч»
        return "run-on" if first.sum.value < THOUSAND and _has_small_count(second.sum) else ""
    return ""


def _has_small_count(found: Sum) -> bool:
    return found.value / found.scale < THOUSAND or found.grouped


def _may_be_one_number(tokens: Tokens, first: Sum, second: Sum) -> bool:
    return (
        first.value < THOUSAND
        or (second.value < THOUSAND and second.scale == 1)
        or (first.grouped and not is_figures(tokens.words[second.start]))
    )


def _are_comparable(first: Mention, second: Mention) -> bool:
    """In «500 тысяч до 15» the second number is no end of a range."""
    if second.evidence is Evidence.MONEY or first.evidence is Evidence.BARE:
        return True
    return second.sum.value * first.sum.scale * 2 > first.sum.value


def _share_units(first: Mention, second: Mention, link: str) -> None:
    """«от 100 до 200 тысяч», «не 300 тысяч, а 350»: one side lends its scale to the other."""
    for lender, borrower in ((first.sum, second.sum), (second.sum, first.sum)):
        lends = borrower.scale == 1 and borrower.value < THOUSAND and lender.scale > 1
        if lends and link != "run-on" and not borrower.currency:
            scale = lender.scale
            if scale >= MILLION and borrower.value * scale > lender.value * 20:
                scale //= THOUSAND
            elif borrower.value * scale * 20 < lender.value:
                scale *= THOUSAND
            borrower.value *= scale
            borrower.rivals = () if scale == lender.scale else (borrower.value,)
            borrower.scale = scale
        borrower.currency = borrower.currency or lender.currency
    if link == "run-on":
        second.sum.rivals = second.sum.rivals or (second.sum.value,)
    if Evidence.MONEY in (first.evidence, second.evidence):
        first.evidence = second.evidence = Evidence.MONEY


def _is_another_sum(words: tuple[str, ...], found: Sum) -> bool:
    """The freight, a fine, a deposit."""
    return _ANOTHER_SUM.search(" ".join(words[max(found.start - 4, 0) : found.start])) is not None


def _is_in_doubt(words: tuple[str, ...], found: Sum, currency: str, expected: bool) -> bool:
    """It is taken back, is of something else, or one more currency is named beside its own."""
    later = words[found.end : found.end + 7]
    has_rival = not _SECOND_THOUGHTS.isdisjoint(later) and any(
        CURRENCIES.get(word, currency) != currency for word in later
    )
    return (
        has_rival or _is_another_sum(words, found) or (expected and is_disowned(words, found.end))
    )


def _is_denied(words: tuple[str, ...], found: Sum) -> bool:
    at = found.start - 1 - (words[found.start - 1] in ("на", "за", "в"))
    if words[at] == "не":
        # «300, не, 350» has a comma, and «чуть ли не миллион» affirms.
        return words[at - 1] != "ли"
    return words[at] == "вместо"


def _message_currency(words: tuple[str, ...], mentions: list[Mention]) -> str:
    """A currency named apart from any sum: «50 тысяч, но это в евро»."""
    if not mentions or CURRENCIES.keys().isdisjoint(words):
        return "RUB"
    if any(words[max(each.sum.start - 4, 0) : each.sum.start].count("рублях") for each in mentions):
        return "RUB"
    inside = {at for mention in mentions for at in range(mention.sum.start, mention.sum.end)}
    for at, word in enumerate(words):
        if not word or at in inside or words[at - 1] == "не" or words[at - 2 : at] == ("не", "в"):
            continue
        currency = read_currency(words, at)
        if currency and word in CURRENCIES and currency[0] != "RUB":
            common = currency[0] in ("USD", "EUR", "CNY", "KZT", "BYN")
            # «евро» also names a pallet and a trailer, and «зелени» a cargo.
            homonym = word in ("евро", "зелени", "зеленых", "дол") and (
                words[at + 1].isalpha() or words[at + 1] == "-"
            )
            if (words[at - 1] in ("в", "валюта") and not homonym) or (
                common and not homonym and word != "зелени"
            ):
                return currency[0]
    return "RUB"


def _claim(
    tokens: Tokens, mention: Mention, lower: Sum | None, currency: str, changing: bool
) -> Claim:
    found, words = mention.sum, tokens.words
    claim = Claim((found.value,), found.currency or currency)
    if lower is not None and not found.rivals:
        return replace(claim, values=(lower.value, found.value), problem="range")
    if found.grouped and found.scale == 1 and found.value >= 100 * BILLION and not found.currency:
        # «250 000 300 000» is two sums.
        return replace(claim, values=(), problem="ambiguous")
    if found.rivals:
        return replace(claim, values=found.rivals, problem="ambiguous")
    if mention.per_unit:
        totals = (found.value * mention.count,) if mention.count else ()
        return replace(claim, values=(*totals, found.value), problem="ambiguous", per_unit=True)
    before = words[found.start - 1 - (words[found.start - 1] in ("чем", "на"))]
    open_ended = words[found.end] == "+" or words[found.end + 1] in ("больше", "выше", "более")
    if (
        (before in _BOUNDS and not changing)
        or words[found.end].startswith("перевал")
        or (open_ended and words[found.end] in ("+", "и", "или"))
    ):
        return replace(claim, problem="range")
    if words[found.start - 1] == "на" and words[found.end] in _COMPARATIVES:
        return replace(claim, values=(), problem="ambiguous")
    minus = words[found.start - 1] == "-" and tokens.glued(found.start)
    if (minus and not tokens.glued(found.start - 1)) or (
        before == "минус" and "плюс" not in words[max(found.start - 3, 0) : found.start]
    ):
        return replace(claim, values=(-found.value,))
    return claim
