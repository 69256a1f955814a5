import pytest

from exgen.documents.pdf.textfonts import families


@pytest.mark.parametrize("text", ["", "A beam of 4 m", "梁の応力 θ"])
def test_ordinary_pages_need_only_fonts_that_are_cut_down_already(text):
    """Otherwise whole fonts are loaded, and subset again for every page."""
    wanted, complete = families(text)
    assert complete
    assert all(family.characters for family in wanted)
