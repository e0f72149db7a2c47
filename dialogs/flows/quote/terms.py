"""The terms of a quote. Each has a default that is shown, and a button that changes it."""

import re
from collections.abc import Sequence
from datetime import date, timedelta
from decimal import Decimal
from typing import Literal

from core.money import Franchise
from core.schema.rulebook import Rulebook
from core.terms import Cover
from dialogs.citing import cite_entry
from dialogs.flow import Slot, Unclear
from dialogs.flows.quote.shipment import INSURED_FOR, VALUE, split_off_franchise
from dialogs.replies import bullets
from dialogs.russian.reading import Reading
from dialogs.slots.choice import Holder, OneOf, YesNo
from dialogs.slots.money import Roubles, roubles
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say
from locales.formats import day, number

FranchiseChoice = Literal["none", "unconditional", "conditional"]

_COMMON_FRANCHISES = tuple(map(Decimal, ("1", "2", "5", "10")))
_FURTHEST_DEPARTURE = timedelta(days=366)


def main_book(turn: Turn, draft: Draft) -> Rulebook:
    """The rulebook of the offer on show."""
    return turn.library.rulebooks.get(draft.saved.get("rulebook", "")) or turn.library.on_offer[0]


class CoverChoice(OneOf[Cover]):
    name = "cover"
    holds = Cover
    words = "cover"
    optional = True
    overhears = "always"

    def choices(self, turn: Turn, draft: Draft) -> Sequence[Cover]:
        return list(main_book(turn, draft).cover.covers)

    def prompt(self, turn: Turn, draft: Draft) -> str:
        covers = main_book(turn, draft).cover.covers.values()
        lines = [say("list.titled", title=each.title, text=cite_entry(each)) for each in covers]
        return say("slot.cover.ask", covers=bullets(lines))

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Cover | None:
        return said.terms.cover


class FranchiseKindChoice(OneOf[FranchiseChoice]):
    name = "franchise_kind"
    holds = FranchiseChoice
    words = "franchise"
    optional = True
    overhears = "always"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> FranchiseChoice | None:
        if said.terms.no_franchise or (asked and said.intent == "no"):
            return "none"
        if said.terms.franchise_kind:
            return said.terms.franchise_kind
        percent = said.percent(expected=asked) if asked or said.mentions("франшиз") else None
        if percent == 0:
            return "none"
        if (percent or said.mentions("франшиз")) and self.of(draft) in (None, "none"):
            return "unconditional"
        return None

    def taken(self, turn: Turn, draft: Draft, value: FranchiseChoice) -> None:
        draft.answers.pop(FRANCHISE_SIZE.name, None)


class FranchiseSize(Slot[Decimal]):
    name = "franchise_size"
    holds = Decimal
    overhears = "always"

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return FRANCHISE_KIND.of(draft) not in (None, "none")

    def choices(self, turn: Turn, draft: Draft) -> Sequence[Decimal]:
        return self._grid(turn, draft) or _COMMON_FRANCHISES

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Decimal | None:
        is_topic = asked or draft.asking == FRANCHISE_KIND.name or said.mentions("франшиз")
        if not is_topic or not self.needed(turn, draft):
            return None
        percent = said.percent(expected=False)
        size = split_off_franchise(said)[1] or (None if VALUE.name in turn.echoes else said)
        if percent is None and size and (value := VALUE.of(draft)):
            amount = roubles(size.amount(expected=False))
            percent = round(amount * 100 / value, 6) if amount else said.percent(expected=asked)
        if percent is None:
            return None
        if not 0 < percent < 100:
            raise Unclear(say("slot.franchise_size.miss"))
        if (grid := self._grid(turn, draft)) and percent not in grid:
            below = [each for each in grid if each < percent][-1:]
            above = [each for each in grid if each > percent][:1]
            raise Unclear(say("slot.franchise_size.off_grid", percent=percent), below + above)
        return round(percent, 6)

    def show(self, turn: Turn, draft: Draft, value: Decimal) -> str:
        return f"{number(value)}%"

    @staticmethod
    def _grid(turn: Turn, draft: Draft) -> list[Decimal]:
        grid, kind = main_book(turn, draft).tariff.franchise, FRANCHISE_KIND.of(draft)
        if grid is None or kind is None or kind == "none":
            return []
        return sorted(size for size in grid.coefficients.get(kind, {}) if size)


