"""Mends a word that the dictionary does not know into a word of our lexicons."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from rapidfuzz import process
from rapidfuzz.distance import OSA, JaroWinkler

from dialogs.russian.lexicons import domain_words, lexicon_keys, read_lexicon, word_list
from dialogs.russian.morphology import inflections, is_known, readings

_LETTERS = "абвгдежзийклмнопрстуфхцчшщъыьэюя"
_ROWS = ("йцукенгшщзхъ", "фывапролджэ", "ячсмитьбю")
_KEYS = {key: (row, at + row / 2) for row, keys in enumerate(_ROWS) for at, key in enumerate(keys)}
_NEIGHBOURS = {
    key: [other for other, (r, c) in _KEYS.items() if abs(r - row) <= 1 and abs(c - at) <= 1]
    for key, (row, at) in _KEYS.items()
}
_CONFUSED = (
    "о-а е-и е-я и-я е-э и-ы и-й у-ю же-жо ше-шо че-чо "
    "з-с д-т б-п в-ф г-к ж-ш ш-щ ь-ъ ц-тс ц-тьс щ-сч щ-зч"
)
_SWAPS = [(a, b) for pair in _CONFUSED.split() for a, b in (pair.split("-"), pair.split("-")[::-1])]
_BY_EAR = {letter: [(a, b) for a, b in _SWAPS if a[0] == letter] for letter in _LETTERS}
_UNSTRESSED = str.maketrans("оеяэщ", "аиииш", "ьъ")
_DOUBLED = re.compile(r"(.)\1+")
_ENDING = re.compile("(ами|ями|ах|ях|ам|ов|ев|ом|ем|ой|ей|[аеиуыюя])$")
_SHORTEST_STEM = 3


def slang_lemmas(word: str) -> tuple[str, ...]:
    """Lexicon nouns that the dictionary lacks, found by their case endings: «рефа», «паллетах»."""
    stem = _ENDING.sub("", word)
    nouns = (stem, stem + "а") if len(stem) >= _SHORTEST_STEM else ()
    return tuple(noun for noun in nouns if noun in domain_words() and not is_known(noun))


def is_ours(word: str) -> bool:
    return _is_named((word, *readings(word)[0]))


def looks_ours(word: str) -> bool:
    """Like `is_ours`, without the slow guess at the lemma of a word that the dictionary lacks."""
    return _is_named((word,)) or bool(slang_lemmas(word))


def _is_named(names: tuple[str, ...]) -> bool:
    return not domain_words().isdisjoint(lexicon_keys(names))


@lru_cache(maxsize=1024)
def mend(word: str) -> tuple[str, ...]:
    """The word or words that were meant; the word itself when in doubt."""
    if word in (listed := read_lexicon("words")["respelt"]):
        return tuple(listed[word].split())
    squeezed = _DOUBLED.sub(r"\1", word)
    if squeezed in ("да", "нет", "ок"):
        return (squeezed,)
    if not 4 <= len(word) <= 22 or domain_words() & {word, word + "*"} or slang_lemmas(word):
        return (word,)
    if (
        word.startswith("пол")
        and is_known(whole := word[3:])
        and "gent" in readings(whole)[1]
        and is_ours(whole)
    ):
        return ("половина", whole)
    heard = {squeezed, *_misheard(word)}
    by_ear = _chosen(word, sounding := _known(heard))
    if by_ear != word and _is_listed(by_ear, "everyday", "frequent"):
        return (by_ear,)
    if word.startswith("не") and is_known(word[2:]) and "VERB" in readings(word[2:])[1]:
        return ("не", word[2:])
    if not sounding and (common := _by_sound().get(sound(word))):
        return (common,)
    by_finger = _chosen(word, typed := _known(_mistyped(word)))
    if sounding and not _is_listed(by_finger, "frequent"):
        return (by_ear,)
    if by_finger != word:
        return (by_finger,)
    if typed or is_ours(word):
        return _unglued(word) or (word,)
    if 6 <= len(word) <= 14 and (twice := _known(b for a in heard for b in _misheard(a))):
        return (_chosen(word, twice),)
    return _unglued(word) or (_nearest(word),)


def _known(candidates: Iterable[str]) -> list[str]:
    return sorted(each for each in set(candidates) if len(each) > 2 and is_known(each))


def _is_listed(word: str, *lists: str) -> bool:
    return any(not word_list(name).isdisjoint((word, *readings(word)[0])) for name in lists)


def _chosen(word: str, known: list[str]) -> str:
    """An everyday word wins. A short word has many neighbours, and is mended only if plain."""
    ours = [each for each in known if is_ours(each)]
    likely = [each for each in ours if _is_listed(each, "everyday", "frequent")]
    if not likely and len(word) <= 5 and len(ours) < len(known):
        return word
    return max(likely or ours, key=lambda each: _likeness(word, each), default=word)


def _likeness(word: str, candidate: str) -> tuple[bool, bool, float]:
    same_ends = word[0] == candidate[0] and word[-1] == candidate[-1]
    return same_ends, _is_listed(candidate, "everyday"), JaroWinkler.similarity(word, candidate)


def _misheard(word: str) -> Iterator[str]:
    """Spelling by ear: vowels, voiced consonants, doubled letters and soft signs."""
    for at, letter in enumerate(word):
        head, tail = word[:at], word[at:]
        for heard, meant in _BY_EAR.get(letter, ()):
            if tail.startswith(heard):
                yield head + meant + tail[len(heard) :]
        if letter in "ьъ" or head.endswith(letter):
            yield head + tail[1:]
        elif letter in "лнсптшчбдзрм":
            yield head + letter + tail
            yield head + letter + "ь" + tail[1:]


def _mistyped(word: str) -> Iterator[str]:
    """One slip of a finger: a letter added, swapped, missed, or hit beside its key."""
    for at, letter in enumerate(word):
        head, tail = word[:at], word[at + 1 :]
        yield head + tail[:1] + letter + tail[1:]
        if len(word) > 4:
            yield head + tail
            yield from (head + other + tail for other in _NEIGHBOURS.get(letter, ()))
        yield from (head + letter + other + tail for other in _LETTERS)


def _unglued(word: str) -> tuple[str, ...]:
    """A missed space: «укралигруз», «вкювет»."""
    for cut in range(1, len(word) - 3):
        head, tail = word[:cut], word[cut:]
        starts = head in word_list("glued") or (cut > 3 and is_known(head) and is_ours(head))
        if starts and is_known(tail) and is_ours(tail):
            return head, tail
    return ()


def sound(word: str) -> str:
    """The same for all spellings by ear: unstressed vowels, doubled letters, soft signs, «дц»."""
    heard = word.translate(_UNSTRESSED).replace("дц", "ц").replace("тц", "ц").replace("сч", "ш")
    return _DOUBLED.sub(r"\1", heard)


@cache
def _by_sound() -> dict[str, str]:
    """The commonest long words of the trade are known however many vowels are wrong."""
    forms = (form for lemma in sorted(word_list("frequent")) for form in inflections(lemma))
    return {sound(form): form for form in forms if len(form) > 6}


@cache
def _long_lemmas() -> list[str]:
    return sorted(word for word in domain_words() if len(word) >= 6 and word[-1] != "*")


def _nearest(word: str) -> str:
    """A long word may have two slips: compare it with every form of the closest lemmas."""
    if len(word) < 7:
        return word
    close = process.extract(word, _long_lemmas(), scorer=JaroWinkler.similarity, limit=4)
    forms = [form for lemma, _, _ in close for form in inflections(lemma) if form[0] == word[0]]
    best = process.extractOne(word, forms, scorer=OSA.distance, score_cutoff=1 + (len(word) > 9))
    return best[0] if best else word
