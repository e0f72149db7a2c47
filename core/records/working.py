"""A step of a calculation as it was worded then, so that it does not change with the data."""

from core.terms import Record


class Worked(Record):
    text: str
    clause: str
