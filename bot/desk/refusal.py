"""What staff are told when a request cannot be met."""

from locales import say


class Refusal(Exception):
    """Nothing was changed. The text, a sentence of the catalogue, says what to do."""

    def __init__(self, key: str, /, status: int = 422, **values: object) -> None:
        super().__init__(key)
        self.status = status
        self.text = say(key, **values)
