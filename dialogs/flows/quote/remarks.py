"""Inputs that are rarely typed, so they are looked for only once no other has taken the words."""

import re

from core.coverage import Incident, coverage
from dialogs import drafts
from dialogs.citing import cite_entry
from dialogs.flows.quote.terms import COVER, EXTRAS, PROOF, TERM, main_book
from dialogs.russian.reading import Reading
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

ADDING = r"(добав(ь|ьте|ить|им)|включи(те|ть)?)\b"
_TERM = re.compile(r"\bна (?:([1-9][0-9]?) ?мес|(месяц|полгода|год)\b)")
_MONTHS = {"месяц": 1, "полгода": 6, "год": 12}
_NO_PROOF = r"(документ|экспертиз|оценк)\w* (\w+ )?нет|(нет|без) (документ|экспертиз|оценк)"
_ON_ITS_WAY = r"уже (в пути|в дороге|едет|выехал|уехал|отправ(или|лен))"


def take(turn: Turn, draft: Draft, said: Reading) -> bool:
    if said.mentions(_ON_ITS_WAY):
        turn.note(say("quote.on_its_way"))
    elif draft.case is None:
        return False
    elif (term := _TERM.search(said.folded)) and main_book(turn, draft).tariff.term:
        drafts.take(turn, draft, TERM, int(term[1]) if term[1] else _MONTHS[term[2]])
    elif term and (rule := main_book(turn, draft).answers.get("term")):
        turn.note(say("answer.by", name=main_book(turn, draft).about.name, text=cite_entry(rule)))
    elif PROOF.of(draft) and said.mentions(_NO_PROOF):
        drafts.take(turn, draft, PROOF, False)
    elif said.mentions(ADDING) and (extras := _extras_for(turn, draft, said)):
        drafts.take(turn, draft, EXTRAS, extras)
    else:
        return False
    return True


def _extras_for(turn: Turn, draft: Draft, said: Reading) -> tuple[str, ...]:
    """Those chosen, with the one that would cover the peril named."""
    book, chosen = main_book(turn, draft), EXTRAS.of(draft) or ()
    cover = COVER.of(draft) or "all_risks"
    if not said.event.perils or said.mentions(r"не\b") or cover not in book.cover.covers:
        return ()
    incident = Incident(perils=said.event.perils, cover=cover, extras=chosen)
    wanted = tuple(sorted({*chosen, *coverage(turn.library, book, incident).extras_needed}))
    return wanted if wanted != chosen and wanted in EXTRAS.choices(turn, draft) else ()
