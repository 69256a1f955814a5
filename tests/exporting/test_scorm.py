"""The package in Chromium, inside a frame of the scorm-again runtime with SCORM 1.2's limits."""

import json
import zipfile
from contextlib import contextmanager
from pathlib import Path
from xml.etree import ElementTree

import pytest

from exgen import ExgenError, export_class, grade_class
from tests.accessibility import axe_violations
from tests.documents.html.student_pages import box, opened, saved, type_in
from tests.exporting.classes import WITH_DIAGRAM, issue, right_answers
from tests.exporting.reports import attempt, write_report
from tests.exporting.test_class_page import open_sheet

ORIGIN = "http://lms.test"  # answered by the test itself; without https, as some LMSs are
PLAYER = """<script src="runtime.js"></script><script>
  const API = (window.API = new Scorm12API({ logLevel: 5 })), faults = (window.faults = []);
  API.loadFromJSON({ cmi: %s });
  const set = API.LMSSetValue;
  API.LMSSetValue = (name, value) => {
    const isLong = value.length > (name === "cmi.suspend_data" ? 4096 : 255);
    const outcome = isLong ? "false" : set.call(API, name, value);
    if (outcome !== "true") faults.push(name);
    return outcome;
  };
</script><iframe src="index.html" width="900" height="700"></iframe>"""
STORED = "API.renderCMIToJSONObject().cmi"


def runtime():
    found = (p / "node_modules/scorm-again/dist/scorm12.js" for p in Path(__file__).parents)
    return next(filter(Path.exists, found), None) or pytest.fail("Run `npm install` first.")


class Player:
    def __init__(self, context, package):
        self.page, self.errors = context.new_page(), []
        with zipfile.ZipFile(package) as archive:
            self.files = {"index.html": archive.read("index.html")}
        self.files["runtime.js"] = runtime().read_bytes()
        self.page.on("pageerror", self.errors.append)
        context.route("**/*", self._serve)

    def _serve(self, route):
        name = route.request.url.removeprefix(f"{ORIGIN}/")
        kind = "text/javascript" if name.endswith(".js") else "text/html"
        route.fulfill(body=self.files.get(name, ""), content_type=f"{kind}; charset=utf-8")

    def launch(self, username, cmi=None, *, asks=False):
        cmi = cmi or {"core": {}}
        self.files[""] = PLAYER % json.dumps(cmi | {"core": cmi["core"] | {"student_id": username}})
        self.page.goto(f"{ORIGIN}/")
        frame = self.page.frames[1]
        frame.wait_for_selector("#student-id" if asks else "#save")
        return frame

    def leave(self):
        """What the LMS holds once the student has left."""
        self.page.frames[1].goto("about:blank")
        assert self.page.evaluate("[API.isTerminated(), faults]") == [True, []]
        return self.page.evaluate(STORED)


@contextmanager
def playing(browser, package):
    with browser.new_context() as context:
        player = Player(context, package)
        yield player
    assert player.errors == []


def responses_in(cmi):
    return [each["student_response"] for each in cmi["interactions"].values()]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return issue(tmp_path_factory.mktemp("class"), WITH_DIAGRAM)


@pytest.fixture(scope="module")
def package(folder):
    return export_class(folder, "scorm", folder.parent / "hw.zip").path


def test_the_manifest_launches_the_page_as_a_sco(package):
    with zipfile.ZipFile(package) as archive:
        manifest = ElementTree.fromstring(archive.read("imsmanifest.xml"))
        resource = manifest.find("{*}resources/{*}resource")
        assert resource.get("href") in archive.namelist()
    assert resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") == "sco"
    assert manifest.find(".//{*}item").get("identifierref") == resource.get("identifier")
    assert manifest.findtext(".//{*}schemaversion") == "1.2"


def test_work_on_paper_is_refused(tmp_path):
    with pytest.raises(ExgenError, match="--to page"):
        export_class(issue(tmp_path, settings='hand_in = "paper"'), "scorm", tmp_path / "hw.zip")


