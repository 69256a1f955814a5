"""Check my working, as a student meets it in check.html and practice.html."""

import json
import re

import pytest

from exgen import generate_sheets
from exgen.commands.practice import write_practice
from exgen.documents.content.check_working import step_sheets
from exgen.documents.content.model import PageOptions, Sheet
from exgen.documents.content.question import blank_question
from exgen.documents.html.check_page import check_page
from tests.accessibility import axe_violations
from tests.documents.html.student_pages import opened, saved
from tests.firefox import ENTER, wait_for
from tests.helpers import bank_problem, instance_at, key_at, write_course

FIGURE_3_9 = {
    "spans": 3, "left": "fixed", "right": "fixed", "middle": "uniform",
    "L1": 4, "L2": 6, "L3": 4, "w": 30, "P": 40,
}  # fmt: skip
FLOOR = {"B": 6, "q": 8, "b": 60, "D": 100, "E": 20000, "L1": 4, "L2": 7, "L3": 10, "n": 200}
TABLE = '[data-method="moment-distribution"]'


def page_of(name="beams/continuous", drawn=FIGURE_3_9, lang="en"):
    problem = bank_problem(name)
    instance, key = instance_at(problem, **drawn), key_at(problem, **drawn)
    sheet = Sheet("Homework", "S001", "", "K7QF", (), (blank_question(instance, key, lang),))
    forms = {f"Q1.{item.name}": item.form for item in key.items}
    return check_page(sheet, forms, [key], PageOptions(lang), working=[step_sheets(instance)])


def cell(page, name, sheet=TABLE):
    return page.locator(f'{sheet} [data-box="{name}"]')


def work(page, lines, sheet=TABLE):
    for name, text in lines.items():
        cell(page, name, sheet).fill(text)
    page.keyboard.press("Enter")


def marks(page):
    script = "all => all.map((each) => [each.firstChild.dataset.box, each.dataset.mark])"
    return dict(page.locator("[data-mark]").evaluate_all(script))


@pytest.fixture
def page(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", page_of()) as page:
        page.locator(".own-working summary").press("Enter")
        yield page


def test_points_at_the_first_line_without_its_value(page):
    work(page, {"k_AB": "3", "k_BC": "2", "DF:BA": "0.6", "D1:BA": "-30", "C1:AB": "-15"})
    assert marks(page) == {
        "k_AB": "scale", "k_BC": "follows", "DF:BA": "follows",
        "D1:BA": "fails", "C1:AB": "follows",
    }  # fmt: skip
    pointer = page.inner_text(".pointer")
    assert pointer.startswith("D1, BA is the first line that does not follow. D is DF times")
    assert "30" not in pointer
    assert page.evaluate("document.activeElement.dataset.box") == "D1:BA"
    assert page.locator("[data-verdict]").count() == 0  # Enter did not check the answers

    cell(page, "D1:BA").fill("30")
    assert marks(page) == {}
    work(page, {"C1:AB": "１５"})
    assert "Every line that you filled in follows (5)" in page.inner_text(f"{TABLE} .outcome")


def test_says_when_a_line_is_unreadable_or_all_are_blank(page):
    page.click(f"{TABLE} .judge button")
    assert page.inner_text(f"{TABLE} .outcome") == "Fill in at least one box first."
    work(page, {"C_AB": "40 +* 2"})
    assert marks(page) == {"C_AB": "unreadable"}


def test_arrow_keys_move_down_a_column(page):
    cell(page, "FEM:AB").press("ArrowDown")
    assert page.evaluate("document.activeElement.dataset.box") == "C1:AB"


def test_is_kept_in_the_draft_but_not_handed_in(page, tmp_path):
    page.click(f"{TABLE} .more")
    work(page, {"C_AB": "-40.01", "D4:BA": "0.24"})
    assert "40.01" not in saved(page, tmp_path / "answers.csv").read_text(encoding="utf-8")
    page.reload()
    page.click(".own-working summary")
    assert cell(page, "C_AB").input_value() == "-40.01"
    assert cell(page, "D4:BA").is_visible()
    assert not cell(page, "D5:BA").is_visible()


def test_a_wrong_given_comes_before_the_method(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", page_of("beams/floor-beam", FLOOR)) as page:
        page.click(".own-working summary")
        cell(page, "w", "").fill("8")
        work(page, {"V_A": "16"}, "")
        assert marks(page) == {"w": "fails"}


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_is_accessible_and_fits_a_phone(browser, tmp_path, lang):
    phone = {"viewport": {"width": 360, "height": 740}}
    with opened(browser, tmp_path / "check.html", page_of(lang=lang), **phone) as page:
        page.click(".own-working summary")
        work(page, {"k_AB": "3", "k_BC": "2", "DF:BA": "0.4"})
        assert page.evaluate("document.documentElement.scrollWidth") <= 360
        assert axe_violations(page) == []


def test_practice_has_fresh_boxes_for_each_variant(browser, tmp_path):
    path = write_practice("beams/pinned-end", tmp_path / "practice.html", variants=2)
    with opened(browser, path) as page:
        page.click(".own-working summary")
        work(page, {"M_CB": "999"}, "")
        assert marks(page) == {"M_CB": "fails"}
        page.click(".another")
        page.click(".own-working:not([open]) summary")
        assert cell(page, "M_CB", "").input_value() == ""


@pytest.mark.slow
def test_works_in_firefox_at_phone_width(firefox, tmp_path):
    path = tmp_path / "check.html"
    path.write_text(page_of(lang="ja"), encoding="utf-8")
    firefox.open(path, width=360)
    firefox.click(".own-working summary")
    wait_for(lambda: firefox.evaluate("!!document.querySelector('[data-box]')"))
    for name, text in {"k_AB": "1.5", "k_BC": "1", "DF:BA": "0.6", "D1:BA": "20"}.items():
        firefox.fill(f'[data-box="{name}"]', text)
    firefox.press(ENTER)
    assert firefox.get('[data-mark="fails"] input', "dataset.box") == "D1:BA"
    assert firefox.evaluate("document.documentElement.scrollWidth") <= 360
    assert firefox.axe_violations() == []
    assert firefox.errors == []


@pytest.mark.parametrize("self_check", [True, False])
def test_is_issued_only_with_self_check(tmp_path, self_check):
    course = write_course(tmp_path, settings=f"self_check = {str(self_check).lower()}", students=1)
    generate_sheets(*course, tmp_path / "out", format="html", keys="none", jobs=1)
    (path,) = (tmp_path / "out").rglob("check.html")
    found = re.search("own-working|step_sheets|my working", path.read_text(encoding="utf-8"))
    assert bool(found) == self_check


def test_the_sheets_are_obfuscated():
    assert "FEM:AB" not in page_of()


def test_variants_of_one_shape_share_their_layouts():
    problem = bank_problem("beams/continuous")
    first, second = (
        step_sheets(instance_at(problem, **FIGURE_3_9 | {"L3": 5, "w": w, "L2": span}))
        for w, span in ((12, 6), (44, 7))
    )
    assert json.dumps(first.layouts) == json.dumps(second.layouts)
    assert first.values != second.values
    assert len(json.dumps(first.values)) < 1000
