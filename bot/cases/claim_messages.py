"""What a client is told as staff work on their claim."""

from collections.abc import Iterator

from bot.cases.payment_messages import paid_so_far
from bot.cases.voice import Voice
from bot.storage import policies, timers
from core.cases import commands as c
from core.claims import zone_of
from core.library import Library
from core.records.notice import Notice
from core.records.settling import total_paid
from dialogs.citing import cite, cite_worked, clause_text
from dialogs.events import ClaimChanged
from dialogs.replies import Button, bullets, button
from dialogs.times import span_text, zone_text
from locales import say
from locales.formats import listed, money

_MOST_NAMED = 10


def facts_corrected(voice: Voice, command: c.CorrectFacts) -> None:
    change = voice.change
    before, notice = change.before.case.details, change.details(Notice)
    names = [each for each in command.facts.given if getattr(before, each) != getattr(notice, each)]
    if names:
        voice.dispatch(ClaimChanged(voice.number))
        lines = bullets(list(_in_words(change.library, notice, names)))
        voice.tell(f"{say('desk.tell.facts', number=voice.number)}\n{lines}", _next_deadline(voice))


def policy_linked(voice: Voice, command: c.LinkPolicy) -> None:
    conversation, number = voice.conversation, voice.change.details(Notice).policy_number or ""
    voice.dispatch(ClaimChanged(voice.number))
    found = policies.find_policy(conversation.connection, number)
    if found and found.conversation and found.conversation != conversation.id:
        timer = f"claim_filed:{voice.number}:{number}"
        timers.set_timer(conversation.connection, found.conversation, timer, conversation.now)
    told = say("desk.tell.policy_linked", number=voice.number, policy=number)
    voice.tell(told, _next_deadline(voice))


def files_reviewed(voice: Voice, command: c.ReviewFiles) -> None:
    change, verdict, told = voice.change, command.verdict, []
    if names := [each.upload.name for each in change.files if verdict]:
        if more := len(names[_MOST_NAMED:]):
            names = [*names[:_MOST_NAMED], say("desk.tell.more_files", n=more)]
        told += [say(f"desk.tell.files_{verdict}", number=voice.number, names=bullets(names))]
        told += filter(None, [command.reason])
    is_incomplete = (change.before.case.status, change.case.status) == ("review", "in_progress")
    if is_incomplete:
        told.append(say("desk.tell.incomplete", number=voice.number))
    if is_incomplete or verdict == "rejected":
        voice.expect_files()
    if told:
        voice.tell(*told, buttons=_checklist(voice))


def documents_asked(voice: Voice, command: c.AskForDocuments) -> None:
    found = voice.change.appraisal
    listed_ones = {each.id: each for each in found.checklist.documents} if found else {}
    lines = [cite(listed_ones[e].title, [listed_ones[e].clause]) for e in command.documents]
    names = bullets([*lines, *filter(None, [command.other])])
    voice.expect_files()
    voice.tell(say("desk.tell.send", number=voice.number, names=names), buttons=_checklist(voice))


def completed(voice: Voice, command: c.MarkComplete) -> None:
    told = say("desk.tell.complete", number=voice.number, day=command.complete_on)
    voice.tell(told, _next_deadline(voice))


def uncompleted(voice: Voice, command: c.MarkIncomplete) -> None:
    told = say("desk.tell.incomplete", number=voice.number)
    voice.tell(told, command.reason, buttons=_checklist(voice))


def approved(voice: Voice, command: c.ApprovePayout) -> None:
    notice = voice.change.details(Notice)
    told = say("desk.tell.accepted", number=voice.number, sum=command.amount)
    paid, sheet = total_paid(notice.payments), notice.worksheet
    before = say("desk.tell.paid_before", sum=paid) if paid else None
    voice.tell(told, before, command.reason, _next_deadline(voice))
    if command.with_steps and sheet and sheet.payout == command.amount:
        voice.tell(say("desk.tell.working", steps=bullets([cite_worked(e) for e in sheet.steps])))


def refused(voice: Voice, command: c.RefusePayout) -> None:
    change, notice = voice.change, voice.change.details(Notice)
    assert notice.decision
    assert change.appraisal
    book = change.appraisal.book
    if not change.appraisal.by_policy:
        book = change.library.as_of(notice.editions).rulebooks.get(notice.decision.rulebook, book)
    clause = clause_text(notice.decision.clause or command.clause)
    ground = say("desk.tell.ground", clause=clause, name=book.about.name)
    told = say("desk.tell.refused", number=voice.number)
    voice.tell(told, command.reason, paid_so_far(voice), ground)


def revised(voice: Voice, command: c.ReviseDecision) -> None:
    voice.tell(say("desk.tell.revised", number=voice.number), command.reason, _next_deadline(voice))


def restored(voice: Voice, command: c.RestoreDecision) -> None:
    is_owed = voice.change.case.status == "accepted"
    told = say("desk.tell.restored", number=voice.number)
    voice.tell(told, _next_deadline(voice) if is_owed else None)


def _checklist(voice: Voice) -> list[Button]:
    return [button("claim", voice.number, "checklist", label=say("desk.tell.checklist"))]


def _next_deadline(voice: Voice) -> str | None:
    """What the insurer owes next and by when."""
    notice, found = voice.change.details(Notice), voice.change.appraisal
    assert found
    schedule = found.schedule
    if notice.decided_on and schedule.payment_by:
        text = cite(say("status.payment_by", day=schedule.payment_by), [found.payment.clause])
    elif not notice.decided_on and schedule.decision_by:
        text = cite(say("status.decision_by", day=schedule.decision_by), [found.decision.clause])
    else:
        return None
    if not found.by_policy:
        text += " " + say("desk.tell.by_stand_in", name=found.book.about.name)
    return f"{text} {say('step.provisional')}" if schedule.provisional else text


def _in_words(library: Library, notice: Notice, names: list[str]) -> Iterator[str]:
    zone, vocabulary = zone_of(library, notice), library.vocabulary
    worded = {
        "happened": notice.happened and span_text(notice.happened, zone),
        "learned": notice.learned and span_text(notice.learned, zone),
        "zone": zone_text(notice.notified_at.astimezone(zone)),
        "estimate": None if notice.estimate is None else money(notice.estimate),
        "mode": notice.mode and say(f"mode.{notice.mode}"),
        "extent": notice.extent and say(f"desk.extent.{notice.extent}"),
        **{
            name: say("desk.yes" if getattr(notice, name) else "desk.no")
            for name in ("injury", "international")
        },
        "perils": listed(
            vocabulary.perils[e].title for e in notice.perils if e in vocabulary.perils
        ),
        "cargo": listed(
            each.title for name, each in vocabulary.cargo.items() if name in notice.cargo
        ),
    }
    for name in names:
        value = worded.get(name, getattr(notice, name)) or say("desk.unknown")
        yield f"{say(f'desk.field.{name}')}: {value}"
