"""The policy register: importing it, a policy's link and card for its driver, and removal."""

import asyncio
from collections.abc import Callable
from functools import partial
from typing import Annotated

from fastapi import APIRouter
from sqlalchemy import Connection
from starlette.responses import Response

from bot.desk.admin.progress import wants_progress, with_progress
from bot.desk.auth.access import Visit, allowed
from bot.desk.pages import page, see_other
from bot.desk.refusal import Refusal
from bot.documents import driver_card, qr_svg
from bot.media.serving import download_headers
from bot.storage import audit
from bot.storage.policies import Registered, find_exact_policy, find_policy, remove_policy
from bot.storage.policy_conflicts import PolicyConflict
from bot.storage.text import storable
from dialogs.replies import document
from locales import say

_Admin = Annotated[Visit, allowed("admin")]

_LONGEST_SEARCH = 100
_LONGEST_REASON = 500

router = APIRouter()


@router.get("/desk/admin/register")
async def show_register(visit: _Admin) -> Response:
    found = await _look_up(visit)
    if found is None:
        return _page(visit, number=_number(visit))
    return await _policy_page(visit, found)


async def _policy_page(
    visit: Visit, found: Registered, status: int = 200, **values: object
) -> Response:
    services = visit.services
    await visit.audit("policy_viewed", subject=found.policy.number)
    link, book = (
        services.driver_link(found.link),
        services.library.pinned(found.policy.edition_id, found.policy.rulebook),
    )
    return _page(
        visit,
        status,
        number=_number(visit),
        policy=found.policy,
        rules=book.about.name if book else found.policy.rulebook,
        link=link,
        deep_links=services.addresses.deep_links(found.link),
        qr=qr_svg(link),
        reason=visit.field("reason"),
        longest_reason=_LONGEST_REASON,
        **values,
    )


@router.get("/desk/admin/register/card.pdf")
async def read_card(visit: _Admin) -> Response:
    found, services = await _look_up(visit), visit.services
    if found is None:
        raise Refusal("admin.register.not_found", 404, number=_number(visit))
    link, deep_links = services.driver_link(found.link), services.addresses.deep_links(found.link)
    pdf = await asyncio.to_thread(
        driver_card, services.library, found.policy, link, deep_links=deep_links
    )
    await visit.audit("card_viewed", subject=found.policy.number)
    headers = download_headers(document("driver_card", found.policy.number).name)
    return Response(pdf, 200, headers, "application/pdf")


@router.post("/desk/admin/register/remove")
async def remove(visit: _Admin) -> Response:
    number, reason = _number(visit), visit.field("reason")

    def remove_and_record(connection: Connection) -> None:
        if policy := remove_policy(connection, number):
            now, member = visit.services.clock(), visit.member
            audit.record(
                connection, now, member, "policy_removed", None, policy.number, reason=reason
            )

    found = await visit.services.database.read(partial(find_exact_policy, number=number))
    if found is None:
        raise Refusal("admin.register.not_found", 404, number=number)
    if not 0 < len(reason) <= _LONGEST_REASON:
        error = say("register.remove.no_reason", most=_LONGEST_REASON)
        return await _policy_page(visit, found, 422, error=error)
    try:
        await visit.services.database.write(remove_and_record)
    except PolicyConflict as refused:
        return await _policy_page(visit, found, 409, error=str(refused))
    return see_other("/desk/admin/register?removed")


@router.post("/desk/admin/register")
async def import_file(visit: _Admin) -> Response:
    if wants_progress(visit.request):
        return with_progress(partial(_import, visit))
    return await _import(visit, lambda text: None)


async def _import(visit: Visit, tell: Callable[[str], None]) -> Response:
    # The spreadsheet readers are loaded with the first import, not at start-up.
    from bot.register.importing import BadRegister, import_register

    services, sent = visit.services, visit.uploads("file")
    if not sent:
        return _page(visit, 422, error=say("admin.register.no_file"))
    try:
        done = await asyncio.to_thread(
            import_register,
            services.database,
            services.library,
            sent[0].file,
            services.clock(),
            lambda rows: tell(say("register.progress", rows=rows)),
        )
    except BadRegister as bad:
        return _page(visit, 422, error=say("admin.register.refused"), faults=bad.faults)
    await visit.audit("register_imported", subject=f"+{done.added} ~{done.updated}")
    return _page(visit, imported=done)


def _number(visit: Visit) -> str:
    return storable(visit.request.query_params.get("number", "")).strip()[:_LONGEST_SEARCH]


async def _look_up(visit: Visit) -> Registered | None:
    return await visit.services.database.read(partial(find_policy, number=_number(visit)))


def _page(visit: Visit, status: int = 200, **values: object) -> Response:
    empty: dict[str, object] = {"number": "", "policy": None, "imported": None, "faults": ()}
    is_removed = "removed" in visit.request.query_params
    return page(visit, "admin/register.html", status, is_removed=is_removed, **empty | values)
