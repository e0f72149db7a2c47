"""What an install still holds of a client."""

import subprocess

from sqlalchemy import MetaData, select

from bot.media.store import StoreFailed


def rows_by_table(site):
    """Read from the database itself, so that no table can be missed."""

    def read(connection):
        found = MetaData()
        found.reflect(connection)
        return {name: connection.execute(select(t)).all() for name, t in found.tables.items()}

    return site.read(read)


def traces(site, *words):
    """The tables and the files in the data folder that hold any of the words."""
    rows = rows_by_table(site)
    tables = [name for name in rows if any(each in str(rows[name]) for each in words)]
    # Another process reads the files: closing one here would drop SQLite's locks on it.
    command = ["grep", "-rlF", *(f"-e{each}" for each in words), site.services.settings.data_dir]
    grep = subprocess.run(command, capture_output=True, text=True)
    assert grep.returncode in (0, 1), grep.stderr
    return tables + grep.stdout.splitlines()


def is_stored(site, sha256):
    try:
        with site.services.files.local_copy(sha256):
            return True
    except StoreFailed:
        return False
