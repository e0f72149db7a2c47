from dataclasses import replace

import pytest

from bot.documents import render
from dialogs.citing import cite_entry, cite_worked

CARGO = {
    "avangard": {},
    "dominanta": {},
    "renaissance": {},
    "balance": {"cargo": {"cash"}, "guarded": True},
    "chubb": {"cargo": {"art"}},
}


def with_details(papers, **changes):
    details = papers.case.details.model_copy(update=changes)
    return replace(papers, case=replace(papers.case, details=details))


@pytest.mark.parametrize("name", CARGO)
def test_a_quote_gives_its_working_refusals_and_terms(office, name):
    papers, book = office.quote(name, **CARGO[name]), office.library.rulebooks[name]
    main, *others = papers.case.details.offers
    text = office.text(render("quote", papers))
    assert main.rulebook == name
    refusals = [each.steps[0] for each in others if each.status == "declined"]
    for line in (
        "№ Р-2026-00007",
        "от 11 марта 2026 года, действует по 18 марта 2026",
        "Это не полис. Груз пока не застрахован",
        "предварительный и составлен оператором",
        main.edition,
        *map(cite_worked, (*main.steps, *main.terms, *refusals)),
        cite_entry(book.refund.withdrawal),
        cite_entry(book.answers["franchise"]),
    ):
        assert office.flat(line) in text
    assert any(office.flat(cite_entry(rule)) in text for rule in book.cover.rules)


def test_the_price_is_the_stored_one(office):
    papers = office.quote()
    offer = papers.case.details.offers[0].model_copy(update={"premium": 111, "edition": "старая"})
    text = office.text(render("quote", with_details(papers, offers=(offer,))))
    assert "«Авангард»: 111 ₽" in text
    assert "После расчёта правила изменились" in text


def test_a_quote_outlives_its_rulebook(office):
    papers = office.quote()
    offer = papers.case.details.offers[0].model_copy(update={"rulebook": "withdrawn"})
    text = office.text(render("quote", with_details(papers, offers=(offer,))))
    assert office.flat(cite_worked(offer.steps[-1])) in text
    assert "больше не предлагаются" in text


def test_with_every_offer_refused_there_is_no_price(office):
    papers = office.quote()
    refused = tuple(each for each in papers.case.details.offers if each.status == "declined")
    text = office.text(render("quote", with_details(papers, offers=refused)))
    assert "Кто не принимает груз" in text
    assert "Предложение" not in text


def test_an_issued_quote_does_not_call_the_cargo_uninsured(office):
    text = office.text(render("quote", office.quote(status="issued", policy_number="ГР-1")))
    assert "выдан полис № ГР-1" in text
    assert "не застрахован" not in text


def test_a_replaced_quote_says_so(office):
    assert "заменён новым" in office.text(render("quote", office.quote(status="replaced")))


def test_an_extra_takes_its_exclusion_off_the_list(office):
    book = office.library.rulebooks["dominanta"]
    rule = next(r for r in book.cover.rules if r.extra and not r.when.model_fields_set)
    plain, extended = (
        office.text(render("quote", office.quote("dominanta", extras=extras)))
        for extras in ((), (rule.extra,))
    )
    assert office.flat(cite_entry(rule)) in plain
    assert office.flat(cite_entry(rule)) not in extended


def test_exclusions_of_other_covers_cargo_and_causes_are_left_out(office):
    text = office.text(render("quote", office.quote("dominanta")))
    rules = office.library.rulebooks["dominanta"].cover.rules
    foreign = [
        rule
        for rule in rules
        if rule.when.perils
        or (rule.when.cargo and "cement" not in rule.when.cargo)
        or (rule.when.covers and "all_risks" not in rule.when.covers)
    ]
    shared = {cite_entry(rule) for rule in rules if rule not in foreign}
    lines = {cite_entry(rule) for rule in foreign} - shared
    assert lines
    assert [line for line in lines if office.flat(line) in text] == []


def test_cooling_off_is_mentioned_to_individuals_only(office):
    company, person = (
        office.text(render("quote", office.quote(policyholder=each)))
        for each in ("company", "individual")
    )
    assert "охлаждения" in person
    assert "охлаждения" not in company
