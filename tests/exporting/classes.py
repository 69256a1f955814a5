"""Small made-up classes to export, and their answers in closed form."""

from exgen import generate_sheets
from tests.helpers import PROPPED, givens_of, read_rows, write_course, write_rows

ROSTER = [
    ("B24T001", "Madeup Alice", "asmith@example.ac.jp"),
    ("B24T002", "架空 太郎", "tyamada@example.ac.jp"),
    ("0024017", "Madeup Ken", "ktaka@example.ac.jp"),
]
WITH_DIAGRAM = PROPPED + '\n[[ask]]\nname = "M_diagram"\ndiagram = "M"\nunit = "kN*m"\n'


def issue(root, problem=PROPPED, settings="self_check = true", roster=ROSTER):
    assignment, listed = write_course(root, problem, settings)
    write_rows(listed, ("student_id", "name", "email"), roster)
    generate_sheets(assignment, listed, root / "hw", seed="s", format="html", keys="none")
    return root / "hw"


def sheet_code(folder, student):
    return read_rows(folder / "students" / student / "answers.csv")[0]["sheet"]


def right_answers(folder, student):
    """Of the propped cantilever, whose bending moment at midspan is wL²/16."""
    w, L = (float(givens_of(folder)[student][name]) for name in ("Q1.w", "Q1.L"))
    return {
        "Q1.M_AB": f"{-w * L**2 / 8:.4g}",
        "Q1.V_B": f"{3 * w * L / 8:.4g}",
        "Q1.M_diagram": f"AB: {-w * L**2 / 8:.4g} ~ {w * L**2 / 16:.4g} ~ 0",
    }
