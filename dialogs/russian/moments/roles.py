"""What each time in a sentence is the time of, judged by the verbs near it."""

from dialogs.russian.moments.phrases import Phrase
from dialogs.russian.moments.verbs import Role, role_of
from dialogs.russian.numerals.tokens import Tokens
from dialogs.russian.numerals.word_tables import word_set

_OFF_ROAD = ("встреч", "обочин", "перекрест", "кювет", "овраг", "канав", "занос", "откос")
_BREAKS = word_set(", . ; ! ? \n а но потом затем")


def assign_roles(tokens: Tokens, phrases: tuple[Phrase, ...]) -> list[Role]:
    """A role for each phrase, from the verbs of its own clause."""
    roles = [Role.UNKNOWN] * len(phrases)
    starts = {phrase.start: number for number, phrase in enumerate(phrases)}
    clause: list[Role | int] = []
    index = 0
    while index <= tokens.count:
        word = tokens.words[index]
        if index in starts:
            clause.append(starts[index])
            index = phrases[starts[index]].end
            continue
        if not word or word in _BREAKS:
            _assign_in_clause(clause, roles)
            clause = []
        elif role := role_of(word):
            off_road = tokens.words[index + 2].startswith(_OFF_ROAD)
            broke_down = word == "встал" and tokens.words[index - 1].startswith(("реф", "холодил"))
            is_incident = broke_down or (off_road and role is Role.DEPARTURE)
            clause.append(Role.INCIDENT if is_incident else role)
        index += 1
    for number in range(1, len(phrases)):
        # «выехал вчера, часов в пять»: a clause with no verb goes on from the one before.
        if roles[number] is Role.UNKNOWN and _only_adds(
            tokens, phrases[number - 1], phrases[number]
        ):
            roles[number] = roles[number - 1]
    return roles


def _only_adds(tokens: Tokens, previous: Phrase, phrase: Phrase) -> bool:
    return phrase.start - previous.end <= 3 and not tokens.words[phrase.end].isalpha()


def tells_of_incident(tokens: Tokens) -> bool:
    return any(role_of(word) is Role.INCIDENT for word in tokens.words)


def _assign_in_clause(clause: list[Role | int], roles: list[Role]) -> None:
    """Without commas, a clause keeps to one order: each time after its verb, or each before."""
    times = [at for at, item in enumerate(clause) if isinstance(item, int)]
    if not times:
        return
    verb_first = times[0] > 0
    edges = [-1, *times, len(clause)]
    for number, at in enumerate(times):
        before = [item for item in clause[edges[number] + 1 : at] if isinstance(item, Role)]
        after = [item for item in clause[at + 1 : edges[number + 2]] if isinstance(item, Role)]
        verbs = before[-1:] + after[:1] if verb_first else after[:1] + before[-1:]
        # «обнаружил кражу утром» tells when it was found, not when it happened.
        if verbs[:1] == [Role.INCIDENT] and verb_first and before[-2:-1] == [Role.FOUND]:
            verbs = [Role.FOUND]
        phrase = clause[at]
        if verbs and isinstance(phrase, int):
            roles[phrase] = verbs[0]
