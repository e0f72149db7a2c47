from pathlib import Path

import pytest
import yaml

from dialogs.russian.places import Place, Route, read_place, read_route, route_words, zone_label


def cases(name):
    text = (Path(__file__).parent / "cases" / name).read_text(encoding="utf-8")
    return [
        (phrase, group == "asked", answer)
        for group, phrases in yaml.safe_load(text).items()
        for phrase, answer in phrases.items()
    ]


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


@pytest.mark.parametrize(("text", "expected", "answer"), cases("places_routes.yaml"))
def test_route(text, expected, answer):
    assert show_route(read_route(text, expected=expected)) == answer


@pytest.mark.parametrize(("text", "expected", "answer"), cases("places_incidents.yaml"))
def test_incident_place(text, expected, answer):
    assert show_place(read_place(text, expected=expected), answer) == answer


def test_ends_carry_country_and_zone():
    assert read_route("из Китая в Алматы") == Route(
        Place("Китай", "CN", "Asia/Shanghai"), Place("Алматы", "KZ", "Asia/Almaty")
    )


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("ковры из Коврова в Орёл на 900 тыс", {"коврова", "орел"}),
        ("асбест из Нижнего Новгорода", {"нижнего", "новгорода"}),
        ("в Ростов-на-Дону", {"ростов", "дону", "ростов-на", "ростов-на-дону"}),
        ("уголь из шахты", set()),
    ],
)
def test_route_words_are_only_those_read_as_places(text, words):
    assert route_words(text) == words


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
