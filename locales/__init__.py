"""The interface catalogue: every sentence that a client or an adjuster reads."""

from locales.catalogue import say

__all__ = ["say"]
