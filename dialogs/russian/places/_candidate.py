"""A name found in a message, with its role and how sure we are that it is a place."""

from dataclasses import dataclass
from enum import Enum, auto

from dialogs.russian.places._context import Role
from dialogs.russian.places._gazetteer import CITY, Entry, common_zone, rivals
from dialogs.russian.places._values import Place


class Evidence(Enum):
    SURE = auto()
    NEEDS_PARTNER = auto()  # counts if the other end of a route is beside it
    NEEDS_QUESTION = auto()  # counts only in the answer to a question about places


@dataclass
class Mention:
    start: int  # with the words that introduce it
    name: int
    end: int
    role: Role
    cases: int
    evidence: Evidence
    entries: list[Entry]  # namesakes; none for an unknown place
    place: Place
    on_road: bool = False
    address: bool = False  # written with its region

    @property
    def sure(self) -> bool:
        return self.evidence is Evidence.SURE

    @property
    def is_city(self) -> bool:
        return any(entry.population >= CITY for entry in self.entries)

    @property
    def kind(self) -> str:
        return rivals(self.entries)[0].kind if self.entries else "town"


def place_of(entries: list[Entry]) -> Place:
    meant = rivals(entries)
    country = meant[0].country if len({entry.country for entry in meant}) == 1 else None
    zone = common_zone([entry.zone for entry in meant])
    # In doubt between «Петропавловск» and «Петропавловск-Камчатский», echo no more than was said.
    name = meant[0].name if zone else min((entry.name for entry in meant), key=len)
    return Place(name, country, zone)
