"""Deciding which names in a message are meant as places, and in what role."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from itertools import pairwise

from dialogs.russian.places import _context as context
from dialogs.russian.places._context import Lead, Role, Sense
from dialogs.russian.places._declension import ACC, GEN, LOC, NOM
from dialogs.russian.places._gazetteer import Entry, common_zone, gazetteer, rivals
from dialogs.russian.places._names import Name, find_names
from dialogs.russian.places._values import Place
from dialogs.russian.places._words import Word

_ADJECTIVE = re.compile(r"(ый|ий|ой|ая|ое|ее|ые|ого|его|ому|ему|ом|ем|ым|им|ую|ых)$")
_PATRONYMIC = re.compile(r"\w+(вич|вн)(|а|у|е|ы|ем|ой)")
# Towns named for what a cargo may be made of: «трубы из асбеста в Москву».
_MATERIALS = {"Асбест", "Апатиты", "Сланцы", "Никель", "Белая Глина", "Бор", "Берёза", "Липки"}
_WELL_KNOWN = 30_000
_LARGEST_VILLAGE = 50_000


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
    def kind(self) -> str:
        return rivals(self.entries)[0].kind if self.entries else "town"


def _place(entries: list[Entry]) -> Place:
    meant = rivals(entries)
    country = meant[0].country if len({entry.country for entry in meant}) == 1 else None
    return Place(meant[0].name, country, common_zone([entry.zone for entry in meant]))


def _agreeing(name: Name, lead: Lead, doubtful: bool) -> tuple[Sense, list[Entry], int] | None:
    """The sense of the preposition that the name's case agrees with, and the places that fit."""
    # People leave names undeclined («из Москва»), but a doubtful name gets no such allowance.
    for slack in (0,) if doubtful else (0, NOM):
        fitting = [
            (sense, reading)
            for sense in lead.senses
            for reading in name.readings
            if reading.cases & (sense.cases | slack)
        ]
        if fitting:
            entries = list(dict.fromkeys(reading.entry for _, reading in fitting))
            largest = rivals(entries)[0]
            sense, reading = next(pair for pair in fitting if pair[1].entry == largest)
            return sense, entries, reading.cases
    return None


def _evidence(words: list[Word], name: Name, lead: Lead, sense: Sense, entry: Entry) -> Evidence:
    known, word = gazetteer(), words[name.start]
    if lead.settlement:
        plain = name.form not in known.everyday_words
        marked = len(lead.settlement) <= 3 or word.titled or entry.population >= _WELL_KNOWN
        return Evidence.SURE if plain or marked else Evidence.NEEDS_QUESTION
    if name.form in known.personal_names:
        return Evidence.SURE if sense.spatial else Evidence.NEEDS_PARTNER
    if name.form not in known.everyday_words:
        return Evidence.SURE
    # Where Every Word Has A Capital, a capital says nothing.
    chosen = word.capitalised and (
        lead.start == name.start or not words[name.start - 1].capitalised
    )
    if chosen and sense.role is not Role.BARE and (sense.spatial or entry.kind != "town"):
        return Evidence.SURE
    if word.titled or (entry.population >= _WELL_KNOWN and entry.name not in _MATERIALS):
        return Evidence.NEEDS_PARTNER
    return Evidence.NEEDS_QUESTION


def _is_part_of_another_name(words: list[Word], name: Name) -> bool:
    """«Октябрьский район», «Нижнее Кукуево», «Владимир Петрович»."""
    known = gazetteer()
    if name.end == len(words) or not words[name.end].after_space:
        return False
    following = words[name.end]
    if name.form in known.personal_names and _PATRONYMIC.fullmatch(following.text):
        return True
    if name.form not in known.everyday_words or not _ADJECTIVE.search(name.form):
        return False
    if context.ATTRIBUTE_OF.fullmatch(following.text):
        return True
    if following.text in known.beginnings or following.text in context.FUNCTION_WORDS:
        return False
    if following.text in known.forms or following.text.isdigit():
        return False
    return following.titled or not words[name.start].titled


