"""Reads phone numbers and the numbers of policies, lorries, wagons and containers."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from stdnum import iso6346, luhn

from dialogs.russian.identifiers.phones import read_phone
from dialogs.russian.identifiers.text import NO_UNIT, NO_UNIT_NEXT, capitals
from dialogs.russian.numerals.word_tables import word_set

__all__ = ["Identifiers", "read_identifiers", "read_phone", "read_policy"]

_CYRILLIC, _LATIN = "АВЕКМНОРСТУХ", "ABEKMHOPCTYX"
_TO_CYRILLIC = str.maketrans(_LATIN, _CYRILLIC)
_TO_LATIN = str.maketrans(_CYRILLIC, _LATIN)
_LETTER = f"[{_CYRILLIC}]"
_DIGIT = re.compile("[0-9]")

_LORRY = re.compile(
    rf"(?<!\w)({_LETTER})[ -]?([0-9]{{3}})[ -]?({_LETTER}) ?({_LETTER})"
    rf"(?:[ /|-]{{0,2}}([0-9]{{2,3}})(?![0-9]|[.:][0-9]){NO_UNIT_NEXT}(?: ?RUS)?)?(?!\w)"
)
_TRAILER = re.compile(
    rf"(?<!\w)({_LETTER}{{2}})[ -]?([0-9]{{4}})([ /|-]{{0,2}})([0-9]{{2,3}})(?: ?RUS)?(?![\w-])"
)
_VEHICLE_WORD = re.compile(r"ПРИЦЕП|ГОС|НОМЕР|П/П|ТРАЛ")
_WAGON = re.compile(r"(?<![\w+./-])([0-9]{8}|[0-9]{4}[ -][0-9]{4}|[0-9]{3} [0-9]{5})(?![\w/-])")
_WAGON_WORD = re.compile(r"ВАГ|ЦИСТЕРН|ПЛАТФОРМ|ХОППЕР")
_CONTAINER = re.compile(r"(?<!\w)([A-Z]{3}[UJZY])[ -]?([0-9]{3} ?[0-9]{3})[ /-]?([0-9])(?![0-9])")

_POLICY_WORD = re.compile(
    r"(?<!\w)(?:ПОЛ[ИЮЕ]С(?:А|У|Е|ОМ)?|ДОГОВОР(?:А|У|Е|ОМ)?|СТРАХОВК[АИЕУ]|СЕРТИФИКАТ[АУЕ]?)(?![А-Я])"
)
_POLICY_LEAD = re.compile(
    r"(?:[ :№#,.\-\n«\"]|(?:НОМЕРОМ|НОМЕР|НОМ|СТРАХОВАНИЯ|ГРУЗА|У МЕНЯ|У НАС|МОЙ|НАШ|ЭТО|ВОТ|ЕСТЬ|"
    r"ПОД|ЗА|СЕРИЯ|ВРОДЕ|NO|N)(?![A-ZА-Я-])){0,12}"
)
_CODE = re.compile(r"[0-9A-ZА-ЯЁ]+(?:[-/._][0-9A-ZА-ЯЁ]+)*")
_DATE = re.compile(r"[0-9]{1,2}[./][0-9]{1,2}(?:[./][0-9]{2,4})?")
_SHORT_WORDS = word_set(
    "НА ОТ ДО ПО ЗА ИЗ В С У К И А О НЕ НО ДА НУ НЕТ БЫЛ ЭТО ВОТ МОЙ НАШ ДЛЯ ТЕЛ ИНН ГОД ГОДА ГРУЗ "
    "ТАМ УЖЕ ЕЩЕ ЕСТЬ ЦЕНА ФУРА НОМ N NO"
)
_LONGEST_POLICY = 40


@dataclass(frozen=True, slots=True)
class Identifiers:
    policy: str | None = None
    plate: str | None = None
    wagon: str | None = None
    container: str | None = None


def read_identifiers(text: str) -> Identifiers:
    """The numbers that the text gives. Of a lorry and its trailer, the lorry's plate."""
    if not _DIGIT.search(text):
        return Identifiers()
    upper = capitals(text)
    policy = _only(_labelled_policies(upper))
    rest = upper.replace(policy, " ") if policy else upper
    return Identifiers(policy, _plate(rest), _only(_wagons(rest)), _only(_containers(rest)))


def read_policy(text: str, *, expected: bool = False) -> str | None:
    """A policy number in capitals, as typed. With `expected` it needs no «полис» before it."""
    upper = capitals(text)
    labelled = list(_labelled_policies(upper))
    if labelled or not expected:
        return _only(labelled)
    return _only(_bare_policies(upper))


