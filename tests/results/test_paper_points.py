import pytest

from exgen import ExgenError, drop_item, generate_sheets, grade_class
from tests.commands.homework import Homework
from tests.helpers import ids, read_rows, snapshot, write_roster


def with_points(hw, table, *files, **options):
    path = hw.root / "points.csv"
    path.write_text(table, encoding="utf-8")
    graded = grade_class(hw.out, files, points=path, **options)
    return [grade.score if grade.marks else None for grade in graded.grades]


@pytest.mark.slow
@pytest.mark.parametrize(
    "table",
    [
        "student_id,Q1\nS001,1.5\nS002,0\nS003,\n",
        "student_id,name,Q1.M_AB,Q1.V_B,total\nS001,x,1,.5,1.5\nS002,y,0,0,0\nS003,z,,,0\n",
        "学籍番号;問1（2点）\ns001;1,5\nS002;０\nS003;-\n",
    ],
)
def test_points_alone_keep_missing_apart_from_zero(hw, table):
    assert with_points(hw, table) == [1.5, 0, None]
    assert {mark["verdict"] for mark in hw.marks("S001")} == {"on_paper"}


def test_points_stand_beside_typed_answers(hw):
    files = [hw.hand_in(student, "5", hw.right(student)[1]) for student in ids(2)]
    assert with_points(hw, "student_id,Q1.M_AB\nS001,0.5\nS003,1\n", *files) == [1.5, 1, 1]


@pytest.mark.slow
def test_points_are_kept_and_corrected_with_add(hw):
    with_points(hw, "student_id,Q1\nS001,2\nS002,2\n")
    table = "student_id,Q1.M_AB,Q1.V_B\nS002,0.5,\nS003,1,1\n"
    assert with_points(hw, table, add=True) == [2, 0.5, 2]
    notices = grade_class(hw.out, add=True).notices
    assert ["work of S002 has neither" in notice.message for notice in notices] == [True]
    assert with_points(hw, "student_id,Q1\nS001,-\n", add=True) == [None, 0.5, 2]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("table", "says"),
    [
        ("student_id,Q1.M_AB,reaction\nS001,1,1\n", "S001 has neither"),
        ("student_id,Q1\n", "no points"),
    ],
)
def test_points_that_were_not_read_are_pointed_out(hw, table, says):
    (hw.root / "points.csv").write_text(table)
    (notice,) = grade_class(hw.out, points=hw.root / "points.csv").notices
    assert says in notice.message


def test_a_dropped_item_takes_its_share_of_a_problems_points(hw):
    drop_item(hw.out, "Q1.M_AB")
    assert with_points(hw, "student_id,Q1\nS001,1.5\n")[0] == 0.75


@pytest.mark.slow
@pytest.mark.parametrize(
    ("table", "says"),
    [
        ("student_id,Q1\nS001,1\nS002,2.5\n", "row 3: Q1 is '2.5', but its maximum is 2"),
        ("student_id,Q1.V_B\nS001,1.1\n", "row 2: Q1.V_B .* maximum is 1"),
        ("student_id,Q1\nS001,-1\n", "row 2: .*from 0"),
        ("student_id,Q1\nS001,1-Feb\n", "row 2: .*Give a number"),
        ("student_id,Q1\nS001,1,5\n", "row 2: has more cells"),
        ("student_id,Q1\nS001,1\nS001,2\n", "row 3: S001 is in row 2"),
        ("student_id,Q1\nS009,1\n", "row 2: no one student has the id 'S009'"),
        ("student_id,Q1\n,1\n", "row 2: has no student id"),
        ("student_id,Q1,Q1.V_B\nS001,1,1\n", "both Q1 and its item"),
        ("student_id,Q7\nS001,1\n", "there is no 'Q7'"),
        ("student_id,total\nS001,1\n", "no column of points"),
        ("who,Q1\nS001,1\n", "no column of student ids"),
    ],
)
def test_a_bad_table_is_refused_and_nothing_is_written(hw, table, says):
    before = snapshot(hw.out)
    with pytest.raises(ExgenError, match=f"points.csv.*{says}"):
        with_points(hw, table)
    assert snapshot(hw.out) == before


def test_an_exam_on_paper(tmp_path):
    hw = Homework(tmp_path, 'hand_in = "paper"')
    assert [path.name for path in (hw.out / "students/S001").iterdir()] == ["worksheet.html"]
    row = read_rows(hw.out / "instructor/marking-key.csv")[1]
    value, unit = row["Q1.V_B"].split()
    assert (row["student_id"], unit) == ("S002", "kN")
    assert float(value) == pytest.approx(hw.right("S002")[1])
    assert row["Q1.V_B"] in (hw.out / "instructor/marking-key.html").read_text("utf-8")
    table = hw.out / "instructor/points.csv"
    filled = table.read_text("utf-8").replace("Made-up S001,", "Made-up S001,2")
    table.write_text(filled, "utf-8")
    done = generate_sheets(hw.assignment, write_roster(tmp_path / "more.csv", ids(4)), hw.out)
    assert "Add rows for S004" in done.warnings[0]
    assert [grade.score for grade in grade_class(hw.out, points=table).grades] == [2, 0, 0, 0]
