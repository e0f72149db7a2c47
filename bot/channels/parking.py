"""Updates that are committed as they came, so that they can be confirmed before their turns."""

import asyncio
import json
from collections.abc import Mapping
from functools import partial

from sqlalchemy import Connection, select

from bot.channels.inbox import Inbox
from bot.channels.messenger import Messenger
from bot.channels.retry import Retry
from bot.channels.transport import Raw
from bot.storage.database import Database, upsert
from bot.storage.tables import parked_updates

_MOST_PARKED = 10_000
_SWEEP_SECONDS = 0.5


class Parking:
    def __init__(self, database: Database, channel: Messenger, inbox: Inbox) -> None:
        self._database = database
        self._channel = channel.name
        self._inbox = inbox
        self._retry = Retry(f"Parking {channel.title}'s updates", ())
        self._outcomes: dict[int, asyncio.Future[bool]] = {}

    async def park(self, updates: Mapping[int, tuple[Raw, asyncio.Future[bool]]]) -> bool:
        """Each by a number that gives their order, with what the inbox gave for it.

        False if too many are parked already, and then none of these may be confirmed.
        """
        if len(self._outcomes) >= _MOST_PARKED:
            return False
        rows = [
            {"channel": self._channel, "update_id": key, "body": json.dumps(raw)}
            for key, (raw, _) in updates.items()
        ]

        def store(connection: Connection) -> None:
            connection.execute(upsert(connection, parked_updates).on_conflict_do_nothing(), rows)

        if rows:
            await self._database.write(store)
        self._outcomes |= {key: outcome for key, (_, outcome) in updates.items()}
        return True

    async def resume(self) -> None:
        """They are older than anything that the messenger still holds, so they go first."""
        query = select(parked_updates).filter_by(channel=self._channel).order_by("update_id")
        read = partial(self._database.read, lambda each: each.execute(query).all())
        for row in await self._retry.until_done(read):
            self._outcomes[row.update_id] = self._inbox.submit(json.loads(row.body), waits=True)

    async def forget_finished(self) -> None:
        """Remove parked updates as their turns commit."""
        while True:
            if done := [key for key, outcome in self._outcomes.items() if outcome.done()]:
                write = partial(self._database.write, partial(self._unpark, done))
                await self._retry.until_done(write)
                for key in done:
                    del self._outcomes[key]
            await asyncio.sleep(_SWEEP_SECONDS)

    def _unpark(self, keys: list[int], connection: Connection) -> None:
        own = parked_updates.delete().filter_by(channel=self._channel)
        connection.execute(own.where(parked_updates.c.update_id.in_(keys)))
