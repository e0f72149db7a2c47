"""The case that an address names."""

from typing import Any

from sqlalchemy import Connection, Row

from bot.desk.refusal import Refusal
from bot.storage.cases import find_case


def find_row(connection: Connection, number: str) -> Row[Any]:
    if (row := find_case(connection, number)) is None:
        raise Refusal("refusal.no_case", 404)
    return row
