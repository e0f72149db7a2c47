import json

import pytest

from bot.rules import requests

EXAMPLES = {
    route: model.model_json_schema()["examples"][0]
    for route, model in {
        "quote": requests.QuoteRequest,
        "deadlines": requests.DeadlinesRequest,
        "coverage": requests.CoverageRequest,
        "settlement": requests.SettlementRequest,
        "refund": requests.RefundRequest,
        "ask": requests.AskRequest,
    }.items()
}
BOOKS = ["avangard", "balance", "chubb", "dominanta", "renaissance"]
BY_ROAD = {"sum_insured": 1000000, "mode": "road"}
NOT_SUMS = [
    *("-1", "true", "NaN", "Infinity", "1e999", "9" * 400, "0.001", "[]", "{}"),
    *('"NaN"', '"-Infinity"', '"1e999999999"', '"1e-999999999"', '"много"', '""'),
    *(r'"\ud800"', r'"1\u0000"', '"1.0000000000000000000000000000000000001"'),
]


def with_raw(route, field, raw):
    """The route's example, with one field as raw JSON."""
    return json.dumps(EXAMPLES[route] | {field: "RAW"}).replace('"RAW"', raw)


def assert_refused(response, field):
    assert response.status_code == 422
    [fault] = response.json()["detail"]
    assert fault["field"] == field
    assert response.json()["message"] == f"{field}: {fault['cause']}"


def test_the_list_gives_what_requests_may_name(api):
    listed = {each["id"]: each for each in api.listed()}

    assert sorted(listed) == BOOKS
    assert set(listed["avangard"]["extras"]) == {"investigation_costs", "court_costs"}
    assert listed["chubb"]["factors"]["route"]["max"] == "2.5"


@pytest.mark.parametrize("book", BOOKS)
@pytest.mark.parametrize("route", EXAMPLES)
def test_each_example_is_answered_with_clauses_by_each_rulebook(api, book, route):
    found = api.answer(f"{book}/{route}", **EXAMPLES[route])

    assert found["clauses"]
    assert route == "ask" or found["steps"]
    assert all(each["text"] and each["clause"] for each in found.get("steps", ()))


def test_openapi_describes_every_route_with_an_example(api):
    schema = api.app.openapi()

    for route, example in EXAMPLES.items():
        operation = schema["paths"][f"/api/v1/rulebooks/{{id}}/{route}"]["post"]
        model = operation["requestBody"]["content"]["application/json"]["schema"]["$ref"]
        assert operation["description"]
        assert schema["components"]["schemas"][model.split("/")[-1]]["examples"] == [example]


def test_money_has_two_decimals_however_it_was_sent(api):
    found = api.answer("avangard/quote", **BY_ROAD | {"sum_insured": "1e6"}, high_season=True)

    assert (found["sum_insured"], found["premium"]) == ("1000000.00", "43999.20")


def test_a_quote_with_no_season_departs_today_and_says_so(api):
    found = api.answer("avangard/quote", **BY_ROAD)
    dated = api.answer("avangard/quote", **BY_ROAD, departure_on="2026-01-15")

    assert found["premium"] in ("43999.20", "39808.80")
    assert "сегодня" in found["steps"][0]["text"]
    assert len(found["steps"]) == len(dated["steps"]) + 1


def test_null_and_fields_that_a_rulebook_ignores_change_nothing(api):
    painting = {"cargo": "картина", "sum_insured": "1000000"}
    nulls = dict.fromkeys(set(requests.QuoteRequest.model_fields) - set(painting))
    ignored = {"high_season": True, "guarded": True, "franchise": {"kind": None, "percent": 5}}

    for more in ({}, nulls, ignored):
        assert api.answer("chubb/quote", **painting, **more)["premium"] == "500.00"


def test_carrier_dates_say_which_day_they_count_from(api):
    incident = {"happened_at": "2026-03-10T10:00:00+03:00", "mode": "rail"}

    assumed = api.answer("avangard/deadlines", **incident)
    known = api.answer("avangard/deadlines", **incident, delivered_on="2026-03-12")

    assert {e["counted_from"] for e in assumed["carrier"] if e["by"]} == {"2026-03-10"}
    assert {e["counted_from"] for e in known["carrier"] if e["by"]} == {"2026-03-12"}
    assert "со дня происшествия" in assumed["steps"][-1]["text"]
    assert assumed["steps"][:-1] == known["steps"]


def test_the_last_day_of_the_century_and_the_longest_period_do_not_overflow(api):
    found = api.answer(
        "balance/deadlines",
        happened_at="2099-12-31T23:59:59-12:00",
        documents_complete_on="2099-12-31",
        notice_period={"count": 1000, "unit": "years"},
    )

    assert found["notice"]["due"].startswith("3100-")
    assert found["provisional"]


def test_transport_is_read_from_the_event_unless_given(api):
    event = "самолёт пропал без вести"

    assert api.answer("balance/coverage", event=event)["verdict"] == "covered"
    assert api.answer("balance/coverage", event=event, mode="road")["verdict"] == "excluded"


