"""Whatever figure a loss is given, the working shows what became of it."""

from decimal import Decimal
from random import Random
from typing import get_args

from core.settlement import Loss, settle
from core.terms import BadField, LossKind

SUMS = ("loss", "salvage", "wear", "other_insurance", "recovered", "freight", "paid_before")


def random_loss(random, book):
    def money():
        return Decimal(random.randrange(1, 10 ** random.randint(3, 7)))

    rules = book.settlement
    figures = {name: money() for name in SUMS} | {"age_years": 3, "delay_minutes": 500}
    figures["costs"] = {random.choice(rules.costs).id: money()}
    figures["sub_limited"] = dict.fromkeys(rules.sub_limits, Decimal(1))
    given = {name: each for name, each in figures.items() if each and random.random() < 0.6}
    terms = {"sum_insured": money(), "cargo_value": money(), "mode": "road"}
    return given, Loss(loss_kind=random.choice(get_args(LossKind)), **terms, **given)


def test_no_figure_is_passed_over_in_silence(library):
    random, checked = Random(11), set()
    for book in list(library.rulebooks.values()) * 300:
        given, loss = random_loss(random, book)
        try:
            found = settle(book, loss)
        except BadField:
            continue
        assert found.payout - found.above_sum <= max(loss.sum_insured - loss.paid_before, 0)
        for name in given:
            try:
                without = settle(book, loss.model_copy(update={name: getattr(Loss(), name)}))
            except BadField:
                continue
            is_said = name in ("wear", "age_years") and "step.no_wear" in {
                e.key for e in found.steps
            }
            is_moot = is_said or not (found.payout or without.payout)
            assert found.steps != without.steps or is_moot, (book.id, name, loss)
            checked.add(name)
    assert checked == {*SUMS, "age_years", "delay_minutes", "costs", "sub_limited"}
