import base64
import re
from dataclasses import replace

import pytest

from exgen.answers.key import AnswerForm, Item, Key
from exgen.documents.html.check_page import read_check_page
from exgen.grading.diagnosis import hint
from exgen.support.errors import ExgenError
from tests.documents.html.student_pages import KEYS, box, opened, page_html, row, type_in, verdict
from tests.grading.keys import answer, number, problem_of

pytestmark = pytest.mark.slow
SECRET = problem_of(number("a", 731.942, [("mine", 518.377)]), hints={"mine": "Mind the hinge."})


@pytest.fixture
def path(tmp_path):
    return tmp_path / "check.html"


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_check_gives_verdicts_and_hints(browser, path, lang):
    typed = {
        "Q1.M_AB": ("−３７．５", "wrong"),
        "Q1.M_BA": ("105", "wrong"),
        "Q1.M_BC": ("-105", "follow_through"),
        "Q1.M_CB": ("12 or 13", "unreadable"),
        "Q2.theta": ("", "blank"),
        "Q2.delta": ("PL^3/6EI", "wrong"),
        "Q3.d1": ("0.16 kN", "wrong"),
        "Q3.d2": ("1.5", "correct"),
    }
    with opened(browser, path, page_html(lang=lang)) as page:
        type_in(page, {item: text for item, (text, _) in typed.items()})
        assert page.locator("[data-verdict]").count() == 0
        page.click("#check")
        assert [verdict(page, item) for item in typed] == [each for _, each in typed.values()]
        assert hint("fem-simple-moment", lang) in row(page, "Q1.M_AB").inner_text()
        assert "Where is the <b>centroid</b>?" in row(page, "Q2.delta").inner_text()
        assert page.get_attribute("html", "lang") == lang


def test_an_edit_clears_its_verdict_and_the_follow_through_that_rested_on_it(browser, path):
    with opened(browser, path, page_html()) as page:
        type_in(page, {"Q1.M_AB": "-25", "Q1.M_BA": "105", "Q1.M_BC": "-105"})
        page.click("#check")
        box(page, "Q1.M_BA").fill("70")
        found = [verdict(page, f"Q1.{name}") for name in ("M_AB", "M_BA", "M_BC")]
        assert found == ["correct", None, None]
        assert row(page, "Q1.M_BA").locator(".result").inner_text().strip() == ""


def test_the_reading_shows_as_one_types(browser, path):
    with opened(browser, path, page_html(self_check=False)) as page:
        assert "P, L, E, I" in row(page, "Q2.theta").inner_text()
        type_in(page, {"Q3.d1": "0.25 cm", "Q2.delta": "PL^3/3EI", "Q2.theta": "<img src=x>"})
        assert re.search(r"2\.5\s*mm", row(page, "Q3.d1").locator(".reading").text_content())
        assert row(page, "Q2.delta").locator(".reading mfrac").count() == 1
        assert box(page, "Q2.theta").get_attribute("aria-invalid") == "true"
        assert page.locator("img").count() == 0


def test_a_decimal_comma_in_one_box_counts_in_all_as_it_does_for_the_grader(browser, path):
    with opened(browser, path, page_html()) as page:
        box(page, "Q3.d2").fill("1,501")
        box(page, "Q3.d2").press("Enter")
        assert verdict(page, "Q3.d2") == "wrong"
        box(page, "Q3.d3").fill("6,25")
        assert verdict(page, "Q3.d2") is None
        page.click("#check")
        assert verdict(page, "Q3.d2") == "correct"


def test_it_works_by_keyboard_and_tells_a_screen_reader(browser, path):
    with opened(browser, path, page_html((SECRET,))) as page:
        page.keyboard.press("Tab")
        page.keyboard.type("732\n")
        assert verdict(page, "Q1.a") == "correct"
        assert page.get_by_role("status").inner_text() == "Every answer is correct."
        assert page.get_by_role("textbox", name="Q1 the value of a").count() == 1
        described = box(page, "Q1.a").get_attribute("aria-describedby").split()
        assert "Correct" in [page.inner_text(f'[id="{id_}"]').strip() for id_ in described]
        for button in ("check", "save", "load"):
            page.keyboard.press("Tab")
            assert page.evaluate("document.activeElement.id") == button


def test_it_fits_a_phone(browser, path):
    html = page_html(lang="ja", name="Sample" * 20)
    with opened(browser, path, html, viewport={"width": 320, "height": 568}) as page:
        type_in(page, {"Q2.delta": "+".join(["PL^3/3EI"] * 12), "Q1.M_AB": "25"})
        page.click("#check")
        assert page.evaluate("document.documentElement.scrollWidth") == 320


def test_a_draft_is_kept_for_each_student_and_sheet(browser, path):
    with opened(browser, path, page_html()) as page:
        box(page, "Q1.M_AB").fill("-25")
        for options, draft in [({"student": "B2"}, ""), ({"code": "ZZZZ"}, ""), ({}, "-25")]:
            path.write_text(page_html(**options), encoding="utf-8")
            page.reload()
            assert box(page, "Q1.M_AB").input_value() == draft


