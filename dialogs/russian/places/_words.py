"""A message as words, each with the punctuation before it."""

import re
import unicodedata
from typing import NamedTuple

from dialogs.russian.morphology import plain

_WORD = re.compile(r"[^\W\d_]+|\d+")
_INVISIBLE = re.compile("[\u00ad\u0301\u200b-\u200f\u2060\ufeff]")
_LOOKALIKES = str.maketrans("aeopcxykmtbhë", "аеорсхукмтвне")
_CYRILLIC = re.compile("[а-я]")
_DASH = re.compile(r"[-‐‑‒–—―−>→⟶➡➔➜⇒=/\\\U0001f680-\U0001f6ff]")
_SENTENCE_END = re.compile(r"[.!?\n]")
_QUESTION_WORD = re.compile("зачем|почему|как(|ой|ая|ие)|сколько|можно|ли|разве|что|где|когда")


class Word(NamedTuple):
    text: str  # lower case, е for ё
    typed: str
    gap: str  # what stands between this word and the one before
    first: bool

    @property
    def after_dash(self) -> bool:
        return bool(self.gap != " " and _DASH.search(self.gap)) and not self.first

    @property
    def after_space(self) -> bool:
        """Nothing but spaces and quotation marks part this word from the one before."""
        return not self.gap.strip(" \t\xa0«»\"'") and not self.first

    @property
    def titled(self) -> bool:
        return self.typed.istitle()

    @property
    def capitalised(self) -> bool:
        """The capital letter is the writer's choice, not the start of a sentence."""
        return self.titled and not self.first and not _SENTENCE_END.search(self.gap)


def split_words(text: str) -> list[Word]:
    text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text))
    words: list[Word] = []
    end = 0
    for match in _WORD.finditer(text):
        folded = plain(match[0])
        if _CYRILLIC.search(folded) or len(folded) == 1:
            folded = folded.translate(_LOOKALIKES)
        words.append(Word(folded, match[0], text[end : match.start()], not words))
        end = match.end()
    return words


def is_question(text: str, words: list[Word]) -> bool:
    if len(words) > 1 and any(_QUESTION_WORD.fullmatch(word.text) for word in words[:2]):
        return True
    # «Казань?» is a hesitant answer; «в Казань возите?» is not an answer.
    return "?" in text and any(
        _QUESTION_WORD.fullmatch(w.text) or w.text.endswith("те") for w in words
    )
