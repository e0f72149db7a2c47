"""Putting the places of a message together into a route."""

from itertools import pairwise

from dialogs.russian.places._context import FUNCTION_WORDS, Role
from dialogs.russian.places._declension import NOM, fold
from dialogs.russian.places._mentions import Evidence, Mention, find_mentions
from dialogs.russian.places._unknown import with_unknown
from dialogs.russian.places._values import Place, Route
from dialogs.russian.places._words import Word, is_question, split_words

_NO_ROUTE = Route(None, None)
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
    if not (first.entries and second.entries):
        return expected and first.sure and second.sure and len(words) <= 2 * _SHORT_ANSWER
    return expected or (word.after_space and first.sure and second.sure)


def _confirm(words: list[Word], mentions: list[Mention], *, expected: bool) -> None:
    """Let the ends of a route vouch for each other."""
    for first, second in pairwise(mentions):
        if not _linked(words, first, second, expected=expected):
            continue
        pair = (first, second)
        if expected and (first.entries or second.entries):
            vouched = any(m.sure for m in pair) or all(m.entries for m in pair)
        else:
            titled = all(words[m.name].titled and m.entries for m in pair)
            vouched = any(m.sure for m in pair) or titled
        for mention in pair:
            if vouched and (expected or mention.evidence is Evidence.NEEDS_PARTNER):
                mention.evidence = Evidence.SURE


def is_whole_answer(words: list[Word], mention: Mention) -> bool:
    """Nothing but small words stand beside the mention."""
    if len(words) - (mention.end - mention.start) > _SHORT_ANSWER:
        return False
    rest = words[: mention.start] + words[mention.end :]
    return all(word.text in FUNCTION_WORDS for word in rest)


def sure_mentions(words: list[Word], *, expected: bool, unknown: bool = False) -> list[Mention]:
    mentions = find_mentions(words, expected=expected)
    if unknown:
        mentions = with_unknown(words, mentions)
    _confirm(words, mentions, expected=expected)
    return [
        mention
        for mention in mentions
        if mention.sure or (expected and mention.entries and is_whole_answer(words, mention))
    ]


def chains(words: list[Word], mentions: list[Mention], *, expected: bool) -> list[list[Mention]]:
    """The mentions in runs that read as one route; a lone mention is a run of one."""
    runs = [mentions[:1]] if mentions else []
    for first, second in pairwise(mentions):
        if _linked(words, first, second, expected=expected):
            runs[-1].append(second)
        else:
            runs.append([second])
    return runs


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


def _end(words: list[Word], mentions: list[Mention], paired: list[Mention]) -> list[Place]:
    """The places offered for one end; those within a route's shape outrank the rest."""
    if any(words[mention.end].text in ("или", "либо") for mention in mentions[:-1]):
        return []
    if paired:
        # «Плитка из Италии, везём из Москвы в Уфу», but «из Москвы в Уфу, потом в Пермь».
        later = [m for m in mentions if m.role is Role.TO and m.start > paired[0].start]
        mentions = [paired[0], *(m for m in later if m.kind == "town")]
    return list(dict.fromkeys(mention.place for mention in mentions))


def _assemble(words: list[Word], mentions: list[Mention], *, expected: bool) -> Route:
    runs = [run for run in chains(words, mentions, expected=expected) if len(run) > 1]
    for run in runs:
        _give_roles(words, run)
    whole = next((run for run in runs if {Role.FROM, Role.TO} <= {m.role for m in run}), [])
    origins, destinations = (
        _end(words, [m for m in mentions if m.role is role], [m for m in whole if m.role is role])
        for role in (Role.FROM, Role.TO)
    )
    origin = origins[0] if len(origins) == 1 else None
    if len(destinations) > 1 and origin in destinations:
        destinations.remove(origin)  # «и обратно в Москву»
    via = [mention.place for mention in mentions if mention.role is Role.VIA]
    if origin or destinations or via:
        return Route(origin, destinations[-1] if destinations else None, (*via, *destinations[:-1]))
    around = {mention.place for mention in mentions if mention.role is Role.AROUND}
    if len(around) == 1:
        return Route(place := around.pop(), place)
    lone = mentions[0] if len(mentions) == 1 else None
    if expected and lone and lone.entries and lone.role is Role.BARE:
        return Route(lone.place, None)
    return _NO_ROUTE


def read_route(text: str, *, expected: bool = False) -> Route:
    """The route that the text names; an end that is missing or in doubt is None.

    `expected` says that the bot has just asked for the route: unknown villages are then taken as
    typed, and a lone known place is the origin.
    """
    words = split_words(text)
    asks = expected and is_question(text, words)
    expected = expected and not asks

    def read(*, unknown: bool) -> Route:
        mentions = sure_mentions(words, expected=expected, unknown=unknown)
        mentions = [mention for mention in mentions if expected or not mention.on_road]
        return _assemble(words, mentions, expected=expected)

    route = read(unknown=False)
    if route.origin and route.destination:
        return route
    if expected:
        wider = read(unknown=True)
        return route if wider == _NO_ROUTE else wider
    return _NO_ROUTE if asks else route


def route_words(text: str) -> frozenset[str]:
    """The words (lower case, е for ё) that were read as known places.

    A hyphenated name is given both whole and in parts, but never its «на».
    """
    words = split_words(text)
    found: set[str] = set()
    for mention in sure_mentions(words, expected=False):
        compound = ""
        for word in words[mention.name : mention.end]:
            typed = fold(word.typed)
            compound = f"{compound}-{typed}" if compound and word.gap == "-" else typed
            found.update((typed, compound))
    return frozenset(word for word in found if len(word) > 1) - FUNCTION_WORDS
