"""A folder of YAML is all that a new rulebook needs."""

import pytest

from bot.rules.loading import BadRules


def test_every_route_serves_a_rulebook_from_the_data_folder(sample, start):
    api = start()
    shipment = {"cargo": "пшеница", "sum_insured": "3000000", "mode": "rail"}

    assert "sample" in [each["id"] for each in api.listed()]
    quote = api.answer("sample/quote", **shipment, extras=["mice"], factors={"distance": "2"})
    assert (quote["sum_insured"], quote["premium"]) == ("2000000.00", "30000.00")
    assert "3.10" in quote["clauses"]
    assert api.answer("sample/quote", **shipment | {"cargo": "цемент"})["status"] == "declined"

    dates = api.answer(
        "sample/deadlines",
        happened_at="2026-03-13T15:00:00+03:00",
        documents_complete_on="2026-03-31",
    )
    assert dates["notice"]["due"] == "2026-03-17T23:59:59+03:00"
    assert dates["decision_by"] == "2026-04-30"

    mice = {"event": "крысы погрызли мешки"}
    assert api.answer("sample/coverage", **mice)["verdict"] == "needs_extra"
    assert api.answer("sample/coverage", **mice, extras=["mice"])["verdict"] == "covered"

    paid = api.answer("sample/settlement", sum_insured="500", cargo_value="1000", loss="300")
    assert (paid["payout"], paid["clauses"]) == ("150.00", ["6.1", "6.4"])

    back = api.answer(
        "sample/refund",
        reason="risk_ceased",
        premium="1000",
        cover_starts_on="2026-04-01",
        cover_ends_on="2026-04-10",
        withdrawn_on="2026-04-04",
    )
    assert (back["refund"], back["pay_by"]) == ("700.00", "2026-04-09")

    assert api.answer("sample/ask", question="что такое франшиза?")["clauses"][0] == "6.5"


def test_an_own_rulebook_replaces_its_shipped_namesake(sample, start):
    sample.rename(sample.with_name("avangard"))

    names = {each["id"]: each["name"] for each in start().listed()}

    assert names["avangard"] == "Образец"


def test_a_faulty_own_rulebook_stops_start_up(sample, start):
    (sample / "tariff.yaml").unlink()

    with pytest.raises(BadRules, match=r"sample/tariff\.yaml: Field required"):
        start()
