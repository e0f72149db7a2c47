"""Sending webhooks: each case's in order, until the receiver accepts them."""

import asyncio
import logging
import random
from datetime import datetime, timedelta
from functools import partial
from typing import Any, NamedTuple

import aiohttp
from sqlalchemy import Connection, Row, exists, select

from bot.services import Services
from bot.storage import wakeups
from bot.storage.tables import webhook_events
from bot.workers.webhook_signatures import signed_headers, signing_key

_TIMEOUT_SECONDS = 15
_POLL_SECONDS = 2
_AT_ONCE = 8
# The last delay repeats: giving up would lose an event, or let later ones overtake it.
_DELAYS = (5, 60, 300, 1800, 2 * 3600, 5 * 3600, 10 * 3600)
_JITTER = 0.1

log = logging.getLogger(__name__)


class _Failure(NamedTuple):
    fault: str
    retry_after: int = 0


async def run_webhooks(services: Services) -> None:
    """Under a lease, since two senders could reorder a case's events."""
    url, key = services.settings.webhook_url, signing_key(services.settings)
    if url is None or key is None:
        log.error("Webhooks wait: set CARGOBOT_WEBHOOK_SECRET to whsec_ and a base64 key")
        return
    timeout, no_cookies = aiohttp.ClientTimeout(_TIMEOUT_SECONDS), aiohttp.DummyCookieJar()
    async with aiohttp.ClientSession(timeout=timeout, cookie_jar=no_cookies) as session:

        async def deliver(event: Row[Any]) -> None:
            body, timestamp = event.body.encode(), int(services.clock().timestamp())
            headers = signed_headers(key, event.message_id, timestamp, body)
            failure = await _post(session, url, body, headers)
            await services.database.write(partial(_record, event, failure, services.clock()))

        with services.wakeups.listen(wakeups.DESK) as listener:
            while True:
                due = await services.database.read(partial(_first_of_each_case, services.clock()))
                async with asyncio.TaskGroup() as tasks:
                    for each in due:
                        tasks.create_task(deliver(each))
                if not due:
                    await listener.wait(_POLL_SECONDS)


def _first_of_each_case(now: datetime, connection: Connection) -> list[Row[Any]]:
    events, other = webhook_events.c, webhook_events.alias().c
    has_earlier = exists().where(other.case_number == events.case_number, other.id < events.id)
    query = select(webhook_events).where(events.next_at <= now, ~has_earlier)
    return list(connection.execute(query.order_by(events.next_at).limit(_AT_ONCE)))


async def _post(
    session: aiohttp.ClientSession, url: str, body: bytes, headers: dict[str, str]
) -> _Failure | None:
    """An error's own text is not kept: it quotes the address, which may hold a secret."""
    try:
        async with session.post(url, data=body, headers=headers, allow_redirects=False) as answer:
            if 200 <= answer.status < 300:
                return None
            wait = answer.headers.get("retry-after", "")[:9]
            return _Failure(str(answer.status), int(wait) if wait.isdecimal() else 0)
    except TimeoutError:
        return _Failure("timeout")
    except aiohttp.ClientSSLError:
        return _Failure("tls")
    except (aiohttp.ClientError, OSError, ValueError):
        return _Failure("connection")


def _record(
    event: Row[Any], failure: _Failure | None, now: datetime, connection: Connection
) -> None:
    is_own = webhook_events.c.message_id == event.message_id
    if failure is None:
        connection.execute(webhook_events.delete().where(is_own))
        return
    log.warning("Webhook %s was not accepted: %s", event.message_id, failure.fault)
    delay = _DELAYS[min(event.attempts, len(_DELAYS) - 1)] * random.uniform(1, 1 + _JITTER)
    seconds = max(delay, min(failure.retry_after, _DELAYS[-1]))
    changes = {"attempts": event.attempts + 1, "next_at": now + timedelta(seconds=seconds)}
    connection.execute(webhook_events.update().where(is_own), changes | {"fault": failure.fault})
