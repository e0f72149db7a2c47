"""What the place readers return."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """A town, region or country: its name in the nominative, ISO country code and IANA zone.

    An unknown place keeps the user's own words and has neither code nor zone. A known one lacks
    them when it spans several zones, or when namesakes disagree.
    """

    name: str
    country: str | None
    zone: str | None


@dataclass(frozen=True)
class Route:
    origin: Place | None
    destination: Place | None
    via: tuple[Place, ...] = ()
