"""One row's values, and the policy that they make together with the stored one."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any

from bot.register import amounts, dates, parties, terms
from bot.register.cells import content
from bot.register.faults import BadCell, BadRegister, Fault
from bot.register.format_inference import FormatInference
from bot.register.headings import REQUIRED, SUMS, Column
from bot.register.layout import Entry
from bot.register.words import folded
from bot.storage.policy_conflicts import changed_terms
from core.library import Library
from core.policyholders import is_same_name
from core.records.policy import Policy
from core.schema.entry import Facts
from core.schema.rulebook import Rulebook
from locales import say

Values = dict[str, Any]
"""`Policy` fields, for the columns that the file has."""
_Pin = tuple[str | None, str]
"""An edition, and its rulebook."""

_DATES = ("concluded_on", "starts_on", "ends_on", "paid_on")
# These are read after the rest, because they depend on the rulebook or the franchise's kind.
_LATER = ("cover", "extras", "franchise")
_EMPTY = {"extras": (), "covers_before_payment": False}
_REMEMBERED = 8192


class RowReader:
    def __init__(
        self, library: Library, rulebooks: terms.RulebookNames, formats: FormatInference
    ) -> None:
        self._library = library
        self._rulebooks = rulebooks
        self._formats = formats
        self._readers: dict[str, Callable[[str], object]] = {
            "number": parties.read_number,
            "covers_before_payment": _read_flag,
            "inn": parties.read_inn,
            "phone": parties.read_phone,
            "currency": amounts.check_currency,
            **{
                e: partial(terms.read_choice, e) for e in ("mode", "policyholder", "franchise_kind")
            },
            **dict.fromkeys(_DATES, partial(dates.read_date, formats=formats)),
        }
        # Most columns repeat a few values. `typed` tells a number from the same text.
        self._value = lru_cache(_REMEMBERED, typed=True)(self._read)

    def number(self, entry: Entry) -> str | None:
        """None if it cannot be read, for which `values` gives the fault."""
        with suppress(BadCell):
            return str(
                self._value("number", entry.header.cell(entry.row.cells, "number"), "", None)
            )
        return None

    def values(self, entry: Entry, stored: Policy | None) -> Values:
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
            context = self._context(field, values, stored)
            try:
                values[field] = self._value(field, header.cell(cells, field), column.unit, context)
            except BadCell as bad:
                faults.append((column, bad.cause))
        if faults:
            faults.sort(key=lambda each: each[0].at)
            raise BadRegister(entry.fault(cause, column.field) for column, cause in faults)
        return {
            field: value for field, value in values.items() if field in Policy.__pydantic_fields__
        }

    def _context(self, field: str, values: Values, stored: Policy | None) -> object:
        """What a cell's meaning depends on besides its text."""
        if field == "rulebook":
            return (stored.edition_id, stored.rulebook) if stored else None
        if field in ("cover", "extras") and "rulebook" in values:
            return self._pin(values["rulebook"], stored)
        return values.get("franchise_kind") if field == "franchise" else None

    def _pin(self, rulebook: str, stored: Policy | None) -> _Pin:
        kept = stored.edition_id if stored and stored.rulebook == rulebook else None
        return kept or self._library.editions.get(rulebook), rulebook

    def _rulebook(self, text: str, stored: _Pin | None) -> str:
        """A policy's own rulebook answers to its names even once it is renamed or removed."""
        if stored and folded(text) == folded(stored[1]):
            return stored[1]
        own = self._library.pinned(*stored) if stored else None
        if own and not self._rulebooks.matching(text) and terms.RulebookNames([own]).matching(text):
            return own.id
        return self._rulebooks.read(text)

    def _read(self, field: str, cell: str, unit: str, context: Any) -> object:
        text = content(cell)
        if not text:
            if field in REQUIRED:
                raise BadCell("register.cell.required")
            return _EMPTY.get(field)
        if field == "rulebook":
            return self._rulebook(text, context)
        if field in SUMS and amounts.is_doubtful(text, unit):
            text = text.replace(self._formats.thousands_mark or " ", " ")
        if field in ("sum_insured", "premium", "cargo_value"):
            amount = amounts.read_sum(text, unit)
            if field == "sum_insured" and not amount:
                raise BadCell("register.sum.zero")
            if field == "cargo_value" and not amount:
                raise BadCell("register.value.zero")
            return amount
        if field == "franchise":
            return amounts.read_franchise(text, unit, context)
        if field == "notice_period":
            return terms.read_period(text, unit)
        if field in ("cover", "extras"):
            read = terms.read_cover if field == "cover" else terms.read_extras
            # Without a rulebook the row has its fault already.
            return context and read(text, self._library.pinned(*context))
        return self._readers.get(field, str)(text)

    def policy(self, entry: Entry, values: Values, stored: Policy | None) -> Policy:
        """Columns that the file lacks keep what is stored; an empty cell clears its value."""
        merged = {**stored.__dict__, **values} if stored else dict(values)
        if stored and "inn" not in values and not is_same_name(stored.holder, values["holder"]):
            # Or the stored ИНН would vouch for a name that is not its own.
            merged["inn"] = None
        if not values.get("policyholder"):
            holder = merged["holder"], merged.get("inn")
            evident = parties.evident_type(*holder)
            is_same_holder = stored and holder == (stored.holder, stored.inn)
            if "policyholder" in values or not stored or (evident and not is_same_holder):
                merged["policyholder"] = evident
        merged["edition_id"], _ = pin = self._pin(merged["rulebook"], stored)
        policy = Policy.model_validate(merged)
        faults = [
            entry.fault(cause, field)
            if field in values
            else entry.fault(
                say("register.kept", cause=cause, name=say(f"register.column.{field}"))
            )
            for field, cause in _contradictions(policy, self._library.pinned(*pin), stored)
        ]
        if faults:
            raise BadRegister(faults)
        return policy

    def long_term(self, policy: Policy) -> str | None:
        """A note, if the term is longer than the rulebook allows."""
        book = self._library.pinned(policy.edition_id, policy.rulebook)
        if not (book and policy.starts_on and policy.ends_on):
            return None
        days = (policy.ends_on - policy.starts_on).days + 1
        facts = Facts(
            cover=policy.cover,
            mode=policy.mode,
            policyholder=policy.policyholder,
            extras=frozenset(policy.extras),
            amount=policy.sum_insured,
            term_days=days,
        )
        for each in book.acceptance.restrictions:
            most = each.when.term_days_over
            if most is not None and each.outcome == "declined" and each.when.holds(facts):
                limit = {"book": book.about.name, "most": most, "clause": each.clause}
                return say("register.note.term", number=policy.number, days=days, **limit)
        return None


def _read_flag(text: str) -> bool:
    return terms.read_choice("covers_before_payment", text) == "yes"


def _contradictions(
    policy: Policy, book: Rulebook | None, stored: Policy | None
) -> list[tuple[str, str]]:
    """Fields and causes."""
    found = []
    if policy.starts_on and policy.ends_on and policy.ends_on < policy.starts_on:
        found.append(
            ("ends_on", say("register.date.order", start=policy.starts_on, end=policy.ends_on))
        )
    if book:
        name = book.about.name
        if policy.cover and policy.cover not in book.cover.covers:
            titles = [f"«{each.title}»" for each in book.cover.covers.values()]
            found.append(("cover", say("register.cover.absent", book=name, titles=titles)))
        if not book.cover.extras.keys() >= set(policy.extras):
            found.append(("extras", say("register.extras.absent", book=name)))
    elif stored:
        unchecked = changed_terms(stored, policy, ("cover", "extras"))
        found += [(each, say("register.rulebook.gone", book=policy.rulebook)) for each in unchecked]
    if policy.inn and policy.policyholder:
        is_company = len(policy.inn) == parties.COMPANY_INN
        if is_company != (policy.policyholder == "company"):
            found.append(("policyholder", say("register.policyholder.inn")))
    return found
