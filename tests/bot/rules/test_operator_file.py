import re
from pathlib import Path

import pytest

from bot.rules.loading import BadRules, read_yaml
from core.schema.operator import Operator

DOCS = Path(__file__).parents[3] / "docs" / "rulebooks.md"
BY_ROAD = {"cargo": "мебель", "sum_insured": "1000000", "mode": "road"}
PAINTING = {"cargo": "картина", "sum_insured": "1000000", "term_months": 12}


def rates(book, rows):
    return f"tariffs: {{{book}: {{rates: [{rows}]}}}}"


def test_the_documented_example_loads_and_shows_every_key(start, data_dir):
    section = DOCS.read_text("utf-8").split("## The operator's file")[1]

    api = start(re.search(r"```yaml\n(.*?)```", section, re.DOTALL)[1])

    assert set(read_yaml(data_dir / "operator.yaml")) == set(Operator.model_fields)
    assert api.answer("dominanta/quote", **BY_ROAD)["premium"] == "3000.00"


def test_only_the_offer_is_listed_and_quoted_but_old_policies_are_still_served(start):
    api = start("offer: [chubb, dominanta]")

    assert [each["id"] for each in api.listed()] == ["chubb", "dominanta"]
    assert api.post("avangard/quote", BY_ROAD).status_code == 404
    assert api.answer("avangard/settlement", sum_insured="900", loss="100")["payout"] == "100.00"


def test_an_own_rate_prices_only_what_it_fits(start):
    api = start(rates("dominanta", "{rate: 0.3, when: {modes: [road]}}"))

    road = api.answer("dominanta/quote", **BY_ROAD)
    rail = api.answer("dominanta/quote", **BY_ROAD | {"mode": "rail"})

    assert (road["status"], road["premium"]) == ("priced", "3000.00")
    assert (rail["status"], rail["premium"]) == ("on_request", None)


def test_an_own_rate_replaces_the_published_one_and_keeps_its_coefficients(start):
    api = start(rates("avangard", "{rate: 0.5}"))

    found = api.answer("avangard/quote", **BY_ROAD, high_season=False)

    assert found["premium"] == "4976.10"  # 5,000 x 0.97 x 1.08 x 0.95


def test_rates_by_cargo_need_the_cargo_and_do_not_price_a_mixed_load(start):
    api = start(rates("dominanta", "{rate: 0.1, when: {cargo: [cement]}}, {rate: 0.3}"))
    shipment = {"sum_insured": "1000000"}

    assert api.answer("dominanta/quote", **shipment, cargo="цемент")["premium"] == "1000.00"
    assert api.answer("dominanta/quote", **shipment, cargo="цемент и станки")["premium"] is None
    assert api.post("dominanta/quote", shipment).json()["detail"][0]["field"] == "cargo"


def test_a_risk_with_its_own_sum_is_left_to_the_underwriter(start):
    api = start(rates("renaissance", "{rate: 0.2}"))

    with_no_show = api.answer("renaissance/quote", **BY_ROAD, extras=["no_truck"])

    assert api.answer("renaissance/quote", **BY_ROAD)["premium"] == "2000.00"
    assert (with_no_show["status"], with_no_show["clauses"][0]) == ("on_request", "3.2.1")


def test_a_fixed_coefficient_applies_unless_the_underwriter_sets_another(start):
    api = start("tariffs: {chubb: {factors: {route: 2.5}}}")

    assert api.answer("chubb/quote", **PAINTING)["premium"] == "6250.00"
    assert api.answer("chubb/quote", **PAINTING, factors={"route": "0.5"})["premium"] == "1250.00"


def test_the_operator_sets_the_seasons(start):
    api = start("high_season_months: [7]")

    july = api.answer("avangard/quote", **BY_ROAD, departure_on="2026-07-31")
    january = api.answer("avangard/quote", **BY_ROAD, departure_on="2026-01-15")

    # 40,000 x 0.97 x 1.08, then x 1.05 or x 0.95
    assert (july["premium"], january["premium"]) == ("43999.20", "39808.80")


