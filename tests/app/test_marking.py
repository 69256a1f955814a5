import json

import pytest

import exgen
from tests.app.support import SECRET, Client, upload
from tests.commands.homework import Homework
from tests.helpers import PROPPED, write_rows


def scores(hw):
    return [grade.score for grade in exgen.grade_class(hw.out, add=True).grades]


@pytest.mark.slow
def test_a_tolerance_is_shown_before_it_is_changed(graded):
    hw, client = graded
    asked = "/a/hw/adjust?change=tolerance&tolerance=5%25&item=Q1"
    assert "Marks that would move: 1." in client.get(asked).text
    assert scores(hw)[0] == 1
    client.post(asked)
    assert "Write them again" in client.get("/a/hw/return").text
    assert scores(hw)[0] == 2


@pytest.mark.slow
def test_a_decision_on_an_answer_that_has_changed_is_not_saved(graded):
    hw, client = graded
    decision = {"answer": ascii(("S002", "Q1.M_AB", "2-Mar")), "share": 1, "reason": "r"}
    assert "Answers like this one: 1" in client.get("/a/hw/review").text
    exgen.grade_class(hw.out, hw.hand_in("S002", "4-Mar", ""), add=True)
    assert client.post("/a/hw/review", decision).status_code == 400
    assert scores(hw)[1] == 0


@pytest.mark.slow
def test_paper_points_are_refused_at_their_row_and_can_be_taken_back(graded):
    hw, client = graded
    refused = client.post("/a/hw/paper", {"Q1 S001": "1.5", "Q1 S002": "3"})
    assert "maximum is 2" in refused.text.partition("Made-up S002")[2].partition("Made-up S003")[0]
    assert 'value="1.5"' in refused.text
    client.post("/a/hw/paper", {"Q1 S001": "1.5", "Q1 S002": "2"})
    assert scores(hw) == [1.5, 2, 0]
    client.post("/a/hw/paper", {"Q1 S001": "", "Q1 S002": "2"})
    assert scores(hw) == [1, 2, 0]


def test_files_of_one_name_are_all_marked(tmp_path):
    hw, client = Homework(tmp_path), Client(tmp_path)
    texts = [hw.hand_in(each, *hw.right(each)).read_text() for each in ("S001", "S002")]
    client.post("/a/hw/mark", {"submissions": [upload("answers.csv", text) for text in texts]})
    client.finish("hw")
    assert scores(hw) == [2, 2, 0]


def test_a_decision_can_be_undone(graded):
    hw, client = graded
    answers = [ascii((each, "Q1.M_AB", f"{each[-1]}-Mar")) for each in ("S002", "S003")]
    client.post("/a/hw/review", {"answer": answers, "share": 1, "reason": "r"})
    assert scores(hw) == [1, 1, 1]
    client.post("/a/hw/review/undo")
    assert scores(hw) == [1, 0, 0]
    assert "1 / 2" in client.get("/a/hw/review").text


@pytest.mark.slow
def test_changing_one_item_keeps_the_rest_of_a_problems_points(graded):
    hw, client = graded
    client.post("/a/hw/paper", {"Q1 S002": "1.5"})
    assert client.get("/a/hw/paper?by=item").text.count('value="0.75"') == 2
    client.post("/a/hw/paper?by=item", {"Q1.M_AB S002": "1", "Q1.V_B S002": "0.75"})
    assert scores(hw)[1] == 1.75


@pytest.mark.slow
def test_the_grid_leaves_points_that_were_given_since_it_was_opened(graded):
    hw, client = graded
    table = write_rows(hw.root / "p.csv", ("student_id", "Q1"), [("S003", 2)])
    exgen.grade_class(hw.out, points=table, add=True)
    client.post("/a/hw/paper", {"shown": json.dumps({}), "Q1 S002": "1", "Q1 S003": ""})
    assert scores(hw) == [1, 1, 2]


@pytest.mark.slow
def test_a_file_that_fits_nobody_can_be_given_to_a_student(graded):
    hw, client = graded
    text = "student_id,Q1.M_AB,Q1.V_B\nX999,{},{}\n".format(*hw.right("S002"))
    client.post("/a/hw/mark", {"submissions": upload("answers.csv", text)})
    client.finish("hw")
    after_restart = Client(hw.root).get("/a/hw/mark").text
    assert ("X999" in after_restart, "--id-column" in after_restart) == (True, False)
    client.post("/a/hw/dismiss")
    assert "X999" not in client.get("/a/hw/mark").text
    client.post("/a/hw/student?id=S002", {"action": "discard"})
    client.post("/a/hw/student?id=S002", {"action": "add", "submission": upload("a.csv", text)})
    assert "file is in doubt: 1" in client.get("/a/hw/mark").text
    client.post("/a/hw/student?id=S002", {"action": "accept"})
    grade = exgen.grade_class(hw.out, add=True).grades[1]
    assert (grade.status, grade.score) == ("graded", 2)


@pytest.mark.slow
@pytest.mark.parametrize("damage", [lambda path: path.unlink(), lambda path: path.write_text("{")])
def test_marks_whose_submissions_were_not_kept_are_not_shown_as_missing(graded, damage):
    hw, client = graded
    damage(hw.out / "instructor/handed-in.json")
    assert "Missing" not in client.get("/a/hw/mark").text
    assert "/files/hw/results/grades.csv" in client.get("/a/hw/return").text
    text = (hw.inbox / "S001.csv").read_text()
    for afresh, score in (("", "0"), ("on", "")):
        client.post("/a/hw/mark", {"submissions": upload("a.csv", text), "afresh": afresh})
        client.finish("hw")
        assert hw.grades()["S002"]["score"] == score
        assert "--add" not in client.get("/a/hw/mark").text


def test_feedback_that_was_cut_short_is_not_offered(graded):
    hw, client = graded
    hw.grade(feedback=True)
    assert "/zip/hw/results/feedback" in client.get("/a/hw/return").text
    (hw.out / "results/feedback/S003.html").unlink()
    assert "/zip/hw/results/feedback" not in client.get("/a/hw/return").text


@pytest.mark.slow
def test_a_new_deadline_is_pointed_out_until_it_is_applied(graded):
    hw, client = graded
    (hw.root / "hw.toml").write_text(source := hw.assignment.read_text())
    assert "not in use yet" not in client.get("/a/hw/mark").text
    (hw.root / "hw.toml").write_text(f"due = 2026-12-01\n{source}")
    assert "not in use yet" in client.get("/a/hw/mark").text
    client.post("/a/hw/rekey")
    client.finish("hw")
    assert "not in use yet" not in client.get("/a/hw/mark").text


def test_a_wrong_diagram_is_drawn_over_the_right_one(tmp_path):
    hw = Homework(tmp_path, problem=f'{PROPPED}\n[[ask]]\nname = "M"\ndiagram = "M"\nunit = "kN*m"')
    write_rows(hw.inbox / "a.csv", ("student_id", "Q1.M"), [("S001", "AB: -123 ~ 0")])
    hw.grade()
    client = Client(tmp_path)
    assert "/overlay?" in client.get("/a/hw/student?id=S001").text
    assert "<path" in client.get("/a/hw/overlay?id=S001&item=Q1.M").text


def test_the_first_page_does_not_wait_for_records_that_are_still_being_read(graded):
    _, client = graded
    client.raw.application.extensions["exgen"].is_starting = True
    assert f'data-load="/{SECRET}/a/hw/card"' in client.get("/").text
    assert "3 of 3 marked" in client.get("/a/hw/card").text
