"""cover.yaml: covers, extras, and the verdict for each peril."""

from typing import Literal, Self

from pydantic import Field, model_validator

from core.schema.entry import Clause, ConditionalEntry, Entry, Id, Text
from core.terms import Cover, Record, Verdict


class Otherwise(Entry):
    verdict: Literal["covered", "excluded", "adjuster"]


class CoverTerms(Entry):
    title: Text
    otherwise: Otherwise | None = None
    """The verdict for a peril that no rule names."""


class ImpliedCover(Record):
    """A cover that is not sold apart: it is what a listed one gives to cargo with these traits."""

    cover: Cover
    cargo: tuple[Id, ...] = Field(min_length=1)


class Extra(Entry):
    title: Text
    covers: tuple[Cover, ...] = ()
    """The covers it can be added to; all of them if empty."""
    usual: bool = False
    """It is part of the product, so a policy whose extras are not known is taken to list it."""
    own_sum: bool = False
    """It insures something other than the cargo, so no rate on the cargo's sum can price it."""


class PerilRule(ConditionalEntry):
    perils: tuple[Id, ...] = Field(min_length=1)
    verdict: Verdict
    extra: Id | None = None
    """With `needs_extra`: the extra that makes the peril covered."""
    overrides: tuple[Clause, ...] = ()
    """Clauses that yield to this one where both apply. Any other disagreement is an error."""

    @model_validator(mode="after")
    def _extra_goes_with_its_verdict(self) -> Self:
        if (self.verdict == "needs_extra") != (self.extra is not None):
            raise ValueError("`extra` and the verdict needs_extra go together")
        return self


class CoverRules(Record):
    covers: dict[Cover, CoverTerms] = Field(min_length=1)
    implied_covers: dict[Cover, ImpliedCover] = {}
    extras: dict[Id, Extra] = {}
    rules: tuple[PerilRule, ...]

    @model_validator(mode="after")
    def _implied_covers_stand_on_listed_ones(self) -> Self:
        for name, implied in self.implied_covers.items():
            if name in self.covers or implied.cover not in self.covers:
                raise ValueError(f"the implied cover {name} must be unlisted and name a listed one")
        return self
