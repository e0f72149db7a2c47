"""Reads a phone number."""

import re
from collections.abc import Iterator
from itertools import islice

import phonenumbers
from stdnum.ru import inn

from dialogs.russian.identifiers.text import NO_UNIT, capitals

_DIGIT_GROUPS = re.compile(r"(?<![0-9])(\+ ?)?[0-9]+(?:[ ()\-.]{1,3}[0-9]+)*")
_NOT_A_PHONE = re.compile(
    r"(?:ИНН|ОГРН|КПП|СНИЛС|ПОЛИС|ДОГОВОР|ВАГОН|НАКЛАДН|ТТН|СЧ[ЕЁ]Т|ЗАКАЗ|ЗАЯВК|ПАСПОРТ|СУММ|"
    r"СТОИМОСТ|УЩЕРБ|ПЛОМБ|КОНТЕЙНЕР)[А-Я]{0,3}[ :№#\-]{0,4}(?:НОМЕР ?)?$"
)
_STRAY_DIGIT = re.compile(r"[ -][0-9](?:$|[,.] )")
_LANDLINE = re.compile("[34]|8[13-7]")
_NEIGHBOURS = ("375", "380", "992", "996", "998")
_OWN = re.compile(
    r"(?:\b(?:МОЙ|НАШ)|(?<!НЕ )ЗВОНИТЕ|ДЛЯ СВЯЗИ)(?: (?:НОМЕР|ТЕЛ[А-Я]*|МНЕ|НА|ПО))*[ :.\-]*$"
)
_MOST_PHONES = 4
_PHONE_WORD = re.compile(r"ТЕЛ|ЗВОН|СВЯЗ|МОБ|СОТОВ|ВАТСАП|НАБЕР|КОНТАКТ")


def read_phone(text: str, *, expected: bool = False) -> str | None:
    """The sender's own number, or else the first, in E.164. With no plus it is taken as Russian."""
    upper = capitals(text)
    found = list(islice(_phones(upper, expected), _MOST_PHONES))
    own = (phone for phone, at in found if _OWN.search(upper[max(at - 24, 0) : at]))
    return next(own, found[0][0] if found else None)


def _phones(upper: str, expected: bool) -> Iterator[tuple[str, int]]:
    for run in _DIGIT_GROUPS.finditer(upper):
        if len(run.group()) >= 10:
            valid = filter(None, map(_validated, _phone_candidates(upper, run, expected)))
            if phone := next(valid, None):
                yield phone, run.start()


def _joined(groups: list[re.Match[str]]) -> Iterator[tuple[str, int]]:
    """Ever longer runs of digit groups that are of a phone number's length."""
    digits = ""
    for group in groups:
        digits += group.group()
        if 10 <= len(digits) <= 15:
            yield digits, group.end()


def _phone_candidates(upper: str, run: re.Match[str], expected: bool) -> Iterator[str]:
    """International forms of a run of digit groups, which may also hold a sum or a time."""
    before = upper[max(run.start() - 24, 0) : run.start()]
    named_otherwise = _NOT_A_PHONE.search(before) is not None and not run[1]
    announced = expected or _PHONE_WORD.search(before) is not None
    groups = list(islice(re.finditer("[0-9]+", run.group()), 18))
    for first in range(named_otherwise, min(len(groups), 6)):
        plus = bool(run[1]) and first == 0
        for digits, length in _joined(groups[first:]):
            end = run.start() + length
            if _STRAY_DIGIT.match(upper, end) or not NO_UNIT.match(upper, end):
                continue
            if len(digits) == 11 and (digits[:2] == "89" or (digits[0] in "78" and not plus)):
                yield "7" + digits[1:]
            elif plus:
                yield digits
            elif first == 0 and end == run.end():
                yield from _without_prefix(run.group(), digits, announced)


def _without_prefix(typed: str, digits: str, announced: bool) -> Iterator[str]:
    """Ten or twelve digits may as well be an ИНН, a sum, or a number with a digit missing."""
    is_mobile = len(digits) == 10 and digits[0] == "9"
    # One mobile number in ten passes the ИНН check by chance; 97 is also Moscow's ИНН prefix.
    trusted = announced and is_mobile and digits[:2] != "97"
    if (typed == digits and inn.is_valid(digits) and not trusted) or digits.endswith("000000"):
        return
    if is_mobile or (announced and len(digits) == 10 and _LANDLINE.match(digits)):
        yield "7" + digits
    elif announced and len(digits) == 12 and digits[:3] in _NEIGHBOURS:
        yield digits


def _validated(international: str) -> str | None:
    try:
        number = phonenumbers.parse("+" + international)
    except phonenumbers.NumberParseException:
        return None
    if not phonenumbers.is_valid_number(number):
        return None
    return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)
