"""What the clients were told, against what the database and the file store hold."""

from collections import Counter
from collections.abc import Iterator

from sqlalchemy import Connection, select

from benchmarks.drill.clients import File, Report
from bot.channels.web.shapes import ChatMessage
from bot.media.store import FileStore, StoreFailed
from bot.storage import cases, endpoints, evidence, messages, tables
from bot.storage.conversations import WebToken
from bot.storage.messages import Message
from locales import say
from tests.support.telegram_api import BotApi, Sent


class Audit:
    def __init__(self, connection: Connection, store: FileStore, telegram: BotApi) -> None:
        self._connection, self._store, self._telegram = connection, store, telegram
        self.counts: Counter[str] = Counter()

    def faults(self, reports: list[Report]) -> Iterator[str]:
        for report in reports:
            yield from (f"{report.name}: {each}" for each in self._of_report(report))
        numbers = self._connection.scalars(select(tables.cases.c.number)).all()
        if len(numbers) != len(reports):
            yield f"{len(numbers)} cases for {len(reports)} notices"
        for series, count in Counter(each.rpartition("-")[0] for each in numbers).items():
            if not {f"{series}-{n:05}" for n in range(1, count + 1)} <= set(numbers):
                yield f"a number of {series} is doubled or skipped"

    def _of_report(self, report: Report) -> Iterator[str]:
        conversation = self._find(report)
        if conversation is None:
            yield "the conversation is missing"
            return
        stored = messages.history(self._connection, conversation)
        yield from _of_transcript(report, stored)
        yield from self._of_claim(report, conversation, stored)
        if isinstance(report.address, WebToken):
            self.counts["notices on the web"] += 1
        else:
            self.counts["notices in Telegram"] += 1
            yield from self._of_delivery(stored, self._telegram.sent[report.address.chat])

    def _find(self, report: Report) -> int | None:
        return endpoints.client_at(self._connection, report.address) if report.address else None

    def _of_claim(self, report: Report, conversation: int, stored: list[Message]) -> Iterator[str]:
        found = cases.newest(self._connection, tables.cases.c.conversation_id == conversation, 9)
        if (kinds := [each.details.kind for each in found]) != ["claim"]:
            yield f"the cases are {kinds}, not one claim"
            return
        number, notice = found[0].number, found[0].details
        if (notice.description, notice.contact) != (report.story, report.phone):
            yield "the claim does not say what the driver did"
        if not any(number in each.body.text for each in stored):
            yield "the driver was not told the claim's number"
        sent = [each for each in report.acknowledged if isinstance(each, File)]
        kept = evidence.clients_files(self._connection, tables.files.c.case_number == number)
        if (names := [each.upload.name for each in kept]) != [each.name for each in sent]:
            yield f"the claim's files are {names}"
            return
        for file, row in zip(sent, kept, strict=True):
            self.counts["files"] += 1
            if self._bytes(row.upload.sha256) != file.content:
                yield f"the bytes of {file.name} are missing or changed"

    def _bytes(self, sha256: str) -> bytes | None:
        try:
            with self._store.local_copy(sha256) as path:
                return path.read_bytes()
        except StoreFailed:
            return None

    def _of_delivery(self, stored: list[Message], received: list[Sent]) -> Iterator[str]:
        """By paragraph, since a reply may go in parts. Only the part just sent may come again."""
        replies = [each for each in stored if each.author == "bot"]
        owed = [part for each in replies for part in _paragraphs(each.body.text)]
        previous = None
        for text in (each.text for each in received):
            parts = _paragraphs(text)
            if owed[: len(parts)] == parts:
                del owed[: len(parts)]
            elif text == previous:
                self.counts["Telegram messages repeated"] += 1
            elif text != say("telegram.going_on"):
                break
            previous = text
        else:
            if not owed:
                self.counts["Telegram messages"] += len(received)
                return
        yield "a Telegram reply is missing, out of order or not on record"


def _of_transcript(report: Report, stored: list[Message]) -> Iterator[str]:
    if [each.seq for each in stored] != list(range(1, len(stored) + 1)):
        yield "the transcript has a gap"
    said = [each.body for each in stored if each.author == "client"]
    on_record = [each.files[0].name if each.files else each.text for each in said]
    if on_record != [each.name if isinstance(each, File) else each for each in report.acknowledged]:
        yield f"the driver's messages are not there once each and in order: {on_record}"
    shown = [ChatMessage.of(each).model_dump(mode="json") for each in stored]
    if any(each not in shown for each in report.heard):
        yield "an answer was given that is not in the transcript"


def _paragraphs(text: str) -> list[str]:
    return [each.strip() for each in text.split("\n\n") if each.strip()]
