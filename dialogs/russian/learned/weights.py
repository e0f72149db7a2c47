"""A linear classifier, packed so that it takes about a megabyte and no library."""

import json
import sys
from array import array
from bisect import bisect_left
from collections.abc import Collection
from dataclasses import dataclass
from math import exp, sqrt

STEP = 0.15
"""Weights are stored as whole numbers of this."""
_COLUMNS = {"keys": "I", "starts": "I", "targets": "B", "values": "b"}


@dataclass(frozen=True)
class Weights:
    """One logistic regression for each label, with the small weights left out."""

    labels: list[str]
    biases: list[float]
    source: str
    """A digest of the phrases that it was trained on."""
    keys: "array[int]"
    """Feature hashes, ascending. The one at `n` owns `starts[n]:starts[n + 1]` of the next two."""
    starts: "array[int]"
    targets: "array[int]"
    values: "array[int]"

    def chances(self, features: Collection[int]) -> dict[str, float]:
        sums, keys, starts = [0] * len(self.labels), self.keys, self.starts
        for feature in features:
            at = bisect_left(keys, feature)
            if at < len(keys) and keys[at] == feature:
                own = slice(starts[at], starts[at + 1])
                for target, value in zip(self.targets[own], self.values[own], strict=True):
                    sums[target] += value
        scale = STEP * length_scale(len(features))
        return {
            label: 1 / (1 + exp(-bias - total * scale))
            for label, bias, total in zip(self.labels, self.biases, sums, strict=True)
        }

    def to_bytes(self) -> bytes:
        """A line of JSON, then the arrays, little-endian."""
        columns = [_little_endian(getattr(self, name)[:]) for name in _COLUMNS]
        head = {"labels": self.labels, "biases": self.biases, "source": self.source}
        line = json.dumps(head | {"sizes": list(map(len, columns))})
        return b"".join((line.encode(), b"\n", *map(bytes, columns)))

    @classmethod
    def from_bytes(cls, packed: bytes) -> "Weights":
        at = packed.index(b"\n") + 1
        fields = json.loads(packed[:at])
        for (name, code), size in zip(_COLUMNS.items(), fields.pop("sizes"), strict=True):
            end = at + size * array(code).itemsize
            fields[name], at = _little_endian(array(code, packed[at:end])), end
        return cls(**fields)


def length_scale(features: int) -> float:
    """In a long message each word counts for less."""
    return 1 / sqrt(sqrt(max(features, 1)))


def _little_endian(column: "array[int]") -> "array[int]":
    if sys.byteorder == "big":
        column.byteswap()
    return column
