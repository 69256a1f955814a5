"""Individual structural mechanics worksheets, worked keys and marking.

docs/reference/api.md describes these names. Anything in a submodule may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from exgen.commands.check import Checked, check_answers
    from exgen.commands.demo import Demo, run_demo
    from exgen.commands.drop import drop_item
    from exgen.commands.export import Exported, export_class
    from exgen.commands.generate import Generated, generate_sheets
    from exgen.commands.grade import Graded, grade_class
    from exgen.commands.init import init_course
    from exgen.commands.list import Listing, list_bank
    from exgen.commands.override import override_mark
    from exgen.commands.practice import write_practice
    from exgen.commands.preview import Preview, preview_problem
    from exgen.commands.reissue import reissue_sheet
    from exgen.commands.rekey import Rekeyed, rekey_class
    from exgen.commands.remove import Removed, remove_student
    from exgen.commands.settle import settle_submission
    from exgen.commands.solve import Solved, solve_structure, write_solutions
    from exgen.commands.tolerance import set_tolerance
    from exgen.commands.totals import Totals, total_term
    from exgen.commands.validate import Validation, validate_problems
    from exgen.exchange.submissions.model import Notice
    from exgen.grading.copying import CopyFlag, Match
    from exgen.grading.marks import Grade, Lateness, Mark
    from exgen.results.moves import Move
    from exgen.results.totals import Total
    from exgen.support.errors import ExgenError

# Each name is imported when it is first used, so that no command waits for another's libraries.
_NAMES = {
    "commands.check": ("Checked", "check_answers"),
    "commands.demo": ("Demo", "run_demo"),
    "commands.drop": ("drop_item",),
    "commands.export": ("Exported", "export_class"),
    "commands.generate": ("Generated", "generate_sheets"),
    "commands.grade": ("Graded", "grade_class"),
    "commands.init": ("init_course",),
    "commands.list": ("Listing", "list_bank"),
    "commands.override": ("override_mark",),
    "commands.practice": ("write_practice",),
    "commands.preview": ("Preview", "preview_problem"),
    "commands.reissue": ("reissue_sheet",),
    "commands.rekey": ("Rekeyed", "rekey_class"),
    "commands.remove": ("Removed", "remove_student"),
    "commands.settle": ("settle_submission",),
    "commands.solve": ("Solved", "solve_structure", "write_solutions"),
    "commands.tolerance": ("set_tolerance",),
    "commands.totals": ("Totals", "total_term"),
    "commands.validate": ("Validation", "validate_problems"),
    "exchange.submissions.model": ("Notice",),
    "grading.copying": ("CopyFlag", "Match"),
    "grading.marks": ("Grade", "Lateness", "Mark"),
    "results.moves": ("Move",),
    "results.totals": ("Total",),
    "support.errors": ("ExgenError",),
}
__all__ = [
    "Checked", "CopyFlag", "Demo", "ExgenError", "Exported", "Generated", "Grade", "Graded",
    "Lateness", "Listing", "Mark", "Match", "Move", "Notice", "Preview", "Rekeyed", "Removed",
    "Solved", "Total", "Totals", "Validation", "check_answers", "drop_item", "export_class",
    "generate_sheets", "grade_class", "init_course", "list_bank", "override_mark",
    "preview_problem", "reissue_sheet", "rekey_class", "remove_student", "run_demo",
    "set_tolerance", "settle_submission", "solve_structure", "total_term", "validate_problems",
    "write_practice", "write_solutions",
]  # fmt: skip

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _NAMES.items():
            if name in names:
                return getattr(import_module(f"exgen.{module}"), name)
        raise AttributeError(f"module 'exgen' has no attribute '{name}'")
