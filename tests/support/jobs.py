"""A sample kind of job, and a process that runs it: python -m tests.support.jobs DIR ATTEMPTS."""

import asyncio
import json
import os
import signal
import sys
from datetime import timedelta
from functools import partial
from io import BytesIO
from pathlib import Path

from sqlalchemy import select

from bot.jobs.kind import Kind
from bot.jobs.runner import Runner
from bot.jobs.worker import Failure
from bot.media.intake import take_in
from bot.services import open_services
from bot.settings import Settings
from bot.storage import conversations, evidence, jobs, tables
from tests.support.job_worker import SampleWorker, starts

SHORT_LEASE = timedelta(seconds=1.5)


def note_outcome(connection, job, outcome):
    """In a table with no unique key, so that an outcome applied twice would show twice."""
    if job.payload.get("kills_server") and not isinstance(outcome, Failure):
        os.kill(os.getpid(), signal.SIGKILL)
    text = json.dumps([job.key, outcome.fault if isinstance(outcome, Failure) else outcome])
    asked_at = connection.scalar(select(tables.files.c.received_at).limit(1))
    row = {"conversation_id": job.conversation, "text": text, "asked_at": asked_at}
    connection.execute(tables.unanswered.insert(), row)


def sample_kind(folder, **changes):
    fields = {"worker": partial(SampleWorker, str(folder)), "apply": note_outcome}
    return Kind(**{"name": "sample", **fields, **changes})


class Bench:
    """Adds sample jobs, and tells what became of them."""

    def __init__(self, services, folder):
        self.services, self.folder = services, folder
        self.read, self.write = services.database.read_now, services.database.write_now

    def new_client(self):
        now = self.services.clock()
        return self.write(lambda each: conversations.start_on_the_web(each, now)[0].id)

    def add(self, name, steps="answer", client=None, **payload):
        client, now = client or self.new_client(), self.services.clock()
        upload = take_in(self.services.files, BytesIO(name.encode()), "sample.txt").upload
        payload |= {"name": name, "steps": steps.split()}

        def add(connection):
            file = evidence.add_file(
                connection, client, upload, case=None, author="client", now=now
            )
            jobs.enqueue(connection, client, "sample", name, at=now, file=file, payload=payload)

        self.write(add)

    def let_go(self, name):
        (self.folder / f"go-{name}").touch()

    def starts(self, name=None):
        return starts(self.folder, name)

    def rows(self):
        return self.read(lambda each: each.execute(select(tables.jobs).order_by("id")).all())

    def outcomes(self):
        query = select(tables.unanswered.c.text).order_by(tables.unanswered.c.id)
        return self.read(lambda each: [tuple(json.loads(text)) for text in each.scalars(query)])


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except (FileNotFoundError, ProcessLookupError):
        return False


if __name__ == "__main__":
    from bot.jobs import runner

    runner._POLL_SECONDS = 0.05
    kinds = [sample_kind(sys.argv[1], attempts=int(sys.argv[2]))]
    asyncio.run(Runner(open_services(Settings(_env_file=None)), kinds, SHORT_LEASE).run())
