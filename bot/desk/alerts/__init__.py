"""Telling staff in Telegram of cases that need them."""
