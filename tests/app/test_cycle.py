"""From an empty folder to a filled-in gradebook, in a real browser. The class is made up."""

import os
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect

from exgen.support.messages import translate
from tests.accessibility import axe_violations
from tests.app.support import PATIENCE
from tests.helpers import PROPPED, edited, givens_of, ids, read_rows, write_roster, write_rows

STUDENTS = ids(4)


class Instructor:
    def __init__(self, page, lang, root):
        self.page, self.lang, self.root, self.seen = page, lang, root, 0

    def t(self, name, **values):
        return translate(self.lang, f"app.{name}", **values)

    def press(self, name, role="button"):
        self.page.get_by_role(role, name=self.t(name), exact=True).first.click()

    def sees(self, text):
        """Every page passes axe. EXGEN_SCREENSHOTS names a folder for pictures of them."""
        expect(self.page.get_by_text(text).first).to_be_visible(timeout=1000 * PATIENCE)
        self.page.wait_for_load_state()
        assert axe_violations(self.page) == []
        self.seen += 1
        if folder := os.environ.get("EXGEN_SCREENSHOTS"):
            self.page.screenshot(
                path=Path(folder, f"{self.lang}-{self.seen:02}.png"), full_page=True
            )

    def download(self, name):
        with self.page.expect_download() as caught:
            self.page.locator(".download", has_text=self.t(name)).first.click()
        return caught.value.path()

    def compose(self):
        self.sees(self.t("welcome"))
        self.press("create")
        self.sees(self.t("pick_problems"))
        self.press("edit_copy")
        source = self.page.locator("textarea[name=source]")
        source.fill(edited(PROPPED, ('"roller"', '"rollr"')))
        self.sees("rollr' is not known")
        assert self.page.locator(".code .wrong").inner_text() == "12"
        source.fill(PROPPED)
        previewed = self.page.frame_locator("iframe").get_by_text("The beam carries").first
        expect(previewed).to_be_visible(timeout=1000 * PATIENCE)
        self.press("save")
        self.sees(self.t("saved"))
        self.page.get_by_role("link", name="hw1").click()
        self.press("add")
        self.sees(self.t("see_sample"))

    def issue(self):
        self.press("go_issue", "link")
        self.sees(self.t("nothing_issued"))
        drop = "[name=roster][type=file]"
        self.page.set_input_files(drop, write_rows(self.root / "bad.csv", ("x", "y"), [(1, 2)]))
        self.sees("bad.csv: ")
        self.page.set_input_files(drop, write_roster(self.root / "class.csv", STUDENTS))
        self.sees(self.t("roster_read", count=4, column="student_id"))
        self.press("generate")
        self.page.reload()
        self.sees(self.t("done_generate"))
        with zipfile.ZipFile(self.download("students_zip")) as handouts:
            assert "S004/worksheet.pdf" in handouts.namelist()

    def submissions(self):
        """S001's reaction is 3% out, Excel spoilt a cell of S002 and S003, and S004 is absent."""
        givens = givens_of(self.root / "course/hw1")
        with zipfile.ZipFile(self.root / "download.zip", "w") as archive:
            for number, student in enumerate(STUDENTS[:3]):
                w, L = (float(givens[student][f"Q1.{name}"]) for name in "wL")
                moment = f"{number}-Mar" if number else -w * L**2 / 8
                reaction = 3 * w * L / 8 * (1 if number else 1.03)
                table = f"student_id,Q1.M_AB,Q1.V_B\n{student},{moment},{reaction}\n"
                archive.writestr(f"{student}.csv", table)
        return self.root / "download.zip"

    def mark(self):
        self.page.locator(".steps a").nth(2).click()
        self.press("mark_button")
        self.sees(self.t("no_file"))
        self.page.set_input_files("[name=submissions]", self.submissions())
        self.press("mark_button")
        self.sees(self.t("done_submissions"))
        self.press("start_review", "link")
        self.sees(self.t("alike", count=1))
        self.page.keyboard.press("a")
        self.page.keyboard.press("f")
        self.sees(self.t("nothing_to_review"))
        self.page.keyboard.press("u")
        self.sees(self.t("alike", count=1))
        self.page.keyboard.press("a")
        self.page.keyboard.press("h")
        self.sees(self.t("nothing_to_review"))

    def adjust(self):
        self.page.locator(".steps a").nth(2).click()
        self.press("adjust", "link")
        self.page.fill("#tolerance", "5%")
        self.press("see_moves")
        self.sees(self.t("count_moves", count=1, students=1))
        self.press("confirm")
        self.press("back_to_marks", "link")
        self.press("paper_points", "link")
        self.page.wait_for_load_state()
        self.page.get_by_label("Q1 S003").press("Enter")
        self.page.keyboard.type("5")
        self.press("save_points_mark")
        self.sees("maximum is 2")
        self.page.get_by_label("Q1 S004").fill("0.5")
        self.press("save_points_mark")
        self.press("back_to_marks", "link")
        self.page.get_by_role("link", name="S002").first.click()
        self.sees(self.t("sheet_actions"))

    def hand_back(self):
        self.page.locator(".steps a").nth(3).click()
        header = ("Student ID", "Name", "hw1 [10]")
        export = write_rows(self.root / "book.csv", header, [(each, "", "") for each in STUDENTS])
        self.page.set_input_files("[name=gradebook]", export)
        self.press("write_results")
        self.sees(self.t("done_results"))
        filled = read_rows(self.download("file_gradebook"))
        assert [float(row["hw1 [10]"]) for row in filled] == [10, 7.5, 7.5, 2.5]
        self.press("totals", "link")
        self.press("work_out_totals")
        self.sees("75.0%")
        self.press("assignments", "link")
        self.sees(self.t("count_marked", count=4, total=4))


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_the_whole_cycle(browser, address, tmp_path, lang):
    with browser.new_context(locale=lang, viewport={"width": 1280, "height": 800}) as context:
        page, requests, faults = context.new_page(), [], []
        page.set_default_timeout(1000 * PATIENCE)
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: faults.append(error))
        page.goto(address)
        instructor = Instructor(page, lang, tmp_path)
        for step in ("compose", "issue", "mark", "adjust", "hand_back"):
            getattr(instructor, step)()
    assert faults == []
    assert [url for url in requests if not url.startswith((address, "data:"))] == []
