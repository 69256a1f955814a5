"""Where things fall on the page, with each engine."""

from dataclasses import replace
from io import BytesIO

import pytest
from PIL import Image, ImageChops
from pypdf import PdfReader

from exgen.documents.content.model import Equations, Figure, Figures, Heading, Paragraph
from exgen.documents.drawing import Circle, Drawing, Line, Style
from exgen.documents.pdf import write_pdf
from exgen.support.pictures import Picture
from tests.documents.pdf.pdfium import copied, ink, picture, pixels_of
from tests.documents.pdf.poppler import page_texts, words
from tests.documents.sample_pages import (
    LONG_EQUATION,
    beam,
    distribution,
    feedback,
    question,
    sheet,
    solution,
)

MM = 72 / 25.4


def bounds(image, colour):
    different = ImageChops.difference(image, Image.new("RGB", image.size, colour)).split()
    worst = ImageChops.lighter(ImageChops.lighter(*different[:2]), different[2])
    return worst.point(lambda value: value < 8).getbbox()


def test_every_page_has_the_footer_and_whole_questions(options):
    pages = page_texts(write_pdf(sheet(questions=6), options()))
    assert 2 <= len(pages) <= 3
    assert pages[0].count("Propped cantilever") > 1
    for number, text in enumerate(pages, 1):
        assert "S001 · K7QF" in text
        assert f"{number}/{len(pages)}" in text.replace(" ", "")
        assert text.count("Propped cantilever") == text.count(".theta") > 0


def test_a_question_longer_than_a_page_loses_nothing(options):
    boxes = tuple(replace(question(1).boxes[0], item=f"Q1.n{n}x") for n in range(70))
    long = replace(question(1), boxes=boxes)
    pages = page_texts(write_pdf(replace(sheet(), questions=(long, long)), options()))
    assert "Propped cantilever" in pages[0]
    assert all(" ".join(pages).count(box.item) == 2 for box in boxes)


def test_every_page_of_a_key_says_so(options):
    pages = page_texts(write_pdf(sheet(worked=True), options(), key=True))
    assert "−21.25 kN·m" in pages[0]
    assert len(pages) > 1
    assert all("Answer key" in text for text in pages)


def test_feedback_survives_whatever_was_typed(options):
    pdf = write_pdf(feedback("ja", given="<b>$\x00" + "9" * 5000), options("ja"))
    assert "<b>$" in page_texts(pdf)[1]
    assert max(word.right for word in words(pdf)[0]) < 194.5 * MM
    assert "Checkthesign." in copied(pdf)
    assert "9876" not in copied(pdf)  # Q10's


@pytest.mark.slow
@pytest.mark.parametrize(
    ("paper", "size"), [("A5", (148, 210)), ("B5", (182, 257)), ("letter", (215.9, 279.4))]
)
def test_wide_and_tall_things_fit_every_paper(options, paper, size):
    wide, tall = Figure(beam(900)), Figure(beam(300, 2000))
    unbreakable = r"\frac{" + "1" * 150 + "}{2}"
    blocks = Equations((LONG_EQUATION, unbreakable)), distribution(rows=45), Figures((wide, tall))
    pdf = write_pdf(solution(*blocks), options(paper=paper))
    box = PdfReader(BytesIO(pdf)).pages[0].mediabox
    assert (box.width / MM, box.height / MM) == pytest.approx(size, abs=0.01)
    found = [word for page in words(pdf) for word in page]
    assert min(word.left for word in found) > 11 * MM
    assert max(word.right for word in found) < box.width - 11 * MM
    assert max(word.bottom for word in found) < box.height
    cells = {cell.replace("-", "−") for row in blocks[1].rows for cell in row[1:]}
    assert cells | {"77"} <= {word.text for word in found}


def test_no_heading_is_left_at_the_foot_of_a_page(options):
    blocks = []
    for n in range(40):
        blocks += [Heading(f"Step{n}", 2), Paragraph("So"), Equations((f"x = {n}",) * (1 + n % 3))]
    for page in words(write_pdf(solution(*blocks), options(paper="A5"))):
        body = [word for word in page if word.top < 198 * MM]
        assert max(body, key=lambda word: word.top).text[0] in "𝑥=0123456789"


