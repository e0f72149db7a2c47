"""A policy's number, and its holder's ИНН, phone and type."""

import re
from contextlib import suppress

import phonenumbers
from stdnum.ru import inn

from bot.register.cells import Day, Number, without_exponent
from bot.register.faults import BadCell
from bot.register.limits import LONGEST_NUMBER
from core.records.policy import number_key
from core.terms import Policyholder

COMPANY_INN = 10
_PERSON_INN = 12
_ZERO_FRACTION = re.compile(r"(?<=[0-9]{9})[.,]0+$")
_WITH_KPP = re.compile(r" ?/ ?[0-9]{4}[0-9A-Z]{2}[0-9]{3}$")
_ENTREPRENEUR = re.compile(r"^(?:ип|индивидуальный предприниматель)\b|[ (]ип\)?$")
_COMPANY = re.compile(
    r"\b(?:ооо|ooo|[озпн]?ао|ф?гуп|муп|ано|фгбу[кн]?|гбук?|llc|ltd|jsc|gmbh|акционерное общество"
    r"|общество с ограниченной)\b"
)
_NEIGHBOUR = re.compile(r"(?:375|380|99[2468])[0-9]{9}")
_PHONE = re.compile(r"(?:тел\.?:? ?)?(\+?[0-9 ()./‐-―-]+)", re.IGNORECASE)


def read_number(text: str) -> str:
    if isinstance(text, Day):
        raise BadCell("register.number.date")
    if isinstance(text, Number) and not text.isdigit():
        raise BadCell("register.number.fraction")
    number = without_exponent(text).lstrip("№ ")
    if not number_key(number) or len(number) > LONGEST_NUMBER:
        raise BadCell("register.number.unread", most=LONGEST_NUMBER)
    return str(number)


def read_inn(text: str) -> str:
    digits = _WITH_KPP.sub("", _in_full(text).removeprefix("ИНН")).replace(" ", "")
    if not re.fullmatch("[0-9]{9,12}", digits):
        raise BadCell("register.inn.length")
    # Regions 01 to 09 lose their zero in a spreadsheet; there is no region 00.
    whole = digits if len(digits) in (COMPANY_INN, _PERSON_INN) else f"0{digits}"
    if whole.startswith("00") or not inn.is_valid(whole):
        raise BadCell("register.inn.check" if whole == digits else "register.inn.length")
    return whole


def read_phone(text: str) -> str:
    """In E.164."""
    if typed := _PHONE.fullmatch(_in_full(text)):
        # A spreadsheet drops the plus of a neighbouring country's number.
        plus = "+" if _NEIGHBOUR.fullmatch(typed[1]) else ""
        with suppress(phonenumbers.NumberParseException):
            number = phonenumbers.parse(plus + typed[1], "RU")
            if phonenumbers.is_valid_number(number):
                return phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)
    raise BadCell("register.phone.unread")


def evident_type(holder: str, taxpayer: str | None) -> Policyholder | None:
    """None unless the name and the ИНН leave no doubt."""
    name = holder.lower()
    is_entrepreneur, is_company = _ENTREPRENEUR.search(name), _COMPANY.search(name)
    digits = len(taxpayer or "")
    if is_company or digits == COMPANY_INN:
        return None if is_entrepreneur or digits == _PERSON_INN else "company"
    # A bare personal name may be an entrepreneur's, whose rights on withdrawal differ.
    return "entrepreneur" if is_entrepreneur else None


def _in_full(text: str) -> str:
    return _ZERO_FRACTION.sub("", without_exponent(text))
