"""Staff, the audit log and the queue."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "audit_log",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("login", sa.Text(), nullable=True),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("case_number", sa.Text(), nullable=True),
        sa.Column("subject", sa.Text(), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_audit_log")),
    )
    with op.batch_alter_table("audit_log", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_audit_log_case_number_id"), ["case_number", "id"], unique=False
        )

    op.create_table(
        "first_links",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("digest", name=op.f("pk_first_links")),
    )
    op.create_table(
        "saved_replies",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("title", sa.Text(), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_saved_replies")),
        sa.UniqueConstraint("title", name=op.f("uq_saved_replies_title")),
    )
    op.create_table(
        "sign_in_attempts",
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.PrimaryKeyConstraint("subject", name=op.f("pk_sign_in_attempts")),
    )
    with op.batch_alter_table("sign_in_attempts", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_sign_in_attempts_expires_at"), ["expires_at"], unique=False
        )

    op.create_table(
        "staff",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("login", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("password_hash", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("disabled_at", sa.DateTime(timezone=True), nullable=True),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_staff")),
        sa.UniqueConstraint("login", name=op.f("uq_staff_login")),
    )
    op.create_table(
        "staff_sessions",
        sa.Column("digest", sa.Text(), nullable=False),
        sa.Column("staff_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("expires_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["staff_id"], ["staff.id"], name=op.f("fk_staff_sessions_staff_id")
        ),
        sa.PrimaryKeyConstraint("digest", name=op.f("pk_staff_sessions")),
    )
    with op.batch_alter_table("staff_sessions", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_staff_sessions_staff_id"), ["staff_id"], unique=False)

    op.create_table(
        "notes",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("case_number", sa.Text(), nullable=False),
        sa.Column("staff_id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("text", sa.Text(), nullable=False),
        sa.Column("nonce", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["case_number"], ["cases.number"], name=op.f("fk_notes_case_number")
        ),
        sa.ForeignKeyConstraint(["staff_id"], ["staff.id"], name=op.f("fk_notes_staff_id")),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_notes")),
        sa.UniqueConstraint("case_number", "nonce", name=op.f("uq_notes_case_number_nonce")),
    )
    with op.batch_alter_table("cases", recreate="never") as batch_op:
        batch_op.add_column(sa.Column("same_event_as", sa.Text(), nullable=True))
        batch_op.add_column(sa.Column("deadline_at", sa.DateTime(timezone=True), nullable=True))
        batch_op.add_column(sa.Column("due_at", sa.DateTime(timezone=True), nullable=True))
        batch_op.add_column(sa.Column("priority", sa.Integer(), nullable=True))
        batch_op.add_column(
            sa.Column(
                "assignee", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=True
            )
        )
        batch_op.add_column(
            sa.Column("held", sa.Boolean(), server_default=sa.false(), nullable=False)
        )
        batch_op.add_column(
            sa.Column("first_answered_at", sa.DateTime(timezone=True), nullable=True)
        )
        batch_op.add_column(sa.Column("rating", sa.Integer(), nullable=True))
        batch_op.create_index(
            batch_op.f("ix_cases_assignee_priority_due_at_id"),
            ["assignee", "priority", "due_at", "id"],
            unique=False,
            sqlite_where=sa.text("priority IS NOT NULL"),
            postgresql_where=sa.text("priority IS NOT NULL"),
        )
        batch_op.create_index(batch_op.f("ix_cases_kind_id"), ["kind", "id"], unique=False)
        batch_op.create_index(
            batch_op.f("ix_cases_kind_priority_due_at_id"),
            ["kind", "priority", "due_at", "id"],
            unique=False,
            sqlite_where=sa.text("priority IS NOT NULL"),
            postgresql_where=sa.text("priority IS NOT NULL"),
        )
        batch_op.create_index(
            batch_op.f("ix_cases_priority_due_at_id"),
            ["priority", "due_at", "id"],
            unique=False,
            sqlite_where=sa.text("priority IS NOT NULL"),
            postgresql_where=sa.text("priority IS NOT NULL"),
        )
        batch_op.create_index(
            batch_op.f("ix_cases_same_event_as"),
            ["same_event_as"],
            unique=False,
            sqlite_where=sa.text("same_event_as IS NOT NULL"),
            postgresql_where=sa.text("same_event_as IS NOT NULL"),
        )
        batch_op.create_index(batch_op.f("ix_cases_status_id"), ["status", "id"], unique=False)
        batch_op.create_index(
            batch_op.f("ix_cases_status_priority_due_at_id"),
            ["status", "priority", "due_at", "id"],
            unique=False,
            sqlite_where=sa.text("priority IS NOT NULL"),
            postgresql_where=sa.text("priority IS NOT NULL"),
        )
    op.execute(
        "UPDATE cases SET priority = 0, due_at = registered_at "
        "WHERE status IN ('new', 'in_progress', 'review', 'accepted')"
    )
    _make_audit_log_append_only()


def _make_audit_log_append_only() -> None:
    cause = "'the audit log is append-only'"
    if op.get_bind().dialect.name == "sqlite":
        # INSERT OR REPLACE deletes a row without firing the trigger on DELETE.
        replaces = "WHEN EXISTS (SELECT 1 FROM audit_log WHERE id = NEW.id)"
        for change, when in (("update", ""), ("delete", ""), ("insert", replaces)):
            op.execute(
                f"CREATE TRIGGER audit_log_on_{change} BEFORE {change} ON audit_log {when} "
                f"BEGIN SELECT RAISE(ABORT, {cause}); END"
            )
        return
    op.execute(
        "CREATE FUNCTION refuse_audit_change() RETURNS trigger LANGUAGE plpgsql "
        f"AS $$ BEGIN RAISE EXCEPTION {cause}; END $$"
    )
    op.execute(
        "CREATE TRIGGER audit_log_on_change BEFORE UPDATE OR DELETE OR TRUNCATE ON audit_log "
        "EXECUTE FUNCTION refuse_audit_change()"
    )
