"""exgen solve: the results of a `[structure]` or a `[section]`, and their working."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from pathlib import Path
from typing import Any

from exgen.mechanics.algebra.values import Value, letter, letters, to_float
from exgen.mechanics.errors import StructureError
from exgen.mechanics.methods.names import Method
from exgen.mechanics.methods.solve import Solution, choose_method, solve
from exgen.mechanics.verification.compare import verify
from exgen.problems.assignment import Engine
from exgen.problems.fields import Translations
from exgen.problems.section_file import SolvedSection, solve_section
from exgen.problems.section_format import SectionFile
from exgen.problems.structure_format import StructureFile
from exgen.problems.structures import build_structure, located_error
from exgen.problems.toml_file import parse_toml, read_source, validate_table
from exgen.support.errors import ExgenError, error_context, require_choice
from exgen.support.files import write_file
from exgen.support.messages import DEFAULT_LANGUAGE, Language, require_language, translate


@dataclass(frozen=True)
class Solved:
    """A result is a float, or a formula such as "P*L**3/(3*EI)"."""

    method: str
    results: dict[str, float | str]
    _title: Translations = field(repr=False)
    _solution: Solution | SolvedSection = field(repr=False)


def solve_structure(
    structure: str | PathLike[str] | Mapping[str, Any], method: str | None = None
) -> Solved:
    """Solve a TOML file, or a mapping with the keys of its `[structure]` table."""
    require_choice("method", method, Method)
    if isinstance(structure, Mapping):
        return _solved({"structure": dict(structure)}, method, "")
    path = Path(structure)
    source = read_source(path)
    with error_context(path):
        return _solved(parse_toml(source), method, path.name)


def write_solutions(
    solved: Sequence[Solved],
    pdf: str | PathLike[str],
    lang: Language = "en",
    *,
    engine: Engine | None = None,
) -> None:
    """The figure, results, working and diagrams of each, in one PDF."""
    from exgen.documents.content.model import PageOptions, Solutions
    from exgen.documents.content.solution import solved_structure
    from exgen.documents.content.working.sections.solved import solved_section
    from exgen.documents.pdf import write_pdf

    require_language(lang)
    require_choice("engine", engine, Engine)
    solutions = []
    for each in solved:
        title = each._title.get(lang) or next(iter(each._title.values()), "")
        if isinstance(each._solution, SolvedSection):
            solutions.append(solved_section(title, each._solution, lang))
        else:
            solutions.append(solved_structure(title, each._solution, lang))
    write_file(
        Path(pdf),
        write_pdf(
            Solutions(translate(lang, "sheet.solutions"), tuple(solutions)),
            PageOptions(lang, engine=engine),
        ),
    )


def _solved(data: dict[str, Any], method: str | None, name: str) -> Solved:
    if data.keys() & {"given", "ask", "problems"}:
        raise ExgenError("is a problem or an assignment, not a structure. Use exgen preview.")
    if "nodes" in data:
        raise ExgenError("the line [structure] is missing. Add it above nodes.")
    if "section" in data:
        return _solved_section(data, method, name)
    spec = validate_table(data, StructureFile)
    structure = build_structure(spec.structure, _letter, states_EI=False)
    try:
        named = method or spec.method or next(iter(spec.structure.method), None)
        solution = solve(structure, named or choose_method(structure))
        results = {name: _plain(solution.results[name]) for name in solution.listed}
    except StructureError as error:
        raise located_error(error, "structure") from None
    verify(solution)
    return Solved(solution.method, results, spec.title or {DEFAULT_LANGUAGE: name}, solution)


def _solved_section(data: dict[str, Any], method: str | None, name: str) -> Solved:
    if method or "structure" in data:
        raise ExgenError(
            "a section is solved by itself, with no method. To join it to a structure, write a "
            "problem and use exgen preview."
        )
    spec = validate_table(data, SectionFile)
    solved = solve_section(spec.section, _letter)
    results = {key: _plain(value) for key, value in (solved.properties | solved.stresses).items()}
    return Solved("section", results, spec.title or {DEFAULT_LANGUAGE: name}, solved)


def _letter(name: str) -> Value:
    if " " in name:
        raise ExgenError(f"'{name}' has a unit. Write plain numbers here, in any consistent units.")
    if "." in name:
        raise ExgenError(f"'{name}' cannot be a letter. Write a product with *.")
    return letter(name)


def _plain(value: Value) -> float | str:
    return str(value) if letters(value) else to_float(value)
