"""What the dictionary says of a word that stands next to a number."""

from functools import lru_cache

from dialogs.russian.morphology import analyser, is_known

_LONGEST = 30


@lru_cache(maxsize=8192)
def is_everyday(word: str) -> bool:
    """Whether the word is spelt correctly, and so is no typo of a numeral."""
    return is_known(word)


@lru_cache(maxsize=8192)
def grammemes(word: str) -> frozenset[str]:
    """OpenCorpora grammemes of the likeliest reading; none for signs and digits."""
    if not word.isalpha() or len(word) > _LONGEST:
        return frozenset()
    if not all("а" <= letter <= "я" for letter in word):
        return frozenset({"UNKN"})
    return frozenset(map(str, analyser().parse(word)[0].tag.grammemes))


def may_be_counted(word: str, number: int | None = None) -> bool:
    """Whether a number before this word may be counting it («12 коробок», «в 3 вагоне»)."""
    found = grammemes(word)
    if found.isdisjoint({"NOUN", "ADJF", "UNKN"}) or "Apro" in found:
        return False
    if number is not None and "loct" not in found and not found >= {"gent", "plur"}:
        # «3 коробки» agree, while in «в 16 коробки промокли» the noun starts a new phrase.
        return "UNKN" in found or (
            number % 10 in (2, 3, 4)
            and number not in (12, 13, 14)
            and not found >= {"nomn", "sing"}
        )
    return not found >= {"nomn", "sing"} and not found >= {"accs", "sing"}
