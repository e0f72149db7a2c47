"""The register as a CSV that imports back to the same register."""

import codecs
import csv
import io
from collections.abc import Iterable
from decimal import Decimal
from typing import BinaryIO

import phonenumbers

from bot.register.cells import guarded
from bot.rules.editions import with_archive
from bot.storage.database import Database
from bot.storage.policies import all_policies
from core.library import Library
from core.money import Franchise
from core.records.policy import Policy
from locales import say

_COLUMNS = (
    *("number", "rulebook", "holder", "sum_insured", "inn", "phone", "cargo", "mode", "origin"),
    *("destination", "starts_on", "ends_on", "premium", "cover", "franchise", "notice_period"),
    *("extras", "policyholder", "concluded_on", "paid_on", "cargo_value", "covers_before_payment"),
)


def export_register(
    database: Database, library: Library, target: BinaryIO, *, excel: bool = False
) -> None:
    """UTF-8, ordered by number. `excel` suits a Russian Excel: a BOM, `;` and decimal commas."""
    library = with_archive(database, library)
    with database.engine.connect() as connection:
        lines = [
            (each.number, _line(_cells(library, each, "," if excel else "."), excel))
            for each in all_policies(connection)
        ]
    # Sorted here, because each database collates in its own way.
    lines.sort()
    if excel:
        target.write(codecs.BOM_UTF8)
    target.write(_line((say(f"register.column.{each}") for each in _COLUMNS), excel))
    target.writelines(line for _, line in lines)


def _line(cells: Iterable[str], excel: bool) -> bytes:
    line = io.StringIO()
    csv.writer(line, delimiter=";" if excel else ",").writerow(map(guarded, cells))
    return line.getvalue().encode()


def _cells(library: Library, policy: Policy, point: str) -> list[str]:
    book = library.pinned(policy.edition_id, policy.rulebook)
    extras = book.cover.extras if book else {}
    period = policy.notice_period
    worded = {
        "sum_insured": _sum(policy.sum_insured, point),
        "premium": None if policy.premium is None else _sum(policy.premium, point),
        "cargo_value": _sum(policy.cargo_value, point) if policy.cargo_value else None,
        "covers_before_payment": policy.covers_before_payment and say("register.yes"),
        "phone": policy.phone and _phone(policy.phone),
        "mode": policy.mode and say(f"mode.{policy.mode}"),
        "cover": policy.cover and say(f"cover.{policy.cover}"),
        "policyholder": policy.policyholder and say(f"holder.{policy.policyholder}"),
        "franchise": _franchise(policy.franchise, point) if policy.franchise else None,
        "notice_period": say(f"register.unit.{period.unit}", n=period.count) if period else None,
        "extras": ", ".join(extras[e].title if e in extras else e for e in policy.extras),
    }
    return [str(worded.get(each, getattr(policy, each)) or "") for each in _COLUMNS]


def _sum(amount: Decimal, point: str) -> str:
    return f"{amount:.2f}".replace(".", point)


def _franchise(franchise: Franchise, point: str) -> str:
    kind = say(f"franchise.{franchise.kind}")
    if franchise.percent is not None:
        size = f"{franchise.percent.normalize():f}".replace(".", point)
        return say("register.franchise.in_percent", kind=kind, size=size)
    size = _sum(franchise.amount or Decimal(0), point)
    return say("register.franchise.in_roubles", kind=kind, size=size)


def _phone(phone: str) -> str:
    """`8 (916) 123-45-67`: a spreadsheet would take `+79161234567` for a number."""
    try:
        number = phonenumbers.parse(phone, "RU")
    except phonenumbers.NumberParseException:
        return phone
    styles = phonenumbers.PhoneNumberFormat
    is_domestic = number.country_code == 7
    return phonenumbers.format_number(
        number, styles.NATIONAL if is_domestic else styles.INTERNATIONAL
    )