def test_it_works_and_warns_where_no_draft_can_be_kept(browser, path):
    blocked = "Object.defineProperty(window, 'localStorage', {get() { throw new Error('no') }})"
    with opened(browser, path, page_html(), before=blocked) as page:
        box(page, "Q1.M_AB").fill("-25")
        assert "cannot keep a draft" in page.inner_text("#status")
        page.click("#check")
        assert verdict(page, "Q1.M_AB") == "correct"


def test_names_stay_text(browser, path):
    name = "</script><img src=x>"
    with opened(browser, path, page_html(name=name, student=name)) as page:
        assert page.inner_text(".identity").count(name) == 2
    assert read_check_page(path).student_id == name


def test_no_answer_is_readable_in_the_file_or_the_page(browser, path):
    html = page_html((SECRET,))
    decoded = base64.b64decode(re.search(r'"keys": "([^"]+)"', html)[1]).decode("latin-1")
    with opened(browser, path, html) as page:
        box(page, "Q1.a").fill("1")
        page.click("#check")
        for text in (html, decoded, page.content()):
            assert not re.search(r"731\.9|518\.3|Mind the hinge", text)
    assert "default-src 'none'" in html


def test_without_self_check_the_page_is_the_same_whatever_the_key(browser, path):
    other = number("a", -4, [("fem-only", 9)], [answer("a")], floors=(1,))
    html = page_html((SECRET,), self_check=False)
    assert html == page_html((problem_of(other, follow_through=0),), self_check=False)
    with opened(browser, path, html) as page:
        box(page, "Q1.a").fill("732")
        box(page, "Q1.a").press("Enter")
        assert page.locator("#check, [data-verdict]").count() == 0
        assert box(page, "Q1.a").input_value() == "732"
    assert read_check_page(path).keys is None


def test_without_self_check_a_formula_keeps_none_of_the_students_own_values():
    form = AnswerForm("formula", letters={"w": (1.3, 2.8, 1.7, 3.6, 731.942)})
    problem = problem_of(Item("M", form, Key(form.letters["w"], "w")))
    assert "731.942" not in page_html((problem,), self_check=False)


def test_the_terminal_reads_back_what_was_written(path):
    keys = (*KEYS[:2], replace(KEYS[2], hints={"mine": "支点を確認"}))
    path.write_text(page_html(keys, lang="ja"), encoding="utf-8")
    found = read_check_page(path)
    assert (found.student_id, found.sheet, found.lang) == ("0024017", "K7QF", "ja")
    assert found.keys == keys
    assert list(found.items)[3:5] == ["Q1.M_CB", "Q2.theta"]


@pytest.mark.parametrize(
    ("pattern", "replacement", "message"),
    [
        ("exgen-data", "other", "not a check page"),
        ('"keys": "....', '"keys": "AAAA', "damaged"),
        ('"items"', '"other"', "damaged"),
        ('"lang": "en"', '"lang": "xx"', "damaged"),
        ('"format": 1', '"format": 2', "newer"),
    ],
)
def test_a_page_that_cannot_be_used_is_refused(path, pattern, replacement, message):
    path.write_text(re.sub(pattern, replacement, page_html()), encoding="utf-8")
    with pytest.raises(ExgenError, match=rf"check\.html: .*{message}"):
        read_check_page(path)


def test_a_missing_page_is_refused(path):
    with pytest.raises(ExgenError, match=r"check\.html: cannot be read"):
        read_check_page(path)


def test_it_works_without_what_safari_14_lacks(browser, path):
    older = """for (const name of ["at", "findLast", "findLastIndex"]) delete Array.prototype[name];
        for (const name of ["hasOwn", "groupBy"]) delete Object[name];"""
    # Playwright's own helpers need some of these, so the page is driven by a plain script.
    use = """() => {
        const typed = { "Q1.M_BA": "105 kN m", "Q1.M_BC": "-105", "Q2.delta": "P L^3/3EI" };
        for (const [name, text] of Object.entries(typed)) {
            const input = document.getElementById(name);
            input.value = text;
            input.dispatchEvent(new Event("input", { bubbles: true }));
        }
        document.getElementById("check").click();
        return Object.keys(typed).map((name) =>
            document.getElementById(name).closest(".item").dataset.verdict);
    }"""
    with opened(browser, path, page_html(), before=older) as page:
        assert page.evaluate(use) == ["wrong", "follow_through", "correct"]
        assert page.evaluate("document.getElementById('script-failed').hidden")


@pytest.mark.parametrize(("lang", "words"), [("en", "not working"), ("ja", "動作していません")])
def test_a_script_that_fails_leaves_a_message(browser, lang, words):
    with browser.new_page() as page:
        page.set_content(page_html(lang=lang).replace('"use strict";', "a syntax error"))
        assert page.get_by_role("alert").is_visible()
        assert words in page.get_by_role("alert").inner_text()
        assert "answers.csv" in page.get_by_role("alert").inner_text()


def test_an_error_after_the_start_brings_the_message_back(browser):
    with browser.new_page() as page:
        page.set_content(page_html())
        assert not page.is_visible("#script-failed")
        page.evaluate("() => { String.prototype.matchAll = undefined }")
        box(page, "Q1.M_AB").fill("25 kN")
        assert page.is_visible("#script-failed")
