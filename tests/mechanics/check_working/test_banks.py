"""A bank problem's key, typed into the box of the same name, follows from the blank lines above."""

from exgen.documents.content.check_working import step_sheets
from exgen.problems.assignment import Assignment
from exgen.problems.draw import draw_variant
from exgen.problems.keys import problem_key
from exgen.support.resources import BANKS
from tests.helpers import bank_problem

NAMES = sorted(f"{path.parent.name}/{path.stem}" for path in BANKS.glob("*/*.toml"))


def test_keys_follow(judge):
    tried = 0
    for problem in map(bank_problem, NAMES):
        variant = draw_variant(problem, ("check my working",))
        if not (sheets := step_sheets(variant.instance)):
            continue
        key = problem_key(variant, "Q1", Assignment("", (problem.entry,)))
        typed = {
            item.name: f"{item.key.text} {item.form.unit * (item.form.kind == 'number')}"
            for item, ask in zip(key.items, variant.instance.asks.values(), strict=True)
            if item.form.kind in ("number", "formula") and list(ask.terms) == [("name", item.name)]
        }
        for layout in sheets.layouts:
            sheet = judge(variant.instance, f"{layout['structure']} {layout['method']}".strip())
            lines = {name: text for name, text in typed.items() if name in sheet.boxes}
            assert sheet.failures(lines) == [], (problem.entry.origin, layout["method"])
            tried += len(lines)
    assert tried > 100
