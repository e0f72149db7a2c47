"""The comparisons. Each prints its figures, and says whether its targets were met."""

import random
import shutil
from collections import Counter
from contextlib import ExitStack, closing
from pathlib import Path
from statistics import quantiles

import uvloop

from benchmarks.speed import history, sources, web_clients
from benchmarks.speed.rounds import Side, alternate
from benchmarks.speed.servers import Server, baseline, cargobot
from benchmarks.speed.telegram_clients import Telegram
from benchmarks.speed.web_clients import ask_for_quotes, fetch_pdfs, send_photos
from tests.support import samples
from tests.support.databases import Postgres, RedisServer
from tests.support.telegram_api import TOKEN

_SECONDS = 3
_FILES = (send_photos, fetch_pdfs)


def _verdict(figure: str, target: str, is_met: bool) -> bool:
    print(f"  {figure}; target {target}: {'met' if is_met else 'MISSED'}")
    return is_met


def http(folder: Path) -> bool:
    """Quote dialogues on SQLite, beside a bare FastAPI handler."""
    with cargobot(folder / "data") as server, baseline("bare_handler", folder) as handler:
        ours = Side("cargobot", [server], ask_for_quotes)
        bare = Side("bare handler", [handler], web_clients.call_the_bare_handler)
        alternate(ours, bare, rounds=5, seconds=_SECONDS)
    ratio = ours.rate / bare.rate
    return _verdict(f"{ratio:.2f}x the requests a second", "1.0x or more", ratio >= 1)


def release(folder: Path) -> bool:
    """Quote dialogues on SQLite, beside the last release."""
    try:
        source = sources.unpack(sources.RELEASE_COMMIT, folder / "source")
    except sources.NoHistory as error:
        print(f"  NOT MEASURED: {error}")
        return False
    with (
        sources.served(sources.TODAY, folder / "today") as new,
        sources.served(source, folder / "release") as old,
    ):
        ours = Side("today's code", [new], ask_for_quotes)
        released = Side(sources.RELEASE, [old], ask_for_quotes)
        alternate(ours, released, rounds=22, seconds=2)
    print(f"  each server loaded only its own code; {ours.cpu_ms / released.cpu_ms:.2f}x the CPU")
    low, middle, high = quantiles(a / b for a, b in zip(ours.rates, released.rates, strict=True))
    print(f"  round by round {middle:.2f}x the rate, half of them from {low:.2f}x to {high:.2f}x")
    ratio = ours.rate / released.rate
    return _verdict(f"{ratio:.3f}x the requests a second", "0.9x or more", ratio >= 0.9)


def telegram(folder: Path) -> bool:
    """Telegram updates by polling, each to its reply, beside a stock aiogram form."""
    with ExitStack() as stack:
        stack.callback((redis := RedisServer()).stop)
        our_api = stack.enter_context(Telegram(reads_phrases=True))
        its_api = stack.enter_context(Telegram(reads_phrases=False))
        server = stack.enter_context(cargobot(folder / "data", **our_api.settings))
        form = stack.enter_context(
            baseline("stock_form", folder, its_api.address, TOKEN, redis.url)
        )
        ours = Side("cargobot", [server], our_api.ask_for_quotes)
        stock = Side("stock form", [form], its_api.ask_for_quotes)
        alternate(ours, stock, rounds=3, seconds=_SECONDS)
        print(f"  {ours.rate / stock.rate:.2f}x the updates a second")
        print(f"  {server.megabytes():.0f} MB resident with Telegram on")
    return True


def postgresql(folder: Path) -> bool:
    """Quote dialogues on PostgreSQL and Redis, with one process and with two."""
    with ExitStack() as stack:
        postgres = stack.enter_context(closing(Postgres()))
        stack.callback((redis := RedisServer()).stop)
        urls = {"database_url": postgres.new_database(), "redis_url": redis.url}
        servers = [stack.enter_context(cargobot(folder / "data", **urls)) for _ in range(2)]
        handler = stack.enter_context(baseline("bare_handler", folder))
        one = Side("one process", servers[:1], ask_for_quotes)
        two = Side("two processes", servers, ask_for_quotes)
        bare = Side("bare handler, on SQLite", [handler], web_clients.call_the_bare_handler)
        alternate(one, two, bare, rounds=3, seconds=_SECONDS)
    print(f"  {one.rate / bare.rate:.2f}x and {two.rate / bare.rate:.2f}x the bare handler")
    print(f"  two processes give {two.rate / one.rate:.2f}x of one")
    return True


def files(folder: Path) -> bool:
    """Turns while photos arrive and PDFs are drawn without a pause; then memory, web only."""
    web_clients.phone_photo()
    with cargobot(folder / "data") as server:
        alone = Side("turns alone", [server], ask_for_quotes)
        busy = Side("with photos and PDFs", [server], ask_for_quotes, beside=_FILES)
        alternate(alone, busy, rounds=3, seconds=_SECONDS)
        seconds = sum(each.seconds for each in busy.rounds)
        done = sum((each.beside for each in busy.rounds), Counter())
        pace = " and ".join(f"{done[each] / seconds:.1f} {each}" for each in sorted(done))
        print(f"  {busy.wait_ms(99) / alone.wait_ms(99):.2f}x the p99, beside {pace} a second")
        resident, peak = server.megabytes(), server.megabytes("VmHWM")
        added = uvloop.run(_added_by_upload(server))
    return all(
        [
            _verdict(f"{resident:.0f} MB resident, {peak:.0f} at most", "under 200", peak < 200),
            _verdict(f"{added:.1f} MB added by a 50 MB upload", "under 20", added < 20),
        ]
    )


async def _added_by_upload(server: Server) -> float:
    video = samples.video()
    video += random.Random(0).randbytes(50 * 2**20 - len(video))
    async with web_clients.line_to(server) as line:
        await line.open_chat()
        server.forget_peak()
        before = server.megabytes()
        await line.upload("video.mp4", video)
    return server.megabytes("VmHWM") - before


def growth(folder: Path) -> bool:
    """Turn time with 100,000 stored conversations against 10,000."""
    small, large = folder / "small", folder / "large"
    with cargobot(small) as server:
        Side("seed", [server], ask_for_quotes).run(1)
    history.grow(small / "cargobot.sqlite3", 10_000)
    shutil.copytree(small, large)
    history.grow(large / "cargobot.sqlite3", 100_000)
    print(f"  {(large / 'cargobot.sqlite3').stat().st_size / 100_000 / 1000:.1f} kB a conversation")
    with cargobot(small) as first, cargobot(large) as second:
        few = Side("10,000 conversations", [first], ask_for_quotes)
        many = Side("100,000 conversations", [second], ask_for_quotes)
        alternate(few, many, rounds=5, seconds=_SECONDS / 2)
    ratio = many.wait_ms(50) / few.wait_ms(50)
    return _verdict(f"{ratio:.2f}x the median turn time", "1.2x or less", ratio <= 1.2)


PARTS = {each.__name__: each for each in (http, release, telegram, postgresql, files, growth)}
