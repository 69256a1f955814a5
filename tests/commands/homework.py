"""A small issued assignment to grade and regrade."""

from exgen import (
    generate_sheets,
    grade_class,
)
from tests.helpers import (
    PROPPED,
    givens_of,
    read_rows,
    write_course,
    write_rows,
)


class Homework:
    """The propped cantilever, issued to three students, with its answers in closed form."""

    def __init__(self, root, settings="self_check = true", problem=PROPPED):
        self.root, self.out, self.inbox = root, root / "hw", root / "in"
        self.assignment, roster = write_course(root, problem, settings)
        generate_sheets(self.assignment, roster, self.out, seed="s", format="html")
        self.inbox.mkdir()

    def loads(self, student):
        return (float(givens_of(self.out)[student][name]) for name in ("Q1.w", "Q1.L"))

    def right(self, student):
        w, L = self.loads(student)
        return -w * L**2 / 8, 3 * w * L / 8

    def hand_in(self, student, moment, reaction):
        code = read_rows(self.out / "students" / student / "answers.csv")[0]["sheet"]
        rows = [(student, code, "Q1.M_AB", moment), (student, code, "Q1.V_B", reaction)]
        header = ("student_id", "sheet", "item", "answer")
        return write_rows(self.inbox / f"{student}.csv", header, rows)

    def grade(self, **options):
        return grade_class(self.out, [self.inbox], **options)

    def grades(self):
        return {row["student_id"]: row for row in read_rows(self.out / "results/grades.csv")}

    def marks(self, student):
        rows = read_rows(self.out / "results/marks.csv")
        return [row for row in rows if row["student_id"] == student]


def moves(graded):
    return [(move.student_id, move.item, move.before, move.after) for move in graded.moved]
