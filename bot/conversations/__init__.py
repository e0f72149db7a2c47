"""Turns: the dialogue engine inside a transaction."""
