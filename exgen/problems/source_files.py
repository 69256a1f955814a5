"""The files that a problem or an assignment is made of, as far as they can be told."""

from pathlib import Path
from typing import Any

from exgen.problems.bank import bank_files
from exgen.problems.toml_file import parse_toml, read_source
from exgen.support.errors import ExgenError


def source_files(target: str) -> list[Path]:
    """Those that are missing too. A file with a mistake in it is listed without what it names."""
    path = _path(target, Path())
    problems = [_path(name, path.parent) for name in listed_problems(path)]
    return [each for file in (path, *problems) for each in (file, *pictures_of(file))]


def listed_problems(assignment: Path) -> list[str]:
    entries = _table(assignment).get("problems")
    listed = entries if isinstance(entries, list) else []
    names = (entry.get("use") if isinstance(entry, dict) else entry for entry in listed)
    return [name for name in names if isinstance(name, str)]


def pictures_of(path: Path) -> list[Path]:
    names = map(_table(path).get, ("picture", "logo"))
    return [path.parent / name for name in names if isinstance(name, str) and _is_relative(name)]


def _is_relative(name: str) -> bool:
    return not name.startswith(("/", "\\")) and ":" not in name


def _path(name: str, folder: Path) -> Path:
    bank = bank_files()
    return bank[name] if name in bank and not (folder / name).is_file() else folder / name


def _table(path: Path) -> dict[str, Any]:
    try:
        return parse_toml(read_source(path))
    except (ExgenError, ValueError):
        return {}
