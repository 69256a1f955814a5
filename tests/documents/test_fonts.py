import pytest

from exgen.documents import fonts


def test_the_packaged_fonts_cover_japanese_and_vietnamese_names():
    assert all(map(fonts.is_packaged, "髙橋 山﨑 Nguyễn Müller Иван"))


def test_only_what_no_font_has_is_missing():
    unassigned = "\u0378"
    assert fonts.missing_glyphs(f"葛\U000e0100\t{unassigned}a{unassigned}") == unassigned


def test_packaged_characters_never_list_the_installed_fonts(monkeypatch):
    monkeypatch.delattr(fonts, "_installed_fonts")
    assert fonts.missing_glyphs("髙橋 Nguyễn 김민준 张伟 محمد") == ""


def test_an_installed_font_counts():
    thai = "ส"
    assert not fonts.is_packaged(thai)
    assert fonts.missing_glyphs(thai) == ""


@pytest.mark.parametrize(
    ("character", "style", "expected"),
    [("M", "italic", "𝑀"), ("h", "italic", "ℎ"), ("ϵ", "italic", "𝜖"), ("2", "bold", "𝟐"),
     ("θ", "bolditalic", "𝜽"), ("é", "italic", "é")],
)  # fmt: skip
def test_styles_are_unicode_s_mathematical_letters(character, style, expected):
    assert fonts.glyph(character, style).character == expected
