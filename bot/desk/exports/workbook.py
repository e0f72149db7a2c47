"""The queue as XLSX. Whatever a client wrote is stored as text, never as a formula."""

import io
import re
from datetime import datetime, tzinfo
from decimal import Decimal
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from sqlalchemy import Connection

from bot.desk.auth import accounts
from bot.desk.auth.roles import Member
from bot.desk.exports.wording import flags_of, reason_of
from bot.desk.queue.filters import QueueFilter
from bot.desk.queue.listing import Listed, read_page
from core.records.notice import Notice
from core.records.quotation import Quotation
from core.records.requests import ChangeRequest, Question, WithdrawalRequest
from core.records.settling import total_paid
from locales import say

MOST_ROWS = 10_000

Row = dict[str, str | datetime | Decimal | int | None]

_WIDTHS = {
    "number": 15,
    "reason": 23,
    "stage": 15,
    "flags": 28,
    "assignee": 24,
    "registered": 18,
    "waiting": 18,
    "deadline": 18,
    "words": 60,
    "policy": 18,
    "holder": 24,
    "contact": 17,
    "vehicle": 13,
    "sum_insured": 17,
    "premium": 14,
    "estimate": 17,
    "approved": 16,
    "paid": 16,
    "rating": 9,
}
_UNFIT_FOR_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# A spreadsheet would read `_x0041_` as a letter.
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_STARTS_A_FORMULA = ("=", "+", "-", "@", "\t", "\r")


def read_rows(
    connection: Connection, chosen: QueueFilter, member: Member, now: datetime
) -> list[Row]:
    """In the queue's order. One more than MOST_ROWS shows that the list is cut."""
    names = {each.id: each.name for each in accounts.members(connection)}
    rows: dict[str, Row] = {}
    after: str | None = ""
    while after is not None and len(rows) <= MOST_ROWS:
        found = read_page(connection, chosen, member, now, after)
        rows |= {each.case.number: _row(each, names) for each in found.cases}
        after = found.after
    return list(rows.values())[: MOST_ROWS + 1]


def workbook(rows: list[Row], zone: tzinfo, now: datetime) -> bytes:
    """Blocks."""
    book, is_cut = Workbook(write_only=True), len(rows) > MOST_ROWS
    sheet = book.create_sheet(say("export.sheet.cut" if is_cut else "export.sheet", n=MOST_ROWS))
    for n, width in enumerate(_WIDTHS.values(), 1):
        sheet.column_dimensions[get_column_letter(n)].width = width
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(_WIDTHS))}{min(len(rows), MOST_ROWS) + 1}"
    head = [_cell(sheet, say(f"export.column.{name}"), zone) for name in _WIDTHS]
    for each in head:
        each.font = Font(bold=True)
    sheet.append(head)
    for row in rows[:MOST_ROWS]:
        sheet.append([_cell(sheet, row[name], zone) if row.get(name) else None for name in _WIDTHS])
    if is_cut:
        sheet.append([say("export.cut", n=MOST_ROWS)])
    about = book.create_sheet(say("export.sheet.about"))
    about.append([say("export.about", at=now.astimezone(zone), n=MOST_ROWS)])
    result = io.BytesIO()
    book.save(result)
    return result.getvalue()


def _cell(sheet: Any, value: str | datetime | Decimal | int | None, zone: tzinfo) -> Cell:
    cell = WriteOnlyCell(sheet)
    if isinstance(value, str):
        text = _UNFIT_FOR_XML.sub("\N{REPLACEMENT CHARACTER}", value)
        cell.value = _LIKE_AN_ESCAPE.sub("_x005F_", text)
        cell.data_type = "s"
        if value.startswith(_STARTS_A_FORMULA):
            # It then stays text even when someone edits the cell.
            cell.quotePrefix = True
    elif isinstance(value, datetime):
        cell.value = value.astimezone(zone).replace(tzinfo=None)
        cell.number_format = "dd.mm.yyyy hh:mm"
    else:
        cell.value = value
        cell.number_format = "#,##0.00" if isinstance(value, Decimal) else "0"
    return cell


def _row(listed: Listed, names: dict[int, str]) -> Row:
    stored, details = listed.row, listed.case.details
    row: Row = {
        "number": stored.number,
        "reason": reason_of(details),
        "stage": say(f"desk.stage.{stored.status}"),
        "flags": flags_of(details),
        "assignee": names.get(stored.assignee),
        "registered": stored.registered_at,
        "waiting": stored.waiting_since,
        "deadline": stored.deadline_at,
        "policy": None if isinstance(details, Question) else details.policy_number,
        "contact": stored.contact,
        "rating": stored.rating,
    }
    match details:
        case Notice():
            row |= {"words": details.description, "vehicle": details.vehicle}
            row["estimate"] = details.estimate
            row["approved"] = details.approved
        case Quotation(offers=offers, order=order):
            row |= {"words": details.cargo_name, "holder": order.name if order else None}
            row |= {"sum_insured": offers[0].sum_insured, "premium": offers[0].premium}
        case WithdrawalRequest():
            row["words"] = say(f"desk.withdrawal.{details.reason}")
        case ChangeRequest():
            row["words"] = details.description
        case Question():
            row["words"] = details.text
    if isinstance(details, Notice | WithdrawalRequest):
        row["paid"] = total_paid(details.payments)
    return row
