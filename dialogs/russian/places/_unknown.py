"""Villages that the gazetteer lacks, taken as typed when the bot has asked for a place."""

import re
from collections.abc import Iterator

from dialogs.russian.morphology import grammemes, is_known
from dialogs.russian.places import _context as context
from dialogs.russian.places._candidate import Evidence, Mention
from dialogs.russian.places._context import Lead, Role
from dialogs.russian.places._declension import ANY_CASE
from dialogs.russian.places._values import Place
from dialogs.russian.places._words import Word

_PRONOUNCEABLE = re.compile(r"(?=.*[аеиоуыэюя])[^ьъ][а-я]{2,24}")
_KEY_MASHING = re.compile(
    r"фыв|^ыв|ывап|вапр|йцу|цуке|укен|олдж|ячс|чсм|^прол$|апро[лк]|(.)\1\1|^(..+)\2+$|[^аеиоуыэюяьй]{5}"
)
_TOPONYM = re.compile(
    r"..([ое]в|[иы]н)(о|к[аиеу]|кой)$|..(ск|цк|град|бург)(|а|е|у|ом)$|..(ичи|их[аиеу])$"
)
_ADJECTIVE = re.compile(
    r"..(ый|ий|ой|ая|яя|ое|ее|ые|ие|ого|его|ом|ем|ым|им|ую|юю|ых|их|ей|ыми|ими)$"
)
_PREFIX = re.compile("усть|ново|старо|верх|верхне|нижне|спас|соль|санкт|сан|нью|порт")
# After «в» these say when or how the cargo goes: «в Пятницу», «в еврофуре», «в бигбэгах».
_NO_DESTINATION = re.compile(
    r".*([^оыиье]е|[ая]х)|понедельник|вторник|среду|четверг|пятницу|субботу|воскресенье"
)
_LONGEST_ANSWER = 40


def sounds_like_village(name: str) -> bool:
    return bool(_TOPONYM.search(name))


def _extent(words: list[Word], start: int, taken: set[int]) -> int:
    """The end of a name: adjectives, a noun, and whatever hyphens attach."""
    end = start + 1
    while end < len(words) and end not in taken and end - start < 4:
        word, before = words[end], words[end - 1]
        free = word.text not in context.FUNCTION_WORDS and word.text.isalpha()
        described = _ADJECTIVE.search(before.text) and (word.titled or not before.titled)
        if not (word.gap == "-" or (word.after_space and free and described)):
            break
        end += 1
    return end


def _evidence(name: list[Word], *, marked: bool) -> Evidence | None:
    head = max(name[-2:], key=lambda word: (len(word.text) > 2, word is name[-1]))
    if not _PRONOUNCEABLE.fullmatch(head.text) or any(_KEY_MASHING.search(w.text) for w in name):
        return None
    if _PREFIX.fullmatch(head.text) or context.FACILITY.fullmatch(head.text):
        return None
    if len(name) == 1 and context.QUALIFIER.fullmatch(head.text):
        return None
    if head.titled and (marked or (len(name) > 1 and name[0].titled)):
        return Evidence.SURE
    if is_known(head.text) and "Geox" not in grammemes(head.text):
        return Evidence.NEEDS_PARTNER if head.capitalised else None
    if marked or head.capitalised or sounds_like_village(head.text):
        return Evidence.SURE
    return Evidence.NEEDS_PARTNER


def _role(words: list[Word], lead: Lead, head: str) -> Role | None:
    role, preposition = lead.senses[0].role, words[lead.start].text
    if role is not Role.TO or lead.settlement:
        return role
    if preposition == "на" and not sounds_like_village(head):
        return None  # «на Газели»
    if preposition == "в" and _NO_DESTINATION.fullmatch(head):
        return Role.AT if sounds_like_village(head) else None
    return role


def _unknown(words: list[Word], known: list[Mention]) -> Iterator[Mention]:
    taken = {index for mention in known for index in range(mention.start, mention.end)}
    index = 0
    while index < len(words):
        start, text = index, words[index].text
        index += 1
        if start in taken or text in context.FUNCTION_WORDS or context.is_settlement(text):
            continue
        lead = context.lead_of(words, start)
        if not lead.senses or context.names_something_else(words, start):
            continue
        end = _extent(words, start, taken)
        evidence = _evidence(words[start:end], marked=bool(lead.settlement))
        role = _role(words, lead, words[end - 1].text)
        if evidence and role and not context.is_denied(words, lead.start):
            typed = "".join(word.gap + word.typed for word in words[start + 1 : end])
            place = Place(words[start].typed + typed, None, None)
            on_road = role is Role.BARE and context.follows_road(words, lead.start)
            yield Mention(lead.start, start, end, role, ANY_CASE, evidence, [], place, on_road)
            index = end


def with_unknown(words: list[Word], known: list[Mention]) -> list[Mention]:
    if len(words) > _LONGEST_ANSWER:
        return known
    return sorted([*known, *_unknown(words, known)], key=lambda mention: mention.name)
