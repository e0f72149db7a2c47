"""How much of a policy's sums, and of its premium, is already spoken for."""

from dataclasses import dataclass
from decimal import Decimal

from core.cases.change import Surroundings
from core.library import Library
from core.records.case import Case, Details
from core.records.notice import Notice
from core.records.policy import Policy
from core.records.quotation import Quotation
from core.records.requests import WithdrawalRequest
from core.records.settling import Fund, total_paid
from core.schema.rulebook import Rulebook
from core.settlement import settle
from core.terms import FREIGHT_LOSSES, BadField, LossKind

_NOTHING = Decimal(0)


@dataclass(frozen=True)
class Draw:
    """What one case takes of a fund: approved or paid, less what a clause repays beside it."""

    fund: Fund
    amount: Decimal


@dataclass(frozen=True)
class Account:
    """A policy as one of its cases sees it."""

    policy: Policy
    book: Rulebook | None
    """None if the policy pins no edition and its rulebook has been removed."""
    cargo_value: Decimal | None
    others: list[Case[Details]]
    draws: list[Draw]
    """Of the other cases."""

    def size(self, fund: Fund) -> Decimal | None:
        if fund == "premium":
            return self.policy.premium
        ceiling = self.book.settlement.freight.max_sum if self.book and fund == "freight" else None
        return min(self.policy.sum_insured, ceiling or self.policy.sum_insured)

    def drawn(self, fund: Fund) -> Decimal:
        return sum((each.amount for each in self.draws if each.fund == fund), _NOTHING)

    def left(self, fund: Fund) -> Decimal | None:
        size = self.size(fund)
        return None if size is None else max(size - self.drawn(fund), _NOTHING)


def account_of(
    library: Library, around: Surroundings, policy: Policy | None, own: str
) -> Account | None:
    """`own` is the number of the case that is looking."""
    if policy is None:
        return None
    others = [each for each in around.cases_on(policy) if each.number != own]
    draws = [draw for each in others if (draw := draw_of(library, each.details))]
    draws += [Draw(fund, amount) for fund, amount in around.erased_payouts(policy).items()]
    # A policy issued before policies kept the value has it in its quote.
    quotes = (each.details for each in others if isinstance(each.details, Quotation))
    value = policy.cargo_value or next((each.shipment.cargo_value for each in quotes), None)
    return Account(policy, library.pinned(policy.edition_id, policy.rulebook), value, others, draws)


def fund_of(book: Rulebook | None, kind: LossKind) -> Fund:
    """Trucks that fail to come have a sum of their own, where they are insured at all."""
    has_own_sum = book is not None and bool(book.settlement.freight.payouts)
    return "freight" if has_own_sum and kind in FREIGHT_LOSSES else "cargo"


def draw_of(library: Library, details: Details) -> Draw | None:
    if isinstance(details, WithdrawalRequest):
        paid = total_paid(details.payments)
        return Draw("premium", paid) if paid else None
    if not isinstance(details, Notice):
        return None
    # An approval under review keeps its room, so that it can be put back.
    approved = (
        details.decision.amount if details.decision and details.set_aside else details.approved
    )
    amount = max(approved or _NOTHING, total_paid(details.payments))
    if not amount:
        return None
    fund, above_sum = charged_as(library, details)
    return Draw(fund, max(amount - above_sum, _NOTHING))


def charged_as(library: Library, notice: Notice) -> tuple[Fund, Decimal]:
    """The fund of a claim's decision, and the part of the payout that lies beside it."""
    decision, sheet = notice.decision, notice.worksheet
    if decision and decision.fund:
        return decision.fund, decision.above_sum or _NOTHING
    # Decisions stored by 0.1.0 say neither, so their worksheet is worked again.
    book = library.pinned(sheet.edition_id, sheet.rulebook) if sheet else None
    if sheet is None or book is None:
        return "cargo", _NOTHING
    try:
        return fund_of(book, sheet.loss.loss_kind), settle(book, sheet.loss).above_sum
    except BadField:
        return "cargo", _NOTHING
