"""Everything that the case page shows, read in a fixed number of queries."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, Row, false, or_, select

from bot.desk.auth import accounts
from bot.desk.auth.roles import Member
from bot.desk.case.finding import find_row
from bot.desk.queue.listing import Listed, listed
from bot.storage import command_log, messages, policies, tables
from bot.storage.evidence import evidence_of
from bot.storage.messages import Message
from bot.storage.policies import Registered
from bot.storage.tables import audit_log, notes, saved_replies
from core.records.case import Case, Details
from core.records.evidence import Evidence

_SHOWN_MESSAGES = 200
_SHOWN_EVENTS = 60
_SHOWN_RELATED = 20


@dataclass(frozen=True)
class Dossier:
    own: Listed
    is_bot_silent: bool
    timeline: list[Message | Row[Any]]
    """Messages and notes, oldest first."""
    earlier: int
    """The last message left out, or 0."""
    files: list[Evidence]
    """The client's files of this case, and those that have no case yet."""
    file_ids: dict[str, int]
    """By SHA-256, for every file of the conversation."""
    registered: Registered | None
    same_event: list[Listed]
    same_policy: list[Listed]
    """A withdrawal, a change or an earlier claim bears on a case from whichever chat it came."""
    same_client: list[Listed]
    colleagues: dict[int, Member]
    history: list[Row[Any]]
    saved_replies: list[Row[Any]]

    @property
    def case(self) -> Case[Details]:
        return self.own.case


def read_dossier(connection: Connection, number: str, now: datetime, upto: int = 0) -> Dossier:
    """`upto` is the last message to show, for reading further back."""
    row, cases, files = find_row(connection, number), tables.cases, tables.files
    chat = connection.execute(select(tables.conversations).filter_by(id=row.conversation_id)).one()
    earlier = max(min(upto or chat.last_seq, chat.last_seq) - _SHOWN_MESSAGES, 0)
    said = messages.history_for_staff(connection, chat.id, earlier, _SHOWN_MESSAGES)
    noted = connection.execute(select(notes).filter_by(case_number=number).order_by(notes.c.id))
    timeline: list[Message | Row[Any]] = [*said, *noted]
    stored = connection.execute(select(files).filter_by(conversation_id=chat.id)).all()
    own = listed(row, now)
    first = row.same_event_as or number
    is_linked = or_(cases.c.number == first, cases.c.same_event_as.in_({first, number}))
    others = select(cases).where(cases.c.id != row.id).order_by(cases.c.id.desc())
    theirs = others.filter_by(conversation_id=chat.id).where(cases.c.status != "replaced")
    key = row.exact_policy_key
    is_on_policy = cases.c.exact_policy_key == key if key else false()
    same_event, same_policy, same_client = (
        [listed(each, now) for each in connection.execute(query.limit(_SHOWN_RELATED))]
        for query in (others.where(is_linked), others.where(is_on_policy), theirs)
    )
    registered = _policy_of(connection, own)
    # 0.1.0 could store 777 and 000777 as two policies.
    same_policy = [
        each
        for each in same_policy
        if each.row.policy_key == row.policy_key or _policy_of(connection, each) == registered
    ]
    events = select(audit_log).filter_by(case_number=number).order_by(audit_log.c.id.desc())
    events = events.where(audit_log.c.action != "file_previewed").limit(_SHOWN_EVENTS)
    by_client = command_log.by_the_client(connection, number, _SHOWN_EVENTS)
    return Dossier(
        own=own,
        is_bot_silent=row.held or any(each.row.held for each in same_client),
        timeline=sorted(timeline, key=lambda each: each.created_at),
        earlier=earlier,
        files=[
            evidence_of(each)
            for each in sorted(stored, key=lambda each: each.id)
            if each.author == "client" and each.case_number in (number, None)
        ],
        file_ids={each.sha256: each.id for each in stored},
        registered=registered,
        same_event=same_event,
        same_policy=same_policy,
        same_client=same_client,
        colleagues={each.id: each for each in accounts.members(connection)},
        history=sorted(
            [*connection.execute(events), *by_client], key=lambda each: each.at, reverse=True
        ),
        saved_replies=list(connection.execute(select(saved_replies).order_by("title"))),
    )


def _policy_of(connection: Connection, each: Listed) -> Registered | None:
    return policies.find_policy(connection, getattr(each.case.details, "policy_number", None) or "")
