from dataclasses import replace

import pytest
from playwright.sync_api import expect

from exgen.documents.content.model import PageOptions, Paragraph
from exgen.documents.html.practice_page import practice_page
from exgen.grading.diagnosis import hint
from tests.documents.html.student_pages import box, opened, question_for, row, verdict
from tests.grading.keys import cantilever, number, problem_of

pytestmark = pytest.mark.slow

SPANS = (3, 5, 7)


def variant(span):
    """The moment at the middle of a simple beam under 10 kN/m."""
    key = problem_of(number("M", 10 * span**2 / 8))
    question = question_for(key, f"Span {span}")
    boxes = (replace(question.boxes[0], answer=key.items[0].key.text),)
    return replace(question, boxes=boxes, working=(Paragraph(f"Working for {span}"),)), key


@pytest.fixture
def page(browser, tmp_path):
    problems = [list(map(variant, SPANS)), [(question_for(cantilever()), cantilever())]]
    html = practice_page("Practice", (), problems, PageOptions())
    assert "Working for" not in html
    with opened(browser, tmp_path / "practice.html", html) as page:
        yield page


def span_shown(page):
    return int(page.locator(".text", has_text="Span").inner_text().split()[1])


def try_another(page):
    before = span_shown(page)
    page.get_by_role("button", name="Try another").first.click()
    expect(page.locator(".text").first).not_to_have_text(f"Span {before}")


def test_each_variant_comes_in_turn_and_is_marked_by_its_own_key(page):
    box(page, "Q2.theta").fill("PL^2/2EI")
    seen = []
    for _ in SPANS:
        seen.append(span_shown(page))
        assert (box(page, "Q1.M").input_value(), verdict(page, "Q1.M")) == ("", None)
        box(page, "Q1.M").fill(f"-10*{seen[-1]}^2/8")
        page.click("#check")
        assert hint("sign", "en") in row(page, "Q1.M").inner_text()
        box(page, "Q1.M").fill(f"10*{seen[-1]}^2/8")
        page.click("#check")
        assert verdict(page, "Q1.M") == "correct"
        try_another(page)
    assert sorted(seen) == list(SPANS)
    assert verdict(page, "Q2.theta") == "correct"


def test_check_leaves_problems_that_are_not_begun(page):
    box(page, "Q2.theta").fill("PL^2/2EI")
    page.click("#check")
    found = [verdict(page, item) for item in ("Q1.M", "Q2.theta", "Q2.delta")]
    assert found == [None, "correct", "blank"]


def test_the_solution_is_shown_only_on_request(page):
    span = span_shown(page)
    assert "Working for" not in page.content()
    page.get_by_text("Worked solution").first.click()
    expect(page.locator(".working").first).to_contain_text(f"Working for {span}")
    expect(page.locator(".answers")).to_contain_text(f"{10 * span**2 / 8:g}")
    try_another(page)
    assert "Working for" not in page.content()
