"""Each form of the case page, read into a command. No rule of a case lives here."""

from collections.abc import Callable
from typing import Any

from bot.desk.case import facts, worksheet
from bot.desk.case.fields import Fields, fault, needed
from bot.desk.refusal import Refusal
from core.cases import commands as c
from core.cases.actors import Permission
from core.library import Library
from core.records.case import Case, Details
from core.records.quotation import Quotation
from dialogs.events import MAX_TEXT

Reader = Callable[[Fields, Library, Case[Details]], c.Command]
_LONGEST_POLICY_NUMBER = 40


def _reply(fields: Fields, *_: object) -> c.Reply:
    """Its files are added once they are stored."""
    return c.Reply(text=_words(fields))


def _note(fields: Fields, *_: object) -> c.Command:
    if not (text := _words(fields)):
        raise Refusal("refusal.no_text")
    return c.AddNote(text=text)


def _words(fields: Fields) -> str:
    if len(text := fields.raw("text")) > MAX_TEXT:
        raise Refusal("desk.error.long_text", most=MAX_TEXT)
    return text


def _assign(fields: Fields, *_: object) -> c.Command:
    return c.Assign(assignee=next(iter(fields.ids("assignee")), None))


def _reopen(fields: Fields, *_: object) -> c.Command:
    return c.Reopen(reason=fields.reason(), confirmed=fields.is_ticked("confirmed"))


def _link_policy(fields: Fields, *_: object) -> c.Command:
    number = needed(fields.text("policy_number"), "policy_number")
    return c.LinkPolicy(policy_number=number, **fields.override())


def _review(fields: Fields, *_: object) -> c.Command:
    return c.ReviewFiles(
        files=fields.ids("file"),
        label=fields.text("label"),
        verdict=fields.choice("verdict", ("accepted", "rejected")),
        reason=fields.reason(),
    )


def _ask(fields: Fields, *_: object) -> c.Command:
    return c.AskForDocuments(documents=fields.texts("document"), other=fields.reason("other"))


def _complete(fields: Fields, *_: object) -> c.Command:
    day = needed(fields.day("complete_on"), "complete_on")
    return c.MarkComplete(complete_on=day, **fields.override())


def _accept(fields: Fields, *_: object) -> c.Command:
    return c.ApprovePayout(
        amount=needed(fields.positive("amount"), "amount"),
        reason=fields.reason(),
        with_steps=fields.is_ticked("with_steps"),
        **fields.override(),
    )


def _refuse(fields: Fields, *_: object) -> c.Command:
    return c.RefusePayout(
        clause=needed(fields.text("clause"), "clause"),
        reason=_reason(fields),
        rulebook=fields.text("rulebook"),
    )


def _payment(fields: Fields, *_: object) -> c.Command:
    return c.RecordPayment(
        amount=needed(fields.positive("amount"), "amount"),
        paid_on=needed(fields.day("paid_on"), "paid_on"),
        reference=fields.text("reference"),
        **fields.override(),
    )


def _reverse(fields: Fields, *_: object) -> c.Command:
    line = needed(next(iter(fields.ids("line")), None), "line")
    return c.ReversePayment(line=line, reason=_reason(fields))


def _price(fields: Fields, library: Library, case: Case[Details]) -> c.Command:
    offer = case.details.offers[0] if isinstance(case.details, Quotation) else None
    book = library.pinned(offer.edition_id, offer.rulebook) if offer else None
    titles = {name: each.title for name, each in book.tariff.ranges.items()} if book else {}
    factors = fields.group("factors", titles, places=8)
    if zero := next((name for name, value in factors.items() if not value), None):
        raise fault("zero", "factors", titles.get(zero))
    return c.Reprice(
        rate=fields.positive("rate", places=6),
        factors=factors,
        term_months=fields.whole("term_months"),
    )


def _confirm(fields: Fields, *_: object) -> c.Command:
    return c.ConfirmPrice(
        premium=needed(fields.number("premium"), "premium"),
        how_to_pay=needed(fields.reason("how_to_pay"), "how_to_pay"),
        reason=fields.reason(),
        **fields.override(),
    )


def _issue(fields: Fields, *_: object) -> c.Command:
    return c.IssuePolicy(
        policy_number=needed(fields.text("policy_number", _LONGEST_POLICY_NUMBER), "policy_number"),
        premium=fields.number("premium"),
        replace=fields.is_ticked("replace"),
        **_policy_dates(fields),
    )


def _correct_policy(fields: Fields, *_: object) -> c.Command:
    number = fields.text("policy_number", _LONGEST_POLICY_NUMBER)
    return c.CorrectPolicy(policy_number=number, reason=_reason(fields), **_policy_dates(fields))


def _policy_dates(fields: Fields) -> dict[str, Any]:
    return {
        "holder": needed(fields.text("holder"), "holder"),
        **{name: needed(fields.day(name), name) for name in ("starts_on", "ends_on", "paid_on")},
        "concluded_on": fields.day("concluded_on"),
        **fields.override(),
    }


def _reason(fields: Fields) -> str:
    return needed(fields.reason(), "reason")


FORMS: dict[str, tuple[Permission, Reader]] = {
    "take": ("cases", lambda *_: c.Take()),
    "give-back": ("cases", lambda *_: c.GiveBack()),
    "assign": ("cases", _assign),
    "reply": ("cases", _reply),
    "note": ("cases", _note),
    "close": ("cases", lambda fields, *_: c.Close(reason=fields.reason())),
    "reopen": ("cases", _reopen),
    "restore": ("cases", lambda fields, *_: c.RestoreDecision(**fields.override())),
    "refund": ("cases", _payment),
    "reverse": ("cases", _reverse),
    "facts": ("settle", facts.read),
    "policy": ("settle", _link_policy),
    "review": ("settle", _review),
    "ask": ("settle", _ask),
    "complete": ("settle", _complete),
    "incomplete": ("settle", lambda fields, *_: c.MarkIncomplete(reason=_reason(fields))),
    "worksheet": ("settle", worksheet.read),
    "accept": ("settle", _accept),
    "revise": ("settle", lambda fields, *_: c.ReviseDecision(reason=_reason(fields))),
    "refuse": ("settle", _refuse),
    "pay": ("settle", _payment),
    "price": ("underwrite", _price),
    "confirm": ("underwrite", _confirm),
    "decline": ("underwrite", lambda fields, *_: c.DeclineOrder(reason=_reason(fields))),
    "issue": ("underwrite", _issue),
    "correct-policy": ("underwrite", _correct_policy),
}
