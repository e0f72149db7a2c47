"""The terms that a client asks for in passing: cover, franchise, guard, and who they are."""

from dataclasses import dataclass
from typing import TypeVar, get_args

from core.terms import Cover, FranchiseKind, Policyholder
from dialogs.russian.patterns import is_turned_down, load_patterns, longest
from dialogs.russian.words import Words

_T = TypeVar("_T")


@dataclass(frozen=True, slots=True)
class Terms:
    cover: Cover | None = None
    franchise_kind: FranchiseKind | None = None
    no_franchise: bool = False
    guarded: bool | None = None
    policyholder: Policyholder | None = None


_NO_TERMS = Terms()


def read_terms(words: Words) -> Terms:
    """A term named in two ways («условная или безусловная») is left open."""
    if not (matches := longest(load_patterns("terms").find(words))):
        return _NO_TERMS
    said = {each.label for each in matches if not is_turned_down(words, each)}
    denied = {each.label for each in matches if is_turned_down(words, each)}
    guarded = "guard" in said
    unguarded = "guard" in denied or "no_guard" in said
    return Terms(
        cover=_only(get_args(Cover), said),
        franchise_kind=_only(get_args(FranchiseKind), said),
        no_franchise="no_franchise" in said,
        guarded=guarded if guarded != unguarded else None,
        policyholder=_only(get_args(Policyholder), said),
    )


def _only(values: tuple[_T, ...], said: set[str]) -> _T | None:
    named = [value for value in values if value in said]
    return named[0] if len(named) == 1 else None
