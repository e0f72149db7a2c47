"""One invented client, who goes through the real dialogues and the desk's real actions."""

import asyncio
import io
import secrets
from dataclasses import dataclass, field
from datetime import timedelta
from functools import partial
from hashlib import sha256

from sqlalchemy import Connection
from starlette.datastructures import FormData

from bot.conversations.turns import Incoming
from bot.demo.photos import sample_photo
from bot.demo.script import Step
from bot.desk.auth.roles import Member
from bot.desk.case.fields import Fields
from bot.desk.case.finding import find_row
from bot.desk.case.forms import FORMS
from bot.documents.sheet import Sheet
from bot.documents.typesetting import typeset
from bot.media.intake import take_in
from bot.services import Services
from bot.storage import cases, conversations, tables
from bot.storage.conversations import Conversation, WebToken
from bot.storage.policies import find_policy
from core.claims import appraise
from core.records.notice import Notice
from core.records.quotation import Quotation
from core.schema.claim import Document
from dialogs import events

_MONTH = timedelta(days=27)


@dataclass
class Client:
    services: Services
    serial: int
    values: dict[str, str]
    token: WebToken = field(init=False)

    async def open_chat(self) -> None:
        self.token, _ = await self.services.turns.start_on_the_web(None, None)

    async def speak(self, step: Step, stamp: str) -> None:
        database = self.services.database
        values = await database.read(self._values)
        if step.say:
            await self._send(events.Typed(step.say.format_map(values)))
        if step.press:
            await self._send(events.Pressed(step.press.format_map(values)))
        answers = dict(step.answers)
        while answers and (slot := await self.services.turns.run(self.token, _asked)) in answers:
            await self._send(events.Typed(answers.pop(slot).format_map(values)))
        for n, scene in enumerate(step.photos, 1):
            photo = sample_photo(scene, stamp, self.serial)
            await self._upload(f"{stamp}-{n}.jpg", photo, "photos")
        if step.papers:
            for each in await self.services.turns.run(self.token, self._wanted):
                paper = typeset(Sheet(each.title, values["number"], (), mark=stamp))
                await self._upload(f"{each.title} ({stamp}).pdf", paper, each.id)

    async def be_served(self, step: Step, action: str, member: Member) -> None:
        services = self.services
        values = await services.database.read(self._values)
        form = FormData({name: text.format_map(values) for name, text in step.form.items()})
        row = await services.database.read(partial(find_row, number=values["number"]))
        read = FORMS[action][1]
        command = read(Fields(form, services.clock()), services.library, cases.case_of(row))
        await services.commands.run(member.actor, row.number, command, secrets.token_hex(8))

    def _wanted(self, conversation: Conversation) -> list[Document]:
        own = tables.cases.c.conversation_id == conversation.id
        notice = cases.newest(conversation.connection, own, 1)[0].details
        found = find_policy(conversation.connection, self.values["policy"])
        if not isinstance(notice, Notice) or found is None:
            return []
        checklist = appraise(self.services.library, notice, found.policy).checklist
        return [each for each in checklist.documents if not each.on_request]

    async def _upload(self, name: str, content: bytes, label: str) -> None:
        """As part of a batch, and with its label set as if the client had chosen it."""
        store, files = self.services.files, tables.files
        await self._send(
            await asyncio.to_thread(take_in, store, io.BytesIO(content), name, None, True)
        )
        labelled = files.update().filter_by(sha256=sha256(content).hexdigest()).values(label=label)
        await self.services.database.write(lambda each: each.execute(labelled))

    async def _send(self, event: events.Event) -> None:
        await self.services.turns.take(self.token, Incoming(secrets.token_hex(8), event))

    def _values(self, connection: Connection) -> dict[str, str]:
        today = self.services.clock().astimezone(self.services.library.operator.insurer_zone).date()
        values = self.values | {"today": str(today), "in_a_month": str(today + _MONTH)}
        own = tables.cases.c.conversation_id == conversations.find(connection, self.token)
        for case in cases.newest(connection, own, 1):
            values["number"] = case.number
            if isinstance(case.details, Quotation):
                values["premium"] = str(case.details.offers[0].premium)
            elif isinstance(case.details, Notice) and case.details.worksheet:
                values["payout"] = str(case.details.worksheet.payout)
        return values


def _asked(conversation: Conversation) -> str:
    draft = conversation.state.draft
    return (draft and draft.asking) or ""
