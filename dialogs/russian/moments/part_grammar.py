"""Parts of the day: «утром», «под вечер», «после обеда»."""

from dialogs.russian.moments.clues import CLOCK_LEADS, Match, PartOfDay
from dialogs.russian.numerals.time_words import PARTS, SHIFTS
from dialogs.russian.numerals.word_tables import word_set

# Hours from midnight. Neighbouring parts overlap, as people's ideas of them do.
_HOURS = {
    "night": (22, 30),
    "morning": (5, 12),
    "afternoon": (11, 18),
    "evening": (17, 24),
    "lunch": (12, 15),
    "dawn": (3, 8),
    "dusk": (16, 22),
}
_NARROWED = {
    ("morning", "под"): (3, 7),
    ("morning", "к"): (3, 8),
    ("morning", "рано"): (4, 9),
    ("morning", "ранним"): (4, 9),
    ("morning", "раннего"): (4, 9),
    ("evening", "под"): (16, 20),
    ("evening", "к"): (16, 20),
    ("evening", "поздно"): (20, 24),
    ("evening", "поздним"): (20, 24),
    ("lunch", "к"): (11, 14),
    ("lunch", "перед"): (10, 13),
    ("lunch", "до"): (8, 13),
    ("lunch", "после"): (13, 18),
}
_IN_THE_DAY = {
    ("начале", "дня"): PartOfDay("morning", 6, 12),
    ("середине", "дня"): PartOfDay("afternoon", 11, 16),
    **{(end, "дня"): PartOfDay("evening", 16, 22) for end in ("конце", "конец", "концу")},
}
_ADJECTIVES = word_set("ночное утреннее дневное вечернее обеденное")
_PART_LEADS = CLOCK_LEADS | {"под", "на", "за", "перед", "посреди", "среди", "время", "течение"}
_ADVERBS = word_set(
    "ночью ночю утром утречком утрецом поутру сутра днем вечером вечерам вечерком вечерочком "
    "ввечеру спозаранку"
)


def read_part(words: tuple[str, ...], index: int, *, anchored: bool) -> Match:
    """A part of the day. A noun such as «вечер» needs a preposition or to be `anchored`."""
    word, before, after = words[index], words[index - 1], words[index + 1]
    if word in ("первой", "второй") and (after, words[index + 2]) == ("половине", "дня"):
        half = PartOfDay("morning", 6, 13) if word == "первой" else PartOfDay("afternoon", 12, 19)
        return half, index + 3
    working = after == "рабочего"
    if part := _IN_THE_DAY.get((word, words[index + 1 + working])):
        return part, index + 2 + working
    if (before, word) == ("к", "ночи"):
        return PartOfDay("evening", 20, 24), index + 1
    if word not in PARTS or _tells_no_time(before, word, after):
        return None
    introduced = before in _PART_LEADS or before in SHIFTS or before == "раннего"
    if not (word in _ADVERBS or anchored or introduced):
        return None
    name = PARTS[word]
    narrowing = after if after in ("рано", "поздно") else before
    return PartOfDay(name, *_NARROWED.get((name, narrowing), _HOURS[name]), word), index + 1


def _tells_no_time(before: str, word: str, after: str) -> bool:
    """Greetings, habits, lengths («всю ночь») and purposes («встал на ночь»)."""
    if before.startswith(("добр", "хорош", "спокойн", "кажд")) or after.startswith("добр"):
        return True
    if (before == "по" and word.endswith("ам")) or (
        word == "днем" and after in ("раньше", "позже", "ранее")
    ):
        return True
    if word in _ADJECTIVES:
        return after != "время"
    return (before, word) in (("всю", "ночь"), ("на", "ночь"), ("на", "обед"), ("с", "днем"))


def read_half_of_day(word: str) -> PartOfDay | None:
    """The word after an hour that says which half of the day is meant."""
    name = {"дня": "afternoon", "пополудни": "pm", "pm": "pm", "am": "am"}.get(word)
    return PartOfDay(name, 12, 18, word) if name else None
