"""The commands that have been carried out, and payouts that outlive their cases."""

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"

_ID = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "case_commands",
        sa.Column("id", _ID, nullable=False),
        sa.Column("case_number", sa.Text(), nullable=False),
        sa.Column("key", sa.Text(), nullable=True),
        sa.Column("command", sa.Text(), nullable=False),
        sa.Column("actor", sa.Text(), nullable=False),
        sa.Column("action", sa.Text(), nullable=True),
        sa.Column("at", sa.DateTime(timezone=True), nullable=False),
        sa.ForeignKeyConstraint(
            ["case_number"],
            ["cases.number"],
            name=op.f("fk_case_commands_case_number"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_case_commands")),
        sa.UniqueConstraint("case_number", "key", name=op.f("uq_case_commands_case_number_key")),
    )
    op.create_table(
        "erased_payouts",
        sa.Column("id", _ID, nullable=False),
        sa.Column("policy_link", sa.Text(), nullable=False),
        sa.Column("fund", sa.Text(), nullable=False),
        sa.Column("amount", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["policy_link"],
            ["policies.link"],
            name=op.f("fk_erased_payouts_policy_link"),
            ondelete="CASCADE",
            onupdate="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_erased_payouts")),
    )
    op.create_index(op.f("ix_erased_payouts_policy_link"), "erased_payouts", ["policy_link"])
