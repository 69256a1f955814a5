"""Individual structural mechanics worksheets, worked keys and marking. See docs/api.md."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from exgen.adjust import drop_item, override_mark, set_tolerance
    from exgen.authoring.course import init_course
    from exgen.authoring.preview import preview_problem
    from exgen.authoring.validate import validate_problems
    from exgen.check import check_answers
    from exgen.demo import run_demo
    from exgen.errors import ExgenError
    from exgen.generate import generate_sheets
    from exgen.grade import grade_class
    from exgen.practice import write_practice
    from exgen.problems.bank import list_bank
    from exgen.reissue import reissue_sheet, rekey_class
    from exgen.solve import solve_structure, write_solutions

# Each job is imported when it is first used, so that no command waits for another's libraries.
_MODULES = {
    "ExgenError": "errors",
    "check_answers": "check",
    "drop_item": "adjust",
    "generate_sheets": "generate",
    "grade_class": "grade",
    "init_course": "authoring.course",
    "list_bank": "problems.bank",
    "override_mark": "adjust",
    "preview_problem": "authoring.preview",
    "reissue_sheet": "reissue",
    "rekey_class": "reissue",
    "run_demo": "demo",
    "set_tolerance": "adjust",
    "solve_structure": "solve",
    "validate_problems": "authoring.validate",
    "write_practice": "practice",
    "write_solutions": "solve",
}

__all__ = [
    "ExgenError", "check_answers", "drop_item", "generate_sheets", "grade_class", "init_course",
    "list_bank", "override_mark", "preview_problem", "reissue_sheet", "rekey_class", "run_demo",
    "set_tolerance", "solve_structure", "validate_problems", "write_practice", "write_solutions",
]  # fmt: skip

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module 'exgen' has no attribute '{name}'")
        return getattr(import_module(f"exgen.{_MODULES[name]}"), name)
