"""What the readers of identifiers share: plain capitals, and units that rule a number out."""

import re

_PLAIN = str.maketrans("‐‑‒–—−\u00a0\u202f\u2009\t", "------    ")
NO_UNIT_NEXT = (
    r"(?! ?(?:(?:РУБ|ТЫС|ТЫЩ|МЛН|МИЛЛИОН|ТОНН|ДОЛЛ|ЕВРО|ПАЛЛ?ЕТ|КОРОБ)|(?:Р|КГ|КМ|Т|ШТ)\b|[₽$€%]))"
)
NO_UNIT = re.compile(NO_UNIT_NEXT)


def capitals(text: str) -> str:
    return text.translate(_PLAIN).upper()
