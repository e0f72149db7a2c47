"""Cases as outside programs see them."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import datetime

from pydantic import BaseModel
from sqlalchemy import ColumnElement, Connection, select

from bot.storage.evidence import evidence_of
from bot.storage.tables import cases, files
from core.records.case import CaseKind, Status

_PAGE = 500


class CaseFile(BaseModel):
    name: str
    sha256: str


class CaseSummary(BaseModel):
    number: str
    kind: CaseKind
    status: Status
    registered_at: datetime
    files: list[CaseFile]


def summaries(connection: Connection, *which: ColumnElement[bool]) -> Iterator[CaseSummary]:
    """Oldest first, read a page at a time."""
    shown = (cases.c.id, cases.c.number, cases.c.kind, cases.c.status, cases.c.registered_at)
    query, last = select(*shown).where(*which).order_by(cases.c.id).limit(_PAGE), 0
    while page := connection.execute(query.where(cases.c.id > last)).all():
        attached = defaultdict(list)
        is_shown = files.c.case_number.in_([row.number for row in page])
        own = select(files).where(is_shown, files.c.author == "client").order_by(files.c.id)
        for file in connection.execute(own):
            name = evidence_of(file).upload.name
            attached[file.case_number].append(CaseFile(name=name, sha256=file.sha256))
        for row in page:
            yield CaseSummary.model_validate({**row._mapping, "files": attached[row.number]})
        last = page[-1].id
