"""A whole rulebook. Each field is the YAML file of the same name in its folder."""

from core.schema.acceptance import Acceptance
from core.schema.claim import ClaimRules
from core.schema.cover import CoverRules
from core.schema.deadlines import Deadlines
from core.schema.entry import Entry, Id, Text
from core.schema.refund import RefundRules
from core.schema.settlement import SettlementRules
from core.schema.tariff import Tariff
from core.terms import Record


class About(Record):
    name: Text
    """Short enough for a button."""
    insurer: Text
    title: Text
    edition: Text
    insures: Text
    """A few words for choosing between rulebooks."""


class Answer(Entry):
    title: Text | None = None
    """Needed for a topic that the vocabulary lacks."""
    asked_as: tuple[Text, ...] = ()
    """Ways that a client might ask it."""


class Rulebook(Record):
    id: Id
    """The folder's name."""
    about: About
    acceptance: Acceptance
    cover: CoverRules
    tariff: Tariff
    deadlines: Deadlines
    claim: ClaimRules
    settlement: SettlementRules
    refund: RefundRules
    answers: dict[Id, Answer] = {}
