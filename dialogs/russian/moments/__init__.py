"""Reads past moments and future dates. When in doubt it names the problem instead of guessing.

Grammars turn tokens into clues, `phrases` gathers neighbouring clues, `days` and `past` set a
phrase against the calendar, and `choice` picks among phrases by the verbs near them.
"""

from dialogs.russian.moments.choice import read_moment
from dialogs.russian.moments.departure import read_departure
from dialogs.russian.moments.model import DateReading, Moment, MomentReading

__all__ = ["DateReading", "Moment", "MomentReading", "read_departure", "read_moment"]
