"""Steps and clauses as a client reads them."""

import re
from collections.abc import Iterable
from functools import lru_cache

from core.records.working import Worked
from core.schema.entry import Entry
from core.steps import Step
from locales import say

_MOST_CLAUSES = 3
# «3.5(к)» is a clause of the rulebook; «87-ФЗ 8» and «Прил.1» name their own source.
_NUMBERED = re.compile(r"[0-9][0-9.]*(\(.+\))*")


def step_text(step: Step) -> str:
    return say(step.key, **step.values)


def cite(text: str, clauses: Iterable[str]) -> str:
    """The answer first and the clause after it."""
    shown = [
        say("clause.numbered", clause=each) if _NUMBERED.fullmatch(each) else each
        for each in list(clauses)[:_MOST_CLAUSES]
    ]
    stop = "." if text.endswith(".") else ""
    return say("step.cited", text=text.removesuffix("."), clauses=", ".join(shown)) + stop


def clause_text(clause: str) -> str:
    return say("clause.numbered", clause=clause) if clause[0].isdigit() else clause


def cite_step(step: Step) -> str:
    return cite(step_text(step), [step.clause])


def cite_entry(entry: Entry) -> str:
    return cite(entry.text, entry.clauses)


def worked(steps: Iterable[Step]) -> tuple[Worked, ...]:
    return tuple(_worked(step_text(each), each.clause) for each in steps)


@lru_cache(1024)
def _worked(text: str, clause: str) -> Worked:
    """Most steps are a rulebook's own sentences, the same in every quote."""
    return Worked(text=text, clause=clause)


def cite_worked(each: Worked) -> str:
    return cite(each.text, [each.clause])
