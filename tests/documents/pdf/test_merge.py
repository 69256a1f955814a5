from io import BytesIO

import pytest
from pypdf import PdfReader

from exgen.documents.content.model import PageOptions
from exgen.documents.pdf import merge_duplex, write_pdf
from exgen.support.errors import ExgenError
from tests.documents.pdf.poppler import first_page, page_texts
from tests.documents.sample_pages import sheet


def merged(folder, pdfs):
    paths, out = [folder / f"{n}.pdf" for n in range(len(pdfs))], BytesIO()
    for path, pdf in zip(paths, pdfs, strict=True):
        path.write_bytes(pdf)
    merge_duplex(paths, out)
    return out.getvalue()


def test_each_sheet_starts_on_a_fresh_leaf(tmp_path):
    pdfs = [
        write_pdf(sheet("ja", n, name=name), PageOptions("ja"))
        for n, name in ((1, "山"), (4, "川"))
    ]
    one, two = map(page_texts, pdfs)
    assert (len(one), len(two)) == (1, 2)
    run = merged(tmp_path, [*pdfs, pdfs[0]])
    assert page_texts(run) == [*one, "", *two, *one, ""]
    assert len({tuple(page.mediabox) for page in PdfReader(BytesIO(run), strict=True).pages}) == 1
    assert first_page(run).tobytes() == first_page(pdfs[0]).tobytes()


def test_fonts_that_sheets_share_are_written_once(tmp_path):
    pdfs = [write_pdf(sheet(student_id=f"S{n}"), PageOptions()) for n in range(6)]
    assert len(merged(tmp_path, pdfs)) < sum(map(len, pdfs)) / 2


def test_a_damaged_sheet_is_named(tmp_path):
    with pytest.raises(ExgenError, match=r"0\.pdf: cannot read this PDF"):
        merged(tmp_path, [b""])
