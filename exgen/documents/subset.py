"""Cut a packaged font down to some characters in about a millisecond.

fontTools' subsetter takes up to 0.4 s, and each Japanese name needs a subset of its own. This one
keeps outlines and widths only, which is all that Latin, Greek and Japanese need.
"""

from base64 import b64encode
from functools import cache, lru_cache
from io import BytesIO
from itertools import accumulate
from struct import pack, pack_into

from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib.sfnt import SFNTWriter

from exgen.documents import fonts
from exgen.documents.fonts import Face

# The same for every face, so that a line's baseline does not depend on which fonts it uses.
ASCENT, DESCENT = 0.88, 0.24
STYLES = {
    "roman": "",
    "italic": "font-style: italic",
    "bold": "font-weight: bold",
    "bolditalic": "font-style: italic; font-weight: bold",
}


@lru_cache(maxsize=32)
def subset(face: Face, characters: str) -> bytes:
    """A TrueType font whose glyph n is `characters[n - 1]`.

    Bold and italic borrow what they lack from the roman. If Pango were left to do that,
    WeasyPrint would take the two fonts for one and print the wrong glyph.
    """
    sources = (face if ord(c) in face.names else fonts.face("roman") for c in characters)
    named = zip(sources, map(ord, characters), strict=True)
    glyphs = [_glyph(face, ".notdef"), *(_glyph(f, f.names[code]) for f, code in named)]
    outlines, metrics = zip(*glyphs, strict=True)
    tables = {
        **_headers(face, len(glyphs)),
        "cmap": _cmap(characters),
        "glyf": b"".join(outlines),
        "loca": pack(f">{len(glyphs) + 1}I", 0, *accumulate(map(len, outlines))),
        "hmtx": b"".join(metrics),
    }
    file = BytesIO()
    writer = SFNTWriter(file, len(tables), "\0\1\0\0")
    for tag in sorted(tables):
        writer[tag] = tables[tag]
    writer.close()
    return file.getvalue()


def font_css(text: str) -> str:
    """Rules that carry the text's glyphs in a web page, as exgen-serif and exgen-japanese."""
    latin, japanese, _ = fonts.sort_characters(text)
    faces = [("serif", name, latin) for name in ("roman", "bold")]
    faces += [("japanese", "japanese", " " + japanese)] if japanese else []
    return "".join(
        f"@font-face {{ font-family: exgen-{family}; {STYLES.get(name, '')}; src: url(data:font/ttf"
        f";base64,{b64encode(subset(fonts.face(name), characters)).decode()}) }}\n"
        for family, name, characters in faces
    )


@cache
def _glyph(face: Face, name: str) -> tuple[bytes, bytes]:
    """The outline, without hints and with its components drawn in, and the metrics."""
    glyph = face.font["glyf"][name]
    if glyph.isComposite():
        shapes, pen = face.font.getGlyphSet(), TTGlyphPen(None)
        recording = DecomposingRecordingPen(shapes)
        shapes[name].draw(recording)
        recording.replay(pen)
        glyph = pen.glyph()
    glyph.removeHinting()
    data: bytes = glyph.compile(face.font["glyf"], recalcBBoxes=not hasattr(glyph, "xMin"))
    return data + bytes(-len(data) % 4), pack(">Hh", *face.font["hmtx"][name])


def _headers(face: Face, count: int) -> dict[str, bytes]:
    """The face's own tables, with the fields changed that the OpenType specification puts here."""
    tags = ("head", "hhea", "maxp", "name", "OS/2")
    tables = {tag: bytearray(face.font.reader[tag]) for tag in tags}
    up, down = round(ASCENT * face.em), round(DESCENT * face.em)
    pack_into(">h", tables["head"], 50, 1)  # indexToLocFormat: long
    pack_into(">hhh", tables["hhea"], 4, up, -down, 0)
    pack_into(">hhhHH", tables["OS/2"], 68, up, -down, 0, up, down)
    pack_into(">H", tables["hhea"], 34, count)  # numberOfHMetrics
    pack_into(">HHH", tables["maxp"], 4, count, 1024, 128)  # numGlyphs, maxPoints, maxContours
    post = pack(">Iihh20x", 0x30000, 0, -face.em // 8, face.em // 20)  # no names; the underline
    return {tag: bytes(table) for tag, table in tables.items()} | {"post": post}


def _cmap(characters: str) -> bytes:
    glyphs = {ord(character): n for n, character in enumerate(characters, 1)}
    # With one glyph for both, a no-break space is copied out of the PDF as a plain one.
    glyphs[0xA0] = glyphs[0x20]
    groups = b"".join(pack(">III", code, code, n) for code, n in sorted(glyphs.items()))
    table = pack(">HHIII", 12, 0, 16 + len(groups), 0, len(glyphs)) + groups
    return pack(">HHHHI", 0, 1, 3, 10, 12) + table
