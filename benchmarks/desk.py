"""Does the desk stay flat as cases pile up? Usage: python -m benchmarks.desk

Builds 10,000 and 100,000 sample cases, and requests whole pages from each in turn. To measure
PostgreSQL, give the URLs of two empty databases. Exits with 1 if a page's queries differ between
the sizes, or its time more than doubles.
"""

import asyncio
import random
import re
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from html import unescape
from itertools import islice
from pathlib import Path
from statistics import median
from time import perf_counter
from typing import Any

import httpx
from sqlalchemy import Connection, event, select

from bot.app import create_app
from bot.desk.auth import accounts, sessions
from bot.desk.auth.access import SESSION_COOKIE
from bot.desk.pages import case_address
from bot.services import Services, open_services
from bot.settings import Settings
from bot.storage import cases, tables
from bot.storage.messages import Body
from bot.storage.tables import audit_log
from core.records.case import ENDED, OPEN, Details
from core.records.evidence import Upload
from core.records.notice import Notice
from core.records.requests import Question
from dialogs.claims import assessed
from locales import say

SIZES = (10_000, 100_000)
OPEN_SHARE = 0.08
STAFF, MESSAGES, FILES = 5, 8, 2
ROUNDS = 60
NOW = datetime(2026, 3, 11, 12, tzinfo=UTC)

_Rows = dict[Any, list[dict[str, Any]]]


def _patterns(services: Services, connection: Connection) -> list[dict[str, Any]]:
    """Rows as the application writes them, to be copied under other numbers."""
    facts: list[dict[str, Any]] = [{}] * 6 + [{"perils": ["theft"]}, {"injury": True}]
    notices = (Notice(notified_at=NOW, description="Образец", **each) for each in facts)
    samples: list[Details] = [assessed(services.library, each, None)[0] for each in notices]
    connection.execute(tables.conversations.insert(), _conversation(0))
    for details in (*samples, Question(), Question(), Question()):
        cases.open_case(connection, 0, details, "new", NOW, UTC)
    rows = [dict(each) for each in connection.execute(select(tables.cases)).mappings()]
    connection.execute(tables.cases.delete())
    return rows


def _conversation(serial: int) -> dict[str, Any]:
    return {"id": serial, "state": "{}", "last_seq": MESSAGES, "created_at": NOW, "active_at": NOW}


def _clients(size: int, patterns: list[dict[str, Any]]) -> Iterator[_Rows]:
    chance, body = random.Random(0), Body(text="Образец сообщения").model_dump_json()
    upload = Upload(name="Образец.jpg", sha256="0", size=1, media_type="image/jpeg", kind="photo")
    prefixes = {kind: say(f"case.prefix.{kind}") for kind in ("claim", "question")}
    for serial in range(1, size + 1):
        pattern, is_open = chance.choice(patterns), chance.random() < OPEN_SHARE
        number = f"{prefixes[pattern['kind']]}-2026-{serial:05}"
        due_at = NOW + timedelta(hours=chance.uniform(-48, 400))
        case = pattern | {
            "id": serial,
            "conversation_id": serial,
            "number": number,
            "status": chance.choice(OPEN if is_open else ENDED),
            "priority": pattern["priority"] if is_open else None,
            "due_at": due_at if is_open else None,
            "deadline_at": due_at if is_open else None,
            "waiting_since": None,
            "assignee": chance.choice([None, *range(1, STAFF + 1)]),
            "policy_key": f"TECT{serial}",
            "vehicle_key": f"A{serial:06}AA",
            "contact": f"+7900{serial:07}",
        }
        said = {"conversation_id": serial, "author": "client"}
        file = {"case_number": number, "sha256": "0", "upload": upload.model_dump_json()}
        yield {
            tables.conversations: [_conversation(serial)],
            tables.cases: [case],
            tables.messages: [
                said | {"seq": seq + 1, "body": body, "created_at": NOW} for seq in range(MESSAGES)
            ],
            tables.files: [said | file | {"received_at": NOW}] * FILES,
            audit_log: [{"at": NOW, "action": "taken", "case_number": number}],
        }


