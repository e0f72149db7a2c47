"""Withdrawal and cooling-off."""
