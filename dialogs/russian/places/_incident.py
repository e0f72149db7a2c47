"""Where an incident happened, as opposed to where the cargo was going."""

import re

from dialogs.russian.places._candidate import Mention
from dialogs.russian.places._context import Role
from dialogs.russian.places._declension import LOC, NOM
from dialogs.russian.places._gazetteer import common_zone, gazetteer
from dialogs.russian.places._links import chains, is_whole_answer, sure_mentions
from dialogs.russian.places._names import read_words
from dialogs.russian.places._values import Place
from dialogs.russian.places._words import Word, is_question

_MOTION = re.compile(
    r"(по|вы)?(ехал\w?|ед(у|ем|ет))|(по|от)?вез(|ла|ли|у|ем|ет)|ш(ел|ла|ли)|ид(у|ем|ет)|"
    r"(от|на)правл\w+|отправил\w*|следовал\w?|пути|дороге|рейс\w?|достав\w+"
)
# What is said to be in a town, though the incident need not be.
_ELSEWHERE = re.compile(
    r"(за|по|от)?грузил\w*|\w*грузить(ся)?|сдать|для|сама?|офис|жив(у|ем|ет)|оформ(ил|лял|лен)\w*|"
    r"(купил|покупал)[аи]?|жд(ут|ет)|хозяин|директор|зарегистрирован\w?"
)
_DISTANCE_LEFT = re.compile(r"(\w+ )?\d+ (км|километр)|(км|километров) \d|не ?дое[хз]")
_LOOK_BACK = 3


def _preceded_by(pattern: re.Pattern[str], words: list[Word], mention: Mention) -> bool:
    """Whether the clause has such a word shortly before the mention."""
    for index in range(mention.start - 1, max(-1, mention.start - 1 - _LOOK_BACK), -1):
        if not words[index + 1].after_space:
            break
        if pattern.fullmatch(words[index].text):
            return True
    return False


def _is_scene(words: list[Word], mention: Mention, *, travelling: bool) -> bool:
    if _preceded_by(_ELSEWHERE, words, mention):
        return False
    preposition = words[mention.start].text
    after = " ".join(word.text for word in words[mention.end : mention.end + 3])
    if preposition in ("от", "до") and _DISTANCE_LEFT.match(after):
        return mention.role is not Role.OTHER
    if mention.role is Role.TO:
        # «В Кемерово» is both where and where to.
        marked = mention.name - mention.start == 2  # «на ст. Зима»
        inside = preposition in ("в", "во") or (preposition == "на" and marked)
        located = inside and mention.cases & LOC and mention.cases & NOM
        return bool(located) and not travelling and not _preceded_by(_MOTION, words, mention)
    if mention.role is Role.FROM:
        # «Со склада в Туле украли», unless the text tells of a journey from that store.
        stored = preposition in ("с", "со", "из") and mention.cases & LOC
        stored = stored and words[mention.name - 1].text in ("в", "во")
        return bool(stored) and not travelling
    if mention.role is Role.AROUND:
        return not words[mention.name].text.endswith(("ск", "кб", "sk"))
    if mention.role is Role.BARE:
        return mention.kind == "region" or mention.address or mention.start < mention.name
    return mention.role in (Role.AT, Role.BETWEEN)


def _agreed(mentions: list[Mention]) -> Place | None:
    """The most exact of the places, unless they disagree about the time."""
    zones = [mention.place.zone for mention in mentions if mention.kind != "country"]
    if len(zones) > 1 and any(zones) and not common_zone([zone for zone in zones if zone]):
        return None
    return min(
        mentions,
        key=lambda m: (m.kind == "country", m.place.zone is None, m.kind != "town"),
    ).place


def _read(words: list[Word], *, expected: bool, unknown: bool) -> Place | None:
    mentions = sure_mentions(words, expected=expected, unknown=unknown)
    runs = chains(words, mentions, expected=False)
    alone = [run[0] for run in runs if len(run) == 1]
    # Roads bear the names of regions and small towns («Крым», «Кола»), not of cities.
    alone = [m for m in alone if not m.on_road or (m.kind == "town" and m.is_city)]
    travelling = any(m.role is Role.FROM for m in alone) and any(
        _MOTION.fullmatch(word.text) for word in words
    )
    scenes = [mention for mention in alone if _is_scene(words, mention, travelling=travelling)]
    if expected and not scenes:
        scenes = [
            mention
            for mention in alone
            if mention.role is Role.BARE
            or (mention.role is not Role.FROM and _is_only_town(words, mention))
        ]
    return _agreed(scenes) if scenes else None


def _is_only_town(words: list[Word], mention: Mention) -> bool:
    denied = mention.start and words[mention.start - 1].text == "не"
    everyday = words[mention.name].typed in gazetteer().everyday_words  # «в грязи»
    return not denied and not everyday and is_whole_answer(words, mention)


def read_place(text: str, *, expected: bool = False) -> Place | None:
    """Where the incident happened; None if the text does not say, or says two different things.

    `expected` says that the bot has just asked for a town, so a bare name counts, and an unknown
    one is taken as typed.
    """
    words = read_words(text)
    expected = expected and not is_question(text, words)
    place = _read(words, expected=expected, unknown=False)
    if place is None and expected:
        return _read(words, expected=True, unknown=True)
    return place
