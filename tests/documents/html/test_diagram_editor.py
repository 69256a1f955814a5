"""The diagram editor and the options of check.html, used as a student uses them."""

import json
import re
from itertools import combinations

import pytest
from playwright.sync_api import expect

from exgen.documents.html.check_page import read_check_page
from tests.accessibility import axe_violations
from tests.documents.html.student_pages import box, opened, row, saved, solved_page, verdict
from tests.helpers import edited, read_rows
from tests.problems.diagram_samples import COUPLE, OVERHANG, PORTAL, PROPPED_IN_LETTERS

M = "Q1.M_d"
PHONE = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "is_mobile": True}


def piece(page, name, item=M):
    return row(page, item).get_by_role("group", name=f"Piece {name}")


def centre(page, number, item=M):
    """Of a visible handle, counted along the structure."""
    handle = row(page, item).locator(".handle:visible").nth(number)
    handle.evaluate("handle => handle.scrollIntoView({ block: 'center' })")
    found = handle.bounding_box()
    return found["x"] + found["width"] / 2, found["y"] + found["height"] / 2


def drag(page, number, right, down):
    x, y = centre(page, number)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + right, y + down, steps=3)
    page.mouse.up()


def ordinates(page):
    return [float(each) for each in re.findall(r"-?[\d.]+", box(page, M).input_value())]


