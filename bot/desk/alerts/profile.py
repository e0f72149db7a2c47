"""A member's own page: alerts and the password."""

import asyncio
from functools import partial
from typing import Annotated

from fastapi import APIRouter
from sqlalchemy import Connection
from starlette.responses import Response

from bot.clients.capabilities import Capabilities
from bot.desk.alerts import linking, steps
from bot.desk.auth import accounts, sessions, throttle
from bot.desk.auth.access import Visit, allowed, text_field
from bot.desk.auth.sign_in import enter
from bot.desk.pages import page, see_other
from bot.desk.refusal import Refusal
from bot.documents import qr_svg
from bot.storage import audit

_Member = Annotated[Visit, allowed("profile")]

router = APIRouter()


@router.get("/desk/profile")
async def show_profile(visit: _Member) -> Response:
    return await _page(visit)


def messenger_router(channel: Capabilities) -> APIRouter:
    """Also for one that is off, since a member may still be linked to it."""
    own = APIRouter(prefix=f"/desk/profile/{channel.name}")

    @own.post("")
    async def offer_link(visit: _Member) -> Response:
        services = visit.services
        if channel.deep_link("") is None:
            return await _page(visit, Refusal("profile.alerts.away", 409, channel=channel.title))
        make = partial(linking.make_code, member=visit.member, now=services.clock())
        link = channel.deep_link(await services.database.write(make))
        return await _page(visit, link=link, offered=channel.title)

    @own.post("/unlink")
    async def unlink_chat(visit: _Member) -> Response:
        member, now = visit.member, visit.services.clock()

        def unlink(connection: Connection) -> None:
            chat = linking.linked_staff(connection).get(member)
            if linking.unlink(connection, member.id):
                left = chat.channel if chat else channel.name
                audit.record(connection, now, member, f"{left}_unlinked")

        await visit.services.database.write(unlink)
        return see_other("/desk/profile")

    return own


@router.post("/desk/profile/password")
async def change_password(visit: _Member) -> Response:
    """Every session ends, and this browser gets a new one."""
    services, member = visit.services, visit.member
    password = text_field(visit.form, "password")

    def change(connection: Connection) -> str:
        accounts.set_password(connection, member.id, password_hash)
        audit.record(connection, services.clock(), member, "password_changed")
        return sessions.start_session(connection, member, services.clock())

    try:
        if password != text_field(visit.form, "again"):
            raise Refusal("profile.password.differs")
        password_hash = await asyncio.to_thread(accounts.hash_password, password)
        await _check_current(visit)
    except Refusal as refusal:
        return await _page(visit, refusal)
    return enter(services, await services.database.write(change), "/desk/profile?changed=1")


async def _check_current(visit: Visit) -> None:
    """Throttled like signing in, or an open laptop would allow endless guesses."""
    database, login, client = visit.services.database, visit.member.login, visit.request.client
    address, now = client.host if client else "", visit.services.clock()
    if not await database.write(lambda each: throttle.admits(each, login, address, now)):
        raise Refusal("desk.error.throttled", 429, minutes=throttle.WINDOW.seconds // 60)
    found = await database.read(partial(accounts.credentials, login=login))
    typed = text_field(visit.form, "current")
    if not await asyncio.to_thread(accounts.is_password, found[1] if found else None, typed):
        raise Refusal("profile.password.wrong")
    await database.write(lambda each: throttle.forgive(each, login, address))


async def _page(
    visit: Visit, refusal: Refusal | None = None, link: str | None = None, offered: str = ""
) -> Response:
    addresses = visit.services.addresses
    chat = (await visit.services.database.read(linking.linked_staff)).get(visit.member)
    return page(
        visit,
        "admin/profile.html",
        refusal.status if refusal else 200,
        error=refusal and refusal.text,
        messengers=[each for each in addresses.channels.values() if each.pushes and each.is_on],
        linked=addresses.channels.get(chat.channel) if chat else None,
        offered=offered,
        is_changed="changed" in visit.request.query_params,
        link=link,
        qr=link and qr_svg(link),
        code_lasts=linking.CODE_LASTS,
        steps=steps,
    )
