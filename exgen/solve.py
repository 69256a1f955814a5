"""exgen solve: the results of a `[structure]` file, in numbers or letters, and their working."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from exgen.errors import ExgenError, located, require_choice
from exgen.files import write_file
from exgen.mechanics.methods import Solution, choose_method, solve
from exgen.mechanics.names import Method
from exgen.mechanics.structure import StructureError
from exgen.mechanics.values import Value, letter, letters, to_float
from exgen.mechanics.verify import verify
from exgen.messages import Language, say
from exgen.problems.fields import Translations
from exgen.problems.structure_format import StructureFile
from exgen.problems.structures import build_structure, placed
from exgen.problems.toml_file import conform, parse_toml, read_source


@dataclass(frozen=True)
class Solved:
    """A result is a float, or a formula such as "P*L**3/(3*EI)"."""

    method: str
    results: dict[str, float | str]
    _title: Translations = field(repr=False)
    _solution: Solution = field(repr=False)


def solve_structure(
    structure: str | PathLike[str] | Mapping[str, Any], method: str | None = None
) -> Solved:
    """Solve a TOML file, or a mapping with the keys of its `[structure]` table."""
    require_choice("method", method, Method)
    if isinstance(structure, Mapping):
        return _solved({"structure": dict(structure)}, method, "")
    path = Path(structure)
    source = read_source(path)
    with located(path):
        return _solved(parse_toml(source), method, path.name)


def write_solutions(
    solved: Sequence[Solved], pdf: str | PathLike[str], lang: Language = "en"
) -> None:
    """The figure, results, working and diagrams of each, in one PDF."""
    from exgen.documents.content import Look, Solutions
    from exgen.documents.pdf import write_pdf
    from exgen.documents.solution import solved_structure

    require_choice("lang", lang, Language)
    solutions = tuple(
        solved_structure(
            getattr(each._title, lang) or each._title.en or each._title.ja or "",
            each._solution,
            lang,
        )
        for each in solved
    )
    write_file(Path(pdf), write_pdf(Solutions(say(lang, "sheet.solutions"), solutions), Look(lang)))


def _solved(data: dict[str, Any], method: str | None, name: str) -> Solved:
    if data.keys() & {"given", "ask", "problems"}:
        raise ExgenError("is a problem or an assignment, not a structure. Use exgen preview.")
    if "nodes" in data:
        raise ExgenError("the line [structure] is missing. Add it above nodes.")
    spec = conform(data, StructureFile)
    structure = build_structure(spec.structure, _letter, states_EI=False)
    try:
        named = method or spec.method or next(iter(spec.structure.method), None)
        solution = solve(structure, named or choose_method(structure))
        results = {name: _plain(solution.results[name]) for name in solution.listed}
    except StructureError as error:
        raise placed(error, "structure") from None
    verify(solution)
    return Solved(solution.method, results, spec.title or Translations(en=name), solution)


def _letter(name: str) -> Value:
    if "." in name:
        raise ExgenError(f"'{name}' cannot be a letter. Write a product with *.")
    return letter(name)


def _plain(value: Value) -> float | str:
    return str(value) if letters(value) else to_float(value)
