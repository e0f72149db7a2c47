"""The form of the settlement worksheet."""

from typing import Any, get_args

from bot.desk.case.fields import Fields, fault, shown
from bot.desk.refusal import Refusal
from core.cases.commands import WorkOutPayout, WorksheetKind
from core.cases.funds import Account
from core.cases.worksheet import kind_of, likely_kind
from core.library import Library
from core.money import Franchise
from core.records.case import Case, Details
from core.records.notice import Notice
from core.schema.rulebook import Rulebook
from core.terms import FranchiseKind

CARGO_KINDS: tuple[WorksheetKind, ...] = (
    "damage",
    "destroyed_part",
    "total_loss",
    "theft",
    "whole_theft",
)
_SUMS = ("salvage", "recovered", "other_insurance", "wear", "freight")
_COUNTS = ("age_years", "delay_minutes")


def own_fields(book: Rulebook) -> dict[str, dict[str, str]]:
    """The inputs that only this rulebook has, with their titles."""
    rules = book.settlement
    return {
        "costs": {each.id: each.title for each in rules.costs},
        "sub_limited": {name: each.title for name, each in rules.sub_limits.items()},
    }


def form_values(notice: Notice, account: Account | None, book: Rulebook) -> dict[str, str]:
    """The adjuster's last figures, or else the notice's. Never a term of the policy."""
    values = {"rulebook": book.id, "loss_kind": likely_kind(notice), "loss": shown(notice.estimate)}
    if (sheet := notice.worksheet) is None:
        return values
    loss, basis = sheet.loss, sheet.basis
    values |= {name: shown(getattr(loss, name) or None) for name in (*_SUMS, *_COUNTS)}
    values |= {"loss": shown(loss.loss), "undeclared": "" if loss.value_declared else "on"}
    # 0.1.0 took a total loss for the whole cargo, whatever figure stood beside it.
    is_part = basis is None and loss.loss_kind == "total_loss" and loss.loss
    values["loss_kind"] = "destroyed_part" if is_part else kind_of(loss)
    if basis is None or loss.cargo_value != basis.cargo_value:
        values["cargo_value"] = shown(loss.cargo_value)
    for group in own_fields(book):
        values |= {f"{group}.{name}": shown(each) for name, each in getattr(loss, group).items()}
    if account is None:
        values["sum_insured"] = shown(loss.sum_insured)
    is_same_policy = account and basis and basis.policy_number == account.policy.number
    is_own = account is None or (is_same_policy and basis and loss.franchise != basis.franchise)
    if is_own and (franchise := loss.franchise):
        values["franchise_kind"] = franchise.kind
        values["franchise_percent"] = shown(franchise.percent)
        values["franchise_amount"] = shown(franchise.amount)
    return values


def read(fields: Fields, library: Library, case: Case[Details]) -> WorkOutPayout:
    figures: dict[str, Any] = {
        **{name: fields.number(name) for name in ("loss", *_SUMS)},
        **{name: fields.whole(name) for name in _COUNTS},
        **{name: fields.group(name, _titles(library, name)) for name in ("costs", "sub_limited")},
    }
    return WorkOutPayout(
        loss_kind=fields.choice("loss_kind", get_args(WorksheetKind)) or "damage",
        rulebook=fields.text("rulebook"),
        sum_insured=fields.positive("sum_insured"),
        cargo_value=fields.positive("cargo_value"),
        value_declared=not fields.is_ticked("undeclared"),
        franchise=_franchise(fields),
        **fields.override(),
        **figures,
    )


def _titles(library: Library, group: str) -> dict[str, str]:
    books = library.rulebooks.values()
    return {name: title for book in books for name, title in own_fields(book)[group].items()}


def _franchise(fields: Fields) -> Franchise | None:
    kind = fields.choice("franchise_kind", get_args(FranchiseKind)) or "unconditional"
    percent, amount = fields.number("franchise_percent", 6), fields.number("franchise_amount")
    if percent is None and amount is None:
        return None
    if percent is not None and amount is not None:
        raise Refusal("desk.error.two_franchises")
    if percent and percent > 100:
        raise fault("range", "franchise_percent")
    return Franchise(kind=kind, percent=percent, amount=amount)
