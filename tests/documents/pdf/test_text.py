"""What a PDF says to a reader, a screen reader and the clipboard, with each engine."""

import os
import subprocess
import sys
from hashlib import sha256
from io import BytesIO

import pytest
from pypdf import PdfReader

from exgen.documents.content.model import Equations, Heading, PageOptions, Paragraph
from exgen.documents.content.prose import escape_prose
from exgen.documents.pdf import write_pdf
from tests.documents.pdf.pdfium import copied, tags
from tests.documents.pdf.poppler import fonts, words
from tests.documents.sample_pages import FORMULAS, sheet, solution

READING_ORDER = {
    "en": ["MechanicsII", "Homework3", "SampleStudent1", "Givethree", "Q1Propped",
           "spanL=4mcarries", "constant", "37.5kN", "endmomentatA", "Q1.M_AB", "kN·m",
           "Q1.theta", "Q2Propped"],
    "ja": ["MechanicsII", "見本一", "問1（Q1）", "スパンL=4mの梁に", "一定とする", "37.5kN",
           "A端の材端モーメント", "Q1.M_AB", "問2（Q2）"],
}  # fmt: skip


@pytest.mark.parametrize("lang", READING_ORDER)
def test_a_worksheet_is_copied_in_reading_order(options, lang):
    text = copied(write_pdf(sheet(lang), options(lang, header="Mechanics II")))
    places = [text.index(phrase) for phrase in READING_ORDER[lang]]
    assert places == sorted(places)
    assert "21.25" not in text


def test_a_power_of_ten_is_not_copied_as_a_longer_number(options):
    blocks = Paragraph(r"$2 \times 10^{4}$"), Equations((r"\frac{10^{-3}}{L^2}",))
    text = copied(write_pdf(solution(*blocks), options()))
    assert "2×10⁴" in text
    assert "10⁻³L²" in text


def test_it_is_tagged_with_its_language_and_describes_its_figures(options):
    pdf = write_pdf(sheet("ja", questions=1, worked=True), options("ja"), key=True)
    assert PdfReader(BytesIO(pdf)).root_object["/Lang"] == "ja"
    found = tags(pdf)
    assert {"/H2", "/P", "/Table", "/TH"} <= {tag["/S"] for tag in found}
    described = [tag["/Alt"] for tag in found if tag["/S"] in ("/Figure", "/Formula")]
    assert described.count("A simple beam") == 3
    assert "wL²/12" in described


@pytest.mark.slow
@pytest.mark.parametrize(("tex", "expected"), FORMULAS.items())
def test_every_kind_of_maths_is_set(options, tex, expected):
    pdf = write_pdf(solution(Equations((tex,)), Paragraph(f"${tex}$")), options())
    assert all(copied(pdf).count(character) >= 2 for character in expected)


def test_text_that_looks_like_markup_stays_text(options):
    odd = '#read("a")*b*_c_`d`<e>@f$g$//h]\\u{41}"&amp;--~'
    maths = r"\text{" + odd.partition("$")[0].replace("#", r"\#").replace("_", r"\_") + "}"
    blocks = Heading(escape_prose(odd)), Paragraph(escape_prose(odd)), Equations((maths,))
    text = copied(write_pdf(solution(*blocks), options()))
    assert (text.count(odd), text.count(odd.partition("$")[0])) == (2, 3)
    page = sheet(questions=0, name=odd, student_id=odd, title=odd)
    assert copied(write_pdf(page, options(header=odd))).count(odd) == 5  # the id is in the footer


@pytest.mark.slow
@pytest.mark.parametrize(
    "name",
    ["Nguyễn Văn", "髙橋 﨑𠮷", "Иван Müller", "Łukasz Çağrı", "김민준", "张伟", "สมชาย ใจดี"],
)
def test_names_in_other_scripts_are_printed(options, name):
    assert name.replace(" ", "") in copied(write_pdf(sheet(questions=0, name=name), options()))


def test_an_arabic_name_runs_right_to_left_beside_its_label(options):
    found = words(write_pdf(sheet(questions=0, name="محمد علي", student_id="42"), options()))[0]
    line = sorted((w for w in found if 65 < w.bottom < 90), key=lambda word: word.left)
    # Poppler gives a word's letters from left to right.
    assert [word.text for word in line[:6]] == [
        "Name",
        "علي"[::-1],
        "محمد"[::-1],
        "Student",
        "ID",
        "42",
    ]


def test_a_character_that_no_font_has_is_printed_as_a_box(options):
    assert "A□B" in copied(write_pdf(sheet(questions=0, name="A\u0378B"), options()))


def test_invisible_marks_in_a_name_do_no_harm(options):
    name = "\ufeff葛\U000e0100\u202c\u200d\u00ad\u061c\u2028\x1b城\u3000\u180e\U000e0001\ufff9太"
    text = copied(write_pdf(sheet(questions=0, name=name), options()))
    assert text.index("葛") < text.index("城") < text.index("太")


def test_japanese_has_a_real_bold(options):
    used = fonts(write_pdf(solution(Paragraph("梁は**一定**")), options("ja")))
    japanese = [name for name in used if "CJK" in name or "japanese" in name]
    assert sorted("Bold" in name for name in japanese) == [False, True]


def test_a_sign_that_bold_lacks_is_still_printed(options):
    assert "a✓の⋅b" in copied(write_pdf(solution(Heading("a✓の⋅b")), options()))


def digest(engine):
    page = sheet("ja", questions=1, worked=True, name="Nguyễn 山")
    return sha256(write_pdf(page, PageOptions("ja", engine=engine), key=True)).hexdigest()


@pytest.mark.slow
def test_a_pdf_is_the_same_from_a_fresh_process_as_from_a_used_one(engine, options):
    for name in "川ส":
        write_pdf(sheet("ja", questions=1, name=name), options("ja"))
    script = f"from tests.documents.pdf.test_text import digest; print(digest({engine!r}))"
    environment = {**os.environ, "PYTHONHASHSEED": "7"}
    fresh = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True)
    assert fresh.strip() == digest(engine)
