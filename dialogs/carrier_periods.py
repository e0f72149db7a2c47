"""A question on the statutory periods against the carrier, and its answer."""

from core.library import Library
from core.schema.entry import Facts
from core.terms import LossKind, Mode
from dialogs.citing import cite_entry
from dialogs.replies import bullets
from dialogs.russian.reading import Reading
from locales import say

_WHEN = r"(срок|когда|сколько (\w+ )?(дней|суток|месяц|времени)|до какого|в течение|успеть)"
_CARRIERS: dict[Mode, str] = {
    "rail": r"ржд|жд\b|железн",
    "air": r"авиа|аэро",
    "water_hold": r"морск|речн|судовлад|пароход",
}


def is_asked(said: Reading) -> bool:
    is_ours = said.mentions(r"страхов|вам\b")
    return said.mentions(r"претензи|иск\w? к перевозчик") and said.mentions(_WHEN) and not is_ours


def mode_named(said: Reading) -> Mode | None:
    return said.mode or next((k for k, cue in _CARRIERS.items() if said.mentions(cue)), None)


def is_of_abroad(said: Reading) -> bool:
    return said.mentions(r"международ|за ?границ|cmr|кдпг|импорт|экспорт")


def loss_named(said: Reading) -> LossKind | None:
    if said.mentions("просроч|опозда|задерж"):
        return "late_delivery"
    return "total_loss" if said.mentions("утрат|утер|потер|пропа|краж|укра") else None


def told(library: Library, mode: Mode, abroad: bool, kind: LossKind) -> tuple[str, tuple[str, ...]]:
    """The text and its clauses."""
    facts = Facts(mode=mode, international=abroad, loss_kind=kind)
    duties = [each for each in library.law.carrier if each.when.holds(facts)]
    head = say("carrier.general", mode=say(f"mode.{mode}"), loss=say(f"carrier.loss.{kind}"))
    where = "abroad" if abroad else "at_home"
    text = f"{head} {say(f'carrier.{where}')}\n{bullets([cite_entry(each) for each in duties])}"
    return text, tuple(each.clause for each in duties)
