"""A command, decided and stored with its key, audit entry and webhook in one transaction."""

import secrets
from functools import cache, partial

from pydantic.alias_generators import to_snake
from sqlalchemy import select

from bot.cases.surroundings import StoredSurroundings
from bot.storage import audit, cases, command_log, evidence, policies, tables
from bot.storage.conversations import Conversation
from bot.storage.policy_conflicts import PolicyConflict
from bot.storage.webhook_queue import Cause
from core.cases import commands as c
from core.cases.actors import Actor
from core.cases.change import Change, Standing
from core.cases.deciding import begin, decide
from core.cases.refusals import Refused, conflict, objection
from core.library import Library
from core.records.case import OPEN
from core.records.evidence import Evidence


def no_such_case() -> Refused:
    return Refused("unknown", objection("refusal.no_case"))


def open_case(
    conversation: Conversation, library: Library, actor: Actor, command: c.OpenCase
) -> Change:
    connection, now, cause = conversation.connection, conversation.now, _cause(command, actor)
    around = StoredSurroundings(connection, conversation.id, now)
    change = begin(library, around, actor, now, command)
    details, status, zone = change.case.details, change.case.status, library.operator.insurer_zone
    case = cases.open_case(connection, conversation.id, details, status, now, zone, cause)
    change.after = Standing(case)
    _log(conversation, change, cause, None)
    return change


def change_case(
    conversation: Conversation,
    library: Library,
    actor: Actor,
    number: str,
    command: c.Command,
    key: str | None = None,
) -> Change:
    """Raises Refused. The caller holds the conversation's lock, and undoes all if it raises."""
    connection, now, cause = conversation.connection, conversation.now, _cause(command, actor)
    row = cases.find_case(connection, number)
    if row is None or row.conversation_id != conversation.id:
        raise no_such_case()
    around = StoredSurroundings(connection, conversation.id, now)
    change = decide(library, around, actor, now, cases.standing_of(row), command)
    if change.entries or change.after != change.before:
        cases.store_standing(connection, row, change.after, library.operator.insurer_zone, cause)
    _store_files(conversation, change, command)
    _store_policy(conversation, change, command)
    if isinstance(command, c.AddNote):
        note = {"case_number": number, "staff_id": actor.id, "text": command.text}
        connection.execute(
            tables.notes.insert(), note | {"nonce": key or secrets.token_hex(), "created_at": now}
        )
    _log(conversation, change, cause, key)
    return change


def _store_files(conversation: Conversation, change: Change, command: c.Command) -> None:
    connection, number, files = conversation.connection, change.case.number, tables.files
    add = partial(evidence.add_file, connection, conversation.id, case=number, now=change.now)
    for each in change.files:
        marks = {"case_number": number, "label": each.label, "review": each.review}
        connection.execute(files.update().filter_by(id=each.id), marks)
    match command:
        case c.AttachFile(upload=upload):
            added = Evidence(add(upload, author="client"), upload, change.now, None, None)
            change.files = [added]
        case c.Reply(uploads=uploads):
            for upload in uploads:
                add(upload, author="staff")
        case c.AdoptFiles():
            own = {"conversation_id": conversation.id}
            questions = select(tables.cases.c.number).filter_by(**own, kind="question")
            in_a_question = files.c.case_number.in_(
                questions.where(tables.cases.c.status.in_(OPEN))
            )
            loose = files.update().where(files.c.case_number.is_(None) | in_a_question)
            connection.execute(loose.filter_by(**own, author="client"), {"case_number": number})


def _store_policy(conversation: Conversation, change: Change, command: c.Command) -> None:
    if (policy := change.policy) is None:
        return
    connection, buyer = conversation.connection, conversation.id
    try:
        if isinstance(command, c.CorrectPolicy):
            was = getattr(change.before.case.details, "policy_number", "")
            policies.correct_policy(connection, was, policy, change.now)
        elif any(each.action == "policy_replaced" for each in change.entries):
            policies.replace_policy(connection, policy, change.now, buyer)
        else:
            policies.save_policies(connection, [policy], change.now, buyer)
    except PolicyConflict as error:
        raise conflict("refusal.by_the_register", text=str(error)) from None
    # A policy keeps its first buyer, so this tells of one that was saved meanwhile.
    if change.around.buyer_of(policy) != "this":
        raise conflict("refusal.policy_meanwhile", number=policy.number)


def _log(conversation: Conversation, change: Change, cause: Cause, key: str | None) -> None:
    """A client's doings stay out of the audit log, which cannot be erased."""
    connection, number, entries = conversation.connection, change.case.number, change.entries
    if entries or key:
        action = entries[-1].action if entries else None
        command_log.add(connection, number, key, cause, action, change.now)
    for each in entries if change.actor.kind != "client" else ():
        audit.record(
            connection,
            change.now,
            change.actor,
            each.action,
            number,
            each.subject,
            reason=each.reason,
        )


def _cause(command: c.Command, actor: Actor) -> Cause:
    return Cause(_name(type(command)), actor.kind)


@cache
def _name(kind: type[c.Command]) -> str:
    return to_snake(kind.__name__)
