"""The routes of the case page's forms. Each issues one command."""

import asyncio
import secrets
from functools import partial
from typing import Annotated

from fastapi import APIRouter
from pydantic import ValidationError
from starlette.responses import Response

from bot.desk.auth.access import Visit, allowed
from bot.desk.auth.sessions import digest
from bot.desk.case.case_page import case_page
from bot.desk.case.fields import Fields, fault
from bot.desk.case.finding import find_row
from bot.desk.case.forms import FORMS, Reader
from bot.desk.pages import case_address, see_other
from bot.desk.refusal import CommandRefusal, Refusal
from bot.media.intake import take_in
from bot.storage.cases import case_of
from bot.storage.text import storable
from core.cases.actors import Permission
from core.cases.commands import Command, Reply
from core.cases.refusals import Refused
from core.records.evidence import Upload
from dialogs.events import FileRefused

_MOST_FILES = 10

router = APIRouter()


async def _perform(visit: Visit, number: str, read: Reader) -> Response:
    try:
        command = await _command(visit, number, read)
        await visit.services.commands.run(visit.member.actor, number, command, _key(visit))
    except Refused as refused:
        return await case_page(visit, number, CommandRefusal(refused))
    except Refusal as refusal:
        return await case_page(visit, number, refusal)
    return see_other(case_address(number))


async def _command(visit: Visit, number: str, read: Reader) -> Command:
    services = visit.services
    case = case_of(await services.database.read(partial(find_row, number=number)))
    try:
        command = read(Fields(visit.form, services.clock()), services.library, case)
    except ValidationError as error:
        raise fault("range", str(next(iter(error.errors()[0]["loc"]), "franchise"))) from None
    if isinstance(command, Reply):
        return Reply(text=command.text, uploads=await _stored_files(visit))
    return command


async def _stored_files(visit: Visit) -> tuple[Upload, ...]:
    """Files are stored before the transaction begins."""
    sent, stored = visit.uploads("files"), []
    if len(sent) > _MOST_FILES:
        raise Refusal("desk.error.many_files", most=_MOST_FILES)
    for each in sent:
        name = storable(each.filename or "")
        taken = await asyncio.to_thread(take_in, visit.services.files, each.file, name)
        if isinstance(taken, FileRefused):
            raise Refusal(f"desk.error.file_{taken.cause}", name=taken.name, limit=taken.limit_mb)
        stored.append(taken.upload)
    return tuple(stored)


def _key(visit: Visit) -> str:
    """The fields count too, so that a form restored by the Back button can say something new."""
    fields = [
        (name, value if isinstance(value, str) else (value.filename, value.size))
        for name, value in visit.form.multi_items()
        if name != "csrf"
    ]
    once = visit.field("nonce") or secrets.token_hex()
    return f"desk:{digest(repr((visit.request.url.path, once, fields)))}"


def _add_route(name: str, permission: Permission, read: Reader) -> None:
    @router.post(f"/desk/cases/{{number}}/{name}", name=name)
    async def perform(visit: Annotated[Visit, allowed(permission)], number: str) -> Response:
        return await _perform(visit, number, read)


for _name, (_permission, _read) in FORMS.items():
    _add_route(_name, _permission, _read)
