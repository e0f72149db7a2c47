"""The application: its routes, and the workers that run beside them."""

import asyncio
import logging
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from functools import partial
from importlib.metadata import version

from fastapi import FastAPI

from bot.channels.channel import channels_of
from bot.desk.mount import mount_desk, run_desk_jobs
from bot.jobs.previews import PREVIEWS
from bot.jobs.runner import Runner
from bot.operations.guards import install_guards
from bot.operations.health import health_router
from bot.operations.metrics import metrics_router
from bot.rules.errors import install_error_handlers
from bot.rules.routes import rules_router
from bot.services import Services
from bot.workers.erasure import run_retention, run_sweeper
from bot.workers.timers import run_timers

_RESTART_SECONDS = 2
_CANCEL_AGAIN_SECONDS = 5

log = logging.getLogger(__name__)


def create_app(services: Services) -> FastAPI:
    """The application closes the services when it stops."""
    workers: dict[str, Callable[[], Awaitable[None]]] = {
        "timers": partial(run_timers, services),
        "desk": partial(run_desk_jobs, services),
        "jobs": Runner(services, [PREVIEWS]).run,
        "sweeper": partial(run_sweeper, services),
        "retention": partial(run_retention, services),
        "wakeups": services.wakeups.relay,
    }

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        tasks = [asyncio.create_task(_kept_running(*each)) for each in workers.items()]
        yield
        # A worker may lose a cancellation, as when an error in its clean-up restarts it.
        while running := [task for task in tasks if not task.done()]:
            for task in running:
                task.cancel()
            await asyncio.wait(running, timeout=_CANCEL_AGAIN_SECONDS)
        await asyncio.gather(*tasks, return_exceptions=True)
        await services.close()

    # The interactive docs pages are off because they load scripts from an outside host.
    app = FastAPI(
        title="cargobot",
        version=version("cargobot"),
        lifespan=lifespan,
        docs_url=None,
        redoc_url=None,
        # Its spans would carry paths, which hold one-time links and case numbers.
        telemetry={"tracing": False, "metrics": False, "logs": False},
    )
    app.state.services = services
    install_guards(app)
    install_error_handlers(app)
    # Routes are tried in order, and the channels' are the busiest.
    for channel in channels_of(services):
        if channel.is_on and (worker := channel.attach(app, services)):
            workers[channel.name] = worker
    app.include_router(rules_router(services.library))
    app.include_router(health_router(services))
    app.include_router(metrics_router(services))
    mount_desk(app, services)
    return app


async def _kept_running(name: str, worker: Callable[[], Awaitable[None]]) -> None:
    while True:
        try:
            return await worker()
        except Exception:
            log.exception("The %s worker failed and will restart", name)
            await asyncio.sleep(_RESTART_SECONDS)
