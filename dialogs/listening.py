"""Where a typed message goes: a command, a repair, an answer, or something new."""

import re

from dialogs import actions, answering, drafts, enquiry, repair, routing
from dialogs.flows import carrier, evidence, menu, privacy
from dialogs.flows.loss import filing, sequel
from dialogs.flows.loss import flow as loss
from dialogs.records import LINK_PREFIX
from dialogs.replies import Reply, button
from dialogs.russian.reading import Reading, fold
from dialogs.turn import OldButton, Turn
from locales import say

_COMMAND = re.compile(r"/([a-z_]+)(?:@\w+)?(?:\s+(.*))?", re.DOTALL | re.IGNORECASE)


def hear(turn: Turn, text: str) -> None:
    if command := _COMMAND.fullmatch(text.strip()):
        _obey(turn, command.group(1).lower(), command.group(2) or "")
        return
    said, state = turn.reading(text), turn.state
    _put_safety_first(turn, said)
    if privacy.hear(turn, said):
        return
    if state.with_staff:
        turn.records.await_staff()
    if state.draft is None and state.with_staff:
        _beside_staff(turn, said)
    elif shown := _shown_button(turn, text):
        press(turn, shown)
    elif state.asked and carrier.follow_up(turn, said):
        return
    elif state.draft and (slot := turn.flows[state.draft.flow].slot(state.draft.asking)):
        answering.hear(turn, state.draft, slot, said)
    else:
        routing.hear(turn, said)


def _shown_button(turn: Turn, text: str) -> str | None:
    typed = fold(text)
    return next((name for name, label in turn.state.labels.items() if fold(label) == typed), None)


def press(turn: Turn, name: str) -> None:
    action, _, argument = name.partition(":")
    if action == "correction":
        _take_edit(turn, argument)
    elif action in actions.BY_BUTTON:
        actions.BY_BUTTON[action](turn, argument)
    else:
        raise OldButton


def hear_edit(turn: Turn, text: str) -> None:
    """The first wording stays on record; the new one counts only if the client says so."""
    if turn.state.draft is None and turn.state.with_staff:
        turn.records.await_staff()
        return
    take = button("correction", turn.keep_pending(text))
    turn.offer(say("repair.edited"), [take, button("again", label=say("button.keep"))])


def _take_edit(turn: Turn, serial: str) -> None:
    said, draft = turn.take_up(serial), turn.state.draft
    turn.state.pending = None
    if draft is None or not repair.correct(turn, draft, said):
        hear(turn, said.original)


def hear_caption(turn: Turn, text: str) -> None:
    """Words under a file often tell of the loss, and are never a misunderstanding."""
    said, draft = turn.reading(text), turn.state.draft
    _put_safety_first(turn, said)
    if draft and draft.flow == "loss" and not sequel.interrupts(draft, said):
        drafts.overhear(turn, draft, said)
    elif case := filing.current_claim(turn):
        sequel.add_to_claim(turn, case, said)
        if said.intent == "loss" and sequel.may_be_another(turn, case, said):
            sequel.offer_new_notice(turn, said)
    elif said.may_be_loss:
        loss.begin(turn, said)


def _obey(turn: Turn, command: str, rest: str) -> None:
    said = turn.reading(rest)
    if command == "start":
        open_chat(turn, rest.strip() or None)
    elif command == "loss":
        _put_safety_first(turn, said, is_loss=True)
        loss.begin(turn, said if rest else None)
    elif command in actions.BY_INTENT:
        actions.BY_INTENT[command](turn, said)
    else:
        turn.note(say("menu.unknown_command"))
        menu.explain_commands(turn)


def open_chat(turn: Turn, link: str | None) -> None:
    if link and link.startswith(LINK_PREFIX):
        turn.note(say("link.dead"))
    elif link:
        loss.open_by_link(turn, link)
    elif turn.state.draft:
        turn.notes[:] = [drafts.recap(turn, turn.state.draft)]
    else:
        menu.greet(turn)


def rejoin(turn: Turn) -> None:
    then_press, turn.state.on_arrival = turn.state.on_arrival, None
    turn.note(say("link.rejoined"))
    if then_press:
        press(turn, then_press)
    evidence.acknowledge(turn, "")


def _put_safety_first(turn: Turn, said: Reading, *, is_loss: bool = False) -> None:
    draft = turn.state.draft
    is_telling = draft is not None and draft.flow == "loss" and said.intent != "question"
    if not (is_loss or is_telling or said.may_be_loss):
        return
    if (said.event.injury or said.event.fire) and (is_loss or not enquiry.only_names_a_peril(said)):
        turn.replies.insert(0, Reply(text=say("loss.call_112")))


def _beside_staff(turn: Turn, said: Reading) -> None:
    """The bot keeps quiet, but a loss that has no claim yet is never left to wait."""
    if said.intent != "loss":
        return
    case = filing.current_claim(turn)
    if case is None:
        loss.begin(turn, said)
    elif sequel.may_be_another(turn, case, said):
        sequel.offer_new_notice(turn, said)
