"""Adds the desk to the application."""

from functools import partial

from fastapi import FastAPI
from starlette.staticfiles import StaticFiles

from bot.desk import sessions, sign_in
from bot.desk.access import NotSignedIn
from bot.desk.pages import ask_to_sign_in, show_refusal
from bot.desk.refusal import Refusal
from bot.desk.shield import Shield
from bot.desk.work import routes as work
from bot.services import Services

ROUTERS = (sign_in.router, work.router)


def mount_desk(app: FastAPI, services: Services) -> None:
    app.add_middleware(Shield)
    app.add_exception_handler(NotSignedIn, ask_to_sign_in)
    app.add_exception_handler(Refusal, show_refusal)
    app.mount("/desk/static", StaticFiles(packages=[("bot.desk", "static")]))
    for router in ROUTERS:
        app.include_router(router, include_in_schema=False)


def first_way_in(services: Services) -> str | None:
    """A one-time link that creates the first admin, while there are no staff."""
    code = services.database.write_now(partial(sessions.make_first_link, now=services.clock()))
    return code and f"{services.settings.address}/desk/first/{code}"


async def run_desk_jobs(services: Services) -> None:
    pass
