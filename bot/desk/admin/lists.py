"""Paged lists: unanswered questions, the audit log, and webhooks that are held up."""

import re
from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import APIRouter
from sqlalchemy import ColumnElement, Connection, Row, Table, func, select
from starlette.responses import Response

from bot.desk.auth.access import Visit, allowed
from bot.desk.pages import page, see_other
from bot.storage import audit, wakeups
from bot.storage.tables import audit_log, unanswered, webhook_events
from bot.storage.text import storable
from bot.workers.webhook_signatures import signing_key
from locales import say
from locales.catalogue import sentences

PAGE = 50

_Admin = Annotated[Visit, allowed("admin")]

router = APIRouter()


@dataclass(frozen=True)
class _Paged:
    rows: list[Row[Any]]
    newest: str | None
    older: str | None
    """Queries for other pages, if there are any."""


@router.get("/desk/admin/questions")
async def show_questions(visit: _Admin) -> Response:
    books = {name: each.about.name for name, each in visit.services.library.rulebooks.items()}
    found = await _read(visit, unanswered)
    return page(visit, "admin/questions.html", found=found, books=books)


@router.get("/desk/admin/audit")
async def show_audit(visit: _Admin) -> Response:
    case, login = (
        storable(visit.request.query_params.get(e, "")).strip() for e in ("case", "login")
    )
    wanted = {audit_log.c.case_number: case.upper(), audit_log.c.login: login.casefold()}
    found = await _read(visit, audit_log, *(each == it for each, it in wanted.items() if it))
    return page(visit, "admin/audit.html", found=found, case=case, login=login, worded=_action)


@router.get("/desk/admin/webhooks")
async def show_webhooks(visit: _Admin) -> Response:
    settings, count = visit.services.settings, select(func.count()).select_from(webhook_events)
    return page(
        visit,
        "admin/webhooks.html",
        found=await _read(visit, webhook_events, webhook_events.c.attempts > 0),
        waiting=await visit.services.database.read(lambda each: each.scalar(count)),
        is_on=settings.webhook_url is not None,
        is_signed=signing_key(settings) is not None,
    )


@router.post("/desk/admin/webhooks/retry")
async def retry_webhooks(visit: _Admin) -> Response:
    def retry(connection: Connection) -> None:
        now = visit.services.clock()
        later = webhook_events.update().where(webhook_events.c.next_at > now)
        count = connection.execute(later, {"next_at": now}).rowcount
        audit.record(connection, now, visit.member, "webhooks_retried", subject=count)

    await visit.services.database.write(retry)
    visit.services.wakeups.wake(wakeups.DESK)
    return see_other("/desk/admin/webhooks")


@router.post("/desk/admin/webhooks/discard")
async def discard_webhook(visit: _Admin) -> Response:
    """For an event that the receiver will never take, and that holds up its case's later ones."""

    def discard(connection: Connection) -> None:
        message_id, now = visit.field("id"), visit.services.clock()
        named = webhook_events.delete().filter_by(message_id=message_id)
        if number := connection.scalar(named.returning(webhook_events.c.case_number)):
            audit.record(connection, now, visit.member, "webhook_discarded", number, message_id)

    await visit.services.database.write(discard)
    visit.services.wakeups.wake(wakeups.DESK)
    return see_other("/desk/admin/webhooks")


def webhooks_are_failing(connection: Connection) -> bool:
    failed = select(webhook_events.c.id).where(webhook_events.c.attempts > 0).limit(1)
    return connection.scalar(failed) is not None


def _action(name: str) -> str:
    """The log outlives the version that wrote it."""
    return say(f"desk.audit.{name}") if f"desk.audit.{name}" in sentences() else name


async def _read(visit: Visit, table: Table, *which: ColumnElement[bool]) -> _Paged:
    """Newest first, by id, so that a deep page costs as little as the first."""
    asked = dict(visit.request.query_params)
    before = asked.pop("before", "")
    query = select(table).where(*which).order_by(table.c.id.desc()).limit(PAGE + 1)
    if re.fullmatch("[0-9]{1,18}", before):
        query = query.where(table.c.id < int(before))
    rows = await visit.services.database.read(lambda each: list(each.execute(query)))
    older = urlencode({**asked, "before": rows[PAGE - 1].id}) if len(rows) > PAGE else None
    return _Paged(rows[:PAGE], urlencode(asked) if before else None, older)
