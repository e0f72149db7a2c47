"""Deciding which names in a message are meant as places, and in what role."""

import re
from itertools import pairwise

from dialogs.russian.morphology import grammemes
from dialogs.russian.places import _context as context
from dialogs.russian.places._addresses import join_address
from dialogs.russian.places._candidate import Evidence, Mention, place_of
from dialogs.russian.places._context import Lead, Role, Sense
from dialogs.russian.places._declension import ACC, ANY_CASE, GEN, LOC, NOM
from dialogs.russian.places._gazetteer import Entry, gazetteer, rivals
from dialogs.russian.places._names import Name, find_names
from dialogs.russian.places._words import Word

_ADJECTIVE = re.compile(r"(ый|ий|ой|ая|ое|ее|ые|ого|его|ому|ему|ом|ем|ым|им|ую|ых)$")
_AGREEMENT = {
    ("ом", "ем"): {"loct", "loc2"},
    ("ого", "его"): {"gent"},
    ("ым", "им"): {"ablt"},
    ("ской", "цкой"): {"gent", "datv", "ablt", "loct"},
    ("ую",): {"accs"},
}
_PATRONYMIC = re.compile(r"\w+(вич|вн)(|а|у|е|ы|ем|ой)")
# Towns named for what a cargo may be made of: «трубы из асбеста в Москву».
_MATERIALS = {"Асбест", "Апатиты", "Сланцы", "Никель", "Белая Глина", "Бор", "Берёза", "Липки"}
WELL_KNOWN = 30_000
_LARGEST_VILLAGE = 50_000


def _agreeing(name: Name, lead: Lead, doubtful: bool) -> tuple[Sense, list[Entry], int] | None:
    """The sense of the preposition that the name's case agrees with, and the places that fit."""
    # People leave names undeclined («из Москва»), but a doubtful name gets no such allowance.
    for slack in (0,) if doubtful else (0, NOM):
        fitting = [
            (sense, reading)
            for sense in lead.senses
            for reading in name.readings
            if reading.cases & (sense.cases | slack)
        ]
        if fitting:
            entries = list(dict.fromkeys(reading.entry for _, reading in fitting))
            largest = rivals(entries)[0]
            sense, reading = next(pair for pair in fitting if pair[1].entry == largest)
            return sense, entries, reading.cases
    return None


def _evidence(words: list[Word], name: Name, lead: Lead, sense: Sense, entry: Entry) -> Evidence:
    known, word = gazetteer(), words[name.start]
    if lead.settlement:
        plain = name.form not in known.everyday_words
        marked = len(lead.settlement) <= 3 or word.titled or entry.population >= WELL_KNOWN
        return Evidence.SURE if plain or marked else Evidence.NEEDS_QUESTION
    if name.form in known.personal_names:
        roadside = sense.role is Role.AT and context.is_road_talk(words, lead.start + 1)
        return Evidence.SURE if sense.spatial or roadside else Evidence.NEEDS_PARTNER
    if name.form not in known.everyday_words:
        return Evidence.SURE
    # Where Every Word Has A Capital, a capital says nothing.
    chosen = word.capitalised and (
        lead.start == name.start or not words[name.start - 1].capitalised
    )
    if chosen and sense.role is not Role.BARE and (sense.spatial or entry.kind != "town"):
        return Evidence.SURE
    if word.titled or (entry.population >= WELL_KNOWN and entry.name not in _MATERIALS):
        return Evidence.NEEDS_PARTNER
    return Evidence.NEEDS_QUESTION


def _is_part_of_another_name(words: list[Word], name: Name) -> bool:
    """«Октябрьский район», «Нижнее Кукуево», «Новые Выселки», «Владимир Петрович»."""
    known = gazetteer()
    if name.form in known.personal_names and context.follows_job_title(words, name.start):
        return True
    if words[name.start].after_space and context.QUALIFIER.fullmatch(words[name.start - 1].text):
        return all(reading.entry.population < WELL_KNOWN for reading in name.readings)
    if name.end == len(words) or not words[name.end].after_space:
        return False
    following = words[name.end]
    if name.form in known.personal_names and _PATRONYMIC.fullmatch(following.text):
        return True
    if name.form not in known.everyday_words or not _ADJECTIVE.search(name.form):
        return False
    if context.ATTRIBUTE_OF.fullmatch(following.text):
        return True
    if following.text in known.beginnings or following.text in context.FUNCTION_WORDS:
        return False
    if following.text in known.forms or following.text.isdigit():
        return False
    if following.titled or not words[name.start].titled:
        return True
    # «В Свободном доступе», but «в Свободном авария».
    case = next((c for ending, c in _AGREEMENT.items() if name.form.endswith(ending)), set())
    return bool(case) and "NOUN" in (tags := grammemes(following.text)) and bool(case & tags)


