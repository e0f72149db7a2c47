"""One claim on a job, from its lease to its outcome."""

import asyncio
import logging
from contextlib import suppress
from dataclasses import dataclass
from datetime import timedelta
from functools import partial
from typing import Any

from bot.jobs.kind import Kind
from bot.jobs.pool import Pool
from bot.jobs.worker import Failure
from bot.services import Services
from bot.storage import conversations, jobs
from bot.storage.conversations import Conversation, UnknownConversation
from bot.storage.database import OUTAGES
from bot.storage.jobs import Job

# Applying a final failure may fail too, or kill the server. It gets this many claims.
_TRIES_TO_REPORT = 3
_RENEWALS_IN_A_LEASE = 6
_GIVE_BACK_SECONDS = 2

log = logging.getLogger(__name__)


class _NoLongerOurs(Exception):
    """The job was taken over, cancelled or erased. Raising it undoes the transaction."""


@dataclass(frozen=True)
class Attempt:
    services: Services
    kind: Kind[Any]
    pool: Pool
    job: Job
    lease: timedelta

    async def run(self) -> None:
        try:
            await self._run()
        except (_NoLongerOurs, UnknownConversation):
            pass
        except OUTAGES:
            log.warning("The database is away, so a %s job will be run again", self.kind.name)
        except asyncio.CancelledError:
            # The server is stopping, which is no fault of the job.
            with suppress(TimeoutError, *OUTAGES):
                async with asyncio.timeout(_GIVE_BACK_SECONDS):
                    await self._release(timedelta(0), self.job.attempt - 1, self.job.fault)
            raise

    async def _run(self) -> None:
        kind, job = self.kind, self.job
        if job.attempt > kind.attempts:
            await self._report_failure()
            return
        outcome = await self._work()
        failure = outcome if isinstance(outcome, Failure) else await self._apply(outcome)
        if failure is None:
            return
        cause = f"{failure.fault} {failure.where}".strip()
        log.warning("Attempt %d at %s job %d failed: %s", job.attempt, kind.name, job.id, cause)
        if failure.is_final or job.attempt == kind.attempts:
            # The next claim finds no attempt left, just as when a server dies in the last one.
            await self._release(timedelta(0), kind.attempts, failure.fault)
        else:
            await self._release(kind.delay_after(job.attempt), job.attempt, failure.fault)

    async def _report_failure(self) -> None:
        job, tries = self.job, self.job.attempt - self.kind.attempts
        if tries > _TRIES_TO_REPORT:
            now = self.services.clock()
            await self.services.database.write(partial(jobs.fail, job=job, now=now))
        elif await self._apply(Failure(job.fault or jobs.LOST, is_final=True)):
            await self._release(self.kind.delay_after(tries), job.attempt, job.fault)
            return
        log.error("The %s job %d has failed for good: %s", self.kind.name, job.id, job.fault)

    async def _work(self) -> object:
        working = asyncio.create_task(self.pool.work(self.job))
        pause = self.lease.total_seconds() / _RENEWALS_IN_A_LEASE
        try:
            while not (await asyncio.wait([working], timeout=pause))[0]:
                renew = partial(jobs.renew, job=self.job, until=self.services.clock() + self.lease)
                with suppress(*OUTAGES):
                    if not await self.services.database.write(renew):
                        raise _NoLongerOurs
        finally:
            working.cancel()
            await asyncio.wait([working])
        return working.result()

    async def _apply(self, outcome: object) -> Failure | None:
        services, client = self.services, self.job.conversation
        end = partial(self._end, outcome)
        try:
            if self.kind.event:
                await services.turns.run(client, end)
            else:
                # Not a turn, which would count as the client's activity and put off retention.
                await services.database.write(
                    lambda each: end(conversations.lock(each, client, services.clock()))
                )
        except (_NoLongerOurs, UnknownConversation, *OUTAGES):
            raise
        except Exception as error:
            log.exception("The outcome of a %s job could not be applied", self.kind.name)
            return Failure.of(error)
        return None

    def _end(self, outcome: object, conversation: Conversation) -> None:
        connection, kind, job = conversation.connection, self.kind, self.job
        if isinstance(outcome, Failure):
            is_ours = jobs.fail(connection, job, conversation.now)
        else:
            is_ours = jobs.finish(connection, job)
        if not is_ours:
            raise _NoLongerOurs
        if kind.apply:
            kind.apply(connection, job, outcome)
        if kind.event:
            self.services.turns.dispatch(conversation, kind.event(job, outcome))

    async def _release(self, delay: timedelta, attempts: int, fault: str | None) -> None:
        until = self.services.clock() + delay
        await self.services.database.write(
            partial(jobs.release, job=self.job, until=until, attempts=attempts, fault=fault)
        )
