from exgen.documents import fonts


def test_the_packaged_fonts_cover_japanese_and_vietnamese_names():
    assert all(map(fonts.is_packaged, "髙橋 山﨑 Nguyễn Müller Иван"))


def test_only_what_no_font_has_is_missing():
    unassigned = "\u0378"
    assert fonts.missing_glyphs(f"葛\U000e0100\t{unassigned}a{unassigned}") == unassigned


def test_an_installed_font_counts(monkeypatch, tmp_path):
    only_in_that_font = "\ue000"  # private use
    (tmp_path / "damaged.ttf").write_bytes(b"not a font")
    monkeypatch.setattr(fonts, "_FONT_FOLDERS", (str(tmp_path),))
    monkeypatch.setattr(fonts, "_installed", fonts._installed.__wrapped__)
    assert fonts.missing_glyphs(only_in_that_font) == only_in_that_font
    font = fonts.face("roman").path.with_name("STIXNonUni.ttf")
    (tmp_path / "installed.ttf").write_bytes(font.read_bytes())
    assert fonts.missing_glyphs(only_in_that_font) == ""
