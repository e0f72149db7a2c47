from contextlib import closing

import pytest

from bot.services import open_services
from tests.support.jobs import Bench


@pytest.fixture
def services(settings, clock):
    opened = open_services(settings, clock)
    with closing(opened.database), closing(opened.files):
        yield opened


@pytest.fixture
def bench(services, tmp_path):
    return Bench(services, tmp_path)
