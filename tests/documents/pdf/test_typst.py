import subprocess
import sys
from io import BytesIO

import pytest
import typst
from hypothesis import given, settings
from hypothesis import strategies as st
from pypdf import PdfReader

from exgen.documents.content.model import Equations, Heading, PageOptions, Paragraph
from exgen.documents.maths import check_tex
from exgen.documents.pdf import write_pdf
from exgen.documents.pdf.typst import compiler
from exgen.support.errors import ExgenError
from tests.documents.pdf.pdfium import copied, tags
from tests.documents.sample_pages import TEX_PARTS, feedback, sheet, solution, solutions


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "ja"])
def test_every_kind_of_document_passes_the_check_for_pdf_ua(lang):
    worked = sheet(lang, worked=True)
    for page, key in (
        (worked, False),
        (worked, True),
        (feedback(lang), False),
        (solutions(), False),
    ):
        reader = PdfReader(BytesIO(write_pdf(page, PageOptions(lang), key=key)))
        assert b"<pdfuaid:part>1<" in reader.root_object["/Metadata"].get_data()
        assert reader.metadata.title.startswith(("Homework 3", "Worked solutions"))


def test_an_equation_is_described_as_it_would_be_typed():
    pdf = write_pdf(solution(Equations((r"M_{AB} = -\frac{wL^2}{12}",))), PageOptions())
    assert [tag["/Alt"] for tag in tags(pdf) if tag["/S"] == "/Formula"] == ["M_AB = −wL²/12"]


def test_no_level_of_heading_is_skipped():
    blocks = Heading("Step", 2), Heading(" "), Heading("Method"), Heading("Step", 2)
    found = [tag["/S"] for tag in tags(write_pdf(solution(*blocks), PageOptions()))]
    assert [name for name in found if name.startswith("/H")] == ["/H1", "/H1", "/H2"]


def test_empty_text_is_no_obstacle():
    blocks = Paragraph(""), Paragraph(r"$\,$ ${}$ a"), Equations(("", r"\quad", r"\frac{}{}"))
    assert "a" in copied(write_pdf(solution(*blocks), PageOptions()))
    assert "Propped" in copied(write_pdf(sheet(title="", name="", instructions=()), PageOptions()))


def is_valid(tex):
    try:
        check_tex(tex)
    except ExgenError:
        return False
    return True


@pytest.mark.slow
@settings(derandomize=True, deadline=None, max_examples=30)
@given(st.lists(st.lists(st.sampled_from(TEX_PARTS), max_size=7).map("".join), min_size=20))
def test_any_formula_that_exgen_accepts_compiles(formulas):
    page = solution(Equations(tuple(filter(is_valid, formulas))), Paragraph("End"))
    assert "End" in copied(write_pdf(page, PageOptions()))


def test_the_letters_of_a_unit_are_upright():
    pdf = write_pdf(solution(Paragraph(r"$E\,\mathrm{kN\cdot m^2}$")), PageOptions())
    assert "kN·m²" in PdfReader(BytesIO(pdf)).pages[0].extract_text().replace(" ", "")


def test_the_compiler_can_read_no_file(tmp_path, monkeypatch):
    (tmp_path / "private.txt").write_text("private")
    monkeypatch.chdir(tmp_path)
    for name in ("private.txt", (tmp_path / "private.txt").as_posix(), "../private.txt"):
        with pytest.raises(typst.TypstError, match=r"not found|escape|invalid"):
            compiler._compiler.__wrapped__(False).compile(f'#read("{name}")'.encode())


def test_the_templates_import_no_package_so_nothing_is_downloaded():
    code = [line for line in compiler._template().splitlines() if not line.startswith("//")]
    assert len(code) > 100
    assert not [line for line in code if "import " in line or "include " in line]


@pytest.mark.slow
def test_the_default_needs_no_weasyprint():
    script = (
        "import sys; sys.modules['weasyprint'] = None; from tests.documents.sample_pages import *;"
        "from exgen.documents.content.model import *; from exgen.documents.pdf import *;"
        "print(write_pdf(sheet('ja'), PageOptions('ja'))[:5])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "b'%PDF-'"
