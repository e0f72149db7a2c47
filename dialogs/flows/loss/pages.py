"""What the buttons under a registered claim show."""

from core.records.notice import Notice
from dialogs.flows.loss import filing, reminders, telling
from dialogs.replies import button, document
from dialogs.turn import OldButton, Turn
from locales import say


def show_claim(turn: Turn, argument: str) -> None:
    turn.require_privacy()
    number, _, part = argument.partition(":")
    case = turn.records.case(number, Notice)
    if case is None:
        raise OldButton
    if part in ("abroad", "at_home"):
        case, found = filing.amend(turn, case, {"international": part == "abroad"})
        reminders.plan(turn, case, found, only="carrier")
        part = "carrier"
    found = filing.appraisal_of(turn, case.details)
    if case.is_open:
        turn.state.claim = number
    files, buttons = [], telling.claim_buttons(case)
    if part == "papers":
        text = say("loss.papers")
        files = [document(each, number) for each in ("notice", "scene_act", "carrier_claim")]
    elif part == "documents":
        text = telling.documents_text(found)
    elif part == "scene":
        text = telling.scene_text(found) or telling.checklist_text(turn, case, found)
    elif part == "carrier":
        text = telling.carrier_text(case.details, found)
        other = "at_home" if case.details.international else "abroad"
        buttons.insert(0, button("claim", number, other, label=say(f"button.claim.{other}")))
    else:
        text = telling.checklist_text(turn, case, found)
    turn.say(text, buttons, files=files, expects="file")
