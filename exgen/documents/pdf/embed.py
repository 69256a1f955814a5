"""Embed the fonts of painted text, so that it prints anywhere and can be searched and copied."""

from functools import cache, lru_cache
from hashlib import sha256
from struct import pack_into
from zlib import compress

import pydyf

from exgen.documents.fonts import Face, face, glyph
from exgen.documents.subset import ASCENT, DESCENT, subset
from exgen.support.errors import ExgenError

_TO_UNICODE = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange
<0000> <ffff>
endcodespacerange
{}endcmap CMapName currentdict /CMap defineresource pop end end"""


@cache
def code(face_name: str, character: str) -> str:
    """The glyph's number in the whole font, in hex: painted text then suits any subset."""
    source = face(face_name)
    if ord(character) not in source.names:
        raise ExgenError(
            f"exgen's fonts have no {character!r} (U+{ord(character):04X}), which a formula, "
            "figure, caption or prompt uses. Use another character there."
        )
    return f"{source.font.getGlyphID(source.names[ord(character)]):04x}"


def embed(pdf: pydyf.PDF, face_name: str, used: set[str]) -> bytes:
    """Add a composite font with those characters, and return the reference to it."""
    source, characters = face(face_name), "".join(sorted(used | {" "}))
    tag = "".join(chr(65 + byte % 26) for byte in sha256(characters.encode()).digest()[:6])
    name = f"/{tag}+{source.path.stem}"
    file, numbers, meanings = (add_stream(pdf, *part) for part in _streams(source, characters))
    descriptor = {
        **{"Type": "/FontDescriptor", "FontName": name, "FontFile2": file, "Flags": 4},
        **{"Ascent": round(1000 * ASCENT), "Descent": -round(1000 * DESCENT), "CapHeight": 660},
        **{"FontBBox": "[-1000 -1000 2000 3000]", "ItalicAngle": 0, "StemV": 80},
    }
    widths = " ".join(
        f"{int(code(face_name, c), 16)} [{1000 * glyph(c, face_name).advance:.0f}]"
        for c in characters
    )
    glyphs = {
        **{"Type": "/Font", "Subtype": "/CIDFontType2", "BaseFont": name, "W": f"[{widths}]"},
        "CIDSystemInfo": "<</Registry (Adobe) /Ordering (Identity) /Supplement 0>>",
        "CIDToGIDMap": numbers,
        "FontDescriptor": _add(pdf, pydyf.Dictionary(descriptor)),
    }
    font = {
        **{"Type": "/Font", "Subtype": "/Type0", "BaseFont": name, "Encoding": "/Identity-H"},
        "DescendantFonts": pydyf.Array([_add(pdf, pydyf.Dictionary(glyphs))]),
        "ToUnicode": meanings,
    }
    return _add(pdf, pydyf.Dictionary(font))


@lru_cache(maxsize=32)
def _streams(source: Face, characters: str) -> list[tuple[bytes, dict[str, int]]]:
    """The font, the map from codes to its glyphs, and the map from codes to Unicode."""
    codes = [code(source.name, character) for character in characters]
    numbers = bytearray(2 * int(max(codes), 16) + 2)
    for n, hexadecimal in enumerate(codes, 1):
        pack_into(">H", numbers, 2 * int(hexadecimal, 16), n)
    pairs = [
        f"<{n}> <{c.encode('utf-16-be').hex()}>\n" for n, c in zip(codes, characters, strict=True)
    ]
    batches = (pairs[i : i + 100] for i in range(0, len(pairs), 100))
    meanings = "".join(f"{len(b)} beginbfchar\n{''.join(b)}endbfchar\n" for b in batches)
    file = subset(source, characters)
    return [
        (compress(file), {"Length1": len(file)}),
        (compress(numbers), {}),
        (compress(_TO_UNICODE.format(meanings).encode()), {}),
    ]


def add_stream(pdf: pydyf.PDF, compressed: bytes, extra: dict[str, int] | None = None) -> bytes:
    return _add(pdf, pydyf.Stream([compressed], {"Filter": "/FlateDecode", **(extra or {})}))


def _add(pdf: pydyf.PDF, item: pydyf.Object) -> bytes:
    pdf.add_object(item)
    return bytes(item.reference)
