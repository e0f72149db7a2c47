"""Second opinions from word weights, which `tools/train_weights.py` learns from `training/`."""

from functools import cache, lru_cache
from importlib.resources import files
from typing import Literal

from dialogs.russian.learned.features import features
from dialogs.russian.learned.weights import Weights
from dialogs.russian.words import Words

Subject = Literal["intents", "cued_intents", "stories"]


@cache
def load_weights(subject: Subject) -> Weights:
    return Weights.from_bytes((files(__name__) / f"{subject}.bin").read_bytes())


@lru_cache(maxsize=4)
def chances(
    subject: Subject, words: Words, signs: frozenset[str] = frozenset()
) -> dict[str, float]:
    """For each label, from 0 to 1. Readers share the result, so never change it."""
    return load_weights(subject).chances(features(words, signs))
