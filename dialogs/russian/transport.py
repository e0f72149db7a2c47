"""How the cargo travels."""

from typing import Literal, get_args

from dialogs.russian.patterns import is_turned_down, load_patterns, longest
from dialogs.russian.words import Words

Transport = Literal["road", "rail", "air", "water", "water_hold", "water_deck", "mixed"]

_TRANSPORTS: tuple[Transport, ...] = get_args(Transport)


def read_transport(words: Words) -> Transport | None:
    """`water` leaves open whether in the hold or on deck. None also for «фурой или вагоном»."""
    found = longest(load_patterns("transport").find(words))
    matches = [each for each in found if not is_turned_down(words, each)]
    if not (labels := [each.label for each in matches]):
        return None
    while "correction" in labels[:-1]:
        labels = labels[labels.index("correction") + 1 :]
    named = [mode for mode in _TRANSPORTS if mode in labels]
    if not named:
        named = [mode for mode in _TRANSPORTS if f"{mode} hint" in labels]
    afloat = [mode for mode in named if mode.startswith("water")]
    if len(afloat) > 1:
        stowage: Transport = afloat[1] if afloat[0] == "water" and len(afloat) == 2 else "water"
        named = [mode for mode in named if mode not in afloat] + [stowage]
    if len(named) > 1:
        return None if "choice" in labels else "mixed"
    return named[0] if named else None
