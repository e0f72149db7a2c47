"""Neighbouring places that have the shape of a route, and so vouch for each other."""

from itertools import pairwise

from dialogs.russian.places._candidate import Evidence, Mention
from dialogs.russian.places._context import FUNCTION_WORDS, Role
from dialogs.russian.places._declension import NOM
from dialogs.russian.places._gazetteer import gazetteer
from dialogs.russian.places._mentions import WELL_KNOWN, find_mentions
from dialogs.russian.places._unknown import with_unknown
from dialogs.russian.places._words import Word

_LEGS = {
    (Role.FROM, Role.TO),
    (Role.TO, Role.FROM),
    (Role.FROM, Role.VIA),
    (Role.VIA, Role.TO),
    (Role.TO, Role.VIA),
    (Role.VIA, Role.FROM),
    (Role.VIA, Role.VIA),
}
_SHORT_ANSWER = 3


def _linked(words: list[Word], first: Mention, second: Mention, *, expected: bool) -> bool:
    """Whether two neighbouring mentions have the shape of one leg of a route."""
    if first.end != second.start:
        return False
    roles, word = (first.role, second.role), words[second.start]
    if roles in _LEGS:
        return True
    if roles not in ((Role.BARE, Role.BARE), (Role.BARE, Role.TO), (Role.FROM, Role.BARE)):
        return False
    if any(m.role is Role.BARE and not m.cases & NOM for m in (first, second)):
        return False
    if word.after_dash:
        return True
    in_a_phrase = words[first.start].after_space and words[first.start - 1].text.isalpha()
    if second.role is Role.TO and in_a_phrase and not expected:
        return False  # «сыр Кострома до Уфы»
    if not (first.entries and second.entries):
        return expected and first.sure and second.sure and len(words) <= 2 * _SHORT_ANSWER
    # «Москва Владимир» is a route, and «Владимир Москва» a signature.
    signed = words[first.name].text in gazetteer().personal_names and not first.sure
    plain = all(mention.sure or mention.is_city for mention in (first, second))
    return expected or (word.after_space and plain and not signed)


def _confirm(words: list[Word], mentions: list[Mention], *, expected: bool) -> None:
    """Let the ends of a route vouch for each other."""
    for first, second in pairwise(mentions):
        if not _linked(words, first, second, expected=expected):
            continue
        pair = (first, second)
        if expected and (first.entries or second.entries):
            vouched = any(m.sure for m in pair) or all(m.entries for m in pair)
        else:
            large = all(any(e.population >= WELL_KNOWN for e in m.entries) for m in pair)
            vouched = any(m.sure for m in pair) or large
        for mention in pair:
            if vouched and (expected or mention.evidence is Evidence.NEEDS_PARTNER):
                mention.evidence = Evidence.SURE


def is_whole_answer(words: list[Word], mention: Mention) -> bool:
    """Nothing but small words stand beside the mention."""
    if len(words) - (mention.end - mention.start) > _SHORT_ANSWER:
        return False
    rest = words[: mention.start] + words[mention.end :]
    return all(word.text in FUNCTION_WORDS for word in rest)


def _answers_the_question(words: list[Word], mention: Mention) -> bool:
    if mention.role is Role.AT and mention.evidence is Evidence.NEEDS_QUESTION:
        return False  # «в тайге»
    introduced = mention.role is not Role.BARE and mention.evidence is Evidence.NEEDS_PARTNER
    return bool(mention.entries) and (introduced or is_whole_answer(words, mention))


def sure_mentions(words: list[Word], *, expected: bool, unknown: bool = False) -> list[Mention]:
    mentions = find_mentions(words, expected=expected)
    if unknown:
        mentions = with_unknown(words, mentions)
    _confirm(words, mentions, expected=expected)
    return [m for m in mentions if m.sure or (expected and _answers_the_question(words, m))]


def chains(words: list[Word], mentions: list[Mention], *, expected: bool) -> list[list[Mention]]:
    """The mentions in runs that read as one route; a lone mention is a run of one."""
    runs = [mentions[:1]] if mentions else []
    for first, second in pairwise(mentions):
        if _linked(words, first, second, expected=expected):
            runs[-1].append(second)
        else:
            runs.append([second])
    return runs
