import os
import subprocess
import sys
from dataclasses import replace
from hashlib import sha256
from io import BytesIO
from itertools import pairwise

import pytest
from pypdf import PdfReader

from exgen.documents import pdf as package
from exgen.documents.content.model import (
    Equations,
    Figure,
    Figures,
    Heading,
    PageOptions,
    Paragraph,
    Solutions,
)
from exgen.documents.drawing import Circle, Drawing, Label, Line, Style
from exgen.documents.pdf import require_pdf, write_pdf
from exgen.support.errors import ExgenError
from tests.documents.pdf.poppler import first_page, page_texts, words
from tests.documents.sample_pages import (
    LONG_EQUATION,
    beam,
    distribution,
    feedback,
    question,
    sheet,
)

MM = 72 / 25.4


def written(*blocks, **look):
    return write_pdf(Solutions("Title", (blocks,)), PageOptions(**look))


@pytest.mark.parametrize(
    ("lang", "phrases"),
    [
        ("en", ["Sample Student 1", "span L = 4 m carries w = 12 kN/m.", "Q1 Propped"]),
        ("ja", ["見本 一", "スパン L = 4 m の梁に", "問1（Q1）", "端の材端モーメント"]),
    ],
)
def test_a_worksheet_s_text_can_be_copied(lang, phrases):
    pdf = write_pdf(sheet(lang, questions=1), PageOptions(lang, header="Mechanics II"))
    for text in (page_texts(pdf)[0], PdfReader(BytesIO(pdf)).pages[0].extract_text()):
        for phrase in (*phrases, "Mechanics II", "37.5 kN", "Q1.M_BA", "kN·m"):
            assert phrase in " ".join(text.split())
        assert "21.25" not in text


def test_every_page_has_the_footer_and_whole_questions():
    pages = page_texts(write_pdf(sheet(questions=6), PageOptions()))
    assert 2 <= len(pages) <= 3
    for number, text in enumerate(pages, 1):
        assert "S001 · K7QF" in text
        assert f"{number}/{len(pages)}" in text.replace(" ", "")
        assert text.count("Propped cantilever") == text.count(".theta") > 0


def test_a_question_longer_than_a_page_loses_nothing():
    boxes = tuple(replace(question(1).boxes[0], item=f"Q1.n{n}x") for n in range(120))
    long = sheet(questions=0)
    pdf = write_pdf(replace(long, questions=(replace(question(1), boxes=boxes),)), PageOptions())
    pages = page_texts(pdf)
    assert "Propped cantilever" in pages[0]
    assert all(box.item in " ".join(pages) for box in boxes)


def test_every_page_of_a_key_says_so():
    pages = page_texts(write_pdf(sheet(worked=True), PageOptions(), key=True))
    assert "−21.25 kN·m" in pages[0]
    assert len(pages) > 1
    assert all("Answer key" in text for text in pages)


def test_feedback_survives_whatever_was_typed():
    pdf = write_pdf(feedback("ja", given="<b>$\x00" + "9" * 5000), PageOptions("ja"))
    assert "<b>$" in page_texts(pdf)[0]
    assert max(word.right for word in words(pdf)[0]) < 194.5 * MM


@pytest.mark.parametrize(
    ("paper", "size"), [("A5", (148, 210)), ("B5", (182, 257)), ("letter", (215.9, 279.4))]
)
def test_wide_and_tall_things_fit_every_paper(paper, size):
    wide, tall = Figure(beam(900)), Figure(beam(300, 2000))
    unbreakable = r"\frac{" + "1" * 150 + "}{2}"
    blocks = Equations((LONG_EQUATION, unbreakable)), distribution(rows=70), Figures((wide, tall))
    pdf = written(*blocks, paper=paper)
    box = PdfReader(BytesIO(pdf)).pages[0].mediabox
    assert (box.width / MM, box.height / MM) == pytest.approx(size)
    found = [word for page in words(pdf) for word in page]
    assert min(word.left for word in found) > 11 * MM
    assert max(word.right for word in found) < box.width - 11 * MM
    assert max(word.bottom for word in found) < box.height
    cells = {cell.replace("-", "−") for row in blocks[1].rows for cell in row[1:]}
    assert cells | {"77"} <= {word.text for word in found}


def test_pictures_follow_changed_margins(tmp_path):
    (tmp_path / "custom.css").write_text("@page { margin: 50mm }")
    found = words(written(Equations((LONG_EQUATION,)), templates=tmp_path))[0]
    assert 140 * MM < max(word.right for word in found) < 160.5 * MM


