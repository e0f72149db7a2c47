"""The one gate of the desk: the session, the permission and the CSRF token."""

import secrets
from collections.abc import AsyncIterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from fastapi import Depends, Request
from starlette.datastructures import FormData, UploadFile

from bot.desk.auth import sessions
from bot.desk.auth.roles import Member
from bot.desk.refusal import Refusal
from bot.services import Services
from bot.storage import audit
from bot.storage.text import storable
from core.cases.actors import Permission

SESSION_COOKIE = "desk_session"


class NotSignedIn(Exception):
    """Send the browser to the sign-in page."""


@dataclass(frozen=True)
class Visit:
    """A request that has passed the gate."""

    request: Request
    services: Services
    member: Member
    form: FormData

    def field(self, name: str) -> str:
        return text_field(self.form, name).strip()

    def uploads(self, name: str) -> list[UploadFile]:
        sent = self.form.getlist(name)
        return [each for each in sent if isinstance(each, UploadFile) and each.filename]

    async def audit(self, action: str, case: str | None = None, subject: object = None) -> None:
        """For a reading. A change is recorded in its own transaction, with `audit.record`."""
        now, member = self.services.clock(), self.member
        await self.services.database.write(
            lambda connection: audit.record(connection, now, member, action, case, subject)
        )


def allowed(permission: Permission) -> Any:
    """Every desk route takes `visit: Annotated[Visit, allowed(...)]`."""

    async def gate(request: Request) -> AsyncIterator[Visit]:
        member = await member_of(request)
        if member is None:
            raise NotSignedIn
        if not member.may(permission):
            raise Refusal("refusal.forbidden", 403)
        # The body is read only now, so that a stranger's upload is never spooled to disk.
        async with request.form() as form:
            if request.method not in ("GET", "HEAD"):
                check_csrf(form, request.cookies[SESSION_COOKIE])
            yield Visit(request, request.app.state.services, member, form)

    return Depends(gate)


async def member_of(request: Request) -> Member | None:
    services: Services = request.app.state.services
    token = request.cookies.get(SESSION_COOKIE)
    if not token:
        return None
    find = partial(sessions.signed_in, token=token, now=services.clock())
    return await services.database.read(find)


def csrf_token(cookie: str) -> str:
    return sessions.digest(f"csrf {cookie}")


def check_csrf(form: FormData, cookie: str | None) -> None:
    sent = text_field(form, "csrf").encode()
    if not cookie or not secrets.compare_digest(sent, csrf_token(cookie).encode()):
        raise Refusal("desk.error.csrf", 403)


def text_field(form: FormData, name: str) -> str:
    value = form.get(name)
    return storable(value).replace("\r\n", "\n") if isinstance(value, str) else ""
