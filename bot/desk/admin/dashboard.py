"""The dashboard: quotes, notices, first answers and abandoned dialogues over a period."""

from collections import Counter
from datetime import date, timedelta
from statistics import median
from typing import Annotated
from urllib.parse import urlencode

from fastapi import APIRouter
from starlette.responses import Response

from bot.desk.admin.charts import over_time
from bot.desk.admin.figures import ABANDONED_AFTER, Figures, figures_by_day
from bot.desk.admin.lists import webhooks_are_failing
from bot.desk.auth.access import Visit, allowed
from bot.desk.pages import page, see_other
from bot.storage.tables import daily_figures
from bot.workers.webhook_signatures import signing_key
from locales import say
from locales.catalogue import sentences

_PRESETS, _USUAL_DAYS, _MOST_DAYS = (7, 30, 90), 30, 366
_EARLIEST = date(2000, 1, 1)
_WAIT_MINUTES = (15, 60, 240, 1440)
_MOST_PLACES = 10

_Admin = Annotated[Visit, allowed("admin")]

router = APIRouter()


@router.get("/desk/admin")
async def show_dashboard(visit: _Admin) -> Response:
    services, zone = visit.services, visit.services.library.operator.insurer_zone
    now, settings = services.clock(), services.settings
    today = now.astimezone(zone).date()
    asked = _asked_days(visit, today)
    days = asked or _last_days(today, _USUAL_DAYS)
    by_day, counted_at = await figures_by_day(services.database, days, now, zone)
    total = Figures()
    for each in by_day.values():
        total.add(each)
    is_stuck = signing_key(settings) is None or await services.database.read(webhooks_are_failing)
    return page(
        visit,
        "admin/dashboard.html",
        200 if asked else 422,
        error=None if asked else say("admin.period.bad", most=_MOST_DAYS),
        first=days[0],
        last=days[-1],
        today=today,
        presets={n: _last_days(today, n)[0] for n in _PRESETS},
        counted_at=counted_at,
        quotes=over_time({d: f.quotes for d, f in by_day.items()}, ("issued", "ordered", "quoted")),
        notices=over_time(
            {d: f.notices for d, f in by_day.items()}, ("on_time", "disputable", "late", "unknown")
        ),
        waits=_wait_bars(total),
        median_wait=timedelta(minutes=median(total.waits.elements())) if total.waits else None,
        total=total,
        places=_place_bars(total.abandoned),
        abandoned_after=ABANDONED_AFTER,
        webhooks_are_stuck=settings.webhook_url and is_stuck,
    )


@router.post("/desk/admin/recount")
async def recount(visit: _Admin) -> Response:
    await visit.services.database.write(lambda each: each.execute(daily_figures.delete()))
    return see_other(f"/desk/admin?{urlencode({e: visit.field(e) for e in ('from', 'to')})}")


def _last_days(last: date, n: int) -> list[date]:
    return [last - timedelta(days=back) for back in reversed(range(n))]


def _asked_days(visit: Visit, today: date) -> list[date] | None:
    typed = (visit.request.query_params.get(name) for name in ("from", "to"))
    try:
        first, last = (date.fromisoformat(each) if each else None for each in typed)
    except ValueError:
        return None
    last = min(last or today, today)
    n = (last - first).days + 1 if first else _USUAL_DAYS
    return _last_days(last, n) if 0 < n <= _MOST_DAYS and last >= _EARLIEST else None


def _wait_bars(total: Figures) -> list[tuple[str, int]]:
    counts = dict.fromkeys((*_WAIT_MINUTES, "longer"), 0)
    for minutes, n in total.waits.items():
        counts[next((each for each in _WAIT_MINUTES if minutes <= each), "longer")] += n
    counts["waiting"] = total.still_waiting
    return [(say(f"admin.wait.{name}"), n) for name, n in counts.items()]


def _place_bars(abandoned: Counter[str]) -> list[tuple[str, int]]:
    ranked = sorted(abandoned.items(), key=lambda each: (-each[1], each[0]))
    bars = [(_place(name), n) for name, n in ranked[:_MOST_PLACES]]
    if rest := sum(n for _, n in ranked[_MOST_PLACES:]):
        bars.append((say("admin.abandoned.elsewhere"), rest))
    return bars


def _place(name: str) -> str:
    """A stored draft may name a question that this version no longer asks."""
    flow, _, slot = name.partition(".")
    keys = [each for each in (f"slot.{slot}.title", f"admin.step.{slot}") if each in sentences()]
    question = say(keys[0]) if keys else slot
    return say("admin.abandoned.place", flow=say(f"flow.{flow}.title"), question=question)
