"""What the weights add to the perils that patterns found in a story."""

from collections.abc import Sequence, Set

from dialogs.russian.learned import chances
from dialogs.russian.lexicons import cause_list
from dialogs.russian.words import Words

# Chances, chosen by cross-validation on the training phrases.
_NAMES_A_CAUSE = 0.4
_RIVALS = 0.3
_EXPLAINS_HARM = 0.5
_ADDS_A_CAUSE = 0.9
_SUSPECTS_A_ROOT = 0.2
_SUSPECTS_A_FACT = 0.3
_DISOWNS = 0.03
_HIDDEN_FACT = "+any"
# A shorter story has no room for a second fact.
_FEWEST_WORDS = 7


def missed_causes(words: Words, read: Set[str], barred: Set[str]) -> list[str]:
    """A cause where none was read; else a root cause, or the kind of a plain theft."""
    likely = chances("stories", words)
    if read <= cause_list("causeless"):
        best = max(sorted(_perils(likely) - barred), key=likely.__getitem__)
        is_named = likely[best] >= (_ADDS_A_CAUSE if read else _NAMES_A_CAUSE)
        return [best] if is_named else []
    wanted = set(cause_list("roots") if read.isdisjoint(cause_list("roots")) else ())
    if read & cause_list("thefts") == {"theft"}:
        wanted |= {"burglary", "simple_theft"}
    return sorted(each for each in wanted - barred if likely[each] >= _ADDS_A_CAUSE)


def suspicions(words: Words, perils: Sequence[str]) -> list[str]:
    """Doubts, as circumstances of the vocabulary, where the two readers disagree."""
    if not any(word.tags & {"past", "futr", "PRTS"} for word in words.items):
        # «Покрывается ли кража» tells no story, and the weights know only stories.
        return []
    likely, roots = chances("stories", words), cause_list("roots")
    read = roots.intersection(perils)
    sees_a_root = any(likely[each] >= _SUSPECTS_A_ROOT for each in roots)
    # Which root it was matters less than that there was one.
    is_agreed = read and (sees_a_root or likely[_HIDDEN_FACT] >= _SUSPECTS_A_FACT)
    if not is_agreed and _is_disputed(likely, read or set(perils)):
        return ["unsure_cause"]
    if read or len(words.items) < _FEWEST_WORDS:
        return []
    if likely[_HIDDEN_FACT] >= _SUSPECTS_A_FACT:
        return ["hidden_fact"]
    return ["unread_cause"] if sees_a_root else []


def _is_disputed(likely: dict[str, float], deciding: Set[str]) -> bool:
    """The weights see another cause, and of this one no trace, or only that it is no cause."""
    harms = cause_list("causeless")
    rival = max(likely[each] for each in _perils(likely) - deciding - harms)
    if deciding <= harms:
        return rival >= _EXPLAINS_HARM
    return rival >= _RIVALS and all(likely[each] < _DISOWNS for each in deciding)


def _perils(likely: dict[str, float]) -> set[str]:
    return likely.keys() - {_HIDDEN_FACT}
