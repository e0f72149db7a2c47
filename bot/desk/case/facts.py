"""The form that corrects the facts of a claim."""

from datetime import datetime, tzinfo
from typing import Any
from zoneinfo import ZoneInfo

from starlette.datastructures import QueryParams

from bot.desk.case.fields import Fields, fault, needed, shown
from core.cases.commands import ClaimFacts, CorrectFacts
from core.claims import zone_of
from core.library import Library
from core.records.case import Case, Details
from core.records.notice import Notice, Span
from core.terms import EXTENTS, MODES
from dialogs.russian.identifiers.phones import read_phone
from dialogs.times import zone_text

_RUSSIAN_ZONES = (
    *(f"Europe/{city}" for city in ("Kaliningrad", "Moscow", "Samara")),
    *(f"Asia/{city}" for city in ("Yekaterinburg", "Omsk", "Krasnoyarsk", "Irkutsk", "Yakutsk")),
    *(f"Asia/{city}" for city in ("Vladivostok", "Magadan", "Kamchatka")),
)
_TEXTS = ("place", "vehicle", "waybill")
_YES_OR_NO = ("injury", "international")
_SPANS = ("happened", "learned")


def zones(library: Library, notice: Notice) -> dict[str, str]:
    names = dict.fromkeys((*_RUSSIAN_ZONES, str(zone_of(library, notice))))
    return {name: zone_text(notice.notified_at.astimezone(ZoneInfo(name))) for name in names}


def form_values(library: Library, notice: Notice) -> QueryParams:
    zone = zone_of(library, notice)
    plain = (*_TEXTS, "contact", "estimate", "mode", "extent")
    values: list[tuple[str, Any]] = [(name, shown(getattr(notice, name))) for name in plain]
    values += [(name, "yes" if getattr(notice, name) else "no") for name in _YES_OR_NO]
    values += [("zone", str(zone))]
    values += [("perils", each) for each in notice.perils]
    values += [("cargo", each) for each in sorted(notice.cargo)]
    for name in _SPANS:
        span: Span | None = getattr(notice, name)
        first, last = (_local(span.earliest, zone), _local(span.latest, zone)) if span else ("", "")
        values += [(name, first), (f"{name}_until", "" if last == first else last)]
    return QueryParams(values)


def read(fields: Fields, library: Library, case: Case[Details]) -> CorrectFacts:
    notice = case.details
    facts = _facts(fields, library, notice) if isinstance(notice, Notice) else {}
    return CorrectFacts(facts=ClaimFacts(**facts))


def _touched(fields: Fields, library: Library, notice: Notice) -> set[str]:
    """Only fields that differ from what the form showed, so the client's newer answers stand."""
    form, was = fields.form, fields.raw("was")
    before = QueryParams(was) if was else form_values(library, notice)
    return {
        name
        for name in form
        if list(filter(None, form.getlist(name))) != list(filter(None, before.getlist(name)))
    }


def _facts(fields: Fields, library: Library, notice: Notice) -> dict[str, Any]:
    touched, vocabulary = _touched(fields, library, notice), library.vocabulary
    chosen = fields.choice("zone", zones(library, notice)) if "zone" in touched else None
    zone = ZoneInfo(chosen) if chosen else zone_of(library, notice)
    read: dict[str, Any] = {name: fields.text(name) for name in _TEXTS if name in touched}
    read |= {
        "zone": zone,
        "contact": _contact(fields) if "contact" in touched else None,
        "estimate": fields.number("estimate"),
        "mode": fields.choice("mode", MODES),
        "extent": fields.choice("extent", EXTENTS),
        **{name: fields.choice(name, ("yes", "no")) == "yes" for name in _YES_OR_NO},
        "perils": fields.choices("perils", vocabulary.perils),
        "cargo": frozenset(fields.choices("cargo", vocabulary.cargo)),
    }
    read = {name: value for name, value in read.items() if name in touched}
    for name in _SPANS:
        # The times are wall-clock times, so another zone makes them other moments.
        if name in fields.form and touched & {name, f"{name}_until", "zone"}:
            read[name] = _span(fields, name, zone)
    return read


def _span(fields: Fields, name: str, zone: tzinfo) -> Span | None:
    first, last = fields.past_moment(name, zone), fields.past_moment(f"{name}_until", zone)
    if first is None and last is None:
        return None
    first = needed(first, name)
    return Span(earliest=first, latest=last or first)


def _contact(fields: Fields) -> str | None:
    text = fields.text("contact")
    if text is None or "@" in text:
        return text
    if phone := read_phone(text, expected=True):
        return phone
    raise fault("phone", "contact")


def _local(moment: datetime, zone: tzinfo) -> str:
    return f"{moment.astimezone(zone):%Y-%m-%dT%H:%M}"
