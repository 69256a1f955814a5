"""exgen init: a course folder that works at once."""

import json
import re
from os import PathLike
from pathlib import Path

from exgen.problems.assignment_format import AssignmentSpec
from exgen.problems.bank import bank_files
from exgen.problems.fields import TomlTable
from exgen.problems.format import ProblemSpec
from exgen.problems.schema import json_schema
from exgen.problems.source_files import listed_problems, pictures_of
from exgen.support.errors import ExgenError, suggestion
from exgen.support.files import write_file
from exgen.support.resources import TEMPLATES

_COURSE = TEMPLATES / "course"
_FORMATS: dict[str, type[TomlTable]] = {"assignment": AssignmentSpec, "problem": ProblemSpec}


def init_course(folder: str | PathLike[str], start_from: str | None = None) -> list[Path]:
    """Write an assignment, a roster, problems to edit, and the schemas. Nothing is overwritten.

    `start_from` names a problem or an assignment of the bank to copy.
    """
    files = _example() if start_from is None else _from_bank(start_from)
    # The byte-order mark makes Excel show the roster's Japanese.
    files["roster.csv"] = (_COURSE / "roster.csv").read_text("utf-8").encode("utf-8-sig")
    for name, form in _FORMATS.items():
        files[f"{name}.schema.json"] = (json.dumps(json_schema(form), indent=1) + "\n").encode()
    targets = {Path(folder, name): content for name, content in files.items()}
    for target in targets:
        if target.exists():
            raise ExgenError(
                f"{target}: exists already, so nothing was written. Name a new folder."
            )
    for target, content in targets.items():
        write_file(target, content)
    return list(targets)


def _example() -> dict[str, bytes]:
    assignment = (_COURSE / "assignment.toml").read_text("utf-8")
    return _assignment(assignment) | _problem(_COURSE / "propped.toml", "propped.toml")


def _from_bank(name: str) -> dict[str, bytes]:
    bank = bank_files()
    if name not in bank:
        raise ExgenError(
            f"--from: '{name}' is not a name in the bank (exgen list shows those). "
            + suggestion(name, bank)
        )
    if listed := listed_problems(bank[name]):
        assignment = bank[name].read_text("utf-8")
    else:
        listed, example = [name], (_COURSE / "assignment.toml").read_text("utf-8")
        assignment = re.sub(r"(?m)^problems = .*", f'problems = ["{name}"]', example)
    files, stems = dict[str, bytes](), [bank[each].stem for each in set(listed)]
    for each in dict.fromkeys(listed):
        stem = bank[each].stem
        copy = f"{stem if stems.count(stem) == 1 else each.replace('/', '-')}.toml"
        assignment = assignment.replace(f'"{each}"', f'"./{copy}"')
        files |= _problem(bank[each], copy)
    return _assignment(assignment) | files


def _assignment(source: str) -> dict[str, bytes]:
    return {"assignment.toml": _linked(source, "assignment")}


def _problem(path: Path, name: str) -> dict[str, bytes]:
    pictures = {
        picture.relative_to(path.parent).as_posix(): picture.read_bytes()
        for picture in pictures_of(path)
    }
    return {name: _linked(path.read_text("utf-8"), "problem"), **pictures}


def _linked(source: str, schema: str) -> bytes:
    return f"#:schema ./{schema}.schema.json\n{source}".encode()
