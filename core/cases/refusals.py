"""Why a command is not carried out."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

Cause = Literal["invalid", "conflict", "forbidden", "unknown", "doubtful"]


@dataclass(frozen=True)
class Objection:
    """A sentence of the catalogue, by key, with its values. `field` names a command's field."""

    key: str
    values: Mapping[str, object]


def objection(key: str, /, **values: object) -> Objection:
    return Objection(key, values)


class Refused(Exception):
    """Nothing was changed. A `doubtful` command goes through when sent again with an override."""

    def __init__(self, cause: Cause, *objections: Objection) -> None:
        super().__init__(cause, *(each.key for each in objections))
        self.cause = cause
        self.objections = objections


def invalid(key: str, /, **values: object) -> Refused:
    return Refused("invalid", Objection(key, values))


def conflict(key: str, /, **values: object) -> Refused:
    return Refused("conflict", Objection(key, values))
