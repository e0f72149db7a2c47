"""Background jobs, and stored previews."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"

_ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def _goes_with(table: str, column: str, target: str) -> sa.ForeignKeyConstraint:
    name = op.f(f"fk_{table}_{column}")
    return sa.ForeignKeyConstraint([column], [target], name=name, ondelete="CASCADE")


def upgrade() -> None:
    op.create_table(
        "jobs",
        sa.Column("id", _ID, nullable=False),
        sa.Column("conversation_id", _ID, nullable=False),
        sa.Column("file_id", _ID),
        sa.Column("case_number", sa.Text()),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=False),
        sa.Column("payload", sa.Text(), nullable=False),
        sa.Column("place", sa.BigInteger(), nullable=False),
        sa.Column("due_at", sa.DateTime(timezone=True)),
        sa.Column("lease", sa.Text()),
        sa.Column("attempts", sa.Integer(), server_default="0", nullable=False),
        sa.Column("fault", sa.Text()),
        sa.Column("failed_at", sa.DateTime(timezone=True)),
        _goes_with("jobs", "conversation_id", "conversations.id"),
        _goes_with("jobs", "file_id", "files.id"),
        _goes_with("jobs", "case_number", "cases.number"),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_jobs")),
    )
    key = ["conversation_id", "kind", "key"]
    op.create_index("ix_jobs_conversation_id_kind_key", "jobs", key, unique=True)
    for subject in ("file_id", "case_number"):
        op.create_index(f"ix_jobs_{subject}", "jobs", [subject])
    for columns, present in (
        (["kind", "due_at"], "due_at"),
        (["kind", "place"], "due_at"),
        (["failed_at"], "failed_at"),
    ):
        name, where = "_".join(("ix_jobs", *columns)), sa.text(f"{present} IS NOT NULL")
        op.create_index(name, "jobs", columns, sqlite_where=where, postgresql_where=where)

    op.create_table(
        "previews",
        sa.Column("file_id", _ID, nullable=False),
        sa.Column("jpeg", sa.LargeBinary(), nullable=False),
        _goes_with("previews", "file_id", "files.id"),
        sa.PrimaryKeyConstraint("file_id", name=op.f("pk_previews")),
    )
