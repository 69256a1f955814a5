from io import BytesIO

import pytest
from fontTools.pens.areaPen import AreaPen
from fontTools.ttLib import TTFont

from exgen.documents.fonts import face
from exgen.documents.subset import subset


def shape(font, character):
    glyphs = font.getGlyphSet()
    glyph, pen = glyphs[font.getBestCmap()[ord(character)]], AreaPen(glyphs)
    glyph.draw(pen)
    return glyph.width, pen.value


@pytest.mark.parametrize(
    ("name", "text"), [("italic", " AÅéθ"), ("japanese", " が梁髙"), ("sans", " ễ")]
)
def test_a_subset_keeps_each_outline_and_width(name, text):
    data = subset(face(name), text)
    small, whole = TTFont(BytesIO(data), checkChecksums=2), TTFont(face(name).path)
    assert len(data) < 25_000
    for character in text:
        assert shape(small, character) == pytest.approx(shape(whole, character))
