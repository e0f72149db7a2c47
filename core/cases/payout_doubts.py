"""What should give an adjuster pause before a payout is approved or paid."""

from collections.abc import Iterator
from decimal import Decimal

from core.cases.change import Surroundings
from core.cases.funds import Account, fund_of
from core.cases.refusals import Objection, objection
from core.cases.worksheet import changed_inputs, is_whole
from core.claims import Appraisal, appraise, is_same_event
from core.library import Library
from core.money import percent_of
from core.records.notice import Flag, Notice
from core.records.quotation import Quotation
from core.records.requests import WithdrawalRequest
from core.records.settling import Worksheet, total_paid
from core.settlement import settle
from core.terms import FREIGHT_LOSSES, LossKind

_AGAINST_PAYING: tuple[Flag, ...] = (
    *("no_policy", "unknown_policy", "no_rulebook"),
    *("out_of_term", "not_in_force", "likely_excluded"),
)
# No rulebook's figure: low enough to catch a zero too many or too few.
_TIMES_APART = 3


def doubts_of_paying(
    library: Library, notice: Notice, found: Appraisal, account: Account | None
) -> Iterator[Objection]:
    yield from (objection(f"doubt.{each}") for each in _AGAINST_PAYING if each in found.flags)
    if account:
        yield from _of_the_policy(notice, found, account)
        yield from _of_other_cases(library, notice, account)
    if sheet := notice.worksheet:
        yield from _of_the_kind(library, notice, sheet, found, account)
        if sheet.loss.loss_kind in FREIGHT_LOSSES:
            yield from _of_the_freight(sheet, found)
        else:
            yield from _of_the_figures(notice, sheet)
        yield from _of_the_cargo(library, notice, sheet)


def doubts_since_approval(
    library: Library, around: Surroundings, notice: Notice, account: Account | None
) -> list[Objection]:
    """The policy, the facts and other cases can all change while a payout waits."""
    if notice.decision is None or not notice.approved:
        return []
    policy = account.policy if account else None
    found = appraise(library, notice, policy, around.cargo_of(policy) if policy else None)
    doubts = list(doubts_of_paying(library, notice, found, account))
    changed = changed_inputs(around, notice, account)
    if changed == ["unrecorded"]:
        doubts.append(objection("doubt.unchecked_worksheet"))
    # Other payouts matter only if they move the sum.
    elif inputs := [each for each in changed if each != "paid_before"]:
        doubts.append(objection("doubt.terms_changed", inputs=inputs))
    if account and (payout := payout_now(notice, account)):
        doubts.append(objection("doubt.more_is_left", payout=payout))
    return [each for each in doubts if each.key not in notice.decision.overruled]


def unanswered_client(awaits_answer: bool) -> list[Objection]:
    """They may have written that the carrier has paid. A reply settles it as well as a reason."""
    return [objection("doubt.client_wrote")] if awaits_answer else []


def payout_now(notice: Notice, account: Account) -> Decimal | None:
    """The worksheet's payout, if other claims have since freed enough of the sum to raise it."""
    sheet = notice.worksheet
    if sheet is None or account.book is None or account.book.id != sheet.rulebook:
        return None
    drawn = account.drawn(fund_of(account.book, sheet.loss.loss_kind))
    if drawn >= sheet.loss.paid_before:
        return None
    payout = settle(account.book, sheet.loss.model_copy(update={"paid_before": drawn})).payout
    return payout if payout > sheet.payout else None


def _of_the_policy(notice: Notice, found: Appraisal, account: Account) -> Iterator[Objection]:
    policy, span = account.policy, notice.happened
    first, last = (span.earliest, span.latest) if span else (notice.notified_at,) * 2
    is_outside = (policy.starts_on and first.date() < policy.starts_on) or (
        policy.ends_on and last.date() > policy.ends_on
    )
    if is_outside and "out_of_term" not in found.flags:
        yield objection("doubt.term_uncertain")
    if notice.mode and policy.mode not in (None, "mixed", notice.mode):
        yield objection("doubt.other_transport")


