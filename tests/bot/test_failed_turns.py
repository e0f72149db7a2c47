"""A fault in a dialogue loses neither the draft nor the message."""

from dialogs.flows import evidence
from dialogs.flows.loss import telling
from tests.support import samples


def broken(*_):
    raise ZeroDivisionError


def test_the_turn_is_undone_and_staff_get_the_message(chat, monkeypatch):
    for text in ("фура перевернулась", "да", "час назад"):
        chat.say(text)

    with monkeypatch.context() as fault:
        # It fails after the claim has been written.
        fault.setattr(telling, "scene_text", broken)
        answer = chat.say("89000000001", turn_id="phone")

    assert "сбой" in answer
    assert [each["kind"] for each in chat.cases()] == ["question"]
    assert "89000000001" in [each["text"] for each in chat.history()]
    assert chat.say("89000000001", turn_id="phone").text == answer.text
    assert chat.press("Продолжить").expects == "phone"
    assert "№ У-2026-00001" in chat.say("89000000001")


def test_a_file_survives_the_failure_of_its_turn(chat, monkeypatch):
    monkeypatch.setattr(evidence, "acknowledge", broken)

    chat.send("a.jpg", samples.jpeg())

    (case,) = chat.cases()
    assert chat.get(chat.history()[-2]["files"][0]["url"]).content == samples.jpeg()
    assert [each["name"] for each in case["files"]] == ["a.jpg"]
