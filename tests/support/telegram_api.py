"""A strict stand-in for the Bot API, over real HTTP on loopback."""

import asyncio
import itertools
import json
import re
import socket
import threading
import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field

from aiohttp import web

from tests.support import telegram_rules as rules
from tests.support.telegram_rules import ApiError, require

BOT = {"id": 424242, "is_bot": True, "first_name": "Sample", "username": "sample_cargo_bot"}
TOKEN = f"{BOT['id']}:sample-token-for-the-stand-in"


@dataclass
class Sent:
    """A message from the bot. `markup` is as it was sent, even after `is_retired`."""

    id: int
    text: str
    markup: dict
    file: tuple[str, bytes] | None
    fields: dict
    is_retired: bool = False
    at: float = field(default_factory=time.monotonic)


class BotApi:
    def __init__(self):
        self.sent = defaultdict(list)
        self.calls = []
        """(method, fields) of every call with the right token."""
        self.refusals = []
        """Calls that broke a rule. Faults asked for with `fail` are not among them."""
        self.updates = []
        """Not yet confirmed."""
        self.keyboards, self.files, self.answered = {}, {}, []
        self.commands, self.webhook = [], None
        self.token, self.blocked, self.is_down = TOKEN, set(), False
        self.stalled = set()
        """Ids of files whose download hangs for as long as they are here."""
        self.local_folder = None
        """Set: the server is in local mode, with no limit on downloads."""
        self.message_ids, self._update_ids = itertools.count(1), itertools.count(1000)
        self._faults, self._queries, self._poll = defaultdict(list), set(), None
        self._allowed = []

    def __enter__(self):
        listener = socket.create_server(("127.0.0.1", 0))
        self.address = f"http://127.0.0.1:{listener.getsockname()[1]}"
        self._loop = asyncio.new_event_loop()
        self._thread = threading.Thread(target=self._loop.run_forever)
        self._thread.start()
        self._run(self._start(listener))
        return self

    def __exit__(self, *_):
        self._run(self._runner.cleanup())
        self._run(self._loop.shutdown_default_executor())
        self._loop.call_soon_threadsafe(self._loop.stop)
        self._thread.join()
        self._loop.close()

    @property
    def settings(self):
        return {"telegram_token": TOKEN, "telegram_api": self.address}

    def push(self, *updates):
        """Queue updates together, each under a new id, and give the last id."""

        async def queue():
            for update in updates:
                numbered = {**update, "update_id": next(self._update_ids)}
                if isinstance(query := update.get("callback_query"), dict):
                    self._queries.add(query.get("id"))
                if not self._allowed or set(update) & set(self._allowed):
                    self.updates.append(numbered)
            if self._poll and not self._poll.done():
                self._poll.set_result(None)
            return numbered["update_id"]

        return self._run(queue())

    def is_confirmed(self, update_id):
        return all(each["update_id"] != update_id for each in self.updates)

    def fail(self, method, code, description="Sample fault", times=1, after=0, **parameters):
        """Let `after` calls through, then fail some. The method `file` is a download."""
        fault = ApiError(code, description, **parameters)
        self._faults[method] += [None] * after + [fault] * times

    def recover(self):
        self._faults.clear()

    def count(self, method):
        return sum(name == method for name, _ in self.calls)

    def _run(self, coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, self._loop).result(30)

    async def _start(self, listener):
        app = web.Application(client_max_size=2 * rules.UPLOAD_LIMIT)
        app.router.add_post("/bot{token}/{method}", self._call)
        app.router.add_get("/file/bot{token}/files/{file}", self._download)
        self._runner = web.AppRunner(
            app, handler_cancellation=True, shutdown_timeout=0.01, access_log=None
        )
        await self._runner.setup()
        await web.SockSite(self._runner, listener).start()

    def _admit(self, request, method, fields):
        if self.is_down:
            raise web.HTTPBadGateway(text="<html>Bad Gateway</html>")
        if request.match_info["token"] != self.token:
            raise ApiError(401, "Unauthorized")
        self.calls.append((method, fields))
        if self._faults[method] and (fault := self._faults[method].pop(0)):
            raise fault
        if int(fields.get("chat_id", 0)) in self.blocked:
            raise ApiError(403, "Forbidden: bot was blocked by the user")

    async def _call(self, request):
        method, fields = request.match_info["method"], {}
        for name, value in (await request.post()).items():
            if isinstance(value, web.FileField):
                with value.file as content:
                    value = (value.filename, content.read())
            fields[name] = value
        try:
            self._admit(request, method, fields)
        except ApiError as error:
            return _failure(error)
        try:
            handler = getattr(self, "_on_" + re.sub("([A-Z])", r"_\1", method).lower(), None)
            if handler is None:
                raise ApiError(404, "Not Found")
            return web.json_response({"ok": True, "result": await handler(fields)})
        except ApiError as error:
            self.refusals.append((method, error.description))
            return _failure(error)

    async def _download(self, request):
        file = request.match_info["file"]
        try:
            self._admit(request, "file", {"file_id": file})
        except ApiError as error:
            return _failure(error)
        while file in self.stalled:  # noqa: ASYNC110 - another thread changes it
            await asyncio.sleep(0.01)
        return web.Response(body=self.files[file])

    async def _on_get_me(self, fields):
        return BOT

    async def _on_get_updates(self, fields):
        if self.webhook:
            raise ApiError(409, "Conflict: can't use getUpdates method while webhook is active")
        if self._poll and not self._poll.done():
            self._poll.set_exception(ApiError(409, "Conflict: terminated by other getUpdates"))
        limit, offset = int(fields.get("limit", 100)), int(fields.get("offset", 0))
        require(1 <= limit <= 100, "wrong limit")
        self._allowed = json.loads(fields.get("allowed_updates", "null")) or self._allowed
        self.updates = [each for each in self.updates if each["update_id"] >= offset]
        if not self.updates:
            self._poll = self._loop.create_future()
            with suppress(TimeoutError):
                await asyncio.wait_for(self._poll, int(fields.get("timeout", 0)))
        return self.updates[:limit]

    async def _on_set_webhook(self, fields):
        rules.check_webhook(fields)
        await self._on_delete_webhook(fields)
        self.webhook = fields
        return True

    async def _on_delete_webhook(self, fields):
        if fields.get("drop_pending_updates") == "true":
            self.updates = []
        self.webhook = None
        return True

    async def _on_get_webhook_info(self, fields):
        info = {"url": "", "has_custom_certificate": False} | (self.webhook or {})
        info = {k: v for k, v in info.items() if k not in ("secret_token", "allowed_updates")}
        return info | {"pending_update_count": len(self.updates)}

    async def _on_set_my_commands(self, fields):
        self.commands = rules.checked_commands(fields)
        return True

    async def _on_send_message(self, fields):
        rules.check_text(fields)
        return self._post(fields, fields["text"].strip(), None)

    async def _on_send_document(self, fields):
        rules.check_caption(fields)
        name, content = fields[fields["document"].removeprefix("attach://")]
        require(content, "file must be non-empty")
        if len(content) > rules.UPLOAD_LIMIT:
            raise ApiError(413, "Request Entity Too Large")
        return self._post(fields, fields.get("caption", ""), (name, content))

    def _post(self, fields, text, file):
        chat = int(fields["chat_id"])
        markup = rules.checked_markup(fields, chat)
        if "keyboard" in markup or "remove_keyboard" in markup:
            self.keyboards[chat] = markup.get("keyboard")
        sent = Sent(next(self.message_ids), text, markup, file, fields)
        self.sent[chat].append(sent)
        return {"message_id": sent.id, "date": 1, "chat": {"id": chat, "type": "private"}}

    async def _on_edit_message_reply_markup(self, fields):
        chat, wanted = int(fields["chat_id"]), int(fields["message_id"])
        sent = next((each for each in self.sent[chat] if each.id == wanted), None)
        require(sent, "message to edit not found")
        require(set(sent.markup) <= {"inline_keyboard"}, "message can't be edited")
        require("reply_markup" not in fields, "the stand-in only takes buttons away")
        require(sent.markup and not sent.is_retired, "message is not modified")
        sent.is_retired = True
        return True

    async def _on_answer_callback_query(self, fields):
        query = fields["callback_query_id"]
        require(query in self._queries, "query is too old or query ID is invalid")
        require(len(fields.get("text", "")) <= 200, "MESSAGE_TOO_LONG")
        self._queries.remove(query)
        self.answered.append(query)
        return True

    async def _on_send_chat_action(self, fields):
        require(fields["action"] in rules.ACTIONS, "wrong parameter action in request")
        return True

    async def _on_get_file(self, fields):
        file = fields["file_id"]
        require(file in self.files, "invalid file_id")
        path, size = f"files/{file}", len(self.files[file])
        if self.local_folder:
            path = self.local_folder / file
            path.write_bytes(self.files[file])
        else:
            require(size <= rules.DOWNLOAD_LIMIT, "file is too big")
        return {"file_id": file, "file_unique_id": file, "file_size": size, "file_path": str(path)}


def _failure(error):
    body = {"ok": False, "error_code": error.code, "description": error.description}
    extra = {"parameters": error.parameters} if error.parameters else {}
    return web.json_response(body | extra, status=error.code)
