"""Files are taken at any time; a batch gets one reply, and a tap says what it is."""

from datetime import timedelta

from core.cases.commands import LabelFiles
from core.claims import missing_documents
from core.records.case import Case
from core.records.evidence import Evidence
from core.records.notice import Notice
from dialogs import drafts
from dialogs.events import FileRefused, FileSent
from dialogs.flows import human, links
from dialogs.flows.loss import filing, telling
from dialogs.replies import Button, button
from dialogs.turn import OldButton, Turn
from locales import say

BATCH_TIMER = "files"
BATCH_PAUSE = timedelta(seconds=2)
SLOW_UPLOAD = timedelta(minutes=2)
_PHOTOS, _OTHER = "photos", "other"
_MOST_LABELS = 9


def take_file(turn: Turn, sent: FileSent) -> None:
    if human.is_afterword(turn) and not _is_reporting(turn):
        human.raise_question(turn, "person", sent.caption)
    state, number = turn.state, _destination(turn)
    if any(each.upload.sha256 == sent.upload.sha256 for each in turn.records.files(number)):
        state.repeated_files += 1
    else:
        state.unanswered_files.append(turn.records.add_file(sent.upload, number))
        turn.records.await_staff(number)
    if sent.more and turn.anonymous:
        # One link is enough for a whole album.
        turn.asks_again = False
        if len(state.unanswered_files) == 1:
            turn.require_privacy()
    elif sent.more:
        turn.records.set_timer(
            BATCH_TIMER, turn.now + (SLOW_UPLOAD if sent.promised else BATCH_PAUSE)
        )
        turn.asks_again = False
    else:
        turn.records.cancel_timer(BATCH_TIMER)
        acknowledge(turn, "")


def refuse_file(turn: Turn, refused: FileRefused) -> None:
    turn.require_privacy()
    if refused.cause == "too_large_here":
        links.give_for_upload(turn, refused.name, refused.limit_mb)
    else:
        turn.note(say(f"file.{refused.cause}", name=refused.name, limit=refused.limit_mb))


def acknowledge(turn: Turn, subject: str) -> None:
    state, number = turn.state, _destination(turn)
    files = [each for each in turn.records.files(number) if each.id in state.unanswered_files]
    count, repeated = len(state.unanswered_files), state.repeated_files
    state.unanswered_files, state.repeated_files = [], 0
    if not count and not repeated:
        return
    turn.require_privacy()
    turn.asks_again = True
    if count:
        received = say("file.received", n=count)
        turn.note(say("file.for_case", text=received, number=number) if number else f"{received}.")
    if repeated:
        turn.note(say("file.repeated", n=repeated))
    turn.notes += [say(f"file.{f.upload.flaw}", name=f.upload.name) for f in files if f.upload.flaw]
    case = turn.records.case(number, Notice) if number else None
    if state.with_staff:
        return
    if case and (files := [each for each in files if each.counts]):
        _ask_what_they_are(turn, case, files)
    elif number is None and not _is_reporting(turn):
        turn.note(say("file.kept"))
        turn.side_buttons.append(button("loss"))


def label(turn: Turn, argument: str) -> None:
    """`first-last:label`, where the label `each` asks of the files one by one."""
    turn.require_privacy()
    span, _, name = argument.partition(":")
    case = filing.current_claim(turn)
    first, _, last = span.partition("-")
    if case is None or not (first.isdecimal() and last.isdecimal()):
        raise OldButton
    all_files = turn.records.files(case.number)
    files = [each for each in all_files if int(first) <= each.id <= int(last)]
    found = filing.appraisal_of(turn, case.details)
    titles = {each.id: each.title for each in found.checklist.documents} | _common_labels()
    if not files or name not in (*titles, "each"):
        raise OldButton
    if name == "each":
        _ask_what_they_are(turn, case, files[:1])
        turn.asks_again = False
        return
    if ids := tuple(each.id for each in files if each.review is None):
        turn.records.issue(case.number, LabelFiles(files=ids, label=name))
        turn.note(say("file.labelled", title=titles[name]))
    if reviewed := [each.upload.name for each in files if each.review]:
        turn.note(say("file.already_reviewed", names=", ".join(reviewed)))
    if rest := [each for each in _unlabelled(all_files) if each not in files]:
        _ask_what_they_are(turn, case, rest[:1])
        turn.asks_again = False
    elif turn.state.draft is None:
        text = telling.checklist_text(turn, case, found)
        turn.say(text, telling.claim_buttons(case), expects="file")


def ask_about_unlabelled(turn: Turn, case: Case[Notice]) -> None:
    """For files that came before the claim was registered."""
    if files := _unlabelled(turn.records.files(case.number)):
        _ask_what_they_are(turn, case, files)


def _unlabelled(files: list[Evidence]) -> list[Evidence]:
    return [each for each in files if each.counts and not (each.label or each.review)]


def _is_reporting(turn: Turn) -> bool:
    draft = drafts.find(turn, "loss")
    return draft is not None and draft.case is None


def _destination(turn: Turn) -> str | None:
    """The case that files go to. While a notice is being told they wait for its number."""
    if _is_reporting(turn):
        return None
    if case := filing.current_claim(turn):
        return case.number
    return next((each.number for each in turn.records.cases() if each.is_open), None)


def _common_labels() -> dict[str, str]:
    return {_PHOTOS: say("label.photos"), _OTHER: say("label.other")}


def _ask_what_they_are(turn: Turn, case: Case[Notice], files: list[Evidence]) -> None:
    wanted = filing.appraisal_of(turn, case.details).checklist
    missing = missing_documents(wanted, turn.records.files(case.number))
    documents = missing + [each for each in wanted.documents if each not in missing]
    titles = {each.id: each.title for each in documents if each.id != _PHOTOS}
    common = _common_labels()
    if all(each.upload.kind in ("photo", "video") for each in files):
        titles = {_PHOTOS: common[_PHOTOS]} | titles
    titles = dict(list(titles.items())[:_MOST_LABELS]) | {_OTHER: common[_OTHER]}
    span = f"{files[0].id}-{files[-1].id}"
    buttons: list[Button] = [button("label", span, k, label=title) for k, title in titles.items()]
    if len(files) > 1:
        buttons.append(button("label", span, "each", label=say("label.each"), minor=True))
    text = (
        say("file.what_are_they")
        if files[1:]
        else say("file.what_is_it", name=files[0].upload.name)
    )
    turn.say(text, buttons, expects="choice")
