"""Making, using and revoking the codes in private links."""

import secrets
from datetime import datetime, timedelta
from hashlib import sha256

from sqlalchemy import Connection, select

from bot.storage import conversations
from bot.storage.conversations import Conversation, TelegramChat, WebToken
from bot.storage.tables import cases, chat_links, policies, web_tokens
from bot.storage.tables import conversations as conversation_rows
from core.records.case import OPEN
from dialogs.records import LINK_PREFIX, LinkKind

LIFETIME = timedelta(days=30)


def make(conversation: Conversation, kind: LinkKind) -> str:
    code = LINK_PREFIX + secrets.token_urlsafe(24)
    row = {"digest": _digest(code), "conversation_id": conversation.id, "kind": kind}
    expires_at = conversation.now + LIFETIME
    conversation.connection.execute(chat_links.insert(), {**row, "expires_at": expires_at})
    return code


def revoke(conversation: Conversation) -> None:
    """Every link dies, and only the device that asked stays in."""
    connection, address = conversation.connection, conversation.address
    connection.execute(chat_links.delete().where(chat_links.c.conversation_id == conversation.id))
    others = web_tokens.delete().where(web_tokens.c.conversation_id == conversation.id)
    if isinstance(address, WebToken):
        others = others.where(web_tokens.c.digest != address.digest)
        _set_telegram_chat(conversation, None)
    connection.execute(others)


def open_on_the_web(connection: Connection, code: str, now: datetime) -> Conversation | None:
    """A hand-over takes the conversation out of Telegram, and works once."""
    found = _find(connection, code, now)
    if found is None:
        return None
    conversation = conversations.lock(connection, found[0], now)
    if found[1] == "handover":
        spent = connection.execute(chat_links.delete().where(chat_links.c.digest == _digest(code)))
        if spent.rowcount == 0:
            return None
        is_sibling = (chat_links.c.conversation_id == conversation.id) & (
            chat_links.c.kind == "handover"
        )
        connection.execute(chat_links.delete().where(is_sibling))
        _set_telegram_chat(conversation, None)
    return conversation


def open_in_telegram(own: Conversation, code: str) -> Conversation | None:
    """Move the chat to the link's conversation, unless that would cut it off from live business."""
    found = _find(own.connection, code, own.now)
    if found is None or found[1] != "private" or not isinstance(own.address, TelegramChat):
        return None
    if found[0] == own.id:
        return own
    target = conversations.lock(own.connection, found[0], own.now)
    if target.telegram_chat is not None or _has_live_business(own):
        return None
    _set_telegram_chat(own, None)
    _set_telegram_chat(target, own.address.chat)
    target.address = own.address
    return target


def _find(connection: Connection, code: str, now: datetime) -> tuple[int, LinkKind] | None:
    is_live = (chat_links.c.digest == _digest(code)) & (chat_links.c.expires_at > now)
    row = connection.execute(select(chat_links).where(is_live)).first()
    return (row.conversation_id, row.kind) if row else None


def _has_live_business(conversation: Conversation) -> bool:
    state = conversation.state
    open_cases = select(cases.c.id).where(
        cases.c.conversation_id == conversation.id, cases.c.status.in_(OPEN)
    )
    bought = select(policies.c.key).where(policies.c.conversation_id == conversation.id)
    is_reporting = "loss" in (state.draft and state.draft.flow, *state.suspended)
    return is_reporting or any(
        conversation.connection.scalar(query.limit(1)) for query in (open_cases, bought)
    )


def _set_telegram_chat(conversation: Conversation, chat: int | None) -> None:
    conversation.telegram_chat = chat
    own = conversation_rows.update().where(conversation_rows.c.id == conversation.id)
    conversation.connection.execute(own, {"telegram_chat": chat})


def _digest(code: str) -> str:
    return sha256(code.encode()).hexdigest()
