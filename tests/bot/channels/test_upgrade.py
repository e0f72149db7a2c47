"""Chats that 0.1.0 stored carry on exactly, and its programs can still read them."""

import json
import re
from contextlib import closing
from datetime import UTC, timedelta
from hashlib import sha256

import pytest
from alembic import command
from sqlalchemy import MetaData, select
from sqlalchemy.exc import CompileError

from bot.services import open_database
from bot.storage import conversations, tables
from bot.storage.conversations import WebToken
from bot.storage.database import Database
from bot.storage.schema import alembic_config
from tests.support.chat import WebChat
from tests.support.telegram import Phone, TelegramChat, site_on
from tests.support.telegram_api import BOT, BotApi
from tests.support.waiting import eventually

BOTH, BARRED, PARKED, STAFF, GROUP = 7_100_000_001, 7_100_000_002, 71, 72, -1_001_234_567_890
PARAGRAPHS = [f"{number} " + "🚚" * 1500 for number in range(3)]
PRIVATE, HANDOVER = "open-" + "p" * 32, "open-" + "h" * 32


def digest(secret):
    return sha256(secret.encode()).hexdigest()


def released_rows(now, update):
    times = {"created_at": now}
    blank = {"state": "{}", "active_at": now, **times}
    tomorrow = now + timedelta(days=1)
    link = {"expires_at": tomorrow}
    reply = {"conversation_id": 3, "author": "staff", "delivery": "pending", **times}
    waiting = {"chat": BOTH, "conversation_id": 3, **times}
    return {
        "conversations": [
            {"id": 3, "telegram_chat": BOTH, "last_seq": 2, **blank},
            {"id": 5, "telegram_chat": BARRED, "last_seq": 0, **blank},
            {"id": 8, "last_seq": 0, **blank},
        ],
        "web_tokens": [
            {"digest": digest("sample-3"), "conversation_id": 3, **times},
            {"digest": digest("sample-8"), "conversation_id": 8, **times},
        ],
        "chat_links": [
            {"digest": digest(PRIVATE), "conversation_id": 8, "kind": "private", **link},
            {"digest": digest(HANDOVER), "conversation_id": 5, "kind": "handover", **link},
        ],
        "messages": [
            {"seq": 1, "body": json.dumps({"text": "\n\n".join(PARAGRAPHS)}), **reply},
            {"seq": 2, "body": json.dumps({"text": "Следом"}), **reply},
        ],
        "outbox": [
            {"seq": 1, "parts_sent": 1, "attempts": 2, **waiting},
            {"chat": STAFF, "text": "Образец уведомления", **times},
            {"seq": 2, **waiting},
        ],
        "telegram_chats": [
            {"chat": BOTH, "question": 41, "has_keyboard": True},
            {"chat": GROUP, "pointed": 10**9},
        ],
        "telegram_parked": [{"update_id": 9, "body": json.dumps(update)}],
        "staff": [
            {"id": n, "login": f"s{n}", "name": "Образец", "role": "admin", **times}
            | {"password_hash": "sample"}
            for n in (1, 2)
        ],
        "staff_chats": [
            {"staff_id": 1, "chat": STAFF, "code_digest": "used"},
            {
                "staff_id": 2,
                "code_digest": digest("staff-a"),
                "code_expires_at": tomorrow,
            },
        ],
    }


@pytest.fixture
def api(settings, clock):
    """The stand-in, with a database as 0.1.0 left it."""

    def fill(connection):
        command.upgrade(alembic_config(connection), "0007")
        released = MetaData()
        released.reflect(connection)
        update = Phone(api, clock, PARKED).message(text="/quote")
        for table, rows in released_rows(clock().astimezone(UTC), update).items():
            for row in rows:
                connection.execute(released.tables[table].insert(), row)

    with BotApi() as api:
        with closing(Database(settings.database)) as database:
            database.write_now(fill)
        yield api


def test_chats_links_and_a_half_sent_outbox_carry_on(api, settings, clock):
    def texts(chat):
        return [each.text for each in api.sent[chat]]

    with site_on(api, settings, clock) as site:
        eventually(lambda: len(texts(BOTH)) == 3 and texts(STAFF) and texts(PARKED))
        assert texts(BOTH) == [*PARAGRAPHS[1:], "Следом"]
        assert texts(STAFF) == ["Образец уведомления"]
        assert TelegramChat(site, chat=PARKED, opens=False).stored()[-1].body.expects == "cargo"
        eventually(lambda: not site.read(lambda each: each.scalar(select(tables.parked_updates))))

        phone, web = TelegramChat(site, chat=BOTH, opens=False), WebChat(site.http)
        web.headers = {"Authorization": "Bearer sample-3"}
        phone.say("/quote")
        assert phone.conversation == 3
        assert [each.delivery for each in phone.stored()[:2]] == ["sent", "sent"]
        assert phone.received[3].markup == {"remove_keyboard": True}
        retired = (fields for method, fields in api.calls if method == "editMessageReplyMarkup")
        assert int(next(retired, None)["message_id"]) == 41
        assert "/quote" in [each["text"] for each in web.history()]

        group = TelegramChat(site, chat=GROUP, opens=False)
        assert group.say(f"/start@{BOT['username']}").messages == []
        assert TelegramChat(site, PRIVATE).conversation == 8
        token = WebChat(site.http, link=HANDOVER).headers["Authorization"].split()[1]
        assert site.read(lambda each: conversations.find(each, WebToken(token))) == 5
        assert TelegramChat(site, chat=BARRED, opens=False).conversation is None

        assert "будут приходить" in TelegramChat(site, "staff-a").last
        number = re.search(r"№ (\S+\d)", web.say("/human").text)[1]
        eventually(lambda: number in texts(STAFF)[-1])


def test_a_program_for_the_release_still_finds_chats_and_tokens(api, settings, clock):
    rows, tokens = tables.conversations.c, tables.web_tokens

    def check(connection):
        assert connection.scalar(select(rows.id).where(rows.telegram_chat == BARRED)) == 5
        chats = select(rows.telegram_chat).order_by(rows.id)
        assert connection.scalars(chats).all() == [BOTH, BARRED, None]
        with pytest.raises(CompileError, match="telegram_chat"):
            connection.execute(tables.conversations.update().values(telegram_chat=1))
        waiting = select(tables.outbox.c.chat).where(tables.outbox.c.chat == STAFF)
        assert connection.scalars(waiting).all() == [STAFF]

        added = {"digest": digest("added"), "conversation_id": 5, "created_at": clock()}
        connection.execute(tokens.insert(), added)
        assert conversations.find(connection, WebToken("added")) == 5
        connection.execute(tokens.delete().where(tokens.c.conversation_id != 8))
        assert connection.scalars(select(tokens.c.digest)).all() == [digest("sample-8")]
        assert conversations.lock(connection, 3, clock()).telegram_chat == BOTH

    with closing(open_database(settings)) as database:
        database.write_now(check)
