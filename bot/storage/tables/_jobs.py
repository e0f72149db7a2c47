"""Background jobs, and what they make. Erasure reaches both through their foreign keys."""

from sqlalchemy import BigInteger, Column, ForeignKey, Index, Integer, LargeBinary, Table, Text

from bot.storage.tables._base import Id, Moment, metadata

# A job that has ended stays as long as its subject, so that its key is not taken again.
jobs = Table(
    "jobs",
    metadata,
    # SQLite reuses these, so a job that runs is known by its lease as well.
    Column("id", Id, primary_key=True),
    Column(
        "conversation_id", Id, ForeignKey("conversations.id", ondelete="CASCADE"), nullable=False
    ),
    # One of these two is set: a client who is forgotten keeps an empty conversation for a while.
    Column("file_id", Id, ForeignKey("files.id", ondelete="CASCADE"), index=True),
    Column("case_number", Text, ForeignKey("cases.number", ondelete="CASCADE"), index=True),
    Column("kind", Text, nullable=False),
    Column("key", Text, nullable=False),
    Column("payload", Text, nullable=False),
    # Its place in the line of its kind.
    Column("place", BigInteger, nullable=False),
    # When it may be claimed, which for one that runs is the end of its lease. Null once it ends.
    Column("due_at", Moment),
    Column("lease", Text),
    Column("attempts", Integer, nullable=False, server_default="0"),
    # Of the last attempt: timeout, crash, lost, or the class of an error.
    Column("fault", Text),
    Column("failed_at", Moment),
    Index(None, "conversation_id", "kind", "key", unique=True),
)
_is_live, _has_failed = jobs.c.due_at.is_not(None), jobs.c.failed_at.is_not(None)
Index(None, jobs.c.kind, jobs.c.due_at, sqlite_where=_is_live, postgresql_where=_is_live)
Index(None, jobs.c.kind, jobs.c.place, sqlite_where=_is_live, postgresql_where=_is_live)
Index(None, jobs.c.failed_at, sqlite_where=_has_failed, postgresql_where=_has_failed)

# They are small, and here they are backed up and erased in one step with their file's row.
previews = Table(
    "previews",
    metadata,
    Column("file_id", Id, ForeignKey("files.id", ondelete="CASCADE"), primary_key=True),
    Column("jpeg", LargeBinary, nullable=False),
)