def test_no_heading_is_left_at_the_foot_of_a_page():
    blocks = []
    for n in range(40):
        blocks += [Heading(f"Step{n}", 2), Paragraph("So"), Equations((f"x = {n}",) * (1 + n % 3))]
    for page in words(written(*blocks, paper="A5")):
        body = [word for word in page if word.top < 198 * MM]
        assert max(body, key=lambda word: word.top).text in {"x", "=", *map(str, range(40))}


def test_a_line_is_filled_even_if_it_ends_just_before_maths(tmp_path):
    # The lines differ by less than a space, so in one of them only the last space overflows.
    lines = [f"The {'m' * m} {'i' * i} end $x$" for m in (34, 35, 36) for i in range(8, 22)]
    found = words(written(*map(Paragraph, lines), paper="A5", templates=tmp_path))
    pairs = [pair for page in found for pair in pairwise(page) if pair[0].text == "The"]
    assert len(pairs) == len(lines)
    assert all(first.top == second.top for first, second in pairs)


def test_a_drawing_is_painted_upright_and_to_scale():
    red, blue = Style(None, "#ff0000"), Style(None, "#0000ff")
    square = Line(((0, 0), (40, 0), (40, 40), (0, 40)), red, closed=True)
    drawing = Drawing(200, 100, (square, Circle((180, 80), 20, blue)))
    image = first_page(written(Figures((Figure(drawing),))))
    r, g, b = (band.point(lambda value: 255 * (value > 250)).tobytes() for band in image.split())
    reds, blues = (
        [divmod(i, image.width) for i, on in enumerate(band) if on and not g[i]] for band in (r, b)
    )
    assert (len(reds), len(blues)) == pytest.approx((1600, 1257), rel=0.1)
    (y1, x1), (y2, x2) = ([sum(c) / len(c) for c in zip(*p, strict=True)] for p in (reds, blues))
    assert (x2 - x1, y2 - y1, (x1 + x2) / 2) == pytest.approx((160, 60, 105 * MM), abs=1.5)


def test_a_painted_formula_sits_on_the_line_of_its_sentence():
    before, inside, after = words(written(Paragraph(r"aa $\bar{}77$ zz")))[0][1:4]
    assert [before.text, inside.text, after.text] == ["aa", "77", "zz"]
    assert inside.bottom == pytest.approx(before.bottom, abs=0.2)


def test_a_label_that_no_packaged_font_has_is_refused():
    with pytest.raises(ExgenError, match=r"U\+AE40"):
        written(Figures((Figure(Drawing(50, 20, (Label((9, 9), r"\text{김}"),))),)))


@pytest.mark.parametrize("name", ["Nguyễn Văn", "髙橋 﨑", "Иван Müller"])
def test_rarer_names_are_printed(name):
    text = page_texts(write_pdf(sheet(questions=1, name=name), PageOptions()))[0]
    assert name.replace(" ", "") in text.replace(" ", "")


def test_a_character_that_no_font_has_is_printed_as_a_box():
    assert "A□B" in page_texts(write_pdf(sheet(name="A\u0378B"), PageOptions()))[0]


def test_a_sign_that_bold_lacks_is_still_printed():
    assert "a✓の⋅b" in page_texts(written(Heading("a✓の⋅b")))[0].replace(" ", "")


def digests():
    pages = (sheet("ja", worked=True), sheet(name="Nguyễn", worked=True))
    return [sha256(write_pdf(page, PageOptions("ja"), key=True)).hexdigest() for page in pages]


def test_a_pdf_is_the_same_from_a_fresh_process_as_from_a_used_one():
    for name in "山川田":
        write_pdf(sheet("ja", name=name), PageOptions("ja"))
    script = "from tests.documents.pdf.test_engine import digests; print(*digests())"
    environment = {**os.environ, "PYTHONHASHSEED": "7"}
    fresh = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True)
    assert fresh.split() == digests()


def test_japanese_needs_no_installed_font(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>")
    environment = {**os.environ, "FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
    script = (
        "import sys; from tests.documents.pdf.test_engine import *;"
        "sys.stdout.buffer.write(write_pdf(sheet('ja'), PageOptions('ja')))"
    )
    pdf = subprocess.check_output([sys.executable, "-W", "ignore", "-c", script], env=environment)
    assert (
        first_page(pdf).tobytes() == first_page(write_pdf(sheet("ja"), PageOptions("ja"))).tobytes()
    )


def test_without_pango_the_cure_is_given(monkeypatch):
    def fail(name):
        raise OSError("cannot load library 'libpango-1.0-0': no such file")

    monkeypatch.setattr(package, "import_module", fail)
    with pytest.raises(ExgenError, match=r"(?s)libpango.*Windows.*macOS.*Linux.*--format html"):
        require_pdf()
