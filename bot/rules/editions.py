"""Joining the rulebooks in today's files to the editions in the database."""

from dataclasses import replace
from datetime import datetime

from bot.rules.pinning import pin_records
from bot.storage.database import Database
from bot.storage.editions import Archive, store_editions
from core.library import Library


def with_archive(database: Database, library: Library) -> Library:
    """The library, able to find any edition that a stored record pins."""
    return replace(library, archive=Archive(database))


def open_editions(database: Database, library: Library, now: datetime) -> Library:
    """For a process that starts: store today's editions, then pin the records that have none."""
    store_editions(database, library, now)
    library = with_archive(database, library)
    pin_records(database, library)
    return library
