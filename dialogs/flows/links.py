"""Taking a conversation to another device, or out of a channel that may hold nothing personal."""

from dialogs import drafts
from dialogs.replies import button
from dialogs.slots.personal import other_ways
from dialogs.turn import Turn
from locales import say


def give(turn: Turn) -> None:
    turn.require_privacy()
    links = turn.records.make_links("private")
    lines = [say("link.on_the_web", url=links.web)]
    for title, url in links.in_messengers.items():
        lines.append(say("link.in_messenger", channel=title, url=url))
    text = say("link.private", links="\n".join(lines))
    turn.say(text, [button("unlink", minor=True)], secret=True)


def give_for_upload(turn: Turn, name: str, limit_mb: int) -> None:
    url = turn.records.make_links("private").web
    turn.say(say("file.too_large_here", name=name, limit=limit_mb, url=url), secret=True)


def revoke(turn: Turn) -> None:
    turn.records.revoke_links()
    turn.note(say("link.revoked"))


def hand_over(turn: Turn, then_press: str | None) -> None:
    """Nothing that the client wrote is echoed back through the channel."""
    turn.echoes.clear()
    turn.notes.clear()
    turn.side_buttons.clear()
    draft, state = turn.state.draft, turn.state
    is_personal = draft is not None and turn.flows[draft.flow].is_personal(turn, draft)
    state.on_arrival = then_press or state.on_arrival
    if draft and is_personal:
        state.on_arrival = then_press or f"resume:{draft.flow}"
        drafts.suspend(turn)
    turn.note(say("link.handover", url=turn.records.make_links("handover").web))
    if (loss := drafts.find(turn, "loss")) and loss.case is None:
        turn.note(say("link.handover_loss", ways=other_ways(turn)))
    turn.asks_again = False
    turn.say(secret=True)
