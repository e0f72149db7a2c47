"""Files in, and files, previews and documents out."""

import asyncio
from collections.abc import AsyncIterator
from dataclasses import replace
from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Depends, HTTPException, Path, Request
from fastapi.exceptions import RequestValidationError
from pydantic import ValidationError
from starlette.datastructures import FormData, UploadFile
from starlette.requests import ClientDisconnect
from starlette.responses import Response

from bot.channels.papers import draw
from bot.channels.web.access import DOWNLOADS, TURNS, App, Own, Token, keep_within, refusals
from bot.channels.web.shapes import KEY_PREFIX, PREFIX, Answer, FileFields
from bot.conversations.turns import Incoming
from bot.documents import NoSuchDocument
from bot.jobs.previews import stored_or_made
from bot.media.inspection import preview
from bot.media.intake import take_in
from bot.media.serving import download_headers, file_response
from bot.media.store import StoreFailed
from bot.storage import evidence
from bot.storage.text import storable
from core.records.evidence import Upload
from core.terms import BadField
from dialogs.events import FileSent
from dialogs.replies import DocumentKind, document

_MOST_FIELDS = 8
_LONGEST_FIELD = 2**16
_BYTES = {"schema": {"type": "string", "format": "binary"}}

router = APIRouter(prefix=PREFIX, tags=["chat"])


async def _form(request: Request, services: App, token: Token, _: Own) -> AsyncIterator[FormData]:
    """FastAPI would read a declared form before any check, so a stranger could fill the disk."""
    await keep_within(services, TURNS, token.digest)
    try:
        form = await request.form(
            max_files=1, max_fields=_MOST_FIELDS, max_part_size=_LONGEST_FIELD
        )
    except (ClientDisconnect, ValueError, LookupError):
        raise HTTPException(400, "body: not a whole multipart form") from None
    except OSError as error:
        raise StoreFailed(str(error)) from error
    try:
        yield form
    finally:
        await form.close()


def _described_form() -> dict[str, object]:
    schema = FileFields.model_json_schema()
    schema["properties"]["file"] = _BYTES["schema"]
    schema["required"].append("file")
    content = {"multipart/form-data": {"schema": schema}}
    return {"requestBody": {"required": True, "content": content}}


@router.post("/files", responses=refusals(400, 401, 413, 422, 429), openapi_extra=_described_form())
async def send_file(
    services: App, token: Token, form: Annotated[FormData, Depends(_form)]
) -> Answer:
    """Send a file. It is kept byte for byte."""
    try:
        fields = FileFields.model_validate({k: v for k, v in form.items() if v != ""})
    except ValidationError as error:
        faults = [{**each, "loc": ("body", *each["loc"])} for each in error.errors()]
        raise RequestValidationError(faults) from None
    if not isinstance(file := form.get("file"), UploadFile):
        raise BadField("file", "send a file, with its filename, in a multipart form")
    name = storable(file.filename or "")
    event = await asyncio.to_thread(
        take_in, services.files, file.file, name, fields.caption, fields.more
    )
    if isinstance(event, FileSent):
        event = replace(event, promised=fields.more)
    return Answer.of(await services.turns.take(token, Incoming(KEY_PREFIX + fields.id, event)))


async def _own_upload(
    services: App, conversation: Own, sha256: Annotated[str, Path(pattern="^[0-9a-f]{64}$")]
) -> Upload:
    await keep_within(services, DOWNLOADS, str(conversation))
    find = partial(evidence.upload_in, conversation=conversation, sha256=sha256)
    if upload := await services.database.read(find):
        return upload
    raise HTTPException(404, "sha256: no such file in this conversation")


OwnUpload = Annotated[Upload, Depends(_own_upload)]


def _gives(media_type: str) -> dict[int | str, dict[str, Any]]:
    return {200: {"content": {media_type: _BYTES}}} | refusals(401, 404, 422, 429)


@router.get("/files/{sha256}", response_class=Response, responses=_gives("*/*"))
async def read_file(services: App, upload: OwnUpload) -> Response:
    """A file of this conversation."""
    return await file_response(services.files, upload)


@router.get("/files/{sha256}/preview", response_class=Response, responses=_gives("image/jpeg"))
async def read_preview(request: Request, services: App, own: Own, upload: OwnUpload) -> Response:
    """A small JPEG of a photo, without its EXIF."""
    if upload.kind == "photo":
        places = request.app.state.preview_places
        if picture := await stored_or_made(services, own, upload.sha256, preview, places):
            headers = download_headers("preview.jpg", inline=True)
            return Response(picture, media_type="image/jpeg", headers=headers)
    raise HTTPException(404, "sha256: this file has no preview")


@router.get(
    "/documents/{kind}/{number}", response_class=Response, responses=_gives("application/pdf")
)
async def read_document(
    services: App, conversation: Own, kind: DocumentKind, number: str
) -> Response:
    """A PDF drawn from one of this conversation's cases."""
    await keep_within(services, DOWNLOADS, str(conversation))
    try:
        pdf = await draw(services, conversation, kind, storable(number))
    except NoSuchDocument:
        raise HTTPException(404, "number: no such document in this conversation") from None
    headers = download_headers(document(kind, number).name)
    return Response(pdf, media_type="application/pdf", headers=headers)
