"""Lay questions and the clauses that answer them; cases are in cases/answers/."""

from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.rules.loading import read_yaml
from core.schema.rulebook import Answer
from dialogs.answers import answer
from dialogs.russian.lexicons import entries, read_lexicon
from dialogs.russian.reading import Reading
from dialogs.russian.rulebook_names import named_rulebook
from dialogs.russian.subjects import read_subject, warm
from dialogs.russian.two_sums import sum_concepts

CASES = Path(__file__).with_name("cases") / "answers"
QUESTIONS = [
    (path.stem, question, clauses)
    for path in sorted(CASES.glob("*.yaml"))
    if path.stem != "unanswered"
    for question, clauses in read_yaml(path).items()
]


def said(text):
    return Reading(text, datetime(2026, 3, 11, 12, tzinfo=UTC))


def ask(library, rulebook, text):
    return answer(library, library.rulebooks[rulebook], said(text))


def is_within(clause, wider):
    return clause == wider or clause.startswith((f"{wider}.", f"{wider}(", f"{wider} "))


@pytest.mark.parametrize(("rulebook", "question", "clauses"), QUESTIONS)
def test_a_right_clause_is_among_the_first_three(library, rulebook, question, clauses):
    found = ask(library, rulebook, question)
    cited = found.clauses[:3] if found else ()
    assert any(is_within(each, right) for each in cited for right in clauses), cited


@pytest.mark.parametrize("text", read_yaml(CASES / "unanswered.yaml"))
def test_small_talk_and_bare_replies_get_no_answer(library, text):
    assert [name for name in library.rulebooks if ask(library, name, text)] == []


@pytest.mark.parametrize(
    ("question", "topic"),
    [
        ("что такое франшиза?", "franchise"),
        ("франшиза", "franchise"),
        ("суброгация", "subrogation"),
        ("что не покрывается", "exclusions"),
        ("какие документы нужны при краже", "documents"),
        ("за сколько сообщить о пожаре", "notice_deadline"),
        ("помялась только коробка", "packaging"),
        ("какая франшиза у Доминанты", "franchise"),
    ],
)
def test_the_topic_is_the_same_under_every_rulebook(library, question, topic):
    for book in (None, *library.on_offer):
        subject = read_subject(library, said(question), book)
        assert (subject.topics[0], subject.is_coverage) == (topic, False)


@pytest.mark.parametrize(
    "question",
    ["а если груз промокнет?", "страхуете от угона?", "а если украдут со склада, заплатите?"],
)
def test_a_question_on_a_peril_is_about_cover(library, question):
    for book in (None, *library.on_offer):
        assert read_subject(library, said(question), book).is_coverage


@pytest.mark.parametrize(
    ("rulebook", "question", "words", "not_words"),
    [
        ("renaissance", "возьмёте смартфоны?", "сотовые телефоны", "табак"),
        ("renaissance", "в Сирию страхуете?", "в этих странах", "JCC"),
        ("renaissance", "цемент возьмёте?", "должен ехать в таре", "сотовые"),
        ("balance", "возьмёте цемент?", "только ценности", "андеррайтер"),
        ("chubb", "коллекционное оружие принимаете?", "только если оно редкое", "Золото"),
        ("dominanta", "картины страхуете?", "решит андеррайтер", "любой законный"),
    ],
)
def test_named_cargo_or_country_gets_its_own_restriction(
    library, rulebook, question, words, not_words
):
    text = ask(library, rulebook, question).text
    assert words in text
    assert not_words not in text


@pytest.mark.parametrize(
    "question", ["что такое абандон", "НДС возместите?", "потерял полис, дадите дубликат?"]
)
def test_a_topic_that_a_rulebook_lacks_gets_no_neighbour(library, question):
    assert ask(library, "dominanta", question) is not None
    assert ask(library, "renaissance", question) is None


def test_with_no_cover_named_a_narrower_one_gets_its_verdict_too(library):
    found = ask(library, "avangard", "наводнение покрывается?")
    assert found.clauses[0] == "3.2.1(а)"
    assert "3.6(а)" in found.clauses[:3]
    assert "не покрывается (п. 3.6(а))" in found.text
    named = ask(library, "avangard", "наводнение покрывается во всех рисках?")
    assert "3.6(а)" not in named.text


@pytest.mark.parametrize(
    ("rulebook", "question", "clause"),
    [
        ("chubb", "какая франшиза по умолчанию", "11.3"),
        ("dominanta", "украли половину груза, как посчитаете", "12.5.4"),
        ("balance", "какие пени если задержу оплату", "8.16"),
        ("avangard", "какая франшиза по умолчанию", "5.1"),
    ],
)
def test_the_narrowest_answer_that_a_rulebook_has_leads(library, rulebook, question, clause):
    assert ask(library, rulebook, question).clauses[0] == clause


