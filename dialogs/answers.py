"""A question answered from one rulebook. No answer goes without its clause."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from core.coverage import Coverage, Incident, coverage
from core.library import Library
from core.quote import Shipment
from core.schema.entry import Entry
from core.schema.rulebook import Rulebook
from core.terms import Cover, is_abroad
from dialogs import carrier_periods as periods
from dialogs.acceptance import conditions, obstacles
from dialogs.citing import cite, cite_entry, cite_step
from dialogs.russian.perils import peril_mentions
from dialogs.russian.reading import Reading, fold
from dialogs.russian.rulebook_names import name_mentions
from dialogs.russian.subjects import Subject, read_subject
from locales import say
from locales.formats import listed

_MOST_REASONS = 3
_STEM = 4
ABOUT_REFUND = ("withdrawal", "cooling_off", "risk_ceased")
_REFUND = (
    r"(верн[уе]|возвр[ае]|получить (назад|обратно))\w* (\w+ ){0,3}за (полис|страховк)"
    r"|(отказаться|откажусь|откажемся) от (полис|страховк|договор)"
)
_MONEY_BACK = r"^(а )?(можно|как|могу) (ли )?(я |будет )?вернуть (свои )?деньги\W*$"
_OTHER_RETURNS = r"выплат|переплат|завыс|страховщик|страховая|повыс|доплат"
IS_IT_COVERED = r"покрыва[ею]т|покро[ею]т|покрыт[аоы]?\b|вход[ия]т|страхов\w+ (ли )?(это )?случа"
_ENDS_ASKING_FOR_A_VERDICT = (
    r"(это страховой случай|выплата будет|(это|такое) (покрыва|возмеща|оплачива)\w+"
    r"|(за|вы|о)плат(ите|ят)|возмест(ите|ят)|компенсиру\w+|покро[ею]те?|вернете)\W*$"
)
_ASKS_MORE = r"(как\w*|что|кто|кому|куда|когда|сколько|расход\w*)\b"
_OF_COVER = re.compile(r"покр|вход|страхов|случа|полис|договор|правил|груз|товар|риск|пути|дорог")


@dataclass(frozen=True)
class Answered:
    text: str
    clauses: tuple[str, ...]


def answer(library: Library, book: Rulebook, said: Reading) -> Answered | None:
    """None when the question is off topic, unclear, or not answered by this rulebook."""
    found = _from_the_rulebook(library, book, said)
    if found is None or not periods.is_asked(said):
        return found
    mode, kind = periods.mode_named(said) or "road", periods.loss_named(said) or "damage"
    abroad = periods.is_of_abroad(said) or is_abroad(said.countries)
    text, clauses = periods.told(library, mode, abroad, kind)
    return Answered(f"{found.text}\n\n{text}", _unique(found.clauses[:2], clauses, found.clauses))


def _from_the_rulebook(library: Library, book: Rulebook, said: Reading) -> Answered | None:
    subject = subject_of(library, said, book)
    if subject.is_coverage:
        incident = incident_of(book, said)
        found = coverage_answer(library, book, incident, said)
        if said.terms.cover is None and (fuller := _with_narrower(library, book, found, incident)):
            return _with_related(library, book, fuller, subject.topics[:1])
        return _with_related(library, book, found, subject.topics[:2])
    if not subject.topics:
        return None
    if subject.is_acceptance:
        found = acceptance_answer(library, book, said, subject.topics[0])
        return _with_related(library, book, found, subject.topics[:2])
    best = book.answers[subject.topics[0]]
    found = _with_related(library, book, _quoted([best]), subject.topics[1:])
    if not _names_a_cause(library, said):
        return found
    # A cause named in passing may still be what the client worries about.
    incident = incident_of(book, said)
    verdict = coverage(library, book, incident)
    line = _verdict_line(library, incident, verdict, book.cover.covers[incident.cover].title)
    clauses = _unique(found.clauses[:2], verdict.clauses[:1], found.clauses)
    return Answered(f"{found.text}\n\n{line}", clauses)


def subject_of(library: Library, said: Reading, book: Rulebook | None) -> Subject:
    """«Покрывается ли кража?» asks for a verdict, even where theft is also a topic."""
    subject = read_subject(library, said, book)
    if subject.is_coverage:
        return subject
    is_refund = said.mentions(_REFUND) or (not subject.topics and said.mentions(_MONEY_BACK))
    if is_refund and not said.event.perils and not said.mentions(_OTHER_RETURNS):
        return _about_refund(library, said, book, subject.topics)
    has_cause = _names_a_cause(library, said)
    if has_cause and said.mentions(_ENDS_ASKING_FOR_A_VERDICT) and not said.mentions(_ASKS_MORE):
        return Subject(subject.topics, is_coverage=True)
    if not said.event.perils or not said.mentions(IS_IT_COVERED):
        return subject
    if asks_beyond_perils(library, said) or (subject.topics and not has_cause):
        return subject
    return Subject(subject.topics, is_coverage=True)


def _names_a_cause(library: Library, said: Reading) -> bool:
    perils = map(library.vocabulary.perils.__getitem__, said.event.perils)
    return any(each.role != "outcome" and not each.doubt for each in perils)


def asks_beyond_perils(library: Library, said: Reading) -> bool:
    """It names something that is neither a peril, the goods nor the insurance."""
    named = {at for each in peril_mentions(said.words) for at in each.positions}
    named.update(name_mentions(library, said))
    return any(
        "NOUN" in word.tags and len(word.form) > 3 and not _OF_COVER.match(word.form)
        for at, word in enumerate(said.words.items)
        if at not in named and not names_the_goods(said, word.form)
    )


def names_the_goods(said: Reading, word: str) -> bool:
    return any(word[:_STEM] == each[:_STEM] for each in fold(said.cargo.name or "").split())


def _about_refund(
    library: Library, said: Reading, book: Rulebook | None, topics: tuple[str, ...]
) -> Subject:
    """Who asks and what they insured must not outweigh what they ask."""
    if topics and topics[0] in ABOUT_REFUND:
        return Subject(topics, False)
    books = (book,) if book else library.on_offer
    wanted = [each for each in (*topics, *ABOUT_REFUND[:2]) if each in ABOUT_REFUND]
    answered = (each for each in wanted if any(each in one.answers for one in books))
    return Subject(tuple(dict.fromkeys(answered)), False)


def acceptance_answer(library: Library, book: Rulebook, said: Reading, topic: str) -> Answered:
    """The restriction on the cargo or country named; with none, the topic and any terms."""
    if against := obstacles(library, book, said):
        return _quoted(against[:_MOST_REASONS])
    general = [book.answers[each] for each in (topic, "accepted_cargo") if each in book.answers]
    return _quoted([*general[:1], *conditions(book, said)][:_MOST_REASONS])


def topic_title(library: Library, book: Rulebook, topic: str) -> str:
    return book.answers[topic].title or library.vocabulary.topics[topic]


def incident_of(
    book: Rulebook, said: Reading, cover: Cover | None = None, extras: tuple[str, ...] | None = None
) -> Incident:
    """A cover named in the text wins over the client's own; failing both, the widest."""
    covers = [each for each in (said.terms.cover, cover) if each and each in book.cover.covers]
    return Incident(
        perils=said.event.perils,
        extent=said.event.extent,
        cargo=said.cargo.cargo,
        cargo_is_guessed=not said.cargo.is_certain,
        countries=said.countries,
        mode=said.mode,
        cover=covers[0] if covers else next(iter(book.cover.covers)),
        extras=extras and tuple(each for each in extras if each in book.cover.extras),
    )


