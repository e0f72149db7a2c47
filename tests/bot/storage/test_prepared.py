from datetime import UTC, datetime, timedelta, timezone

import pytest
from sqlalchemy import bindparam, select
from sqlalchemy.exc import IntegrityError

from bot.services import open_database
from bot.storage.prepared import Prepared
from bot.storage.tables import conversations, counters, outbox

NOW = datetime(2026, 3, 11, 15, 4, 5, 6, timezone(timedelta(hours=5)))
ROW = {"state": "{}", "last_seq": 0, "created_at": NOW, "active_at": NOW}
ADD = Prepared(conversations.insert())


@pytest.fixture
def connection(settings):
    database = open_database(settings)
    with database.engine.begin() as connection:
        yield connection
    database.close()


def test_it_writes_and_reads_the_same_values_as_a_plain_statement(connection):
    ADD.run(connection, ROW | {"id": 1}, ROW | {"id": 2})
    connection.execute(conversations.insert(), ROW | {"id": 3})
    query = select(conversations).where(conversations.c.active_at == bindparam("at"))
    plain = connection.execute(query.order_by("id").limit(3), {"at": NOW}).all()
    prepared = Prepared(query.order_by("id").limit(3)).rows(connection, {"at": NOW})
    assert list(map(tuple, prepared)) == list(map(tuple, plain))
    assert [(row.id, row.active_at, row.active_at.tzinfo) for row in plain] == [
        (each, NOW, UTC) for each in (1, 2, 3)
    ]


def test_each_call_sets_the_columns_that_it_names(connection):
    add, row = Prepared(outbox.insert()), {"channel": "sample", "chat": "a", "created_at": NOW}
    add.run(connection, row)
    add.run(connection, {"seq": 7} | row)
    add.run(connection)
    assert connection.scalars(select(outbox.c.seq).order_by(outbox.c.id)).all() == [None, 7]


def test_an_upsert_returns_what_it_stored(connection):
    count = Prepared.upsert(
        counters,
        lambda insert: insert.on_conflict_do_update(
            index_elements=["series"], set_={"last": counters.c.last + 10}
        ).returning(counters.c.last),
    )
    values = {"series": "sample", "last": 1}
    assert [count.rows(connection, values)[0][0] for _ in range(3)] == [1, 11, 21]


def test_a_refusal_is_sqlalchemys_error_and_hides_the_values(connection):
    ADD.run(connection, ROW | {"id": 1})
    with pytest.raises(IntegrityError) as refusal:
        ADD.run(connection, ROW | {"id": 1, "state": "private words"})
    assert "private words" not in str(refusal.value)
