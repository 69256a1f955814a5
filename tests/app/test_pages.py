import os
import subprocess
import sys
import threading
import tomllib
import urllib.request

import pytest

from exgen.app.jobs import Jobs
from exgen.app.launcher import launcher_path
from tests.app.support import PATIENCE, Client, upload
from tests.helpers import PROPPED, edited, write_roster

PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path d="M0 0h9"/></svg>'
SETTINGS = {"title": "HW", "language": "en", "tolerance": "1%", "hand_in": "file", "paper": "A4"}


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


def test_a_folder_from_the_terminal_takes_a_latecomer(graded):
    hw, client = graded
    write_roster(hw.root / "more.csv", ["S001", "S002", "S003", "S004", "TA"])
    client.post("/a/hw/generate", {"roster": "more.csv", "exclude": "TA"})
    client.finish("hw")
    assert sorted(path.name for path in (hw.out / "students").iterdir())[3:] == ["S004"]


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


def test_a_logo_is_checked_and_can_be_taken_off(client):
    client.post("/new", {"name": "hw"})
    looks = SETTINGS | {"colour": "#006400", "working_space": "6 cm"}
    refused = client.post("/a/hw/compose/settings", looks | {"new_logo": upload("a.png", "text")})
    assert refused.status_code == 400
    client.post("/a/hw/compose/settings", looks | {"new_logo": upload("a.svg", PICTURE)})
    saved = tomllib.loads((client.course / "hw.toml").read_text("utf-8"))
    assert (saved["logo"], saved["colour"], saved["working_space"]) == ("a.svg", "#006400", "6 cm")
    assert (client.course / "a.svg").read_text() == PICTURE
    client.post("/a/hw/compose/settings", looks)
    assert "logo" not in (client.course / "hw.toml").read_text("utf-8")


def test_a_problems_picture_replaces_no_other_file(client):
    (client.course / "p.toml").write_text(PROPPED)
    (client.course / "a.svg").write_text("another problem's")
    form = {"source": PROPPED, "original": PROPPED, "picture": upload("a.svg", PICTURE)}
    client.post("/edit/p.toml", form)
    assert tomllib.loads((client.course / "p.toml").read_text())["picture"] == "a-2.svg"
    assert (client.course / "a.svg").read_text() == "another problem's"


def test_points_do_not_land_on_a_list_that_was_changed_elsewhere(client):
    source = 'title = "T"\nproblems = ["beams/pinned-end"]\n'
    (client.course / "hw.toml").write_text(source)
    form = {"listed": "beams/cantilever", "points0": "9"}
    assert client.post("/a/hw/compose/problems", form).status_code == 400
    assert (client.course / "hw.toml").read_text() == source


@pytest.mark.slow
@pytest.mark.parametrize("file", ["students/S003/worksheet.html", "instructor/keys/S003.html"])
def test_an_unfinished_folder_is_not_handed_out(graded, file):
    hw, client = graded
    (hw.out / file).unlink()
    assert "/zip/hw/students" not in client.get("/a/hw/issue").text
    client.post("/a/hw/rekey")
    client.finish("hw")
    assert "/zip/hw/students" in client.get("/a/hw/issue").text


@pytest.mark.slow
def test_an_export_is_offered_only_while_it_is_current(graded):
    hw, client = graded
    link = "/files/exports/hw-class.html"
    for _ in range(2):
        assert link not in client.get("/a/hw/issue").text
        client.post("/a/hw/export/page")
        client.finish("hw")
        page = client.get("/a/hw/issue").text
        assert (link in page, "classmate" in page) == (True, True)
        assert client.get(link).headers["Content-Disposition"].startswith("attachment")
        (hw.out / "instructor/record.db").touch()


@pytest.mark.slow
def test_the_launcher_opens_its_own_course_and_quit_ends_it(tmp_path):
    course = tmp_path / "構造 力学's"
    course.mkdir()
    Client(course).post("/launcher")
    environment = os.environ | {"BROWSER": f"{sys.executable} -c pass %s"}
    with subprocess.Popen([launcher_path(course)], stdout=subprocess.PIPE, env=environment) as app:
        try:
            address = app.stdout.readline().decode().strip()
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            assert "構造 力学" in direct.open(address).read().decode()
            direct.open(f"{address}quit", b"")
            assert app.wait(PATIENCE) == 0
        finally:
            app.kill()


def test_a_copy_of_an_assignment_has_no_deadline(client):
    source = (
        'title = "T"\ndue = 2026-12-01\nproblems = [{ use = "beams/cantilever", points = 2.5 }]'
    )
    (client.course / "hw.toml").write_text(source)
    client.post("/new", {"name": "resit", "start": "./hw"})
    copy = tomllib.loads((client.course / "resit.toml").read_text())
    assert copy == {"title": "T", "problems": [{"use": "beams/cantilever", "points": 2.5}]}
