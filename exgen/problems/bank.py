"""Finding problems and assignments, in the bank or in the instructor's own files."""

from collections import Counter
from dataclasses import replace
from pathlib import Path

from exgen.problems.assignment import Assignment, ProblemEntry
from exgen.problems.assignment_format import AssignmentSpec, EntrySpec
from exgen.problems.fields import Translations
from exgen.problems.problem import load_problem
from exgen.problems.toml_file import parse_toml, read_source, validate_table
from exgen.problems.toml_lines import file_context
from exgen.support.errors import ExgenError, error_context, suggestion
from exgen.support.messages import Language, require_language
from exgen.support.pictures import load_picture
from exgen.support.resources import BANKS


def bank_files() -> dict[str, Path]:
    """Assignments lie at the top of the bank, and problems in a folder for each topic."""
    paths = sorted(BANKS.rglob("*.toml"))
    return {path.relative_to(BANKS).with_suffix("").as_posix(): path for path in paths}


def load_assignment(target: str, lang: Language | None = None) -> Assignment:
    """An assignment, or a single problem as an assignment of its own, with all problems checked."""
    require_language(lang)
    path, name, origin = _find(target, Path())
    source = read_source(path)
    with error_context(origin):
        data = parse_toml(source)
    if "problems" not in data and data.keys() & {"ask", "structure", "given", "text"}:
        return _alone(_entry(path, name, origin), lang)
    with file_context(origin, source):
        spec = validate_table(data, AssignmentSpec)
        lang = lang or spec.language
        assignment = Assignment(
            title=_worded(spec.title, "title", lang),
            entries=_entries(spec.problems, path.parent),
            lang=lang,
            tolerance=spec.tolerance,
            follow_through=spec.follow_through,
            self_check=spec.self_check,
            paper=spec.paper,
            header=_worded(spec.header, "header", lang) if spec.header else "",
            templates=_templates(spec.templates, path.parent),
            logo=_logo(spec.logo, path.parent),
            colour=spec.colour,
            working_space=spec.working_space,
            hand_in=spec.hand_in,
            due=spec.due,
            late_penalty=spec.late_penalty,
            extensions=spec.extensions,
        )
    for entry in assignment.entries:
        load_problem(entry).require_language(lang)
    return assignment


def _alone(entry: ProblemEntry, lang: Language | None) -> Assignment:
    problem = load_problem(entry)
    lang = lang or problem.languages[0]
    problem.require_language(lang)
    return Assignment(problem.spec.title[lang], (entry,), lang)


def _find(target: str, folder: Path) -> tuple[Path, str, str]:
    """The file, the name that its variants follow from, and what messages call it."""
    path, bank = folder / target, bank_files()
    try:
        is_file = path.is_file()
    except (OSError, ValueError):
        is_file = False
    if target in bank and not is_file:
        return bank[target], target, target
    if is_file:
        return path, path.stem, str(path)
    nearby = [str(Path(target).with_name(file.name)) for file in path.parent.glob("*.toml")]
    raise ExgenError(
        f"'{target}' is neither a file nor a name in the bank (exgen list shows those). "
        + suggestion(target, [*nearby, *bank])
    )


def _entries(specs: list[EntrySpec], folder: Path) -> tuple[ProblemEntry, ...]:
    entries, uses = [], Counter[str]()
    for position, spec in enumerate(specs, 1):
        with error_context(f"problems[{position}]"):
            path, name, origin = _find(spec.use, folder)
            if path.suffix.lower() != ".toml":
                raise ExgenError(f"'{spec.use}' is not a problem. Name a .toml file.")
            uses[name] += 1
            # A problem that is set twice must not draw the same givens twice.
            name = name if uses[name] == 1 else f"{name}#{uses[name]}"
            entry = _entry(path, name, origin)
            entries.append(replace(entry, points=spec.points, tolerance=spec.tolerance))
    return tuple(entries)


def _entry(path: Path, name: str, origin: str) -> ProblemEntry:
    source = read_source(path)
    with file_context(origin, source):
        named = _picture_name(source)
        with error_context("picture"):
            picture = load_picture(named, path.parent).uri if named is not None else ""
    return ProblemEntry(name, origin, source, picture=picture)


def _picture_name(source: str) -> str | None:
    """The file that a problem names as its picture."""
    name = parse_toml(source).get("picture") if "picture" in source else None
    return name if isinstance(name, str) else None


def _worded(text: Translations, key: str, lang: Language) -> str:
    words = text.get(lang)
    if words is None:
        raise ExgenError(f"{key}.{lang}: this translation is missing. Add it, or change --lang.")
    return words


def _logo(name: str | None, folder: Path) -> str:
    with error_context("logo"):
        return load_picture(name, folder).uri if name else ""


def _templates(name: str | None, folder: Path) -> str:
    if name is None:
        return ""
    if not (folder / name).is_dir():
        raise ExgenError(f"templates: there is no folder '{name}' beside this file. Create it.")
    return str((folder / name).resolve())
