"""A question answered from one rulebook. No answer goes without its clause."""

from dataclasses import dataclass

from core.coverage import Coverage, Incident, coverage
from core.library import Library
from core.quote import Shipment
from core.schema.rulebook import Rulebook
from core.terms import Cover
from dialogs.citing import cite, cite_entry, cite_step
from dialogs.russian.reading import Reading
from dialogs.russian.subjects import read_subject
from locales import say

_MOST_REASONS = 3


@dataclass(frozen=True)
class Answered:
    text: str
    clauses: tuple[str, ...]


def answer(library: Library, book: Rulebook, said: Reading) -> Answered | None:
    subject = read_subject(library, said, book)
    topics = [book.answers[each] for each in subject.topics if each in book.answers]
    if subject.is_coverage:
        found = coverage_answer(library, book, incident_of(book, said))
        return Answered(found.text, _unique(found.clauses, *(each.clauses for each in topics)))
    if not topics:
        return None
    best, *others = topics
    # The clauses of the next likeliest topics are worth a look too.
    nearby = tuple(each.clause for each in others[:1])
    return Answered(cite_entry(best), _unique(best.clauses[:2], nearby, best.clauses))


def incident_of(
    book: Rulebook, said: Reading, cover: Cover | None = None, extras: tuple[str, ...] = ()
) -> Incident:
    """A cover named in the text wins over the client's own; failing both, the widest."""
    covers = [each for each in (said.terms.cover, cover) if each and each in book.cover.covers]
    return Incident(
        perils=said.event.perils,
        extent=said.event.extent,
        cargo=said.cargo.cargo,
        mode=said.mode,
        cover=covers[0] if covers else next(iter(book.cover.covers)),
        extras=tuple(each for each in extras if each in book.cover.extras),
    )


def coverage_answer(library: Library, book: Rulebook, incident: Incident) -> Answered:
    found = coverage(library, book, incident)
    head = say(
        "coverage.head",
        perils=perils_text(library, incident),
        verdict=say(f"verdict.{found.verdict}"),
        name=book.about.name,
        cover=book.cover.covers[incident.cover].title,
    )
    reasons = [cite_step(each) for each in found.steps[:_MOST_REASONS]]
    remedies = _remedies(library, book, incident, found)
    return Answered("\n\n".join((head, *reasons, *remedies)), found.clauses)


def perils_text(library: Library, incident: Incident) -> str:
    return ", ".join(library.vocabulary.perils[each].title for each in incident.perils)


def verdict_for(
    library: Library, book: Rulebook, peril: str, shipment: Shipment, extras: tuple[str, ...]
) -> Coverage:
    incident = Incident(
        perils=(peril,),
        cover=shipment.cover,
        mode=shipment.mode,
        extras=extras,
        cargo=shipment.cargo or frozenset(),
    )
    return coverage(library, book, incident)


def _remedies(library: Library, book: Rulebook, incident: Incident, found: Coverage) -> list[str]:
    """The extras and the other covers that would turn the verdict into `covered`."""
    if found.verdict == "covered":
        return []
    lines = [
        cite(say("coverage.with_extra", title=extra.title), [extra.clause])
        for extra in map(book.cover.extras.__getitem__, found.extras_needed)
    ]
    for cover, terms in book.cover.covers.items():
        other = coverage(library, book, incident.model_copy(update={"cover": cover}))
        if other.verdict == "covered":
            lines.append(cite(say("coverage.under_cover", title=terms.title), other.clauses[:1]))
    return lines


def _unique(*groups: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(clause for group in groups for clause in group))
