"""Naming a time zone by a city, as in «15:04 по Екатеринбургу»."""

import re
from functools import cache

from dialogs.russian.places._gazetteer import gazetteer

# Zones known by another city than their largest, and names the rule below would get wrong.
_LABELS = {
    "Europe/Moscow": "Москве",
    "Europe/Kirov": "Москве",
    "Europe/Volgograd": "Москве",
    "Europe/Simferopol": "Москве",
    "Asia/Novokuznetsk": "Кемерову",
    "Asia/Kamchatka": "Петропавловску-Камчатскому",
    "Asia/Srednekolymsk": "Среднеколымску",
    "Asia/Khandyga": "Якутску",
    "Asia/Vladivostok": "Владивостоку",
    "Asia/Ust-Nera": "Владивостоку",
    "Asia/Shanghai": "Пекину",
    "Asia/Kolkata": "Дели",
    "Asia/Hebron": "Хеврону",
    "Asia/Yangon": "Янгону",
    "Africa/Windhoek": "Виндхуку",
    "America/Guyana": "Джорджтауну",
    "Europe/Athens": "Афинам",
}
_DATIVE = [("ия$", "ии"), ("[ая]$", "е"), ("[йь]$", "ю"), ("(?<=[бвгджзклмнпрстфхцчшщ])$", "у")]
_FEMININE = ("Астрахань",)


def _dative(name: str) -> str:
    if name in _FEMININE:
        return name[:-1] + "и"
    for ending, dative in _DATIVE:
        if re.search(ending, name):
            return re.sub(ending, dative, name)
    return name


@cache
def _largest_towns() -> dict[str | None, str]:
    entries = {reading.entry for form in gazetteer().forms.values() for reading in form}
    towns = sorted((e.population, e.name, e.zone) for e in entries if e.kind == "town")
    return {zone: name for _, name, zone in towns}


def zone_label(zone: str) -> str | None:
    """A well-known city that keeps the zone's time, in the dative; None if none is known."""
    if zone in _LABELS:
        return _LABELS[zone]
    town = _largest_towns().get(zone)
    return _dative(town) if town else None
