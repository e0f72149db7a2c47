"""The settlement worksheet: the adjuster's figures, the policy's terms, and the working."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from pydantic import ValidationError

from core.cases import commands as c
from core.cases.change import Change, Surroundings, needed
from core.cases.funds import Account, account_of, fund_of
from core.cases.notices import assess
from core.cases.refusals import Refused, conflict, invalid, objection
from core.claims import Appraisal
from core.library import Library
from core.records.notice import Notice
from core.records.settling import Basis, Worksheet
from core.schema.rulebook import Rulebook
from core.settlement import Loss, Settlement, settle
from core.terms import FREIGHT_LOSSES, BadField, LossKind

_OF_A_PART = ("damage", "destroyed_part", "theft")
_FIGURES = (
    *("loss", "salvage", "wear", "age_years", "other_insurance", "recovered"),
    *("freight", "delay_minutes", "value_declared"),
)


@dataclass(frozen=True)
class Edition:
    id: str
    book: Rulebook


def kind_of(loss: Loss) -> c.WorksheetKind:
    if loss.part_destroyed:
        return "destroyed_part"
    return "whole_theft" if loss.loss_kind == "theft" and loss.loss is None else loss.loss_kind


def _settled_as(kind: c.WorksheetKind) -> LossKind:
    if kind == "destroyed_part":
        return "total_loss"
    return "theft" if kind == "whole_theft" else kind


def likely_kind(notice: Notice) -> c.WorksheetKind:
    """Never the whole cargo: «сгорели» may be said of two pallets, so a person chooses that."""
    return "destroyed_part" if notice.loss_kind == "total_loss" else notice.loss_kind


def is_whole(loss: Loss) -> bool:
    """A part that is worth all of the cargo is settled as the whole."""
    kind, value = kind_of(loss), loss.cargo_value or loss.sum_insured
    is_all = bool(loss.loss and value and loss.loss >= value)
    return kind in ("total_loss", "whole_theft") or (is_all and kind not in FREIGHT_LOSSES)


def edition_for(
    library: Library, notice: Notice, found: Appraisal, chosen: str | None = None
) -> Edition:
    """The policy's; with no policy the one chosen now, else last time, else the likeliest."""
    shelf, sheet = library.as_of(notice.editions), notice.worksheet
    if found.by_policy:
        if chosen not in (None, found.book.id):
            raise invalid("refusal.rulebook_of_policy", name=found.book.about.name)
        pinned = notice.assessment.edition_id if notice.assessment else None
        return Edition(pinned or shelf.editions[found.book.id], found.book)
    last = library.pinned(sheet.edition_id, sheet.rulebook) if sheet else None
    if sheet and sheet.edition_id and last and chosen in (None, last.id):
        return Edition(sheet.edition_id, last)
    name = chosen or found.checklist_book.id
    if name not in shelf.rulebooks:
        raise invalid("refusal.choice", field="rulebook")
    return Edition(shelf.editions[name], shelf.rulebooks[name])


def basis_of(
    around: Surroundings, notice: Notice, account: Account | None, kind: LossKind
) -> Basis:
    policy, book = (account.policy, account.book) if account else (None, None)
    return Basis(
        policy_number=policy.number if policy else None,
        edition_id=policy.edition_id if policy else None,
        sum_insured=policy.sum_insured if policy else None,
        cargo_value=account.cargo_value if account else None,
        franchise=policy.franchise if policy else None,
        cover=(policy.cover or next(iter(book.cover.covers))) if policy and book else None,
        extras=tuple(e for e in policy.extras if e in book.cover.extras) if policy and book else (),
        mode=notice.mode or (policy.mode if policy else None),
        cargo=(around.cargo_of(policy) if policy else None) or notice.cargo,
        loss_kind=notice.loss_kind,
        extent=notice.extent,
        estimate=notice.estimate,
        paid_before=account.drawn(fund_of(book, kind)) if account else Decimal(0),
    )


def changed_inputs(around: Surroundings, notice: Notice, account: Account | None) -> list[str]:
    """What has changed since the worksheet was made. If anything has, it is stale."""
    sheet = notice.worksheet
    if sheet is None:
        return []
    now = basis_of(around, notice, account, sheet.loss.loss_kind)
    if sheet.basis is None:
        book = account.book if account else None
        return [] if book and _still_holds(sheet, book, now) else ["unrecorded"]
    names = [name for name, value in now if value != getattr(sheet.basis, name)]
    return ["policy_number"] if "policy_number" in names else names


def _still_holds(sheet: Worksheet, book: Rulebook, now: Basis) -> bool:
    """0.1.0 kept no basis, so its worksheet stands if the policy's terms give the same payout."""
    terms = ("sum_insured", "franchise", "cover", "extras", "paid_before")
    loss = sheet.loss.model_copy(update={name: getattr(now, name) for name in terms})
    if is_whole(loss) or not loss.value_declared or sheet.rulebook != book.id:
        return False
    try:
        again = settle(
            book, loss.model_copy(update={"cargo_value": loss.cargo_value or now.cargo_value})
        )
    except BadField:
        return False
    return again.payout == sheet.payout and not again.above_sum and not again.unused


