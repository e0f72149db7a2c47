"""Write the next migration from the difference between the tables and the migrations so far.

Usage: python tools/new_migration.py "What changes."
"""

import importlib
import re
import subprocess
import sys
from pathlib import Path

from alembic import command
from sqlalchemy import create_engine

from bot.storage.schema import alembic_config

ROOT = Path(__file__).resolve().parent.parent


def main(message: str) -> None:
    for path in (ROOT / "bot").rglob("tables.py"):
        importlib.import_module(".".join(path.relative_to(ROOT).with_suffix("").parts))
    versions = ROOT / "bot/storage/migrations/versions"
    number = f"{len(list(versions.glob('*.py'))) + 1:04}"
    with create_engine("sqlite://").begin() as connection:
        config = alembic_config(connection)
        command.upgrade(config, "head")
        command.revision(config, message, autogenerate=True, rev_id=number)
    (written,) = versions.glob(f"{number}_*.py")
    text = re.sub(r" *# ###.*\n", "", written.read_text())
    # A migration must not depend on code that can change after it.
    written.write_text(text.replace("bot.storage.tables.Moment(", "sa.DateTime("))
    subprocess.run([sys.executable, "-m", "ruff", "format", "--quiet", written], check=True)
    print(written.relative_to(ROOT))


if __name__ == "__main__":
    main(sys.argv[1])
