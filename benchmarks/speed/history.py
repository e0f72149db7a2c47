"""A large database, made by copying the rows that real dialogues left."""

import sqlite3
from contextlib import closing
from pathlib import Path

# What must differ in a copy, its owner's id first. Tokens are scattered, as real ones are.
_SHIFTED = {"conversation_id": "conversation_id + :shift"}
_COPIED = {
    "conversations": {"id": "id + :shift"},
    "endpoints": {"client_id": "client_id + :shift", "outside_id": "lower(hex(randomblob(32)))"},
    "messages": _SHIFTED,
    "cases": _SHIFTED | {"id": "NULL", "number": "'copy/' || :shift || '/' || number"},
}


def grow(path: Path, size: int) -> None:
    """To `size` conversations, each with its token, messages and quote. No server may run."""
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA journal_mode=OFF")
        database.execute("PRAGMA cache_size=-200000")
        while (
            stored := database.execute("SELECT max(id) FROM conversations").fetchone()[0]
        ) < size:
            for table, changed in _COPIED.items():
                columns = [row[1] for row in database.execute(f"PRAGMA table_info({table})")]
                values = ", ".join(changed.get(each, each) for each in columns)
                owner = next(iter(changed))
                copy = f"INSERT INTO {table} SELECT {values} FROM {table} WHERE {owner} <= :most"
                database.execute(copy, {"shift": stored, "most": min(stored, size - stored)})
            database.commit()
