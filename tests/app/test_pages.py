import threading
import tomllib

import pytest

import exgen
from exgen.app.jobs import Jobs
from tests.app.support import Client, upload
from tests.commands.homework import Homework
from tests.helpers import PROPPED, edited, write_roster

SETTINGS = {"title": "HW", "language": "en", "tolerance": "1%", "hand_in": "file", "paper": "A4"}


@pytest.fixture
def graded(tmp_path):
    """Made in a terminal: the folder `hw` comes from assignment.toml."""
    hw = Homework(tmp_path)
    hw.hand_in("S001", 1.03 * hw.right("S001")[0], hw.right("S001")[1])
    for student in ("S002", "S003"):
        hw.hand_in(student, f"{student[-1]}-Mar", "")
    hw.grade()
    return hw, Client(tmp_path)


def scores(hw):
    return [grade.score for grade in exgen.grade_class(hw.out, add=True).grades]


def test_composing_keeps_the_instructors_own_comments_and_keys(client):
    file = client.course / "hw.toml"
    own = '# Week 3\ntitle = { en = "HW", ja = "宿題" }\nfollow_through = 0.25\nproblems = []\n'
    file.write_text(own, "utf-8")
    for use in ("beams/cantilever", "beams/pinned-end"):
        client.post("/a/hw/compose/problems", {"add": use})
    client.post("/a/hw/compose/problems", {"points1": "2,5", "tolerance1": "2%", "action": "up 1"})
    client.post("/a/hw/compose/settings", SETTINGS | {"due": "2026-12-01 17:00"})
    assert file.read_text("utf-8").startswith("# Week 3\n")
    assert tomllib.loads(file.read_text("utf-8")) == {
        "title": {"en": "HW", "ja": "宿題"},
        "follow_through": 0.25,
        "problems": [
            {"use": "beams/pinned-end", "points": 2.5, "tolerance": "2%"},
            "beams/cantilever",
        ],
        "self_check": False,
        "due": "2026-12-01 17:00",
    }


def test_a_refused_setting_is_shown_at_its_field_and_not_saved(client):
    client.post("/new", {"name": "hw"})
    before = (client.course / "hw.toml").read_bytes()
    refused = client.post("/a/hw/compose/settings", SETTINGS | {"tolerance": "tight"})
    assert 'value="tight"' in refused.text
    assert "not a tolerance" in refused.text.partition('id="tolerance"')[2].partition("</div>")[0]
    assert (client.course / "hw.toml").read_bytes() == before


def test_the_editor_gives_a_mistakes_line_and_saves_over_no_other_change(client):
    file = client.course / "p.toml"
    file.write_text(PROPPED)
    wrong = edited(PROPPED, ('"roller"', '"rollr"'))
    outcome = client.post("/preview/p.toml", {"source": wrong}).json
    assert "rollr" in wrong.split("\n")[outcome["line"] - 1]
    assert outcome["error"].startswith("p.toml")
    assert client.post("/edit/p.toml", {"source": wrong, "original": "older"}).status_code == 400
    assert file.read_text() == PROPPED


def test_a_tolerance_is_shown_before_it_is_changed(graded):
    hw, client = graded
    asked = "/a/hw/adjust?change=tolerance&tolerance=5%25&item=Q1"
    assert "Marks that would move: 1." in client.get(asked).text
    assert scores(hw)[0] == 1
    client.post(asked)
    assert "Write them again" in client.get("/a/hw/return").text
    assert scores(hw)[0] == 2


def test_a_decision_on_an_answer_that_has_changed_is_not_saved(graded):
    hw, client = graded
    decision = {"answer": ascii(("S002", "Q1.M_AB", "2-Mar")), "share": 1, "reason": "r"}
    assert "Answers like this one: 1" in client.get("/a/hw/review").text
    exgen.grade_class(hw.out, hw.hand_in("S002", "4-Mar", ""), add=True)
    assert client.post("/a/hw/review", decision).status_code == 400
    assert scores(hw)[1] == 0


def test_paper_points_are_refused_at_their_row_and_can_be_taken_back(graded):
    hw, client = graded
    refused = client.post("/a/hw/paper", {"Q1 S001": "1.5", "Q1 S002": "3"})
    assert "maximum is 2" in refused.text.partition("Made-up S002")[2].partition("</td>")[0]
    assert 'value="1.5"' in refused.text
    client.post("/a/hw/paper", {"Q1 S001": "1.5", "Q1 S002": "2"})
    assert scores(hw) == [1.5, 2, 0]
    client.post("/a/hw/paper", {"Q1 S001": "", "Q1 S002": "2"})
    assert scores(hw) == [1, 2, 0]


def test_a_folder_from_the_terminal_takes_a_latecomer(graded):
    hw, client = graded
    write_roster(hw.root / "more.csv", ["S001", "S002", "S003", "S004", "TA"])
    client.post("/a/hw/generate", {"roster": "more.csv", "exclude": "TA"})
    client.finish("hw")
    assert sorted(path.name for path in (hw.out / "students").iterdir())[3:] == ["S004"]


def test_files_of_one_name_are_all_marked(tmp_path):
    hw, client = Homework(tmp_path), Client(tmp_path)
    texts = [hw.hand_in(each, *hw.right(each)).read_text() for each in ("S001", "S002")]
    client.post("/a/hw/mark", {"submissions": [upload("answers.csv", text) for text in texts]})
    client.finish("hw")
    assert scores(hw) == [2, 2, 0]


def test_a_job_is_cancelled_at_its_next_step_and_runs_alone():
    jobs, may_go_on, steps = Jobs(), threading.Event(), []

    def work(progress):
        may_go_on.wait()
        for step in range(3):
            progress("Keys", step, 3)
            steps.append(step)
        return []

    assert jobs.start("hw", "generate", work)
    assert not jobs.start("hw", "generate", work)
    jobs.get("hw").cancelling.set()
    may_go_on.set()
    jobs.stop_all()
    assert (jobs.get("hw").state, steps) == ("cancelled", [])
