"""Write docs/reference/bank.md and its figures from the bank: python scripts/bank_page.py"""

from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from exgen.answers.units import display_unit
from exgen.commands.list import Listing, list_bank
from exgen.documents.content.question import blank_question
from exgen.documents.figures.svg import svg
from exgen.problems.assignment import Assignment
from exgen.problems.bank import load_assignment
from exgen.problems.draw import draw_variant
from exgen.problems.format import AskSpec
from exgen.problems.keys import problem_key
from exgen.problems.problem import Problem, load_problem

DOCS = Path(__file__).resolve().parent.parent / "docs"
FIGURES = DOCS / "images" / "bank"

INTRODUCTION = """\
<!-- Written by scripts/bank_page.py. Change the bank or the script, and run it again. -->

# The bank

exgen comes with {problems} problems and {assignments} assignments, in English and Japanese.
Give any name on this page to a command, or list it under `problems` in an assignment of your own:

    exgen preview frames/three-hinged
    exgen generate reactions --roster class.csv --out hw --lang ja

Most problems follow a course of three Japanese lecture texts, called here "Loads and reactions"
(建物のモデル化および性質), "Beams" (梁の応力と変形) and "The three-moment equation"
(3連モーメント公式). Problems 3.1 to 3.6 are those of "Beams".
Each figure shows one variant. Sketches are drawn on the worksheet, and exgen does not mark them.

## Assignments

| name | title | self-check | problems |
|---|---|---|---|"""

_SKETCHES = {"N": "N diagram", "Q": "Q diagram", "M": "M diagram", "delta": "deflected shape"}


def page(assignments: list[Listing], problems: list[Problem]) -> Iterator[str]:
    yield INTRODUCTION.format(problems=len(problems), assignments=len(assignments))
    yield from map(assignment_row, assignments)
    for topic, group in groupby(problems, lambda problem: problem.entry.name.partition("/")[0]):
        yield f"\n## Problems: {topic}"
        yield from map(section, group)


def assignment_row(listing: Listing) -> str:
    japanese = load_assignment(listing.name, "ja")
    links = ", ".join(f"[{name}](#{name.replace('/', '')})" for name in listing.problems)
    self_check = "on" if japanese.self_check else "off"
    return f"| `{listing.name}` | {listing.title}<br>{japanese.title} | {self_check} | {links} |"


def section(problem: Problem) -> str:
    spec = problem.spec
    asks = [*map(asked, spec.ask), *(f"a sketch of the {_SKETCHES[each]}" for each in spec.sketch)]
    first = problem.entry.source.partition("\n")[0]
    origin = first.removeprefix("# ").removeprefix("After ")
    return (
        f"\n### `{problem.entry.name}`\n\n"
        f"**{spec.title['en']}** / {spec.title['ja']}\n\n"
        f"![{spec.title['en']}](../images/bank/{figure_name(problem)})\n\n"
        f"- Method: {' and '.join(f'`{method}`' for method in spec.method) or 'formulas'}\n"
        f"- Asks for: {', '.join(asks)}\n"
        f"- {'Follows' if first.startswith('# After ') else 'About'}: {origin}"
    )


def asked(ask: AskSpec) -> str:
    form = display_unit(ask.unit) if ask.unit else "ratio" if ask.ratio else "formula"
    if ask.diagram:
        form = "diagram"
    elif count := ask.choices or len(ask.options):
        form = f"one of {count}"
    return f"`{ask.name}` ({form}{', in some variants' if ask.when else ''})"


def figure_name(problem: Problem) -> str:
    return f"{problem.entry.name.replace('/', '-')}.svg"


def figure(problem: Problem) -> str:
    """A file of its own needs the namespace, and paper behind it to show on a dark page."""
    variant = draw_variant(problem, ("docs",))
    key = problem_key(variant, "Q1", Assignment("", ()))
    question = blank_question(variant.instance, key, "en")
    if question.picture:
        opening, _, content = question.picture.picture.as_svg().partition(">")
    else:
        opening, _, content = svg(question.figures.figures[0].drawing).partition(">")
        opening += ' xmlns="http://www.w3.org/2000/svg"'
    paper = '<rect width="100%" height="100%" fill="#fff"/>'
    return f"{opening}>{paper}{content}\n"


def main() -> None:
    assignments = [listing for listing in list_bank() if listing.problems]
    names = [listing.name for listing in list_bank() if not listing.problems]
    problems = [load_problem(load_assignment(name).entries[0]) for name in names]
    files = {FIGURES / figure_name(problem): figure(problem) for problem in problems}
    files[DOCS / "reference" / "bank.md"] = "\n".join(page(assignments, problems)) + "\n"
    FIGURES.mkdir(exist_ok=True)
    for stale in set(FIGURES.glob("*.svg")) - files.keys():
        stale.unlink()
    for path, text in files.items():
        path.write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
