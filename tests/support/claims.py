"""A client who reports a loss in words that can be searched for afterwards."""

PHONE = "+79001112233"
STORY = "фура перевернулась, за рулём был Образцов"


def report_loss(chat, story=STORY, phone=PHONE):
    """The claim's number. The optional questions are left unanswered."""
    answers = {"event": story, "moment": "сегодня в 14:00", "phone": phone}
    known = {each["number"] for each in chat.cases()}
    chat.say("/loss")
    for _ in range(10):
        for case in chat.cases():
            if case["kind"] == "claim" and case["number"] not in known:
                return case["number"]
        if words := answers.get(chat.last.expects):
            chat.say(words)
        else:
            chat.press(next(iter(chat.last.buttons)))
    raise AssertionError(f"no claim after:\n{chat.last!r}")
