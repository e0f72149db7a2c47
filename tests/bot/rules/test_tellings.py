from pathlib import Path

import pytest
import yaml

TELLINGS = yaml.load(
    (Path(__file__).parent / "cases" / "tellings.yaml").read_text("utf-8"), yaml.CSafeLoader
)


@pytest.mark.parametrize("terms", TELLINGS)
def test_lay_tellings_get_their_verdicts(api, terms):
    book, cover, *mode = terms.split()
    body = {"cover": cover, "mode": mode[0] if mode else None}
    found = {
        text: (verdict, api.answer(f"{book}/coverage", event=text, **body)["verdict"])
        for verdict, texts in TELLINGS[terms].items()
        for text in texts
    }

    assert {text: got for text, (wanted, got) in found.items() if got != wanted} == {}


@pytest.mark.parametrize(
    ("event", "doubt"),
    [
        ("знали, что тормоза плохие, но отправили, и фура перевернулась", "own_act"),
        ("фура сгорела, а про замену перевозчика страховой не сообщили", "untold"),
        ("фура сгорела из-за нашего эксперимента", "unread_cause"),
        ("груз украли, похоже, по наводке", "unread_cause"),
    ],
)
def test_a_warning_sign_leaves_a_covered_event_to_the_adjuster(api, event, doubt):
    found = api.answer("dominanta/coverage", event=event)

    assert (found["verdict"], found["perils"][-1], found["clauses"][0]) == (
        "adjuster",
        doubt,
        "3.2",
    )
    assert "специалист" in found["steps"][0]["text"]


def test_a_warning_sign_does_not_lift_an_exclusion(api):
    event = "мыши съели крупу, страховой не сообщили"

    assert api.answer("dominanta/coverage", event=event)["verdict"] == "excluded"


@pytest.mark.parametrize(
    "event",
    ["посуда побилась из-за кульбита", "посуда побилась то ли от тряски, то ли ещё от чего"],
)
def test_a_refusal_does_not_rest_on_a_cause_in_doubt(api, event):
    found = api.answer("dominanta/coverage", event=event, cover="particular_average")

    assert found["verdict"] == "adjuster"


def test_costs_are_paid_only_with_the_loss_behind_them(api):
    def verdict(event):
        return api.answer("avangard/coverage", event=event)["verdict"]

    assert verdict("фура сгорела, возместите расходы на экспертизу") == "covered"
    assert verdict("крупу съели мыши, возместите расходы на экспертизу") == "excluded"


def test_named_perils_under_renaissance_is_the_cover_of_old_goods(api):
    found = api.answer("renaissance/coverage", event="груз сгорел", cover="named_perils")
    listed = {each["id"]: each for each in api.listed()}

    assert (found["verdict"], found["clauses"][0]) == ("covered", "2.3.1(а)")
    assert list(listed["renaissance"]["covers"]) == ["all_risks"]


@pytest.mark.parametrize(
    "event",
    [
        "машина улетела в овраг, водитель признался что мы заплатили ему за подставную аварию",
        "дождь замочил сахар, тент был как решето и наш кладовщик это видел когда грузил",
        "фура сгорела в другой области, куда по договору мы вообще не ездим",
        "склад затопило паводком, мчс объявило угрозу еще до того как мы побежали страховаться",
    ],
)
def test_a_fact_that_no_pattern_reads_still_stops_a_yes(api, event):
    assert api.answer("dominanta/coverage", event=event)["verdict"] in ("adjuster", "excluded")


@pytest.mark.parametrize(
    ("book", "event", "clause"),
    [
        ("avangard", "партия сгорела на складе за три дня до погрузки", "3.4"),
        ("renaissance", "выгрузили целым, а ночью склад получателя сгорел", "5.2"),
        ("dominanta", "через неделю после выгрузки товар украли", "8.2"),
        ("avangard", "фура сгорела, а полис кончился ещё в понедельник", "7.10"),
        ("renaissance", "фура сгорела после окончания полиса", "5.2"),
        ("dominanta", "груз украли, а полис оформили уже после", "8.3"),
        ("balance", "инкассаторов ограбили, а полис истёк в понедельник", "5.4.4"),
        ("chubb", "картина сгорела после того как полис закончился", "7.2"),
        ("avangard", "в нас въехал самосвал, виновник уже перевёл нам всю сумму", "13.5(в)"),
        ("dominanta", "фура перевернулась, перевозчик полностью возместил ущерб", "12.7"),
        ("balance", "броневик сгорел, виновник возместил всё", "10.17"),
        ("chubb", "картина сгорела, виновник выплатил всю стоимость", "13.10"),
    ],
)
def test_a_loss_outside_the_cover_or_already_made_good_is_not_paid(api, book, event, clause):
    found = api.answer(f"{book}/coverage", event=event)

    assert (found["verdict"], found["clauses"][0]) == ("excluded", clause)


@pytest.mark.parametrize(
    ("event", "verdict"),
    [
        ("везли отраву от крыс и тараканов, машина перевернулась", "covered"),
        ("забастовка кончилась месяц назад, а нашего протаранил самосвал", "covered"),
        ("воры разрезали тент и унесли шины, их потом арестовали", "covered"),
        ("груз сгорел от замыкания, никакого взлома или вируса", "covered"),
        ("шли с опозданием, на светофоре в зад въехал автобус", "covered"),
        ("фура перевернулась, виновник ничего не возместил", "covered"),
        ("фура перевернулась, полис ещё не закончился", "covered"),
        ("было дтп без последствий для груза, а крупу попортили мыши", "excluded"),
        ("везли груз дрон ударил фура сгорела", "excluded"),
        ("объезжали пробку попал дрон сгорели", "excluded"),
        ("обстрел закончился, фура сгорела дотла", "excluded"),
    ],
)
def test_a_cause_that_is_only_spoken_of_decides_nothing(api, event, verdict):
    assert api.answer("dominanta/coverage", event=event)["verdict"] == verdict
