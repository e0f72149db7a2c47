"""Every form of the case page: its address, who may send it, and what it does."""

from collections.abc import Callable
from functools import partial
from typing import Annotated

from fastapi import APIRouter
from starlette.responses import Response

from bot.desk.auth.access import Visit, allowed
from bot.desk.auth.roles import Permission
from bot.desk.auth.sessions import digest
from bot.desk.case import (
    deciding,
    documents,
    ending,
    facts,
    handoff,
    issuing,
    pricing,
    talk,
    worksheet,
)
from bot.desk.case.acting import Act, find_row
from bot.desk.case.case_page import case_page
from bot.desk.pages import case_address, see_other
from bot.desk.refusal import Refusal
from bot.storage import messages
from bot.storage.cases import case_of
from bot.storage.conversations import Conversation

_Work = Callable[[Act], None]

ACTIONS: dict[str, tuple[Permission, _Work]] = {
    "take": ("cases", handoff.take),
    "give-back": ("cases", handoff.give_back),
    "assign": ("cases", handoff.assign),
    "note": ("cases", talk.add_note),
    "close": ("cases", ending.close),
    "reopen": ("cases", ending.reopen),
    "refund": ("cases", deciding.record_refund),
    "facts": ("settle", facts.correct),
    "policy": ("settle", facts.link_policy),
    "review": ("settle", documents.review),
    "ask": ("settle", documents.ask),
    "complete": ("settle", documents.mark_complete),
    "incomplete": ("settle", documents.mark_incomplete),
    "worksheet": ("settle", worksheet.work_out),
    "accept": ("settle", deciding.accept),
    "revise": ("settle", deciding.revise),
    "refuse": ("settle", deciding.refuse),
    "pay": ("settle", deciding.record_payment),
    "price": ("underwrite", pricing.reprice),
    "confirm": ("underwrite", pricing.confirm),
    "decline": ("underwrite", pricing.decline),
    "issue": ("underwrite", issuing.issue),
}

router = APIRouter()


@router.post("/desk/cases/{number}/reply")
async def reply(visit: Annotated[Visit, allowed("cases")], number: str) -> Response:
    try:
        uploads = await talk.stored_files(visit)
    except Refusal as refusal:
        return await case_page(visit, number, refusal)
    return await _perform(visit, number, partial(talk.reply, uploads=uploads))


async def _perform(visit: Visit, number: str, work: _Work) -> Response:
    services = visit.services
    key = _key(visit)

    def locked(conversation: Conversation) -> None:
        if key and messages.of_turn(conversation.connection, conversation.id, key):
            return
        row = find_row(conversation.connection, number)
        work(Act(visit, conversation, case_of(row), row.assignee, row.held, key))

    found = await services.database.read(partial(find_row, number=number))
    try:
        await services.turns.run(found.conversation_id, locked)
    except Refusal as refusal:
        return await case_page(visit, number, refusal)
    return see_other(case_address(number))


def _key(visit: Visit) -> str | None:
    """The fields count too, so that a form restored by the Back button can say something new."""
    if not visit.field("nonce"):
        return None
    fields = [
        (name, value if isinstance(value, str) else (value.filename, value.size))
        for name, value in visit.form.multi_items()
    ]
    return f"desk:{digest(repr((visit.request.url.path, fields)))}"


def _add_route(name: str, permission: Permission, work: _Work) -> None:
    @router.post(f"/desk/cases/{{number}}/{name}", name=name)
    async def perform(visit: Annotated[Visit, allowed(permission)], number: str) -> Response:
        return await _perform(visit, number, work)


for _name, (_permission, _work) in ACTIONS.items():
    _add_route(_name, _permission, _work)
