"""A place told after the questions have ended. The times are read again in its zone."""

from typing import Any

from core.records.case import Case
from core.records.notice import Notice
from core.terms import is_abroad
from dialogs import drafts
from dialogs.flows.loss import filing, flow, slots, telling
from dialogs.russian.reading import Reading
from dialogs.slots.moment import Told
from dialogs.turn import Turn
from locales import say

_OF_THE_EVENT = r"случил|произош|(это|дело) было|было это|место\b"
_WHERE_THEY_ARE_NOW = r"сейчас|уже|еду|едем|поеду|приехал|буду|будем|везу|везем|живу|офис"
_WORDS_IN_A_PLACE = 3


def hear(turn: Turn, case: Case[Notice], said: Reading) -> bool:
    """The client may have moved on, so a bare place counts only if the claim has none."""
    notice, scene = case.details, slots.PLACE.read_unasked(said)
    if scene is None or not telling.may_retime(case) or said.mentions(_WHERE_THEY_ARE_NOW):
        return False
    is_bare = notice.place is None and len(said.original.split()) <= _WORDS_IN_A_PLACE
    if not (is_bare or said.mentions(_OF_THE_EVENT) or said.is_correction):
        return False
    if scene.zone is None and notice.place:
        return False
    facts: dict[str, Any] = {"place": scene.name, "additions": filing.with_words(notice, said)}
    if scene.zone:
        facts["zone"] = scene.zone
        facts["international"] = notice.international or is_abroad([scene.country])
        for fact, stored in notice.told.items():
            told = Told(**dict(stored))
            # A time that staff have since corrected stays as they left it.
            if told.in_zone(notice.zone or turn.zone) == getattr(notice, fact):
                facts[fact] = told.in_zone(scene.zone)
    if (draft := drafts.find(turn, "loss")) and draft.case == case.number:
        slots.PLACE.put(draft, scene)
    turn.echoes["place"] = say("echo.one", title=say("slot.place.title"), value=scene.name)
    flow.tell_changes(turn, case, *filing.amend(turn, case, facts))
    turn.records.await_staff(case.number)
    return True