def test_only_cargo_that_is_plainly_the_load_is_refused(api):
    def verdict(**body):
        return api.answer("renaissance/coverage", **body)["verdict"]

    assert verdict(event="украли груз", cargo="смартфоны") == "excluded"
    assert verdict(event="украли партию смартфонов") == "excluded"
    assert verdict(event="украли груз и смартфоны") == "adjuster"
    assert verdict(event="в фуру с мебелью врезался бензовоз") != "excluded"
    assert verdict(event="украли смартфоны", cargo="мебель") == "covered"


def test_a_question_off_the_subject_is_not_answered(api):
    found = api.answer("avangard/ask", question="посоветуй фильм на вечер")

    assert (found["answered"], found["clauses"]) == (False, [])


@pytest.mark.parametrize("route", EXAMPLES)
def test_an_unknown_rulebook_is_not_found(api, route):
    assert api.post(f"nobody/{route}", EXAMPLES[route]).status_code == 404


@pytest.mark.parametrize("raw", NOT_SUMS, ids=lambda raw: raw[:20])
@pytest.mark.parametrize(
    ("route", "field"),
    [("quote", "sum_insured"), ("settlement", "loss"), ("refund", "premium")],
)
def test_what_is_not_a_sum_is_refused_by_name(api, route, field, raw):
    assert_refused(api.post(f"avangard/{route}", with_raw(route, field, raw)), field)


@pytest.mark.parametrize("raw", ['"0e999999999"', '"-0"', '"0e-999999999"'])
def test_zero_is_zero_however_it_is_written(api, raw):
    response = api.post("avangard/refund", with_raw("refund", "premium", raw))

    assert response.json()["refund"] == "0.00"


@pytest.mark.parametrize(
    ("route", "field", "raw"),
    [
        ("quote", "extras", '["unicorns"]'),
        ("quote", "mode", '"teleport"'),
        ("quote", "mode", "null"),
        ("quote", "sum_insured", "0"),
        ("quote", "term_months", "true"),
        ("quote", "term_months", "1e999"),
        ("quote", "factors", '{"luck": 1}'),
        ("quote", "franchise", '{"percent": 5, "amount": 5}'),
        ("quote", "cargo", r'"\ud800"'),
        ("quote", "sum_insurd", "1"),
        ("deadlines", "happened_at", '"2026-03-13T15:00:00"'),
        ("deadlines", "happened_at", "1773400000"),
        ("deadlines", "happened_at", '"9999-12-31T23:59:59+03:00"'),
        ("deadlines", "learned_at", '"2026-03-01T15:00:00+03:00"'),
        ("deadlines", "decided_on", '"2026-02-30"'),
        ("coverage", "event", r'"пожар\u0000"'),
        ("coverage", "event", '" "'),
        ("coverage", "cover", '"named_perils"'),
        ("coverage", "extras", r'["\ud800"]'),
        ("settlement", "loss", "null"),
        ("settlement", "delay_minutes", "9" * 400),
        ("refund", "cover_ends_on", '"2026-03-31"'),
        ("refund", "withdrawn_time", '"16:00+03:00"'),
        ("ask", "question", json.dumps("я" * 4097)),
    ],
    ids=lambda value: value[:24],
)
def test_a_bad_field_is_refused_by_name(api, route, field, raw):
    assert_refused(api.post(f"avangard/{route}", with_raw(route, field, raw)), field)


@pytest.mark.parametrize("body", ["", "{", "[]", "null", r'{"\ud800": 1}', '{"\\u0000": 1}'])
def test_a_broken_body_is_refused(api, body):
    assert api.post("avangard/quote", body).status_code == 422


@pytest.mark.parametrize(
    ("book", "body", "field"),
    [
        ("renaissance", {"loss_kind": "total_loss", "value_declared": False}, "cargo_value"),
        ("renaissance", {"loss_kind": "late_truck", "freight": "1000"}, "delay_minutes"),
        ("chubb", {"sum_insured": "9", "loss": "1", "costs": {"general_average": "1"}}, "mode"),
    ],
)
def test_what_a_payout_depends_on_is_asked_for(api, book, body, field):
    assert_refused(api.post(f"{book}/settlement", body), field)


def test_usual_extras_are_assumed_until_some_are_named(api):
    def answer(**body):
        return api.answer("renaissance/coverage", event="машина не приехала на погрузку", **body)

    assert answer()["verdict"] == answer(extras=[])["verdict"] == "covered"
    assert "Проверьте полис" in str(answer()["steps"])
    assert answer(extras=["late_delivery"])["verdict"] == "needs_extra"


def test_the_country_in_the_story_is_held_against_the_territory(api):
    def verdict(event):
        return api.answer("renaissance/coverage", event=event)["verdict"]

    assert verdict("груз украли в Сирии") == "excluded"
    assert verdict("груз украли в Казахстане") == verdict("сгорели 2 куба досок") == "covered"
