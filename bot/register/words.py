"""The register's vocabulary: `words.yaml`, joined with what the export writes."""

import re
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from locales.catalogue import sentences

_WORD = re.compile(r"[^\W_]+|№")
_CATALOGUE = {
    "headings": "register.column",
    "cover": "cover",
    "mode": "mode",
    "policyholder": "holder",
    "franchise_kind": "franchise",
}


def words_of(text: str) -> list[str]:
    return _WORD.findall(text.lower().replace("ё", "е").replace("#", "№"))


def folded(text: str) -> str:
    return "".join(words_of(text))


def gist(text: str) -> str:
    """Folded, without words such as «ООО» or «категория»."""
    filler = word_list("filler")
    return "".join(each for each in words_of(text) if each not in filler)


@cache
def word_list(name: str) -> frozenset[str]:
    return frozenset(map(folded, _entries(_data()[name])))


@cache
def meanings(name: str) -> dict[str, str]:
    """Ids by each folded way of writing them."""
    found: dict[str, str] = {}
    for meaning, block in _data()[name].items():
        own = [*sentences().get(f"{_CATALOGUE.get(name)}.{meaning}", ())]
        # As a heading, the id `policyholder` would mean the name and not the type.
        if not name.endswith("headings"):
            own.append(meaning)
        found |= dict.fromkeys(map(folded, [*own, *_entries(block)]), meaning)
    return found


@cache
def _data() -> dict[str, Any]:
    return dict(yaml.safe_load((files("bot.register") / "words.yaml").read_bytes()))


def _entries(block: str) -> list[str]:
    return [each for each in re.split("[,\n]", block) if each.strip()]
