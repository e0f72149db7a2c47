"""Faults that an operator can mend, each as a line that says so."""

from contextlib import suppress

from pydantic import ValidationError
from sqlalchemy.exc import DBAPIError

from bot.media.store import StoreFailed
from bot.operations.archive import BackupRefused
from bot.operations.redaction import hidden, secrets_of
from bot.rules.loading import BadRules
from bot.settings import BadUrl, Settings
from bot.storage.schema import NewerDatabase


def explain(error: Exception) -> str | None:
    """None for a fault in the program itself."""
    if isinstance(error, ValidationError) and error.title == Settings.__name__:
        return "\n".join(f"CARGOBOT_{str(e['loc'][0]).upper()}: {e['msg']}" for e in error.errors())
    if isinstance(error, DBAPIError):
        # Later lines are hints, or quote a row.
        text = "cannot use the database: " + str(error.orig).strip().partition("\n")[0]
    elif isinstance(error, StoreFailed):
        text = f"cannot use the file store: {error}"
    elif isinstance(error, BadUrl | BadRules | NewerDatabase | BackupRefused | OSError):
        text = str(error)
    elif isinstance(error, ValueError) and str(error).startswith("CARGOBOT_"):
        # A setting that its own part of the application reads.
        text = str(error)
    else:
        return None
    with suppress(ValidationError, OSError):
        text = hidden(text, secrets_of(Settings()))
    return text