def test_a_new_rulebook_needs_no_lexicon_entry(library):
    book = library.rulebooks["avangard"]
    answers = {
        "payment_time": Answer(clause="9.1", text="Платим за пять дней."),
        "reindeer": Answer(
            clause="9.2",
            title="Оленьи упряжки",
            text="Доставку на оленях страхуют только зимой.",
            asked_as=("можно отправить груз на упряжке",),
        ),
    }
    sample = book.model_copy(update={"id": "sample", "answers": answers})
    wider = replace(library, rulebooks={**library.rulebooks, "sample": sample})
    warm(wider)
    assert ask(wider, "sample", "когда бабки упадут").clauses == ("9.1",)
    assert ask(wider, "sample", "а если груз поедет на оленьей упряжке?").clauses == ("9.2",)
    assert ask(wider, "sample", "что такое франшиза") is None


@pytest.mark.parametrize(
    ("text", "rulebook"),
    [
        ("Баланс", "balance"),
        ("у баланса какая франшиза", "balance"),
        ("по правилам Баланса кража покрывается?", "balance"),
        ("balans", "balance"),
        ("в Чаббе", "chubb"),
        ("чаб", "chubb"),
        ("Renaissance", "renaissance"),
        ("ренесанс", "renaissance"),
        ("что не покрывает ренессанс", "renaissance"),
        ("даминанта", "dominanta"),
        ("отказаться от полиса доминанты", "dominanta"),
        ("а в авангарде?", "avangard"),
        ("какой у меня баланс", None),
        ("как проверить баланс?", None),
        ("баланс карты", None),
        ("станок стоит на балансе, можно застраховать?", None),
        ("картина эпохи Ренессанса", None),
        ("русский авангард страхуете?", None),
        ("сравни Авангард и Доминанту", None),
    ],
)
def test_a_rulebook_is_known_by_its_name_but_not_by_the_ordinary_word(library, text, rulebook):
    assert named_rulebook(library, said(text)) == rulebook


@pytest.mark.parametrize(
    ("text", "concept"),
    [
        ("товара на 3 ляма, хочу застраховать на лям", "sum_below_value"),
        ("застраховал на 1 млн а везли на 2", "sum_below_value"),
        ("груз стоит миллион а страхую на 500", "sum_below_value"),
        ("напишу в полисе 5 млн а там на 2", "sum_above_value"),
    ],
)
def test_two_sums_tell_underinsurance_from_overinsurance(text, concept):
    assert sum_concepts(text) == {"figures", concept}


def test_cues_name_only_known_concepts_and_topics(library):
    lexicon = read_lexicon("topics")
    concepts = {*read_lexicon("concepts")["concepts"], "peril", "goods", "place", "figures"}
    concepts |= {"sum_below_value", "sum_above_value"}
    used = {
        name
        for block in lexicon["cues"].values()
        for entry in entries(block)
        for part in entry.split()
        for name in part.lstrip("~-").split("|")
    }
    for name in ("ours", "terms", "asking", "insuring", "neutral", "harmless", "headings"):
        used.update(lexicon[name].split())
    assert used - concepts == set()
    topics = {*lexicon["cues"], *lexicon["broader"], *lexicon["broader"].values()}
    topics |= {*read_lexicon("questions/wordings")}
    for name in ("about_cover", "reckoning", "only_if_asked", "only_if_ours"):
        topics.update(lexicon[name].split())
    assert topics - {t for book in library.on_offer for t in book.answers} == {"elsewhere"}


@settings(derandomize=True, deadline=None, max_examples=150)
@given(
    st.lists(
        st.sampled_from([word for _, text, _ in QUESTIONS for word in text.split()])
        | st.text(max_size=6),
        max_size=8,
    ).map(" ".join)
)
def test_no_answer_goes_without_a_clause(library, text):
    for name in library.rulebooks:
        found = ask(library, name, text)
        assert found is None or found.clauses[0] in found.text


@pytest.mark.parametrize(
    ("question", "law"),
    [
        ("в какой срок подать претензию перевозчику", "УАТ"),
        ("срок претензии к РЖД", "УЖТ"),
        ("срок претензии перевозчику при международной перевозке", "КДПГ"),
    ],
)
def test_a_question_on_claiming_from_the_carrier_gets_the_statutory_periods(library, question, law):
    found = ask(library, "avangard", question)
    assert any(each.startswith(law) for each in found.clauses[:3]), found.clauses
    assert law in found.text
