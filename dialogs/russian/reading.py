"""One message, with everything that can be read from it. Each part is worked out on first use."""

import re
from datetime import date, datetime, tzinfo
from decimal import Decimal
from functools import cached_property

from core.terms import Mode
from dialogs.russian import amounts, identifiers, moments, places
from dialogs.russian.cargo import CargoReading, read_cargo
from dialogs.russian.intent_rules import Intent, IntentReading
from dialogs.russian.intents import Stage, read_intent
from dialogs.russian.perils import EventReading, read_event
from dialogs.russian.spelling import repair
from dialogs.russian.terms import Terms, read_terms
from dialogs.russian.transport import read_transport
from dialogs.russian.words import Words, analyse

_CORRECTION = re.compile(
    r"^(?:нет|ой|стоп)\b|^не .{1,40}\bа "
    r"|\b(?:точнее|вернее|ошиб(?:ся|лась|лись)|перепутал[аи]?|исправь(?:те)?|на самом деле)\b"
)


class Reading:
    def __init__(self, text: str, sent_at: datetime, stage: Stage = "dialogue") -> None:
        self._stage = stage
        self.original = text.strip()
        self.sent_at = sent_at

    @cached_property
    def text(self) -> str:
        return repair(self.original)

    @cached_property
    def folded(self) -> str:
        return fold(self.text)

    @cached_property
    def words(self) -> Words:
        return analyse(self.text)

    @cached_property
    def intents(self) -> IntentReading:
        return read_intent(self.words, self._stage)

    @property
    def intent(self) -> Intent:
        return self.intents.intent

    @property
    def may_be_loss(self) -> bool:
        return "loss" in (self.intents.intent, self.intents.rival)

    @property
    def is_correction(self) -> bool:
        return _CORRECTION.search(self.folded) is not None

    @property
    def has_words(self) -> bool:
        return re.search(r"[а-я]{3}", self.folded) is not None

    @cached_property
    def event(self) -> EventReading:
        return read_event(self.words, is_loss=self.intent == "loss")

    @cached_property
    def account(self) -> EventReading:
        """The event, where the words were asked for as the account of a loss."""
        return self.event if self.intent == "loss" else read_event(self.words, is_loss=True)

    @cached_property
    def cargo(self) -> CargoReading:
        return read_cargo(self.words)

    @cached_property
    def mode(self) -> Mode | None:
        """Water with no more said is the hold, which the echo tells the client."""
        transport = read_transport(self.words)
        return "water_hold" if transport == "water" else transport

    @cached_property
    def countries(self) -> frozenset[str]:
        """Of the scene and the route, where the message plainly names them."""
        route = self.route(expected=False)
        named = (self.place(expected=False), route.origin, route.destination, *route.via)
        return frozenset(each.country for each in named if each and each.country)

    @cached_property
    def terms(self) -> Terms:
        return read_terms(self.words)

    @cached_property
    def identifiers(self) -> identifiers.Identifiers:
        return identifiers.read_identifiers(self.text)

    def mentions(self, stem: str) -> bool:
        return re.search(rf"\b(?:{stem})", self.folded) is not None

    def amount(self, expected: bool) -> amounts.AmountReading:
        return amounts.read_amount(self.text, expected=expected)

    def percent(self, expected: bool) -> Decimal | None:
        return amounts.read_percent(self.text, expected=expected)

    def moment(self, zone: tzinfo, expected: bool) -> moments.MomentReading:
        return moments.read_moment(self.text, self.sent_at.astimezone(zone), expected=expected)

    def departure(self, today: date, expected: bool) -> moments.DateReading:
        return moments.read_departure(self.text, today, expected=expected)

    def route(self, expected: bool) -> places.Route:
        return places.read_route(self.text, expected=expected)

    def place(self, expected: bool) -> places.Place | None:
        return places.read_place(self.text, expected=expected)

    def phone(self, expected: bool) -> str | None:
        return identifiers.read_phone(self.text, expected=expected)

    def policy(self, expected: bool) -> str | None:
        # Spelling repair could take a Latin series for the wrong layout.
        return identifiers.read_policy(self.original if expected else self.text, expected=expected)


def fold(text: str) -> str:
    """For comparing texts whatever their case, ё and spacing."""
    return " ".join(text.lower().replace("ё", "е").split())
