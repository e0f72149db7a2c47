"""Correcting the facts of a claim and linking its policy. The client's words are left alone."""

from collections.abc import Iterator
from datetime import datetime, tzinfo
from typing import Any
from zoneinfo import ZoneInfo

from starlette.datastructures import QueryParams

from bot.desk.case.acting import Act
from bot.desk.case.claim import UNDECIDED, amend, insurers_deadline, paragraphs, plan_reminders
from bot.desk.case.fields import Fields, fault, needed, shown
from bot.desk.refusal import Refusal
from bot.storage.policies import find_policy
from core.claims import zone_of
from core.library import Library
from core.records.notice import Notice, Span
from core.terms import EXTENTS, MODES
from dialogs.replies import bullets
from dialogs.russian.identifiers.phones import read_phone
from dialogs.times import span_text, zone_text
from locales import say
from locales.formats import listed, money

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


def correct(act: Act) -> None:
    notice = act.details(Notice, *UNDECIDED)
    read = _read(act, notice, _touched(act, notice))
    changes = {name: value for name, value in read.items() if value != getattr(notice, name)}
    if not changes:
        return
    notice, found = amend(act, notice, **changes)
    plan_reminders(act, notice, found)
    told = say("desk.tell.facts", number=act.case.number)
    lines = bullets(list(_in_words(act.library, notice, list(changes))))
    act.tell(paragraphs(f"{told}\n{lines}", insurers_deadline(notice, found)))
    act.log("facts_corrected", ", ".join(changes))


def link_policy(act: Act) -> None:
    notice = act.details(Notice, *UNDECIDED)
    number = needed(Fields(act.visit).text("policy_number"), "policy_number")
    registered = find_policy(act.connection, number)
    if registered is None:
        raise Refusal("desk.error.no_policy", number=number)
    # The client sees the claim's facts, and may know no more of the policy than its number.
    policy, is_buyer = registered.policy, registered.conversation == act.conversation.id
    notice, found = amend(
        act,
        notice,
        policy_number=policy.number,
        mode=notice.mode or (policy.mode if is_buyer else None),
        worksheet=notice.worksheet if notice.policy_number == policy.number else None,
    )
    plan_reminders(act, notice, found)
    act.records.wake_policyholder(policy, f"claim_filed:{act.case.number}:{policy.number}")
    told = say("desk.tell.policy_linked", number=act.case.number, policy=policy.number)
    act.tell(paragraphs(told, insurers_deadline(notice, found)))
    act.log("policy_linked", policy.number)


def _touched(act: Act, notice: Notice) -> set[str]:
    """Only fields that differ from what the form showed, so the client's newer answers stand."""
    form, was = act.visit.form, act.visit.field("was")
    before = QueryParams(was) if was else form_values(act.library, notice)
    return {
        name
        for name in form
        if list(filter(None, form.getlist(name))) != list(filter(None, before.getlist(name)))
    }


def _read(act: Act, notice: Notice, touched: set[str]) -> dict[str, object]:
    fields, vocabulary = Fields(act.visit), act.library.vocabulary
    chosen = fields.choice("zone", zones(act.library, notice)) if "zone" in touched else None
    zone = ZoneInfo(chosen) if chosen else zone_of(act.library, notice)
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
        if name in act.visit.form and touched & {name, f"{name}_until", "zone"}:
            read[name] = _span(fields, name, zone, notice)
    happened, learned = (read.get(name, getattr(notice, name)) for name in _SPANS)
    if read.keys() & _SPANS and happened and learned and learned.latest < happened.earliest:
        raise Refusal("desk.error.learned_before")
    return read


def _span(fields: Fields, name: str, zone: tzinfo, notice: Notice) -> Span | None:
    first, last = fields.past_moment(name, zone), fields.past_moment(f"{name}_until", zone)
    if first is None and last is None:
        return None
    first = needed(first, name)
    if last and last < first:
        raise fault("before_start", f"{name}_until")
    if first > notice.notified_at:
        raise fault("after_notice", name)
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


def _in_words(library: Library, notice: Notice, names: list[str]) -> Iterator[str]:
    zone, vocabulary = zone_of(library, notice), library.vocabulary
    worded = {
        "happened": notice.happened and span_text(notice.happened, zone),
        "learned": notice.learned and span_text(notice.learned, zone),
        "zone": zone_text(notice.notified_at.astimezone(zone)),
        "estimate": None if notice.estimate is None else money(notice.estimate),
        "mode": notice.mode and say(f"mode.{notice.mode}"),
        "extent": notice.extent and say(f"desk.extent.{notice.extent}"),
        **{name: say("desk.yes" if getattr(notice, name) else "desk.no") for name in _YES_OR_NO},
        "perils": listed(
            vocabulary.perils[e].title for e in notice.perils if e in vocabulary.perils
        ),
        "cargo": listed(
            each.title for name, each in vocabulary.cargo.items() if name in notice.cargo
        ),
    }
    for name in names:
        value = worded.get(name, getattr(notice, name)) or say("desk.unknown")
        yield f"{say(f'desk.field.{name}')}: {value}"
