"""Small requests that the intents have no name for."""

from dialogs import drafts
from dialogs.flows import driver_card, explain, franchise, menu, own_case
from dialogs.flows.quote import flow as quote
from dialogs.russian.reading import Reading
from dialogs.slots.personal import has_consent
from dialogs.turn import Turn
from locales import say

_HOW_TO_REACH_US = (
    r"(часы|график|режим|время) (вашей )?работы|(ваши?|у вас) (контакт|телефон|почта)|^контакты"
    r"|(до скольки|когда|во сколько) вы работаете|как с вами связаться"
)
_ABOUT_AN_EXPERT = r"(ли|кто|чей) .*(оценщик|эксперт|сюрвейер|комиссар)"
_SAME_AGAIN = (
    r"еще (од\w+ |раз )?так\w+ же|как в прошлый раз|повтор\w+ (прошл\w+ )?(расчет|перевозк|отправк)"
)
_GO_ON = r"^(давайте |давай )?(продолж\w+|верн(емся|уться|ись|итесь) к)( \w+)?\W*$"
_FLOW_CALLED = {"quote": "расчет", "order": "заявк|оформлен", "loss": "убытк", "withdraw": "отказ"}


def hear(turn: Turn, said: Reading) -> bool:
    if _resumes(turn, said) or _repeats(turn, said):
        return True
    if said.intent == "quote":
        return False
    if driver_card.is_asked(said):
        driver_card.give(turn)
    elif said.intent in ("other", "question") and said.mentions(_HOW_TO_REACH_US):
        menu.tell_hours(turn)
    elif said.intent == "human" and said.mentions(_ABOUT_AN_EXPERT):
        return explain.try_answer(turn, said)
    elif said.intent == "cancel" and said.mentions("передумал"):
        return own_case.pass_to_order(turn)
    elif said.intent == "yes" and said.mentions("даю согласие") and not has_consent(turn):
        # After a refusal nothing is left to register, and the client must not think otherwise.
        turn.note(say("menu.start_again"))
    else:
        return franchise.hear_what_if(turn, said)
    return True


def _resumes(turn: Turn, said: Reading) -> bool:
    """The draft that is named, or else the one last set aside."""
    waiting = list(turn.state.suspended)
    if not waiting or not said.mentions(_GO_ON):
        return False
    named = [flow for flow, called in _FLOW_CALLED.items() if said.mentions(called)]
    flow = named[0] if named else waiting[-1]
    if flow not in waiting or (turn.state.draft and not named):
        return False
    drafts.resume(turn, flow)
    return True


def _repeats(turn: Turn, said: Reading) -> bool:
    if not turn.state.last_shipment or said.may_be_loss or not said.mentions(_SAME_AGAIN):
        return False
    quote.repeat(turn, "")
    if draft := turn.state.draft:
        drafts.overhear(turn, draft, said)
    return True
