"""One turn of a conversation: an event in, replies out, the state and records changed."""

from datetime import datetime, timedelta

from core.library import Library
from dialogs import actions, drafts, events, listening, repair
from dialogs.flows import evidence, human, links, menu
from dialogs.flows.loss import flow as loss
from dialogs.flows.loss import reminders
from dialogs.records import Records
from dialogs.replies import Button, Reply, button
from dialogs.state import State
from dialogs.turn import NeedsPrivacy, OldButton, Turn
from locales import say

_FROM_US = (events.Rejoined, events.TimerFired, events.StaffJoined, events.StaffLeft)
_LONGEST_WAIT = timedelta(days=30)


class Engine:
    def __init__(self, library: Library) -> None:
        self._library = library

    def respond(
        self,
        state: State,
        event: events.Event,
        records: Records,
        now: datetime,
        *,
        sent_at: datetime | None = None,
        written_at: datetime | None = None,
        anonymous: bool = False,
    ) -> list[Reply]:
        """See `Turn` for the times. Neither can be later than `now`."""
        sent_at = min(sent_at or now, now)
        written_at = max(min(written_at or sent_at, sent_at), sent_at - _LONGEST_WAIT)
        turn = Turn(
            self._library, records, actions.FLOWS, state, now, sent_at, written_at, anonymous
        )
        if isinstance(event, events.ClaimChanged):
            reminders.replan(turn, event.number)
            return []
        if not isinstance(event, _FROM_US):
            repair.welcome_back(turn)
            state.active_at = now
        try:
            try:
                _handle(turn, event)
            except OldButton:
                turn.note(say("repair.old_button"))
            drafts.carry_on(turn)
        except NeedsPrivacy as wanted:
            links.hand_over(turn, wanted.then_press)
        _close(turn, prompts=not isinstance(event, events.TimerFired))
        return turn.replies

    def apologise(
        self, state: State, event: events.Event, records: Records, now: datetime
    ) -> list[Reply]:
        """For a turn that failed: the draft stays as it was, and a person will see the message."""
        turn = Turn(self._library, records, actions.FLOWS, state, now, now, now)
        text = event.text if isinstance(event, events.Typed) else None
        case = human.raise_question(turn, "failure", text)
        if isinstance(event, events.FileSent):
            records.add_file(event.upload, case.number)
        buttons = [button("again"), button("human", minor=True)]
        turn.say(say("repair.failed", number=case.number), buttons, expects="choice")
        return turn.replies


def _handle(turn: Turn, event: events.Event) -> None:
    if isinstance(event, events.FileSent | events.FileRefused) and event.caption:
        listening.hear_caption(turn, event.caption)
    match event:
        case events.Typed(text):
            listening.hear(turn, text)
        case events.Pressed(name):
            listening.press(turn, name)
        case events.FileSent():
            evidence.take_file(turn, event)
        case events.FileRefused():
            evidence.refuse_file(turn, event)
        case events.Opened(link):
            listening.open_chat(turn, link)
        case events.Edited(text):
            listening.hear_edit(turn, text)
        case events.PlaceShared():
            loss.take_place(turn, event)
        case events.Unreadable():
            turn.note(say("menu.unreadable"))
        case events.Rejoined() | events.TimerFired() | events.StaffJoined() | events.StaffLeft():
            _handle_our_own(turn, event)


def _handle_our_own(
    turn: Turn, event: events.Rejoined | events.TimerFired | events.StaffJoined | events.StaffLeft
) -> None:
    match event:
        case events.Rejoined():
            listening.rejoin(turn)
        case events.TimerFired(name):
            kind, _, subject = name.partition(":")
            turn.asks_again = False
            actions.BY_TIMER[kind](turn, subject)
        case events.StaffJoined(name):
            human.staff_joined(turn, name)
        case events.StaffLeft():
            human.staff_left(turn)


def _close(turn: Turn, *, prompts: bool) -> None:
    """Say what is still unsaid, and see that the last message leaves a way on."""
    state = turn.state
    is_idle = state.draft is None and not state.with_staff and prompts
    if turn.notes or turn.echoes or (is_idle and turn.asks_again and not turn.replies):
        turn.say(say("menu.ask") if is_idle else "")
    if not turn.replies:
        return
    last = turn.replies[-1]
    buttons: list[Button] = [*last.buttons, *turn.side_buttons]
    expects = last.expects
    if is_idle:
        buttons += drafts.resume_buttons(turn)
        if not last.buttons and expects != "text":
            buttons, expects = [*buttons, *menu.buttons()], "choice"
    if not state.with_staff and (last.buttons or expects != "text"):
        buttons.append(button("human", minor=True))
    unique = {each.id: each for each in buttons}.values()
    ordered = tuple(sorted(unique, key=lambda each: each.minor))
    if (ordered, expects) != (last.buttons, last.expects):
        turn.replies[-1] = last.model_copy(update={"buttons": ordered, "expects": expects})
    state.labels = {each.id: each.label for reply in turn.replies for each in reply.buttons}
