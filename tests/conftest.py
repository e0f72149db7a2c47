"""Fixtures for the whole application. `--backend postgresql` runs them on the real servers."""

import gc
import os
from functools import cache

import pytest
from playwright.sync_api import sync_playwright

from bot import services
from bot.rules.loading import OPERATOR_FILE, OWN_RULEBOOKS, load_library
from bot.settings import Settings
from tests.support import needs, shortcuts, tiers
from tests.support.chat import WebChat
from tests.support.clock import Clock
from tests.support.databases import Postgres, RedisServer, S3Server
from tests.support.servers import running_site

_shipped_library = cache(load_library)


def pytest_addoption(parser):
    parser.addoption("--backend", choices=["sqlite", "postgresql"], default="sqlite")


def pytest_configure(config):
    config.addinivalue_line(
        "markers", "slow: marked, or listed in tests/slow.txt; `make test-slow` runs it"
    )
    # The default would walk every loaded library many times over.
    gc.set_threshold(20_000, 20, 20)


@pytest.hookimpl(wrapper=True, optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than there are cores, since tests spend much of their time waiting for servers."""
    return (yield) + 1


def pytest_itemcollected(item):
    if tiers.is_slow(item.nodeid):
        item.add_marker("slow")


def pytest_collection_finish():
    gc.freeze()


def pytest_collection_modifyitems(config, items):
    """A run on PostgreSQL leaves out the tests that it would not change."""
    if config.getoption("--backend") != "sqlite":
        config.hook.pytest_deselected(items=[i for i in items if "backend" not in i.fixturenames])
        items[:] = [each for each in items if "backend" in each.fixturenames]


@pytest.fixture(scope="session", autouse=True)
def _shortcuts():
    with pytest.MonkeyPatch.context() as patch:
        shortcuts.take(patch)
        yield


@pytest.fixture(scope="session")
def library():
    return _shipped_library()


@pytest.fixture(scope="session")
def postgres():
    server = Postgres(flushes=False)
    yield server
    server.close()


@pytest.fixture(scope="session")
def redis_server():
    server = RedisServer()
    yield server
    server.stop()


@pytest.fixture(scope="session")
def s3_server():
    server = S3Server()
    yield server
    server.stop()


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def data_dir(tmp_path):
    folder = tmp_path / "data"
    folder.mkdir()
    return folder


@pytest.fixture
def backend(request):
    """The settings that choose the database, Redis and the file store."""
    if request.config.getoption("--backend") == "sqlite":
        yield {}
        return
    redis = request.getfixturevalue("redis_server")
    redis.flush()
    server = request.getfixturevalue("postgres")
    database = server.new_database()
    files = request.getfixturevalue("s3_server").new_bucket()
    yield {"database_url": database, "redis_url": redis.url, "files_url": files}
    # Or a whole run would leave gigabytes for the disk to write.
    server.drop(database)


@pytest.fixture
def sqlite_settings(data_dir, monkeypatch):
    """Whatever the backend, so a test that asks only for these is left out of its run."""

    def load_once(folder):
        has_own = (folder / OPERATOR_FILE).exists() or (folder / OWN_RULEBOOKS).exists()
        return load_library(folder) if has_own else _shipped_library()

    monkeypatch.setattr(services, "load_library", load_once)
    for name in [each for each in os.environ if each.startswith("CARGOBOT_")]:
        monkeypatch.delenv(name)
    return Settings(_env_file=None, data_dir=data_dir)


@pytest.fixture
def settings(sqlite_settings, data_dir, backend):
    return Settings(_env_file=None, data_dir=data_dir, **backend) if backend else sqlite_settings


@pytest.fixture
def site(settings, clock):
    with running_site(settings, clock) as running:
        yield running


@pytest.fixture
def chat(site):
    return WebChat(site.http)


@pytest.fixture(scope="module")
def browser():
    path = needs.chromium()
    with sync_playwright() as playwright:
        chromium = playwright.chromium.launch(executable_path=path)
        yield chromium
        chromium.close()
