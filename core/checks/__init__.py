"""Faults that a rulebook's or the operator's data can have although each entry is well formed."""

from core.checks._operator import operator_faults
from core.checks._rulebook import rulebook_faults

__all__ = ["operator_faults", "rulebook_faults"]
