"""A sum in roubles. Anything else that looks like one is asked again."""

from decimal import Decimal

from core.money import MAX_SUM, to_kopecks
from dialogs.flow import Slot, Unclear
from dialogs.russian.amounts import AmountReading
from dialogs.russian.reading import Reading
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say
from locales.formats import money


class Roubles(Slot[Decimal]):
    holds = Decimal
    expects = "amount"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Decimal | None:
        return roubles(said.amount(expected=asked))

    def show(self, turn: Turn, draft: Draft, value: Decimal) -> str:
        return money(value)


def roubles(found: AmountReading) -> Decimal | None:
    if found.problem:
        options = [to_kopecks(each.value) for each in found.options if each.currency == "RUB"]
        raise Unclear(say(f"amount.{found.problem}"), [o for o in options if _is_a_sum(o)])
    if found.amount is None:
        return None
    if found.amount.currency != "RUB":
        raise Unclear(say("amount.foreign"))
    value = to_kopecks(found.amount.value)
    if not _is_a_sum(value):
        raise Unclear(say("amount.too_large" if value else "amount.not_positive"))
    return value


def _is_a_sum(value: Decimal) -> bool:
    return 0 < value <= MAX_SUM
