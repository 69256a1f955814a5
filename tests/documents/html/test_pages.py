import subprocess
import sys
from io import BytesIO

import pytest
from pypdf import PdfReader

from exgen.documents.content.model import PageOptions, Paragraph
from exgen.documents.html.pages import write_html
from exgen.support.errors import ExgenError
from exgen.support.pictures import Picture
from tests.documents.sample_pages import feedback, sheet, solution, solutions


@pytest.fixture
def tab(browser):
    with browser.new_page() as page:
        yield page


def test_a_worksheet_shows_no_answer_or_working_even_if_it_is_given_them():
    html = write_html(sheet(worked=True), PageOptions())
    assert "Q2.M_BA" in html
    assert "21.25" not in html
    assert "Slope-deflection" not in html


def test_a_key_has_the_answers_first():
    html = write_html(sheet(worked=True), PageOptions(), key=True)
    assert html.index("Answer key") < html.rindex("21.25") < html.index("Propped cantilever")


def test_a_key_without_working_is_only_answers():
    html = write_html(sheet(), PageOptions(), key=True)
    assert "21.25" in html
    assert "Propped cantilever" not in html


def test_feedback_lists_each_question_s_own_answers(tab):
    tab.set_content(write_html(feedback(), PageOptions()))
    text = tab.inner_text("body")
    for expected in ("1.5 / 3", "-21250 Nm", "read as -21.25 kN·m", "Incorrect", "Check the sign."):
        assert expected in text
    assert "9876" not in text  # Q10's


def test_answers_that_are_held_back_have_no_column():
    assert "Right answer" in write_html(feedback(), PageOptions())
    assert "Right answer" not in write_html(feedback(answer=""), PageOptions())


def test_names_and_ids_stay_text(tab):
    odd = '"}</style><i id=x>$a$ \\ {{ 1 }}'
    page = sheet(name=odd, student_id=odd, title=odd)
    tab.set_content(write_html(page, PageOptions(header=odd)))
    assert tab.locator("#x").count() == 0
    assert tab.inner_text("header").count(odd) == 4


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_pages_fit_a_phone_and_request_nothing(tab, lang):
    requests = []
    tab.on("request", lambda request: requests.append(request.url))
    tab.set_viewport_size({"width": 375, "height": 700})
    for page, key in ((sheet(lang), False), (sheet(lang, worked=True), True), (solutions(), False)):
        tab.set_content(write_html(page, PageOptions(lang), key=key))
        assert tab.evaluate("document.documentElement.scrollWidth") == 375
    assert requests == []


def test_an_unknown_paper_is_refused():
    with pytest.raises(ExgenError, match="letter or legal"):
        write_html(sheet(), PageOptions(paper="A44"))


@pytest.mark.slow
def test_html_needs_no_pdf_engine():
    script = (
        "import sys, exgen.documents.pdf; from tests.documents.html.test_pages import *;"
        "write_html(sheet('ja', worked=True), PageOptions('ja'), key=True);"
        "print({'weasyprint', 'typst'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_the_page_carries_its_own_japanese_font(tab):
    tab.set_content(write_html(sheet("ja"), PageOptions("ja")))
    loaded = tab.evaluate("document.fonts.ready.then(all => [...all].map(f => f.status))")
    assert loaded == ["loaded"] * 4


def test_a_wide_table_is_printed_whole(tab):
    tab.set_content(write_html(solutions(), PageOptions(paper="A5")))
    assert (
        "115.05" in PdfReader(BytesIO(tab.pdf(prefer_css_page_size=True))).pages[0].extract_text()
    )


def test_numbered_parts_hang_from_their_numbers(tab):
    text = "A beam. (1) Find " + "one and " * 30 + "all. (2) Find two."
    tab.set_content(write_html(solution(Paragraph(text)), PageOptions()))
    first, second = (each.bounding_box() for each in tab.locator(".part-number").all())
    whole = tab.locator("article p").bounding_box()
    assert first["x"] == second["x"] == pytest.approx(whole["x"], abs=1)
    assert whole["y"] < first["y"] < second["y"]


def test_the_logo_colour_and_working_space_are_in_the_page(tab):
    logo = Picture.from_bytes(b'<svg viewBox="0 0 2 1"/>', is_svg=True)
    tab.set_viewport_size({"width": 800, "height": 600})
    options = PageOptions(logo=logo.uri, colour="#006400", working_space=25.4)
    tab.set_content(write_html(sheet(), options))
    assert tab.locator("header img").evaluate("image => image.naturalWidth") == 2
    assert tab.locator("h1").evaluate("h => getComputedStyle(h).color") == "rgb(0, 100, 0)"
    heights = [each.bounding_box()["height"] for each in tab.locator(".working-space").all()]
    assert heights == pytest.approx([96, 96], abs=0.1)
