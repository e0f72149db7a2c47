import hmac
import json
import threading
from base64 import b64encode
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

import pytest
from pydantic import SecretStr
from sqlalchemy import select

from bot.desk.alerts.watch import send_alerts
from bot.storage import cases, wakeups
from bot.storage.tables import case_alerts, conversations, webhook_events
from bot.workers.webhook_signatures import signed_headers, signing_key
from core.records.requests import Question
from tests.support.chat import WebChat
from tests.support.desk import add_policy, report_loss, staff_at, words
from tests.support.servers import running_site
from tests.support.waiting import eventually

KEY = b"a sample key of enough length"


@pytest.fixture
def receiver():
    """On loopback. `answer` gives the status and headers for a payload, or None to hang up."""
    own = SimpleNamespace(got=[], answer=lambda body: (204, {}))

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            raw = self.rfile.read(int(self.headers["content-length"]))
            body = json.loads(raw)
            answer = own.answer(body)
            own.got.append(SimpleNamespace(path=self.path, headers=self.headers, raw=raw, **body))
            if answer:
                self.send_response(answer[0])
                for each in answer[1].items():
                    self.send_header(*each)
                self.end_headers()

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        own.url = f"http://127.0.0.1:{server.server_port}/hook"
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield own
        server.shutdown()


@pytest.fixture
def hooked(settings, receiver):
    secret = SecretStr(f"whsec_{b64encode(KEY).decode()}")
    return settings.model_copy(update={"webhook_url": receiver.url, "webhook_secret": secret})


def queued(site):
    return site.read(lambda each: each.execute(select(webhook_events).order_by("id")).all())


def ask(site):
    chat = WebChat(site.http)
    chat.say("/human")
    return chat.cases()[0]["number"]


def failed(site, times):
    return eventually(lambda: [each for each in queued(site) if each.attempts == times])[0]


def move_on(site, clock, **by):
    async def wake():
        site.services.wakeups.wake(wakeups.DESK)

    clock.advance(**by)
    site.run(wake())


def test_the_signature_is_that_of_standard_webhooks(settings):
    # The vector that the specification's reference libraries are tested with.
    settings.webhook_secret = SecretStr("whsec_" + "MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw")
    message = "msg_p5jXN8AQM9LWM0D4loKWxJek", 1614265330, b'{"test": 2432232314}'
    signature = signed_headers(signing_key(settings), *message)["webhook-signature"]
    assert signature == "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE="


def test_a_claim_is_reported_in_order_signed_and_without_personal_data(hooked, clock, receiver):
    with running_site(hooked, clock) as site:
        add_policy(site)
        number, desk = (
            report_loss(WebChat(site.http), "Фура Образцова перевернулась"),
            staff_at(site),
        )
        desk.act(number, "policy", policy_number="ТЕСТ-001")
        desk.complete(number)
        desk.act(number, "worksheet", sum_insured="2000000", loss="300000")
        desk.act(number, "accept", amount="300000")
        desk.act(number, "pay", amount="300000", paid_on="2026-03-11")
        eventually(lambda: not queued(site))
    statuses = [each.data["status"] for each in receiver.got]
    assert list(dict.fromkeys(statuses)) == ["new", "in_progress", "review", "accepted", "paid"]
    assert [each.data["previous_status"] for each in receiver.got] == [None, *statuses[:-1]]
    assert [each.type for each in receiver.got[:2]] == ["case.created", "case.updated"]
    assert receiver.got[-1].data == {
        "number": number,
        "kind": "claim",
        "status": "paid",
        "previous_status": "accepted",
        "registered_at": "2026-03-11T12:00:00Z",
        "policy_number": "ТЕСТ-001",
        "premium": None,
        "approved": "300000.00",
        "paid": "300000.00",
    }
    for each in receiver.got:
        signed = f"{each.headers['webhook-id']}.{int(clock().timestamp())}.".encode() + each.raw
        expected = b64encode(hmac.digest(KEY, signed, "sha256")).decode()
        assert each.headers["webhook-signature"] == f"v1,{expected}"


