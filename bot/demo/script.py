"""The shape of script.yaml."""

from importlib.resources import files
from typing import Literal

import yaml

from core.cases.actors import Role
from core.terms import Record


class Step(Record):
    """Texts are formatted with the run's values, and with those that `playing` and `client` add."""

    after: int = 1
    """Minutes since the step before."""
    say: str | None = None
    answers: dict[str, str] = {}
    """By slot. They are given in whatever order the dialogue asks."""
    press: str | None = None
    photos: tuple[Literal["truck", "boxes"], ...] = ()
    papers: bool = False
    """The client sends each document that the rules ask for."""
    act: str | None = None
    by: Role = "adjuster"
    form: dict[str, str] = {}


class Run(Record):
    story: str
    days_ago: int
    steps: int | None = None
    """How many are played, if not all."""
    values: dict[str, str] = {}


class Story(Record):
    has_policy: bool = False
    values: dict[str, str] = {}
    steps: tuple[Step, ...]


class Script(Record):
    operator: str
    staff: dict[Role, str]
    sample: str
    """The word on photos and in policy numbers."""
    policy: dict[str, str]
    saved_replies: dict[str, str]
    stories: dict[str, Story]
    runs: tuple[Run, ...]


def read_script() -> Script:
    text = files("bot.demo").joinpath("script.yaml").read_text(encoding="utf-8")
    return Script.model_validate(yaml.safe_load(text))
