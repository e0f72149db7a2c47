"""The statutory periods against the carrier, for a client who asks with no claim open."""

from core.records.quotation import Quotation
from core.terms import MODES, LossKind, Mode, is_abroad
from dialogs import carrier_periods as periods
from dialogs.flows.loss import filing, pages
from dialogs.replies import button
from dialogs.russian.reading import Reading
from dialogs.state import Asked
from dialogs.turn import OldButton, Turn
from locales import say

TOPIC = "carrier_claim"
_WORDS_IN_A_FOLLOW_UP = 5


def follow_up(turn: Turn, said: Reading) -> bool:
    """«А по железной дороге?», right after the periods for another transport."""
    shown = [each.split(":") for each in turn.state.labels if each.startswith("carrier:")]
    is_short = len(said.original.split()) <= _WORDS_IN_A_FOLLOW_UP
    if len(shown) < 2 or not is_short or said.intent not in ("other", "question"):
        return False
    if turn.state.draft and not (said.folded.startswith("а ") or "?" in said.text):
        # A bare «вагоном» answers the draft's own question.
        return False
    if said.event.perils or not (periods.mode_named(said) or periods.is_of_abroad(said)):
        return False
    # The first button keeps the country on show, and the last one the transport.
    where = "abroad" if periods.is_of_abroad(said) else shown[0][2]
    pressed(turn, f"{periods.mode_named(said) or shown[-1][1]}:{where}:{shown[0][3]}")
    return True


def tell(turn: Turn, said: Reading) -> None:
    """A claim has its own dates. Otherwise the transport is the one named, or the one quoted."""
    mode, countries = periods.mode_named(said), set(said.countries)
    claim = None if turn.anonymous else filing.current_claim(turn)
    if claim and claim.details.mode and mode in (None, claim.details.mode):
        pages.show_claim(turn, f"{claim.number}:carrier")
        return
    if mode is None and (case := turn.records.case(turn.state.context.quote or "", Quotation)):
        mode = case.details.shipment.mode
        countries |= set(case.details.shipment.countries)
    is_lost = claim is not None and claim.details.loss_kind in ("theft", "total_loss")
    kind = periods.loss_named(said) or ("total_loss" if is_lost else "damage")
    _show(turn, mode or "road", is_abroad(countries) or periods.is_of_abroad(said), kind)


def pressed(turn: Turn, argument: str) -> None:
    name, where, loss = [*argument.split(":", 2), "", ""][:3]
    kinds: tuple[LossKind, ...] = ("damage", "total_loss", "late_delivery")
    mode = next((each for each in MODES if each == name), None)
    kind = next((each for each in kinds if each == loss), None)
    if mode is None or kind is None:
        raise OldButton
    _show(turn, mode, where == "abroad", kind)


def _show(turn: Turn, mode: Mode, abroad: bool, kind: LossKind) -> None:
    where, other = ("abroad", "at_home") if abroad else ("at_home", "abroad")
    buttons = [
        button("carrier", each, where, kind, label=say("carrier.other", mode=say(f"mode.{each}")))
        for each in MODES
        if each not in (mode, "water_deck")
    ]
    buttons.append(button("carrier", mode, other, kind, label=say(f"button.claim.{other}")))
    turn.state.asked = Asked(topic=TOPIC)
    turn.say(periods.told(turn.library, mode, abroad, kind)[0], buttons)
