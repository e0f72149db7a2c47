"""What a release offers to programs: `python -m tests.releases.surface` stores it.

Run it once for a release, and never again for that version.
"""

import ast
import inspect
import json
import pkgutil
import re
import tempfile
from dataclasses import fields, is_dataclass
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from types import ModuleType
from typing import Literal, get_args, get_origin

import typer
from pydantic import BaseModel
from starlette.routing import Mount

from bot import cli
from bot.app import create_app
from bot.services import open_services
from bot.settings import Settings

ROOT = Path(__file__).parents[2]
PACKAGES = ("bot", "core", "dialogs", "locales")
# Never started, so it calls nothing. With these the application has every route.
ALL_ROUTES = {
    "telegram_token": "1:sample",
    "telegram_api": "http://127.0.0.1:9",
    "telegram_webhook_secret": "sample",
    "metrics_token": "sample",
}


def find(dotted):
    """As `from module import name` finds it."""
    module, _, name = dotted.rpartition(".")
    return getattr(__import__(module, fromlist=[name]), name) if module else import_module(name)


def arguments(function):
    """Each as its name, with `=` if it may be left out, after a `*` if it needs its name."""
    marks = {"VAR_POSITIONAL": "*args", "VAR_KEYWORD": "**kwargs"}
    return [
        marks.get(each.kind.name)
        or ("*" if each.kind is each.KEYWORD_ONLY else "")
        + each.name
        + ("" if each.default is each.empty else "=")
        for each in inspect.signature(function).parameters.values()
    ]


def _is_ours(value):
    return getattr(value, "__module__", "").partition(".")[0] in PACKAGES


def shape(value):
    if get_origin(value) is Literal:
        return {"values": list(get_args(value))}
    if not _is_ours(value) or not callable(value):
        return {}
    if not inspect.isclass(value):
        return {"arguments": arguments(value)} if inspect.isroutine(value) else {}
    ours = [each for each in value.__mro__ if _is_ours(each)]
    names = {name for each in ours for name in vars(each) if not name.startswith(("_", "model_"))}
    if issubclass(value, BaseModel):
        names |= set(value.model_fields)
    elif is_dataclass(value):
        names |= {each.name for each in fields(value) if not each.name.startswith("_")}
    members = {name: getattr(value, name, None) for name in sorted(names)}
    found = {
        "members": {k: arguments(v) if inspect.isfunction(v) else None for k, v in members.items()}
    }
    if issubclass(value, BaseModel):
        given = value.model_fields.items()
        found["arguments"] = [f"*{k}{'' if each.is_required() else '='}" for k, each in given]
    elif any("__init__" in vars(each) for each in ours):
        found["arguments"] = arguments(value)
    return found


def _modules(package):
    found = pkgutil.walk_packages([str(ROOT / package)], f"{package}.")
    return [package, *(each.name for each in found if ".migrations" not in each.name)]


def _defined_in(module):
    for node in ast.parse(inspect.getsource(module)).body:
        if isinstance(node, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in getattr(node, "targets", None) or [node.target]:
                yield from (each.id for each in ast.walk(target) if isinstance(each, ast.Name))


def used_by(path):
    """What a file imports, and what it takes from the modules that it imports."""
    nodes, bound = list(ast.walk(ast.parse(path.read_text(encoding="utf-8")))), {}
    for node in nodes:
        if isinstance(node, ast.ImportFrom) and (node.module or "").partition(".")[0] in PACKAGES:
            bound |= {each.asname or each.name: f"{node.module}.{each.name}" for each in node.names}
            bound.pop("*", None)
        elif isinstance(node, ast.Import):
            yield from (e.name for e in node.names if e.name.partition(".")[0] in PACKAGES)
    yield from bound.values()
    modules = {k: dotted for k, dotted in bound.items() if isinstance(find(dotted), ModuleType)}
    for node in nodes:
        match node:
            case ast.Attribute(ast.Name(owner), name) | ast.Call(
                ast.Attribute(_, "setattr"), [ast.Name(owner), ast.Constant(str(name)), *_]
            ) if owner in modules and hasattr(find(modules[owner]), name):
                yield f"{modules[owner]}.{name}"


def python_names():
    names = set()
    for dotted in (each for package in PACKAGES for each in _modules(package)):
        module = import_module(dotted)
        names |= {f"{dotted}.{each}" for each in getattr(module, "__all__", ())}
        if dotted.startswith("core") and "._" not in dotted:
            names |= {f"{dotted}.{each}" for each in _defined_in(module)}
    for folder in ("tests", "tools", "benchmarks"):
        names.update(*(used_by(path) for path in (ROOT / folder).rglob("*.py")))
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        names.update(re.findall(rf"`((?:{'|'.join(PACKAGES)})\.[\w.]+)", page.read_text("utf-8")))
    public = sorted(each for each in names if not each.rpartition(".")[2].startswith("_"))
    return {each: shape(find(each)) for each in public}


def flags(command=None, words="cargobot"):
    command = command or typer.main.get_command(cli.app)
    found = {
        words: {
            flag: each.required
            for place, each in enumerate(command.params)
            for flag in (each.opts if each.param_type_name == "option" else [f"argument {place}"])
        }
    }
    for name, inner in getattr(command, "commands", {}).items():
        found |= flags(inner, f"{words} {name}")
    return found


def settings():
    return {name: str(each.default) for name, each in Settings.model_fields.items()}


def _routes(routes):
    for each in routes:
        if isinstance(each, Mount):
            yield f"GET {each.path}/"
        elif hasattr(each, "methods"):
            yield from (f"{method} {each.path}" for method in each.methods)
        else:
            yield from _routes(each.effective_candidates())


def http():
    """Every route, and each field of the bodies in OpenAPI with whether it is required."""
    with tempfile.TemporaryDirectory() as folder:
        nothing_outside = dict.fromkeys(("database_url", "redis_url", "files_url"))
        own = Settings(_env_file=None, data_dir=Path(folder), **nothing_outside, **ALL_ROUTES)
        services = open_services(own)
        try:
            app = create_app(services)
            schemas = app.openapi()["components"]["schemas"]
        finally:
            services.database.close()
    bodies = {
        name: {field: field in each.get("required", ()) for field in each.get("properties", ())}
        for name, each in schemas.items()
    }
    return {"routes": sorted(set(_routes(app.routes))), "bodies": bodies}


def main():
    found = {**http(), "flags": flags(), "settings": settings(), "names": python_names()}
    lines = (
        f"{json.dumps(part)}: "
        + (
            json.dumps(content, indent=1)
            if isinstance(content, list)
            else "{\n"
            + ",\n".join(f" {json.dumps(k)}: {json.dumps(v)}" for k, v in content.items())
            + "\n}"
        )
        for part, content in found.items()
    )
    target = Path(__file__).with_name(version("cargobot")) / "surface.json"
    with target.open("x", encoding="utf-8") as file:
        file.write("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    main()
