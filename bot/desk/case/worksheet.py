"""The settlement worksheet: an adjuster's inputs, and the core's working."""

from decimal import Decimal
from typing import Any, get_args

from pydantic import ValidationError

from bot.desk.case.acting import Act
from bot.desk.case.claim import UNDECIDED, chosen_book, policy_of
from bot.desk.case.fields import Fields, fault, shown
from bot.desk.refusal import Refusal
from core.claims import appraise
from core.records.notice import Notice
from core.records.policy import Policy
from core.records.settling import Worksheet
from core.schema.rulebook import Rulebook
from core.settlement import Loss, settle
from core.terms import BadField, FranchiseKind, LossKind
from dialogs.citing import worked
from dialogs.claims import cargo_of

LOSS_KINDS: tuple[LossKind, ...] = get_args(LossKind)

_POSITIVE = ("sum_insured", "cargo_value")
_SUMS = ("loss", "salvage", "recovered", "other_insurance", "wear", "freight")
_COUNTS = ("age_years", "delay_minutes")


def own_fields(book: Rulebook) -> dict[str, dict[str, str]]:
    """The inputs that only this rulebook has, with their titles."""
    rules = book.settlement
    return {
        "costs": {each.id: each.title for each in rules.costs},
        "sub_limited": {name: each.title for name, each in rules.sub_limits.items()},
    }


def form_values(notice: Notice, policy: Policy | None, book: Rulebook) -> dict[str, str]:
    """The last inputs, or else what the notice and the policy say."""
    loss = (
        notice.worksheet.loss
        if notice.worksheet
        else Loss.model_construct(
            loss_kind=notice.loss_kind,
            sum_insured=policy.sum_insured if policy else None,
            loss=notice.estimate,
            franchise=policy.franchise if policy else None,
        )
    )
    values = {name: shown(getattr(loss, name) or None) for name in (*_POSITIVE, *_SUMS, *_COUNTS)}
    values |= {"rulebook": book.id, "loss_kind": loss.loss_kind, "loss": shown(loss.loss)}
    values["undeclared"] = "" if loss.value_declared else "on"
    for group in own_fields(book):
        values |= {f"{group}.{name}": shown(each) for name, each in getattr(loss, group).items()}
    if franchise := loss.franchise:
        values["franchise_kind"] = franchise.kind
        values["franchise_percent"] = shown(franchise.percent)
        values["franchise_amount"] = shown(franchise.amount)
    return values


def work_out(act: Act) -> None:
    """The client hears nothing until there is a decision."""
    notice = act.details(Notice, *UNDECIDED)
    policy = policy_of(act, notice)
    book = chosen_book(act, notice, appraise(act.library, notice, policy))
    known = {
        "mode": notice.mode or (policy.mode if policy else None),
        "extras": [each for each in (policy.extras if policy else ()) if each in book.cover.extras],
        "cargo": cargo_of(policy, notice.notified_at) or notice.cargo,
    }
    try:
        loss = Loss.model_validate(known | _inputs(Fields(act.visit), book))
        found = settle(book, loss)
    except ValidationError as error:
        raise fault("range", str(error.errors()[0]["loc"][0])) from None
    except BadField as error:
        if error.field == "sub_limited":
            raise Refusal("desk.error.parts_above_loss") from None
        raise fault("needed", error.field) from None
    sheet = Worksheet(
        rulebook=book.id,
        edition=book.about.edition,
        loss=loss,
        payout=found.payout,
        steps=worked(found.steps),
    )
    act.save(notice.model_copy(update={"worksheet": sheet}))
    act.log("worked_out", found.payout)


def _inputs(fields: Fields, book: Rulebook) -> dict[str, Any]:
    read: dict[str, Any] = {name: fields.positive(name) for name in _POSITIVE}
    read |= {name: fields.number(name) for name in _SUMS}
    read |= {name: fields.number(name, places=0) for name in _COUNTS}
    read["loss_kind"] = fields.choice("loss_kind", LOSS_KINDS)
    read["value_declared"] = not fields.text("undeclared")
    read["franchise"] = _franchise(fields)
    for group, titles in own_fields(book).items():
        parts = {name: fields.number(f"{group}.{name}", label=t) for name, t in titles.items()}
        read[group] = {name: amount for name, amount in parts.items() if amount}
    return {name: value for name, value in read.items() if value is not None}


def _franchise(fields: Fields) -> dict[str, str | Decimal | None] | None:
    kind = fields.choice("franchise_kind", get_args(FranchiseKind))
    percent, amount = fields.number("franchise_percent", 6), fields.number("franchise_amount")
    if percent is None and amount is None:
        return None
    if percent is not None and amount is not None:
        raise Refusal("desk.error.two_franchises")
    return {"kind": kind or "unconditional", "percent": percent, "amount": amount}
