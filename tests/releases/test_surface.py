"""A program written against a release keeps working. The stored surfaces never change."""

import json
from importlib import import_module
from pathlib import Path

import pytest

from bot.moved_names import current
from tests.releases import surface

RELEASES = sorted(Path(__file__).parent.glob("*/surface.json"))


@pytest.fixture(scope="module", params=RELEASES, ids=lambda each: each.parent.name)
def released(request):
    return json.loads(request.param.read_text(encoding="utf-8"))


def takes_old_calls(then, now):
    """Old arguments keep their names and places, and any new one may be left out."""

    def by_place(arguments):
        return [each.rstrip("=") for each in arguments if not each.startswith("*")]

    before, after = ({each.strip("*="): each for each in side} for side in (then, now))
    return (
        by_place(now)[: len(by_place(then))] == by_place(then)
        and before.keys() <= after.keys()
        and all(
            each.endswith("=") or each in ("*args", "**kwargs") or name in before
            for name, each in after.items()
        )
        and all(after[name].endswith("=") for name, each in before.items() if each.endswith("="))
    )


def breaks(name, then):
    try:
        value = surface.find(name)
    except (ImportError, AttributeError):
        yield f"{name} is gone"
        return
    now = surface.shape(value)
    if lost := set(then.get("values", ())) - set(now.get("values", ())):
        yield f"{name} has lost {sorted(lost)}"
    if "arguments" in then and not takes_old_calls(then["arguments"], now.get("arguments", ["?"])):
        yield f"{name} took {then['arguments']}, and takes {now.get('arguments')}"
    for member, old in then.get("members", {}).items():
        if member not in now.get("members", {}):
            yield f"{name}.{member} is gone"
        elif old and not takes_old_calls(old, now["members"][member] or []):
            yield f"{name}.{member} took {old}, and takes {now['members'][member]}"


def lost_or_newly_required(then, now):
    """Both map a name to its parts, and each part to whether it is required."""
    for name, parts in then.items():
        found = now.get(name)
        if found is None:
            yield f"{name} is gone"
            continue
        yield from (f"{name}: {each} is gone" for each in parts.keys() - found.keys())
        yield from (
            f"{name}: {each} is now required"
            for each, is_required in found.items()
            if is_required and not parts.get(each)
        )


def test_there_is_a_release_to_keep():
    assert RELEASES


def test_python_names_import_and_take_the_same_arguments(released):
    assert [fault for each in released["names"].items() for fault in breaks(*each)] == []


def test_routes_and_their_fields_stay(released):
    now = surface.http()
    assert sorted(set(released["routes"]) - set(now["routes"])) == []
    assert list(lost_or_newly_required(released["bodies"], now["bodies"])) == []


def test_commands_and_flags_stay(released):
    assert list(lost_or_newly_required(released["flags"], surface.flags())) == []


def test_settings_keep_their_names_and_defaults(released):
    assert released["settings"].items() <= surface.settings().items()


@pytest.mark.parametrize(
    ("now", "fits"),
    [
        (["a", "b=", "*c="], True),
        (["a", "b=", "d=", "*c=", "*e="], True),
        (["a=", "b=", "c="], True),
        (["b=", "a", "*c="], False),
        (["a", "b", "*c="], False),
        (["a", "b="], False),
        (["a", "*b=", "*c="], False),
        (["a", "b=", "*c=", "*d"], False),
    ],
)
def test_the_check_tells_an_addition_from_a_break(now, fits):
    assert takes_old_calls(["a", "b=", "*c="], now) is fits


def test_an_old_module_name_gives_the_same_module():
    assert surface.find("bot.files.intake") is surface.find("bot.media.intake")
    assert surface.find("bot.turns.storable") is surface.find("bot.storage.text.storable")
    with pytest.raises(ImportError):
        import_module("bot.files.never_there")
    with pytest.raises(AttributeError):
        surface.find("bot.turns.never_there")


def test_the_project_itself_uses_no_old_name():
    folders = (*surface.PACKAGES, "tests", "tools", "benchmarks")
    used = {
        (path.name, name)
        for folder in folders
        for path in (surface.ROOT / folder).rglob("*.py")
        for name in surface.used_by(path)
    }
    assert [each for each in used if current(each[1]) != each[1]] == []
