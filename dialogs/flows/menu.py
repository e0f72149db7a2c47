"""What the bot offers when nothing is under way."""

from datetime import datetime

from dialogs.replies import Button, button
from dialogs.times import zone_text
from dialogs.turn import Turn
from locales import say

COMMANDS = (
    "quote",
    "loss",
    "status",
    "human",
    "cancel",
    "link",
    "unlink",
    "mydata",
    "forget",
    "help",
)


def buttons() -> list[Button]:
    main = [button(each) for each in ("quote", "loss", "ask")]
    return [*main, button("status", minor=True), button("human", minor=True)]


def greet(turn: Turn) -> None:
    name = turn.library.operator.name
    turn.note(say("menu.hello_from", name=name) if name else say("menu.hello"))


def explain_commands(turn: Turn) -> None:
    lines = [say("menu.command", name=each, text=say(f"command.{each}")) for each in COMMANDS]
    turn.note(say("menu.help", commands="\n".join(lines)))
    turn.side_buttons += [button("withdraw", minor=True), button("change", minor=True)]


def tell_hours(turn: Turn) -> None:
    operator = turn.library.operator
    opens, closes = (
        datetime.combine(turn.today, each, operator.insurer_zone)
        for each in (operator.hours.opens, operator.hours.closes)
    )
    turn.note(say("menu.hours", opens=opens, closes=closes, zone=zone_text(opens)))
    if operator.contacts:
        turn.note(say("operator.contacts", contacts=operator.contacts))
