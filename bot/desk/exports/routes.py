"""Downloads. Each is audited before a byte is sent."""

import asyncio
from functools import partial
from typing import Annotated

from fastapi import APIRouter
from starlette.responses import Response

from bot.desk.auth.access import Visit, allowed
from bot.desk.exports.archive import zipped
from bot.desk.exports.contents import read_contents, transcript
from bot.desk.exports.summary import summary_pdf
from bot.desk.queue.filters import QueueFilter
from bot.media.serving import Download, download_headers
from locales import say

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

_Exporter = Annotated[Visit, allowed("export")]

router = APIRouter()


@router.get("/desk/cases/{number}/export.zip")
async def export_case(visit: _Exporter, number: str) -> Response:
    services, zone = visit.services, visit.services.library.operator.insurer_zone
    now = services.clock().astimezone(zone)
    contents = await services.database.read(partial(read_contents, number=number))
    made = {
        "summary.pdf": await asyncio.to_thread(summary_pdf, services.library, contents, now),
        "transcript.txt": (await asyncio.to_thread(transcript, contents.said, zone)).encode(),
    }
    await visit.audit("case_exported", number)
    chunks = zipped(services.files, made, contents.files, now)
    return Download(chunks, chunks.close, download_headers(f"{number}.zip"), "application/zip")


@router.get("/desk/export.xlsx")
async def export_list(visit: _Exporter) -> Response:
    # openpyxl is loaded with the first list, not at start-up.
    from bot.desk.exports.workbook import MOST_ROWS, read_rows, workbook

    services, zone = visit.services, visit.services.library.operator.insurer_zone
    chosen, now = QueueFilter.of(visit.request.query_params), services.clock()
    rows = await services.database.read(lambda each: read_rows(each, chosen, visit.member, now))
    content = await asyncio.to_thread(workbook, rows, zone, now)
    await visit.audit("list_exported", subject=min(len(rows), MOST_ROWS))
    name = say("export.list_name", day=now.astimezone(zone).date().isoformat())
    return Response(content, 200, download_headers(name), _XLSX)
