"""Ways to mend a conversation. The engine supplies them to every flow."""

import re
from collections.abc import Callable
from datetime import timedelta
from typing import Any

from dialogs import drafts
from dialogs.flow import Slot
from dialogs.replies import button
from dialogs.russian.reading import Reading
from dialogs.state import Draft
from dialogs.turn import OldButton, Turn
from locales import say

_AWAY = timedelta(hours=12)
_MISSES_BEFORE_A_PERSON = 2

_CORRECT = r"(?:(?:хочу|надо|нужно|можно) )?(?:исправ|поправ|измени|поменя)\w* "
# What clients call the answers, beside their titles.
_CALLED = {
    "cargo": "груз|товар",
    "value": "сумм|стоимост|цен",
    "mode": "транспорт|перевозк",
    "route": "маршрут|город|адрес",
    "departure": "дат|день",
    "what": "описани",
    "happened": "врем|дат",
    "place": "мест|город",
    "contact": "телефон|номер телефон",
    "phone": "телефон|номер телефон",
    "policy": "полис|номер полис",
    "name": "назван|имя|фио",
    "inn": "инн",
}

Repair = Callable[[Turn, Draft, Slot[Any]], None]


def back(turn: Turn, draft: Draft, slot: Slot[Any]) -> None:
    if draft.wanted and (slot.name in draft.order or not slot.needed(turn, draft)):
        draft.wanted = None
    elif draft.order:
        draft.wanted = draft.order.pop()
    else:
        turn.note(say("repair.first_question"))


def keep(turn: Turn, draft: Draft, slot: Slot[Any]) -> None:
    draft.wanted = None
    if slot.name in draft.answers and slot.name not in draft.order:
        draft.order.append(slot.name)


def skip(turn: Turn, draft: Draft, slot: Slot[Any]) -> None:
    if slot.optional or draft.answers.get(slot.name) is not None:
        keep(turn, draft, slot)
    elif slot.skippable:
        drafts.take(turn, draft, slot, None)
    else:
        turn.note(say("repair.cannot_skip", why=say(f"slot.{slot.name}.why")))


def why(turn: Turn, draft: Draft, slot: Slot[Any]) -> None:
    turn.note(say(f"slot.{slot.name}.why"))


def repeat(turn: Turn, draft: Draft, slot: Slot[Any]) -> None:
    turn.note(drafts.recap(turn, draft))


def offer_corrections(turn: Turn, draft: Draft, slot: Slot[Any]) -> None:
    buttons = [
        button("edit", draft.id, each.name, label=say("repair.field", title=_title(each)))
        for each in drafts.answered(turn, draft)
    ]
    if not buttons:
        turn.note(say("repair.nothing_to_correct"))
        return
    turn.offer(say("repair.which"), [*buttons, button("again", minor=True)])


def open_named(turn: Turn, draft: Draft, said: Reading) -> bool:
    """«Исправить сумму», or «сумма» in reply to «Что исправить?»."""
    is_asked = any(each.startswith("edit:") for each in turn.state.labels)
    lead = f"(?:{_CORRECT})?" if is_asked else _CORRECT
    for slot in turn.flows[draft.flow].slots:
        called = _CALLED.get(slot.name)
        is_known = slot.optional or slot.name in draft.answers
        if called and is_known and re.fullmatch(rf"{lead}(?:{called})\w*\W*", said.folded):
            draft.wanted = slot.name
            return True
    return False


def correct(turn: Turn, draft: Draft, said: Reading) -> Slot[Any] | None:
    """Put a value from «нет, вчера» in place of the latest answer that it can replace."""
    flow = turn.flows[draft.flow]
    for slot in filter(None, map(flow.slot, reversed(list(draft.order)))):
        can_hear = slot.overhears != "never" and not slot.free_text
        if can_hear and drafts.hear(turn, draft, slot, said, asked=False):
            return slot
    return None


def miss(turn: Turn, hint: str) -> None:
    turn.state.misses += 1
    turn.note(hint)
    offer_person_if_stuck(turn)


def offer_person_if_stuck(turn: Turn) -> None:
    if turn.state.misses >= _MISSES_BEFORE_A_PERSON:
        turn.note(say("repair.offer_person"))


def welcome_back(turn: Turn) -> None:
    state = turn.state
    if (
        turn.anonymous
        or state.draft is None
        or state.active_at is None
        or turn.now - state.active_at < _AWAY
    ):
        return
    if turn.flows[state.draft.flow].is_settled(state.draft):
        # Its buttons still work, but new words are more likely about something new.
        drafts.suspend(turn)
    else:
        turn.note(drafts.recap(turn, state.draft))


def answer_pressed(turn: Turn, argument: str) -> None:
    """A press on one of the current question's own buttons."""
    draft, _, key = _addressed(turn, argument)
    slot = turn.flows[draft.flow].slot(draft.asking)
    if slot is None or argument != f"{draft.id}:{slot.name}:{key}":
        raise OldButton
    examples = {f"#{index}": text for index, text in enumerate(slot.examples(turn, draft))}
    if key in examples:
        drafts.hear(turn, draft, slot, turn.reading(examples[key]), asked=True)
    elif key in draft.offered:
        drafts.take(turn, draft, slot, slot.load(draft.offered[key]))
    elif key in _BY_BUTTON:
        _BY_BUTTON[key](turn, draft, slot)
    else:
        raise OldButton


def edit_pressed(turn: Turn, argument: str) -> None:
    draft, name, _ = _addressed(turn, argument)
    slot = turn.flows[draft.flow].slot(name)
    if slot is None or not slot.is_answer:
        raise OldButton
    draft.wanted = name


def _addressed(turn: Turn, argument: str) -> tuple[Draft, str, str]:
    """The draft that a button belongs to. One that was interrupted is taken up again."""
    serial, name, key = [*argument.split(":", 2), "", ""][:3]
    for draft in (turn.state.draft, *turn.state.suspended.values()):
        if draft and str(draft.id) == serial and (not key or draft.asking == name):
            return drafts.resume(turn, draft.flow), name, key
    raise OldButton


def _title(slot: Slot[Any]) -> str:
    return say(f"slot.{slot.name}.title")


_BY_BUTTON: dict[str, Repair] = {"back": back, "skip": skip, "keep": keep}
BY_INTENT: dict[str, Repair] = {
    "back": back,
    "skip": skip,
    "dont_know": skip,
    "why": why,
    "repeat": repeat,
}
