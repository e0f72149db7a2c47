"""A claim's file: documents accepted, rejected and asked for, and the day it is complete."""

from collections.abc import Iterator
from dataclasses import replace

from core.cases import commands as c
from core.cases.change import Change, check_day, needed
from core.cases.notices import assess
from core.cases.refusals import Objection, conflict, invalid, objection
from core.checklist import Checklist
from core.claims import missing_documents
from core.records.evidence import Evidence
from core.records.notice import Notice

COMMON_LABELS = ("photos", "other")


def attach(change: Change, command: c.AttachFile) -> None:
    change.log("file_received")


def label(change: Change, command: c.LabelFiles) -> None:
    """A verdict is on a file as what it was said to be, so after one only staff relabel it."""
    chosen = _chosen(change, command.files)
    if any(each.review for each in chosen):
        raise conflict("refusal.file_reviewed")
    change.files = [replace(each, label=command.label) for each in chosen]
    change.log("files_labelled")


def review(change: Change, command: c.ReviewFiles) -> None:
    chosen, wanted = _chosen(change, command.files), assess(change).checklist
    if command.label not in (None, *COMMON_LABELS, *(each.id for each in wanted.documents)):
        raise invalid("refusal.choice", field="label")
    if command.verdict is None:
        needed(command.label, "label")
    if command.verdict == "rejected":
        needed(command.reason, "reason")
    for each in chosen:
        new = replace(
            each, label=command.label or each.label, review=command.verdict or each.review
        )
        if new != each:
            change.files.append(new)
        change.log(f"file_{command.verdict or 'labelled'}", each.upload.sha256)
    if change.case.status == "review" and _leaves_a_gap(change, wanted):
        _stop_the_clock(change)


def _leaves_a_gap(change: Change, wanted: Checklist) -> bool:
    """Whether a document that the file was complete with is now missing."""
    before = change.around.files(change.case.number)
    after = {each.id: each for each in (*before, *change.files)}.values()
    was_missing = missing_documents(wanted, before)
    return any(each not in was_missing for each in missing_documents(wanted, after))


def ask(change: Change, command: c.AskForDocuments) -> None:
    if not command.documents and not command.other:
        raise invalid("refusal.no_documents_chosen")
    if not {each.id for each in assess(change).checklist.documents} >= set(command.documents):
        raise invalid("refusal.choice", field="document")
    requested = (*change.details(Notice).requested_documents, *command.documents)
    change.save(requested_documents=tuple(dict.fromkeys(requested)))
    change.log("documents_asked", ", ".join(command.documents) or None)


def doubts_of_completeness(wanted: Checklist, files: list[Evidence]) -> Iterator[Objection]:
    missing = missing_documents(wanted, files)
    rejected = {each.label for each in files if not each.counts}
    if titles := [each.title for each in missing if each.id in rejected]:
        yield objection("doubt.documents_rejected", titles="; ".join(titles))
    if titles := [each.title for each in missing if each.id not in rejected]:
        yield objection("doubt.documents_missing", titles="; ".join(titles))


def mark_complete(change: Change, command: c.MarkComplete) -> None:
    notified_on = change.day_of(change.details(Notice).notified_at)
    check_day(command.complete_on, "complete_on", notified_on, change.today)
    change.save("review", documents_complete_on=command.complete_on)
    files = change.around.files(change.case.number)
    change.overrule(doubts_of_completeness(assess(change).checklist, files), command)
    change.log("completed", command.complete_on)


def mark_incomplete(change: Change, command: c.MarkIncomplete) -> None:
    _stop_the_clock(change)


def _stop_the_clock(change: Change) -> None:
    change.log("uncompleted", change.details(Notice).documents_complete_on)
    change.save("in_progress", documents_complete_on=None)
    assess(change)


def _chosen(change: Change, ids: tuple[int, ...]) -> list[Evidence]:
    own = {each.id: each for each in change.around.files(change.case.number)}
    if not ids:
        raise invalid("refusal.no_files_chosen")
    if not own.keys() >= set(ids):
        raise invalid("refusal.choice", field="file")
    return [own[each] for each in dict.fromkeys(ids)]
