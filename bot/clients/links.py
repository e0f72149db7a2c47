"""Making, using and revoking the codes in private links."""

import secrets
from datetime import datetime, timedelta
from hashlib import sha256
from typing import Any

from sqlalchemy import Connection, Row, select

from bot.storage import conversations, endpoints
from bot.storage.conversations import Conversation
from bot.storage.endpoints import Endpoint
from bot.storage.tables import cases, chat_links, policies
from core.records.case import OPEN
from dialogs.records import LINK_PREFIX, LinkKind

LIFETIME = timedelta(days=30)


def make(conversation: Conversation, kind: LinkKind) -> str:
    code = LINK_PREFIX + secrets.token_urlsafe(24)
    row = {"digest": _digest(code), "conversation_id": conversation.id, "kind": kind}
    if kind == "handover" and conversation.recipient:
        row["channel"] = conversation.recipient.channel
    expires_at = conversation.now + LIFETIME
    conversation.connection.execute(chat_links.insert(), {**row, "expires_at": expires_at})
    return code


def revoke(conversation: Conversation) -> None:
    """Every link dies, and only the endpoint that asked stays in. If staff ask, the chats do."""
    connection, address = conversation.connection, conversation.address
    connection.execute(chat_links.delete().where(chat_links.c.conversation_id == conversation.id))
    kept = [address] if isinstance(address, Endpoint) else conversation.chats
    for each in endpoints.of_client(connection, conversation.id):
        if each not in kept:
            conversation.detach(each)


def admit(connection: Connection, new: Endpoint, code: str, now: datetime) -> Conversation | None:
    """Give the link's client a new endpoint. A hand-over ends the chat it left, and works once."""
    link = _find(connection, code, now)
    if link is None:
        return None
    conversation = conversations.lock(connection, link.conversation_id, now)
    if link.kind == "handover":
        spent = connection.execute(chat_links.delete().filter_by(digest=link.digest))
        if spent.rowcount == 0:
            return None
        siblings = chat_links.delete().filter_by(conversation_id=conversation.id, kind="handover")
        connection.execute(siblings.filter_by(channel=link.channel))
        for each in conversation.chats:
            if each.channel == link.channel:
                conversation.detach(each)
    conversation.attach(new)
    conversation.address = new
    return conversation


def move_chat(own: Conversation, code: str) -> Conversation | None:
    """Give the chat to the link's client, unless that would cut it off from live business.

    A client has one chat in each messenger.
    """
    link, chat = _find(own.connection, code, own.now), own.address
    if link is None or link.kind != "private" or isinstance(chat, int) or not chat.pushes:
        return None
    if link.conversation_id == own.id:
        return own
    target = conversations.lock(own.connection, link.conversation_id, own.now)
    if any(each.channel == chat.channel for each in target.chats) or _has_live_business(own):
        return None
    own.detach(chat)
    target.attach(chat)
    target.address = chat
    return target


def _find(connection: Connection, code: str, now: datetime) -> Row[Any] | None:
    is_live = (chat_links.c.digest == _digest(code)) & (chat_links.c.expires_at > now)
    return connection.execute(select(chat_links).where(is_live)).first()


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


def _digest(code: str) -> str:
    return sha256(code.encode()).hexdigest()
