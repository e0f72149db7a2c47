"""Questions with a closed list of answers."""

from collections.abc import Sequence
from typing import TypeVar, get_args

from core.terms import Policyholder
from dialogs.flow import Slot
from dialogs.russian.reading import Reading
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

T = TypeVar("T")


class OneOf(Slot[T]):
    """`holds` is a Literal; each value is worded by `<words>.<value>` in the catalogue."""

    words: str

    def choices(self, turn: Turn, draft: Draft) -> Sequence[T]:
        return get_args(self.holds)

    def show(self, turn: Turn, draft: Draft, value: T) -> str:
        return say(f"{self.words}.{value}")


class YesNo(Slot[bool]):
    """The answers are worded by `slot.<name>.yes` and `.no`."""

    holds = bool
    first = True

    def choices(self, turn: Turn, draft: Draft) -> Sequence[bool]:
        return (self.first, not self.first)

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> bool | None:
        return {"yes": True, "no": False}.get(said.intent) if asked else None

    def show(self, turn: Turn, draft: Draft, value: bool) -> str:
        return say(f"slot.{self.name}.{'yes' if value else 'no'}")


class Holder(OneOf[Policyholder]):
    name = "holder"
    holds = Policyholder
    words = "holder"
    overhears = "always"

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> Policyholder | None:
        return said.terms.policyholder
