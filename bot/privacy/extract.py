"""A client's copy of their data, as a text file. It is made when fetched, and never stored."""

import json
from collections.abc import Iterator
from datetime import datetime, tzinfo
from typing import Any

import yaml
from sqlalchemy import Connection, Row, Table, func, select

from bot.privacy.retention_holds import cases_of
from bot.storage import messages, tables
from bot.storage.tables import notes
from core.records.case import Case, Details
from locales import say

# Staff's unfinished work, and what may tell of another person's policy or claim.
_WORKING: dict[str, Any] = {
    "worksheet": True,
    "pricing": True,
    "repricing": True,
    "set_aside": True,
    "kept_deadlines": True,
    "decision": {"fund", "above_sum", "overruled"},
    "same_event_as": True,
    "assessment": {"flags", "verdict", "verdict_steps", "insured_cargo"},
}


def extract(connection: Connection, conversation: int, zone: tzinfo) -> bytes:
    def rows(table: Table) -> list[Row[Any]]:
        return list(connection.execute(select(table).filter_by(conversation_id=conversation)))

    chat = connection.execute(select(tables.conversations).filter_by(id=conversation)).one()
    own = select(tables.endpoints).filter_by(client_id=conversation).order_by("created_at")
    endpoints = connection.execute(own).all()
    ratings = {each.number: each.rating for each in rows(tables.cases)}
    sections = {
        "chat": {
            **{f"{each.channel}_chat": each.outside_id for each in endpoints if each.pushes},
            "created_at": chat.created_at,
            "active_at": chat.active_at,
            "browsers_since": [each.created_at for each in endpoints if not each.pushes],
            "remembered": json.loads(chat.state),
        },
        "consents": [_some(each, "given_at", "version", "text") for each in rows(tables.consents)],
        "cases": [_case(each, ratings[each.number]) for each in cases_of(connection, conversation)],
        "policies": [json.loads(each.details) for each in rows(tables.policies)],
        "files": [
            json.loads(each.upload) | _some(each, "case_number", "author", "label", "received_at")
            for each in rows(tables.files)
        ],
        "questions": [_some(each, "asked_at", "text") for each in rows(tables.unanswered)],
    }
    parts = [say("privacy.file.title"), say("privacy.file.messages")]
    parts += _transcript(connection, conversation, zone)
    for name, content in sections.items():
        if content:
            text = yaml.dump(content, Dumper=yaml.CSafeDumper, allow_unicode=True, sort_keys=False)
            parts += [say(f"privacy.file.{name}"), text.strip()]
    noted = select(func.count()).select_from(notes).where(notes.c.case_number.in_(ratings))
    parts.append(say("privacy.file.left_out", notes=connection.scalar(noted)))
    # With the mark, a phone's viewer does not guess another encoding.
    return ("\n\n".join(parts) + "\n").encode("utf-8-sig")


def _transcript(connection: Connection, conversation: int, zone: tzinfo) -> Iterator[str]:
    for message in messages.history(connection, conversation):
        body, at = message.body, message.created_at.astimezone(zone)
        # The file may be passed on, and a link in it would open the chat.
        text = say("privacy.file.private") if body.secret else body.text
        who = body.name or say(f"privacy.file.author.{message.author}")
        heading = f"{at.isoformat(' ', 'seconds')} {who}:"
        yield "\n".join(filter(None, (heading, text, *(each.name for each in body.files))))


def _case(case: Case[Details], rating: int | None) -> dict[str, Any]:
    known = {"number": case.number, "status": case.status, "registered_at": case.registered_at}
    details = case.details.model_dump(mode="json", exclude=_WORKING, exclude_none=True)
    return known | details | ({"rating": rating} if rating else {})


def _some(row: Row[Any], *columns: str) -> dict[str, str | datetime | None]:
    return {each: row._mapping[each] for each in columns}