def _only(found: Iterable[str]) -> str | None:
    distinct = set(found)
    return distinct.pop() if len(distinct) == 1 else None


def _plate(upper: str) -> str | None:
    text = upper.translate(_TO_CYRILLIC)
    for match in _LORRY.finditer(text):
        letter, digits, second, third, region = match.groups()
        # «в 300 км» and «с 100 на 50» have a plate's shape but are words.
        wordlike = second + third in ("КМ", "НА", "ОТ", "НЕ", "СМ", "ММ", "ТР", "ТН", "НО", "ТО")
        spaced = text[match.end(2)] == " " or text[match.end(1)] == " "
        announced = _VEHICLE_WORD.search(upper, max(match.start() - 16, 0), match.start())
        if digits != "000" and (announced or not spaced or (region and not wordlike)):
            return f"{letter}{digits}{second}{third}{region or ''}"
    for match in _TRAILER.finditer(text):
        letters, digits, _, region = match.groups()
        announced = _VEHICLE_WORD.search(upper, max(match.start() - 20, 0), match.start())
        if announced or (text[match.end(1)].isdigit() and letters not in ("НА", "ОТ")):
            return letters + digits + region
    return None


def _wagons(upper: str) -> Iterator[str]:
    """Eight digits that end in their check digit. One in ten does by chance, hence the word."""
    for match in _WAGON.finditer(upper):
        digits = re.sub("[ -]", "", match[1])
        before = upper[max(match.start() - 30, 0) : match.start()]
        announced = _WAGON_WORD.search(before) and not re.search(r"(?:\bНА|СУММ.|СТЬЮ) $", before)
        alone = upper.strip(" .№") == match[1] and not digits.endswith("000")
        if (announced or alone) and luhn.is_valid(digits) and NO_UNIT.match(upper, match.end()):
            yield digits


def _containers(upper: str) -> Iterator[str]:
    for match in _CONTAINER.finditer(upper.translate(_TO_LATIN)):
        # A Cyrillic «У» typed for U has become Y.
        number = match[1][:3] + match[1][3].replace("Y", "U") + match[2].replace(" ", "") + match[3]
        if iso6346.is_valid(number):
            yield number


def _labelled_policies(upper: str) -> Iterator[str]:
    for word in _POLICY_WORD.finditer(upper):
        lead = _POLICY_LEAD.match(upper, word.end())
        if lead and (found := _policy_at(upper, lead.end())):
            yield found[0]


def _bare_policies(upper: str) -> Iterator[str]:
    end = 0
    for code in _CODE.finditer(upper):
        if code.start() >= end and (found := _policy_at(upper, code.start())):
            policy, end = found
            before = upper[max(code.start() - 12, 0) : code.start()]
            other = re.search(r"(?:ИНН|ТЕЛ|ВАГОН|ТТН|\+|\bНЕ)[А-Я]{0,5}[ .:]{0,2}$", before)
            phone = re.fullmatch(r"[78]9[0-9]{9}", re.sub("[ -]", "", policy))
            if not other and not phone and not _LORRY.fullmatch(policy):
                yield policy


def _policy_at(upper: str, start: int) -> tuple[str, int] | None:
    """A code with digits in it, maybe after a series («ГР 001234»), and where it ends."""
    window = upper[start : start + 2 * _LONGEST_POLICY]
    code = _CODE.match(window)
    if code is None:
        return None
    end = code.end()
    if code.group().isalpha():
        if end > 4 or code.group() in _SHORT_WORDS:
            return None
        gap = re.compile(r" ?[№-]? ?(?=[0-9])").match(window, end)
        if gap is None or (code := _CODE.match(window, gap.end())) is None:
            return None
        end = code.end()
    for group in re.finditer(r" ([0-9]{2,})(?![\w:/-]|[.,][0-9])", window[end:]):
        # Digits typed in groups, «0012 345678», go on until a unit or anything else comes.
        if code.end() + group.start() != end or not re.fullmatch(r"[0-9]{1,4}", code.group()):
            break
        if NO_UNIT.match(window, code.end() + group.end()):
            end = code.end() + group.end()
    policy = re.sub(r" ?№ ?", " ", window[:end]).replace(" - ", "-")
    digits = len(_DIGIT.findall(policy))
    is_year = re.match(r" ?(?:Г\b|ГОД)", window[end:]) is not None
    if digits < (3 if policy.isdigit() else 1) or len(policy) > _LONGEST_POLICY or is_year:
        return None
    if (
        _DATE.fullmatch(policy)
        or not NO_UNIT.match(window, end)
        or (re.fullmatch(r"\d+-?[А-Я]{1,3}", policy) and digits < 4)
    ):
        return None
    return policy, start + end
