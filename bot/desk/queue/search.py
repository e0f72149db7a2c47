"""One search box for a case number, a policy, a phone and a plate. Each is an index lookup."""

import re

import phonenumbers
from sqlalchemy import ColumnElement, false, select, union_all

from bot.storage.tables import cases, counters
from core.records.policy import number_key, policy_key

_NUMBER = re.compile(r"(?:([^\W\d_])\W*)?(?:(20[0-9]{2})\W+)?([0-9]{1,9})")
_CYRILLIC_TWINS = str.maketrans("YPOB", "УРОВ")
_PLATE_WITHOUT_REGION = 6


def matching(words: str) -> ColumnElement[bool]:
    found: list[ColumnElement[bool]] = []
    if key := number_key(words):
        last = f"{key}999" if len(key) == _PLATE_WITHOUT_REGION else key
        found += [cases.c.policy_key == key, cases.c.vehicle_key.between(key, last)]
        found.append(cases.c.exact_policy_key == policy_key(words))
    if number := _NUMBER.fullmatch(words.upper().strip("№# ")):
        letter, year, serial = number.groups()
        series = f"{(letter or '%').translate(_CYRILLIC_TWINS)}-{year or '%'}"
        numbers = select(counters.c.series + f"-{int(serial):05}")
        found.append(cases.c.number.in_(numbers.where(counters.c.series.like(series))))
    if "@" in words:
        found.append(cases.c.contact.in_({words, words.lower()}))
    elif phone := _phone(words):
        found.append(cases.c.contact == phone)
    if not found:
        return false()
    # Given an OR that holds a subquery, PostgreSQL reads the whole table.
    return cases.c.id.in_(union_all(*(select(cases.c.id).where(e).correlate(None) for e in found)))


def _phone(words: str) -> str | None:
    try:
        parsed = phonenumbers.parse(words, "RU")
    except phonenumbers.NumberParseException:
        return None
    return phonenumbers.format_number(parsed, phonenumbers.PhoneNumberFormat.E164)
