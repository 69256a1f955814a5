"""Changing an assignment file key by key. The instructor's comments and layout stay."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from itertools import count
from pathlib import Path
from typing import Any

import tomlkit

from exgen.problems.assignment import DEFAULT_COLOUR
from exgen.problems.assignment_format import AssignmentSpec, read_colour
from exgen.problems.bank import bank_files
from exgen.problems.toml_file import parse_toml, validate_table
from exgen.problems.toml_file import read_source as read_source
from exgen.support.errors import ExgenError, error_context
from exgen.support.files import write_file
from exgen.support.pictures import load_picture

Entry = dict[str, Any]  # `use`, and perhaps `points` and `tolerance`


@dataclass(frozen=True)
class AssignmentFile:
    """It may list no problem yet, which `generate` would refuse."""

    path: Path
    values: dict[str, Any]

    @property
    def entries(self) -> list[Entry]:
        listed = self.values.get("problems", [])
        return [{"use": each} if isinstance(each, str) else dict(each) for each in listed]

    @property
    def colour(self) -> str:
        return read_colour(self.values.get("colour", DEFAULT_COLOUR))

    def target(self, use: str) -> str:
        """An entry as a command takes it: a name in the bank, or a path."""
        own = self.path.parent / use
        return use if use in bank_files() and not own.is_file() else str(own)

    def files_named(self) -> Iterator[Path]:
        """The instructor's own problems and templates."""
        targets = (self.target(entry["use"]) for entry in self.entries)
        yield from (Path(target) for target in targets if target not in bank_files())
        if "templates" in self.values:
            yield self.path.parent / self.values["templates"]


def toml_kind(path: Path) -> str:
    """One of "assignment" and "problem", or "" for any other file. A broken file is judged too."""
    try:
        lines = [line.lstrip() for line in read_source(path).splitlines()]
    except ExgenError:
        return ""
    if any(line.startswith(("problems ", "problems=", "[[problems]]")) for line in lines):
        return "assignment"
    return (
        "problem" if any(line.startswith(("[[ask]]", "[given]", "ask ")) for line in lines) else ""
    )


def read_assignment_file(path: Path) -> AssignmentFile:
    source = read_source(path)
    with error_context(path):
        return AssignmentFile(path, _checked(source))


def update_assignment_file(path: Path, changes: Mapping[str, Any]) -> None:
    """None removes a key. Nothing is written unless the result is a sound assignment."""
    document = tomlkit.parse(read_source(path) if path.exists() else "")
    for key, value in changes.items():
        if value is None:
            document.pop(key, None)
        else:
            document[key] = _problems(value) if key == "problems" else _inline(value)
    source = tomlkit.dumps(document)
    _checked(source)
    write_file(path, source)


def bank_source(name: str) -> Path:
    if name not in bank_files():
        raise ExgenError(f"'{name}' is not in the bank.")
    return bank_files()[name]


def copy_from_bank(name: str, path: Path) -> None:
    """The problem, and beside it its picture."""
    source = read_source(bank_source(name))
    picture = parse_toml(source).get("picture")
    if isinstance(picture, str) and not (path.parent / picture).exists():
        write_file(path.parent / picture, (bank_source(name).parent / picture).read_bytes())
    write_file(path, source)


def copy_picture(picture: Path, beside: Path) -> str:
    """Check it, and copy it beside a problem or an assignment. Returns the name to write there."""
    load_picture(picture.name, picture.parent)
    data = picture.read_bytes()
    stems = (f"{picture.stem}-{n}" if n > 1 else picture.stem for n in count(1))
    copies = (beside.with_name(stem + picture.suffix) for stem in stems)
    copy = next(each for each in copies if not each.exists() or each.read_bytes() == data)
    write_file(copy, data)
    return copy.name


def with_picture(source: str, name: str) -> str:
    """A problem's text with that picture. The text may have mistakes, so it is not parsed."""
    line = tomlkit.dumps({"picture": name})
    changed, found = re.subn(r"(?m)^picture *=.*\n?", lambda _: line, source, count=1)
    return changed if found else line + source


def _checked(source: str) -> dict[str, Any]:
    values = parse_toml(source)
    unfinished = {"problems": [""]} if values.get("problems") == [] else {}
    validate_table(values | unfinished, AssignmentSpec)
    return values


def _problems(entries: list[Entry]) -> Any:
    array = tomlkit.array()
    array.extend(entry["use"] if len(entry) == 1 else _inline(entry) for entry in entries)
    return array.multiline(bool(entries))


def _inline(value: Any) -> Any:
    if isinstance(value, Decimal | float):
        return int(value) if value % 1 == 0 else float(value)
    if not isinstance(value, dict):
        return value
    table = tomlkit.inline_table()
    table.update({key: _inline(each) for key, each in value.items()})
    return table
