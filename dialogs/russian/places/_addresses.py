"""A town written with its region or country is one place, and the area tells which namesake."""

from dialogs.russian.places._candidate import Evidence, Mention, place_of
from dialogs.russian.places._context import Role
from dialogs.russian.places._declension import NOM
from dialogs.russian.places._gazetteer import rivals
from dialogs.russian.places._values import Place
from dialogs.russian.places._words import Word


def _may_be_village(town: Mention, area: Mention) -> bool:
    if area.kind != "region" or town.kind != "town":
        return False
    if area.role is Role.BARE and not area.cases & NOM:
        return True  # «Казань Омской области»
    return town.sure and not town.is_city  # «Казань Омская область» is a route


def join_address(words: list[Word], first: Mention, second: Mention) -> bool:
    """Fold `second` into `first` if they are «Киров Калужской области» or «Беларусь, г. Брест»."""
    if first.end != second.start or first.kind == second.kind or words[second.start].after_dash:
        return False
    if second.role not in (Role.BARE, Role.AT, first.role):
        return False
    town_first = first.kind == "town" or second.kind == "country"
    town, area = (first, second) if town_first else (second, first)
    outer = rivals(area.entries)[0]
    inside = [
        entry
        for entry in town.entries
        if entry.country == outer.country and outer.division in ("", entry.division)
    ]
    if inside:
        first.entries, first.place = inside, place_of(inside)
    elif (second.role is Role.BARE or first.role is Role.AT) and _may_be_village(town, area):
        first.entries, first.place = town.entries, Place(town.place.name, outer.country, outer.zone)
    else:
        return False
    if second.role is Role.AT and first.role is Role.BARE:
        first.role = Role.AT
    first.end, first.evidence, first.address = second.end, Evidence.SURE, True
    return True
