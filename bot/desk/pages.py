"""Rendering pages, and what templates may use."""

import secrets
from datetime import datetime, timedelta
from functools import cache
from urllib.parse import quote

from babel.dates import format_datetime, format_timedelta
from fastapi import Request
from jinja2 import Environment, PackageLoader, StrictUndefined, pass_context
from jinja2.runtime import Context
from starlette.responses import HTMLResponse, RedirectResponse, Response

from bot.desk.audit_wording import subject_text
from bot.desk.auth.access import SESSION_COOKIE, Visit, csrf_token, member_of
from bot.desk.refusal import Refusal
from bot.services import Services
from dialogs.citing import clause_text
from locales import say
from locales.formats import FORMATS, LOCALE


def page(visit: Visit, template: str, status: int = 200, /, **values: object) -> HTMLResponse:
    return render(visit.request, template, status, **{"me": visit.member, **values})


def render(request: Request, template: str, status: int = 200, /, **values: object) -> HTMLResponse:
    services: Services = request.app.state.services
    operator = services.library.operator
    common = {
        "me": None,
        "error": None,
        "path": request.url.path,
        "csrf": csrf_token(request.cookies.get(SESSION_COOKIE, "")),
        "operator": operator.name,
        "zone": operator.insurer_zone,
        "now": services.clock(),
    }
    return HTMLResponse(_templates().get_template(template).render(common | values), status)


def see_other(address: str) -> RedirectResponse:
    return RedirectResponse(address, 303)


def case_address(number: str) -> str:
    return f"/desk/cases/{quote(number, safe='')}"


async def show_refusal(request: Request, error: Exception) -> Response:
    assert isinstance(error, Refusal)
    me = await member_of(request)
    return render(request, "refusal.html", error.status, me=me, error=error.text)


async def ask_to_sign_in(request: Request, error: Exception) -> Response:
    wanted = quote(request.scope["path"]) + (f"?{request.url.query}" if request.url.query else "")
    if request.method != "GET" or wanted == "/desk":
        return see_other("/desk/login")
    return see_other(f"/desk/login?next={quote(wanted, safe='')}")


@pass_context
def _when(context: Context, moment: datetime) -> str:
    """In the insurer's zone, with the year only if it is not this one."""
    local, today = moment.astimezone(context["zone"]), context["now"].astimezone(context["zone"])
    pattern = "d MMM, HH:mm" if local.year == today.year else "d MMM y, HH:mm"
    return format_datetime(local, pattern, locale=LOCALE)


def _lasting(span: timedelta) -> str:
    at_least = max(abs(span), timedelta(minutes=1))
    return format_timedelta(at_least, "minute", threshold=1, format="short", locale=LOCALE)


@cache
def _templates() -> Environment:
    templates = Environment(
        loader=PackageLoader("bot.desk"),
        autoescape=True,
        undefined=StrictUndefined,
        auto_reload=False,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.globals.update(say=say, case_address=case_address, nonce=secrets.token_hex)
    templates.filters.update(
        FORMATS, when=_when, lasting=_lasting, clause=clause_text, subject=subject_text
    )
    return templates
