"""How a conversation is declared: a flow lists its slots, and the engine does the asking."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, ClassVar, Generic, Literal, TypeVar

from pydantic import TypeAdapter

from dialogs.replies import Button, Expects
from dialogs.russian.reading import Reading
from dialogs.state import Draft
from dialogs.turn import Turn
from locales import say

T = TypeVar("T")


class Unclear(Exception):
    """The text holds a value for the slot, but taking it would be a guess."""

    def __init__(self, text: str, options: Iterable[object] = ()) -> None:
        self.text = text
        self.options = list(options)


class Slot(Generic[T]):
    """One thing that a flow needs to know.

    Its sentences are `slot.<name>.ask`, `.title`, `.why` and `.miss` in the catalogue.
    """

    name: str
    holds: Any
    expects: Expects = "choice"
    skippable: bool = False
    optional: bool = False
    """Never asked unless the client opens it."""
    overhears: Literal["never", "if_empty", "always"] = "never"
    """Whether it takes a value from an answer to another question."""
    free_text: bool = False
    """It takes nearly any text, so other meanings are tried first."""
    cues: str | None = None
    """Stems that mark a message as meant for this slot, even if it is worded as a question."""
    despite_cancel: str | None = None
    """Stems that elsewhere end a flow, but answer this question."""
    is_answer: bool = True
    """False for a step that is no fact of the case: it is not echoed, corrected or gone back to."""
    depends_on: tuple[str, ...] = ()
    """Slots whose change makes this one's answer void."""

    @cached_property
    def _adapter(self) -> TypeAdapter[T]:
        return TypeAdapter(self.holds)

    def dump(self, value: T) -> Any:
        return self._adapter.serializer.to_python(value, mode="json")

    def load(self, stored: Any) -> T:
        value: T = self._adapter.validator.validate_python(stored)
        return value

    def of(self, draft: Draft) -> T | None:
        stored = draft.answers.get(self.name)
        return None if stored is None else self.load(stored)

    def put(self, draft: Draft, value: T | None) -> None:
        """Fill it on the client's behalf, with no echo."""
        draft.answers[self.name] = None if value is None else self.dump(value)

    def needed(self, turn: Turn, draft: Draft) -> bool:
        return not self.optional

    def prompt(self, turn: Turn, draft: Draft) -> str:
        return say(f"slot.{self.name}.ask")

    def choices(self, turn: Turn, draft: Draft) -> Sequence[T]:
        return ()

    def examples(self, turn: Turn, draft: Draft) -> Sequence[str]:
        """Buttons that answer as if their label had been typed."""
        return ()

    def read(self, turn: Turn, draft: Draft, said: Reading, asked: bool) -> T | None:
        return None

    def show(self, turn: Turn, draft: Draft, value: T) -> str:
        """The value as it is echoed."""
        return str(value)

    def label(self, turn: Turn, draft: Draft, value: T) -> str:
        """The value on a button."""
        shown = self.show(turn, draft, value)
        return shown[:1].upper() + shown[1:]

    def skip_label(self) -> str:
        return say("button.skip")

    def more_buttons(self, turn: Turn, draft: Draft) -> list[Button]:
        return []

    def taken(self, turn: Turn, draft: Draft, value: T) -> None:
        """Runs once the value is in the draft."""


class Flow:
    """Its sentences are `flow.<name>.title` and `.cancelled` in the catalogue."""

    name: ClassVar[str]
    slots: ClassVar[tuple[Slot[Any], ...]]

    def slot(self, name: str | None) -> Slot[Any] | None:
        return self._by_name.get(name)

    @cached_property
    def _by_name(self) -> dict[str | None, Slot[Any]]:
        return {each.name: each for each in self.slots}

    @cached_property
    def overhearing(self) -> list[Slot[Any]]:
        """A place comes first, because it gives the zone in which moments are read."""
        slots = (each for each in self.slots if each.overhears != "never")
        return sorted(slots, key=lambda each: each.expects != "place")

    def is_settled(self, draft: Draft) -> bool:
        """Its result is given, so nothing is lost if the client moves on."""
        return False

    def is_personal(self, turn: Turn, draft: Draft) -> bool:
        """Going on would take or show personal data."""
        return False

    def warning(self, turn: Turn, draft: Draft) -> str | None:
        """What is at stake until consent is given. It is no part of the text agreed to."""
        return None

    def progress(self, turn: Turn, draft: Draft) -> None:
        """Runs after every change, before the next question is chosen."""

    def take_remark(self, turn: Turn, draft: Draft, said: Reading) -> bool:
        """Whether it has a use for a statement that no open question took."""
        return False

    def finish(self, turn: Turn, draft: Draft) -> None:
        """Runs when no question is left."""

    def cancel(self, turn: Turn, draft: Draft) -> None:
        turn.note(say(f"flow.{self.name}.cancelled"))

    def refused(self, turn: Turn, draft: Draft) -> None:
        """Runs when the client refuses consent, after the draft is dropped."""
        self.cancel(turn, draft)
