"""Clients and their endpoints."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"

_ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
_MOMENT = sa.DateTime(timezone=True)
_KEPT = "id, state, last_seq, created_at, active_at"
_ADD_ENDPOINT = "INSERT INTO endpoints (channel, outside_id, client_id, pushes, created_at)"


def upgrade() -> None:
    is_sqlite = op.get_bind().dialect.name == "sqlite"
    _gather_endpoints()
    _keep_tokens_as_a_view(is_sqlite)
    if is_sqlite:
        _rebuild_conversations()
    else:
        op.drop_column("conversations", "telegram_chat")
    _name_the_channel()
    _share_channel_tables()


def _gather_endpoints() -> None:
    op.create_table(
        "endpoints",
        sa.Column("channel", sa.Text(), nullable=False),
        sa.Column("outside_id", sa.Text(), nullable=False),
        sa.Column("client_id", _ID, nullable=False),
        sa.Column("pushes", sa.Boolean(), nullable=False),
        sa.Column("created_at", _MOMENT, nullable=False),
        sa.ForeignKeyConstraint(
            ["client_id"], ["conversations.id"], name=op.f("fk_endpoints_client_id")
        ),
        sa.PrimaryKeyConstraint("channel", "outside_id", name=op.f("pk_endpoints")),
        sqlite_with_rowid=False,
    )
    op.execute(
        f"{_ADD_ENDPOINT} SELECT 'telegram', CAST(telegram_chat AS TEXT), id, true, created_at"
        " FROM conversations WHERE telegram_chat IS NOT NULL"
    )
    op.execute(
        f"{_ADD_ENDPOINT} SELECT 'web', digest, conversation_id, false, created_at FROM web_tokens"
    )
    op.create_index(op.f("ix_endpoints_client_id"), "endpoints", ["client_id"])
    op.drop_table("web_tokens")


def _keep_tokens_as_a_view(is_sqlite: bool) -> None:
    """For programs written against 0.1.0."""
    op.execute(
        "CREATE VIEW web_tokens AS SELECT outside_id AS digest, client_id AS conversation_id,"
        " created_at FROM endpoints WHERE channel = 'web'"
    )
    add = f"{_ADD_ENDPOINT} VALUES ('web', NEW.digest, NEW.conversation_id, false, NEW.created_at)"
    if not is_sqlite:
        op.execute(f"CREATE RULE web_tokens_insert AS ON INSERT TO web_tokens DO INSTEAD {add}")
        return
    own = "WHERE channel = 'web' AND outside_id = OLD.digest"
    new = "outside_id = NEW.digest, client_id = NEW.conversation_id, created_at = NEW.created_at"
    for verb, statement in (
        ("insert", add),
        ("update", f"UPDATE endpoints SET {new} {own}"),
        ("delete", f"DELETE FROM endpoints {own}"),
    ):
        op.execute(
            f"CREATE TRIGGER web_tokens_{verb} INSTEAD OF {verb} ON web_tokens"
            f" BEGIN {statement}; END"
        )


def _rebuild_conversations() -> None:
    """SQLite drops no unique column, and inside a transaction its foreign keys stay on.

    So they are checked at the commit, by when every row is back under its own id.
    """
    op.execute("PRAGMA defer_foreign_keys = ON")
    op.execute(f"CREATE TABLE conversations_kept AS SELECT {_KEPT} FROM conversations")
    # Without it, each row that goes and comes back would scan the whole outbox.
    op.create_index("outbox_by_conversation", "outbox", ["conversation_id"])
    op.drop_table("conversations")
    op.create_table(
        "conversations",
        sa.Column("id", _ID, nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("last_seq", sa.Integer(), nullable=False),
        sa.Column("created_at", _MOMENT, nullable=False),
        sa.Column("active_at", _MOMENT, nullable=False),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_conversations")),
    )
    op.execute(f"INSERT INTO conversations ({_KEPT}) SELECT {_KEPT} FROM conversations_kept")
    op.create_index(op.f("ix_conversations_active_at"), "conversations", ["active_at"])
    op.drop_index("outbox_by_conversation")
    op.drop_table("conversations_kept")


def _name_the_channel() -> None:
    as_text: dict[str, Any] = {"type_": sa.Text(), "postgresql_using": "chat::text"}
    for table, which in (
        ("outbox", "true"),
        ("staff_chats", "chat IS NOT NULL"),
        ("chat_links", "kind = 'handover'"),
    ):
        op.add_column(table, sa.Column("channel", sa.Text()))
        op.execute(f"UPDATE {table} SET channel = 'telegram' WHERE {which}")
    op.drop_index(op.f("ix_outbox_chat_id"), "outbox")
    with op.batch_alter_table("outbox") as outbox:
        outbox.alter_column("chat", **as_text)
        outbox.alter_column("channel", nullable=False)
    op.create_index(op.f("ix_outbox_channel_chat_id"), "outbox", ["channel", "chat", "id"])
    with op.batch_alter_table("staff_chats") as staff_chats:
        staff_chats.alter_column("chat", **as_text)


def _share_channel_tables() -> None:
    op.create_table(
        "chat_states",
        sa.Column("channel", sa.Text(), nullable=False),
        sa.Column("chat", sa.Text(), nullable=False),
        sa.Column("question", sa.Text(), nullable=True),
        sa.Column("has_keyboard", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("pointed", sa.BigInteger(), nullable=True),
        sa.PrimaryKeyConstraint("channel", "chat", name=op.f("pk_chat_states")),
    )
    op.execute(
        "INSERT INTO chat_states SELECT 'telegram', CAST(chat AS TEXT), CAST(question AS TEXT),"
        " has_keyboard, pointed FROM telegram_chats"
    )
    op.drop_table("telegram_chats")
    op.create_table(
        "parked_updates",
        sa.Column("channel", sa.Text(), nullable=False),
        sa.Column("update_id", sa.BigInteger(), autoincrement=False, nullable=False),
        sa.Column("body", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("channel", "update_id", name=op.f("pk_parked_updates")),
    )
    op.execute("INSERT INTO parked_updates SELECT 'telegram', update_id, body FROM telegram_parked")
    op.drop_table("telegram_parked")
