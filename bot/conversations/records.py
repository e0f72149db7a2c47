"""The dialogues' records, inside one conversation's transaction."""

from collections.abc import Sequence
from datetime import datetime, timedelta
from typing import TypeVar, cast

from sqlalchemy import false, or_, select

from bot.clients import links
from bot.clients.addresses import Addresses
from bot.privacy import erasure
from bot.privacy.retention_holds import needs_of
from bot.storage import cases, evidence, policies, tables, timers
from bot.storage.conversations import Conversation
from core.library import Library
from core.records.case import ENDED, OPEN, Case, Details, Status
from core.records.evidence import Evidence, Upload
from core.records.notice import Notice
from core.records.policy import Policy
from dialogs.records import LinkKind, Links, Need

D = TypeVar("D", bound=Details)

_RECENT_CASES = 30
_RECENT_POLICIES = 5
_SAME_EVENT_LOOKBACK = timedelta(days=90)


class StoredRecords:
    def __init__(self, conversation: Conversation, library: Library, addresses: Addresses) -> None:
        self._conversation = conversation
        self._addresses = addresses
        self._connection = conversation.connection
        self._id = conversation.id
        self._now = conversation.now
        self._library = library
        self._seen: dict[str, Case[Details]] = {}

    def open_case(self, details: D, status: Status = "new") -> Case[D]:
        zone = self._library.operator.insurer_zone
        case = cases.open_case(self._connection, self._id, details, status, self._now, zone)
        self._seen[case.number] = case
        return case

    def update_case(self, case: Case[Details]) -> None:
        cases.update_case(self._connection, case, self._library.operator.insurer_zone)
        self._seen[case.number] = case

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
        columns = tables.cases.c
        own = (columns.conversation_id == self._id) & (columns.number == number)
        ended = tables.cases.update().where(own, columns.status.in_(ENDED))
        return self._connection.execute(ended, {"rating": score}).rowcount == 1

    def claims_like(self, notice: Notice) -> list[Case[Notice]]:
        columns = tables.cases.c
        shared = [columns[name] == key for name, key in cases.search_keys(notice).items() if key]
        is_recent = columns.registered_at > self._now - _SAME_EVENT_LOOKBACK
        which = or_(false(), *shared) & (columns.kind == "claim") & is_recent
        found = cases.newest(self._connection, which, _RECENT_CASES) if shared else []
        return cast("list[Case[Notice]]", found[::-1])

    def add_file(self, upload: Upload, number: str | None) -> int:
        return evidence.add_file(
            self._connection, self._id, upload, case=number, author="client", now=self._now
        )

    def files(self, number: str | None) -> list[Evidence]:
        columns = tables.files.c
        which = (columns.conversation_id == self._id) & (columns.case_number == number)
        return evidence.clients_files(self._connection, which)

    def adopt_files(self, number: str) -> None:
        columns, case = tables.files.c, tables.cases.c
        questions = select(case.number).where(
            case.conversation_id == self._id, case.kind == "question", case.status.in_(OPEN)
        )
        is_loose = columns.case_number.is_(None) | columns.case_number.in_(questions)
        own = (columns.conversation_id == self._id) & (columns.author == "client")
        self._connection.execute(
            tables.files.update().where(own, is_loose), {"case_number": number}
        )

    def label_files(self, ids: Sequence[int], label: str) -> None:
        which = (tables.files.c.conversation_id == self._id) & tables.files.c.id.in_(ids)
        self._connection.execute(tables.files.update().where(which), {"label": label})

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
