"""What the weights are weights of. After a change here, train them again."""

from collections.abc import Iterable
from functools import lru_cache
from zlib import crc32

from dialogs.russian.lexicons import lexicon_keys
from dialogs.russian.words import Words

_STEMS = (4, 6)
_GRAMMAR = frozenset({"past", "pres", "futr", "impr", "INFN", "PRTS", "1per", "2per", "Geox"})


def features(words: Words, signs: Iterable[str]) -> set[int]:
    """Hashes of the words, their stems and grammar, of neighbouring pairs, and of the signs."""
    return _of_words(words).union(_hash(f"#{each}") for each in signs)


@lru_cache(maxsize=2)
def _of_words(words: Words) -> set[int]:
    found = {_hash("#?")} if words.asked else set()
    before, clause = "^", 0
    for word, negator in zip(words.items, words.negators, strict=True):
        lemma = "0" if "NUMB" in word.tags else word.lemmas[0]
        found.update(_of_word(word.form, lemma, word.tags, negator is not None))
        if word.clause != clause:
            before, clause = ",", word.clause
        found.add(_hash(f"{before} {lemma}"))
        before = lemma
    return found


@lru_cache(maxsize=1024)
def _of_word(form: str, lemma: str, tags: frozenset[str], is_denied: bool) -> tuple[int, ...]:
    names = [lemma]
    if lemma != "0":
        names += [f"={form}", *(f"{lemma[:size]}*" for size in _STEMS)]
        names += [key for key in lexicon_keys((lemma,)) if key[0] == "~"][-1:]
    denial = "не " if is_denied else ""
    return tuple(_hash(denial + name) for name in (*names, *(f":{e}" for e in tags & _GRAMMAR)))


def _hash(name: str) -> int:
    return crc32(name.encode())
