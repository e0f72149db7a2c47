"""Statements that turns run all the time.

On SQLite, SQLAlchemy takes several times longer over a statement than the database does. So these
are compiled once and handed to the driver. On PostgreSQL they run as any other statement does.
"""

import sqlite3
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Self

from sqlalchemy import Connection, Delete, Insert, Select, Table, Update
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import DBAPIError

_Values = Mapping[str, Any]
_Statement = Select[*tuple[Any, ...]] | Insert | Update | Delete
_Convert = Callable[[Any], Any]

_SQLITE = sqlite.dialect()


class Prepared:
    """Values fill a statement's `bindparam`s, and the columns of an INSERT or UPDATE."""

    def __init__(self, statement: _Statement, on_postgresql: _Statement | None = None) -> None:
        self._on_sqlite = statement
        self._on_postgresql = statement if on_postgresql is None else on_postgresql
        self._by_names: dict[tuple[str, ...], _Compiled] = {}

    @classmethod
    def upsert(
        cls, table: Table, on_conflict: Callable[[sqlite.Insert | postgresql.Insert], Insert]
    ) -> Self:
        return cls(on_conflict(sqlite.insert(table)), on_conflict(postgresql.insert(table)))

    def rows(self, connection: Connection, values: _Values) -> Sequence[Sequence[Any]]:
        if connection.dialect.name == "sqlite":
            return self._compiled(values).run(connection, values)
        return connection.execute(self._on_postgresql, values).all()

    def run(self, connection: Connection, *batch: _Values) -> None:
        """Once for each set of values."""
        if connection.dialect.name == "sqlite":
            for values in batch:
                self._compiled(values).run(connection, values)
        elif batch:
            connection.execute(self._on_postgresql, batch)

    def _compiled(self, values: _Values) -> "_Compiled":
        if (names := tuple(values)) not in self._by_names:
            self._by_names[names] = _Compiled(self._on_sqlite, list(names))
        return self._by_names[names]


class _Compiled:
    def __init__(self, statement: _Statement, given: list[str]) -> None:
        compiled = statement.compile(dialect=_SQLITE, column_keys=given)
        binds = [(name, compiled.binds[name]) for name in compiled.positiontup or ()]
        self._sql = compiled.string
        self._names = [name for name, _ in binds]
        self._constants = {name: bind.value for name, bind in binds if not bind.required}
        taken = [bind.type.dialect_impl(_SQLITE) for _, bind in binds]
        returned = [column.type.dialect_impl(_SQLITE) for column in statement.exported_columns]
        self._to_driver = _Converters(each.bind_processor(_SQLITE) for each in taken)
        self._from_driver = _Converters(each.result_processor(_SQLITE, None) for each in returned)

    def run(self, connection: Connection, values: _Values) -> list[list[Any]]:
        driver: Any = connection.connection.dbapi_connection
        values = {**self._constants, **values} if self._constants else values
        parameters = self._to_driver.apply(map(values.__getitem__, self._names))
        try:
            rows = driver.execute(self._sql, parameters).fetchall()
        except sqlite3.Error as error:
            raise DBAPIError.instance(self._sql, None, error, sqlite3.Error) from error
        return list(map(self._from_driver.apply, rows))


class _Converters:
    """Most types need none."""

    def __init__(self, by_place: Iterable[_Convert | None]) -> None:
        self._needed = [(place, convert) for place, convert in enumerate(by_place) if convert]

    def apply(self, values: Iterable[Any]) -> list[Any]:
        row = list(values)
        for place, convert in self._needed:
            row[place] = convert(row[place])
        return row
