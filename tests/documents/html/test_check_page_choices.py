"""Multiple choice in check.html, and the page for work that is handed in on paper."""

from playwright.sync_api import expect

from tests.accessibility import axe_violations
from tests.documents.html.student_pages import CHOICE, box, opened, row, solved_page, verdict

STATE = "Q1.state"


def test_an_option_is_chosen_by_its_button_or_by_its_number(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", solved_page(CHOICE)) as page:
        options = row(page, STATE).locator(".options label")
        right = options.filter(has_text="yields")
        assert right.locator("math").count() == 1
        right.click()
        number = int(box(page, STATE).input_value())
        page.click("#check")
        assert verdict(page, STATE) == "correct"
        box(page, STATE).fill("②①"[number - 1])
        expect(options.filter(has_text="elastic").locator("input")).to_be_checked()
        page.click("#check")
        assert verdict(page, STATE) == "wrong"
        assert axe_violations(page) == []
        page.reload()
        expect(options.filter(has_text="elastic").locator("input")).to_be_checked()
        box(page, STATE).fill("7")
        expect(page.locator("input:checked")).to_have_count(0)


def test_a_page_for_work_on_paper_checks_but_speaks_of_no_file(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", solved_page(CHOICE, collect=False)) as page:
        page.get_by_text("yields").click()
        page.click("#check")
        assert verdict(page, STATE) == "correct"
        assert "csv" not in page.locator("form").text_content()
        expect(page.locator("#save, #load, #script-failed:visible")).to_have_count(0)
