"""«Товара на 3 ляма, страхую на 1»: whether the sum insured is below the value or above it."""

import re
from decimal import Decimal

_SUM = re.compile(
    r"\b(?=[\dмлт])(?P<number>\d{1,3}(?: \d{3}){1,3}|\d{1,12}(?:[.,]\d{1,3})?)? ?"
    r"(?:(?P<million>млн|миллион|лям|лимон)|(?P<thousand>тыс|тыщ|к\b)|(?<=\d))"
)
_INSURING = re.compile("страх|полис")
_PAUSE = re.compile(r"[,.;] | (?:а|но|хотя) ")
_THOUSAND = 1000


def sum_concepts(folded: str) -> set[str]:
    """Only to choose a topic: no figure read here is ever used as money."""
    sums = [each for each in _SUM.finditer(folded) if each.group().strip()]
    scale = max(map(_scale, sums), default=1)
    if scale == 1 and all(_number(each) < _THOUSAND * 10 for each in sums):
        return set()
    if len(sums) != 2:
        return {"figures"}
    pause = _PAUSE.search(folded, sums[0].end(), sums[1].start())
    cut = pause.start() if pause else sums[0].end()
    insured = [bool(_INSURING.search(part)) for part in (folded[:cut], folded[cut:])]
    first, second = (_value(each, scale) for each in sums)
    if insured[0] == insured[1] or first == second:
        return {"figures"}
    return {"figures", "sum_below_value" if (first < second) == insured[0] else "sum_above_value"}


def _value(found: re.Match[str], scale: int) -> Decimal:
    """A bare number borrows its neighbour's scale, or the one below: «миллион, страхую на 500»."""
    number = _number(found)
    if _scale(found) > 1 or number >= _THOUSAND:
        return number * _scale(found)
    return number * (min(scale, _THOUSAND) if number >= 100 else scale)


def _number(found: re.Match[str]) -> Decimal:
    return Decimal((found["number"] or "1").replace(" ", "").replace(",", "."))


def _scale(found: re.Match[str]) -> int:
    return _THOUSAND**2 if found["million"] else _THOUSAND if found["thousand"] else 1
