from exgen import grade_class, rekey_class
from tests.exporting.classes import WITH_DIAGRAM, issue, sheet_code
from tests.helpers import edited, givens_of, write_rows


def test_after_a_support_is_corrected_the_diagram_of_either_figure_is_right(tmp_path):
    folder = issue(tmp_path, WITH_DIAGRAM)
    corrected = edited(WITH_DIAGRAM, ('B = "roller"', 'B = "fixed"'))
    (tmp_path / "propped.toml").write_text(corrected, encoding="utf-8")
    rekey_class(folder, tmp_path / "assignment.toml")
    rekey_class(folder, tmp_path / "assignment.toml")
    # As shares of wL²: the propped cantilever, the beam fixed at both ends, and one between them.
    shares = {
        "B24T001": (-1 / 8, 1 / 16, 0),
        "B24T002": (-1 / 12, 1 / 24, -1 / 12),
        "0024017": (-1 / 10, 1 / 20, -1 / 20),
    }
    rows = []
    for student, own in shares.items():
        w, L = (float(givens_of(folder)[student][name]) for name in ("Q1.w", "Q1.L"))
        text = "AB: " + " ~ ".join(f"{share * w * L**2:.4g}" for share in own)
        rows.append((student, sheet_code(folder, student), "Q1.M_diagram", text))
    file = write_rows(tmp_path / "in.csv", ("student_id", "sheet", "item", "answer"), rows)
    verdicts = [grade.marks[-1].verdict for grade in grade_class(folder, [file]).grades]
    assert verdicts == ["correct", "correct", "wrong"]
