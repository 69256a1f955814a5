import pytest

from exgen import override_mark, rekey_class
from tests.helpers import PROPPED, edited, write_rows


def moment(hw, **options):
    """S001's status, and the points and note of their first item."""
    grade = hw.grade(**options).grades[0]
    return grade.status, grade.marks[0].points, grade.marks[0].note


@pytest.mark.slow
def test_a_resubmission_is_marked_afresh_and_reviewed_until_it_is_decided(hw):
    hw.hand_in("S001", "123.4", "")
    hw.grade()
    override_mark(hw.out, "S001", "Q1.M_AB", 0.5, "nearly")
    hw.hand_in("S001", hw.right("S001")[0], "")
    for _ in range(2):
        status, points, note = moment(hw)
        assert (status, points) == ("review", 1)
        assert "0.5" in note and "123.4" in note
    override_mark(hw.out, "S001", "Q1.M_AB", 0.75, "late")
    assert moment(hw)[:2] == ("graded", 0.75)


@pytest.mark.slow
def test_full_marks_do_not_carry_over_to_a_wrong_answer(hw, tmp_path):
    hw.hand_in("S001", "8-Mar", "")
    hw.grade(out=tmp_path / "first")
    override_mark(hw.out, "S001", "Q1.M_AB", 1, "right on paper")
    hw.hand_in("S001", "9-Mar", "")
    assert moment(hw, out=tmp_path / "second")[:2] == ("review", 0)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "unit", "status"),
    [
        ("123.4", "", "graded"),
        ("１２３．４０", "kN·m", "graded"),
        ("123.4", "N·m", "review"),
        ("", "", "review"),
    ],
)
def test_the_same_value_is_the_same_answer(hw, text, unit, status):
    path = hw.hand_in("S001", "123.40", "")
    hw.grade()
    override_mark(hw.out, "S001", "Q1.M_AB", 0.5, "nearly")
    rows = [("S001", "Q1.M_AB", text, unit), ("S001", "Q1.V_B", "7", "")]
    write_rows(path, ("student_id", "item", "answer", "unit"), rows)
    assert moment(hw)[0] == status


@pytest.mark.slow
def test_an_override_before_any_grading_belongs_to_the_first_answer_seen(hw):
    override_mark(hw.out, "S001", "Q1.M_AB", 0.5, "seen on paper")
    hw.hand_in("S001", "123.4", "")
    assert moment(hw)[:2] == ("graded", 0.5)
    hw.hand_in("S001", hw.right("S001")[0], "")
    assert [moment(hw)[:2] for _ in range(2)] == [("review", 1)] * 2


@pytest.mark.slow
def test_a_folder_graded_by_format_1_knows_the_answer_from_its_marks(hw):
    hw.hand_in("S001", "-123.4", "")
    hw.grade()
    (hw.out / "instructor/handed-in.json").unlink()
    override_mark(hw.out, "S001", "Q1.M_AB", 0.5, "nearly")
    hw.hand_in("S001", hw.right("S001")[0], "")
    assert moment(hw)[:2] == ("review", 1)


@pytest.mark.slow
def test_an_override_never_exceeds_what_the_item_is_now_worth(hw):
    hw.hand_in("S001", "123.4", "")
    override_mark(hw.out, "S001", "Q1.M_AB", 1, "right on paper")
    (hw.root / "propped.toml").write_text(edited(PROPPED, ("[given]", "points = 0.5\n[given]")))
    rekey_class(hw.out, hw.assignment)
    assert moment(hw)[1] == 0.25
