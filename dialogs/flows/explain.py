"""Questions, answered from the client's own rulebook or from those on offer."""

from core.coverage import coverage
from core.schema.rulebook import Rulebook
from dialogs import carrier_periods, enquiry, repair
from dialogs.answers import (
    ABOUT_REFUND,
    acceptance_answer,
    coverage_answer,
    incident_of,
    perils_text,
    subject_of,
    topic_title,
    what_would_change,
)
from dialogs.citing import cite, cite_entry, cite_step
from dialogs.enquiry import book_in_play
from dialogs.flows import carrier, exclusions, franchise
from dialogs.flows.withdraw import flow as withdraw
from dialogs.flows.withdraw.story import days_told
from dialogs.replies import Button, bullets, button
from dialogs.russian.reading import Reading
from dialogs.state import Asked
from dialogs.turn import OldButton, Turn
from locales import say

_POPULAR = ("covers", "exclusions", "franchise", "notice_deadline", "documents", "withdrawal")
_HOW_MUCH_BACK = r"(сколько|когда) (\w+ )?верн"
_MOST_OTHER_TOPICS = 2


def try_answer(turn: Turn, said: Reading) -> bool:
    book = enquiry.book_for(turn, said)
    likely = None if book else enquiry.likely_book(turn, said)
    if carrier_periods.is_asked(said):
        carrier.tell(turn, said)
    elif not (
        _follow_up(turn, said, book or likely)
        or (likely and _answer(turn, said, likely))
        or _answer(turn, said, book)
    ):
        return False
    turn.state.misses = 0
    return True


def _answer(turn: Turn, said: Reading, book: Rulebook | None) -> bool:
    library = turn.library
    subject, perils = subject_of(library, said, book), enquiry.perils_asked(library, said)
    topic = next(iter(subject.topics), None)
    source = _source(turn, book, topic) if topic else None
    if perils or subject.is_coverage:
        if topic and source and not subject.is_coverage:
            turn.side_buttons.append(_topic_button(turn, source, topic))
        perils, topic = perils or said.event.perils, None
        tell_coverage(turn, said, book, perils)
    elif topic and subject.is_acceptance and (book or said.cargo.cargo):
        _tell_acceptance(turn, said, enquiry.book_for(turn, said), topic)
    elif topic and source:
        _tell_topic(turn, source, topic, subject.topics[1:], said)
    else:
        return False
    turn.state.asked = Asked(topic=topic, perils=perils, rulebook=book.id if book else None)
    return True


def _follow_up(turn: Turn, said: Reading, book: Rulebook | None) -> bool:
    """Words that make sense only after the last answer."""
    asked = turn.state.asked
    if asked is None:
        return False
    goes_on = asked.topic in ABOUT_REFUND and (said.mentions(_HOW_MUCH_BACK) or days_told(said))
    if goes_on and turn.state.draft is None:
        withdraw.begin(turn, said, cooling_off=asked.topic == "cooling_off")
        return True
    if book is None or not enquiry.names_only_a_rulebook(turn.library, said):
        return False
    if perils := tuple(each for each in asked.perils if each in turn.library.vocabulary.perils):
        tell_coverage(turn, said, book, perils)
    elif asked.topic and asked.topic in book.answers:
        _tell_topic(turn, book, asked.topic, ())
    else:
        return False
    asked.rulebook = book.id
    return True


def tell_topic(turn: Turn, said: Reading, topic: str) -> None:
    book = enquiry.book_for(turn, said) or enquiry.likely_book(turn, said)
    if source := _source(turn, book, topic):
        _tell_topic(turn, source, topic, ())


def answer_or_keep(turn: Turn, said: Reading) -> None:
    if not try_answer(turn, said):
        turn.records.keep_question(said.original, turn.state.context.rulebook)
        repair.miss(turn, say("answer.unknown"))


def offer_topics(turn: Turn, argument: str) -> None:
    book = book_in_play(turn) or turn.library.on_offer[0]
    topics = [*_POPULAR, "cooling_off"]
    buttons = [_topic_button(turn, book, each) for each in topics if each in book.answers]
    turn.say(say("answer.ask"), buttons, expects="text")


def topic_pressed(turn: Turn, argument: str) -> None:
    name, _, topic = argument.partition(":")
    book = turn.library.rulebooks.get(name)
    if book is None or topic not in book.answers:
        raise OldButton
    _tell_topic(turn, book, topic, ())


def coverage_pressed(turn: Turn, argument: str) -> None:
    serial, _, name = argument.partition(":")
    said = turn.take_up(serial)
    if name not in turn.library.rulebooks:
        raise OldButton
    perils = enquiry.perils_asked(turn.library, said) or said.event.perils
    tell_coverage(turn, said, turn.library.rulebooks[name], perils)


