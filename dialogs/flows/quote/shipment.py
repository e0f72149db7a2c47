"""The four questions behind a first price: what, how much, how and where."""

import re
from collections.abc import Sequence
from decimal import Decimal

from core.terms import Mode, Record
from dialogs.flow import Slot, Unclear
from dialogs.russian.places import Place
from dialogs.russian.reading import Reading
from dialogs.slots.choice import OneOf
from dialogs.slots.money import Roubles
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

_LONGEST_NAME = 80
# The word, then what follows it up to a comma or a word that brings in another sum.
_FRANCHISE_SIZE = re.compile(
    r"(?<!без )\bфраншиз\w*(?:(?!,\s|;|\b(?:груз|стоим|стоит|сумм|цен)|\sна\s).){0,60}",
    re.IGNORECASE,
)
_OTHER_SUM = (
    r"бюджет|конкурент|у других|в другой|дешевле|скидк|фрахт|(доставка|перевозка) стоит|убыт|ущерб"
    r"|выплат|заплат|преми|за (страховку|полис|доставку|перевозку|рейс)|в месяц|оборот"
)
_NOT_THIS_BUT_THAT = re.compile(
    r"\bне (\d{1,3}(?:[.,]\d{1,2})?),? а (\d{1,3}(?:[.,]\d{1,2})?)[.!]?$"
)
_THOUSAND = 1000
# «А за 20 тысяч можно?» offers a price when it is this many times less than the cargo's value.
_HAGGLED_BELOW = 5
_OWN_VALUE = r"стоимость(?! (достав|перевоз|страх))|(груз|товар) (стоит|на)\b"
INSURED_FOR = r"страхов\w+ сумм|лимит|только на\b"
_HOME_TOWN = r"(водител\w*|перевозчик|фирма|компания|я|мы|он) (сам\w? |родом )?(из|с) "
_CARRIER = r"деловы\w+ лини|транспортн\w+ компани|почтой"
_COMMON_KINDS = ("general", "food", "equipment", "building_other", "timber", "ferrous_metal")
_SPECIAL_KINDS = ("cash", "art")


class Load(Record):
    name: str
    kinds: tuple[str, ...]


class Cargo(Slot[Load]):
    name = "cargo"
    holds = Load
    expects = "cargo"
    overhears = "always"

    def choices(self, turn: Turn, draft: Draft) -> Sequence[Load]:
        kinds = turn.library.vocabulary.cargo
        return [Load(name=kinds[k].title, kinds=(k,)) for k in _COMMON_KINDS + _SPECIAL_KINDS]

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Load | None:
        found = said.cargo
        if turn.library.vocabulary.kinds(found.cargo):
            if self.name in draft.answers and not asked and said.mentions(_CARRIER):
                return None
            name = (found.name or said.text)[:_LONGEST_NAME]
            return Load(name=name, kinds=tuple(sorted(found.cargo)))
        if asked and said.has_words and not self._holds_other_answers(said):
            load = Load(name=said.text[:_LONGEST_NAME], kinds=tuple(sorted(found.cargo)))
            raise Unclear(say("slot.cargo.unknown", name=load.name), [load])
        return None

    @staticmethod
    def _holds_other_answers(said: Reading) -> bool:
        route = said.route(expected=False)
        return bool(said.mode or route.origin or route.destination or said.amount(False).amount)

    def show(self, turn: Turn, draft: Draft, value: Load) -> str:
        return value.name


class Value(Roubles):
    name = "value"
    overhears = "always"

    def choices(self, turn: Turn, draft: Draft) -> Sequence[Decimal]:
        return [Decimal(each) for each in (300_000, 1_000_000, 3_000_000, 10_000_000)]

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Decimal | None:
        if not asked and (draft.asking or "").startswith("franchise"):
            return None
        known = self.of(draft)
        if known and (corrected := _in_the_same_scale(said, known)):
            return corrected
        if known and not asked and said.mentions(_OTHER_SUM) and not said.mentions(_OWN_VALUE):
            return None
        value = super().read(turn, draft, split_off_franchise(said)[0], asked)
        if value and value < _THOUSAND and not said.mentions(r"руб|р\b|\W*₽"):
            raise Unclear(say("amount.ambiguous"), [value * _THOUSAND, value])
        if value is None or asked or known is None:
            return value
        is_haggling = said.mentions(r"за \d|за \w+ т[ыи]") and value * _HAGGLED_BELOW < known
        is_another_sum = is_haggling and not said.mentions(_OWN_VALUE)
        return None if is_another_sum or (value < known and said.mentions(INSURED_FOR)) else value


def _in_the_same_scale(said: Reading, known: Decimal) -> Decimal | None:
    """After 900 thousand, «не 900, а 950» is 950 thousand."""
    if not (found := _NOT_THIS_BUT_THAT.search(said.folded)):
        return None
    old, new = (Decimal(each.replace(",", ".")) for each in found.groups())
    return next((new * each for each in (_THOUSAND, _THOUSAND**2) if old * each == known), None)


def split_off_franchise(said: Reading) -> tuple[Reading, Reading | None]:
    """The text without a franchise's size, and that size: it is not the value of the cargo."""
    found = _FRANCHISE_SIZE.search(said.text)
    if found is None:
        return said, None
    rest = f"{said.text[: found.start()]}, {said.text[found.end() :]}"
    return Reading(rest, said.sent_at), Reading(found.group(), said.sent_at)


class Transport(OneOf[Mode]):
    name = "mode"
    holds = Mode
    words = "mode"
    overhears = "always"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Mode | None:
        return said.mode


class Way(Record):
    origin: Place | None = None
    destination: Place | None = None
    via: tuple[Place, ...] = ()

    @property
    def countries(self) -> tuple[str, ...]:
        places = (self.origin, *self.via, self.destination)
        return tuple(dict.fromkeys(each.country for each in places if each and each.country))


class Route(Slot[Way]):
    name = "route"
    holds = Way
    expects = "route"
    skippable = True
    overhears = "always"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Way | None:
        found, known = said.route(expected=asked), self.of(draft) or Way()
        origin, destination = found.origin, found.destination
        if origin is None and destination is None:
            return None
        if known.origin and not asked and destination is None and said.mentions(_HOME_TOWN):
            return None
        if asked and known.origin and not known.destination and not said.mentions(r"(из|от|с)\b"):
            # We have just asked for the other end, so a lone name is that end.
            origin, destination = (origin, destination) if destination else (None, origin)
        return Way(
            origin=origin or known.origin,
            destination=destination or known.destination,
            via=found.via,
        )

    def taken(self, turn: Turn, draft: Draft, value: Way) -> None:
        if value.origin is None or value.destination is None:
            draft.wanted = self.name

    def prompt(self, turn: Turn, draft: Draft) -> str:
        known = self.of(draft)
        if known and not (known.origin and known.destination):
            return say("slot.route.ask_to" if known.origin else "slot.route.ask_from")
        return super().prompt(turn, draft)

    def show(self, turn: Turn, draft: Draft, value: Way) -> str:
        places = (value.origin, *value.via, value.destination)
        return say("route.arrow").join(each.name if each else "?" for each in places)


CARGO, VALUE, MODE, ROUTE = Cargo(), Value(), Transport(), Route()
