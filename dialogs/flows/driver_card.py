"""The driver's card, with its link and QR code, for the chat that bought the policy."""

from core.records.quotation import Quotation
from dialogs.replies import button, document
from dialogs.russian.reading import Reading
from dialogs.turn import Turn
from locales import say

_CARD = r"(ссылк|памятк|карточк|qr|куар|кьюар|инструкци)"
_DRIVER = r"(водител|водил[аеыу]|шофер|экспедитор)"
_HOW_THEY_REPORT = rf"^(а )?как {_DRIVER}\w* (\w+ )?(сообщ|заяв)"
_MOST_CARDS = 3


def is_asked(said: Reading) -> bool:
    if said.event.perils:
        return False
    if said.intent == "loss":
        return said.mentions(_HOW_THEY_REPORT)
    names_both = said.mentions(_CARD) and said.mentions(_DRIVER)
    return names_both or said.mentions(rf"qr\b|памятк|{_HOW_THEY_REPORT}")


def give(turn: Turn) -> None:
    turn.require_privacy("driver_card")
    turn.state.misses = 0
    cases = [(c, c.details) for c in turn.records.cases() if isinstance(c.details, Quotation)]
    issued = [(c.number, d.policy_number) for c, d in cases if d.policy_number][:_MOST_CARDS]
    ordered = next((case for case, _ in cases if case.is_open), None)
    for number, policy in issued:
        turn.say(say("driver_card.here", policy=policy), files=[document("driver_card", number)])
    if ordered:
        turn.note(say("driver_card.after_order", number=ordered.number))
    elif not issued:
        turn.note(say("driver_card.no_policy"))
        turn.side_buttons.append(button("loss"))
