import pytest

from exgen import ExgenError, drop_item, generate_sheets, grade_class, total_term
from tests.commands.homework import Homework
from tests.helpers import read_rows, write_course, write_roster, write_rows

# Points out of 2. None is missing, and S003 joined the class after the first homework.
POINTS = {
    "hw1": {"S001": 2, "S002": 0},
    "hw2": {"S001": 1, "S002": None, "S003": 2},
    "exam": {"S001": 0.5, "S002": 1.5, "S003": 1},
}


@pytest.fixture
def term(tmp_path):
    assignment, _ = write_course(tmp_path)
    for name, points in POINTS.items():
        roster = write_roster(tmp_path / "class.csv", points)
        generate_sheets(assignment, roster, tmp_path / name, format="html", keys="none")
        table = write_rows(tmp_path / "points.csv", ("student_id", "Q1"), points.items())
        grade_class(tmp_path / name, points=table)
    return [tmp_path / name for name in POINTS]


def totals(term, **options):
    done = total_term(term, term[0].parent / "totals.csv", **options)
    return [each.total for each in done.totals]


@pytest.mark.slow
def test_missing_work_counts_as_zero_but_is_shown_apart(term):
    assert totals(term) == pytest.approx([175 / 3, 25, 75])
    rows = read_rows(term[0].parent / "totals.csv")
    assert [(row["hw1"], row["hw2"], row["missing"]) for row in rows] == [
        ("100", "50", "0"),
        ("0", "missing", "1"),
        ("", "100", "0"),
    ]


@pytest.mark.slow
def test_weights_and_dropping_the_lowest(term):
    assert totals(term, weights=[1, 1, 2]) == pytest.approx([50, 37.5, 200 / 3])
    assert totals(term, weights=[1, 1, 2], drop_lowest=1) == pytest.approx([75, 50, 100])
    kept = totals(term, weights=[1, 1, 2], drop_lowest=1, keep=[term[2]])
    assert kept == pytest.approx([50, 50, 50])


@pytest.mark.slow
def test_the_gradebook_gets_the_total_scaled_to_its_maximum(term):
    export = write_rows(
        term[0].parent / "book.csv", ("student_id", "Term"), [("S003", ""), ("S002", "")]
    )
    totals(term, gradebook=export, gradebook_column="Term", gradebook_max=40)
    rows = read_rows(term[0].parent / "totals-gradebook.csv")
    assert [float(row["Term"]) for row in rows] == [30, 10]


@pytest.mark.slow
def test_a_folder_that_changed_since_it_was_graded_is_named(term):
    drop_item(term[1], "Q1.V_B")
    notices = total_term(term, term[0].parent / "totals.csv").notices
    assert [n.source for n in notices if "out of date" in n.message] == [str(term[1])]


@pytest.mark.slow
def test_a_trouble_is_over_once_later_work_is_free_of_it(tmp_path):
    term = [Homework(tmp_path / name) for name in ("first", "second")]
    for hw, slipping in zip(term, (["S001", "S002"], ["S002"]), strict=True):
        for student in ("S001", "S002"):
            sign = -1 if student in slipping else 1
            hw.hand_in(student, *(sign * value for value in hw.right(student)))
        hw.grade()
    done = total_term([hw.out for hw in term], tmp_path / "totals.csv")
    cured, troubled, absent = done.totals
    assert (cured.weak_topics, cured.slips, absent.total) == ((), (), None)
    assert ["slope" in topic.lower() for topic in troubled.weak_topics] == [True]
    assert ["sign" in slip.lower() for slip in troubled.slips] == [True]


@pytest.mark.parametrize(
    ("options", "says"),
    [
        ({"weights": [1, 2]}, "give 3 numbers"),
        ({"weights": [1, -1, 1]}, "negative"),
        ({"drop_lowest": 3}, "from 0 to 2"),
        ({"keep": ["final"]}, "not one of the folders"),
    ],
)
def test_bad_options_are_refused(tmp_path, options, says):
    with pytest.raises(ExgenError, match=says):
        totals([tmp_path / name for name in POINTS], **options)


def test_a_folder_that_was_never_graded_is_refused(hw):
    with pytest.raises(ExgenError, match="has not been graded"):
        totals([hw.out])
