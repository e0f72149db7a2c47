"""Exclusions, browsed by theme."""

from core.schema.cover import PerilRule
from core.schema.rulebook import Rulebook
from dialogs.citing import cite_entry
from dialogs.replies import Button, bullets, button
from dialogs.turn import OldButton, Turn
from locales import say

_ON_A_SCREEN = 5


def theme_buttons(turn: Turn, book: Rulebook) -> list[Button]:
    return [
        button("excluded", book.id, theme, 0, label=title)
        for theme, title in turn.library.vocabulary.themes.items()
        if _exclusions(turn, book, theme)
    ]


def theme_pressed(turn: Turn, argument: str) -> None:
    name, theme, start = [*argument.split(":"), "", ""][:3]
    book = turn.library.rulebooks.get(name)
    if book is None or not start.isdecimal():
        raise OldButton
    first = int(start)
    lines = _exclusions(turn, book, theme)[first:]
    if not lines:
        raise OldButton
    themes = theme_buttons(turn, book)
    shown = next(at for at, each in enumerate(themes) if each.id.split(":")[2] == theme)
    # The first button always leads on, and after the last theme to the menu.
    buttons = themes[shown + 1 :]
    turn.side_buttons += [each.model_copy(update={"minor": True}) for each in themes[:shown]]
    if lines[_ON_A_SCREEN:]:
        more = button("excluded", name, theme, first + _ON_A_SCREEN, label=say("button.more"))
        buttons.insert(0, more)
    head = say("exclusions.head", theme=turn.library.vocabulary.themes[theme], name=book.about.name)
    turn.say(
        f"{head}\n{bullets(lines[:_ON_A_SCREEN])}", buttons, expects="choice" if buttons else None
    )


def _exclusions(turn: Turn, book: Rulebook, theme: str) -> list[str]:
    """Those of the client's own cover, or of every cover if they have none."""
    perils, context = turn.library.vocabulary.perils, turn.state.context
    cover = context.cover if context.rulebook == book.id else None
    rules = [
        rule
        for rule in book.cover.rules
        if rule.verdict in ("excluded", "needs_extra")
        and not (rule.when.perils or rule.when.extras)
        and any(perils[each].theme == theme for each in rule.perils)
        and (cover is None or not rule.when.covers or cover in rule.when.covers)
    ]
    return list(dict.fromkeys(_line(book, rule, cover is None) for rule in rules))


def _line(book: Rulebook, rule: PerilRule, name_covers: bool) -> str:
    covers = rule.when.covers
    if name_covers and covers and len(covers) < len(book.cover.covers):
        titles = ", ".join(f"«{book.cover.covers[each].title}»" for each in covers)
        return say("exclusions.under", covers=titles, text=cite_entry(rule))
    return cite_entry(rule)
