from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from dialogs.russian.cargo import read_cargo
from dialogs.russian.intents import read_intent
from dialogs.russian.perils import read_event
from dialogs.russian.spelling import repair
from dialogs.russian.terms import Terms, read_terms
from dialogs.russian.transport import read_transport
from dialogs.russian.words import MAX_LENGTH, analyse


def cases(name):
    return yaml.load(
        (Path(__file__).parent / "cases" / f"{name}.yaml").read_text("utf-8"), yaml.CSafeLoader
    )


def read(text):
    return analyse(repair(text))


def everything(text):
    words = read(text)
    readers = (read_intent, read_event, read_cargo, read_transport, read_terms)
    return [reader(words) for reader in readers]


INTENTS = cases("intents")
EVENTS = cases("events")
PHRASES = [text for texts in INTENTS.values() for text in texts]
seeded = settings(derandomize=True, deadline=None, max_examples=150, database=None)


@pytest.mark.parametrize("intent", INTENTS)
def test_intents(intent):
    found = {text: read_intent(read(text)).intent for text in INTENTS[intent]}
    assert {text: each for text, each in found.items() if each != intent} == {}


def test_events():
    found, labelled = {}, {}
    for text, label in EVENTS.items():
        event = read_event(read(text))
        labelled[text] = set(label.split()) - {"-"}
        extent = {event.extent} & labelled[text]
        found[text] = {*event.perils, *extent, *(["injury"] if event.injury else [])}
    assert {text: each for text, each in found.items() if each != labelled[text]} == {}


def test_each_peril_is_known_by_its_lay_tellings():
    missed = [
        (peril, text)
        for peril, texts in cases("events_by_peril").items()
        for text in texts
        if peril not in read_event(read(text)).perils
    ]
    assert missed == []


def test_cargo():
    wrong = {}
    for text, label in cases("cargo").items():
        kinds, _, name = label.partition(" / ")
        reading = read_cargo(read(text))
        if reading.cargo != set(kinds.split()) - {"-"} or name not in ("", reading.name):
            wrong[text] = reading
    assert wrong == {}


@pytest.mark.parametrize(("text", "expected"), cases("transport").items())
def test_transport(text, expected):
    assert read_transport(read(text)) == expected


@pytest.mark.parametrize(("text", "expected"), cases("terms").items())
def test_terms(text, expected):
    assert read_terms(read(text)) == Terms(**expected)


@pytest.mark.parametrize(("typed", "expected"), cases("spelling").items())
def test_spelling(typed, expected):
    assert repair(typed) == expected


def test_perils_come_in_order_of_mention():
    assert read_event(read("столкнулись и загорелись")).perils == ("collision", "fire")
    assert read_event(read("загорелись и столкнулись")).perils == ("fire", "collision")


@pytest.mark.parametrize(
    ("text", "fire"),
    [("подожгли", True), ("горит прицеп", True), ("пожара не было", False), ("дтп", False)],
)
def test_fire_is_noticed_whatever_its_cause(text, fire):
    assert read_event(read(text)).fire is fire


@pytest.mark.parametrize(
    "text", ["что делать, если груз украли", "кража?", "что с выплатой по дтп", "всё пошло прахом"]
)
def test_in_doubt_a_loss_is_offered(text):
    reading = read_intent(read(text))
    assert "loss" in (reading.intent, reading.rival)


@pytest.mark.parametrize(
    "text",
    [
        "водитель забрал товар и тишина",
        "фура уехала в среду и всё",
        "перевозчик оказался пустышкой",
        "загрузились и поминай как звали",
        "тк кормит завтраками вторую неделю",
        "водителя нет на месте",
        "на выгрузке был сюрприз",
        "от перевозчика ни ответа ни привета",
        "водитель ошибся и выгрузил в другом городе",
        "на заправке с грузом нехорошо вышло",
    ],
)
def test_any_story_of_the_carriage_may_be_a_loss(text):
    reading = read_intent(read(text))
    assert "loss" in (reading.intent, reading.rival)


@pytest.mark.parametrize(
    "text",
    [
        "груз упакован в коробки",
        "груз не опасный",
        "груз уже отправлен",
        "перевозчик ООО Ромашка",
        "полиса нет, он у водителя",
        "вагоном вместо фуры",
        "на дверях замок",
    ],
)
def test_a_plain_answer_about_a_shipment_is_no_loss(text):
    reading = read_intent(read(text), "dialogue")
    assert "loss" not in (reading.intent, reading.rival)


