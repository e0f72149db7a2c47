"""Attaches the currency and the kopecks that stand next to a sum."""

from decimal import Decimal

from dialogs.russian.amounts.currencies import SIGNS, read_currency
from dialogs.russian.amounts.model import Sum
from dialogs.russian.numerals.measures import is_unit
from dialogs.russian.numerals.number_words import (
    SCALES,
    THOUSAND,
)
from dialogs.russian.numerals.numbers import read_number, read_whole
from dialogs.russian.numerals.tokens import Tokens, is_figures
from dialogs.russian.numerals.word_tables import word_set

KOPECKS = word_set("коп копеек копейки копейка копейку к центов цента цент")


def add_currency(tokens: Tokens, found: Sum) -> None:
    words = tokens.words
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


def is_currency_in_doubt(words: tuple[str, ...], found: Sum) -> bool:
    """«в валюте», «долларов или евро», or the code of a currency that we do not know."""
    after = words[found.end]
    if found.currency:
        return after == "или" and read_currency(words, found.end + 1) is not None
    is_code = len(after) == 3 and after.isascii() and after.isalpha() and found.value >= THOUSAND
    return is_code or words[found.end + (after == "в")].startswith("валют")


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
    if kopecks and kopecks[0] < 100 and words[kopecks[1]] in KOPECKS:
        found.value += Decimal(kopecks[0]) / 100
        found.end = kopecks[1] + 1


def add_dashed_kopecks(tokens: Tokens, found: Sum) -> None:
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