def _source(turn: Turn, book: Rulebook | None, topic: str) -> Rulebook | None:
    """Another rulebook's answer would mislead a client who has one of their own."""
    books = (book,) if book else turn.library.on_offer
    return next((each for each in books if topic in each.answers), None)


def _tell_topic(
    turn: Turn, book: Rulebook, topic: str, others: tuple[str, ...], said: Reading | None = None
) -> None:
    text = say("answer.by", name=book.about.name, text=cite_entry(book.answers[topic]))
    buttons: list[Button] = []
    if topic == "franchise":
        text += "\n\n" + franchise.worked_example(turn, book)
        buttons.append(button("franchise", book.id))
    elif topic == "exclusions":
        buttons += exclusions.theme_buttons(turn, book)
    elif topic in ABOUT_REFUND:
        others = (*others, "cooling_off") if topic == "withdrawal" else others
        action = "cooling_off" if topic == "cooling_off" else "withdraw"
        text += _cooling_off_elsewhere(turn, book) if topic == "cooling_off" else ""
        serial = turn.keep_pending(said.original) if said else ""
        buttons.append(button(action, serial, label=say(f"button.{action}_check")))
    elif topic == carrier.TOPIC:
        buttons.append(button("carrier", "road", "at_home", "damage"))
    related = [each for each in dict.fromkeys(others) if each in book.answers][:_MOST_OTHER_TOPICS]
    buttons += [_topic_button(turn, book, each) for each in related]
    if book_in_play(turn) is None:
        buttons += [
            button("topic", each.id, topic, label=each.about.name, minor=True)
            for each in turn.library.on_offer
            if each is not book and topic in each.answers
        ]
    turn.say(text, buttons, expects="choice" if buttons else None)


def _cooling_off_elsewhere(turn: Turn, book: Rulebook) -> str:
    """One rulebook's "no" must not pass for that of all, while the client's own is not known."""
    others = [] if book_in_play(turn) else [e for e in turn.library.on_offer if e is not book]
    return "".join(
        "\n\n" + say("answer.by", name=each.about.name, text=cite_entry(each.refund.cooling_off))
        for each in others
        if each.refund.cooling_off
    )


def _topic_button(turn: Turn, book: Rulebook, topic: str) -> Button:
    return button("topic", book.id, topic, label=topic_title(turn.library, book, topic))


def _tell_acceptance(turn: Turn, said: Reading, book: Rulebook | None, topic: str) -> None:
    """With no rulebook in play, each on offer says its main point."""
    answers = []
    for each in (book,) if book else turn.library.on_offer:
        text = acceptance_answer(turn.library, each, said, topic).text
        shown = text if book else text.partition("\n\n")[0]
        answers.append(say("answer.by", name=each.about.name, text=shown))
    turn.say("\n\n".join(answers))


def tell_coverage(
    turn: Turn, said: Reading, book: Rulebook | None, perils: tuple[str, ...]
) -> None:
    library, context = turn.library, turn.state.context
    if book:
        is_own = book.id == context.rulebook
        cover = context.cover if is_own else None
        extras = context.extras if is_own and context.quote else None
        incident = incident_of(book, said, cover, extras).model_copy(update={"perils": perils})
        turn.note(coverage_answer(library, book, incident, said).text)
        turn.say(say("coverage.person_decides"))
        return
    lines, reason = [], ""
    for each in library.on_offer:
        incident = incident_of(each, said).model_copy(update={"perils": perils})
        found = coverage(library, each, incident)
        verdict = cite(say(f"verdict.{found.verdict}"), found.clauses[:1])
        line = say("coverage.line", name=each.about.name, verdict=verdict)
        if said.terms.cover not in (None, incident.cover):
            line = say("coverage.no_such_cover", name=each.about.name)
        lines.append(line)
        if not reason and said.terms.cover in (None, incident.cover):
            why = say("answer.by", name=each.about.name, text=cite_step(found.steps[0]))
            reason = "\n".join((why, *what_would_change(library, each, incident, found)))
    title = say(f"cover.{said.terms.cover or 'all_risks'}")
    head = say("coverage.compared", perils=perils_text(library, incident), cover=title)
    serial = turn.keep_pending(said.original)
    buttons = [button("covered", serial, b.id, label=b.about.name) for b in library.on_offer]
    turn.note(f"{head}\n{bullets(lines)}")
    if reason:
        turn.note(reason)
    turn.say(say("coverage.pick_rulebook"), buttons, expects="choice")
