"""Reads the data files in `lexicon/`."""

import re
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_FOLDER = files("dialogs.russian") / "lexicon"
_LONGEST_STEM = 20
_WORD = re.compile(r"~?[а-я]+\*?")


@cache
def read_lexicon(name: str) -> dict[str, Any]:
    text = (_FOLDER / f"{name}.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text.replace("ё", "е"), Loader=_LOADER))


def entries(block: str) -> list[str]:
    """A block lists its entries between commas and line ends."""
    return [entry for part in re.split("[,\n]", block) if (entry := part.strip())]


@cache
def word_list(name: str) -> frozenset[str]:
    """A list from `words.yaml`."""
    return frozenset(read_lexicon("words")[name].split())


@cache
def cause_list(name: str) -> frozenset[str]:
    """A list from `causes.yaml`."""
    return frozenset(read_lexicon("causes")[name].split())


@cache
def domain_words() -> frozenset[str]:
    """Every Russian word, `stem*` and `~root` in any lexicon: what a typo may be mended into."""
    texts = (
        each.read_text(encoding="utf-8") for each in _FOLDER.iterdir() if each.name.endswith("yaml")
    )
    return frozenset(
        word for text in texts for word in _WORD.findall(re.sub("# .*", "", text).replace("ё", "е"))
    )


def lexicon_keys(names: tuple[str, ...]) -> list[str]:
    """Every way that a lexicon may name a word with these forms: whole, by `stem*`, by `~root`."""
    keys, prefixes = list(names), word_list("verb_prefixes")
    for name in set(names):
        keys += [name[:end] + "*" for end in range(2, min(len(name), _LONGEST_STEM) + 1)]
        verb = name[:-2] if name.endswith(("ся", "сь")) else name
        if verb.endswith(("ть", "ти", "чь")):
            keys += ["~" + verb[n:] for n in range(6) if not n or verb[:n] in prefixes]
    return keys
