"""Register first, ask after."""

from datetime import timedelta
from zoneinfo import ZoneInfo

from core.claims import Appraisal
from core.records.case import Case
from core.records.notice import Notice
from dialogs import drafts
from dialogs.citing import cite
from dialogs.events import PlaceShared
from dialogs.flow import Flow
from dialogs.flows import evidence
from dialogs.flows.loss import filing, reminders, slots, telling
from dialogs.replies import button
from dialogs.russian.reading import Reading
from dialogs.slots.personal import Consent, gives_a_phone, has_consent, other_ways, replace_phone
from dialogs.state import Context, Draft
from dialogs.times import deadline_text
from dialogs.turn import OldButton, Turn
from locales import say

LEFT_TIMER = "notice_left"
_LEFT_AFTER = timedelta(minutes=15)
_NOT_TOLD_YET = r"не (знает|знают|в курсе|сообщ|говорил|сказал|звонил|дозвон)"
SAME_STORY_WITHIN = timedelta(hours=24)


class LossFlow(Flow):
    name = "loss"
    slots = (Consent(), *slots.FIRST, *slots.LATER, slots.ADDITIONS, slots.LINKED)

    def is_settled(self, draft: Draft) -> bool:
        return not is_unfinished(draft)

    def is_personal(self, turn: Turn, draft: Draft) -> bool:
        return True

    def warning(self, turn: Turn, draft: Draft) -> str | None:
        return None if draft.case else say("loss.not_yet_registered")

    def progress(self, turn: Turn, draft: Draft) -> None:
        case = turn.records.case(draft.case, Notice) if draft.case else None
        if case and draft.saved["answers"] != draft.answers:
            tell_changes(turn, case, *filing.update(turn, draft, case))
        elif case is None and has_consent(turn):
            if all(each.name in draft.answers for each in slots.FIRST):
                turn.records.cancel_timer(LEFT_TIMER)
                _tell_registered(turn, *filing.register(turn, draft))
            else:
                turn.records.set_timer(LEFT_TIMER, turn.now + _LEFT_AFTER)
        elif case is None and slots.WHAT.of(draft) and not draft.saved.get("reminded"):
            turn.records.set_timer(LEFT_TIMER, turn.now + _LEFT_AFTER)

    def take_remark(self, turn: Turn, draft: Draft, said: Reading) -> bool:
        """A witness tells things in their own order, and none of it may be lost."""
        if not has_consent(turn) or said.intent not in ("other", "loss", "correct"):
            return False
        if draft.asking == slots.LEARNED.name and said.mentions(_NOT_TOLD_YET):
            drafts.take(turn, draft, slots.LEARNED, None)
            turn.note(say("loss.tell_the_holder"))
            return True
        if replace_phone(turn, draft, slots.CONTACT, said):
            return True
        if said.mentions(slots.OF_A_TIME):
            times = (slots.HAPPENED, slots.LEARNED)
            if sum(drafts.hear(turn, draft, each, said, asked=False) for each in times):
                return True
        known, more = slots.PLACE.of(draft), slots.PLACE.read_unasked(said)
        if known and more and (more.zone is None or known.zone is None):
            drafts.take(turn, draft, slots.PLACE, slots.joined(known, more))
            return True
        tells = any(each.tags & {"VERB", "PRTS"} for each in said.words.items)
        is_attempt = draft.asking in (slots.WHAT.name, slots.HAPPENED.name) and turn.state.misses
        if (not tells and not gives_a_phone(said)) or is_attempt or len(said.folded.split()) < 2:
            return False
        return slots.ADDITIONS.add(turn, draft, said)

    def finish(self, turn: Turn, draft: Draft) -> None:
        if case := turn.records.case(draft.case or "", Notice):
            found = filing.appraisal_of(turn, case.details)
            turn.note(telling.checklist_text(turn, case, found))
            turn.say(say("loss.send_files"), telling.claim_buttons(case), expects="file")
            evidence.ask_about_unlabelled(turn, case)

    def cancel(self, turn: Turn, draft: Draft) -> None:
        turn.records.cancel_timer(LEFT_TIMER)
        if draft.case:
            turn.note(say("loss.stays_registered", number=draft.case))
        else:
            super().cancel(turn, draft)

    def refused(self, turn: Turn, draft: Draft) -> None:
        notice = filing.notice_of(turn, draft)
        found = filing.appraisal_of(turn, notice)
        schedule = found.schedule
        turn.echoes.clear()
        turn.records.cancel_timer(LEFT_TIMER)
        turn.note(say("loss.no_consent", ways=other_ways(turn)))
        turn.side_buttons.append(button("loss"))
        if schedule.notice.due and schedule.notice.due > turn.now:
            key = "loss.notify_by" if notice.happened else "loss.notify_by_if_now"
            due = deadline_text(schedule.notice.due, turn.zone)
            turn.note(cite(say(key, due=due), found.deadline_clauses[:1]))


