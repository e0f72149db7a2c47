"""Alerts, the dashboard and the XLSX at 100,000 cases. Usage: python -m benchmarks.admin [URL]

The cases span a year, and the newest 8,000 are open and waiting. URL is an empty PostgreSQL.
"""

import asyncio
import sys
import tempfile
from collections.abc import Awaitable, Callable
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path
from statistics import median
from time import perf_counter, process_time

import httpx
from sqlalchemy import Connection

from bot.app import create_app
from bot.desk.alerts.watch import send_alerts
from bot.desk.auth import accounts, sessions
from bot.desk.auth.access import SESSION_COOKIE
from bot.services import Services, open_services
from bot.settings import Settings
from bot.storage.tables import cases, conversations
from core.records.notice import Notice
from dialogs.claims import assessed
from dialogs.state import Draft, State

SIZE, OPEN = 100_000, 8_000
NOW = datetime(2026, 3, 11, 12, tzinfo=UTC)


def _fill(services: Services, connection: Connection) -> str:
    """An admin's session."""
    notice, _ = assessed(services.library, Notice(notified_at=NOW, description="Образец"), None)
    left = State(draft=Draft(flow="quote", id=1, started_at=NOW, asking="cargo")).model_dump_json()
    claim = {"kind": "claim", "details": notice.model_dump_json()}
    chats, rows = [], []
    for n in range(1, SIZE + 1):
        at, is_open = NOW - timedelta(days=365) * (1 - n / SIZE), n > SIZE - OPEN
        chat = {"id": n, "state": "{}" if n % 5 else left, "last_seq": 0}
        chats.append(chat | {"created_at": at, "active_at": at})
        row = {"number": f"sample-{n}", "conversation_id": n, "registered_at": at}
        row["status"], row["priority"] = ("new", 0) if is_open else ("paid", None)
        row["first_answered_at"] = None if is_open else at + timedelta(minutes=n % 500)
        row["waiting_since"] = at if is_open else None
        row["deadline_at"] = row["due_at"] = at + timedelta(days=40) if is_open else None
        rows.append(claim | row)
    connection.execute(conversations.insert(), chats)
    connection.execute(cases.insert(), rows)
    if not services.database.is_sqlite:
        connection.exec_driver_sql("ANALYZE")
    admin = accounts.add_member(connection, "sample", "", "admin", "no password", NOW)
    return sessions.start_session(connection, admin, NOW)


async def _report(name: str, work: Callable[[], Awaitable[object]], rounds: int = 1) -> None:
    spent = []
    for _ in range(rounds):
        start = perf_counter(), process_time()
        await work()
        spent.append((perf_counter() - start[0], process_time() - start[1]))
    wall, cpu = (1000 * median(each) for each in zip(*spent, strict=True))
    print(f"{name:44}{wall:8.0f} ms{cpu:8.0f} ms of CPU", flush=True)


async def main(folder: Path, url: str | None) -> None:
    # Every setting is given, so that the environment cannot point it at real data.
    given = Settings.model_construct().model_dump()
    given.update(data_dir=folder, database_url=url)
    services = open_services(Settings(**given), lambda: NOW)
    cookies = {SESSION_COOKIE: services.database.write_now(partial(_fill, services))}
    app = httpx.ASGITransport(create_app(services))
    async with httpx.AsyncClient(
        transport=app, base_url="http://127.0.0.1", cookies=cookies
    ) as http:

        async def get(address: str) -> None:
            (await http.get(address)).raise_for_status()

        await _report("alerts, first scan of the backlog", partial(send_alerts, services))
        await _report("alerts, each later scan", partial(send_alerts, services), 15)
        for name, query in (("30 days", ""), ("a year", "?from=2025-03-12")):
            view = partial(get, f"/desk/admin{query}")
            await _report(f"dashboard, {name}, first view of the hour", view)
            await _report(f"dashboard, {name}, later views", view, 9)
        await _report("XLSX of 10,000 rows", partial(get, "/desk/export.xlsx?view=ended"))
    await services.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        asyncio.run(main(Path(temporary), next(iter(sys.argv[1:]), None)))
