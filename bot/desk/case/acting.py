"""One thing that a member of staff does to a case, under its conversation's lock."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from typing import Any, TypeVar, cast

from sqlalchemy import Connection, Row, select

from bot.conversations.records import StoredRecords
from bot.desk.auth import accounts
from bot.desk.auth.access import Visit
from bot.desk.auth.roles import Member
from bot.desk.refusal import Refusal
from bot.storage import audit, cases, tables
from bot.storage.conversations import Conversation
from bot.storage.messages import Body
from bot.storage.text import storable
from core.library import Library
from core.records.case import Case, Details, Status
from dialogs.replies import Attachment, Button

D = TypeVar("D", bound=Details)


def find_row(connection: Connection, number: str) -> Row[Any]:
    query = select(tables.cases).where(tables.cases.c.number == storable(number))
    row = connection.execute(query).first()
    if row is None:
        raise Refusal("desk.error.no_case", 404)
    return row


@dataclass
class Act:
    """A Refusal raised anywhere in it undoes the whole of it."""

    visit: Visit
    conversation: Conversation
    case: Case[Details]
    assignee: int | None
    held: bool
    key: str | None
    """Marks what the client is told, so that a form sent twice acts once."""

    @property
    def connection(self) -> Connection:
        return self.conversation.connection

    @property
    def library(self) -> Library:
        return self.visit.services.library

    @property
    def member(self) -> Member:
        return self.visit.member

    @property
    def records(self) -> StoredRecords:
        return StoredRecords(self.conversation, self.library, self.visit.services.addresses)

    @property
    def today(self) -> date:
        return self.conversation.now.astimezone(self.library.operator.insurer_zone).date()

    def details(self, kind: type[D], *statuses: Status) -> D:
        """The details, if the case is of this kind, at one of these stages, and ours to change."""
        if not isinstance(self.case.details, kind) or self.case.status not in statuses:
            raise Refusal("desk.error.wrong_stage", 409)
        self.own()
        return cast("D", self.case.details)

    def other_assignee(self) -> Member | None:
        if self.assignee in (None, self.member.id):
            return None
        everyone = accounts.members(self.connection)
        return next((e for e in everyone if e.id == self.assignee and e.is_active), None)

    def own(self) -> None:
        """Working on a case that has nobody assigns it; a colleague's is left alone."""
        if other := self.other_assignee():
            raise Refusal("desk.error.taken", 409, name=other.name)
        if self.assignee != self.member.id:
            self.assign(self.member.id, held=self.held)
        if self.case.status == "new":
            self.save(status="in_progress")

    def assign(self, assignee: int | None, *, held: bool) -> None:
        self.assignee, self.held = assignee, held
        own = tables.cases.update().where(tables.cases.c.number == self.case.number)
        self.connection.execute(own, {"assignee": assignee, "held": held})

    def save(self, details: Details | None = None, status: Status | None = None) -> None:
        case = self.case
        self.case = replace(case, details=details or case.details, status=status or case.status)
        cases.update_case(self.connection, self.case, self.library.operator.insurer_zone)

    def tell(
        self, text: str, *, buttons: Iterable[Button] = (), files: Iterable[Attachment] = ()
    ) -> None:
        """Tell the client, in whichever channel they use."""
        body = Body(text=text, name=self.member.name, buttons=tuple(buttons), files=tuple(files))
        if body.buttons:
            body = body.model_copy(update={"expects": "choice"})
        self.conversation.append("staff", body, self.key)
        self.conversation.state.labels |= {each.id: each.label for each in body.buttons}
        own = tables.cases.c.number == self.case.number
        cases.mark_answered(self.connection, own, self.conversation.now)

    def log(self, action: str, subject: object = None) -> None:
        now, number = self.conversation.now, self.case.number
        audit.record(self.connection, now, self.member, action, number, subject)
