"""Whatever a client does, in any order: no crash, no dead end, and no loss of state."""

import tempfile
from contextlib import closing
from datetime import datetime, timedelta
from hashlib import sha256
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from bot.clients.addresses import Addresses
from bot.conversations.records import StoredRecords
from bot.services import open_database
from bot.settings import Settings
from bot.storage import conversations, timers
from bot.storage.text import storable
from core.records.evidence import Upload
from dialogs import events
from dialogs.actions import BY_BUTTON
from dialogs.engine import Engine
from dialogs.state import State
from tests.support.clock import START

PHRASES = """
/quote|/loss|/status|/human|/cancel|/help|/link|/start|/start x|да|нет|назад|исправить|не знаю
|пропустить|зачем это?|повтори|готово|спасибо|привет|цемент|картины|наличные|смартфоны|2,4 млн
|0,01 рубля|999 млрд|10 тысяч долларов|от 1 до 2 млн|фурой|морем|из Вольска в Уфу|из Киева в Кабул
|Владивосток|франшиза 7%|франшиза 50 тысяч|без франшизы|с охраной|я физлицо|фура перевернулась
|водитель ранен, пожар|машина не приехала|вчера в 14.30|вчера в 5|30.02|1 января 1999|5 марта
|31.12.2099|завтра|89000000001|a@example.com|АБ-123456|1234567894|что такое франшиза?
|а если украдут?|что не покрывается?|есть период охлаждения?|хочу отказаться от полиса
|ошибся, это было 2 марта|узнали только сегодня|с понедельника|доски в Уфу на 1 млн и цемент в Омск
|меняем маршрут|нет, не 300, а 350 тысяч|застраховать доски вагоном из Кирова в Тулу на 900 тыс
|час назад украли груз, тел 89000000001|застраховать картину самолётом из Москвы в Казань на 5 млн
""".replace("\n", "").split("|")


def _file(number, flaw, caption, more):
    digest = sha256(bytes([number])).hexdigest()
    upload = Upload(
        name="a.jpg", sha256=digest, size=1, media_type="image/jpeg", kind="photo", flaw=flaw
    )
    return events.FileSent(upload, caption, more)


phrases = st.sampled_from(PHRASES)
any_text = st.text(min_size=1, max_size=40).map(storable)
arguments = st.lists(
    st.sampled_from(["", "1", "2", "avangard", "card", "x", "-1", "²"]), max_size=3
)
forged = st.builds(lambda a, rest: ":".join([a, *rest]), st.sampled_from([*BY_BUTTON]), arguments)
oddities = st.one_of(
    any_text.map(events.Typed),
    forged.map(events.Pressed),
    phrases.map(events.Edited),
    st.builds(
        _file,
        st.integers(0, 3),
        st.sampled_from([None, "dark"]),
        st.none() | phrases,
        st.booleans(),
    ),
    st.sampled_from(
        [
            events.PlaceShared(43.1, 131.9, "Asia/Vladivostok"),
            events.FileRefused("a.mp4", "too_large_here", 20),
            events.Unreadable(),
            events.StaffJoined("Образец"),
            events.StaffLeft(),
        ]
    ),
    st.sampled_from([timedelta(minutes=16), timedelta(days=3), timedelta(days=200)]),
)
# A number picks one of the buttons shown so far, counting back from the newest.
moves = st.one_of(phrases.map(events.Typed), st.integers(0, 12), st.integers(0, 60), oddities)


@pytest.fixture(scope="module")
def database():
    with tempfile.TemporaryDirectory() as folder:
        own = Settings(_env_file=None, data_dir=Path(folder), database_url=None)
        with closing(open_database(own)) as opened:
            yield opened


class Talk:
    def __init__(self, library, connection, anonymous):
        self.library, self.engine, self.anonymous = library, Engine(library), anonymous
        now = datetime.fromisoformat(START)
        self.conversation, _ = conversations.start_on_the_web(connection, now)
        self.shown = []
        self.send(events.Opened())

    def make(self, move):
        conversation = self.conversation
        if isinstance(move, timedelta):
            conversation.now += move
            for _, name in timers.due_timers(conversation.connection, conversation.now, 100):
                timers.cancel_timer(conversation.connection, conversation.id, name)
                self.send(events.TimerFired(name))
        elif isinstance(move, int):
            self.send(events.Pressed(self.shown[-1 - move % len(self.shown)]))
        else:
            self.send(move)

    def send(self, event):
        conversation = self.conversation
        addresses = Addresses(Settings.model_construct())
        records = StoredRecords(conversation, self.library, addresses)
        state = conversation.state
        replies = self.engine.respond(
            state, event, records, conversation.now, anonymous=self.anonymous
        )
        conversation.state = State.model_validate_json(state.model_dump_json(exclude_defaults=True))
        self.shown += [each.id for reply in replies for each in reply.buttons]
        self._check(event, replies)

    def _check(self, event, replies):
        assert all(reply.text.strip() for reply in replies)
        assert all(len(each.encode()) <= 64 for each in self.shown)
        is_asked = isinstance(event, events.Typed | events.Pressed)
        if is_asked and not self.conversation.state.with_staff:
            assert replies, "a dead end: no answer"
            last = replies[-1]
            offered = {each.id for each in last.buttons}
            assert "human" in offered or last.expects == "text", "a dead end: no way to a person"
        if self.anonymous:
            assert not any(reply.expects in ("consent", "phone", "name") for reply in replies)


@settings(
    derandomize=True, max_examples=150, deadline=None, suppress_health_check=list(HealthCheck)
)
@given(st.lists(moves, min_size=15, max_size=40), st.sampled_from([False, False, False, True]))
def test_no_sequence_of_events_crashes_or_leads_nowhere(library, database, made, anonymous):
    with database.engine.connect() as connection:
        connection.exec_driver_sql("BEGIN")
        talk = Talk(library, connection, anonymous)
        for move in made:
            talk.make(move)
