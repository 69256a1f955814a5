import subprocess
import sys
from io import BytesIO

import pytest
from pypdf import PdfReader

from exgen.documents.content.model import PageOptions
from exgen.documents.html.pages import write_html
from exgen.support.errors import ExgenError
from tests.documents.sample_pages import feedback, sheet, solutions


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


def test_html_needs_neither_weasyprint_nor_matplotlib():
    script = (
        "import sys, exgen.documents.pdf; from tests.documents.html.test_pages import *;"
        "write_html(sheet('ja', worked=True), PageOptions('ja'), key=True);"
        "print({'weasyprint', 'matplotlib'} & set(sys.modules))"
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
