"""Playing the script on a moved clock."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import partial

from sqlalchemy import Connection, select

from bot.demo.client import Client
from bot.demo.script import Script, Step
from bot.desk.auth import accounts
from bot.desk.auth.roles import Member
from bot.services import Services, system_clock
from bot.storage import tables
from bot.storage.policies import save_policies
from bot.storage.tables import saved_replies
from bot.workers.timers import fire_due_timers
from core.cases.actors import Role
from core.records.policy import Policy

_MONTH = timedelta(days=30)


@dataclass
class MovedClock:
    """The real time unless it is set."""

    at: datetime | None = None

    def __call__(self) -> datetime:
        return self.at or system_clock()


async def play(services: Services, clock: MovedClock, script: Script, password: str) -> None:
    """All clients' steps are played in the order of time, so case numbers are in order too."""
    now = clock().astimezone(services.library.operator.insurer_zone)
    plan: list[tuple[datetime, Client, Step | None]] = []
    policies = []
    for serial, run in enumerate(script.runs, 1):
        story, at = script.stories[run.story], _start(now, run.days_ago, serial)
        own = {"policy": f"{script.sample}-{serial:03}", "phone": f"+7 900 000-00-{serial:02}"}
        own["serial"] = f"{serial:03}"
        client = Client(services, serial, own | story.values | run.values)
        if story.has_policy:
            term = {"starts_on": (at - _MONTH).date(), "ends_on": (at + _MONTH).date()}
            policy = Policy.model_validate({"number": own["policy"], **script.policy, **term})
            edition = services.library.editions[policy.rulebook]
            policies.append(policy.model_copy(update={"edition_id": edition}))
        plan.append((at, client, None))
        for step in story.steps[: run.steps]:
            at += timedelta(minutes=step.after * (1 + serial % 4 if step.act == "reply" else 1))
            plan.append((min(at, now), client, step))
    plan.sort(key=lambda each: each[0])
    opening = partial(_open_office, script, accounts.hash_password(password), policies, plan[0][0])
    staff = await services.database.write(opening)
    for at, client, next_step in plan:
        clock.at = at
        await _fire_timers(services, clock)
        if next_step is None:
            await client.open_chat()
        elif next_step.act:
            await client.be_served(next_step, next_step.act, staff[next_step.by])
        else:
            await client.speak(next_step, script.sample)
    clock.at = None


def _start(now: datetime, days_ago: int, serial: int) -> datetime:
    if days_ago == 0:
        return now - timedelta(minutes=20 + serial)
    return (now - timedelta(days=days_ago)).replace(hour=9 + serial % 5, minute=serial * 7 % 60)


async def _fire_timers(services: Services, clock: MovedClock) -> None:
    """Each at its own time, which may be long before the next step's."""
    until, due_at = clock(), tables.timers.c.due_at
    first = select(due_at).where(due_at <= until).order_by(due_at).limit(1)
    while at := await services.database.read(lambda each: each.scalar(first)):
        clock.at = at
        await fire_due_timers(services)
    clock.at = until


def _open_office(
    script: Script, password_hash: str, policies: list[Policy], at: datetime, connection: Connection
) -> dict[Role, Member]:
    save_policies(connection, policies, at)
    replies = [{"title": title, "text": text} for title, text in script.saved_replies.items()]
    connection.execute(saved_replies.insert(), replies)
    return {
        role: accounts.add_member(connection, role, name, role, password_hash, at)
        for role, name in script.staff.items()
    }
