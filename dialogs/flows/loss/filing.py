"""From a draft to a registered claim, and every later change to it."""

from dataclasses import replace
from datetime import timedelta
from typing import Any, get_args

from core.cases.commands import AdoptFiles, AmendNotice, ToldFacts
from core.cases.notices import closed_facts
from core.claims import Appraisal, appraise
from core.records.case import Case
from core.records.notice import Notice, Retiming, Span, Telling, TimeFact
from core.records.policy import Policy
from core.terms import is_abroad
from dialogs.claims import cargo_of
from dialogs.flows.loss import slots
from dialogs.russian.reading import Reading
from dialogs.slots.moment import Told
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

CLOCK_SLACK = timedelta(minutes=30)
_MOST_RETIMINGS = 20
_MOST_ADDITIONS = 100


def policy_of(turn: Turn, notice: Notice) -> Policy | None:
    return turn.records.policy(notice.policy_number) if notice.policy_number else None


def appraisal_of(turn: Turn, notice: Notice) -> Appraisal:
    return appraise(turn.library, notice, policy_of(turn, notice))


def current_claim(turn: Turn) -> Case[Notice] | None:
    """The claim that files and further words belong to."""
    case = turn.records.case(turn.state.claim, Notice) if turn.state.claim else None
    return case if case and case.is_open else None


def notice_of(turn: Turn, draft: Draft) -> Notice:
    description, additions = slots.WHAT.of(draft), slots.ADDITIONS.of(draft) or ()
    story = Reading(".\n".join(filter(None, (description, *additions))), turn.sent_at)
    told, scene = slots.HAPPENED.of(draft), slots.PLACE.of(draft)
    happened = slots.HAPPENED.span(turn, draft)
    notified_at = draft.started_at
    if told and happened and happened.earliest > notified_at + CLOCK_SLACK:
        # The draft was opened before the event, so it was no notice of it yet.
        notified_at = told.received_at
    visible = _visible_policy(turn, draft)
    ends = (visible.origin, visible.destination) if visible else ()
    places = [Reading(each, turn.sent_at).place(expected=True) for each in ends if each]
    countries = {each.country for each in (scene, *places) if each}
    return Notice(
        notified_at=notified_at,
        complete=all(each.name in draft.answers for each in slots.FIRST),
        description=description,
        additions=additions,
        perils=story.account.perils,
        extent=story.event.extent,
        injury=story.event.injury,
        happened=happened,
        happened_words=told.words if told and told.asked else None,
        learned=slots.LEARNED.span(turn, draft),
        told=tellings({"happened": told, "learned": slots.LEARNED.of(draft)}),
        zone=(scene.zone if scene else None) or turn.state.zone,
        place=scene.name if scene else None,
        contact=slots.CONTACT.of(draft),
        policy_number=slots.POLICY.of(draft),
        mode=(visible.mode if visible else None) or slots.mode_told(draft, story),
        international=is_abroad(countries),
        cargo=cargo_of(visible, turn.sent_at) or story.cargo.cargo,
        vehicle=slots.VEHICLE.of(draft),
        waybill=slots.WAYBILL.of(draft),
        estimate=slots.ESTIMATE.of(draft),
    )


def tellings(told: dict[TimeFact, Told | None]) -> dict[TimeFact, Telling]:
    return {fact: Telling(**dict(each)) for fact, each in told.items() if each}


def with_words(notice: Notice, said: Reading) -> tuple[str, ...]:
    return (*notice.additions, said.original)[-_MOST_ADDITIONS:]


def _visible_policy(turn: Turn, draft: Draft) -> Policy | None:
    """A number alone reveals nothing, not even through the checklist: a link or a purchase does."""
    number = slots.POLICY.of(draft)
    policy = turn.records.policy(number) if number else None
    is_linked = number == slots.LINKED.of(draft)
    return policy if policy and (is_linked or policy in turn.records.own_policies()) else None


def register(turn: Turn, draft: Draft) -> tuple[Case[Notice], Appraisal]:
    notice = notice_of(turn, draft)
    _remember(draft, notice)
    case = turn.records.open_case(notice)
    draft.case = turn.state.claim = case.number
    turn.records.issue(case.number, AdoptFiles())
    tell_policyholder(turn, case)
    return case, appraisal_of(turn, case.details)


def update(turn: Turn, draft: Draft, case: Case[Notice]) -> tuple[Case[Notice], Appraisal]:
    """Write only what the client changed, so that an adjuster's corrections stand."""
    notice, before = notice_of(turn, draft), draft.saved["notice"]
    answers = draft.saved["answers"]
    _remember(draft, notice)
    now = draft.saved["notice"]
    changed = [name for name in ToldFacts.model_fields if before.get(name) != now[name]]
    facts = {name: getattr(notice, name) for name in changed}
    # The same words read in another zone are no correction.
    retold = {
        name: facts[name]
        for name in get_args(TimeFact)
        if facts.get(name) and getattr(case.details, name) and answers.get(name)
        if answers[name] != draft.answers.get(name)
    }
    case, found = amend(turn, case, facts | with_history(turn, case.details, retold))
    if "policy_number" in changed:
        tell_policyholder(turn, case)
    return case, found


def amend(turn: Turn, case: Case[Notice], facts: dict[str, Any]) -> tuple[Case[Notice], Appraisal]:
    """What a decision rests on is for staff to change, and they have the client's words."""
    changed = {name: new for name, new in facts.items() if new != getattr(case.details, name)}
    if closed := closed_facts(case.details, changed):
        turn.echoes.clear()
        turn.note(say("loss.facts_closed", number=case.number))
        turn.records.await_staff(case.number)
    told = ToldFacts(**{name: new for name, new in changed.items() if name not in closed})
    change = turn.records.issue(case.number, AmendNotice(facts=told))
    assert change.appraisal
    return replace(case, details=change.details(Notice)), change.appraisal


def with_history(turn: Turn, notice: Notice, times: dict[TimeFact, Span]) -> dict[str, Any]:
    """The facts that put new times in place and keep the old ones on record."""
    judged = notice.assessment.timeliness if notice.assessment else None
    history = [
        *notice.retimings,
        *(
            Retiming(
                fact=name, at=turn.sent_at, was=getattr(notice, name), became=new, timeliness=judged
            )
            for name, new in times.items()
        ),
    ]
    # The first changes hold the original, so it is the middle that gives way.
    del history[_MOST_RETIMINGS // 2 : -_MOST_RETIMINGS // 2]
    return {"retimings": tuple(history), **{str(name): new for name, new in times.items()}}


def _remember(draft: Draft, notice: Notice) -> None:
    written = notice.model_dump(mode="json")
    written["cargo"].sort()
    draft.saved = {"answers": dict(draft.answers), "notice": written}


def tell_policyholder(turn: Turn, case: Case[Notice]) -> None:
    if policy := policy_of(turn, case.details):
        turn.records.wake_policyholder(policy, f"claim_filed:{case.number}:{policy.number}")
