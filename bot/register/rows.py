"""One row's values, and the policy that they make together with the stored one."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

from bot.register import amounts, dates, parties, terms
from bot.register.cells import content
from bot.register.faults import BadCell, BadRegister, Fault
from bot.register.format_inference import Habits
from bot.register.headings import REQUIRED, SUMS, Column
from bot.register.layout import Entry
from core.library import Library
from core.records.policy import Policy
from core.schema.rulebook import Rulebook
from locales import say

Values = dict[str, Any]
"""`Policy` fields, for the columns that the file has."""

_DATES = ("concluded_on", "starts_on", "ends_on", "paid_on")
# These are read after the rest, because they depend on the rulebook or the franchise's kind.
_LATER = ("cover", "extras", "franchise")
_REMEMBERED = 8192


class RowReader:
    def __init__(self, library: Library, rulebooks: terms.RulebookNames, habits: Habits) -> None:
        self._library = library
        self._habits = habits
        self._readers: dict[str, Callable[[str], object]] = {
            "number": parties.read_number,
            "rulebook": rulebooks.read,
            "inn": parties.read_inn,
            "phone": parties.read_phone,
            "currency": amounts.check_currency,
            **{
                e: partial(terms.read_choice, e) for e in ("mode", "policyholder", "franchise_kind")
            },
            **dict.fromkeys(_DATES, partial(dates.read_date, habits=habits)),
        }
        # Most columns repeat a few values. `typed` tells a number from the same text.
        self._value = lru_cache(_REMEMBERED, typed=True)(self._read)

    def values(self, entry: Entry) -> Values:
        header, cells = entry.header, entry.row.cells
        if surplus := [each for each in cells[len(header.headings) :] if each.strip()]:
            fault = entry.fault(say("register.line.wide"))
            raise BadRegister(
                [Fault(fault.cause, fault.line, None, surplus[0], fault.sheet, fault.row)]
            )
        values: Values = {}
        faults: list[tuple[Column, str]] = []
        for column in sorted(header.columns.values(), key=lambda each: each.field in _LATER):
            field = column.field
            context = values.get("franchise_kind" if field == "franchise" else "rulebook")
            try:
                cell = header.cell(cells, field)
                values[field] = self._value(
                    field, cell, column.unit, context if field in _LATER else None
                )
            except BadCell as bad:
                faults.append((column, bad.cause))
        if faults:
            faults.sort(key=lambda each: each[0].at)
            raise BadRegister(entry.fault(cause, column.field) for column, cause in faults)
        return {
            field: value for field, value in values.items() if field in Policy.__pydantic_fields__
        }

    def _read(self, field: str, cell: str, unit: str, context: str | None) -> object:
        text = content(cell)
        if not text:
            if field in REQUIRED:
                raise BadCell("register.cell.required")
            return () if field == "extras" else None
        if field in SUMS and amounts.is_doubtful(text, unit):
            text = text.replace(self._habits.thousands_mark or " ", " ")
        if field in ("sum_insured", "premium"):
            amount = amounts.read_sum(text, unit)
            if field == "sum_insured" and not amount:
                raise BadCell("register.sum.zero")
            return amount
        if field == "franchise":
            return amounts.read_franchise(text, unit, context)
        if field == "notice_period":
            return terms.read_period(text, unit)
        if field in ("cover", "extras"):
            read = terms.read_cover if field == "cover" else terms.read_extras
            # Without a rulebook the row has its fault already.
            return context and read(text, self._library.rulebooks[context])
        return self._readers.get(field, str)(text)

    def policy(self, entry: Entry, values: Values, stored: Policy | None) -> Policy:
        """Columns that the file lacks keep what is stored; an empty cell clears its value."""
        merged = {**stored.__dict__, **values} if stored else dict(values)
        if not values.get("policyholder"):
            holder = merged["holder"], merged.get("inn")
            evident = parties.evident_type(*holder)
            is_same_holder = stored and holder == (stored.holder, stored.inn)
            if "policyholder" in values or not stored or (evident and not is_same_holder):
                merged["policyholder"] = evident
        policy = Policy.model_validate(merged)
        faults = [
            entry.fault(cause, field)
            if field in values
            else entry.fault(
                say("register.kept", cause=cause, name=say(f"register.column.{field}"))
            )
            for field, cause in _contradictions(policy, self._library.rulebooks[policy.rulebook])
        ]
        if faults:
            raise BadRegister(faults)
        return policy


def _contradictions(policy: Policy, book: Rulebook) -> list[tuple[str, str]]:
    """Fields and causes."""
    found, name = [], book.about.name
    if policy.starts_on and policy.ends_on and policy.ends_on < policy.starts_on:
        found.append(
            ("ends_on", say("register.date.order", start=policy.starts_on, end=policy.ends_on))
        )
    if policy.cover and policy.cover not in book.cover.covers:
        titles = [f"«{each.title}»" for each in book.cover.covers.values()]
        found.append(("cover", say("register.cover.absent", book=name, titles=titles)))
    if not book.cover.extras.keys() >= set(policy.extras):
        found.append(("extras", say("register.extras.absent", book=name)))
    if policy.inn and policy.policyholder:
        is_company = len(policy.inn) == parties.COMPANY_INN
        if is_company != (policy.policyholder == "company"):
            found.append(("policyholder", say("register.policyholder.inn")))
    return found
