"""The worker that fires timers."""

import asyncio
import logging
from datetime import timedelta
from functools import partial

from bot.services import Services
from bot.storage import timers
from bot.storage.conversations import Conversation
from bot.storage.database import OUTAGES
from dialogs.events import TimerFired

_POLL_SECONDS = 0.5
_BATCH = 100
_RETRY_AFTER = timedelta(minutes=1)

log = logging.getLogger(__name__)


async def run_timers(services: Services) -> None:
    while True:
        if await fire_due_timers(services) < _BATCH:
            await asyncio.sleep(_POLL_SECONDS)


async def fire_due_timers(services: Services) -> int:
    now = services.clock()
    due = await services.database.read(partial(timers.due_timers, now=now, limit=_BATCH))
    for conversation, name in due:
        try:
            await services.turns.run(conversation, partial(_fire, services, name))
        except OUTAGES:
            raise
        except Exception:
            log.exception("A %s timer failed and will be tried again", name.partition(":")[0])
            later = partial(
                timers.postpone, conversation=conversation, name=name, now=now, by=_RETRY_AFTER
            )
            await services.database.write(later)
    return len(due)


def _fire(services: Services, name: str, conversation: Conversation) -> None:
    if timers.claim_timer(conversation.connection, conversation.id, name, conversation.now):
        services.turns.dispatch(conversation, TimerFired(name))
