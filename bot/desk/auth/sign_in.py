"""Signing in and out, and the first way in. These are the only routes open to strangers."""

import asyncio
import re
import secrets
from functools import partial
from typing import Annotated

from fastapi import APIRouter, Request
from sqlalchemy import Connection
from starlette.responses import Response

from bot.desk.auth import accounts, sessions, throttle
from bot.desk.auth.access import SESSION_COOKIE, Visit, allowed, check_csrf, csrf_token, text_field
from bot.desk.auth.roles import Member
from bot.desk.pages import render, see_other
from bot.desk.refusal import Refusal
from bot.services import Services
from bot.storage import audit

_GUEST_COOKIE = "desk_guest"
_OWN_ADDRESS = re.compile(r"/desk(?:[/?][!-~]*)?")

router = APIRouter()


@router.get("/desk/login")
async def sign_in_page(request: Request) -> Response:
    services: Services = request.app.state.services
    is_empty = not await services.database.read(sessions.has_staff)
    return _form(request, "sign_in.html", {}, is_empty=is_empty)


@router.post("/desk/login")
async def sign_in(request: Request) -> Response:
    services: Services = request.app.state.services
    typed: dict[str, str] = {}
    try:
        typed = await _submitted(request)
        token = await _session_for(services, typed, request.client.host if request.client else "")
    except Refusal as refusal:
        return _form(request, "sign_in.html", typed, refusal, is_empty=False)
    wanted = request.query_params.get("next", "")
    return enter(services, token, wanted if _OWN_ADDRESS.fullmatch(wanted) else "/desk")


@router.post("/desk/logout")
async def sign_out(visit: Annotated[Visit, allowed("profile")]) -> Response:
    def leave(connection: Connection) -> None:
        sessions.end_session(connection, visit.request.cookies[SESSION_COOKIE])
        audit.record(connection, visit.services.clock(), visit.member, "signed_out")

    await visit.services.database.write(leave)
    response = see_other("/desk/login")
    response.delete_cookie(SESSION_COOKIE, "/desk")
    return response


@router.get("/desk/first/{code}")
async def first_admin_page(request: Request, code: str) -> Response:
    await _check_first_link(request.app.state.services, code)
    return _form(request, "first_admin.html", {})


@router.post("/desk/first/{code}")
async def create_first_admin(request: Request, code: str) -> Response:
    services: Services = request.app.state.services
    await _check_first_link(services, code)
    typed: dict[str, str] = {}

    def create(password_hash: str, connection: Connection) -> str:
        if not sessions.spend_first_link(connection, code):
            raise Refusal("desk.error.first_link", 404)
        now, login, name = services.clock(), typed["login"], typed["name"]
        admin = accounts.add_member(connection, login, name, "admin", password_hash, now)
        audit.record(connection, now, admin, "staff_added", subject=admin.login)
        return sessions.start_session(connection, admin, now)

    try:
        typed = await _submitted(request)
        password_hash = await asyncio.to_thread(accounts.hash_password, typed["password"])
        token = await services.database.write(partial(create, password_hash))
    except Refusal as refusal:
        return _form(request, "first_admin.html", typed, refusal)
    return enter(services, token, "/desk")


async def _check_first_link(services: Services, code: str) -> None:
    check = partial(sessions.is_first_link, code=code, now=services.clock())
    if not await services.database.read(check):
        raise Refusal("desk.error.first_link", 404)


async def _submitted(request: Request) -> dict[str, str]:
    async with request.form(max_files=0) as form:
        check_csrf(form, request.cookies.get(_GUEST_COOKIE))
        return {name: text_field(form, name) for name in ("login", "name", "password")}


async def _session_for(services: Services, typed: dict[str, str], address: str) -> str:
    database, now, login = services.database, services.clock(), typed["login"]
    if not await database.write(partial(throttle.admits, login=login, address=address, now=now)):
        raise Refusal("desk.error.throttled", 429, minutes=throttle.WINDOW.seconds // 60)
    found = await database.read(partial(accounts.credentials, login=login))
    member, stored = found or (None, None)
    is_right = await asyncio.to_thread(accounts.is_password, stored, typed["password"])
    if member is None or not member.is_active or not is_right:
        # An unknown login is not kept: it is often a password typed in the wrong field.
        known = member.login if member else None
        await database.write(lambda c: audit.record(c, now, None, "sign_in_failed", subject=known))
        raise Refusal("desk.error.wrong_password", 401)

    def start(member: Member, connection: Connection) -> str:
        throttle.forgive(connection, login, address)
        audit.record(connection, now, member, "signed_in")
        return sessions.start_session(connection, member, now)

    return await database.write(partial(start, member))


def _form(
    request: Request,
    template: str,
    typed: dict[str, str],
    refusal: Refusal | None = None,
    **values: object,
) -> Response:
    guest = request.cookies.get(_GUEST_COOKIE, "")
    if not re.fullmatch("[0-9a-f]{64}", guest):
        guest = secrets.token_hex(32)
    values |= {"typed": typed, "csrf": csrf_token(guest), "error": refusal and refusal.text}
    response = render(request, template, refusal.status if refusal else 200, **values)
    _set_cookie(request.app.state.services, response, _GUEST_COOKIE, guest)
    return response


def enter(services: Services, token: str, address: str) -> Response:
    response = see_other(address)
    _set_cookie(services, response, SESSION_COOKIE, token)
    return response


def _set_cookie(services: Services, response: Response, name: str, value: str) -> None:
    is_https = services.settings.address.startswith("https:")
    response.set_cookie(name, value, path="/desk", secure=is_https, httponly=True, samesite="lax")
