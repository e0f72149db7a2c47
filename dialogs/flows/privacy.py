"""A client's rights over their data: to see it, and to have it erased."""

from dialogs import drafts
from dialogs.records import Need
from dialogs.replies import Attachment, bullets, button
from dialogs.russian.data_requests import read_data_request
from dialogs.russian.reading import Reading, fold
from dialogs.state import State
from dialogs.turn import OldButton, Turn
from locales import say


def extract_file() -> Attachment:
    name = say("privacy.file.name")
    return Attachment(name=name, media_type="text/plain", document="my_data", case="all")


def hear(turn: Turn, said: Reading) -> bool:
    """Whether the message was about personal data, and has been answered."""
    shown = next((each for each in turn.state.labels if each.startswith("erase:")), None)
    if shown and fold(said.original) == fold(turn.state.labels[shown]):
        erase(turn, shown.partition(":")[2])
    elif shown and said.intent == "yes":
        # Left to a draft, this «да» might pass for consent.
        turn.note(say("privacy.press_to_confirm"))
        offer_erasure(turn)
    elif shown and said.intent in ("no", "cancel"):
        keep(turn)
    elif (request := read_data_request(said.text)) and not said.event.perils:
        (offer_erasure if request == "forget" else send_data)(turn)
    else:
        return False
    return True


def send_data(turn: Turn) -> None:
    turn.require_privacy("mydata")
    turn.side_buttons.append(button("forget", minor=True))
    turn.say(say("privacy.your_data"), files=[extract_file()], secret=True)


def offer_erasure(turn: Turn) -> None:
    turn.note(say("privacy.will_erase"))
    if needs := turn.records.needs():
        turn.require_privacy("forget")
        turn.note(_what_stays(needs))
    spared = {each.case for each in needs}
    if ended := [e.number for e in turn.records.cases() if e.is_open and e.number not in spared]:
        turn.note(say("privacy.will_end", numbers=", ".join(ended)))
    if (loss := drafts.find(turn, "loss")) and loss.case is None:
        turn.note(say("privacy.will_drop_loss"))
    confirm = button("erase", turn.state.next_serial())
    turn.offer(say("privacy.confirm"), [confirm, button("keep_data"), button("mydata", minor=True)])


def keep(turn: Turn) -> None:
    turn.note(say("privacy.nothing_erased"))


def erase(turn: Turn, serial: str) -> None:
    """Only while the question is the last thing shown, since what would go may have changed."""
    state = turn.state
    if f"erase:{serial}" not in state.labels:
        raise OldButton
    needs = turn.records.erase()
    fresh = State(serial=state.serial, claim=state.claim, with_staff=state.with_staff)
    for name, value in fresh:
        setattr(state, name, value)
    turn.notes.clear()
    turn.note(say("privacy.erased_but" if needs else "privacy.erased"))
    if needs:
        turn.note(_what_stays(needs))
    turn.say(say("privacy.your_copy"))


def _what_stays(needs: list[Need]) -> str:
    lines = [
        say(
            "privacy.stays.policy_until" if each.until else f"privacy.stays.{each.ground}",
            number=each.case,
            policy=each.policy,
            until=each.until,
        )
        for each in needs
    ]
    return say("privacy.stays", needs=bullets(lines))
