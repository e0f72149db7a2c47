"""What must hold of every calculation, under every shipped rulebook."""

from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.coverage import Incident, coverage
from core.deadlines import Timeline, deadlines
from core.money import Franchise
from core.quote import Shipment, quote
from core.refund import EarlyEnd, refund
from core.settlement import Loss, settle
from core.terms import MODES, POLICYHOLDERS
from dialogs.citing import step_text

seeded = settings(derandomize=True, deadline=None, max_examples=60, database=None)

sums = st.integers(1, 10**9).map(lambda kopecks: Decimal(kopecks) / 100)
parts = st.just(Decimal(0)) | sums
kinds = st.sampled_from(["conditional", "unconditional"])
franchises = st.builds(Franchise, kind=kinds, percent=st.integers(0, 100))
days = st.dates(date(2024, 1, 1), date(2028, 12, 31))
waits = st.integers(0, 14 * 86400).map(lambda seconds: timedelta(seconds=seconds))
moments = st.builds(
    lambda day, time, hours: datetime.combine(day, time, timezone(timedelta(hours=hours))),
    days,
    st.times(),
    st.integers(2, 12),
)
losses = st.builds(
    Loss,
    loss_kind=st.sampled_from(["damage", "total_loss", "theft"]),
    sum_insured=sums,
    cargo_value=sums,
    loss=sums,
    part_destroyed=st.booleans(),
    salvage=parts,
    age_years=st.none() | st.integers(0, 8),
    franchise=st.none() | franchises,
    other_insurance=parts,
    recovered=parts,
    cargo=st.sampled_from([frozenset(), frozenset({"gems"})]),
)
shipments = st.builds(
    Shipment,
    cargo=st.sampled_from(["coal", "glassware", "general"]).map(lambda kind: {kind}),
    sum_insured=sums,
    mode=st.sampled_from(MODES),
    cover=st.sampled_from(["all_risks", "particular_average", "wreck_only"]),
    guarded=st.booleans(),
    high_season=st.booleans(),
)


@pytest.fixture(scope="module", params=["avangard", "balance", "chubb", "dominanta", "renaissance"])
def book(library, request):
    return library.rulebooks[request.param]


def changed(record, **fields):
    return record.model_copy(update=fields)


@seeded
@given(loss=losses)
def test_an_indemnity_lies_between_zero_and_its_cap(book, loss):
    found = settle(book, loss)

    assert 0 <= found.payout <= min(loss.sum_insured, loss.cargo_value)
    assert all(step_text(each) and each.clause for each in found.steps)


@seeded
@given(loss=losses, kind=kinds, sizes=st.lists(parts, min_size=2, max_size=2).map(sorted))
def test_a_larger_franchise_never_raises_a_payout(book, loss, kind, sizes):
    small, large = (changed(loss, franchise=Franchise(kind=kind, amount=each)) for each in sizes)

    assert settle(book, large).payout <= settle(book, small).payout


@seeded
@given(loss=losses, more=sums, field=st.sampled_from(["salvage", "recovered", "other_insurance"]))
def test_more_from_elsewhere_never_raises_a_payout(book, loss, more, field):
    helped = changed(loss, **{field: getattr(loss, field) + more})

    assert settle(book, helped).payout <= settle(book, loss).payout


@seeded
@given(loss=losses, spent=sums)
def test_mitigation_adds_at_most_what_was_spent(book, loss, spent):
    with_costs = changed(loss, costs={"mitigation": spent})

    assert 0 <= settle(book, with_costs).payout - settle(book, loss).payout <= spent


@seeded
@given(kind=st.sampled_from(["no_truck", "late_truck", "late_delivery"]), freight=sums, cap=sums)
def test_a_freight_payout_is_within_its_own_sum(book, kind, freight, cap):
    loss = Loss(loss_kind=kind, freight=freight, sum_insured=cap, delay_minutes=90)

    assert 0 <= settle(book, loss).payout <= min(freight, cap, 150_000)


@seeded
@given(shipment=shipments, kind=kinds)
def test_a_larger_franchise_never_raises_a_premium(library, shipment, kind):
    grid = [changed(shipment, franchise=Franchise(kind=kind, percent=n)) for n in range(0, 41, 5)]

    premiums = [quote(library, library.rulebooks["avangard"], each).premium for each in grid]

    assert premiums == sorted(premiums, reverse=True)


@seeded
@given(total=sums, months=st.integers(1, 119))
def test_a_longer_term_never_lowers_a_premium(library, total, months):
    terms = [Shipment(cargo={"art"}, sum_insured=total, term_months=months + n) for n in (0, 1)]

    shorter, longer = (quote(library, library.rulebooks["chubb"], each).premium for each in terms)

    assert shorter <= longer


@seeded
@given(happened=moments, wait=waits, longer=waits)
def test_due_is_never_after_latest_nor_earlier_for_later_news(
    library, book, happened, wait, longer
):
    first, second = (
        deadlines(library, book, Timeline(happened_at=happened, learned_at=happened + each)).notice
        for each in (wait, wait + longer)
    )

    if book.deadlines.notice.duties:
        assert happened < first.due <= first.latest <= second.latest
        assert first.due <= second.due
    else:
        assert first.due is first.latest is None


@seeded
@given(day=days, amount=sums)
def test_the_insurers_dates_are_later_working_days(library, book, day, amount):
    timeline = Timeline(documents_complete_on=day, decided_on=day, amount=amount)

    found = deadlines(library, book, timeline)

    for end in (found.decision_by, found.payment_by):
        assert end > day
        assert library.calendar.is_working(end)


@seeded
@given(
    premium=sums,
    concluded=days,
    gaps=st.lists(st.integers(0, 40).map(timedelta), min_size=4, max_size=4),
    reason=st.sampled_from(["withdrawal", "risk_ceased"]),
    holder=st.sampled_from(POLICYHOLDERS),
)
def test_a_refund_is_within_the_premium_and_never_grows_with_time(
    library, book, premium, concluded, gaps, reason, holder
):
    lead, term, wait, longer = gaps
    end = EarlyEnd(
        reason=reason,
        policyholder=holder,
        premium=premium,
        concluded_on=concluded,
        cover_starts_on=concluded + lead,
        cover_ends_on=concluded + lead + term,
    )

    sooner, later = (
        refund(library, book, changed(end, withdrawn_on=concluded + each)).refund
        for each in (wait, wait + longer)
    )

    assert 0 <= later <= sooner <= premium


@seeded
@given(data=st.data(), mode=st.sampled_from(MODES))
def test_a_firm_verdict_for_unknown_transport_holds_for_each(library, book, data, mode):
    perils = data.draw(st.lists(st.sampled_from(list(library.vocabulary.perils)), max_size=3))
    incident = Incident(perils=perils, cover=data.draw(st.sampled_from(list(book.cover.covers))))

    found = coverage(library, book, incident)

    assert found.verdict in (
        "adjuster",
        coverage(library, book, changed(incident, mode=mode)).verdict,
    )
    assert found.clauses