def test_a_failure_holds_up_only_its_case_and_is_retried_after_a_restart(hooked, clock, receiver):
    stuck = "В-2026-00001"
    receiver.answer = lambda body: (500 if body["data"]["number"] == stuck else 200, {})
    with running_site(hooked, clock) as site:
        admin = staff_at(site, "admin")
        admin.act(ask(site), "close")
        first = failed(site, 1)
        other = ask(site)
        eventually(lambda: [e.case_number for e in queued(site)] == [stuck] * 2)
        move_on(site, clock, seconds=6)
        assert 60 <= (failed(site, 2).next_at - clock()).total_seconds() <= 66
        assert [each.data["number"] for each in receiver.got] == [stuck, other, stuck]
        assert "кодом 500" in words(admin.get("/desk/admin/webhooks"))
        assert "не доходят" in words(admin.get("/desk/admin"))
    receiver.answer = lambda body: (200, {})
    clock.advance(seconds=66)
    with running_site(hooked, clock) as site:
        eventually(lambda: not queued(site))
    own = [each for each in receiver.got if each.data["number"] == stuck]
    assert [each.data["status"] for each in own] == ["new"] * 3 + ["closed"]
    assert {each.headers["webhook-id"] for each in own[:3]} == {first.message_id}
    assert len({each.headers["webhook-timestamp"] for each in own[:3]}) == 3


def test_a_redirect_is_a_failure_and_the_admin_can_retry_or_discard(hooked, clock, receiver):
    receiver.answer = lambda body: (307, {"Location": "/elsewhere", "Retry-After": "900"})
    with running_site(hooked, clock) as site:
        admin = staff_at(site, "admin")
        ask(site)
        assert (failed(site, 1).next_at - clock()).total_seconds() == 900
        assert "перенаправляет (307)" in words(admin.get("/desk/admin/webhooks"))
        receiver.answer = lambda body: None
        admin.post("/desk/admin/webhooks/retry")
        event = failed(site, 2)
        assert "Нет соединения" in words(admin.get("/desk/admin/webhooks"))
        admin.post("/desk/admin/webhooks/discard", id=event.message_id)
        assert queued(site) == []
    assert {each.path for each in receiver.got} == {"/hook"}


@pytest.mark.parametrize("secret", [None, SecretStr("whsec_not base64!")])
def test_nothing_goes_unsigned_and_an_undone_change_leaves_no_event(
    hooked, clock, receiver, secret
):
    def undone(connection):
        conversation, zone = connection.scalar(select(conversations.c.id)), clock().tzinfo
        cases.open_case(connection, conversation, Question(), "new", clock(), zone)
        raise LookupError

    with running_site(hooked.model_copy(update={"webhook_secret": secret}), clock) as site:
        ask(site)
        with pytest.raises(LookupError):
            site.write(undone)
        assert "ключ подписи" in words(staff_at(site, "admin").get("/desk/admin/webhooks"))
        assert (len(queued(site)), receiver.got) == (1, [])


def test_events_and_alerts_are_erased_with_their_case(hooked, clock):
    with running_site(hooked.model_copy(update={"webhook_secret": None}), clock) as site:
        chat = WebChat(site.http)
        chat.say("/human")
        site.run(send_alerts(site.services))
        staff_at(site).act(chat.cases()[0]["number"], "close")
        assert queued(site)
        assert site.read(lambda each: each.execute(select(case_alerts)).all())
        chat.say("/forget")
        chat.press("Да, удалить")
        assert queued(site) == site.read(lambda each: each.execute(select(case_alerts)).all()) == []


def test_nothing_is_queued_while_webhooks_are_off(site):
    ask(site)
    assert queued(site) == []


@pytest.mark.parametrize("is_wanted", [False, True])
def test_a_command_that_changes_no_field_is_posted_to_those_who_ask(
    hooked, clock, receiver, is_wanted
):
    hooked.webhook_every_command = is_wanted
    with running_site(hooked, clock) as site:
        number, desk = ask(site), staff_at(site)
        for action in ("note", "note", "close"):
            desk.act(number, action, text="Образец", nonce="once")
        eventually(lambda: not queued(site))

    noted = [("add_note", "staff")] if is_wanted else []
    told = [(each.command, each.actor) for each in receiver.got]
    assert told == [("open_case", "client"), *noted, ("close", "staff")]
