"""What this process counts as it works."""

from prometheus_client import CollectorRegistry, Counter, Histogram, ProcessCollector

REGISTRY = CollectorRegistry()
ProcessCollector(registry=REGISTRY)

TURN_SECONDS = Histogram(
    "cargobot_turn_seconds",
    "From a client's event to its commit.",
    buckets=(0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10),
    registry=REGISTRY,
)
FAILED_TURNS = Counter(
    "cargobot_failed_turns", "Turns that failed and were passed to staff.", registry=REGISTRY
)
LOGGED_FAULTS = Counter(
    "cargobot_logged_faults", "Warnings and errors in the log.", ["level"], registry=REGISTRY
)
