"""Scores the reading of Russian on a labelled set of phrases.

    python -m benchmarks.score_phrases SET.json [--misses]

docs/language.md gives the format of a set. Phrases go through the code of `cargobot understand`
and through the `coverage` and `ask` routes, in this process and with the shipped rulebooks.
"""

import argparse
import asyncio
import json
from collections import Counter
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import Decimal
from pathlib import Path
from typing import Any

import httpx
from fastapi import FastAPI

from bot.cli.phrases import Phrase, understand
from bot.rules.errors import install_error_handlers
from bot.rules.loading import load_library
from bot.rules.routes import rules_router

_Case = dict[str, Any]
_Window = tuple[datetime, datetime]

_OUTCOMES = {
    "amounts": ("right", "asked again", "silently wrong"),
    "moments": ("right", "asked again", "silently wrong"),
    "intents": ("right", "wrong", "loss only offered", "loss missed"),
    "coverage": ("right", "left to the adjuster", "wrong", "opposite", "refused"),
    "questions": ("right", "unanswered", "wrong"),
}
_REFUSALS = ("excluded", "needs_extra")
_SLACK = timedelta(hours=1)


@dataclass(frozen=True)
class Mark:
    outcome: str
    got: object


def mark_amount(case: _Case, now: datetime) -> Mark:
    read = understand(Phrase(text=case["text"], expects="amount", now=now))
    got = read["amount"] and (Decimal(read["amount"]), read["currency"])
    wanted = None if case["value"] is None else (Decimal(case["value"]), case["currency"])
    return _mark_value(got, got == wanted)


def mark_moment(case: _Case, now: datetime) -> Mark:
    read = understand(Phrase(text=case["text"], expects="moment", now=now))["moment"]
    got, wanted = _window(read or {}), _window(case)
    return _mark_value(read, windows_agree(got, wanted) if got and wanted else got == wanted)


def windows_agree(one: _Window, other: _Window) -> bool:
    """They overlap, and the wider is at most twice the narrower plus an hour.

    To overlap an exact time is to contain it.
    """
    narrow, wide = sorted(latest - earliest for earliest, latest in (one, other))
    return one[0] <= other[1] and other[0] <= one[1] and wide <= 2 * narrow + _SLACK


def mark_intent(case: _Case, now: datetime) -> Mark:
    read = understand(Phrase(text=case["text"], now=now))
    got = (read["intent"], read["rival_intent"])
    if read["intent"] == case["intent"]:
        return Mark("right", got)
    if case["intent"] == "loss":
        return Mark("loss only offered" if "loss" in got else "loss missed", got)
    return Mark("wrong", got)


async def mark_coverage(case: _Case, api: httpx.AsyncClient) -> Mark:
    body = {name: case[name] for name in ("event", "cover", "mode", "extras") if case.get(name)}
    response = await api.post(f"/api/v1/rulebooks/{case['rulebook']}/coverage", json=body)
    if response.is_error:
        # A label may name a cover or an extra that its rulebook lacks.
        return Mark("refused", response.text)
    answer = response.json()
    verdicts = {answer["verdict"], case["verdict"]}
    got = (answer["verdict"], answer["perils"], answer["clauses"][:3])
    if len(verdicts) == 1:
        return Mark("right", got)
    if "covered" in verdicts and not verdicts.isdisjoint(_REFUSALS):
        return Mark("opposite", got)
    return Mark("left to the adjuster" if answer["verdict"] == "adjuster" else "wrong", got)


async def mark_question(case: _Case, api: httpx.AsyncClient) -> Mark:
    """A question labelled with no clauses is off topic, and must go unanswered."""
    answer = await _post(api, f"{case['rulebook']}/ask", {"question": case["question"]})
    if not answer["answered"]:
        return Mark("unanswered" if case["clauses"] else "right", None)
    cited = answer["clauses"][:3]
    return Mark("wrong" if set(cited).isdisjoint(case["clauses"]) else "right", cited)


async def mark_all(labelled: dict[str, Any]) -> dict[str, list[Mark]]:
    now = datetime.fromisoformat(labelled["now"])
    cases = {section: labelled.get(section, ()) for section in _OUTCOMES}
    app = FastAPI()
    app.include_router(rules_router(load_library()))
    install_error_handlers(app)
    transport = httpx.ASGITransport(app)
    async with httpx.AsyncClient(transport=transport, base_url="http://localhost") as api:
        return {
            "amounts": [mark_amount(case, now) for case in cases["amounts"]],
            "moments": [mark_moment(case, now) for case in cases["moments"]],
            "intents": [mark_intent(case, now) for case in cases["intents"]],
            "coverage": [await mark_coverage(case, api) for case in cases["coverage"]],
            "questions": [await mark_question(case, api) for case in cases["questions"]],
        }


def _mark_value(got: object, is_right: bool) -> Mark:
    return Mark("right" if is_right else "asked again" if got is None else "silently wrong", got)


def _window(bounds: _Case) -> _Window | None:
    if bounds.get("earliest") is None:
        return None
    return datetime.fromisoformat(bounds["earliest"]), datetime.fromisoformat(bounds["latest"])


async def _post(api: httpx.AsyncClient, path: str, body: _Case) -> Any:
    response = await api.post(f"/api/v1/rulebooks/{path}", json=body)
    if response.is_error:
        raise SystemExit(f"{path} refused {body}: {response.text}")
    return response.json()


def _summary(section: str, marks: list[Mark]) -> str:
    counts = Counter(mark.outcome for mark in marks)
    faults = ", ".join(f"{name} {counts[name]}" for name in _OUTCOMES[section][1:])
    share = counts["right"] / len(marks)
    return f"{section}: {counts['right']}/{len(marks)} right ({share:.1%}); {faults}"


def main() -> None:
    parser = argparse.ArgumentParser(description="Score a labelled set of Russian phrases.")
    parser.add_argument("set", type=Path, help="the set, a JSON file")
    parser.add_argument("--misses", action="store_true", help="list each phrase that was not right")
    arguments = parser.parse_args()
    labelled = json.loads(arguments.set.read_text(encoding="utf-8"))
    for section, marks in asyncio.run(mark_all(labelled)).items():
        if not marks:
            continue
        print(_summary(section, marks))
        for case, mark in zip(labelled[section], marks, strict=True):
            if arguments.misses and mark.outcome != "right":
                print(f"  {mark.outcome}: {' | '.join(map(str, case.values()))} -> {mark.got}")


if __name__ == "__main__":
    main()
