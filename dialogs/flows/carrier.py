"""The statutory periods against the carrier, for a client who asks with no claim open."""

from core.records.quotation import Quotation
from core.schema.entry import Facts
from core.terms import MODES, LossKind, Mode
from dialogs.citing import cite_entry
from dialogs.flows.loss import filing, pages
from dialogs.replies import bullets, button
from dialogs.russian.reading import Reading
from dialogs.state import Asked
from dialogs.turn import OldButton, Turn
from locales import say

TOPIC = "carrier_claim"
_WHEN = r"(срок|когда|сколько (\w+ )?(дней|суток|месяц|времени)|до какого|в течение|успеть)"
_CARRIERS: dict[Mode, str] = {
    "rail": r"ржд|жд\b|железн",
    "air": r"авиа|аэро",
    "water_hold": r"морск|речн|судовлад|пароход",
}
_ABROAD = r"международ|за ?границ|cmr|кдпг|импорт|экспорт"
_WORDS_IN_A_FOLLOW_UP = 5


def is_asked(said: Reading) -> bool:
    is_ours = said.mentions(r"страхов|вам\b")
    return said.mentions(r"претензи|иск\w? к перевозчик") and said.mentions(_WHEN) and not is_ours


def follow_up(turn: Turn, said: Reading) -> bool:
    """«А по железной дороге?», right after the periods for another transport."""
    shown = [each.split(":") for each in turn.state.labels if each.startswith("carrier:")]
    is_short = len(said.original.split()) <= _WORDS_IN_A_FOLLOW_UP
    if len(shown) < 2 or not is_short or said.intent not in ("other", "question"):
        return False
    if turn.state.draft and not (said.folded.startswith("а ") or "?" in said.text):
        # A bare «вагоном» answers the draft's own question.
        return False
    if said.event.perils or not (_mode(said) or said.mentions(_ABROAD)):
        return False
    # The first button keeps the country on show, and the last one the transport.
    where = "abroad" if said.mentions(_ABROAD) else shown[0][2]
    pressed(turn, f"{_mode(said) or shown[-1][1]}:{where}:{shown[0][3]}")
    return True


def tell(turn: Turn, said: Reading) -> None:
    """A claim has its own dates. Otherwise the transport is the one named, or the one quoted."""
    mode, countries = _mode(said), set(said.countries)
    claim = None if turn.anonymous else filing.current_claim(turn)
    if claim and claim.details.mode and mode in (None, claim.details.mode):
        pages.show_claim(turn, f"{claim.number}:carrier")
        return
    if mode is None and (case := turn.records.case(turn.state.context.quote or "", Quotation)):
        mode = case.details.shipment.mode
        countries |= set(case.details.shipment.countries)
    kind: LossKind = "damage"
    if said.mentions("просроч|опозда|задерж"):
        kind = "late_delivery"
    elif said.mentions("утрат|утер|потер|пропа|краж|укра") or (
        claim and claim.details.loss_kind in ("theft", "total_loss")
    ):
        kind = "total_loss"
    _show(turn, mode or "road", filing.is_abroad(countries) or said.mentions(_ABROAD), kind)


def pressed(turn: Turn, argument: str) -> None:
    name, where, loss = [*argument.split(":", 2), "", ""][:3]
    kinds: tuple[LossKind, ...] = ("damage", "total_loss", "late_delivery")
    mode = next((each for each in MODES if each == name), None)
    kind = next((each for each in kinds if each == loss), None)
    if mode is None or kind is None:
        raise OldButton
    _show(turn, mode, where == "abroad", kind)


def _mode(said: Reading) -> Mode | None:
    return said.mode or next((k for k, cue in _CARRIERS.items() if said.mentions(cue)), None)


def _show(turn: Turn, mode: Mode, abroad: bool, kind: LossKind) -> None:
    facts = Facts(mode=mode, international=abroad, loss_kind=kind)
    duties = [cite_entry(each) for each in turn.library.law.carrier if each.when.holds(facts)]
    where, other = ("abroad", "at_home") if abroad else ("at_home", "abroad")
    head = say("carrier.general", mode=say(f"mode.{mode}"), loss=say(f"carrier.loss.{kind}"))
    buttons = [
        button("carrier", each, where, kind, label=say("carrier.other", mode=say(f"mode.{each}")))
        for each in MODES
        if each not in (mode, "water_deck")
    ]
    buttons.append(button("carrier", mode, other, kind, label=say(f"button.claim.{other}")))
    turn.state.asked = Asked(topic=TOPIC)
    turn.say(f"{head} {say(f'carrier.{where}')}\n{bullets(duties)}", buttons)
