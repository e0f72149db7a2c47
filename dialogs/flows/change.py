"""A change of route or terms: registered with its time and passed to staff."""

from core.records.requests import ChangeRequest
from dialogs import asides, drafts
from dialogs.citing import cite_entry
from dialogs.enquiry import book_in_play
from dialogs.flow import Flow, Slot
from dialogs.flows.human import answer_time
from dialogs.replies import button
from dialogs.russian.reading import Reading
from dialogs.slots.personal import Consent, Contact, PolicyNumber, other_ways, replace_phone
from dialogs.state import Draft
from dialogs.times import moment_text
from dialogs.turn import Turn
from locales import say

# Shorter than this, «хочу изменить маршрут» says that something changes but not what.
_WORDS_IN_A_DESCRIPTION = 6
_LONGEST_TEXT = 8000


class WhatChanges(Slot[str]):
    name = "change"
    holds = str
    expects = "text"
    overhears = "if_empty"
    free_text = True

    def examples(self, turn: Turn, draft: Draft) -> list[str]:
        return say("slot.change.examples").split("|")

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> str | None:
        route = said.route(expected=False)
        is_specific = bool(route.origin or route.via or route.destination or said.mode)
        tells = asked or is_specific or len(said.original.split()) >= _WORDS_IN_A_DESCRIPTION
        if not (tells and said.has_words) or asides.is_bare_reply(said):
            return None
        if said.may_be_loss:
            turn.side_buttons.append(button("loss"))
        return said.original


CHANGE, POLICY, CONTACT = WhatChanges(), PolicyNumber(), Contact()


class ChangeFlow(Flow):
    name = "change"
    slots = (Consent(), CHANGE, POLICY, CONTACT)

    def is_personal(self, turn: Turn, draft: Draft) -> bool:
        return True

    def take_remark(self, turn: Turn, draft: Draft, said: Reading) -> bool:
        """After «Меняется маршрут» the details come, whatever is asked next."""
        if replace_phone(turn, draft, CONTACT, said):
            return True
        known = CHANGE.of(draft)
        more = CHANGE.read(turn, draft, said, False) if known else None
        if known is None or (more is None and not said.departure(turn.today, False).date):
            return False
        drafts.take(turn, draft, CHANGE, f"{known.rstrip('.')}. {said.original}"[:_LONGEST_TEXT])
        return True

    def finish(self, turn: Turn, draft: Draft) -> None:
        number = POLICY.of(draft)
        request = ChangeRequest(
            notified_at=draft.started_at,
            policy_number=number,
            contact=CONTACT.of(draft),
            description=CHANGE.of(draft) or "",
        )
        case = turn.records.open_case(request)
        at = moment_text(draft.started_at, turn.zone)
        turn.note(say("change.registered", number=case.number, at=at))
        policy = turn.records.policy(number) if number else None
        own = policy if policy in turn.records.own_policies() else None
        book = turn.library.pinned(own.edition_id, own.rulebook) if own else book_in_play(turn)
        if book and (rule := book.answers.get("route_change")):
            turn.note(say("answer.by", name=book.about.name, text=cite_entry(rule)))
        turn.note(answer_time(turn))

    def refused(self, turn: Turn, draft: Draft) -> None:
        turn.note(say("request.no_consent", ways=other_ways(turn)))


def begin(turn: Turn, said: Reading | None = None) -> None:
    draft = drafts.start(turn, ChangeFlow.name)
    if said:
        drafts.overhear(turn, draft, said)
