"""Faults to plant in the server, which show that the audit can fail."""

import uuid
from dataclasses import replace
from pathlib import Path
from typing import Any

from bot.conversations.turns import Incoming, Turns
from bot.media.blobs import AnnouncingStore
from bot.storage.conversations import Conversation


def _forget_keys() -> None:
    take = Turns.take

    async def as_new(turns: Turns, address: Any, incoming: Incoming) -> Any:
        return await take(turns, address, replace(incoming, key=uuid.uuid4().hex))

    Turns.take = as_new


def _skip_saves() -> None:
    save = Conversation.save

    def unless_a_file(conversation: Conversation) -> None:
        if not any(each.body.files for each in conversation.written):
            save(conversation)

    Conversation.save = unless_a_file


def _cut_files() -> None:
    put = AnnouncingStore.put

    def shorter(store: AnnouncingStore, source: Path, sha256: str) -> None:
        source.write_bytes(source.read_bytes()[:-1])
        put(store, source, sha256)

    AnnouncingStore.put = shorter


def _drop_replies() -> None:
    from bot.channels.telegram.api import Api

    call = Api.call

    async def unless_a_receipt(api: Api, method: Any, *rest: Any) -> Any:
        return None if "№" in getattr(method, "text", "") else await call(api, method, *rest)

    Api.call = unless_a_receipt


PLANTS = {
    "forget-keys": _forget_keys,
    "skip-saves": _skip_saves,
    "cut-files": _cut_files,
    "drop-replies": _drop_replies,
}
