from io import BytesIO
from itertools import pairwise

import pytest
from pypdf import PdfReader

from exgen.documents.content.model import Equations, PageOptions, Paragraph, Table
from exgen.documents.pdf import pango, require_pdf, write_pdf
from exgen.support.errors import ExgenError
from tests.documents.pdf.pdfium import ink, picture, pixels_of
from tests.documents.pdf.poppler import words
from tests.documents.sample_pages import LONG_EQUATION, distribution, sheet, solution

pytestmark = pytest.mark.slow

MM = 72 / 25.4


def styled(folder, css):
    (folder / "custom.css").write_text(css)
    return PageOptions(templates=folder)


@pytest.mark.parametrize(
    ("engine", "has_templates", "producer"),
    [(None, False, "Typst"), (None, True, "WeasyPrint"), ("typst", True, "Typst"),
     ("weasyprint", False, "WeasyPrint")],
)  # fmt: skip
def test_which_engine_writes(tmp_path, engine, has_templates, producer):
    options = PageOptions(engine=engine, templates=tmp_path if has_templates else None)
    metadata = PdfReader(BytesIO(write_pdf(sheet(questions=0), options))).metadata
    assert producer in f"{metadata.creator} {metadata.producer}"


def test_equations_and_tables_follow_changed_margins(tmp_path):
    page = solution(Equations((LONG_EQUATION,)), distribution())
    found = words(write_pdf(page, styled(tmp_path, "@page { margin: 50mm }")))[0]
    assert 140 * MM < max(word.right for word in found) < 160.5 * MM


@pytest.mark.parametrize(
    ("page", "css"),
    [
        (sheet(questions=1), ".box { background: lime }"),
        (sheet(questions=1), ".drawing { background: lime }"),
        (solution(Table(("a",), (("1",),))), "th { background: lime }"),
        (solution(Equations(("M = 100",))), ".equation { color: lime; font-size: 60pt }"),
    ],
)
def test_a_style_sheet_reaches_boxes_figures_tables_and_equations(tmp_path, page, css):
    assert pixels_of(picture(write_pdf(page, styled(tmp_path, css))), (0, 255, 0)) > 200


def test_italic_text_slants(tmp_path):
    options = styled(tmp_path, "p { font-style: italic }")
    pdf = write_pdf(solution(Paragraph("f7")), options)
    assert ink(pdf, "f")[1] < ink(pdf, "7")[1] - 1  # only an italic f reaches below the line


def test_a_fraction_grows_with_its_text(tmp_path):
    page = solution(Equations((r"\frac{1234}{5}",)))
    found = words(write_pdf(page, styled(tmp_path, ".equation { font-size: 30pt }")))[0]
    numerator = next(word for word in found if word.text == "1234")
    assert numerator.right - numerator.left == pytest.approx(4 * 15, rel=0.03)


def test_a_line_is_filled_even_if_it_ends_just_before_maths():
    # The lines differ by less than a space, so in one of them only the last space overflows.
    lines = [f"The {'m' * m} {'i' * i} end $x$" for m in (32, 33, 34) for i in range(8, 18)]
    page = solution(*map(Paragraph, lines))
    found = words(write_pdf(page, PageOptions(paper="A5", engine="weasyprint")))
    pairs = [pair for page in found for pair in pairwise(page) if pair[0].text == "The"]
    assert len(pairs) == len(lines)
    assert all(first.top == second.top for first, second in pairs)


def test_without_pango_the_cure_is_given(monkeypatch, tmp_path):
    def fail(name):
        raise OSError("cannot load library 'libpango-1.0-0': no such file")

    monkeypatch.setattr(pango, "import_module", fail)
    require_pdf(PageOptions())
    with pytest.raises(ExgenError, match=r"libpango.*Installing Pango.*typst.*--format html"):
        require_pdf(PageOptions(templates=tmp_path))
