"""The life of a draft: start, take answers, ask the next question, suspend, finish."""

import json
from collections.abc import Iterator
from typing import Any
from zlib import crc32

from dialogs.flow import Flow, Slot, Unclear
from dialogs.replies import Button, button
from dialogs.russian.reading import Reading
from dialogs.state import Doubt, Draft
from dialogs.turn import NeedsPrivacy, OldButton, Turn
from locales import say

_as_json = json.JSONEncoder(sort_keys=True).encode


def start(turn: Turn, flow: str) -> Draft:
    suspend(turn)
    state = turn.state
    state.suspended.pop(flow, None)
    state.draft = Draft(flow=flow, id=state.next_serial(), started_at=turn.sent_at)
    return state.draft


def suspend(turn: Turn) -> None:
    if draft := turn.state.draft:
        turn.state.suspended[draft.flow] = draft
        turn.state.draft = None


def find(turn: Turn, flow: str) -> Draft | None:
    draft = turn.state.draft
    return draft if draft and draft.flow == flow else turn.state.suspended.get(flow)


def resume(turn: Turn, flow: str) -> Draft:
    draft = find(turn, flow)
    if draft is None:
        raise OldButton
    if draft is not turn.state.draft:
        suspend(turn)
        turn.state.draft = turn.state.suspended.pop(flow)
        turn.note(recap(turn, draft))
    return draft


def resume_buttons(turn: Turn) -> list[Button]:
    return [
        button("resume", flow, label=say("button.resume", title=say(f"flow.{flow}.title")))
        for flow in turn.state.suspended
    ]


def recap(turn: Turn, draft: Draft) -> str:
    known = [_echo(turn, draft, slot) for slot in answered(turn, draft)]
    title = say(f"flow.{draft.flow}.title")
    if not known:
        return say("repair.resumed", title=title)
    return say("repair.resumed_with", title=title, values="; ".join(known))


def answered(turn: Turn, draft: Draft) -> list[Slot[Any]]:
    slots = turn.flows[draft.flow].slots
    return [s for s in slots if s.is_answer and draft.answers.get(s.name) is not None]


def take(turn: Turn, draft: Draft, slot: Slot[Any], value: object | None) -> None:
    """Record an answer; None skips the question."""
    before = draft.answers.get(slot.name)
    slot.put(draft, value)
    if before is not None and before != draft.answers[slot.name]:
        for other in turn.flows[draft.flow].slots:
            if slot.name in other.depends_on and other.name not in turn.echoes:
                draft.answers.pop(other.name, None)
    draft.doubts.pop(slot.name, None)
    if draft.wanted == slot.name:
        draft.wanted = None
    turn.state.misses = 0
    if slot.is_answer:
        draft.order = [*(name for name in draft.order if name != slot.name), slot.name]
    if value is not None:
        if slot.is_answer:
            turn.echoes[slot.name] = _echo(turn, draft, slot)
        slot.taken(turn, draft, value)


def hear(turn: Turn, draft: Draft, slot: Slot[Any], said: Reading, *, asked: bool) -> bool:
    """Offer the text to a slot, and say whether it held anything for it."""
    try:
        value = slot.read(turn, draft, said, asked)
    except Unclear as doubt:
        options = [slot.dump(each) for each in doubt.options]
        draft.doubts[slot.name] = Doubt(text=doubt.text, options=options)
        turn.state.misses += asked and not options
        if slot.optional or slot.name in draft.answers:
            draft.wanted = slot.name
        return True
    if value is None or (not asked and value == slot.of(draft)):
        return False
    take(turn, draft, slot, value)
    return True


def overhear(turn: Turn, draft: Draft, said: Reading, *, besides: Slot[Any] | None = None) -> bool:
    """Fill every other slot that the text mentions."""
    heard = False
    for slot in turn.flows[draft.flow].overhearing if said.original else ():
        twin = besides and slot.expects == besides.expects and slot.expects != "choice"
        is_open = slot.overhears == "always" or draft.answers.get(slot.name) is None
        if slot is not besides and is_open and not twin:
            heard |= hear(turn, draft, slot, said, asked=False)
    return heard


def carry_on(turn: Turn) -> None:
    """Ask the current draft's next question, or finish it."""
    while draft := turn.state.draft:
        flow = turn.flows[draft.flow]
        if turn.anonymous and flow.is_personal(turn, draft):
            raise NeedsPrivacy
        flow.progress(turn, draft)
        if turn.state.draft is not draft:
            continue
        if slot := _next_slot(turn, flow, draft):
            if turn.asks_again:
                _ask(turn, draft, slot)
            return
        turn.state.draft = None
        flow.finish(turn, draft)


def _next_slot(turn: Turn, flow: Flow, draft: Draft) -> Slot[Any] | None:
    unanswered = (each for each in flow.slots if each.name not in draft.answers)
    return flow.slot(draft.wanted) or next((s for s in unanswered if s.needed(turn, draft)), None)


def _ask(turn: Turn, draft: Draft, slot: Slot[Any]) -> None:
    if draft.asking != slot.name:
        draft.offered = {}
    draft.asking = slot.name
    doubt = draft.doubts.pop(slot.name, None)
    if doubt:
        turn.note(doubt.text)
    if slot.is_answer and slot.name not in turn.echoes and slot.of(draft) is not None:
        turn.note(say("repair.now", value=slot.show(turn, draft, slot.of(draft))))
    values = [slot.load(each) for each in doubt.options] if doubt else []
    buttons = []
    for value in values or slot.choices(turn, draft):
        stored = slot.dump(value)
        # Named by its value, a button means the same in every message that showed it.
        key = format(crc32(_as_json(stored).encode()), "x")
        draft.offered[key] = stored
        buttons.append(_bound(draft, key, slot.label(turn, draft, value), minor=False))
    for index, example in enumerate(() if values else slot.examples(turn, draft)):
        buttons.append(_bound(draft, f"#{index}", example, minor=False))
    buttons += [*_ways_out(draft, slot), *slot.more_buttons(turn, draft)]
    buttons.append(button("human", minor=True))
    turn.say(slot.prompt(turn, draft), buttons, expects=slot.expects)


def _ways_out(draft: Draft, slot: Slot[Any]) -> Iterator[Button]:
    if draft.answers.get(slot.name) is not None:
        yield _bound(draft, "keep", say("button.keep"))
    elif slot.skippable:
        yield _bound(draft, "skip", slot.skip_label())
    if draft.order or draft.wanted:
        yield _bound(draft, "back", say("button.back"))


def _bound(draft: Draft, key: str, label: str, *, minor: bool = True) -> Button:
    """A button that works only while its question is the current one."""
    return button("q", draft.id, draft.asking, key, label=label, minor=minor)


def _echo(turn: Turn, draft: Draft, slot: Slot[Any]) -> str:
    title = say(f"slot.{slot.name}.title")
    return say("echo.one", title=title, value=slot.show(turn, draft, slot.of(draft)))