def _mention(words: list[Word], name: Name, previous: Mention | None) -> Mention | None:
    if context.names_something_else(words, name.start) or _is_part_of_another_name(words, name):
        return None
    known = gazetteer()
    lead = _shared_lead(words, name, previous) or context.lead_of(words, name.start)
    doubtful = name.form in known.everyday_words or name.form in known.personal_names
    agreed = _agreeing(name, lead, doubtful)
    if not agreed and lead.start == name.start and name.readings[0].entry.kind != "town":
        agreed = _agreeing(name, Lead(name.start, (Sense(Role.BARE, GEN),)), doubtful)
    if not agreed:
        return None
    sense, entries, cases = agreed
    if context.VILLAGE.fullmatch(lead.settlement):
        entries = [entry for entry in entries if entry.population < _LARGEST_VILLAGE]
        if not entries:
            return None
    if lead.settlement and (len(lead.settlement) <= 3) and cases & NOM:
        cases |= ACC | LOC  # «в г. Омск» is both where and where to
    role = sense.role
    clock = role is Role.AROUND or (role is Role.BARE and name.form in ("мск", "msk", "екб", "нск"))
    if context.is_denied(words, lead.start) or (
        clock and context.tells_the_clock(words, lead.start, name.end)
    ):
        role = Role.OTHER
    evidence = _evidence(words, name, lead, sense, rivals(entries)[0])
    on_road = role is Role.BARE and context.follows_road(words, lead.start)
    return Mention(
        lead.start, name.start, name.end, role, cases, evidence, entries, _place(entries), on_road
    )


def _shared_lead(words: list[Word], name: Name, previous: Mention | None) -> Lead | None:
    """«Через Тюмень, Курган и Ишим»: one preposition serves the whole list."""
    if not previous or previous.role not in (Role.VIA, Role.TO, Role.FROM, Role.BETWEEN):
        return None
    between = [word.text for word in words[previous.end : min(name.start, previous.end + 2)]]
    comma = not between and previous.role is Role.VIA and not words[name.start].after_dash
    if comma or between in (["и"], ["или"]):
        cases = previous.cases & ~NOM or previous.cases
        if any(reading.cases & cases for reading in name.readings):
            return Lead(name.start, (Sense(previous.role, cases, previous.sure),))
    return None


def _narrow(town: Mention, area: Mention, words: list[Word]) -> bool:
    """Join «Киров Калужской области» or «Брест, Беларусь» into one mention, if that is meant."""
    if town.end != area.start or town.kind == area.kind or town.kind == "country":
        return False
    if area.kind == "town" or words[area.start].after_dash:
        return False
    outer = rivals(area.entries)[0]
    inside = [
        entry
        for entry in town.entries
        if entry.country == outer.country and outer.division in ("", entry.division)
    ]
    if inside and area.role in (Role.BARE, Role.AT, town.role):
        town.entries, town.place = inside, _place(inside)
    elif area.role is Role.BARE and area.kind == "region" and _is_minor(town, area):
        # A namesake that the gazetteer lacks: the region knows the time.
        town.place = Place(town.place.name, outer.country, outer.zone)
    else:
        return False
    town.end, town.evidence, town.address = area.end, Evidence.SURE, True
    return True


def _is_minor(town: Mention, area: Mention) -> bool:
    return not area.cases & NOM or all(entry.population < 250_000 for entry in town.entries)


def _narrow_from_before(area: Mention, town: Mention, words: list[Word]) -> bool:
    """The order of an address: «Калужская обл., г. Киров», «в Казахстан, в Алматы»."""
    if area.end != town.start or area.kind == "town" or town.kind != "town":
        return False
    if words[town.start].after_dash or town.role not in (Role.BARE, Role.AT, area.role):
        return False
    outer = rivals(area.entries)[0]
    inside = [
        entry
        for entry in town.entries
        if entry.country == outer.country and outer.division in ("", entry.division)
    ]
    if inside:
        area.entries, area.place, area.end = inside, _place(inside), town.end
    elif outer.kind == "region" and all(entry.population < 250_000 for entry in town.entries):
        if not town.sure:
            return False
        area.place, area.end = Place(town.place.name, outer.country, outer.zone), town.end
    else:
        return False
    area.address = True
    if town.role is Role.AT:
        area.role = Role.AT
    return True


def find_mentions(words: list[Word], *, expected: bool) -> list[Mention]:
    """Known names that may be places, in order; the doubtful ones are still among them."""
    mentions: list[Mention] = []
    for name in find_names(words, expected=expected):
        previous = mentions[-1] if mentions else None
        mention = _mention(words, name, previous)
        if mention and not (
            previous
            and (_narrow(previous, mention, words) or _narrow_from_before(previous, mention, words))
        ):
            mentions.append(mention)
    for first, second in pairwise(mentions):
        if first.on_road and second.role is Role.BARE and first.end == second.start:
            second.on_road = "," not in words[second.start].gap
    return mentions
