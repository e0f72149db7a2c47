"""Two shipments in one message are priced one at a time, and never as their mixture."""

import re
from dataclasses import dataclass
from decimal import Decimal
from itertools import pairwise
from zlib import crc32

from dialogs import drafts
from dialogs.flows.quote.shipment import CARGO, ROUTE, VALUE, split_off_franchise
from dialogs.replies import Button, button
from dialogs.russian.reading import Reading
from dialogs.state import Draft
from dialogs.turn import OldButton, Turn
from locales import say
from locales.formats import money

_JOINT = re.compile(r"[,;.]\s|[;\n]|\s(?:и|а|плюс|ещ[её]|\+)\s")
_ROUTE_SIGN = re.compile(r"\bиз |[а-я] ?[-–—] ?[а-я]")
_COUNTED = (
    r"(две|два|три|четыре|[2-9]|несколько) ((разн|отдельн)\w+ )?(отправ[ко]|перевоз[ко]|рейс)"
)
_TOTAL = re.compile(r"\s*(?:всего|итого|вместе|в сумме|(?:на )?общ\w+)\b", re.IGNORECASE)
_MOST_PIECES = 24
_LONGEST_LABEL = 60


@dataclass(frozen=True)
class _Part:
    text: str
    facts: dict[str, str]

    def __add__(self, other: "_Part") -> "_Part":
        return _Part(self.text + other.text, other.facts | self.facts)

    def differences(self, other: "_Part") -> set[str]:
        return {name for name, each in self.facts.items() if other.facts.get(name, each) != each}


def ask(turn: Turn, said: Reading) -> bool:
    """Whether the message seems to hold several shipments, in which case the client chooses."""
    parts = _shipments(said)
    if not parts and not said.mentions(_COUNTED):
        return False
    turn.state.shipments = parts
    whole = button("one_shipment", turn.keep_pending(said.original))
    if parts:
        turn.offer(say("quote.several"), [*waiting_buttons(turn), whole])
    else:
        turn.offer(
            say("quote.several_untold"),
            [button("new_quote", label=say("button.first_shipment")), whole],
        )
    return True


def follows(turn: Turn, draft: Draft, said: Reading) -> bool:
    """Other goods on another route begin a new quote, which borrows nothing from the last."""
    load, way = CARGO.of(draft), ROUTE.of(draft)
    if draft.case is None or load is None or said.is_correction:
        return False
    if not turn.library.vocabulary.kinds(said.cargo.cargo) or said.cargo.name == load.name:
        return False
    destination = said.route(expected=False).destination
    if destination is None or (way and way.destination == destination):
        return False
    drafts.overhear(turn, drafts.start(turn, "quote"), said)
    return True


def waiting_buttons(turn: Turn) -> list[Button]:
    return [
        button("shipment", _key(each), label=_label(turn.reading(each)))
        for each in turn.state.shipments
    ]


def price_one(turn: Turn, key: str) -> None:
    text = next((each for each in turn.state.shipments if _key(each) == key), None)
    if text is None:
        raise OldButton
    turn.state.shipments.remove(text)
    drafts.overhear(turn, drafts.start(turn, "quote"), turn.reading(text))


def price_as_one(turn: Turn, serial: str) -> None:
    said, parts = turn.take_up(serial), turn.state.shipments
    turn.state.shipments = []
    draft = drafts.start(turn, "quote")
    drafts.overhear(turn, draft, said)
    values = [_value(turn.reading(each)) for each in parts]
    if values and all(values):
        # Each sum was a part's, so none of them is the value of the whole.
        turn.echoes.pop(VALUE.name, None)
        draft.answers.pop(VALUE.name, None)
        total = Reading(f"{sum(filter(None, values))}", said.sent_at)
        drafts.hear(turn, draft, VALUE, total, asked=True)


def _shipments(said: Reading) -> list[str]:
    names = (said.cargo.name or "").split(", ")
    may_be_two = len(names) > 1 or said.mode == "mixed" or len(_ROUTE_SIGN.findall(said.folded)) > 1
    may_be_two = may_be_two or (" и " in said.folded and said.amount(False).problem == "several")
    if not may_be_two or said.is_correction or said.mentions(r"(или|либо|вместо|ой)\b"):
        return []
    parts: list[_Part] = []
    for piece in _pieces(said, names):
        # «Доски и мебель» is a list of what one truck carries.
        if parts and parts[-1].differences(piece) and parts[-1].facts.keys() != {"cargo"}:
            parts.append(piece)
        else:
            parts[-1:] = [parts[-1] + piece if parts else piece]
    found = parts[:1]
    for part in parts[1:]:
        if _are_apart(found[-1], part):
            found.append(part)
        else:
            found[-1] += part
    shared = f"{names[0]}, " if not names[1:] else ""
    texts = [(each.text if "cargo" in each.facts else shared + each.text) for each in found]
    return list(dict.fromkeys(each.strip() for each in texts)) if found[1:] else []


def _pieces(said: Reading, names: list[str]) -> list[_Part]:
    text = said.text
    cuts = {0, *(each.end() for each in _JOINT.finditer(text))}
    # With no punctuation, the next cargo's name is the only sign of a new shipment.
    for name in names[1:]:
        if found := re.search(rf"\b{re.escape(name[:4])}", text, re.IGNORECASE):
            cuts.add(found.start())
    edges = [*sorted(cuts)[:_MOST_PIECES], len(text)]
    pieces = (text[start:end] for start, end in pairwise(edges))
    own = (each for each in pieces if not _TOTAL.match(each))
    return [_Part(each, _facts(Reading(each, said.sent_at))) for each in own]


def _are_apart(one: _Part, other: _Part) -> bool:
    differences = one.differences(other)
    if "cargo" in differences:
        return len(differences) > 1 or "value" in one.facts.keys() & other.facts.keys()
    is_next_leg = other.facts.get("origin", "") == one.facts.get("destination")
    has_route = {"origin", "destination"} <= other.facts.keys() & one.facts.keys()
    is_elsewhere = bool(differences & {"origin", "destination"})
    return is_elsewhere and not is_next_leg and (has_route or "value" in differences)


def _facts(said: Reading) -> dict[str, str]:
    route, value = said.route(expected=False), _value(said)
    facts = {
        CARGO.name: said.cargo.name,
        "origin": route.origin and route.origin.name,
        "destination": route.destination and route.destination.name,
        "mode": said.mode and say(f"mode.{said.mode}"),
        "value": value and money(value),
    }
    return {name: str(each) for name, each in facts.items() if each}


def _value(said: Reading) -> Decimal | None:
    amount = split_off_franchise(said)[0].amount(expected=False).amount
    return amount.value if amount and amount.currency == "RUB" else None


def _label(said: Reading) -> str:
    facts = _facts(said)
    route = say("route.arrow").join(facts[end] for end in ("origin", "destination") if end in facts)
    about = filter(None, (facts.get("cargo"), route or facts.get("value") or facts.get("mode")))
    return say("button.shipment", about=", ".join(about))[:_LONGEST_LABEL]


def _key(text: str) -> str:
    return format(crc32(text.encode()), "x")
