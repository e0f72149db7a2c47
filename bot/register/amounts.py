"""Sums and franchises as registers write them."""

import re
from decimal import Decimal

from pydantic import ValidationError

from bot.register.cells import Number, without_exponent
from bot.register.faults import BadCell
from bot.register.words import folded, meanings
from core.money import MAX_SUM, Franchise, to_kopecks

_SIGN = r"(?:₽|р|руб(?:ль|ля|лей|лях)?|rub|rur|ro?ubles?)\.?"
_SCALES = {"тыс": 10**3, "млн": 10**6, "млрд": 10**9}
UNIT = re.compile(rf"(?:(?P<scale>тыс|млн|млрд)(?:яч[аи]?|ячах)?\.? ?)?(?:{_SIGN})?")
_FOREIGN = re.compile(
    r"[$€£¥₸₴₺₹]|(?<![a-zа-я])(?:(?:usd|eur|cny|rmb|gbp|chf|jpy|kzt|byn|uah|try|aed|uzs|kgs|amd|inr)"
    r"(?![a-z])|euro|dollar|долл|евро(?![а-я])|юан|тенге|грн|гривн|бел\.? ?руб|у\. ?е\b)",
    re.IGNORECASE,
)
_SUM = re.compile(
    rf"(?:{_SIGN} ?)?(?P<figures>[0-9](?:[0-9 .,'’]*[0-9])?) ?(?P<unit>{UNIT.pattern})"
    r"(?: ?(?P<kopecks>[0-9]{1,2}) ?коп(?:\.|еек|ейк[аи])?)?"
)
_FIGURES = re.compile(
    r"(?P<whole>[0-9]+|[1-9][0-9]{0,2}(?P<gap>[ .,'’])[0-9]{3}(?:(?P=gap)[0-9]{3})*)"
    r"(?:(?P<point>[.,])(?P<part>[0-9]+))?"
)
_TWO_WAYS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_KIND = re.compile(r"\(?\b(безусл|усл|unconditional|conditional)(?:овн[а-я]+)?\b[.,:)]*")
_PERCENT = re.compile(
    r"([0-9]{1,3}(?:[.,][0-9]+)?) ?(?:%|проц(?:\.|ент|ента|ентов))(?: от (?:страховой суммы|сс))?"
)
_LARGEST_PERCENT = 100


def foreign_currency(text: str) -> str | None:
    match = _FOREIGN.search(text)
    return match and match[0]


def check_currency(text: str) -> None:
    if not re.fullmatch(f"{_SIGN}|рубли|российский рубль|643|810", text.lower()):
        raise BadCell("register.sum.foreign")


def read_sum(text: str, unit: str = "") -> Decimal:
    """`unit` is the heading's, and counts unless the cell has its own."""
    if foreign_currency(text):
        raise BadCell("register.sum.foreign")
    match = _SUM.fullmatch(without_exponent(text).lower().removeprefix("+"))
    if match is None:
        is_negative = re.match(r"[-−–(] ?[0-9]", text)
        raise BadCell("register.sum.negative" if is_negative else "register.sum.unread")
    scaled = match if match["unit"] else UNIT.fullmatch(unit)
    scale = _SCALES[scaled["scale"]] if scaled and scaled["scale"] else 1
    is_number = isinstance(text, Number)
    amount = (Decimal(text) if is_number else _figures(match["figures"])) * scale
    amount += Decimal(match["kopecks"] or 0) / 100
    if amount > MAX_SUM:
        raise BadCell("register.sum.large")
    rounded = to_kopecks(amount)
    # A formula's result has more decimals than its cell shows.
    if rounded != amount and not is_number:
        raise BadCell("register.sum.fraction")
    return rounded


def is_doubtful(text: str, unit: str) -> bool:
    """Plain roubles such as `800,000`, which the file's other sums may explain."""
    match = _SUM.fullmatch(text.lower())
    if match is None or isinstance(text, Number) or match["scale"]:
        return False
    return bool(_TWO_WAYS.fullmatch(match["figures"]) and re.fullmatch(f"(?:{_SIGN})?", unit))


def _figures(text: str) -> Decimal:
    if _TWO_WAYS.fullmatch(text):
        raise BadCell("register.sum.ambiguous")
    match = _FIGURES.fullmatch(text)
    if match is None or (match["gap"] and match["gap"] == match["point"]):
        raise BadCell("register.sum.unread")
    return Decimal(f"{re.sub('[^0-9]', '', match['whole'])}.{match['part'] or 0}")


def read_franchise(text: str, unit: str = "", kind: str | None = None) -> Franchise | None:
    """`kind` comes from a column of its own. Unless either says so, it is unconditional."""
    if folded(text) in ("безфраншизы", "неустановлена", "непредусмотрена"):
        return None
    kinds = {meanings("franchise_kind")[each] for each in _KIND.findall(text.lower())}
    if len(kinds | {kind} - {None}) > 1:
        raise BadCell("register.franchise.kinds")
    size = text
    if not isinstance(text, Number):
        size = _KIND.sub("", text.lower()).replace("франшиза", "").strip(" ,:;()")
        size = re.sub(r"^[-–—] ", "", size)
    part, value = _size(size, unit)
    if not value and not kinds:
        return None
    try:
        return Franchise.model_validate(
            {"kind": kind or min(kinds, default="unconditional"), part: value}
        )
    except ValidationError:
        raise BadCell("register.franchise.percent") from None


def _size(text: str, unit: str) -> tuple[str, Decimal]:
    is_bare = re.fullmatch(r"[0-9 .,]+", text) is not None
    if percent := _PERCENT.fullmatch(f"{text}%" if is_bare and unit == "%" else text):
        return "percent", Decimal(percent[1].replace(",", "."))
    if is_bare and unit == "%":
        raise BadCell("register.franchise.percent")
    if not (foreign_currency(text) or _SUM.fullmatch(without_exponent(text))):
        raise BadCell("register.franchise.unread")
    if is_bare and not unit and _is_small(text):
        raise BadCell("register.franchise.ambiguous")
    return "amount", read_sum(text, unit)


def _is_small(text: str) -> bool:
    value = Decimal(text) if isinstance(text, Number) else _figures(text)
    return 0 < value <= _LARGEST_PERCENT
