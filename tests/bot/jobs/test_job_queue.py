from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest

from bot.privacy import erasure
from bot.storage import conversations, jobs, tables

LEASE = timedelta(seconds=30)


@pytest.fixture
def claim(bench, clock):
    return lambda: bench.write(lambda each: jobs.claim(each, "sample", clock(), LEASE))


def test_a_job_is_undone_with_its_transaction(bench, clock):
    bench.add("a")

    def fail(connection):
        jobs.enqueue(connection, 1, "sample", "b", at=clock(), file=1)
        raise LookupError

    with pytest.raises(LookupError):
        bench.write(fail)
    assert [each.key for each in bench.rows()] == ["a"]


def test_a_job_needs_something_to_be_erased_with(bench, clock):
    client = bench.new_client()
    with pytest.raises(ValueError, match="a file or a case"):
        bench.write(lambda each: jobs.enqueue(each, client, "sample", "a", at=clock()))


def test_a_clients_key_is_taken_once_even_after_its_job_has_ended(bench, claim):
    client = bench.new_client()
    bench.add("a", client=client)
    bench.add("a", client=client)
    job = claim()
    assert bench.write(lambda each: jobs.finish(each, job))
    bench.add("a", client=client)
    assert claim() is None
    bench.add("a")
    assert claim().conversation != client


def test_a_lease_lasts_while_it_is_renewed_and_then_only_the_new_holder_counts(bench, claim, clock):
    bench.add("a")
    old = claim()
    clock.advance(seconds=29)
    assert bench.write(lambda each: jobs.renew(each, old, clock() + LEASE))
    clock.advance(seconds=29)
    assert claim() is None
    clock.advance(seconds=1)
    new = claim()
    assert (new.id, new.attempt, new.fault) == (old.id, 2, "lost")
    assert not bench.write(lambda each: jobs.renew(each, old, clock()))
    ends = [bench.write(lambda each, job=job: jobs.finish(each, job)) for job in (old, new, new)]
    assert ends == [False, True, False]


def test_an_erased_jobs_holder_cannot_end_the_next_clients_job(bench, claim, clock):
    bench.add("a")
    erased = claim()
    bench.write(
        lambda each: erasure.erase_conversation(
            conversations.lock(each, 1, clock()), bench.services.library
        )
    )
    assert bench.rows() == []
    bench.add("a")
    # On SQLite this one has the same ids.
    other = claim()
    assert not bench.write(lambda each: jobs.finish(each, erased))
    assert bench.write(lambda each: jobs.finish(each, other))


def test_clients_take_turns_however_many_jobs_one_has(bench, claim):
    many, few = bench.new_client(), bench.new_client()
    for name in ("m1", "m2", "m3", "m4"):
        bench.add(name, client=many)
    for name in ("f1", "f2"):
        bench.add(name, client=few)
    order = [claim().key]
    bench.add("new")
    order += [job.key for job in iter(claim, None)]
    assert order == ["m1", "f1", "m2", "new", "f2", "m3", "m4"]


def test_claims_at_the_same_moment_never_share_a_job(bench, claim):
    clients = [bench.new_client() for _ in range(3)]
    for number in range(18):
        bench.add(f"{number:02}", client=clients[number % 3])
    with ThreadPoolExecutor(4) as threads:
        shares = threads.map(lambda _: [job.key for job in iter(claim, None)], range(4))
    assert sorted(key for each in shares for key in each) == [f"{n:02}" for n in range(18)]


def test_a_claim_does_not_wait_for_an_erasure_that_will_wait_for_it(bench, claim, backend):
    if not backend:
        pytest.skip("SQLite has one writer at a time")
    client = bench.new_client()
    bench.add("a", client=client)
    bench.add("b", client=client)

    def while_files_are_locked(connection):
        connection.execute(tables.files.select().with_for_update())
        return claim()

    assert bench.write(while_files_are_locked).key == "a"
