from importlib.resources import files
from zoneinfo import ZoneInfo

from hypothesis import given, settings
from hypothesis import strategies as st

from dialogs.russian.places import read_place, read_route, zone_label

DATA = (files("dialogs.russian.places") / "data/places.tsv").read_text(encoding="utf-8")
ROWS = [line.split("\t") for line in DATA.splitlines()]
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)

# Nominative, genitive, accusative and prepositional, written out apart from the rules.
CITIES = [
    ("Москва", "Москвы", "Москву", "Москве"),
    ("Пермь", "Перми", "Пермь", "Перми"),
    ("Ярославль", "Ярославля", "Ярославль", "Ярославле"),
    ("Орёл", "Орла", "Орёл", "Орле"),
    ("Люберцы", "Люберец", "Люберцы", "Люберцах"),
    ("Сочи", "Сочи", "Сочи", "Сочи"),
    ("Кемерово", "Кемерова", "Кемерово", "Кемерове"),
    ("Нижний Тагил", "Нижнего Тагила", "Нижний Тагил", "Нижнем Тагиле"),
    ("Великие Луки", "Великих Лук", "Великие Луки", "Великих Луках"),
    ("Ростов-на-Дону", "Ростова-на-Дону", "Ростов-на-Дону", "Ростове-на-Дону"),
    ("Йошкар-Ола", "Йошкар-Олы", "Йошкар-Олу", "Йошкар-Оле"),
]
typing_habits = st.sampled_from(
    [str, str.lower, str.upper, lambda s: s.replace("ё", "е"), lambda s: s.replace("-", " ")]
)
PIECES = """из в во до от через под по между и или не а г. ст. село склад трасса М5 км 15:00 мск - ,
? \u0301 İ Москва Уфы Уфу Омском Нижний Новгорода Владимир Зима Кукуево Омской области
Китай Мирный"""
scrambles = st.lists(st.sampled_from(PIECES.split()), max_size=12).map(" ".join)


@seeded
@given(
    st.permutations(CITIES),
    st.sampled_from(["из {1} в {6}", "в {6} из {1}", "от {1} до {5}", "{0} — {4}"]),
    st.sampled_from(["{}", "застраховать доски вагоном {} на 900 тыс", "Добрый день! {}, завтра"]),
    typing_habits,
    st.booleans(),
)
def test_a_route_is_read_however_it_is_typed(cities, shape, sentence, habit, expected):
    text = habit(sentence.format(shape.format(*cities[0], *cities[1])))
    route = read_route(text, expected=expected)
    assert (route.origin.name, route.destination.name) == (cities[0][0], cities[1][0])


@seeded
@given(st.permutations(CITIES), typing_habits)
def test_the_ends_of_a_route_are_not_the_scene(cities, habit):
    journey = f"вёз из {cities[0][1]} в {cities[1][2]}"
    assert read_place(habit(journey)) is None
    assert read_place(habit(f"{journey}, обокрали в {cities[2][3]}")).name == cities[2][0]


@settings(seeded, max_examples=300)
@given(st.text() | scrambles, st.booleans())
def test_any_text_gives_known_places_or_the_users_own_words(text, expected):
    route = read_route(text, expected=expected)
    found = [route.origin, *route.via, route.destination, read_place(text, expected=expected)]
    for place in filter(None, found):
        if f"\n{place.name}\t" not in DATA:
            assert expected
            assert (place.country, place.zone) == (None, None)


def test_every_place_is_found_by_its_own_name():
    names = {row[0] for row in ROWS if row[0][0] not in "#@!"}
    assert len(names) > 2500
    assert {name for name in names if read_place(name, expected=True) is None} == set()


def test_every_zone_exists_and_has_a_label():
    headings = [row for row in ROWS if row[0] == "@" and len(row) == 5]
    assert len({ZoneInfo(row[4]) for row in headings}) > 100
    assert [row[4] for row in headings if not zone_label(row[4])] == []