def coverage_answer(
    library: Library, book: Rulebook, incident: Incident, said: Reading
) -> Answered:
    found = coverage(library, book, incident)
    head = say(
        "coverage.head",
        perils=perils_text(library, incident),
        verdict=say(f"verdict.{found.verdict}"),
        name=book.about.name,
        cover=book.cover.covers[incident.cover].title,
    )
    reasons = [cite_step(each) for each in found.steps[:_MOST_REASONS]]
    # A yes under the very cover that was asked about leaves nothing open.
    is_settled = found.verdict == "covered" and said.terms.cover == incident.cover
    changes = [] if is_settled else what_would_change(library, book, incident, found)
    return Answered("\n\n".join((head, *reasons, *changes)), found.clauses)


def perils_text(library: Library, incident: Incident) -> str:
    return ", ".join(library.vocabulary.cause_titles(incident.perils))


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


def what_would_change(
    library: Library, book: Rulebook, incident: Incident, found: Coverage
) -> list[str]:
    """The extras, and the covers both wider and narrower, under which the verdict is another."""
    lines = [
        cite(say("coverage.with_extra", title=extra.title), [extra.clause])
        for extra in map(book.cover.extras.__getitem__, found.extras_needed)
    ]
    for cover, terms in book.cover.covers.items():
        other = coverage(library, book, incident.model_copy(update={"cover": cover}))
        if other.verdict == found.verdict:
            continue
        line = say(f"coverage.under.{other.verdict}", title=terms.title)
        if other.verdict == "needs_extra" and other.extras_needed:
            extras = listed(book.cover.extras[each].title for each in other.extras_needed)
            line = say("coverage.under.with_extra", title=terms.title, extras=extras)
        lines.append(cite(line, other.clauses[:1]))
    return lines


def _with_narrower(
    library: Library, book: Rulebook, found: Answered, incident: Incident
) -> Answered | None:
    """The client named no cover, so a yes under the widest must not pass for a yes under all."""
    widest = coverage(library, book, incident).verdict
    if widest in ("excluded", "needs_extra"):
        return None
    for cover, terms in book.cover.covers.items():
        if cover == incident.cover:
            continue
        other = coverage(library, book, incident.model_copy(update={"cover": cover}))
        if other.clauses[0] != found.clauses[0]:
            line = _verdict_line(library, incident, other, terms.title)
            return Answered(
                f"{found.text}\n\n{line}" if other.verdict == widest else found.text,
                _unique(found.clauses[:1], other.clauses[:1], found.clauses),
            )
    return None


def _verdict_line(library: Library, incident: Incident, found: Coverage, cover: str) -> str:
    verdict = say(f"verdict.{found.verdict}")
    line = say("answer.peril", perils=perils_text(library, incident), verdict=verdict, cover=cover)
    return cite(line, found.clauses[:1])


def _quoted(entries: Sequence[Entry]) -> Answered:
    leading = tuple(each.clause for each in entries)
    return Answered(
        "\n\n".join(map(cite_entry, entries)), _unique(leading, *(each.see for each in entries))
    )


def _with_related(
    library: Library, book: Rulebook, found: Answered, topics: Sequence[str]
) -> Answered:
    """Points to the next likeliest topics. They come before the answer's side clauses."""
    related = [each for each in topics if book.answers[each].clause != found.clauses[0]]
    clauses = tuple(book.answers[each].clause for each in related)
    lines = [
        cite(say("answer.see_also", title=topic_title(library, book, topic)), [clause])
        for topic, clause in zip(related, clauses, strict=True)
    ]
    return Answered(
        "\n\n".join((found.text, *lines)),
        _unique(found.clauses[:1], clauses, found.clauses),
    )


def _unique(*groups: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(clause for group in groups for clause in group))