def franchise_of(draft: Draft) -> Franchise | None:
    kind, percent = FRANCHISE_KIND.of(draft), FRANCHISE_SIZE.of(draft)
    if kind is None or kind == "none" or percent is None:
        return None
    return Franchise(kind=kind, percent=percent)


class Guard(YesNo):
    name = "guard"
    optional = True
    overhears = "always"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> bool | None:
        guarded = said.terms.guarded
        return super().read(turn, draft, said, asked) if guarded is None else guarded


class Conditions(YesNo):
    name = "conditions"
    optional = True
    first = False


class Proof(YesNo):
    name = "proof"
    optional = True
    depends_on = ("cargo",)


class QuoteHolder(Holder):
    optional = True


class Departure(Slot[date]):
    name = "departure"
    holds = date
    expects = "moment"
    optional = True
    overhears = "always"

    def choices(self, turn: Turn, draft: Draft) -> Sequence[date]:
        return [turn.today + timedelta(days=each) for each in (0, 1, 7, 30)]

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> date | None:
        found = said.departure(turn.today, expected=asked)
        if found.problem:
            raise Unclear(say(f"departure.{found.problem}"), found.options)
        if found.date and found.date - turn.today > _FURTHEST_DEPARTURE:
            raise Unclear(say("departure.too_far"))
        return found.date

    def show(self, turn: Turn, draft: Draft, value: date) -> str:
        return day(value)


class Term(Slot[int]):
    name = "term"
    holds = int
    optional = True

    def choices(self, turn: Turn, draft: Draft) -> Sequence[int]:
        return (1, 2, 3, 6, 12)

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> int | None:
        found = re.fullmatch(r"(?:на )?([1-9][0-9]?) ?(?:мес\w*\.?)?", said.folded)
        return int(found.group(1)) if found else None

    def show(self, turn: Turn, draft: Draft, value: int) -> str:
        return say("unit.months", n=value)


class SumInsured(Roubles):
    name = "sum"
    optional = True
    overhears = "always"
    depends_on = ("value",)

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Decimal | None:
        if asked:
            return super().read(turn, draft, said, asked)
        if draft.case is None or VALUE.name in turn.echoes or not said.mentions(INSURED_FOR):
            return None
        return super().read(turn, draft, split_off_franchise(said)[0], asked)

    def choices(self, turn: Turn, draft: Draft) -> Sequence[Decimal]:
        value = VALUE.of(draft) or Decimal(0)
        return [each for each in (value, value // 2) if each]


class Extras(Slot[tuple[str, ...]]):
    """Each button adds or removes one extra of the rulebook on show."""

    name = "extras"
    holds = tuple[str, ...]
    optional = True
    depends_on = ("cover", "rulebook")

    def _on_offer(self, turn: Turn, draft: Draft) -> dict[str, str]:
        cover = COVER.of(draft) or "all_risks"
        extras = main_book(turn, draft).cover.extras
        return {k: v.title for k, v in extras.items() if not v.covers or cover in v.covers}

    def choices(self, turn: Turn, draft: Draft) -> Sequence[tuple[str, ...]]:
        chosen = set(self.of(draft) or ())
        return [tuple(sorted(chosen ^ {each})) for each in self._on_offer(turn, draft)]

    def label(self, turn: Turn, draft: Draft, value: tuple[str, ...]) -> str:
        (changed,) = set(value) ^ set(self.of(draft) or ())
        key = "slot.extras.add" if changed in value else "slot.extras.remove"
        return say(key, title=self._on_offer(turn, draft)[changed])

    def show(self, turn: Turn, draft: Draft, value: tuple[str, ...]) -> str:
        titles = self._on_offer(turn, draft)
        return ", ".join(titles[each] for each in value if each in titles) or say(
            "slot.extras.none"
        )


COVER, FRANCHISE_KIND, FRANCHISE_SIZE = CoverChoice(), FranchiseKindChoice(), FranchiseSize()
GUARD, CONDITIONS, PROOF, HOLDER = Guard(), Conditions(), Proof(), QuoteHolder()
DEPARTURE, TERM, SUM, EXTRAS = Departure(), Term(), SumInsured(), Extras()
