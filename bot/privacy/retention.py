"""The daily erasure of what is no longer needed. Each step rechecks under the chat's lock."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial

from sqlalchemy import ColumnElement, Connection, exists, func, select

from bot.privacy.erasure import erase_cases, erase_conversation, erase_talk
from bot.privacy.retention_holds import cases_of, needs_of, talk_begins
from bot.settings import Settings
from bot.storage import conversations as stored
from bot.storage.cases import search_keys
from bot.storage.conversations import Conversation, UnknownConversation
from bot.storage.tables import (
    audit_log,
    cases,
    chat_links,
    chat_states,
    consents,
    conversations,
    endpoints,
    erasures,
    messages,
    outbox,
    spared_cases,
)
from core.library import Library
from core.records.case import Case, Details
from dialogs.state import State

# Time to read the decision on a claim; 152-FZ, article 21, allows 30 days.
AFTER_THE_NEED = timedelta(days=14)
FAREWELL = timedelta(days=1)

_UNORDERED = ("quoted", "replaced")

Step = Callable[[Connection], None]


@dataclass(frozen=True)
class Retention:
    settings: Settings
    library: Library
    now: datetime

    def plan(self, connection: Connection) -> list[Step]:
        """Each step is to run in a transaction of its own."""
        own = conversations.c.id
        is_sparing = exists().where(spared_cases.c.conversation_id == own)
        steps: list[Step] = []
        for which, work in (
            (is_sparing, self._release_spared),
            (self._has_old_rows, self._expire),
            (self._is_abandoned, self._drop),
        ):
            found = connection.scalars(select(own).where(which))
            steps += [partial(self._locked, work, each) for each in found]
        return [*steps, self._tidy]

    def _locked(
        self, work: Callable[[Conversation], None], conversation: int, connection: Connection
    ) -> None:
        with suppress(UnknownConversation):
            locked = stored.lock(connection, conversation, self.now)
            work(locked)
            # Saving it as a turn does would count as the client's activity.
            state = locked.state.model_dump_json(exclude_defaults=True)
            connection.execute(conversations.update().filter_by(id=conversation), {"state": state})

    @property
    def _oldest_kept(self) -> datetime:
        return self.now - timedelta(days=self.settings.retention_days)

    @property
    def _has_old_rows(self) -> ColumnElement[bool]:
        own, limit = conversations.c.id, self._oldest_kept
        old_case = exists().where(cases.c.conversation_id == own, cases.c.registered_at < limit)
        old_talk = exists().where(messages.c.conversation_id == own, messages.c.created_at < limit)
        return (conversations.c.created_at < limit) & (old_case | old_talk)

    @property
    def _is_abandoned(self) -> ColumnElement[bool]:
        own, active_at = conversations.c.id, conversations.c.active_at
        days = min(self.settings.chat_retention_days, self.settings.retention_days)
        any_case = exists().where(cases.c.conversation_id == own)
        silent_since_erasure = exists().where(
            erasures.c.conversation_id == own,
            erasures.c.erased_at >= active_at,
            erasures.c.erased_at <= self.now - FAREWELL,
        )
        is_idle = active_at < self.now - timedelta(days=days)
        has_business = any_case.where(cases.c.status.not_in(_UNORDERED))
        return (is_idle & ~has_business) | (silent_since_erasure & ~any_case)

    def _needed(self, conversation: Conversation) -> set[str]:
        needs = needs_of(conversation.connection, conversation.id, self.library, self.now)
        return {each.case for each in needs}

    def _release_spared(self, conversation: Conversation) -> None:
        connection, columns = conversation.connection, spared_cases.c
        own = columns.conversation_id == conversation.id
        is_needed = columns.case_number.in_(self._needed(conversation))
        marking = spared_cases.update().where(own)
        connection.execute(marking.where(is_needed), {"needless_since": None})
        newly = marking.where(~is_needed, columns.needless_since.is_(None))
        connection.execute(newly, {"needless_since": self.now})
        is_due = columns.needless_since <= self.now - AFTER_THE_NEED
        if due := connection.execute(select(spared_cases).where(own, is_due)).all():
            erase_cases(conversation, self.library, [each.case_number for each in due])
            self._erase_spared_talk(conversation, due[0].asked_at)

    def _erase_spared_talk(self, conversation: Conversation, asked_at: datetime) -> None:
        """A client who has consented again keeps what they have said since."""
        connection, own = conversation.connection, {"conversation_id": conversation.id}
        left, limits = cases_of(connection, conversation.id), []
        if conversation.state.consent:
            given = select(func.min(consents.c.given_at)).filter_by(**own)
            limits.append(connection.scalar(given.where(consents.c.given_at > asked_at)))
        elif not left:
            connection.execute(consents.delete().filter_by(**own))
        before = min(filter(None, (*limits, talk_begins(left))), default=None)
        erase_talk(conversation, before=before)
        conversation.state.pending, conversation.state.labels = None, {}
        active_at = select(conversations.c.active_at).filter_by(id=conversation.id)
        is_silent = connection.execute(active_at).scalar_one() <= self.now - FAREWELL
        if is_silent and not left and not conversation.state.consent:
            erase_conversation(conversation, self.library)

    def _expire(self, conversation: Conversation) -> None:
        needed, old, kept = self._needed(conversation), [], []
        for case in cases_of(conversation.connection, conversation.id):
            if case.is_open or case.number in needed or self._is_recent(conversation, case):
                kept.append(case)
            else:
                old.append(case.number)
        erase_cases(conversation, self.library, old)
        erase_talk(conversation, before=min(self._oldest_kept, talk_begins(kept) or self.now))
        self._expire_state(conversation.state, kept)
        self._drop(conversation)

    def _expire_state(self, state: State, kept: list[Case[Details]]) -> None:
        limit = self._oldest_kept
        if all(search_keys(each.details)["contact"] != state.phone for each in kept):
            state.phone = None
        if state.pending and state.pending.sent_at < limit:
            state.pending = None
        if state.draft and state.draft.started_at < limit:
            state.draft = None
        state.suspended = {k: v for k, v in state.suspended.items() if v.started_at >= limit}

    def _is_recent(self, conversation: Conversation, case: Case[Details]) -> bool:
        """Counted from the last time that staff touched it."""
        last = select(audit_log.c.at).filter_by(case_number=case.number)
        touched_at = conversation.connection.scalar(last.order_by(audit_log.c.id.desc()).limit(1))
        return (touched_at or case.registered_at) >= self._oldest_kept

    def _drop(self, conversation: Conversation) -> None:
        still = select(conversations.c.id).filter_by(id=conversation.id).where(self._is_abandoned)
        if conversation.connection.scalar(still):
            erase_conversation(conversation, self.library)

    def _tidy(self, connection: Connection) -> None:
        connection.execute(chat_links.delete().where(chat_links.c.expires_at <= self.now))
        has_gone_on = exists().where(
            conversations.c.id == erasures.c.conversation_id,
            conversations.c.active_at > erasures.c.erased_at,
        )
        connection.execute(erasures.delete().where(erasures.c.is_flushed, has_gone_on))
        # A hand-over leaves the chat's id behind. Groups have `pointed`, and no conversation.
        channel, chat = chat_states.c.channel, chat_states.c.chat
        is_known = exists().where(endpoints.c.channel == channel, endpoints.c.outside_id == chat)
        is_awaited = exists().where(outbox.c.channel == channel, outbox.c.chat == chat)
        is_private = chat_states.c.pointed.is_(None)
        connection.execute(chat_states.delete().where(is_private, ~is_known, ~is_awaited))