def begin(turn: Turn, said: Reading | None = None) -> Draft:
    draft = drafts.find(turn, LossFlow.name)
    if draft and is_unfinished(draft) and turn.now - draft.started_at < SAME_STORY_WITHIN:
        drafts.resume(turn, LossFlow.name)
    else:
        register_as_is(turn)
        draft = drafts.start(turn, LossFlow.name)
    if said:
        drafts.overhear(turn, draft, said)
    return draft


def open_by_link(turn: Turn, code: str) -> None:
    policy = turn.records.policy_by_link(code)
    if policy is None:
        turn.note(say("link.unknown"))
        turn.side_buttons.append(button("loss"))
        return
    draft = begin(turn)
    slots.POLICY.put(draft, policy.number)
    slots.LINKED.put(draft, policy.number)
    route = [policy.origin, policy.destination] if policy.origin and policy.destination else []
    about = filter(None, (policy.number, policy.cargo, say("route.arrow").join(route)))
    turn.note(say("link.opened", about=", ".join(about)))
    turn.records.wake_policyholder(policy, f"link_used:{policy.number}")


def register_as_is(turn: Turn) -> Case[Notice] | None:
    """Pass an unfinished notice to the desk, so that it counts even if nothing more comes."""
    draft = drafts.find(turn, LossFlow.name)
    if draft is None or draft.case or not has_consent(turn):
        return None
    turn.records.cancel_timer(LEFT_TIMER)
    case, found = filing.register(turn, draft)
    reminders.plan(turn, case, found)
    turn.note(say("loss.registered_as_is", receipt=telling.receipt_text(turn, case)))
    return case


def left_alone(turn: Turn, subject: str) -> None:
    if register_as_is(turn) or remind_of_consent(turn):
        draft = turn.state.draft
        turn.asks_again = draft is not None and draft.flow == LossFlow.name


def remind_of_consent(turn: Turn) -> bool:
    """Someone who has told of a loss may well think that it is reported."""
    draft = drafts.find(turn, LossFlow.name)
    if draft is None or draft.case or has_consent(turn) or not slots.WHAT.of(draft):
        return False
    draft.saved["reminded"] = True
    turn.records.cancel_timer(LEFT_TIMER)
    turn.note(say("loss.not_yet_registered"))
    if draft is not turn.state.draft:
        turn.side_buttons.append(button("loss"))
    return True


def enough(turn: Turn, serial: str) -> None:
    draft = drafts.find(turn, LossFlow.name)
    if draft is None or str(draft.id) != serial:
        raise OldButton
    drafts.resume(turn, LossFlow.name).wanted = None
    for slot in slots.LATER:
        draft.answers.setdefault(slot.name, None)


def take_place(turn: Turn, shared: PlaceShared) -> None:
    name = say(
        "place.point", latitude=f"{shared.latitude:.5f}", longitude=f"{shared.longitude:.5f}"
    )
    scene = slots.Scene(name=name, zone=ZoneInfo(shared.zone) if shared.zone else None)
    if drafts.find(turn, LossFlow.name):
        drafts.take(turn, drafts.resume(turn, LossFlow.name), slots.PLACE, scene)
    elif case := filing.current_claim(turn):
        # The client may have moved on since, so this does not replace the scene or its zone.
        additions = filing.with_words(case.details, turn.reading(name))
        filing.amend(turn, case, {"additions": additions})
        turn.note(say("loss.added", number=case.number))
    else:
        turn.note(say("place.not_needed"))


def is_unfinished(draft: Draft) -> bool:
    return draft.case is None or any(s.name not in draft.answers for s in slots.FIRST)


def _tell_registered(turn: Turn, case: Case[Notice], found: Appraisal) -> None:
    turn.echoes.pop(slots.HAPPENED.name, None)
    echoes, turn.echoes = turn.echoes, {}
    turn.note(telling.receipt_text(turn, case))
    turn.say(telling.deadline_verdict(turn, case.details, found))
    if scene := telling.scene_text(found):
        turn.say(scene)
    turn.echoes = echoes
    turn.note(say("loss.now_optional"))
    _follow_up(turn, case, found)


def tell_changes(turn: Turn, old: Case[Notice], case: Case[Notice], found: Appraisal) -> None:
    before, now = old.details, case.details
    if now.complete and not before.complete:
        _tell_registered(turn, case, found)
        return
    if now.happened != before.happened and slots.HAPPENED.name not in turn.echoes:
        turn.note(telling.receipt_text(turn, case))
    was = before.assessment
    is_same = was and (was.due, was.timeliness) == (found.deadline.due, found.timeliness)
    if now.complete and not is_same:
        turn.note(telling.deadline_verdict(turn, now, found))
    _follow_up(turn, case, found)


def _follow_up(turn: Turn, case: Case[Notice], found: Appraisal) -> None:
    reminders.plan(turn, case, found)
    if found.by_policy and turn.state.context.rulebook != found.book.id:
        turn.state.context = Context(rulebook=found.book.id)
