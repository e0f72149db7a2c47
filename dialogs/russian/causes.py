"""How a story frames its perils: who did the deed, what is no cause, and what casts doubt."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

from dialogs.russian.lexicons import cause_list
from dialogs.russian.patterns import Match, load_patterns, longest
from dialogs.russian.words import Word, Words

_PARTIES = ("outsider", "owner", "staff")
_BLAMED = {"owner": "intent", "staff": "staff_dishonesty"}
_WORD_LISTS = ("crime", "taking", "harmful", "careful", "ordinary")
_APART = frozenset({"lapse", "kept", "unsure_fact", "overdue", "long_gone"})
_NEAR = 4
_FAR = 12
_DESCRIPTION = 8
_LIST_LINKS = frozenset({"или", "либо", "ни", "и"})


class Framing:
    """The matches of `lexicon/causes.yaml` in one message."""

    def __init__(self, words: Words) -> None:
        self._items = words.items
        self._found: dict[str, list[tuple[int, ...]]] = defaultdict(list)
        self._words: dict[str, set[int]] = defaultdict(set)
        matches = load_patterns("causes").find(words)
        for each in matches:
            if each.label in _WORD_LISTS and not each.negated:
                self._words[each.label].update(each.positions)
        # Denial is the very sense of these, and no longer phrase makes them harmless.
        self._lapses = [each.positions for each in matches if each.label == "lapse"]
        self._kept = {at for each in matches if each.label == "kept" for at in each.positions}
        self._cues = {each.label for each in matches}
        matches = [each for each in matches if each.label not in _APART]
        parties = longest([each for each in matches if each.label in _PARTIES])
        # Of two readings of the same words, such as «наш директор», the earlier party wins.
        parties.sort(key=lambda each: -_PARTIES.index(each.label))
        self._parties = {at: each.label for each in parties for at in each.positions}
        for each in longest([each for each in matches if each.label not in _PARTIES]):
            if not each.negated:
                self._found[each.label].append(each.positions)

    def causes(self, mentions: list[Match]) -> list[Match]:
        """Without the mentions that are ruled out or are only the setting, if any others remain."""
        named = {at for each in mentions for at in each.positions}
        spans = (
            *(self._beside(span[-1], 1) for span in self._found["rules_out_next"]),
            *(self._beside(span[0], -1) for span in self._found["rules_out_last"]),
        )
        ruled_out = {at for span in spans for at in self._first_named(span, named)}
        kept = [each for each in mentions if ruled_out.isdisjoint(each.positions)] or mentions
        kept = [self._by_party(each) for each in self._without_asides(kept)]
        if any(each.label in cause_list("money_lost") for each in kept):
            behind = self._background()
            return [
                each
                for each in kept
                if each.label not in cause_list("sudden") or behind.isdisjoint(each.positions)
            ]
        setting = {at for span in self._found["setting"] for at in span}
        rest = [each for each in kept if not setting.issuperset(each.positions)]
        return rest if any(each.label in cause_list("sudden") for each in rest) else kept

    def is_about_costs(self, mentions: Iterable[Match]) -> bool:
        """Costs are asked for outright, or the perils are named only as what led to them."""
        behind = self._background()
        return bool(self._found["claiming"]) or all(
            not behind.isdisjoint(each.positions) for each in mentions
        )

    def insiders_deeds(self, mentions: Sequence[Match]) -> list[str]:
        """`intent` or `staff_dishonesty`, where the client's own side did the harm on purpose."""
        in_theft = {
            at for each in mentions if each.label in cause_list("thefts") for at in each.positions
        }
        deeds = {
            *self._words["crime"],
            *(at for at in self._words["taking"] & in_theft if "sing" in self._items[at].tags),
            *(self._words["harmful"].intersection(self._deliberate_verbs())),
        }
        blamed = [_BLAMED[doer] for at in sorted(deeds) if (doer := self._doer(at)) in _BLAMED]
        if self._found["gain"] and (self._words["harmful"] or deeds) and not blamed:
            return ["intent"]
        return list(dict.fromkeys(blamed))

    def doubts(self, perils: Sequence[str], read: Sequence[Match]) -> Iterator[str]:
        """Signs that more lies behind the perils than was read."""
        careful = self._words["careful"]
        if set(_BLAMED.values()).isdisjoint(perils) and (
            self._found["knowing"]
            or self._found["gain"]
            or any(
                self._doer(at) in _BLAMED for at in self._deliberate_verbs() if at not in careful
            )
        ):
            yield "own_act"
        if self._found["untold"] and "self_ignition" not in perils:
            yield "untold"
        if self._has_lapse(perils, read):
            yield "lapse"
        if "vehicle_missing" in perils and self._cues & {"overdue", "long_gone"} == {"overdue"}:
            yield "only_overdue"
        if "unsure_fact" in self._cues:
            yield "unsure_fact"
        if self._found["unsure"]:
            yield "unsure_cause"
        elif self._has_unread_cause(perils, {at for each in read for at in each.positions}):
            yield "unsure_cause" if cause_list("bare_harm").issuperset(perils) else "unread_cause"

    def _first_named(self, span: list[int], named: set[int]) -> Iterator[int]:
        """«Никакого взлома или вируса» rules out both."""
        at = next((each for each in span if each in named), None)
        while at is not None:
            yield at
            link, then = [*self._beside(at, 1, 2), None, None][:2]
            is_listed = link is not None and self._items[link].form in _LIST_LINKS
            at = then if is_listed and then in named else None

    def _without_asides(self, mentions: list[Match]) -> list[Match]:
        """What is only spoken of, did no harm, or held the trip up before it, is no cause."""
        described = {at for span in self._found["describes"] for at in self._description(span[-1])}
        for span in self._found["distant"]:
            described.update(self._verbless(span[0], -1), self._verbless(span[-1], 1))
        spared = max((span[-1] for span in self._found["unharmed"]), default=-1)
        last = max((each.positions[0] for each in mentions), default=-1)
        struck = max(
            (e.positions[0] for e in mentions if e.label in cause_list("sudden")), default=-1
        )

        def is_aside(mention: Match) -> bool:
            at = mention.positions[-1]
            if mention.label in cause_list("topical"):
                return described.issuperset(mention.positions)
            if mention.label in cause_list("glancing"):
                return at < spared < last
            return mention.label == "delay" and at < struck

        rest = [each for each in mentions if not is_aside(each)]
        return rest if any(each.label not in cause_list("causeless") for each in rest) else mentions

    def _description(self, lead: int) -> Iterator[int]:
        """Its dependent words: in «везли груз дрон ударил» the drone is none."""
        ends = {span[0] for span in self._found["description_ends"]}
        for at in takewhile(lambda n: n not in ends, self._verbless(lead, 1, _DESCRIPTION)):
            tags, before = self._items[at].tags, self._items[at - 1]
            if "PREP" in before.tags or before.form == "и" or tags & {"nomn", "gent"} == {"gent"}:
                yield at

    def _verbless(self, at: int, way: int, reach: int = _NEAR) -> Iterator[int]:
        return takewhile(lambda n: not _is_verb(self._items[n]), self._beside(at, way, reach))

    def _has_lapse(self, perils: Sequence[str], read: Sequence[Match]) -> bool:
        """A guard, a route or a licence is said to be wanting, and no peril accounts for it."""
        if cause_list("sudden").isdisjoint(perils):
            return False
        known = self._kept.union(*(e.positions for e in read if e.label in cause_list("breaches")))
        return any(known.isdisjoint(span) for span in self._lapses)

    def _has_unread_cause(self, perils: Sequence[str], read: set[int]) -> bool:
        if not all(
            each in cause_list("need_a_cause") or each in cause_list("bare_harm") for each in perils
        ):
            return False
        known = read | self._words["ordinary"]
        return any(span[0] not in read for span in self._found["warning"]) or any(
            cause and known.isdisjoint(cause) for cause in self._stated_causes()
        )

    def _by_party(self, mention: Match) -> Match:
        """The client's own people are not third parties, and a car park's staff are not theirs."""
        parties = {self._parties.get(at) for at in mention.positions}
        if mention.label == "third_party_negligence" and "staff" in parties:
            return replace(mention, label="loading_accident")
        if mention.label == "staff_dishonesty" and parties - {None} == {"outsider"}:
            return replace(mention, label="theft")
        return mention

    def _background(self) -> set[int]:
        phrases = (*self._noun_phrases("owing_to"), *self._noun_phrases("following"))
        return {at for phrase in phrases for at in phrase}

    def _stated_causes(self) -> Iterator[list[int]]:
        yield from (self._beside(span[-1], 1, _FAR) for span in self._found["because"])
        yield from self._noun_phrases("owing_to")

    def _noun_phrases(self, preposition: str) -> Iterator[list[int]]:
        for span in self._found[preposition]:
            after = self._beside(span[-1], 1)
            verbs = [n for n, at in enumerate(after) if _is_verb(self._items[at])]
            yield after[: verbs[0]] if verbs else after

    def _deliberate_verbs(self) -> Iterator[int]:
        for span in self._found["deliberate"]:
            near = (*self._beside(span[-1], 1), *self._beside(span[0], -1))
            yield from [at for at in near if _is_verb(self._items[at])][:1]

    def _doer(self, at: int) -> str | None:
        """The party that is the subject of this verb or infinitive."""
        if "INFN" in self._items[at].tags:
            at = next((n for n in self._beside(at, -1) if _is_verb(self._items[n])), at)
        verb = self._items[at]
        if "VERB" not in verb.tags:
            return None
        before = [
            n
            for n in range(at - 1, max(at - _FAR, 0) - 1, -1)
            if self._items[n].sentence == verb.sentence
        ]
        own = takewhile(lambda n: not _is_predicate(self._items[n]), self._beside(at, -1, _FAR))
        # A bare plural has no subject: «мы спали, а груз украли». A singular carries one over.
        earlier = before if "sing" in verb.tags else []
        for n in (*own, *self._beside(at, 1), *earlier):
            if self._is_subject(n, verb):
                return self._parties.get(n, "outsider")
        return None

    def _is_subject(self, at: int, verb: Word) -> bool:
        word = self._items[at]
        is_person = "anim" in word.tags or (at in self._parties and "ADJF" not in word.tags)
        if not is_person or not word.tags & {"nomn", "UNKN"}:
            return False
        if word.tags.isdisjoint(verb.tags & {"sing", "plur"}):
            return False
        lead = next((n for n in self._beside(at, -1) if "ADJF" not in self._items[n].tags), None)
        tags = frozenset() if lead is None else self._items[lead].tags
        return "PREP" not in tags and not ("gent" in word.tags and "NOUN" in tags)

    def _beside(self, at: int, way: int, reach: int = _NEAR) -> list[int]:
        """The next words of the same clause, nearest first."""
        return [
            n
            for n in range(at + way, at + way * (reach + 1), way)
            if 0 <= n < len(self._items) and self._items[n].clause == self._items[at].clause
        ]


def _is_verb(word: Word) -> bool:
    return not word.tags.isdisjoint({"VERB", "INFN"}) and "NOUN" not in word.tags


def _is_predicate(word: Word) -> bool:
    return _is_verb(word) or not word.tags.isdisjoint({"PRTS", "ADJS"})
