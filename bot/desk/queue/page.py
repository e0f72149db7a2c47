"""The queue."""

from typing import Annotated

from fastapi import APIRouter
from sqlalchemy import Connection
from starlette.responses import Response

from bot.desk.auth import accounts
from bot.desk.auth.access import Visit, allowed
from bot.desk.pages import page
from bot.desk.queue import listing
from bot.desk.queue.filters import KINDS, VIEWS, QueueFilter

router = APIRouter()


@router.get("/desk")
async def show_queue(visit: Annotated[Visit, allowed("cases")], after: str = "") -> Response:
    chosen, now = QueueFilter.of(visit.request.query_params), visit.services.clock()

    def draw(connection: Connection) -> Response:
        return page(
            visit,
            "queue.html",
            chosen=chosen,
            after=after,
            found=listing.read_page(connection, chosen, visit.member, now, after),
            counts=listing.count_views(connection, chosen, visit.member, now),
            colleagues={each.id: each for each in accounts.members(connection)},
            most_counted=listing.MOST_COUNTED,
            near=now + listing.NEAR,
            views=VIEWS,
            kinds=KINDS,
        )

    return await visit.services.database.read(draw)
