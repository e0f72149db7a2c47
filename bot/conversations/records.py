"""The dialogues' records, inside one conversation's transaction."""

from collections.abc import Sequence
from datetime import datetime
from typing import TypeVar, cast

from sqlalchemy import select

from bot.cases import storing
from bot.cases.surroundings import StoredSurroundings
from bot.clients import links
from bot.clients.addresses import Addresses
from bot.privacy import erasure
from bot.privacy.retention_holds import needs_of
from bot.storage import cases, evidence, policies, tables, timers
from bot.storage.conversations import Conversation
from core.cases import commands as c
from core.cases.actors import CLIENT
from core.cases.change import Change
from core.cases.refusals import Refused, conflict
from core.cases.transitions import first_status
from core.library import Library
from core.records.case import OPEN, Case, Details, Status
from core.records.evidence import Evidence, Upload
from core.records.notice import Notice
from core.records.policy import Policy
from core.records.quotation import Quotation
from dialogs.records import LinkKind, Links, Need

D = TypeVar("D", bound=Details)

_RECENT_CASES = 30
_RECENT_POLICIES = 5


class StoredRecords:
    def __init__(self, conversation: Conversation, library: Library, addresses: Addresses) -> None:
        self._conversation = conversation
        self._addresses = addresses
        self._connection = conversation.connection
        self._id = conversation.id
        self._now = conversation.now
        self._library = library
        self._seen: dict[str, Case[Details]] = {}

    def open_case(self, details: D, status: Status | None = None) -> Case[D]:
        """The table of transitions gives the status, so any other is refused."""
        if status not in (None, first_status(details.kind)):
            raise conflict("refusal.wrong_stage")
        command = c.OpenCase.model_construct(details=details)
        case = storing.open_case(self._conversation, self._library, CLIENT, command).case
        self._seen[case.number] = case
        return cast("Case[D]", case)

    def issue(self, number: str, command: c.Command) -> Change:
        change = storing.change_case(self._conversation, self._library, CLIENT, number, command)
        self._seen[number] = change.case
        return change

    def update_case(self, case: Case[Details]) -> None:
        """For programs written against 0.1.0: the command that a dialogue would issue for it."""
        stored, details = self.case(case.number, type(case.details)), case.details
        if stored and stored != case:
            self.issue(case.number, _command_for(stored, case.status, details))

    def case(self, number: str, kind: type[D]) -> Case[D] | None:
        if number and number not in self._seen:
            which = (tables.cases.c.conversation_id == self._id) & (tables.cases.c.number == number)
            self._seen |= {each.number: each for each in cases.newest(self._connection, which, 1)}
        found = self._seen.get(number)
        return cast("Case[D]", found) if found and isinstance(found.details, kind) else None

    def cases(self) -> list[Case[Details]]:
        own, status = tables.cases.c.conversation_id == self._id, tables.cases.c.status
        # Open ones are listed however many quotes came after them.
        still_open = cases.newest(self._connection, own & status.in_(OPEN), _RECENT_CASES)
        others = cases.newest(self._connection, own & status.not_in((*OPEN, "replaced")), 10)
        return still_open + others

    def await_staff(self, number: str | None = None) -> None:
        which = tables.cases.c.conversation_id == self._id
        if number:
            which &= tables.cases.c.number == number
        cases.await_staff(self._connection, which, self._now)

    def rate(self, number: str, score: int) -> bool:
        """False unless staff have ended that case."""
        try:
            self.issue(number, c.Rate(score=score))
        except Refused:
            return False
        return True

    def claims_like(self, notice: Notice) -> list[Case[Notice]]:
        return StoredSurroundings(self._connection, self._id, self._now).claims_like(notice)

    def add_file(self, upload: Upload, number: str | None) -> int:
        if number:
            return self.issue(number, c.AttachFile(upload=upload)).files[0].id
        return evidence.add_file(
            self._connection, self._id, upload, case=None, author="client", now=self._now
        )

    def files(self, number: str | None) -> list[Evidence]:
        columns = tables.files.c
        which = (columns.conversation_id == self._id) & (columns.case_number == number)
        return evidence.clients_files(self._connection, which)

    def adopt_files(self, number: str) -> None:
        self.issue(number, c.AdoptFiles())

    def label_files(self, ids: Sequence[int], label: str) -> None:
        columns = tables.files.c
        own = select(columns.id, columns.case_number).filter_by(conversation_id=self._id)
        for file, number in self._connection.execute(own.where(columns.id.in_(ids))).all():
            self.issue(number or "", c.LabelFiles(files=(file,), label=label))

    def policy(self, number: str) -> Policy | None:
        found = policies.find_policy(self._connection, number)
        return found.policy if found else None

    def policy_by_link(self, code: str) -> Policy | None:
        found = policies.policies_where(self._connection, tables.policies.c.link == code)
        return found[0].policy if found else None

    def own_policies(self) -> list[Policy]:
        own = tables.policies.c.conversation_id == self._id
        return [e.policy for e in policies.policies_where(self._connection, own, _RECENT_POLICIES)]

    def set_timer(self, name: str, at: datetime) -> None:
        timers.set_timer(self._connection, self._id, name, at)

    def cancel_timer(self, name: str) -> None:
        timers.cancel_timer(self._connection, self._id, name)

    def wake_policyholder(self, policy: Policy, timer: str) -> None:
        found = policies.find_policy(self._connection, policy.number)
        if found and found.conversation and found.conversation != self._id:
            timers.set_timer(self._connection, found.conversation, timer, self._now)

    def make_links(self, kind: LinkKind) -> Links:
        code, addresses = links.make(self._conversation, kind), self._addresses
        return Links(addresses.on_the_web(code), addresses.deep_links(code, personal=True))

    def revoke_links(self) -> None:
        links.revoke(self._conversation)

    def keep_consent(self, version: str, text: str) -> None:
        row = {"conversation_id": self._id, "version": version, "text": text, "given_at": self._now}
        self._connection.execute(tables.consents.insert(), row)

    def needs(self) -> list[Need]:
        return needs_of(self._connection, self._id, self._library, self._now)

    def erase(self) -> list[Need]:
        self._seen.clear()
        return erasure.erase_on_request(self._conversation, self._library)

    def erase_unconsented(self, since: datetime) -> None:
        erasure.erase_unconsented(self._conversation, since)

    def keep_question(self, text: str, rulebook: str | None) -> None:
        row = {"conversation_id": self._id, "text": text, "rulebook": rulebook}
        self._connection.execute(tables.unanswered.insert(), {**row, "asked_at": self._now})


def _command_for(stored: Case[Details], status: Status, details: Details) -> c.Command:
    if isinstance(details, Quotation):
        if status == "new" and details.order:
            return c.OrderQuote(order=details.order)
        if status == "replaced":
            return c.ReplaceQuote()
    facts = {name: new for name, new in details if new != getattr(stored.details, name)}
    if status != stored.status or not isinstance(details, Notice):
        raise conflict("refusal.wrong_stage")
    worked_out = ("assessment", "same_event_as", "editions")
    return c.AmendNotice(
        facts=c.ToldFacts(**{k: v for k, v in facts.items() if k not in worked_out})
    )
