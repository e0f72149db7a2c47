"""A case on one screen."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query
from sqlalchemy import Connection
from starlette.responses import Response

from bot.cases.surroundings import StoredSurroundings
from bot.cases.wording import objection_text
from bot.desk.auth.access import Visit, allowed
from bot.desk.case import views
from bot.desk.case.dossier import Dossier, read_dossier
from bot.desk.pages import page
from bot.desk.refusal import Refusal
from bot.desk.saved_replies import filled
from core.cases.ending import may_restore
from core.cases.ledger import standing_lines, unpaid
from core.cases.transitions import REOPENABLE, UNDECIDED
from core.records.notice import Notice
from core.records.quotation import Quotation
from core.records.requests import WithdrawalRequest
from dialogs.flows.quote.card import franchise_text, price_text
from dialogs.slots.personal import contact_text

router = APIRouter()


@router.get("/desk/cases/{number}")
async def show_case(
    visit: Annotated[Visit, allowed("cases")], number: str, upto: Annotated[int, Query(ge=0)] = 0
) -> Response:
    return await case_page(visit, number, upto=upto)


async def case_page(
    visit: Visit, number: str, refusal: Refusal | None = None, upto: int = 0
) -> Response:
    """After a refusal, the form that was sent is open and holds what was typed."""

    def draw(connection: Connection) -> Response:
        dossier = read_dossier(connection, number, visit.services.clock(), upto)
        return page(
            visit,
            "case/page.html",
            refusal.status if refusal else 200,
            error=refusal and refusal.text,
            failed=visit.request.url.path.rpartition("/")[2] if refusal else None,
            refused_for=refusal.doubts if refusal else (),
            typed=visit.form,
            upto=upto,
            **_values(connection, visit, dossier),
        )

    return await visit.services.database.read(draw)


def _values(connection: Connection, visit: Visit, dossier: Dossier) -> dict[str, object]:
    library, me, case = visit.services.library, visit.member, dossier.case
    today = visit.services.clock().astimezone(library.operator.insurer_zone).date()
    assignee = dossier.colleagues.get(dossier.own.row.assignee)
    is_free = (
        assignee is None or assignee.id == me.id or not assignee.may_conclude(case.details.kind)
    )
    may_act = is_free and me.may_conclude(case.details.kind)
    fill = partial(filled, number=case.number, name=me.name)
    wanted = visit.request.query_params.get("saved")
    values: dict[str, object] = {
        "dossier": dossier,
        "case": case,
        "details": case.details,
        "row": dossier.own.row,
        "library": library,
        "channels": visit.services.addresses.titles_of(connection, dossier.own.row.conversation_id),
        "today": today,
        "assignee": assignee,
        "is_free": is_free,
        "may_act": may_act,
        "may_edit": may_act and case.status in UNDECIDED,
        "may_reopen": me.may_conclude(case.details.kind) and case.status in REOPENABLE,
        "may_restore": may_act and case.status in UNDECIDED and may_restore(case),
        "standing_lines": standing_lines,
        "unpaid": unpaid,
        "doubts": {},
        "objection_text": objection_text,
        "fill": fill,
        "draft": next((fill(e.text) for e in dossier.saved_replies if str(e.id) == wanted), ""),
        "contact_text": contact_text,
        "franchise_text": franchise_text,
        "price_text": price_text,
        "defaults": {},
    }
    around = StoredSurroundings(connection, dossier.own.row.conversation_id, visit.services.clock())
    match case.details:
        case Notice() as notice:
            values |= views.claim_view(library, around, dossier, notice, today)
        case Quotation() as quotation:
            values |= views.quote_view(library, dossier, quotation, today)
        case WithdrawalRequest() as request:
            values |= views.withdrawal_view(library, around, dossier, request, today)
    return values
