"""When a case ends, the client may rate the service."""

from core.cases.commands import Rate
from core.cases.refusals import Refused
from dialogs.replies import Button, button
from dialogs.turn import OldButton, Turn
from locales import say

_SCORES = ("5", "4", "3", "2", "1")


def buttons(number: str) -> list[Button]:
    return [button("rate", number, each, label=say(f"rating.score.{each}")) for each in _SCORES]


def rate(turn: Turn, argument: str) -> None:
    number, _, score = argument.rpartition(":")
    if score not in _SCORES:
        raise OldButton
    try:
        turn.records.issue(number, Rate(score=int(score)))
    except Refused:
        raise OldButton from None
    turn.note(say("rating.thanks"))
