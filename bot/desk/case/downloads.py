"""A case's files and papers. Each view is audited before a byte is sent."""

from functools import partial
from typing import Annotated, cast, get_args

from fastapi import APIRouter, Path
from sqlalchemy import Connection, select
from starlette.responses import Response

from bot.channels.papers import draw
from bot.desk.auth.access import Visit, allowed
from bot.desk.case.finding import find_row
from bot.desk.refusal import Refusal
from bot.documents import NoSuchDocument
from bot.jobs.previews import stored_or_made
from bot.media.inspection import preview
from bot.media.serving import download_headers, file_response
from bot.storage.evidence import evidence_of
from bot.storage.tables import files
from core.records.evidence import Upload
from dialogs.replies import DocumentKind, document

_Reader = Annotated[Visit, allowed("cases")]
_FileId = Annotated[int, Path(ge=0, lt=2**63)]

router = APIRouter()


@router.get("/desk/cases/{number}/files/{file_id}")
async def read_file(visit: _Reader, number: str, file_id: _FileId) -> Response:
    _, upload = await _viewed(visit, number, file_id, "file_viewed")
    return await file_response(visit.services.files, upload)


@router.get("/desk/cases/{number}/files/{file_id}/preview")
async def read_preview(visit: _Reader, number: str, file_id: _FileId) -> Response:
    conversation, upload = await _viewed(visit, number, file_id, "file_previewed")
    places = visit.request.app.state.preview_places
    jpeg = await stored_or_made(visit.services, conversation, upload.sha256, preview, places)
    if jpeg is None:
        raise Refusal("desk.error.no_file", 404)
    headers = download_headers("preview.jpg", inline=True)
    return Response(jpeg, media_type="image/jpeg", headers=headers)


@router.get("/desk/cases/{number}/papers/{kind}")
async def read_paper(visit: _Reader, number: str, kind: str) -> Response:
    row = await visit.services.database.read(partial(find_row, number=number))
    if kind not in get_args(DocumentKind):
        raise Refusal("desk.error.no_file", 404)
    paper = cast("DocumentKind", kind)
    try:
        pdf = await draw(visit.services, row.conversation_id, paper, number)
    except NoSuchDocument:
        raise Refusal("desk.error.no_file", 404) from None
    await visit.audit("paper_viewed", number, kind)
    headers = download_headers(document(paper, number).name)
    return Response(pdf, media_type="application/pdf", headers=headers)


async def _viewed(visit: Visit, number: str, file_id: int, action: str) -> tuple[int, Upload]:
    def find(connection: Connection) -> tuple[int, Upload]:
        conversation = find_row(connection, number).conversation_id
        query = select(files).filter_by(id=file_id, conversation_id=conversation)
        if row := connection.execute(query).first():
            return conversation, evidence_of(row).upload
        raise Refusal("desk.error.no_file", 404)

    conversation, upload = await visit.services.database.read(find)
    await visit.audit(action, number, upload.sha256)
    return conversation, upload
