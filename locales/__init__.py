"""The interface catalogue."""
