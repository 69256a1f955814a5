from pathlib import Path

import pytest

from exgen import ExgenError, grade_class, reissue_sheet, set_tolerance, total_term
from tests.helpers import write_rows


def add(hw, *files):
    graded = grade_class(hw.out, files, add=True)
    return [(grade.status, grade.score) for grade in graded.grades], graded


@pytest.fixture
def graded(hw):
    """S001 is right and S002 has one answer right. Their files are then thrown away."""
    files = [hw.hand_in("S001", *hw.right("S001")), hw.hand_in("S002", "", hw.right("S002")[1])]
    hw.grade()
    for path in files:
        path.unlink()
    return hw


@pytest.mark.slow
def test_earlier_submissions_are_kept(graded):
    outcome, _ = add(graded, graded.hand_in("S003", *graded.right("S003")))
    assert outcome == [("graded", 2), ("graded", 1), ("graded", 2)]
    assert add(graded)[0] == outcome


@pytest.mark.slow
def test_without_add_a_grading_starts_afresh(graded):
    graded.hand_in("S003", *graded.right("S003"))
    assert [grade.status for grade in graded.grade().grades] == ["missing", "missing", "graded"]
    assert add(graded)[0][0] == ("missing", 0)


@pytest.mark.slow
def test_a_resubmission_replaces_the_earlier_one_and_is_reported(graded):
    outcome, result = add(graded, graded.hand_in("S002", *graded.right("S002")))
    assert outcome[1] == ("graded", 2)
    assert any("replaces the earlier" in notice.message for notice in result.notices)


@pytest.mark.slow
def test_an_empty_file_or_an_older_attempt_displaces_nothing(graded):
    assert add(graded, graded.hand_in("S001", "", ""))[0][0] == ("graded", 2)
    for day, answers in (("02", graded.right("S003")), ("01", ("5", "5"))):
        name = graded.inbox / f"HW_S003_attempt_2026-12-{day}-09-00-00_answers.csv"
        outcome, _ = add(graded, graded.hand_in("S003", *answers).rename(name))
    assert outcome[2] == ("graded", 2)


@pytest.mark.slow
def test_kept_answers_are_marked_again_and_stay_under_review(hw):
    moment, reaction = hw.right("S001")
    hw.hand_in("S001", 1.03 * moment, reaction)
    path = hw.hand_in("S002", *hw.right("S002"))
    path.write_text(path.read_text().replace("-", "X", 1))  # spoils the sheet code
    hw.grade()
    set_tolerance(hw.out, "5%")
    assert [each for each, _ in add(hw)[0]] == ["graded", "review", "missing"]
    assert add(hw)[0][0] == ("graded", 2)


@pytest.mark.slow
def test_answers_to_a_replaced_sheet_lapse(graded):
    reissue_sheet(graded.out, "S001")
    outcome, result = add(graded)
    assert outcome[0] == ("missing", 0)
    assert "replaced" in result.notices[0].message


@pytest.mark.slow
@pytest.mark.parametrize(
    ("damage", "says"),
    [(lambda path: path.unlink(), "did not keep"), (lambda path: path.write_text("{"), "damaged")],
)
def test_nothing_is_dropped_in_silence_when_the_kept_work_is_lost(graded, damage, says):
    damage(graded.out / "instructor/handed-in.json")
    with pytest.raises(ExgenError, match=says):
        add(graded)
    assert graded.grades()["S001"]["score"] == "2"


@pytest.mark.slow
def test_a_run_that_is_cut_short_loses_no_submission(graded):
    blocked = graded.out / "results/report.html"
    blocked.unlink()
    blocked.mkdir()
    with pytest.raises(ExgenError, match=r"report\.html"):
        add(graded, graded.hand_in("S003", *graded.right("S003")))
    blocked.rmdir()
    assert add(graded)[0] == [("graded", 2), ("graded", 1), ("graded", 2)]


@pytest.mark.slow
@pytest.mark.parametrize("writes", range(6))
def test_totals_never_use_a_killed_runs_old_marks_unawares(graded, monkeypatch, writes):
    """The run dies as it would put its next file in place."""
    late = graded.hand_in("S003", *graded.right("S003"))
    replace, left = Path.replace, iter(range(writes))

    def replace_or_die(partial, path):
        if next(left, None) is None:
            raise KeyboardInterrupt
        return replace(partial, path)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Path, "replace", replace_or_die)
        add(graded, late)
    done = total_term([graded.out], graded.root / "t.csv")
    assert ["out of date" in notice.message for notice in done.notices] == [True] * bool(writes)
    assert [score for _, score in add(graded)[0]] == [2, 1, 2 if writes else 0]


def test_new_numbers_make_the_results_outdated_and_void_paper_points_aloud(hw, tmp_path):
    grade_class(hw.out, points=write_rows(tmp_path / "p.csv", ("student_id", "Q1"), [("S001", 2)]))
    reissue_sheet(hw.out, "S001")
    assert "out of date" in total_term([hw.out], tmp_path / "t.csv").notices[0].message
    outcome, result = add(hw)
    assert outcome[0] == ("missing", 0)
    assert "points on paper" in result.notices[0].message


@pytest.mark.slow
def test_a_file_that_fits_nobody_is_reported_until_it_is_corrected(graded):
    stray = graded.inbox / "stray.csv"
    stray.write_text("student_id,Q1.V_B\nX999,5\n")
    add(graded, stray)
    assert ["X999" in notice.message for notice in add(graded)[1].notices] == [True]
    stray.write_text("student_id,Q1.V_B\nS003,5\n")
    assert add(graded, graded.inbox)[1].notices == ()
