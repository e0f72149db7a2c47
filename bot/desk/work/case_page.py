"""A case on one screen."""

from typing import Annotated

from fastapi import APIRouter, Query
from sqlalchemy import Connection
from starlette.responses import Response

from bot.desk.access import Visit, allowed
from bot.desk.pages import page
from bot.desk.refusal import Refusal
from bot.desk.work.dossier import read_dossier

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
            "case.html",
            refusal.status if refusal else 200,
            error=refusal and refusal.text,
            dossier=dossier,
            case=dossier.case,
        )

    return await visit.services.database.read(draw)
