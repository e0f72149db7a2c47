"""How fast Telegram's published guidance lets a bot send."""

from bot.channels.pacing import Pace

OVERALL = Pace(1 / 25, 5)
_PRIVATE, _GROUP = Pace(1, 4), Pace(3, 1)


def pace_of(chat: int) -> Pace:
    return _GROUP if chat < 0 else _PRIVATE
