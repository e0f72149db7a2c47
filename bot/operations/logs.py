"""The log, as JSON lines or text. It tells what failed and where, never with what input."""

import json
import logging
import re
import sys
import traceback
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Any

from sqlalchemy.exc import DBAPIError, OperationalError

from bot.conversations.counters import LOGGED_FAULTS
from bot.media.store import StoreFailed
from bot.operations.redaction import hidden, secrets_of
from bot.settings import Settings

_MOST_CAUSES = 10
# Libraries put a call's arguments in brackets, and an exception's text on later lines.
_QUOTING = re.compile(r"[\n(<{'\"].*", re.DOTALL)


def set_up_logging(settings: Settings) -> None:
    wanted = settings.log_format
    as_json = wanted == "json" or (wanted == "auto" and not sys.stderr.isatty())
    handler = logging.StreamHandler()
    handler.setFormatter(SafeFormatter(secrets_of(settings), as_json=as_json))
    handler.addFilter(_count)
    logging.basicConfig(handlers=[handler], force=True)
    logging.getLogger("bot").setLevel(logging.INFO)
    logging.captureWarnings(True)


def _count(record: logging.LogRecord) -> bool:
    if record.levelno >= logging.WARNING:
        LOGGED_FAULTS.labels(record.levelname.lower()).inc()
    return True


class SafeFormatter(logging.Formatter):
    def __init__(self, secrets: list[str], *, as_json: bool) -> None:
        super().__init__()
        self._secrets, self._as_json = secrets, as_json

    def format(self, record: logging.LogRecord) -> str:
        entry: dict[str, Any] = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": hidden(_message(record), self._secrets),
        }
        failure = record.exc_info[1] if record.exc_info else None
        errors = [
            {"error": hidden(_named(each), self._secrets), "stack": _stack(each)}
            for each in _causes(failure)
        ]
        if self._as_json:
            return json.dumps(entry | ({"errors": errors} if errors else {}))
        lines = ["{time} {level} {logger}: {message}".format(**entry)]
        for each in errors:
            lines += [f"  {each['error']}", *(f"    {frame}" for frame in each["stack"])]
        return "\n".join(lines)


def _message(record: logging.LogRecord) -> str:
    """Only our own calls are trusted with their arguments."""
    template, arguments = str(record.msg), record.args
    if not record.name.startswith("bot."):
        text = record.getMessage() if record.name == "py.warnings" else template
        return _QUOTING.sub("", text).strip()
    if isinstance(arguments, tuple):
        arguments = tuple(_told(e) if isinstance(e, BaseException) else e for e in arguments)
    return template % arguments if arguments else template


def _told(error: BaseException) -> str:
    return str(error) if _is_ours(error) else _named(error)


def _is_ours(error: BaseException) -> bool:
    return type(error).__module__.startswith("bot.")


def _is_redis_away(error: BaseException) -> bool:
    """The library is loaded only where there is a Redis."""
    redis = sys.modules.get("redis")
    return redis is not None and isinstance(error, redis.ConnectionError)


def _named(error: BaseException) -> str:
    """An exception's text may quote its input, so only texts known to be safe are kept."""
    detail = None
    if isinstance(error, DBAPIError):
        # PostgreSQL gives no code when it cannot be reached.
        code = getattr(error.orig, "sqlite_errorname", None) or getattr(
            error.orig, "sqlstate", None
        )
        detail = code or ("no connection" if isinstance(error, OperationalError) else None)
    elif isinstance(error, OSError):
        detail = error.strerror
    elif isinstance(error, StoreFailed) or _is_redis_away(error):
        detail = str(error)
    return type(error).__name__ + (f": {detail}" if detail else "")


def _causes(failure: BaseException | None) -> Iterator[BaseException]:
    waiting = [failure] if failure else []
    for _ in range(_MOST_CAUSES):
        if not waiting:
            return
        yield (error := waiting.pop(0))
        waiting += error.exceptions if isinstance(error, BaseExceptionGroup) else ()
        if earlier := error.__cause__ or error.__context__:
            waiting.append(earlier)


def _stack(error: BaseException) -> list[str]:
    return [
        f"{frame.f_globals.get('__name__')}:{line} {frame.f_code.co_name}"
        for frame, line in traceback.walk_tb(error.__traceback__)
    ]