def work_out(change: Change, command: c.WorkOutPayout) -> None:
    """The client hears nothing until there is a decision."""
    found, around = assess(change), change.around
    notice = change.details(Notice)
    policy = around.policy(notice.policy_number)
    account = account_of(change.library, around, policy, change.case.number)
    if account and account.book is None:
        raise conflict("refusal.policy_has_no_rulebook", name=account.policy.rulebook)
    edition = edition_for(change.library, notice, found, command.rulebook)
    basis = basis_of(around, notice, account, _settled_as(command.loss_kind))
    if account:
        _hold_to_the_policy(change, command, basis, edition.book)
    loss, settled = _settled(edition.book, command, basis)
    sheet = Worksheet(
        rulebook=edition.book.id,
        edition=edition.book.about.edition,
        edition_id=edition.id,
        loss=loss,
        payout=settled.payout,
        above_sum=settled.above_sum,
        steps=around.worded(settled.steps),
        basis=basis,
    )
    change.save(worksheet=sheet)
    assess(change)
    change.log("worked_out", settled.payout)


def _hold_to_the_policy(
    change: Change, command: c.WorkOutPayout, basis: Basis, book: Rulebook
) -> None:
    """Only the franchise can be departed from, since a register need not list it."""
    total, undeclared = needed(basis.sum_insured, "sum_insured"), book.acceptance.sum.undeclared
    if command.sum_insured not in (None, total):
        raise invalid("refusal.sum_of_policy", sum=total)
    if not command.value_declared and undeclared and undeclared.amount != total:
        raise invalid("refusal.value_was_declared", sum=total, fixed=undeclared.amount)
    doubts = []
    if command.franchise not in (None, basis.franchise):
        doubts.append(objection("doubt.other_franchise"))
    # The value sets the proportion, so a slip either way changes the payout.
    declared, value = basis.cargo_value, command.cargo_value
    if declared and value and value != declared:
        doubts.append(objection("doubt.other_value", value=declared))
    change.overrule(doubts, command)


def _settled(book: Rulebook, command: c.WorkOutPayout, basis: Basis) -> tuple[Loss, Settlement]:
    if command.loss_kind in _OF_A_PART:
        needed(command.loss, "loss")
    if not command.value_declared and not book.acceptance.sum.undeclared:
        raise invalid("refusal.unused", field="undeclared")
    try:
        loss = Loss.model_validate(_inputs(book, command, basis))
        _check_the_whole(command, loss)
        settled = settle(book, loss)
    except ValidationError as error:
        raise invalid("refusal.range", field=str(error.errors()[0]["loc"][0])) from None
    except BadField as error:
        if error.field == "sub_limited" and book.settlement.sub_limits.keys() >= set(
            command.sub_limited
        ):
            raise invalid("refusal.parts_above_loss") from None
        key = "refusal.choice" if getattr(command, error.field, None) else "refusal.needed"
        raise invalid(key, field=error.field) from None
    if settled.unused:
        raise Refused("invalid", *(objection("refusal.unused", field=e) for e in settled.unused))
    return loss, settled


def _check_the_whole(command: c.WorkOutPayout, loss: Loss) -> None:
    value = loss.cargo_value or (loss.sum_insured if loss.value_declared else None)
    is_other_figure = value and command.loss is not None and command.loss != value
    if command.loss_kind in ("total_loss", "whole_theft") and is_other_figure:
        raise invalid(f"refusal.not_whole.{command.loss_kind}", loss=command.loss, value=value)


def _inputs(book: Rulebook, command: c.WorkOutPayout, basis: Basis) -> dict[str, Any]:
    kind = _settled_as(command.loss_kind)
    read = {
        **{name: getattr(command, name) for name in _FIGURES},
        "loss_kind": kind,
        "part_destroyed": command.loss_kind == "destroyed_part",
        "truck_came": kind == "no_truck" and bool(command.delay_minutes),
        "costs": {name: amount for name, amount in command.costs.items() if amount},
        "sub_limited": {name: amount for name, amount in command.sub_limited.items() if amount},
        "sum_insured": basis.sum_insured or command.sum_insured,
        "cargo_value": command.cargo_value or basis.cargo_value,
        "franchise": command.franchise or basis.franchise,
        "cover": basis.cover or next(iter(book.cover.covers)),
        "extras": basis.extras,
        "mode": basis.mode,
        "cargo": basis.cargo,
        "paid_before": basis.paid_before,
    }
    if kind in FREIGHT_LOSSES and command.cargo_value not in (None, basis.cargo_value):
        raise invalid("refusal.unused", field="cargo_value")
    return {name: value for name, value in read.items() if value is not None}
