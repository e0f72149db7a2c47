"""Erasing a client's data. The caller holds the conversation's lock."""

from collections.abc import Collection
from dataclasses import replace
from datetime import datetime

from sqlalchemy import Column, ColumnElement, select, tuple_

from bot.cases.erased_payouts import keep_payout
from bot.clients import links
from bot.privacy.retention_holds import cases_of, needs_of, talk_begins
from bot.storage import blobs, tables
from bot.storage.conversations import Conversation
from bot.storage.database import upsert
from bot.storage.endpoints import rows_of
from bot.storage.messages import Body
from bot.storage.tables import chat_links, chat_states, erasures, notes, spared_cases
from core.library import Library
from dialogs.records import Need
from locales import say


def erase_on_request(conversation: Conversation, library: Library) -> list[Need]:
    """Everything but what is needed, which is marked for the daily job."""
    connection, own = conversation.connection, {"conversation_id": conversation.id}
    needs = needs_of(connection, conversation.id, library, conversation.now)
    cases, spared = cases_of(connection, conversation.id), {each.case for each in needs}
    erase_cases(conversation, library, [each.number for each in cases if each.number not in spared])
    erase_talk(conversation, before=talk_begins(each for each in cases if each.number in spared))
    _erase_loose(conversation)
    timers = tables.timers
    of_others = [~timers.c.name.endswith(f":{number}") for number in spared]
    connection.execute(timers.delete().filter_by(**own).where(*of_others))
    links.revoke(conversation)
    connection.execute(spared_cases.delete().filter_by(**own))
    if spared:
        rows = [own | {"case_number": each, "asked_at": conversation.now} for each in spared]
        connection.execute(spared_cases.insert(), rows)
    else:
        connection.execute(tables.consents.delete().filter_by(**own))
    _note_erasure(conversation)
    return needs


def erase_unconsented(conversation: Conversation, since: datetime) -> None:
    """What a client wrote before refusing consent: all of it, unless some had other grounds."""
    connection = conversation.connection
    consents = select(tables.consents.c.id).filter_by(conversation_id=conversation.id).limit(1)
    has_grounds = connection.scalar(consents) or any(
        each.is_open for each in cases_of(connection, conversation.id)
    )
    start = since if has_grounds else None
    erase_talk(conversation, since=start)
    # This turn's own message is not stored yet.
    conversation.written[:] = [
        replace(each, body=Body(text=say("privacy.sent_refusal")))
        if each.author == "client"
        else each
        for each in conversation.written
    ]
    _note_erasure(conversation)


def erase_cases(conversation: Conversation, library: Library, numbers: Collection[str]) -> None:
    """With their files, notes and timers, and any policy that was issued on them.

    Its commands, jobs, alerts and unsent webhooks go with a case, by their foreign keys.
    """
    connection, cases = conversation.connection, tables.cases
    for number in numbers:
        keep_payout(connection, library, number)
        _erase_files(conversation, tables.files.c.case_number == number)
        for table in (notes, spared_cases):
            connection.execute(table.delete().filter_by(case_number=number))
        keys = tuple_(tables.policies.c.key, tables.policies.c.number_key)
        issued = select(cases.c.exact_policy_key, cases.c.policy_key)
        issued = issued.filter_by(number=number, kind="quote")
        policy = tables.policies.delete().where(keys.in_(issued))
        timers = tables.timers.delete().where(tables.timers.c.name.endswith(f":{number}"))
        for statement in (policy, timers, cases.delete().filter_by(number=number)):
            connection.execute(statement.filter_by(conversation_id=conversation.id))
    state = conversation.state
    held = select(cases.c.id).filter_by(conversation_id=conversation.id, held=True).limit(1)
    state.with_staff = state.with_staff and connection.scalar(held) is not None
    state.claim = None if state.claim in numbers else state.claim
    if state.context.quote in numbers:
        state.context.quote, state.last_shipment = None, {}
    if state.draft and state.draft.case in numbers:
        state.draft = None
    state.suspended = {k: v for k, v in state.suspended.items() if v.case not in numbers}


def erase_talk(
    conversation: Conversation, *, since: datetime | None = None, before: datetime | None = None
) -> None:
    """Messages of that time, with unanswered questions and files that no case has.

    Outbox rows only point at messages. They are left for the sender to drop, since it may hold
    one, and SQLite would give a deleted row's id to the next reply.
    """

    def within(moment: Column[datetime]) -> ColumnElement[bool]:
        which = moment.table.c.conversation_id == conversation.id
        if since:
            which &= moment >= since
        if before:
            which &= moment < before
        return which

    for moment in (tables.messages.c.created_at, tables.unanswered.c.asked_at):
        conversation.connection.execute(moment.table.delete().where(within(moment)))
    is_loose = tables.files.c.case_number.is_(None)
    _erase_files(conversation, is_loose & within(tables.files.c.received_at))


def erase_conversation(conversation: Conversation, library: Library) -> None:
    """To the last row."""
    connection = conversation.connection
    erase_cases(
        conversation, library, [each.number for each in cases_of(connection, conversation.id)]
    )
    erase_talk(conversation)
    ours = (tables.outbox, tables.timers, tables.consents, tables.policies)
    for table in (*ours, chat_links, erasures):
        connection.execute(table.delete().filter_by(conversation_id=conversation.id))
    for chat in conversation.chats:
        for table in (tables.outbox, chat_states):
            connection.execute(table.delete().where(rows_of(table, chat)))
    connection.execute(tables.endpoints.delete().filter_by(client_id=conversation.id))
    connection.execute(tables.conversations.delete().filter_by(id=conversation.id))


def _erase_loose(conversation: Conversation) -> None:
    """What belongs to no case, whenever it came."""
    questions = tables.unanswered.delete().filter_by(conversation_id=conversation.id)
    conversation.connection.execute(questions)
    _erase_files(conversation, tables.files.c.case_number.is_(None))


def _erase_files(conversation: Conversation, which: ColumnElement[bool]) -> None:
    connection, files = conversation.connection, tables.files
    deleted = files.delete().where(files.c.conversation_id == conversation.id, which)
    blobs.let_go(
        connection, connection.scalars(deleted.returning(files.c.sha256)), conversation.now
    )


def _note_erasure(conversation: Conversation) -> None:
    latest = {"erased_at": conversation.now, "is_flushed": False}
    insert = upsert(conversation.connection, erasures).values(
        conversation_id=conversation.id, **latest
    )
    conversation.connection.execute(
        insert.on_conflict_do_update(index_elements=["conversation_id"], set_=latest)
    )
