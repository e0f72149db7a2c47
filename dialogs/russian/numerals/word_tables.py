"""Builds lookup tables from space-separated word forms."""

from typing import TypeVar

_Meaning = TypeVar("_Meaning")


def word_set(forms: str) -> frozenset[str]:
    return frozenset(forms.split())


def by_form(table: dict[_Meaning, str]) -> dict[str, _Meaning]:
    """Turn meaning → forms into form → meaning."""
    return {form: meaning for meaning, forms in table.items() for form in forms.split()}