def _of_other_cases(library: Library, notice: Notice, account: Account) -> Iterator[Objection]:
    latest = notice.happened.latest if notice.happened else notice.notified_at
    withdrawals = [e for e in account.others if isinstance(e.details, WithdrawalRequest)]
    if account.drawn("premium"):
        yield objection("doubt.premium_refunded", sum=account.drawn("premium"))
    elif earlier := [each for each in withdrawals if each.registered_at <= latest]:
        day = earlier[0].registered_at.astimezone(library.operator.insurer_zone).date()
        yield objection("doubt.withdrawn", number=earlier[0].number, day=day)
    earliest = notice.happened.earliest if notice.happened else notice.notified_at
    for quote in (each.details for each in account.others):
        if isinstance(quote, Quotation) and quote.order and earliest < quote.order.ordered_at:
            yield objection("doubt.before_order")
    for other in account.others:
        twin = other.details
        if not isinstance(twin, Notice) or not (twin.approved or total_paid(twin.payments)):
            continue
        if is_same_event(notice, twin):
            yield objection("doubt.same_event", number=other.number)
        elif _cannot_both_be(notice, twin):
            yield objection("doubt.cargo_already_lost", number=other.number)


def _cannot_both_be(one: Notice, other: Notice) -> bool:
    """Two losses of one cargo, one of them of all of it."""
    losses = [each.worksheet.loss for each in (one, other) if each.worksheet]
    return any(map(is_whole, losses)) and all(e.loss_kind not in FREIGHT_LOSSES for e in losses)


def _of_the_kind(
    library: Library, notice: Notice, sheet: Worksheet, found: Appraisal, account: Account | None
) -> Iterator[Objection]:
    """The verdict is on the claim's facts, so it says nothing of another kind of loss."""
    extras, kind = sheet.loss.extras, sheet.loss.loss_kind
    if _family(kind) != _family(notice.loss_kind):
        yield objection("doubt.other_kind")
    elif account and _family(kind) == "damage" and "likely_excluded" not in found.flags:
        worked = notice.model_copy(
            update={"extent": "damaged" if kind == "damage" else "destroyed"}
        )
        if "likely_excluded" in appraise(library, worked, account.policy).flags:
            yield objection("doubt.likely_excluded")
    if extras and kind in found.book.cover.extras and kind not in extras:
        yield objection("doubt.extra_not_bought", title=found.book.cover.extras[kind].title)


def _family(kind: LossKind) -> LossKind:
    return "damage" if kind == "total_loss" else kind


def _of_the_figures(notice: Notice, sheet: Worksheet) -> Iterator[Objection]:
    loss, estimate = sheet.loss, notice.estimate
    total = loss.sum_insured or Decimal(0)
    value = loss.cargo_value or total
    costs = sum(loss.costs.values())
    if is_whole(loss) and estimate and estimate < sheet.payout - costs:
        yield objection("doubt.whole_cargo", estimate=estimate)
    elif is_whole(loss) and not estimate:
        yield objection("doubt.whole_unconfirmed")
    if loss.loss and value and loss.loss > value:
        yield objection("doubt.loss_above_value", loss=loss.loss, value=value)
    elif loss.loss and estimate and _are_apart(loss.loss, estimate):
        yield objection("doubt.far_from_estimate", loss=loss.loss, estimate=estimate)
    if 2 * costs > (value if is_whole(loss) else loss.loss or 0):
        yield objection("doubt.large_costs", costs=costs)
    expected = (sheet.basis and sheet.basis.cargo_value) or total
    if expected and _are_apart(value, expected):
        yield objection("doubt.far_from_value", value=value, expected=expected)


def _of_the_freight(sheet: Worksheet, found: Appraisal) -> Iterator[Objection]:
    """Nothing in the register gives the freight, so only its size can tell of a slip."""
    loss, rules = sheet.loss, found.book.settlement.freight
    freight, value = loss.freight or Decimal(0), loss.cargo_value or loss.sum_insured
    share = max((each.percent for each in rules.payouts.values()), default=0)
    is_capped = rules.max_sum is not None and percent_of(freight, share) > rules.max_sum
    if is_capped or (value and freight * _TIMES_APART > value):
        yield objection("doubt.large_freight", freight=freight)


def _of_the_cargo(library: Library, notice: Notice, sheet: Worksheet) -> Iterator[Objection]:
    """The worksheet has the policy's cargo wherever the policy names one."""
    known = library.vocabulary.cargo.keys()
    told, insured = (
        library.vocabulary.kinds(frozenset(e & known)) for e in (notice.cargo, sheet.loss.cargo)
    )
    if told and insured and told.isdisjoint(insured):
        yield objection("doubt.other_cargo")


def _are_apart(one: Decimal, other: Decimal) -> bool:
    return max(one, other) > _TIMES_APART * min(one, other)
