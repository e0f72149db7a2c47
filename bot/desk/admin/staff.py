"""Staff accounts. One active admin always remains."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Annotated

from fastapi import APIRouter
from sqlalchemy import Connection, select
from starlette.responses import Response

from bot.desk.admin.releasing import release_cases_of
from bot.desk.alerts.linking import linked_staff, unlink
from bot.desk.auth import accounts
from bot.desk.auth.access import Visit, allowed, text_field
from bot.desk.auth.roles import Member
from bot.desk.pages import page, see_other
from bot.desk.refusal import Refusal
from bot.storage import audit
from bot.storage.tables import staff
from core.cases.actors import PERMISSIONS, ROLES, Role

_Admin = Annotated[Visit, allowed("admin")]
_Action = Callable[[Visit, int], Awaitable[None]]

_DONE = ("add", "role", "disable", "enable", "password")

router = APIRouter()


@router.get("/desk/admin/staff")
async def show_staff(visit: _Admin) -> Response:
    return await _page(visit)


@router.post("/desk/admin/staff")
async def add_member(visit: _Admin) -> Response:
    def add(connection: Connection) -> None:
        now, login, name = visit.services.clock(), visit.field("login"), visit.field("name")
        member = accounts.add_member(connection, login, name, _role(visit), password_hash, now)
        audit.record(connection, now, visit.member, "staff_added", subject=member.login)

    try:
        password_hash = await _password_hash(visit)
        await visit.services.database.write(add)
    except Refusal as refusal:
        return await _page(visit, refusal)
    return see_other("/desk/admin/staff?done=add")


async def _change_role(visit: Visit, member_id: int) -> None:
    role = _role(visit)

    def change(connection: Connection, member: Member) -> None:
        connection.execute(staff.update().filter_by(id=member.id), {"role": role})

    before = await _change(visit, member_id, "role_changed", change, role)
    if any(before.role in each and role not in each for each in _trades()):
        # Colleagues cannot act on a case while it is assigned to someone else.
        await release_cases_of(visit.services, member_id)


async def _disable(visit: Visit, member_id: int) -> None:
    def change(connection: Connection, member: Member) -> None:
        accounts.set_disabled(connection, member.id, visit.services.clock())
        unlink(connection, member.id)

    await _change(visit, member_id, "staff_disabled", change)
    await release_cases_of(visit.services, member_id)


async def _enable(visit: Visit, member_id: int) -> None:
    def change(connection: Connection, member: Member) -> None:
        if not member.is_active:
            accounts.set_disabled(connection, member.id, None)

    await _change(visit, member_id, "staff_enabled", change)


async def _reset_password(visit: Visit, member_id: int) -> None:
    password_hash = await _password_hash(visit)

    def change(connection: Connection, member: Member) -> None:
        accounts.set_password(connection, member.id, password_hash)

    await _change(visit, member_id, "password_reset", change)


async def _change(
    visit: Visit,
    member_id: int,
    action: str,
    change: Callable[[Connection, Member], None],
    detail: str = "",
) -> Member:
    """The member as they were."""

    def locked(connection: Connection) -> Member:
        # Two admins who remove each other at once wait here, and the second is refused.
        rows = connection.execute(select(staff).order_by("id").with_for_update(key_share=True))
        member = {row.id: accounts.member_of(row) for row in rows}.get(member_id)
        if member is None:
            raise Refusal("admin.staff.unknown", 404)
        change(connection, member)
        if not any(each.may("admin") for each in accounts.members(connection)):
            raise Refusal("admin.staff.last_admin", 409)
        subject = f"{member.login} {detail}".strip()
        audit.record(connection, visit.services.clock(), visit.member, action, subject=subject)
        return member

    return await visit.services.database.write(locked)


def _trades() -> list[tuple[Role, ...]]:
    return [PERMISSIONS["settle"], PERMISSIONS["underwrite"]]


def _role(visit: Visit) -> Role:
    role = next((each for each in ROLES if each == visit.field("role")), None)
    if role is None:
        raise Refusal("admin.staff.no_role")
    return role


async def _password_hash(visit: Visit) -> str:
    return await asyncio.to_thread(accounts.hash_password, text_field(visit.form, "password"))


async def _page(visit: Visit, refusal: Refusal | None = None) -> Response:
    database, done = visit.services.database, visit.request.query_params.get("done")
    return page(
        visit,
        "admin/staff.html",
        refusal.status if refusal else 200,
        error=refusal and refusal.text,
        members=sorted(await database.read(accounts.members), key=lambda each: not each.is_active),
        linked=await database.read(linked_staff),
        channel_title=visit.services.addresses.title_of,
        roles=ROLES,
        typed=visit.form if "login" in visit.form else {},
        done=done if done in _DONE else None,
    )


def _add_route(name: str, action: _Action) -> None:
    @router.post(f"/desk/admin/staff/{{member_id}}/{name}", name=f"staff_{name}")
    async def perform(visit: _Admin, member_id: int) -> Response:
        try:
            await action(visit, member_id)
        except Refusal as refusal:
            return await _page(visit, refusal)
        return see_other(f"/desk/admin/staff?done={name}")


_add_route("role", _change_role)
_add_route("disable", _disable)
_add_route("enable", _enable)
_add_route("password", _reset_password)
