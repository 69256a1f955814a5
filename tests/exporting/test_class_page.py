import base64
import hashlib
import json
import re
import zlib

import pytest

from exgen import export_class, grade_class, reissue_sheet, set_tolerance
from exgen.documents.html.page_script import bundle
from exgen.exchange.roster.students import Student
from exgen.exporting.encryption import spellings
from tests.accessibility import axe_violations
from tests.documents.html.student_pages import box, opened, saved, type_in, verdict
from tests.exporting.classes import ROSTER, WITH_DIAGRAM, issue, right_answers, sheet_code
from tests.firefox import ENTER, wait_for

NO_WEB_CRYPTO = "Object.defineProperty(window, 'crypto', { value: undefined });"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return issue(tmp_path_factory.mktemp("class"), WITH_DIAGRAM)


@pytest.fixture(scope="module")
def page_file(folder):
    return export_class(folder, "page", folder.parent / "class.html").path


def open_sheet(page, typed, student=None):
    page.fill("#student-id", typed)
    page.click("#open")
    page.locator(".identity dd").get_by_text(student or typed, exact=True).wait_for()


def refusal(page, typed):
    page.fill("#student-id", typed)
    page.click("#open")
    return page.locator("#open-status", has_text=typed or "first").inner_text()


def test_it_holds_no_name_id_or_sheet_code_even_when_unpacked(folder, page_file):
    html = page_file.read_text(encoding="utf-8")
    stored = json.loads(re.search('id="exgen-data">([^<]*)', html)[1])["class"]
    starts = [zlib.decompressobj().decompress(base64.b64decode(each)) for each in stored["starts"]]
    readable = html + b"".join(starts).decode()
    assert "M_AB" in readable
    private = [
        *(text for row in ROSTER for text in row),
        *(sheet_code(folder, r[0]) for r in ROSTER),
    ]
    assert [text for text in private if text in readable] == []


def test_ids_that_differ_only_in_zeros_open_only_as_typed():
    students = [Student("024017"), Student("24017"), Student("B-1")]
    found = spellings(students, [[each.id] for each in students])
    assert found == [{"24017": {"024017"}}, {"24017": {"24017"}}, {"b1": {""}}]


def test_the_scripts_hash_agrees_with_pythons(browser):
    with browser.new_page() as page:
        for password, length in ((b"id", 32), (b"x" * 55, 15), (b"y" * 64, 70), (b"z" * 200, 33)):
            call = f"([a, b, n]) => [...{bundle('class/sha256.js')}.pbkdf2(a, b, 3, n)]"
            derived = page.evaluate(call, [list(password), list(password[:52]), length])
            assert bytes(derived) == hashlib.pbkdf2_hmac(
                "sha256", password, password[:52], 3, length
            )


def test_a_student_checks_saves_and_is_marked(browser, folder, page_file, tmp_path):
    answers = right_answers(folder, "0024017")
    with opened(browser, page_file, before=NO_WEB_CRYPTO) as page:
        open_sheet(page, " ２４０１７", "0024017")
        type_in(page, answers)
        page.click("#check")
        assert [verdict(page, item) for item in answers] == ["correct"] * 3
        page.click(".own-working summary")
        page.wait_for_selector(".own-working input")
        file = saved(page, tmp_path / "answers.csv")
    grades = {each.student_id: each for each in grade_class(folder, [file]).grades}
    assert (grades["0024017"].status, grades["0024017"].score) == ("graded", 3)


def test_it_opens_in_firefox(firefox, page_file):
    firefox.open(page_file, 360, 640)
    firefox.fill("#student-id", f"b24t002{ENTER}")
    wait_for(lambda: firefox.evaluate("Boolean(document.getElementById('save'))"))
    assert firefox.get(".identity dd", "textContent") == "B24T002"
    assert firefox.errors == []


def test_drafts_are_kept_apart_by_student(browser, page_file):
    with opened(browser, page_file) as page:
        open_sheet(page, "b24t001", "B24T001")
        type_in(page, {"Q1.V_B": "11"})
        open_sheet(page, "B24-T002", "B24T002")
        assert box(page, "Q1.V_B").input_value() == ""
        type_in(page, {"Q1.V_B": "22"})
        page.reload()
        open_sheet(page, "B24T001")
        assert box(page, "Q1.V_B").input_value() == "11"


def test_an_unknown_id_opens_nothing_and_a_phone_shows_it_all(browser, page_file):
    with opened(browser, page_file, viewport={"width": 320, "height": 640}) as page:
        assert "Type your student ID" in refusal(page, "")
        assert "no sheet for “<b>9”" in refusal(page, "<b>9")
        assert "no sheet" in refusal(page, "asmith@example.ac.jp")
        assert page.locator(".question").count() == 0
        assert axe_violations(page) == []
        open_sheet(page, "B24T001")
        assert axe_violations(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= 320
        page.emulate_media(media="print")
        assert page.locator(".board").is_visible()
        assert not page.locator("#student-id").is_visible()


def test_an_exam_holds_nothing_of_the_key(browser, tmp_path):
    exam = issue(tmp_path, WITH_DIAGRAM, 'self_check = false\nlanguage = "ja"\nhand_in = "paper"')
    with opened(browser, export_class(exam, "page", tmp_path / "exam.html").path) as page:
        open_sheet(page, "B24T001")
        data = json.loads(page.locator("#exgen-data").text_content())
        assert (data["keys"], data["step_sheets"]) == ([None], [None])
        assert "markProblem" not in page.content()
        assert page.locator("#check, #save, .own-working").count() == 0
        assert page.inner_text("#print") == "印刷"


def test_a_new_export_has_the_fresh_sheet_and_the_changed_tolerance(browser, tmp_path):
    own = issue(tmp_path)
    old = sheet_code(own, "B24T001")
    reissue_sheet(own, "B24T001")
    set_tolerance(own, "10%")
    with opened(browser, export_class(own, "page", tmp_path / "class.html").path) as page:
        open_sheet(page, "B24T001")
        assert old != sheet_code(own, "B24T001") in page.inner_text(".identity")
        type_in(page, {"Q1.V_B": f"1.08*{right_answers(own, 'B24T001')['Q1.V_B']}"})
        page.click("#check")
        assert verdict(page, "Q1.V_B") == "correct"
