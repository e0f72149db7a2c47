"""Times that the sender denies or corrects within one message."""

from dataclasses import replace

from dialogs.russian.moments.clues import CalendarDate
from dialogs.russian.moments.phrases import Phrase
from dialogs.russian.moments.roles import assign_roles
from dialogs.russian.moments.verbs import Role
from dialogs.russian.numerals.tokens import Tokens
from dialogs.russian.numerals.word_tables import word_set

_CORRECTIONS = word_set(
    "нет ой точнее вернее тоесть ошибся ошиблась стоп вру соврал тьфу опечатка правильно неправда "
    "надо"
)
_HALVES = word_set("утра вечера ночи")
_PREPOSITIONS = frozenset({"в", "во", "на"})


def apply_corrections(tokens: Tokens, phrases: tuple[Phrase, ...]) -> list[tuple[Phrase, Role]]:
    """The phrases left after «не вчера, а позавчера» and «в пять, ой, в шесть», with roles."""
    words = tokens.words
    kept: list[tuple[Phrase, Role]] = []
    denied: tuple[Phrase, Role] | None = None
    for phrase, role in zip(phrases, assign_roles(tokens, phrases), strict=True):
        if words[phrase.start - 1 - (words[phrase.start - 1] in _PREPOSITIONS)] == "не":
            denied = (phrase, role)
            continue
        gap = words[kept[-1][0].end : phrase.start] if kept else ()
        if not denied and len(gap) <= 5 and not _CORRECTIONS.isdisjoint(gap):
            denied = kept.pop()
        if denied:
            phrase, role = (
                _corrected(denied[0], phrase),
                denied[1] if role is Role.UNKNOWN else role,
            )
        kept.append((phrase, role))
        denied = None
    return kept


def _corrected(old: Phrase, new: Phrase) -> Phrase:
    """A correction replaces only what it names: «вчера в пять вечера, нет, в шесть»."""
    if new.elapsed or old.until or new.until:
        return new
    dial = new.clock is not None and new.clock.either_half
    part = new.part or (old.part if dial or not new.clock else None)
    # «В 8 утра, то есть вечера» changes only the half of the day.
    is_half = new.part is not None and new.part.word in _HALVES
    clock = new.clock or (None if new.part and not is_half else old.clock)
    days = new.days or old.days
    if len(new.days) == 1 and isinstance(day := new.days[0], CalendarDate) and not day.month:
        days = [
            day,
            *(replace(each, day=None) for each in old.days if isinstance(each, CalendarDate)),
        ]
    return replace(new, days=days, part=part, clock=clock)
