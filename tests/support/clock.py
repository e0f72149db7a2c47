from datetime import UTC, datetime, timedelta

# A Wednesday, in Moscow's working hours.
START = "2026-03-11T15:00:00+03:00"


class Clock:
    """Stands still until a test moves it."""

    def __init__(self, now=START):
        self.set(now)

    def __call__(self):
        return self.now

    def set(self, moment):
        self.now = datetime.fromisoformat(moment).astimezone(UTC)

    def advance(self, **by):
        self.now += timedelta(**by)
