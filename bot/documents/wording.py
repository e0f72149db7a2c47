"""Phrases that several documents share."""

from core.library import Library
from core.terms import Mode
from locales import say


def mode_text(mode: Mode | None) -> str | None:
    return say(f"mode.{mode}") if mode else None


def route_text(origin: str | None, destination: str | None) -> str | None:
    if not (origin or destination):
        return None
    return say("paper.route", origin=origin or "…", destination=destination or "…")


def by_operator(library: Library) -> str:
    name = library.operator.name
    return say("operator.named", name=name) if name else say("operator.unnamed")


def captions(*names: str) -> list[str]:
    return [say(f"paper.caption.{each}") for each in names]
