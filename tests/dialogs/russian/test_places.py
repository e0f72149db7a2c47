from pathlib import Path

import pytest
import yaml

from dialogs.russian.places import Place, Route, read_place, read_route, zone_label

GROUPS = ("unprompted", "asked")


def cases(name, group):
    text = (Path(__file__).parent / "cases" / name).read_text(encoding="utf-8")
    return yaml.load(text, yaml.CSafeLoader)[group]


def show(place):
    if place is None:
        return "-"
    return place.name if place.country or place.zone else f"[{place.name}]"


def show_route(route):
    if route == Route(None, None):
        return ""
    return " > ".join(map(show, (route.origin, *route.via, route.destination)))


def show_place(place, answer):
    if place is None:
        return ""
    return f"{show(place)} @ {place.zone or '?'}" if "@" in answer else show(place)


@pytest.mark.parametrize("group", GROUPS)
def test_routes(group):
    phrases = cases("places_routes.yaml", group)
    found = {text: show_route(read_route(text, expected=group == "asked")) for text in phrases}
    assert found == phrases


@pytest.mark.parametrize("group", GROUPS)
def test_incident_places(group):
    phrases = cases("places_incidents.yaml", group)
    found = {
        text: show_place(read_place(text, expected=group == "asked"), answer)
        for text, answer in phrases.items()
    }
    assert found == phrases


def test_ends_carry_country_and_zone():
    assert read_route("из Китая в Алматы") == Route(
        Place("Китай", "CN", "Asia/Shanghai"), Place("Алматы", "KZ", "Asia/Almaty")
    )


@pytest.mark.parametrize(
    ("zone", "label"),
    [
        ("Europe/Moscow", "Москве"),
        ("Europe/Kirov", "Москве"),
        ("Asia/Yekaterinburg", "Екатеринбургу"),
        ("Europe/Astrakhan", "Астрахани"),
        ("Asia/Anadyr", "Анадырю"),
        ("Asia/Chita", "Чите"),
        ("Asia/Almaty", "Алматы"),
        ("UTC", None),
        ("", None),
    ],
)
def test_zone_label(zone, label):
    assert zone_label(zone) == label