def _fill(services: Services, size: int, connection: Connection) -> tuple[str, str]:
    """A session's token, and the number of an open claim."""
    members = [
        accounts.add_member(connection, f"sample{each}", "", "admin", "no password", NOW)
        for each in range(STAFF)
    ]
    clients = _clients(size, _patterns(services, connection))
    while batch := list(islice(clients, 2000)):
        for table in batch[0]:
            connection.execute(table.insert(), [row for each in batch for row in each[table]])
    # PostgreSQL gathers its statistics by itself within a minute; SQLite runs without any.
    if not services.database.is_sqlite:
        connection.exec_driver_sql("ANALYZE")
    claim = select(tables.cases.c.number).filter_by(kind="claim", status="review", assignee=1)
    number = connection.execute(claim.order_by(tables.cases.c.id).limit(1)).scalar_one()
    return sessions.start_session(connection, members[0], NOW), number


@dataclass
class _Desk:
    services: Services
    http: httpx.AsyncClient
    pages: dict[str, str]
    statements: list[object] = field(default_factory=list)

    async def request(self, page: str) -> tuple[float, int]:
        """Seconds and queries."""
        self.statements.clear()
        start = perf_counter()
        (await self.http.get(self.pages[page])).raise_for_status()
        return perf_counter() - start, len(self.statements)


async def _open_desk(folder: Path, size: int, url: str) -> _Desk:
    print(f"Building {size:,} cases", file=sys.stderr)
    # Every setting is given, so that the environment cannot point it at real data.
    given = Settings.model_construct().model_dump()
    given.update(data_dir=folder / str(size), database_url=url or None)
    services = open_services(Settings(**given), lambda: NOW)
    token, number = services.database.write_now(lambda each: _fill(services, size, each))
    http = httpx.AsyncClient(
        transport=httpx.ASGITransport(create_app(services)),
        base_url="http://127.0.0.1",
        cookies={SESSION_COOKIE: token},
    )
    deep = "/desk"
    for _ in range(15):
        following = re.findall(r'rel="next" href="([^"]+)"', (await http.get(deep)).text)
        deep = unescape(following[0])
    pages = {
        "queue": "/desk",
        "queue, page 16": deep,
        **{view: f"/desk?view={view}" for view in ("mine", "unassigned", "overdue", "ended")},
        "one kind and stage": "/desk?kind=question&status=new",
        "open, none of the kind": "/desk?kind=change&status=new",
        "ended, none of the kind": "/desk?view=ended&kind=change",
        "search by number": "/desk?q=4242",
        "search by phone": "/desk?q=89000004242",
        "search within a kind": "/desk?q=TECT4242&kind=claim&status=paid",
        "a claim": case_address(number),
    }
    desk = _Desk(services, http, pages)

    def count(*_: object) -> None:
        desk.statements.append(0)

    engine = services.database.engine
    if services.database.is_sqlite:
        # Prepared statements go straight to the driver.
        event.listen(engine, "checkout", lambda own, *_: own.set_trace_callback(count))
    else:
        event.listen(engine, "after_execute", count)
    return desk


async def _compare(desks: list[_Desk]) -> bool:
    print(f"{'page':24}{'queries':>10}{'ms, small':>12}{'ms, large':>12}{'ratio':>8}")
    is_flat = True
    for page in desks[0].pages:
        rounds = [[await desk.request(page) for desk in desks] for _ in range(ROUNDS)]
        small, large = (median(each[n][0] for each in rounds) * 1000 for n in (0, 1))
        queries = [count for _, count in rounds[-1]]
        shown = " / ".join(map(str, queries))
        print(f"{page:24}{shown:>10}{small:12.1f}{large:12.1f}{large / small:8.2f}")
        is_flat &= queries[0] == queries[1] and large <= 2 * small
    return is_flat


async def main(urls: list[str]) -> bool:
    with tempfile.TemporaryDirectory() as folder:
        sources = zip(SIZES, urls or [""] * len(SIZES), strict=True)
        desks = [await _open_desk(Path(folder), size, url) for size, url in sources]
        try:
            return await _compare(desks)
        finally:
            for desk in desks:
                await desk.http.aclose()
                await desk.services.close()


if __name__ == "__main__":
    sys.exit(0 if asyncio.run(main(sys.argv[1:])) else 1)