def _role(words: list[Word], name: Name, lead: Lead, sense: Sense, cases: int) -> Role:
    role = sense.role
    if role is Role.TO and cases & LOC and cases & ACC and context.is_static(words, lead.start):
        role = Role.AT
    clock = role is Role.AROUND or (role is Role.BARE and name.form in ("мск", "msk", "екб", "нск"))
    if role is Role.BARE and name.end < len(words) and words[name.end].gap == "-":
        clock = False  # «в 10:00 мск-спб»
    if context.is_denied(words, lead.start) or (
        clock and context.tells_the_clock(words, lead.start, name.end)
    ):
        role = Role.OTHER
    return role


def _mention(words: list[Word], name: Name, previous: Mention | None) -> Mention | None:
    dashed = name.end < len(words) and words[name.end].after_dash  # «трактор Москва-Казань»
    if context.names_something_else(words, name.start) and not dashed:
        return None
    if _is_part_of_another_name(words, name):
        return None
    known = gazetteer()
    lead = _shared_lead(words, name, previous) or context.lead_of(words, name.start)
    doubtful = name.form in known.everyday_words or name.form in known.personal_names
    agreed = _agreeing(name, lead, doubtful)
    if not agreed and lead.start == name.start:
        # «Киров Калужской области», or a one-word answer in whatever case came to mind.
        is_area = any(reading.entry.kind != "town" for reading in name.readings)
        cases = ANY_CASE if name.end - name.start == len(words) else GEN if is_area else 0
        agreed = _agreeing(name, Lead(name.start, (Sense(Role.BARE, cases),)), doubtful)
    if not agreed:
        return None
    sense, entries, cases = agreed
    if context.VILLAGE.fullmatch(lead.settlement):
        entries = [entry for entry in entries if entry.population < _LARGEST_VILLAGE]
        if not entries:
            return None
    if lead.settlement and (len(lead.settlement) <= 3) and cases & NOM:
        cases |= ACC | LOC  # «в г. Омск» is both where and where to
    role = _role(words, name, lead, sense, cases)
    evidence = _evidence(words, name, lead, sense, rivals(entries)[0])
    on_road = role is Role.BARE and context.follows_road(words, lead.start)
    return Mention(
        lead.start, name.start, name.end, role, cases, evidence, entries, place_of(entries), on_road
    )


def _shared_lead(words: list[Word], name: Name, previous: Mention | None) -> Lead | None:
    """«Через Тюмень, Курган и Ишим»: one preposition serves the whole list."""
    if not previous or previous.role not in (Role.VIA, Role.TO, Role.FROM, Role.BETWEEN):
        return None
    between = [word.text for word in words[previous.end : min(name.start, previous.end + 2)]]
    comma = not between and previous.role is Role.VIA and not words[name.start].after_dash
    if comma or between in (["и"], ["или"]):
        cases = previous.cases & ~NOM or previous.cases
        if any(reading.cases & cases for reading in name.readings):
            return Lead(name.start, (Sense(previous.role, cases, previous.sure),))
    return None


def find_mentions(words: list[Word], *, expected: bool) -> list[Mention]:
    """Known names that may be places, in order; the doubtful ones are still among them."""
    mentions: list[Mention] = []
    for name in find_names(words, expected=expected):
        previous = mentions[-1] if mentions else None
        mention = _mention(words, name, previous)
        if mention and not (previous and join_address(words, previous, mention)):
            mentions.append(mention)
    for first, second in pairwise(mentions):
        if first.on_road and second.role is Role.BARE and first.end == second.start:
            second.on_road = "," not in words[second.start].gap
    return mentions
