"""An install as it looks from outside, read alike by the recorder and by later versions' tests."""

import csv
import io
import json
import re
import threading
from base64 import b64encode
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace

from openpyxl import load_workbook

from tests.support.chat import plain
from tests.support.desk import words
from tests.support.servers import cargobot

_SECRET = f"whsec_{b64encode(b'a sample key of enough length').decode()}"
_FIGURE = re.compile(r"\d{1,2} [а-я]+ \d{4}(?: в \d\d:\d\d)?|\d{1,3}(?: \d{3})*(?:,\d\d)? ₽")
_TRANSCRIPT = re.compile(r'<section id="talk".*?</section>', re.S)


def figures(text):
    """Its dates and sums."""
    return sorted(set(_FIGURE.findall(plain(text))))


def cut_to(now, then):
    """`now` without the fields that `then` lacks: a later version may add some."""
    if isinstance(now, dict) and isinstance(then, dict):
        return {name: cut_to(now[name], then[name]) for name in then if name in now}
    if isinstance(now, list) and isinstance(then, list):
        return [*map(cut_to, now, then), *now[len(then) :]]
    return now


def web_chat(chat):
    return {"headers": chat.headers, "history": chat.history(), "cases": chat.cases()}


def telegram_chats(api, phones):
    """What each phone shows, and the ids that Telegram would go on from."""
    shown = {
        name: {
            "id": phone.id,
            "received": [{"id": e.id, "text": e.text, "markup": e.markup} for e in phone.received],
        }
        for name, phone in phones.items()
    }
    return {"chats": shown, "message_id": next(api.message_ids), "update_id": api.push({})}


def case_page(desk, number):
    """The figures are those outside the transcript, which would show even a forgotten one."""
    page = desk.case(number).text
    (transcript,) = _TRANSCRIPT.findall(page)
    said = re.findall(r'<p class="words">([^<]*)', transcript)
    return {
        "figures": figures(words(SimpleNamespace(text=page.replace(transcript, "")))),
        "said": [words(SimpleNamespace(text=each)) for each in said],
    }


def queue(desk):
    """The exported rows of open and ended cases, by number."""
    found = {}
    for query in ({}, {"view": "ended"}):
        export = desk.get("/desk/export.xlsx", **query).raise_for_status()
        head, *rows = load_workbook(io.BytesIO(export.content)).worksheets[0].values
        for row in rows:
            found[row[0]] = {k: str(v) for k, v in zip(head, row, strict=True) if v is not None}
    return found


def exports(data_dir, **backend):
    def printed(name):
        done = cargobot(data_dir, name, "export", **backend)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()

    return {
        "cases": [json.loads(each) for each in printed("cases")],
        "policies": list(csv.DictReader(printed("policies"))),
    }


@contextmanager
def webhook_receiver(status):
    """On loopback. It gives every event the same answer, and keeps it in `got`."""
    got = []

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            body = json.loads(self.rfile.read(int(self.headers["content-length"])))
            got.append({"id": self.headers["webhook-id"], "body": body})
            self.send_response(status)
            self.end_headers()

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        try:
            url = f"http://127.0.0.1:{server.server_port}/hook"
            yield SimpleNamespace(got=got, settings={"webhook_url": url, "webhook_secret": _SECRET})
        finally:
            server.shutdown()
