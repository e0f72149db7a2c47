"""Telling staff in a messenger of cases that need them."""
