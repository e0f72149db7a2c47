"""Requests made up from our own OpenAPI description, and any text at the readers."""

import json
import uuid
from collections import defaultdict
from contextlib import suppress
from datetime import UTC, datetime
from typing import get_args

import hypothesis
import pytest
import requests
import schemathesis
from hypothesis import HealthCheck, Phase, given
from hypothesis import strategies as st
from hypothesis.errors import Unsatisfiable
from schemathesis import GenerationMode

from bot.cli.phrases import Phrase, understand
from dialogs.answers import answer
from dialogs.replies import Expects
from dialogs.russian.reading import Reading
from tests.support import samples
from tests.support.chat import PREFIX
from tests.support.claims import report_loss

SEEDED = hypothesis.settings(
    derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
WORDS = (
    "0 00 1 12 29 31 60 99 2026 9999 0001 1,5 1.250 14:30 24:00 31.02 29.02.2100 1e9 ½ ² ٣ - + % №"
    " млн тыс млрд руб ₽ $ полтора ноль двести с до от по в из на под около назад через не"
    " вчера сегодня завтра час минут дней недели лет ночи пятницу марта мск utc+14 половине"
    " застраховать украли франшиза полис вагон контейнер фура цемент Москвы Тулу что если ?"
)


@pytest.fixture
def settings(settings):
    return settings.model_copy(update={"rate_limits": "off"})


def test_no_request_gets_a_server_error(site, chat, library, caplog):
    number = report_loss(chat)
    chat.send("a.jpg", samples.jpeg())
    real = {
        "id": st.sampled_from(sorted(library.rulebooks)),
        "number": st.just(number),
        "sha256": st.just(chat.cases()[0]["files"][0]["sha256"]),
    }
    schema = schemathesis.openapi.from_dict(site.http.get("/openapi.json").json())
    statuses = defaultdict(set)

    @hypothesis.settings(SEEDED, max_examples=25, phases=[Phase.generate])
    @given(data=st.data())
    def probe(operation, mode, session, data):
        case = data.draw(operation.as_strategy(generation_mode=mode))
        is_valid = mode is GenerationMode.POSITIVE
        for name in case.path_parameters or ():
            if name in real and (is_valid or data.draw(st.booleans())):
                case.path_parameters[name] = data.draw(real[name])
        # A repeated id would only repeat an answer.
        if is_valid and isinstance(case.body, dict) and "id" in case.body:
            case.body["id"] = uuid.uuid4().hex
        response = case.call(site.address, session, chat.headers, allow_redirects=False)
        assert response.status_code < 500, case.as_curl_command()
        statuses[operation.label].add(response.status_code)

    with requests.Session() as session:
        session.trust_env = False
        for operation in (each.ok() for each in schema.get_all_operations()):
            if operation.path != f"{PREFIX}/events":
                probe(operation, GenerationMode.POSITIVE, session)
                # A route that takes nothing has no wrong requests.
                with suppress(Unsatisfiable):
                    probe(operation, GenerationMode.NEGATIVE, session)

    assert [label for label, seen in statuses.items() if 200 not in seen] == []
    # A turn that fails is answered with an apology and a 200.
    assert [each.message for each in caplog.records if each.exc_info] == []


@hypothesis.settings(SEEDED, max_examples=400)
@given(
    st.lists(st.sampled_from(WORDS.split()) | st.text(max_size=8), max_size=12).map(" ".join)
    | st.text(),
    st.sampled_from([None, *get_args(Expects)]),
    st.datetimes(datetime(2000, 1, 2), datetime(2099, 12, 30), timezones=st.just(UTC)),  # noqa: DTZ001
)
def test_any_text_is_understood_and_answered_or_left_alone(library, text, expects, now):
    read = json.loads(json.dumps(understand(Phrase(text=text, expects=expects, now=now))))

    assert (read["amount"] is None) == (read["currency"] is None)
    for book in library.rulebooks.values():
        found = answer(library, book, Reading(text, now))
        assert found is None or (found.text and found.clauses)
