"""refund.yaml: what comes back when a contract ends early."""

from typing import Literal

from core.moments import LocalTime
from core.schema.deadlines import Period
from core.schema.entry import Entry, Id
from core.terms import Policyholder, Record


class Ending(Entry):
    pay_within: Period | None = None


class EarlierStart(Entry):
    """Extras whose cover starts before loading, though never before the policy does."""

    extras: tuple[Id, ...]
    days_before: int
    at: LocalTime


class Withdrawal(Ending):
    refund: Literal["none", "all_before_cover"]
    earlier_start: EarlierStart | None = None


class CoolingOff(Ending):
    """All of the premium before cover starts, pro rata after."""

    policyholders: tuple[Policyholder, ...]
    period: Period


class RefundRules(Record):
    withdrawal: Withdrawal
    risk_ceased: Ending
    cooling_off: CoolingOff | None = None
