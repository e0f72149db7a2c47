"""claim.yaml: what to do at the scene, and the documents to collect."""

from core.schema.entry import ConditionalEntry, Id, Text
from core.terms import Record


class SceneStep(ConditionalEntry):
    """One short instruction. Evidence that vanishes first is listed first."""


class Document(ConditionalEntry):
    id: Id
    title: Text
    on_request: bool = False
    """Needed only if the insurer asks, or if the client has such costs."""


class ClaimRules(Record):
    scene: tuple[SceneStep, ...]
    documents: tuple[Document, ...]
