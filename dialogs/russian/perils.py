"""What happened to the cargo, or what the client asks might happen, as perils."""

from dataclasses import dataclass
from functools import cache, lru_cache

from core.terms import Extent
from dialogs.russian.causes import Framing
from dialogs.russian.lateness import is_within_an_hour
from dialogs.russian.learned.stories import missed_causes, suspicions
from dialogs.russian.lexicons import cause_list, read_lexicon
from dialogs.russian.patterns import Match, load_patterns, longest
from dialogs.russian.words import Words


@dataclass(frozen=True, slots=True)
class EventReading:
    perils: tuple[str, ...]
    extent: Extent | None
    injury: bool
    fire: bool
    expenses: tuple[str, ...] = ()
    """Costs and claims that are told with no harm to the cargo, such as court fees."""


def read_event(words: Words, *, is_loss: bool = False) -> EventReading:
    """`is_loss`: the words are known to tell of one, so hints count though no harm is named."""
    mentions = peril_mentions(words)
    signs = {each.label for each in _outermost(_found(words, "signs"))}
    fire = "flames" in signs or any(each.label == "fire" for each in mentions)
    expenses = () if mentions else _expenses(words)
    perils = _perils(words, mentions, signs) if mentions or (is_loss and not expenses) else []
    extent: Extent | None = None
    if "destroyed" in signs:
        extent = "destroyed"
    elif "damaged" in signs:
        extent = "damaged"
    return EventReading(tuple(perils), extent, "injury" in signs, fire, expenses)


@lru_cache(maxsize=2)
def peril_mentions(words: Words) -> tuple[Match, ...]:
    """Where perils are named and not denied, before the specific replaces the general."""
    found = _found(words, "patterns")
    barred = {(each.label, at) for each in found for at in each.positions}
    found = [
        each
        for each in found
        if not each.label.startswith("not ")
        and barred.isdisjoint((f"not {each.label}", at) for at in each.positions)
    ]
    found = _in_their_setting(words, found)
    mentions = _outermost(found)
    for cause in _table("leaves").keys() & {each.label for each in mentions}:
        inner = _outermost([each for each in found if each.label != cause])
        mentions += [e for e in inner if e.label in _table("leaves")[cause] and e not in mentions]
    return tuple(sorted(mentions, key=lambda each: each.positions))


def _in_their_setting(words: Words, found: list[Match]) -> list[Match]:
    """«Обои пошли волной» tells of no sea."""
    for sign, perils in _table("only_with").items():
        if any(each.label in perils for each in found) and not any(
            each.label == sign for each in _found(words, "signs")
        ):
            found = [each for each in found if each.label not in perils]
    return found


def _found(words: Words, section: str) -> list[Match]:
    found = load_patterns("perils", section).find(words)
    return [each for each in found if not each.negated or each.label == "none"]


def _outermost(found: list[Match]) -> list[Match]:
    return [each for each in longest(found) if each.label != "none"]


def _facts(words: Words) -> list[Match]:
    """One circumstance does not hide another: only a harmless phrase does."""
    found = _found(words, "circumstances")
    harmless = {at for each in found if each.label == "none" for at in each.positions}
    return [each for each in found if not harmless.issuperset(each.positions)]


def _perils(words: Words, mentions: tuple[Match, ...], signs: set[str]) -> list[str]:
    """The causes, then their circumstances, then any doubts about them."""
    framing = Framing(words)
    causes = framing.causes(list(mentions))
    labels = [each.label for each in causes] + framing.insiders_deeds(causes)
    if set(labels) <= cause_list("causeless"):
        labels += _hinted(words)
    labels += missed_causes(words, {*labels, *_combined(labels, signs)}, _barred(words))
    named = _combined(labels, signs)
    replaced = {general for peril in named for general in _table("replaces").get(peril, ())}
    perils = [peril for peril in named if peril not in replaced]
    explained = {outcome for peril in named for outcome in _explained_by(peril)}
    explained -= {outcome for peril in named for outcome in _table("keeps").get(peril, ())}
    perils = [peril for peril in perils if peril not in explained] or perils
    if not perils:
        return []
    facts = _facts(words)
    costs = _expenses(words) if framing.is_about_costs(causes) else ()
    circumstances = _circumstances(words, facts, perils)
    doubts = list(framing.doubts(perils, [*mentions, *facts]))
    if not (doubts or circumstances or costs):
        doubts = suspicions(words, perils)
    return list(dict.fromkeys([*perils, *circumstances, *costs, *doubts]))


def _barred(words: Words) -> set[str]:
    """Perils that the story denies, or whose words it uses in another sense."""
    found = load_patterns("perils").find(words)
    return {e.label.removeprefix("not ") for e in found if e.negated or e.label.startswith("not ")}


def _hinted(words: Words) -> list[str]:
    found = _in_their_setting(words, load_patterns("hints").find(words))
    return list(dict.fromkeys(each.label for each in found if not each.negated))


def _expenses(words: Words) -> tuple[str, ...]:
    return tuple(dict.fromkeys(each.label for each in _outermost(_found(words, "expenses"))))


def _circumstances(words: Words, facts: list[Match], perils: list[str]) -> list[str]:
    """Facts that some rules turn on. Each counts only beside a peril that it can bear on."""
    found = dict.fromkeys(each.label for each in facts)
    bears_on = _table("bears_on")
    if not bears_on["within_hour"].isdisjoint(perils) and is_within_an_hour(words):
        found["within_hour"] = None
    return [each for each in found if each not in bears_on or not bears_on[each].isdisjoint(perils)]


def _combined(named: list[str], signs: set[str]) -> list[str]:
    """A sign turns one peril into another: a shortage behind whole seals."""
    if "sued" in signs and "liability" in named:
        return ["liability"]
    for sign, changes in read_lexicon("perils")["turns"].items():
        if sign in signs or sign in named:
            named = [each for peril in named for each in changes.get(peril, peril).split()]
    return list(dict.fromkeys(named))


@cache
def _table(name: str) -> dict[str, frozenset[str]]:
    """Keys and values are lists of perils."""
    table: dict[str, frozenset[str]] = {}
    for perils, others in read_lexicon("perils")[name].items():
        for peril in perils.split():
            table[peril] = table.get(peril, frozenset()) | frozenset(others.split())
    return table


def _explained_by(peril: str) -> frozenset[str]:
    vague = frozenset() if peril == "damage" else frozenset({"damage"})
    return _table("explains").get(peril, frozenset()) | vague