@pytest.mark.parametrize(
    "text",
    [
        "коробок мало",
        "из 20 бочек целых 12",
        "по накладной сто, в кузове девяносто",
        "контейнер целый, а внутри каша",
        "от груза одни угли",
    ],
)
def test_a_mismatch_told_with_no_verb_may_be_a_loss(text):
    reading = read_intent(read(text))
    assert "loss" in (reading.intent, reading.rival)


@pytest.mark.parametrize("text", ["убрали груз", "убарли груз", "пожалуста", "подарак", "указли"])
def test_everyday_words_and_their_typos_are_no_perils(text):
    assert read_event(read(text)).perils == ()


def test_only_the_length_limit_is_read():
    assert read_event(read("груз " * MAX_LENGTH + "украли")).perils == ()


@seeded
@given(st.text(st.characters() | st.sampled_from("абвгнет ,.?/'[qwe\n\ud800"), max_size=80))
def test_any_text_is_read(text):
    words = read(text)
    assert all(0 <= word.start < word.end <= len(words.text) for word in words.items)
    intent, event, *_ = everything(text)
    assert intent.intent != intent.rival
    assert len(set(event.perils)) == len(event.perils)


@seeded
@given(st.lists(st.sampled_from(" ".join([*PHRASES, *EVENTS]).split()), max_size=12))
def test_any_mix_of_our_words_is_read(mix):
    intent, *_ = everything(" ".join(mix))
    assert intent.intent != intent.rival


@seeded
@given(st.sampled_from(INTENTS["loss"]), st.sampled_from(["Здравствуйте! ", "нет. ", "стоп. ", ""]))
def test_a_loss_stays_a_loss_after_a_short_reply(text, opening):
    reading = read_intent(read(opening + text))
    assert "loss" in (reading.intent, reading.rival)


@seeded
@given(st.sampled_from(list(EVENTS)))
def test_case_look_alikes_and_invisible_signs_change_nothing(text):
    alike = text.translate(str.maketrans("ао", "ao"))
    for variant in (text.upper(), text.replace("ё", "е"), "\u200b".join(text), alike):
        assert read_event(read(variant)) == read_event(read(text))


@seeded
@given(st.sampled_from([text for text in EVENTS if text.islower()]))
def test_the_wrong_layout_is_undone(text):
    keys = "qwertyuiop[]asdfghjkl;'zxcvbnm,.`?"
    typed = text.translate(str.maketrans("йцукенгшщзхъфывапролджэячсмитьбюё,", keys))
    assert read_event(read(typed)) == read_event(read(text))


@pytest.mark.parametrize(
    "text", ["полис ТЕСТ-005", "договор тест/0412", "полис 77-СОЛЬ", "серия ЛЕС 12345", "№ МЕХ 7"]
)
def test_part_of_an_identifier_is_not_cargo(text):
    assert read_cargo(read(text)).cargo == set()
    assert read_cargo(read(f"цемент М-500, {text}")).cargo == {"cement"}


@pytest.mark.parametrize(
    ("text", "is_certain"),
    [
        ("украли партию смартфонов", True),
        ("в аварии повреждены норковые шубы", True),
        ("зерно везли насыпью", True),
        ("украли груз и смартфоны", False),
        ("на фуру налетел самосвал со щебнем", False),
    ],
)
def test_cargo_is_certain_only_when_it_is_plainly_the_load(text, is_certain):
    assert read_cargo(read(text)).is_certain == is_certain


def test_an_expense_counts_only_when_no_harm_is_told():
    assert read_event(read("потратились на судебные издержки")).expenses == ("court_costs",)
    assert read_event(read("груз сгорел, были судебные издержки")).expenses == ()


def test_a_hint_counts_only_where_a_loss_is_told_with_no_cause():
    words = read("у самосвала и фуры был удар на перекрестке")
    assert read_event(read("мастер вернул икону поцарапанной")).perils == ("restoration",)
    assert read_event(read("мастер сказал, что икону разбили воры")).perils[0] != "restoration"
    assert read_event(words).perils == ()
    assert read_event(words, is_loss=True).perils == ("collision",)
