"""The commands that have been carried out."""

revision = "0011"
down_revision = "0010"


def upgrade() -> None:
    pass
