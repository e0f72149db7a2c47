"""Read rulebooks and the operator's file, naming the file and key of every fault."""

from collections.abc import Hashable
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ValidationError

import core
from core.checks import operator_faults, rulebook_faults
from core.library import Library
from core.schema.deadlines import Law
from core.schema.operator import Operator
from core.schema.rulebook import Rulebook
from core.schema.vocabulary import Vocabulary

SHIPPED = Path(core.__file__).with_name("rulebooks")
OPERATOR_FILE = "operator.yaml"
OWN_RULEBOOKS = "rulebooks"

_M = TypeVar("_M", bound=BaseModel)


class BadRules(Exception):
    """Someone must mend a file."""

    def __init__(self, faults: list[str]) -> None:
        super().__init__("\n".join(faults))
        self.faults = faults


class _TextLoader(yaml.CBaseLoader):
    """Keeps every scalar as text, so that clause 3.10 is not 3.1 and 0.97 is not a float."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(None, None, f"{key.value} is repeated", key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


def read_yaml(path: Path) -> Any:
    try:
        return yaml.load(path.read_bytes(), _TextLoader) or {}
    except (OSError, yaml.YAMLError) as error:
        raise BadRules([f"{path}: {' '.join(str(error).split())}"]) from error


def _read(model: type[_M], path: Path) -> _M:
    try:
        return model.model_validate(read_yaml(path))
    except ValidationError as error:
        raise BadRules([_fault(path, e["loc"], e["msg"]) for e in error.errors()]) from error


def _fault(path: Path, keys: tuple[int | str, ...], message: str) -> str:
    return ": ".join(filter(None, (str(path), ".".join(map(str, keys)), message)))


def read_rulebook(folder: Path) -> Rulebook:
    files = {path.stem: read_yaml(path) for path in sorted(folder.glob("*.yaml"))}
    try:
        return Rulebook.model_validate({**files, "id": folder.name})
    except ValidationError as error:
        raise BadRules(
            [_fault(folder / f"{e['loc'][0]}.yaml", e["loc"][1:], e["msg"]) for e in error.errors()]
        ) from error


def read_vocabulary() -> Vocabulary:
    return _read(Vocabulary, SHIPPED / "vocabulary.yaml")


def rulebook_folders(parent: Path) -> list[Path]:
    """`parent` itself if it is a rulebook, else the rulebooks in it."""
    if any((parent / f"{name}.yaml").exists() for name in Rulebook.model_fields):
        return [parent]
    return sorted({path.parent for path in parent.glob("*/*.yaml")})


def check_rulebook(folder: Path) -> list[str]:
    try:
        book = read_rulebook(folder)
    except BadRules as error:
        return error.faults
    return [f"{folder}/{fault}" for fault in rulebook_faults(book, read_vocabulary())]


def load_library(data_dir: Path | None = None) -> Library:
    """The shipped rulebooks, with the operator's own and the operator's file from `data_dir`."""
    own = rulebook_folders(data_dir / OWN_RULEBOOKS) if data_dir else []
    if faults := [fault for folder in own for fault in check_rulebook(folder)]:
        raise BadRules(faults)
    # Tests check the shipped rulebooks, so start-up need not. An own one replaces its namesake.
    books = {folder.name: read_rulebook(folder) for folder in rulebook_folders(SHIPPED) + own}
    vocabulary, operator = read_vocabulary(), Operator()
    if data_dir and (path := data_dir / OPERATOR_FILE).exists():
        operator = _read(Operator, path)
        if faults := [f"{path}: {each}" for each in operator_faults(operator, books, vocabulary)]:
            raise BadRules(faults)
    return Library(vocabulary, _read(Law, SHIPPED / "law.yaml"), books, operator)
