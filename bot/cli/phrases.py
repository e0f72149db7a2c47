"""`cargobot understand`: what the dialogues would read from a phrase."""

import json
from collections.abc import Iterable
from datetime import UTC, datetime
from typing import Any, BinaryIO
from zoneinfo import ZoneInfo

from pydantic import BaseModel, Field, ValidationError

from core.moments import Instant
from core.money import to_kopecks
from dialogs.events import MAX_TEXT
from dialogs.replies import Expects
from dialogs.russian.reading import Reading

_DEFAULT_ZONE = ZoneInfo("Europe/Moscow")


class Phrase(BaseModel):
    text: str = Field(max_length=MAX_TEXT)
    expects: Expects | None = None
    now: Instant | None = None


def understand(phrase: Phrase) -> dict[str, Any]:
    """A value is None where the bot would ask again."""
    now = phrase.now or datetime.now(_DEFAULT_ZONE)
    expects = phrase.expects
    said = Reading(phrase.text, now, "dialogue" if expects else "opening")
    amount = said.amount(expects == "amount").amount
    place, route = said.place(expects == "place"), said.route(expects == "route")
    moment = said.moment(now.tzinfo or UTC, expects == "moment").moment
    departure = said.departure(now.date(), False).date if said.intent == "quote" else None
    return {
        "intent": said.intent,
        "rival_intent": said.intents.rival,
        "amount": amount and str(to_kopecks(amount.value)),
        "currency": amount and amount.currency,
        "moment": moment
        and {"earliest": moment.earliest.isoformat(), "latest": moment.latest.isoformat()},
        "departure_on": departure and departure.isoformat(),
        "cargo": sorted(said.cargo.cargo),
        "mode": said.mode,
        "origin": route.origin and route.origin.name,
        "destination": route.destination and route.destination.name,
        "place": place and place.name,
        "zone": place and place.zone,
        "perils": said.event.perils,
        "injury": said.event.injury,
        "phone": said.phone(expects == "phone"),
        "policy": said.policy(expects == "policy"),
        "plate": said.identifiers.plate,
        "wagon": said.identifiers.wagon,
        "container": said.identifiers.container,
    }


def understand_lines(lines: Iterable[bytes], out: BinaryIO) -> bool:
    """One line out for each line in. A bad line gets an `error`, and makes the result False."""
    is_clean = True
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            answer = understand(Phrase.model_validate_json(line.removeprefix(b"\xef\xbb\xbf")))
        except ValidationError as error:
            fault = error.errors()[0]
            parts = (f"line {number}", *map(str, fault["loc"]), fault["msg"])
            answer, is_clean = {"error": ": ".join(parts)}, False
        out.write(json.dumps(answer, ensure_ascii=False).encode() + b"\n")
        out.flush()
    return is_clean
