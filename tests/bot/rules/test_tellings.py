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
