"""Putting the places of a message together into a route."""

import re
from itertools import pairwise

from dialogs.russian.places._candidate import Mention
from dialogs.russian.places._context import Role
from dialogs.russian.places._declension import ACC, LOC
from dialogs.russian.places._links import chains, sure_mentions
from dialogs.russian.places._names import read_words
from dialogs.russian.places._unknown import sounds_like_village
from dialogs.russian.places._values import Place, Route
from dialogs.russian.places._words import Word, is_question

_NO_ROUTE = Route(None, None)
_CHOICE = re.compile(r"\b(или|либо)\b")
_CORRECTION = re.compile(r"\b(нет|ой|стало|теперь|сейчас|точнее|вернее|то есть|ошиб\w+)\b")
_SEQUEL = re.compile(r"^и?$|\b(потом|затем|далее|дальше|оттуда|еще|обратно)\b")


def _between(words: list[Word], first: Mention, second: Mention) -> str:
    return " ".join(word.text for word in words[first.end : second.start])


def _give_roles(words: list[Word], run: list[Mention]) -> None:
    """In «Москва - Тула - Орёл» the order of the names stands for prepositions."""
    roles = {mention.role for mention in run}
    bare = [mention for mention in run if mention.role is Role.BARE]
    if any(words[mention.start].after_dash for mention in bare[1:]):
        # «Асбест Москва-Казань»: beside a dashed route, a name without a dash is no part of it.
        while len(bare) > 2 and not words[bare[1].start].after_dash:
            del bare[0]
        while len(bare) > 2 and not words[bare[-1].start].after_dash:
            del bare[-1]
    for mention in bare:
        mention.role = Role.VIA
    if bare and Role.FROM not in roles:
        bare.pop(0).role = Role.FROM
    if bare and Role.TO not in roles:
        bare[-1].role = Role.TO


def _after_corrections(words: list[Word], mentions: list[Mention]) -> list[Mention]:
    """«В Москву, ой нет, в Тулу»: what comes before the correction is withdrawn."""
    kept = mentions[:1]
    for first, second in pairwise(mentions):
        if _CORRECTION.search(_between(words, first, second)):
            kept.clear()
        kept.append(second)
    return kept


def _origin(words: list[Word], offered: list[Mention], paired: set[int]) -> Place | None:
    for first, second in pairwise(offered):
        joint = _between(words, first, second)
        if joint == "и" or _CHOICE.search(joint):
            return None
    # «Плитка из Италии, везём из Москвы в Уфу»: the one beside the destination wins.
    best = [m for m in offered if m.name in paired][:1]
    best = best or [m for m in offered if m.kind != "country"] or offered
    return best[0].place if len({mention.place for mention in best}) == 1 else None


def _destinations(words: list[Word], offered: list[Mention], paired: set[int]) -> list[Place]:
    """The places to call at, in order: «в Уфу, потом в Пермь»."""
    if any(_CHOICE.search(_between(words, *pair)) for pair in pairwise(offered)):
        return []
    start = next((i for i, mention in enumerate(offered) if mention.name in paired), 0)
    calls = offered[start : start + 1]
    for first, second in pairwise(offered[start:]):
        if _SEQUEL.search(_between(words, first, second)):
            calls.append(second)
        elif first.kind == "country" and first.place.country == second.place.country:
            calls[-1] = second
        elif calls[0].name in paired:
            break
        elif second.place != first.place:
            return []
    return list(dict.fromkeys(mention.place for mention in calls))


def _without_prepositions(words: list[Word], mentions: list[Mention], *, expected: bool) -> Route:
    around = {mention.place for mention in mentions if mention.role is Role.AROUND}
    if len(around) == 1:
        return Route(place := around.pop(), place)
    named = [m for m in mentions if m.entries and m.role in (Role.BARE, Role.BETWEEN)]
    if not expected or not named or len(named) < len(mentions):
        return _NO_ROUTE
    if any(_CHOICE.search(_between(words, *pair)) for pair in pairwise(named)):
        return _NO_ROUTE
    origin, *rest = (mention.place for mention in named)
    return Route(origin, rest[-1] if rest else None, tuple(rest[:-1]))


def _assemble(words: list[Word], mentions: list[Mention], *, expected: bool) -> Route:
    runs = [run for run in chains(words, mentions, expected=expected) if len(run) > 1]
    for run in runs:
        _give_roles(words, run)
    starts, ends = (
        _after_corrections(words, [mention for mention in mentions if mention.role is role])
        for role in (Role.FROM, Role.TO)
    )
    wholes = [run for run in runs if {Role.FROM, Role.TO} <= {m.role for m in run}]
    paired = {mention.name for run in wholes for mention in run}
    reached = {mention.place for mention in ends}
    if len({m.place for m in starts if m.name in paired} - reached) > 1:
        return _NO_ROUTE  # two separate journeys
    origin, calls = _origin(words, starts, paired), _destinations(words, ends, paired)
    if len(calls) > 1 and origin in calls:
        calls.remove(origin)  # «и обратно в Москву»
    via = [mention.place for mention in mentions if mention.role is Role.VIA]
    if not (starts or ends or via):
        return _without_prepositions(words, mentions, expected=expected)
    if not expected and len(mentions) == 1 and _opens_with_where(words, mentions[0]):
        return _NO_ROUTE
    return Route(origin, calls[-1] if calls else None, (*via, *calls[:-1]))


def _opens_with_where(words: list[Word], mention: Mention) -> bool:
    """«В Тольятти авария»: a name that never changes may say where rather than where to."""
    either = mention.cases & LOC and mention.cases & ACC and words[0].text in ("в", "во")
    return bool(either) and mention.start == 0 and mention.end < len(words)


def _stops(route: Route) -> list[Place]:
    return [place for place in (route.origin, *route.via, route.destination) if place]


def read_route(text: str, *, expected: bool = False) -> Route:
    """The route that the text names; an end that is missing or in doubt is None.

    `expected` says that the bot has just asked for the route: unknown villages are then taken as
    typed, and a lone known place is the origin.
    """
    words = read_words(text)
    asks = expected and is_question(text, words)
    expected = expected and not asks

    def read(*, unknown: bool) -> tuple[Route, int]:
        """The route, and how many words it leaves unread."""
        mentions = sure_mentions(words, expected=expected, unknown=unknown)
        mentions = [mention for mention in mentions if expected or not mention.on_road]
        if not mentions:
            return _NO_ROUTE, len(words)
        taken = {at for mention in mentions for at in range(mention.start, mention.end)}
        return _assemble(words, mentions, expected=expected), len(words) - len(taken)

    route, unread = read(unknown=False)
    complete = route.origin and route.destination
    if not expected:
        return _NO_ROUTE if asks and not complete else route
    wider = read(unknown=True)[0] if unread else route
    added = set(_stops(wider)) - set(_stops(route))
    if complete:
        # «Кукуево - Тула - Уфа» starts in Кукуево; «Тула - Уфа - Доски» does not end in Доски.
        whole = wider.origin and wider.destination
        return wider if whole and all(sounds_like_village(p.name) for p in added) else route
    return wider if added else route
