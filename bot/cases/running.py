"""The way in for staff, other programs and the system. A dialogue's way is `Records.issue`."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from functools import partial
from typing import Protocol, TypeVar

from sqlalchemy import exists, select

from bot.cases.follow_up import follow_up
from bot.cases.storing import change_case, no_such_case
from bot.cases.voice import Voice
from bot.clients.addresses import Addresses
from bot.storage import cases, command_log, tables
from bot.storage.conversations import Conversation, UnknownConversation
from bot.storage.database import Database
from core.cases.actors import SYSTEM, Actor
from core.cases.change import Change
from core.cases.commands import Assign, Command
from core.library import Library
from dialogs.events import Event

T = TypeVar("T")


class Conversations(Protocol):
    def run(self, address: int, work: Callable[[Conversation], T], /) -> Awaitable[T]: ...

    def dispatch(self, conversation: Conversation, event: Event, /) -> None: ...


@dataclass(frozen=True)
class CaseCommands:
    database: Database
    library: Library
    conversations: Conversations
    addresses: Addresses

    async def run(self, actor: Actor, number: str, command: Command, key: str) -> Change | None:
        """Durable on return. None if this key has been used on the case. Raises Refused."""
        row = await self.database.read(partial(cases.find_case, number=number))
        if row is None:
            raise no_such_case()
        work = partial(self.run_locked, actor=actor, number=row.number, command=command, key=key)
        try:
            return await self.conversations.run(row.conversation_id, work)
        except UnknownConversation:
            raise no_such_case() from None

    def run_locked(
        self,
        conversation: Conversation,
        actor: Actor,
        number: str,
        command: Command,
        key: str | None,
    ) -> Change | None:
        """For a caller that holds the conversation's lock."""
        if key and command_log.has(conversation.connection, number, key):
            return None
        change = change_case(conversation, self.library, actor, number, command, key)
        dispatch = partial(self.conversations.dispatch, conversation)
        follow_up(Voice(conversation, change, key, dispatch, self.addresses), command)
        return change

    async def release(self, staff_id: int) -> None:
        """For someone disabled or out of a trade: cases go to the queue, clients to the bot."""
        columns, log = tables.cases.c, tables.audit_log.c
        login = select(tables.staff.c.login).filter_by(id=staff_id).scalar_subquery()
        has_taken = exists().where(log.case_number == columns.number, log.login == login)
        # Someone of another trade holds a conversation without being assigned its case.
        is_talking = (
            columns.held & columns.assignee.is_(None) & has_taken.where(log.action == "taken")
        )
        theirs = ((columns.assignee == staff_id) | is_talking) & columns.priority.is_not(None)

        def unassign(conversation: Conversation) -> None:
            here = select(columns.number).where(theirs, columns.conversation_id == conversation.id)
            for number in conversation.connection.scalars(here).all():
                self.run_locked(conversation, SYSTEM, number, Assign(assignee=None), None)

        query = select(columns.conversation_id).where(theirs).distinct()
        for client in await self.database.read(lambda each: each.scalars(query).all()):
            await self.conversations.run(client, unassign)
