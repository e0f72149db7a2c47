"""Narrower indexes for the desk."""

import sqlalchemy as sa
from alembic import op

revision = "0006"
down_revision = "0005"


def upgrade() -> None:
    with op.batch_alter_table("cases", schema=None) as batch_op:
        batch_op.drop_index(batch_op.f("ix_cases_kind_id"))
        batch_op.drop_index(batch_op.f("ix_cases_status_id"))
        batch_op.create_index(
            batch_op.f("ix_cases_kind_assignee_priority_due_at_id"),
            ["kind", "assignee", "priority", "due_at", "id"],
            unique=False,
            sqlite_where=sa.text("priority IS NOT NULL"),
            postgresql_where=sa.text("priority IS NOT NULL"),
        )
        batch_op.create_index(
            batch_op.f("ix_cases_kind_status_priority_due_at_id"),
            ["kind", "status", "priority", "due_at", "id"],
            unique=False,
            sqlite_where=sa.text("priority IS NOT NULL"),
            postgresql_where=sa.text("priority IS NOT NULL"),
        )
        batch_op.create_index(
            "ix_ended_cases_kind_status_id",
            ["kind", "status", "id"],
            unique=False,
            sqlite_where=sa.text("priority IS NULL"),
            postgresql_where=sa.text("priority IS NULL"),
        )
        batch_op.create_index(
            "ix_ended_cases_status_id",
            ["status", "id"],
            unique=False,
            sqlite_where=sa.text("priority IS NULL"),
            postgresql_where=sa.text("priority IS NULL"),
        )