def test_dragged_ordinates_snap_to_the_students_own_end_moments(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", solved_page(COUPLE)) as page:
        for name, text in (("M_AB", "40"), ("M_BA", "80"), ("M_BC", "30")):
            box(page, f"Q1.{name}").fill(text)
        board = row(page, M).locator(".board")
        layout = json.loads(row(page, M).locator(".editor").get_attribute("data-layout"))
        drawn_width = float(board.locator("svg").first.get_attribute("viewBox").split()[2])
        pixels = layout["amplitude"] * board.bounding_box()["width"] / drawn_width / 80
        for handle, roughly in enumerate((41, -78, 29)):  # the last two are the sides of B
            drag(page, handle, 0, roughly * pixels)
        expect(box(page, M)).to_have_value("AB: 40 ~ -80; BC: 30 ~ ?")
        page.click("#check")
        assert verdict(page, M) == "correct"


def test_a_finger_drags_without_scrolling_and_a_tap_goes_to_the_box(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", solved_page(COUPLE), **PHONE) as page:
        x, y = centre(page, 1)
        scrolled, touch = page.evaluate("scrollY"), page.context.new_cdp_session(page)
        for kind, rise in (("touchStart", 0), ("touchMove", 20), ("touchMove", 40)):
            points = [{"x": x, "y": y - rise}]
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        expect(box(page, M)).to_have_value(re.compile(r"^AB: \? ~ -\d+$"))
        assert page.evaluate("scrollY") == scrolled
        page.touchscreen.tap(*centre(page, 2))
        expect(piece(page, "BC").get_by_label("at B")).to_be_focused()


def test_the_keyboard_alone_draws_a_curve_that_is_kept_and_saved(browser, tmp_path):
    path = tmp_path / "check.html"
    with opened(browser, path, solved_page(PROPPED_IN_LETTERS)) as page:
        piece(page, "AB").get_by_label("Shape of AB").focus()
        page.keyboard.press("ArrowDown")
        for text in ("-wL^2/8", "wL^2/16", ""):
            page.keyboard.press("Tab")
            page.keyboard.type(text)
        page.keyboard.press("ArrowUp")
        expect(box(page, M)).to_have_value(re.compile(r"/16 ~ 0\.002\*L\^2\*w$"))
        page.keyboard.press("ArrowDown")
        page.keyboard.press("Enter")
        assert verdict(page, M) == "correct"
        page.reload()
        expect(piece(page, "AB").get_by_label("middle")).to_have_value(re.compile("/16"))
        rows = read_rows(saved(page, tmp_path / "answers.csv"))
    assert rows[-1]["answer"] == "AB: -wL^2/8 ~ wL^2/16 ~ 0"


def test_typed_text_fills_the_editor_and_is_drawn_on_the_tension_side(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", solved_page(OVERHANG)) as page:
        box(page, M).fill("AB: 0 ~ 60 ~ -24; CB: 0 ~ -24")
        fields = row(page, M).locator(".piece label:not([hidden]) input")
        typed = [float(field.input_value()) for field in fields.all()]
        assert typed == pytest.approx([0, 36, 56, 56, 48, -24, -24, 0])
        heights = (
            row(page, M)
            .locator(".handle:visible")
            .evaluate_all("handles => handles.map((handle) => parseFloat(handle.style.top))")
        )
        assert heights[2] > heights[0] > heights[5]  # sagging below, hogging above
        box(page, M).fill("AB: 0 ~ 6(")  # half typed
        assert float(fields.nth(1).input_value()) == 36
        box(page, M).fill("")
        assert [field.input_value() for field in fields.all()] == [""] * 6


def test_a_column_is_dragged_sideways(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", solved_page(PORTAL)) as page:
        drag(page, 1, 30, 0)  # the top of AB, inward: on the right, walking up
        drag(page, 4, 30, 0)  # the top of CD, outward: on the left, walking down
        inward, outward = ordinates(page)
        assert inward > 0 > outward


def test_a_wrong_diagram_is_told_its_fault_and_its_part_marks(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", solved_page(COUPLE)) as page:
        box(page, M).fill("AB: -40 ~ 80; BC: -30 ~ 0")
        page.click("#check")
        assert verdict(page, M) == "wrong"
        expect(row(page, M).locator(".hint")).to_have_text(re.compile("compression side.*30%"))


@pytest.mark.parametrize(
    "other_loads",
    [
        ('{ type = "uniform", on = "AB", w = 10 }', '{ type = "uniform", on = "BC", w = 900 }'),
        ('{ type = "point", on = "AB", at = 2, P', '{ type = "moment", on = "AB", at = 2, M'),
    ],
)
def test_an_exams_editor_is_the_same_whatever_the_loads_do(tmp_path, other_loads):
    """So it cannot tell where the jumps are, which pieces curve, or the scale."""
    seen = []
    for source in (OVERHANG, edited(OVERHANG, other_loads)):
        html, path = solved_page(source, self_check=False), tmp_path / "check.html"
        path.write_text(html, encoding="utf-8")
        editors = re.findall(r'<div class="control editor".*?class="pieces"', html, re.DOTALL)
        seen.append((editors, read_check_page(path).items))
    assert len(seen[0][0]) == 2
    assert seen[0] == seen[1]


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_a_phone_has_large_figures_and_nothing_inaccessible(browser, tmp_path, lang):
    html = solved_page(OVERHANG, lang=lang)
    with opened(browser, tmp_path / "check.html", html, **PHONE) as page:
        box(page, M).fill("AJ: 0 ~ 72; JB: 72 ~ 44 ~ -24")
        page.click("#check")
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        pixels_per_point = page.locator("svg.drawing:visible").evaluate_all(
            "all => all.map((svg) => svg.getBoundingClientRect().width / svg.viewBox.baseVal.width)"
        )
        assert len(pixels_per_point) == 3
        assert 8 * min(pixels_per_point) > 10  # the height of the smallest label
        assert axe_violations(page) == []


@pytest.mark.parametrize("item", ["Q1.V_B", M])
def test_the_bar_does_not_hide_the_verdict_on_a_phone(browser, tmp_path, item):
    with opened(browser, tmp_path / "check.html", solved_page(OVERHANG), **PHONE) as page:
        box(page, item).fill("AB: 3 ~ 7" if item == M else "3")
        just_above_the_bar = "input => scrollBy(0, input.getBoundingClientRect().bottom - 580)"
        box(page, item).evaluate(just_above_the_bar)
        page.tap("#check")
        result = row(page, item).locator(".result").bounding_box()
        assert 0 <= result["y"] < page.locator(".bar").bounding_box()["y"] - result["height"]


def test_values_on_the_drawing_cover_neither_each_other_nor_a_letter(browser, tmp_path):
    with opened(browser, tmp_path / "check.html", solved_page(COUPLE)) as page:
        box(page, M).fill("AB: 100 ~ -20.25; BC: -24.75 ~ -22.5")
        found = [each.bounding_box() for each in page.locator(".sketch > text, .sketch > g").all()]

    def overlap(a, b, start, size):
        return min(a[start] + a[size], b[start] + b[size]) - max(a[start], b[start]) > 3

    pairs = combinations(found, 2)
    assert len(found) == 4 + 3
    assert not [p for p in pairs if overlap(*p, "x", "width") and overlap(*p, "y", "height")]