def test_extra_days_and_the_insurers_zone_move_a_deadline(start):
    api = start(
        "insurer_zone: Asia/Omsk\n"
        "calendar: {days_off: [2026-03-16, 2026-03-17], working_days: [2026-03-14]}"
    )

    notice = api.answer("chubb/deadlines", happened_at="2026-03-13T10:00:00+03:00")["notice"]

    # Saturday the 14th, then the 18th and the 19th.
    assert notice["due"] == "2026-03-19T23:59:59+06:00"
    assert notice["latest"] == "2026-03-19T23:59:59+03:00"


def test_a_year_is_provisional_until_the_operator_confirms_it(api, start):
    confirmed = start("calendar: {confirmed_years: [2090]}")
    request = {"documents_complete_on": "2090-06-01"}

    assert api.answer("chubb/deadlines", **request)["provisional"]
    assert not confirmed.answer("chubb/deadlines", **request)["provisional"]


@pytest.mark.parametrize(
    ("text", "report"),
    [
        (
            "tariffs: {chubb: {factors: {route: 2.51}}}",
            "tariffs.chubb.factors.route: 2.51 is outside the range 0.5 to 2.5",
        ),
        ("tariffs: {chubb: {factors: {luck: 1}}}", "tariffs.chubb.factors.luck: unknown"),
        ("tariffs: {nobody: {}}", "tariffs: unknown rulebook 'nobody'"),
        (rates("chubb", "{rate: 101}"), "tariffs.chubb.rates.0.rate: Input should be less than"),
        (rates("dominanta", "{rate: 1, extra: storage}"), "tariffs.dominanta.rates: can never"),
        ("high_season_months: [13]", "high_season_months.0: Input should be less than"),
        ("insurer_zone: Mars/Olympus", "insurer_zone: invalid timezone"),
        ("hours: {opens: '19:00'}", "hours: Value error, opens must be before closes"),
        ("hours: {opens: '09:00Z'}", "hours.opens: Value error, must be a local time"),
        ("calendar: {days_off: [2026-03-14], working_days: [2026-03-14]}", "calendar: 2026-03-14"),
        ("offer: [chubb, chubb]", "offer: a rulebook is named twice"),
        ("ofer: [chubb]", "ofer: Extra inputs"),
    ],
)
def test_a_bad_value_stops_start_up_naming_file_and_key(start, data_dir, text, report):
    with pytest.raises(BadRules, match=re.escape(f"{data_dir / 'operator.yaml'}: {report}")):
        start(text)


@pytest.mark.parametrize(
    ("book", "last", "cause"),
    [
        ("dominanta", "when: {modes: [road], guarded: true}", "entry 0 comes first"),
        ("dominanta", "when: {perils: [fire]}", "`perils` describes a loss"),
        ("dominanta", "when: {amount_over: 9, amount_up_to: 9}", "no sum insured lies"),
        ("dominanta", "when: {cargo: [coal], cargo_not: [coal]}", "`cargo_not` rules out"),
        ("renaissance", "when: {amount_over: 5000000}", "no sum insured lies"),
        ("renaissance", "when: {modes: [air, rail]}", "clause 5.2 makes it declined"),
        ("renaissance", "extra: no_truck", "no_truck has a sum insured of its own"),
        ("chubb", "when: {cargo: [coal]}", "this cargo is not accepted"),
        ("chubb", "when: {covers: [named_perils], modes: [air]}", "clause 3.4.2 makes it declined"),
    ],
)
def test_a_rate_that_can_never_apply_stops_start_up(start, book, last, cause):
    text = rates(book, f"{{rate: 1, when: {{modes: [road]}}}}, {{rate: 2, {last}}}")

    with pytest.raises(BadRules, match=re.escape(f"{book}.rates.1: can never apply: {cause}")):
        start(text)
