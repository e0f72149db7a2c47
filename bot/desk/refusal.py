"""What staff are told when a request cannot be met."""

from bot.cases.wording import refusal_text
from core.cases.refusals import Cause, Refused
from locales import say

_STATUSES: dict[Cause, int] = {
    "invalid": 422,
    "doubtful": 422,
    "conflict": 409,
    "forbidden": 403,
    "unknown": 404,
}


class Refusal(Exception):
    """Nothing was changed. The text, a sentence of the catalogue, says what to do."""

    doubts: tuple[str, ...] = ()
    """The keys of those that a reason would override."""

    def __init__(self, key: str, /, status: int = 422, **values: object) -> None:
        super().__init__(key)
        self.status = status
        self.text = say(key, **values)


class CommandRefusal(Refusal):
    def __init__(self, refused: Refused) -> None:
        Exception.__init__(self, *refused.args)
        self.status = _STATUSES[refused.cause]
        self.text = refusal_text(refused)
        if refused.cause == "doubtful":
            self.doubts = tuple(each.key for each in refused.objections)
