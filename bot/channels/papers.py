"""A case's document, drawn from the records when it is asked for."""

import asyncio
from typing import Literal

from sqlalchemy import Connection

from bot.documents import NoSuchDocument, Papers, render
from bot.privacy.extract import extract
from bot.services import Services
from bot.storage import cases, evidence, policies, tables
from core.records.requests import Question
from dialogs.replies import DocumentKind


async def draw(
    services: Services, conversation: int, kind: DocumentKind | Literal["my_data"], number: str
) -> bytes:
    """Raises NoSuchDocument unless the case is this conversation's and has such a document."""
    if kind == "my_data":
        zone = services.library.operator.insurer_zone
        return await services.database.read(lambda each: extract(each, conversation, zone))

    def gather(connection: Connection) -> Papers:
        own = (tables.cases.c.conversation_id == conversation) & (tables.cases.c.number == number)
        case = next(iter(cases.newest(connection, own, 1)), None)
        if case is None or isinstance(case.details, Question):
            raise NoSuchDocument
        found = policies.find_policy(connection, case.details.policy_number or "")
        link = found.link if found and found.conversation == conversation else None
        return Papers(
            library=services.library,
            case=case,
            files=evidence.clients_files(connection, tables.files.c.case_number == number),
            policy=found.policy if found else None,
            policy_is_own=link is not None,
            driver_link=link and services.driver_link(link),
            deep_links=services.addresses.deep_links(link) if link else {},
        )

    return await asyncio.to_thread(render, kind, await services.database.read(gather))
