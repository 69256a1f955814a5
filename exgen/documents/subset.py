"""The packaged fonts cut down by HarfBuzz to a web page's characters, to travel inside it."""

import string
from base64 import b64encode
from collections.abc import Iterable
from functools import lru_cache

import uharfbuzz

from exgen.documents.fonts import beyond_ascii, font, font_for

# Always carried, so that the pages of a class share their Latin subsets.
_COMMON = frozenset(string.printable[:95] + "\u00a0αβγδεθσφΔΣ−×·°′²³–—‘’“”")
_LAYOUT_TABLES = ("MATH", "GSUB", "GPOS", "GDEF", "BASE", "VORG", "vhea", "vmtx")


def subset(name: str, code_points: Iterable[int]) -> bytes:
    """Outlines and widths only, which is all that Latin, Greek and Japanese need."""
    request = uharfbuzz.SubsetInput()
    request.unicode_set.update(set(code_points))
    request.drop_table_tag_set.update({int.from_bytes(tag.encode()) for tag in _LAYOUT_TABLES})
    request.flags = uharfbuzz.SubsetFlags.NO_HINTING | uharfbuzz.SubsetFlags.DESUBROUTINIZE
    return bytes(uharfbuzz.subset(font(name).face, request).blob.data)


def font_css(text: str, student_name: str = "") -> str:
    """Rules that carry the text's glyphs, as the families exgen-serif and exgen-japanese.

    Those that only the name needs have small faces of their own, so a class shares the large ones.
    """
    shared = _COMMON | beyond_ascii(text.replace(student_name, "") if student_name else text)
    return _faces(shared, False) + _faces(frozenset(student_name) - shared, True)


@lru_cache(maxsize=32)
def _faces(characters: frozenset[str], is_addition: bool) -> str:
    rules = []
    for family in ("serif", "japanese"):
        if points := sorted(ord(c) for c in characters if font_for(c) == family):
            rules += [_font_face(family, name, points, is_addition) for name in (family, "bold")]
    return "".join(rules)


def _font_face(family: str, name: str, code_points: list[int], is_addition: bool) -> str:
    data = b64encode(subset(name, code_points)).decode()
    weight = "bold" if name == "bold" else "normal"
    points = ",".join(f"U+{point:X}" for point in code_points)
    only = f"unicode-range: {points}; " if is_addition else ""
    return (
        f"@font-face {{ font-family: exgen-{family}; font-weight: {weight}; {only}"
        f"src: url(data:font/otf;base64,{data}) }}\n"
    )
