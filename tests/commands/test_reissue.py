from exgen import (
    override_mark,
    reissue_sheet,
)
from tests.helpers import (
    givens_of,
    ids,
    snapshot,
    write_rows,
)


def test_a_fresh_variant_for_one_student(hw):
    before, files = givens_of(hw.out), snapshot(hw.out)
    hw.hand_in("S002", *hw.right("S002"))
    override_mark(hw.out, "S002", "Q1.V_B", 1, "for the first sheet")
    reissue_sheet(hw.out, "S002")
    after = givens_of(hw.out)
    assert [student for student in before if before[student] != after[student]] == ["S002"]
    assert all(snapshot(hw.out)[name] == data for name, data in files.items() if "S001" in name)
    assert (
        files["students/S002/worksheet.html"] in snapshot(hw.out / "instructor/replaced").values()
    )
    (notice,) = hw.grade(feedback=True).notices
    assert "has replaced" in notice.message
    assert hw.grades()["S002"]["status"] == "missing"
    assert not (hw.out / "results/feedback/S002.html").exists()
    hw.hand_in("S002", *hw.right("S002"))
    hw.grade()
    assert (hw.grades()["S002"]["status"], hw.grades()["S002"]["score"]) == ("graded", "2")


def test_answers_without_a_code_after_a_fresh_variant_do_not_fetch_its_key(hw):
    reissue_sheet(hw.out, "S002")
    write_rows(hw.inbox / "form.csv", ("student_id", "Q1.M_AB"), [("S001", 1), ("S002", 1)])
    hw.grade(feedback=True)
    assert [hw.grades()[student]["status"] for student in ids(2)] == ["graded", "review"]
    pages = [(hw.out / f"results/feedback/{s}.html").read_text("utf-8").lower() for s in ids(2)]
    assert ["slope-deflection" in page for page in pages] == [True, False]
