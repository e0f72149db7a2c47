"""Where an incident happened, as opposed to where the cargo was going."""

import re

from dialogs.russian.places._context import Role
from dialogs.russian.places._declension import LOC, NOM
from dialogs.russian.places._gazetteer import common_zone
from dialogs.russian.places._mentions import Mention
from dialogs.russian.places._routes import chains, is_whole_answer, sure_mentions
from dialogs.russian.places._values import Place
from dialogs.russian.places._words import Word, is_question, split_words

_MOTION = re.compile(
    r"(по|вы)?(ехал\w?|ед(у|ем|ет))|(по|от)?вез(|ла|ли|у|ем|ет)|ш(ел|ла|ли)|ид(у|ем|ет)|"
    r"(от|на)правл\w+|отправил\w*|следовал\w?|пути|дороге|рейс\w?|достав\w+"
)
# What is said to be in a town, though the incident need not be.
_ELSEWHERE = re.compile(
    r"(за|по|от)?грузил\w+|(за|по|от)?грузил|офис|жив(у|ем|ет)|оформ(ил|лял|лен)\w*|"
    r"(по)?купи?а?л\w?|жд(ут|ет)|получатель|отправитель|хозяин|директор|зарегистрирован\w?"
)
_LOOK_BACK = 3


def _preceded_by(pattern: re.Pattern[str], words: list[Word], mention: Mention) -> bool:
    """Whether the clause has such a word shortly before the mention."""
    for index in range(mention.start - 1, max(-1, mention.start - 1 - _LOOK_BACK), -1):
        if not words[index + 1].after_space:
            break
        if pattern.fullmatch(words[index].text):
            return True
    return False


def _is_scene(words: list[Word], mention: Mention) -> bool:
    if _preceded_by(_ELSEWHERE, words, mention):
        return False
    if mention.role is Role.TO:
        # «В Кемерово» is both where and where to.
        preposition = words[mention.start].text
        located = preposition in ("в", "во") and mention.cases & LOC and mention.cases & NOM
        return bool(located) and not _preceded_by(_MOTION, words, mention)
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
    alone = [run[0] for run in runs if len(run) == 1 and not run[0].on_road]
    scenes = [mention for mention in alone if _is_scene(words, mention)]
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
    return not denied and is_whole_answer(words, mention)


def read_place(text: str, *, expected: bool = False) -> Place | None:
    """Where the incident happened; None if the text does not say, or says two different things.

    `expected` says that the bot has just asked for a town, so a bare name counts, and an unknown
    one is taken as typed.
    """
    words = split_words(text)
    expected = expected and not is_question(text, words)
    place = _read(words, expected=expected, unknown=False)
    if place is None and expected:
        return _read(words, expected=True, unknown=True)
    return place
