"""Long polling that confirms an update only when it is safe in the database."""

import asyncio
from dataclasses import dataclass
from functools import partial
from time import monotonic
from typing import Any

from aiogram.methods import DeleteWebhook, TelegramMethod

from bot.channels.failures import CallFailed
from bot.channels.inbox import Inbox
from bot.channels.parking import Parking
from bot.channels.retry import Retry
from bot.channels.telegram.api import Api
from bot.channels.telegram.updates import KINDS
from bot.channels.transport import Raw

_PAGE = 100
_LONG_POLL_SECONDS = 25
# While an update is unconfirmed, Telegram answers at once with the same page.
_ASK_AGAIN_SECONDS = 0.5
_PARK_AFTER_SECONDS = 3


class _GetRawUpdates(TelegramMethod[list[Any]]):
    """aiogram's own GetUpdates loses the whole page if it cannot parse one update."""

    __returning__ = list[Any]
    __api_method__ = "getUpdates"

    offset: int | None
    limit: int = _PAGE
    timeout: int = _LONG_POLL_SECONDS
    allowed_updates: list[str] = KINDS


@dataclass
class _Unconfirmed:
    raw: Raw
    outcome: asyncio.Future[bool]
    since: float
    is_parked: bool = False

    @property
    def is_safe(self) -> bool:
        return self.is_parked or self.outcome.done()


class Poller:
    def __init__(self, api: Api, inbox: Inbox, parking: Parking) -> None:
        self._api = api
        self._inbox = inbox
        self._parking = parking
        self._retry = Retry("Polling Telegram", (CallFailed,))
        self._unconfirmed: dict[int, _Unconfirmed] = {}

    async def poll(self) -> None:
        keeping_updates = DeleteWebhook(drop_pending_updates=False)
        await self._retry.until_done(partial(self._api.call, keeping_updates))
        while True:
            asked_at = monotonic()
            page = await self._retry.until_done(self._next_page)
            if busy := [each for each in self._unconfirmed.values() if not each.is_safe]:
                await asyncio.wait([each.outcome for each in busy], timeout=_ASK_AGAIN_SECONDS)
                if len(page) >= _PAGE:
                    await self._retry.until_done(self._park_if_stuck)
            elif not page:
                # Some servers do not hold the request open.
                await asyncio.sleep(asked_at + _ASK_AGAIN_SECONDS - monotonic())

    async def _next_page(self) -> list[Raw]:
        """With nothing to confirm there is no offset, since ids start anew after a quiet week."""
        known = self._unconfirmed
        unsafe = [key for key, each in known.items() if not each.is_safe]
        offset = min(unsafe, default=max(known) + 1 if known else None)
        given = await self._api.call(_GetRawUpdates(offset=offset), _LONG_POLL_SECONDS + 10)
        page = [raw for raw in given if isinstance(raw, dict) and type(raw.get("update_id")) is int]
        known = {key: each for key, each in known.items() if offset is None or key >= offset}
        for raw in page:
            if (key := raw["update_id"]) not in known:
                known[key] = _Unconfirmed(raw, self._inbox.submit(raw, waits=True), monotonic())
        self._unconfirmed = known
        return page

    async def _park_if_stuck(self) -> None:
        """Telegram shows one page past the oldest unconfirmed update, and no more.

        So that a slow chat does not hide the rest, its updates are committed as they came.
        """
        busy = {key: each for key, each in self._unconfirmed.items() if not each.is_safe}
        is_stuck = any(monotonic() - each.since > _PARK_AFTER_SECONDS for each in busy.values())
        updates = {key: (each.raw, each.outcome) for key, each in busy.items()}
        if is_stuck and await self._parking.park(updates):
            for each in busy.values():
                each.is_parked = True
