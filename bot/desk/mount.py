"""Adds the desk to the application."""

import asyncio
from functools import partial

from fastapi import FastAPI
from starlette.staticfiles import StaticFiles

from bot.desk import live, saved_replies
from bot.desk.admin import dashboard, lists, register, staff
from bot.desk.alerts import profile
from bot.desk.alerts.watch import run_alerts
from bot.desk.auth import sessions, sign_in
from bot.desk.auth.access import NotSignedIn
from bot.desk.case import actions, case_page, downloads
from bot.desk.exports import routes as exports
from bot.desk.pages import ask_to_sign_in, show_refusal
from bot.desk.queue import page as queue
from bot.desk.refusal import Refusal
from bot.desk.security_headers import SecurityHeaders
from bot.services import Services
from bot.storage.leases import run_alone

_WORK = (queue, case_page, actions, downloads, live, saved_replies, exports)
_ADMIN = (dashboard, staff, register, lists)
ROUTERS = tuple(each.router for each in (sign_in, profile, *_WORK, *_ADMIN))


def mount_desk(app: FastAPI, services: Services) -> None:
    app.add_middleware(SecurityHeaders)
    app.add_exception_handler(NotSignedIn, ask_to_sign_in)
    app.add_exception_handler(Refusal, show_refusal)
    app.mount("/desk/static", StaticFiles(packages=[("bot.desk", "static")]))
    messengers = [each for each in services.addresses.channels.values() if each.pushes]
    for router in (*ROUTERS, *map(profile.messenger_router, messengers)):
        app.include_router(router, include_in_schema=False)


def first_way_in(services: Services) -> str | None:
    """A one-time link that creates the first admin, while there are no staff."""
    code = services.database.write_now(partial(sessions.make_first_link, now=services.clock()))
    return code and f"{services.settings.address}/desk/first/{code}"


async def run_desk_jobs(services: Services) -> None:
    async with asyncio.TaskGroup() as jobs:
        if any(each.pushes and each.is_on for each in services.addresses.channels.values()):
            jobs.create_task(run_alone(services.database, "alerts", partial(run_alerts, services)))
        if services.settings.webhook_url:
            # aiohttp is slow to import, so only those who use webhooks pay for it.
            from bot.workers.webhooks import run_webhooks

            sending = partial(run_webhooks, services)
            jobs.create_task(run_alone(services.database, "webhooks", sending))
