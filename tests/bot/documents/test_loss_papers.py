import re
from dataclasses import replace
from datetime import timedelta

import pytest

from bot.documents import NoSuchDocument, render
from core.records.evidence import Evidence, Upload
from core.terms import MODES

KINDS = ("notice", "carrier_claim", "scene_act")
CODES = {
    "ГК РФ": "ГК",
    "Устава автомобильного": "УАТ",
    "Конвенции КДПГ": "КДПГ",
    "Устава железнодорожного": "УЖТ",
    "Кодекса торгового": "КТМ",
    "Кодекса внутреннего": "КВВТ",
    "Воздушного кодекса": "ВК",
}


def test_the_notice_is_a_receipt_with_the_form_filled_in(office):
    papers = office.claim(
        own=True, vehicle="А123ВС77", waybill="ТН-145", estimate=300_000, additions=("Тент порван",)
    )
    upload = Upload(name="кузов.jpg", sha256="d0" * 32, size=1, media_type="x", kind="photo")
    files = [Evidence(1, upload, papers.case.registered_at, None, None)]
    text = office.text(render("notice", replace(papers, files=files)))
    for line in (
        "Уведомление об убытке № У-2026-00042 от 11 марта 2026",
        "принято 11 марта 2026 в 15:04 по Екатеринбургу",
        "в 15:07 по Екатеринбургу",
        "АВАНГАРД-ГАРАНТ",
        "ООО «Образец», ИНН 7700000016",
        "декларация гр 0042",
        "по железной дороге",
        "А123ВС77",
        "ТН-145",
        "Вольск — Тюмень",
        "станки с ЧПУ",
        "Когда случилось 11 марта 2026 в 13:04",
        "часть груза разбита Тент порван",
        "300 000 ₽",
        "подпись, печать",
        "Срок соблюдён: сообщить нужно было до 12 марта 2026 в 13:04",
        "п. 10.6",
        "кузов.jpg " + "d0" * 32,
    ):
        assert line in text


@pytest.mark.parametrize(
    ("hours", "verdict"), [(2, "Срок соблюдён"), (26, "Срок спорный"), (400, "Срок истёк")]
)
def test_the_notice_says_whether_the_deadline_was_met(office, hours, verdict):
    text = office.text(render("notice", office.claim(ago=timedelta(hours=hours))))
    assert verdict in text
    assert ("Это не отказ" in text) == (hours > 2)


def test_an_unknown_time_gives_no_verdict(office):
    papers = office.claim(happened=None, happened_words="на той неделе", policy=None)
    text = office.text(render("notice", papers))
    assert "срок посчитать нельзя" in text
    assert "«на той неделе»" in text


@pytest.mark.parametrize("kind", KINDS)
def test_flags_and_the_verdict_change_nothing(office, kind):
    papers = office.claim(own=True)
    notice = papers.case.details
    doubts = {"flags": ("likely_excluded", "large"), "verdict": "excluded", "verdict_steps": ()}
    flagged = notice.model_copy(update={"assessment": notice.assessment.model_copy(update=doubts)})
    other = replace(papers, case=replace(papers.case, details=flagged))
    assert office.text(render(kind, other)) == office.text(render(kind, papers))


@pytest.mark.parametrize("kind", KINDS)
def test_a_stranger_learns_nothing_of_the_policy(office, kind):
    other = office.policy.model_copy(
        update={
            "holder": "ИП Другой",
            "inn": None,
            "cargo": "зерно",
            "mode": "air",
            "origin": "Уфа",
        }
    )
    first, second = (
        office.text(render(kind, office.claim(policy=each, mode="road")))
        for each in (office.policy, other)
    )
    assert first == second
    assert "автотранспортом" in first
    assert not re.search("Тюмень|654|ГР-0042|авангард", first, re.IGNORECASE)
    assert "Тюмень" in office.text(render(kind, office.claim(own=True)))


@pytest.mark.parametrize("mode", [mode for mode in MODES if mode != "mixed"])
def test_the_claim_cites_only_statutes_of_its_transport_from_the_law_file(office, mode):
    letter = office.pages(render("carrier_claim", office.claim(policy=None, mode=mode)))[0]
    found = re.findall(rf"ст\. (\d+)(?=(?: и ст\. \d+)? ({'|'.join(CODES)}))", letter)
    duties = [each for each in office.library.law.carrier if mode in each.when.modes]
    assert len(found) == letter.count("ст. ") > 0
    assert {f"{CODES[code]} {n}" for n, code in found} <= {c for d in duties for c in d.clauses}


@pytest.mark.parametrize(
    ("told", "demand", "act"),
    [
        ({"perils": ("overturn",)}, "ущерб от его повреждения", "о повреждении"),
        ({"perils": ("fire",), "extent": "destroyed"}, "погиб", "о гибели"),
        ({"perils": ("theft",)}, "стоимость утраченного", "об утрате"),
        ({"perils": ("no_truck",)}, "за неподачу", "о неподаче"),
        ({"perils": ("late_truck",)}, "за опоздание", "об опоздании"),
        ({"perils": ("delay",)}, "за просрочку", "о просрочке"),
    ],
)
@pytest.mark.parametrize("mode", ["road", "mixed", None])
def test_the_drafts_fit_the_kind_of_loss(office, mode, told, demand, act):
    papers = office.claim(policy=None, mode=mode, **told)
    letter, advice = office.pages(render("carrier_claim", papers))
    (page,) = office.pages(render("scene_act", papers))
    assert demand in letter
    assert "перевозчику её не отправляйте" in advice
    assert f"Акт {act}" in page
    assert "от подписи отказались" in page
    assert "ЧЕРНОВИК" in letter
    assert "ЧЕРНОВИК" in page


def test_no_statute_is_cited_for_a_truck_that_never_came(office):
    papers = office.claim(policy=None, mode="road", perils=("no_truck",))
    assert "ст. " not in office.pages(render("carrier_claim", papers))[0]


def test_dates_against_the_carrier_need_the_day_of_the_loss(office):
    dated, undated = (
        office.text(render("carrier_claim", office.claim(policy=None, mode="road", **told)))
        for told in ({}, {"happened": None})
    )
    assert "успеть до 11 марта 2027" in dated
    assert "успеть до" not in undated


def test_the_claims_transport_stands_under_a_policy_bought_elsewhere(office):
    papers = office.claim(description="Груз разбит", mode="air")
    assert "ст. 126 Воздушного" in office.text(render("carrier_claim", papers))


@pytest.mark.parametrize("abroad", [False, True])
def test_international_periods_are_given_once(office, abroad):
    papers = office.claim(policy=None, mode="road", international=abroad)
    text = office.text(render("carrier_claim", papers))
    assert text.count("в накладную CMR") == 1
    assert ("Если перевозка международная" in text) != abroad


def test_a_document_must_fit_its_case(office):
    unissued = replace(office.quote(), policy=office.policy)
    for kind, papers in (
        ("quote", office.claim()),
        ("driver_card", office.claim(own=True)),
        ("driver_card", unissued),
        ("driver_card", office.quote(status="issued")),
        *((each, unissued) for each in KINDS),
    ):
        with pytest.raises(NoSuchDocument):
            render(kind, papers)