def test_numbered_parts_start_their_own_lines(options):
    text = Paragraph("A beam. (1) Find one. (2) Find two, using (1).")
    found = {w.text: w for w in reversed(words(write_pdf(solution(text), options()))[0])}
    assert found["A"].top < found["(1)"].top < found["(2)"].top
    assert found["(1)"].left == found["(2)"].left == pytest.approx(16 * MM, abs=0.5)


@pytest.mark.parametrize("value", [r"$E = 2.5 \times 77\,\mathrm{kN/m}$", "77 kN/m", "$77$ kN/m"])
def test_a_value_stays_on_the_line_of_its_unit(options, value):
    lines = [Paragraph(f"{'i ' * count}{value}") for count in range(52, 70)]
    text = "".join(page_texts(write_pdf(solution(*lines), options(paper="A5")), layout=True))
    with_value = [line for line in text.replace("\u2060", "").splitlines() if "77" in line]
    assert len(with_value) == len(lines)
    assert {line.lstrip().startswith("i") for line in with_value} == {True, False}  # some wrapped
    assert all("kN/m" in line and ("2.5" in line) == ("2.5" in value) for line in with_value)


def test_a_drawing_is_upright_and_to_scale(options):
    red, blue = Style(None, "#ff0000"), Style(None, "#0000ff")
    square = Line(((0, 0), (40, 0), (40, 40), (0, 40)), red, closed=True)
    drawing = Drawing(200, 100, (square, Circle((180, 80), 20, blue)))
    image = picture(write_pdf(solution(Figures((Figure(drawing),))), options()))
    left, top, *_ = bounds(image, "red")
    assert left == pytest.approx(105 * MM - 100, abs=1.5)
    assert bounds(image, "red") == pytest.approx((left, top, left + 40, top + 40), abs=2)
    circle = (left + 160, top + 60, left + 200, top + 100)
    assert bounds(image, "blue") == pytest.approx(circle, abs=2)


def test_a_stacked_formula_sits_on_the_line_of_its_sentence(options):
    pdf = write_pdf(solution(Paragraph(r"aa $\bar{x}\,\,\,77$ zz")), options())
    found = {word.text: word for word in words(pdf)[0]}
    assert found["77"].bottom == pytest.approx(found["aa"].bottom, abs=0.3)


@pytest.mark.slow
@pytest.mark.parametrize("format", ["PNG", "JPEG", "GIF", "SVG"])
def test_the_logo_is_at_the_top_right_and_the_headings_have_the_colour(options, format):
    file = BytesIO(b'<svg viewBox="0 0 2 1"><rect width="2" height="1" fill="red"/></svg>')
    if format != "SVG":
        Image.new("RGB", (400, 200), "red").save(file := BytesIO(), format)
    logo = Picture.from_bytes(file.getvalue(), is_svg=format == "SVG")
    pdf = write_pdf(sheet(questions=1), options(logo=logo.uri, colour="#006400"))
    corner = [length * MM for length in (194 - 28, 14, 194, 28)]
    assert bounds(picture(pdf), "red") == pytest.approx(corner, abs=2)
    title = picture(pdf, scale=3).crop((0, 0, 900, int(3 * 22 * MM)))
    assert pixels_of(title, (0, 100, 0)) > 1000


def test_working_space_is_left_under_each_problem(options):
    def second_heading(space):
        found = words(write_pdf(sheet(), options(working_space=space)))[0]
        return next(word.top for word in found if word.text == "Q2")

    assert second_heading(30) - second_heading(0) == pytest.approx(30 * MM, abs=6)


def test_working_space_is_at_most_a_page(options):
    pages = page_texts(write_pdf(sheet(), options(paper="A5", working_space=250)))
    assert [text.count("Propped") for text in pages] == [1, 0, 1, 0]


@pytest.mark.parametrize("base", ["M", r"\mathrm{DF}", r"\text{DF}"])
def test_a_subscript_is_below_the_line_whatever_it_follows(options, base):
    pdf = write_pdf(solution(Equations((base + r"_{\;\;\;88} \quad 77",))), options())
    assert ink(pdf, "8")[1] < ink(pdf, "7")[1] - 1.5
