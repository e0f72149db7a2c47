"""Undoes the wrong keyboard layout, Latin look-alikes, transliteration and invisible signs."""

import re
import unicodedata
from functools import lru_cache
from itertools import chain, islice, product

from dialogs.russian.lexicons import read_lexicon, word_list
from dialogs.russian.morphology import is_known, plain
from dialogs.russian.typos import looks_ours

_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f\u00ad\u0300-\u036f\u200b-\u200f\u202a-\u202e\u2060-\u2069"
    "\ud800-\udfff\ufe00-\ufe0f\ufeff]"
)
_LAYOUT = str.maketrans(
    "qwertyuiop[]asdfghjkl;'zxcvbnm,.`QWERTYUIOP{}ASDFGHJKL:\"ZXCVBNM<>~/?&^",
    "йцукенгшщзхъфывапролджэячсмитьбюёЙЦУКЕНГШЩЗХЪФЫВАПРОЛДЖЭЯЧСМИТЬБЮЁ.,?:",
)
_TO_CYRILLIC = str.maketrans("aceopxykmtbhnurëACEOPXYKMTBH", "асеорхукмтвнпигёАСЕОРХУКМТВН")
_LATIN = re.compile("[A-Za-z]")
_CYRILLIC = re.compile("[А-Яа-яЁё]")
_LETTERS = re.compile(r"[^\W\d_]+")
_MIXED = re.compile(r"(?<![^\W_])[^\W\d_]+(?![^\W_])")
_ZERO = re.compile("(?<=[а-я]{2})0(?=[а-я])|(?<=[а-я])0(?=[а-я]{2})")
_KEYED = re.compile(r"[A-Za-z\[\];',.`{}:\"<>~]*[A-Za-z][A-Za-z\[\];',.`{}:\"<>~]*")
# Commands, addresses, codes such as MSKU1234565, and amounts such as 500k.
_REAL_LATIN = re.compile(
    r"^/[a-z]|@\w|://|^www\.|\.(?:ru|com|org|net|pdf|jpe?g|png|xlsx?|docx?|zip)\b"
    r"|[A-Z]-?\d{3}|\d[A-Za-z]+\d|^[\d.,]+(?:k|K|kk|m|M)\W*$|[a-z][A-Z]"
)
_SPELT = re.compile("[A-Za-z][A-Za-z']*")
_SOUND = re.compile("shch|sch|zh|kh|ts|ch|sh|[yj][aueo]|.")
_LONGEST = 40
# Trying spellings is slow: the first words decide, and the later ones get only the likeliest.
_MOST_TRIED = 40
_MOST_SPELLINGS = 48
_FEW_SPELLINGS = 3


def repair(text: str) -> str:
    text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text))
    text = _ZERO.sub("о", text)
    if not _LATIN.search(text):
        return text
    chunks = re.split(r"(\s+)", _MIXED.sub(_unmixed, text))
    latin = [at for at, chunk in enumerate(chunks) if _may_be_russian(chunk)]
    sample = [chunks[at] for at in latin[:_MOST_TRIED]]
    alone = not _CYRILLIC.search(text)
    keyed = _weight([chunk for chunk in sample if _is_russian(_rekeyed(chunk))])
    spelt = _weight(
        [chunk for chunk in sample if _is_russian(_transliterated(chunk, _MOST_SPELLINGS))]
    )
    # Where most of the Latin turns into Russian, so do the typos and short words among it.
    whole = max(keyed, spelt) * 2 > _weight(sample) and (alone or max(keyed, spelt) >= 8)
    for count, at in enumerate(latin):
        if whole and not (chunks[at].isupper() and not text.isupper()):
            ways = _MOST_SPELLINGS if count < _MOST_TRIED else _FEW_SPELLINGS
            chunk = chunks[at]
            chunks[at] = _rekeyed(chunk) if keyed > spelt else _transliterated(chunk, ways)
        elif count < _MOST_TRIED:
            chunks[at] = _alone(chunks[at])
    repaired = "".join(chunks)
    return _rekeyed_signs(repaired) if whole and alone and keyed > spelt else repaired


def _unmixed(match: re.Match[str]) -> str:
    word = match.group()
    if not _CYRILLIC.search(word):
        return word
    russian = word.translate(_TO_CYRILLIC)
    mostly_latin = len(_LATIN.findall(word)) * 2 > len(word)
    return (
        word if _LATIN.search(russian) or (mostly_latin and not _is_russian(russian)) else russian
    )


def _may_be_russian(chunk: str) -> bool:
    if len(chunk) > _LONGEST or not _LATIN.search(chunk) or _CYRILLIC.search(chunk):
        return False
    return not _REAL_LATIN.search(chunk) and chunk.strip(".,!?()\"'").lower() not in word_list(
        "latin"
    )


def _weight(chunks: list[str]) -> int:
    """Single letters prove nothing: most of them are a Russian word on the other layout."""
    return sum(size for chunk in chunks if (size := len(_LATIN.findall(chunk))) > 1)


def _alone(chunk: str) -> str:
    """One Latin word among Russian ones must prove itself."""
    size = len(_LATIN.findall(chunk))
    if size >= 3 + chunk.isupper() and _is_russian(keyed := _rekeyed(chunk)):
        return keyed
    alike = chunk.translate(_TO_CYRILLIC)
    if chunk in ("c", "y", "o", "a", "ha", "Ha", "He", "he") or (size > 3 and _is_russian(alike)):
        return alike
    return chunk


def _is_russian(text: str) -> bool:
    words = [] if _LATIN.search(text) else _LETTERS.findall(plain(text))
    return bool(words) and all(map(_is_russian_word, words))


def _is_russian_word(word: str) -> bool:
    return word in word_list("short") if len(word) < 3 else is_known(word) or looks_ours(word)


@lru_cache(maxsize=1024)
def _rekeyed(chunk: str) -> str:
    return _KEYED.sub(_rekeyed_word, chunk)


def _rekeyed_word(match: re.Match[str]) -> str:
    """A comma or a full stop at the end is «б» or «ю» if that makes a word."""
    keys = match.group()
    whole, bare = keys.translate(_LAYOUT), keys.rstrip('.,:;"')
    if _is_russian(whole):
        return whole
    if _is_russian(shorter := bare.translate(_LAYOUT)):
        return shorter + keys[len(bare) :]
    return whole


def _rekeyed_signs(text: str) -> str:
    """The Russian comma, full stop, question mark and colon are on the keys ? / & ^."""
    text = re.sub(r"\?(?=\s*[а-я\d])", ",", text)
    text = re.sub(r"(?<=[а-я])/(?!\S)|(?<=\d)/(?=\d)", ".", text)
    return re.sub(r"(?<=\d)\^(?=\d)", ":", text).replace("&", "?")


@lru_cache(maxsize=1024)
def _transliterated(chunk: str, ways: int) -> str:
    return _SPELT.sub(lambda match: _transliterated_word(match.group(), ways), chunk)


def _transliterated_word(latin: str, ways: int) -> str:
    table = read_lexicon("words")["transliteration"]
    choices = [table[sound].split() for sound in _SOUND.findall(latin.lower())]
    spellings = ["".join(letters) for letters in islice(product(*choices), ways)]
    soft = (each + "ь" for each in spellings[: ways // 6])
    word = next(filter(_is_russian_word, chain(spellings, soft)), spellings[0])
    if latin.isupper() and len(latin) > 1:
        return word.upper()
    return word.capitalize() if latin[0].isupper() else word
