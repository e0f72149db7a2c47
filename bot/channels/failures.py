"""How a call to a messenger fails. Each is named for its remedy, and its text holds no secret."""


class BadSetting(Exception):
    """No call can be made until the operator mends a setting."""


class CallFailed(Exception):
    pass


class Unavailable(CallFailed):
    """Try the same call later."""


class TooFast(Unavailable):
    def __init__(self, seconds: float) -> None:
        super().__init__(f"the messenger asks to wait {seconds} seconds")
        self.seconds = seconds


class Refused(CallFailed):
    """The same call will never succeed."""


class Blocked(Refused):
    """Nothing can be sent to this chat."""