def test_from_the_username_to_the_marks(browser, folder, package, tmp_path):
    answers = right_answers(folder, "B24T002") | {"Q1.V_B": "−1 kN"}
    answers["Q1.M_diagram"] = answers["Q1.M_diagram"].replace(" ~ ", f"{' ' * 300}~ ")
    with playing(browser, package) as player:
        frame = player.launch("tyamada")
        assert not frame.is_visible("#student-id")
        type_in(frame, answers)
        frame.click("#save")
        assert frame.inner_text("#status") == "Your answers are handed in."
        cmi = player.leave()
    assert (cmi["core"]["lesson_status"], cmi["core"]["score"]["raw"]) == ("completed", "66.67")
    row = attempt(("太郎 架空", "", "tyamada@example.ac.jp"), responses_in(cmi))
    grade = grade_class(folder, [write_report(tmp_path / "report.txt", [row])]).grades[1]
    assert (grade.status, grade.score) == ("graded", 2)
    assert {mark.item: mark.given for mark in grade.marks} == answers


def test_it_asks_once_and_another_computer_finds_the_draft(browser, package):
    with playing(browser, package) as player:
        frame = player.launch("u93", asks=True)
        open_sheet(frame, "24017", "0024017")
        type_in(frame, {"Q1.V_B": "12.5"})
        cmi = player.leave()
    assert cmi["core"]["lesson_status"] == "incomplete"
    with playing(browser, package) as player:
        assert box(player.launch("u93", cmi), "Q1.V_B").input_value() == "12.5"
        # Any change would move Moodle's "Last accessed on", and could make the work late.
        assert player.leave() == cmi


def test_a_draft_too_long_for_the_lms_keeps_the_short_answers(browser, package):
    with playing(browser, package) as player:
        frame = player.launch("B24T001")
        type_in(frame, {"Q1.V_B": "7", "Q1.M_diagram": '"😀' * 1300})
        frame.click("#save")
        long = player.page.evaluate(STORED)
        type_in(frame, {"Q1.M_diagram": "AB: 1 ~ 2"})
        short = player.leave()
    assert json.loads(long["suspend_data"])["answers"] == ["", "7", None]
    assert "".join(responses_in(long)).count("😀") == 1300
    assert sum(map(bool, responses_in(short))) == 4


def test_what_the_lms_does_not_take_is_saved_and_offered_again(browser, package):
    with playing(browser, package) as player:
        frame = player.launch("B24T001")
        type_in(frame, {"Q1.V_B": "1"})
        frame.click("#save")
        stored = player.page.evaluate(STORED)
        player.page.evaluate("() => { API.LMSCommit = () => 'false'; }")
        type_in(frame, {"Q1.V_B": "2"})
        with player.page.expect_download():
            frame.click("#save")
        assert "did NOT reach" in frame.inner_text("#status")
        frame = player.launch("B24T001", stored)
        assert box(frame, "Q1.V_B").input_value() == "2"
        assert "Press Hand in" in frame.inner_text("#status")


def test_after_a_failed_commit_every_answer_is_sent_as_changed(browser, package):
    with playing(browser, package) as player:
        frame = player.launch("B24T001")
        player.page.evaluate(
            "() => { window.commit = API.LMSCommit; API.LMSCommit = () => 'false'; }"
        )
        type_in(frame, {"Q1.V_B": "2"})
        frame.get_by_text("did not take your last changes").wait_for()
        lost = responses_in(player.page.evaluate(STORED))
        player.page.evaluate("() => { API.LMSCommit = commit; }")
        frame.click("#save")
        sent = responses_in(player.leave())
    assert [each.strip() for each in sent] == lost
    assert set(sent).isdisjoint(lost)


def test_an_exam_reports_answers_and_no_score(browser, tmp_path):
    package = export_class(issue(tmp_path, settings="self_check = false"), "scorm", tmp_path).path
    with playing(browser, package) as player:
        frame = player.launch("asmith")
        assert "markProblem" not in frame.content()
        type_in(frame, {"Q1.V_B": "7"})
        player.page.wait_for_function(f"JSON.stringify({STORED}).includes('Q1.V_B [7]')")
        assert player.leave()["core"]["score"]["raw"] == ""


def test_outside_an_lms_it_says_so_and_saves_a_file(browser, package, tmp_path):
    with zipfile.ZipFile(package) as archive:
        html = archive.read("index.html").decode()
    with opened(browser, tmp_path / "index.html", html) as page:
        open_sheet(page, "B24T001")
        assert "cannot reach the LMS" in page.inner_text("#status")
        assert axe_violations(page) == []
        assert "B24T001" in saved(page, tmp_path / "answers.csv").read_text(encoding="utf-8")
