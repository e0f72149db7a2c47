"""Sentences by key. The .po files are read as they are, so there is no compile step."""

from collections.abc import Callable
from functools import cache
from gettext import c2py
from importlib.resources import files
from string import Formatter
from typing import Any

from babel.messages.plurals import get_plural
from babel.messages.pofile import read_po

from locales.formats import FORMATS, LOCALE

_plural_form: Callable[[int], int] = c2py(get_plural(LOCALE).plural_expr)


@cache
def sentences() -> dict[str, tuple[str, ...]]:
    """Every key with its plural forms; most have one form."""
    found: dict[str, tuple[str, ...]] = {}
    for path in (files("locales") / str(LOCALE) / "LC_MESSAGES").iterdir():
        with path.open("rb") as source:
            catalogue = read_po(source, locale=LOCALE, abort_invalid=True)
        for message in catalogue:
            key = message.id if isinstance(message.id, str) else message.id[0]
            forms = message.string or ""
            if key in found:
                raise ValueError(f"{key} stands in two catalogue files")
            if key:
                found[key] = (forms,) if isinstance(forms, str) else tuple(forms)
    return found


def say(key: str, /, **values: Any) -> str:
    """The sentence for `key`. The value `n` chooses among plural forms."""
    forms = sentences()[key]
    form = forms[_plural_form(values["n"])] if len(forms) > 1 else forms[0]
    if "{" not in form:
        return form
    sentence = ""
    for text, name, show in _pieces(form):
        sentence += text if name is None else text + show(values[name])
    return sentence


@cache
def _pieces(form: str) -> list[tuple[str, str | None, Callable[[Any], str]]]:
    """Each run of text, with the name and the format of the value that follows it."""
    return [(text, name, _format(spec)) for text, name, spec, _ in Formatter().parse(form)]


def _format(spec: str | None) -> Callable[[Any], str]:
    """`{sum:money}` names a format; `{term:unit.days}` names a key with plural forms."""
    if not spec:
        return str
    return FORMATS.get(spec) or (lambda value: say(spec, n=value))
