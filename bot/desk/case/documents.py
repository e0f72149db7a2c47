"""The claim's file: documents accepted, rejected and asked for, and the day it is complete."""

from bot.desk.case.acting import Act
from bot.desk.case.claim import (
    UNDECIDED,
    amend,
    checklist_button,
    insurers_deadline,
    paragraphs,
    policy_of,
)
from bot.desk.case.fields import LONG_TEXT, Fields, needed
from bot.desk.refusal import Refusal
from bot.storage.evidence import clients_files
from bot.storage.tables import files
from core.claims import Appraisal, appraise
from core.records.notice import Notice
from dialogs.citing import cite
from dialogs.replies import bullets
from locales import say

_MOST_NAMED = 10


def labels(found: Appraisal) -> dict[str, str]:
    """What a file can be said to be."""
    titles = {each.id: each.title for each in found.checklist.documents}
    return {name: say(f"label.{name}") for name in ("photos", "other")} | titles


def review(act: Act) -> None:
    """With no verdict, the chosen files are only labelled."""
    notice, fields = act.details(Notice, *UNDECIDED), Fields(act.visit)
    number, columns = act.case.number, files.c
    is_here = (columns.case_number == number) | columns.case_number.is_(None)
    own = clients_files(act.connection, (columns.conversation_id == act.conversation.id) & is_here)
    by_id = {str(each.id): each for each in own}
    chosen = [by_id[each] for each in fields.choices("file", by_id)]
    if not chosen:
        raise Refusal("desk.error.no_files_chosen")
    label = fields.choice("label", labels(appraise(act.library, notice, policy_of(act, notice))))
    verdict = fields.choice("verdict", ("accepted", "rejected"))
    reason = fields.text("reason", LONG_TEXT)
    if verdict is None:
        needed(label, "label")
    if verdict == "rejected":
        needed(reason, "reason")
    changes = {"case_number": number, "label": label, "review": verdict}
    update = files.update().where(columns.id.in_([each.id for each in chosen]))
    act.connection.execute(update, {name: value for name, value in changes.items() if value})
    for each in chosen:
        act.log(f"file_{verdict or 'labelled'}", each.upload.sha256)
    if names := [each.upload.name for each in chosen if verdict and each.review != verdict]:
        if more := len(names[_MOST_NAMED:]):
            names = [*names[:_MOST_NAMED], say("desk.tell.more_files", n=more)]
        if verdict == "rejected":
            act.conversation.state.claim = number
        told = say(f"desk.tell.files_{verdict}", number=number, names=bullets(names))
        act.tell(paragraphs(told, reason), buttons=[checklist_button(number)])


def ask(act: Act) -> None:
    notice, fields = act.details(Notice, *UNDECIDED), Fields(act.visit)
    found = appraise(act.library, notice, policy_of(act, notice))
    documents = {each.id: each for each in found.checklist.documents}
    wanted, other = fields.choices("document", documents), fields.text("other", LONG_TEXT)
    if not wanted and not other:
        raise Refusal("desk.error.no_documents_chosen")
    requested = tuple(dict.fromkeys((*notice.requested_documents, *wanted)))
    act.save(notice.model_copy(update={"requested_documents": requested}))
    lines = [cite(documents[each].title, [documents[each].clause]) for each in wanted]
    # The files that come in answer belong here, even if the client has another claim open.
    number = act.conversation.state.claim = act.case.number
    told = say("desk.tell.send", number=number, names=bullets(lines + ([other] if other else [])))
    act.tell(told, buttons=[checklist_button(number)])
    act.log("documents_asked", ", ".join(wanted) or None)


def mark_complete(act: Act) -> None:
    notice = act.details(Notice, "new", "in_progress")
    notified_on = notice.notified_at.astimezone(act.library.operator.insurer_zone).date()
    day = needed(Fields(act.visit).day("complete_on", notified_on, act.today), "complete_on")
    notice, found = amend(act, notice, "review", documents_complete_on=day)
    told = say("desk.tell.complete", number=act.case.number, day=day)
    act.tell(paragraphs(told, insurers_deadline(notice, found)))
    act.log("completed", day)


def mark_incomplete(act: Act) -> None:
    """This stops the insurer's clock, so the client must be told why."""
    notice = act.details(Notice, "review")
    reason = needed(Fields(act.visit).text("reason", LONG_TEXT), "reason")
    amend(act, notice, "in_progress", documents_complete_on=None)
    told = paragraphs(say("desk.tell.incomplete", number=act.case.number), reason)
    act.tell(told, buttons=[checklist_button(act.case.number)])
    act.log("uncompleted", notice.documents_complete_on)
