"""Read a PDF back with pdfium, as Chrome and Edge do."""

from io import BytesIO
from unicodedata import normalize

import pypdfium2
from pypdf import PdfReader


def copied(pdf):
    """The text in the order in which it is copied, without spaces, and with 𝑀 as M."""
    text = "".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf))
    letters = (normalize("NFKC", c) if c > "\uffff" else c for c in text)
    return "".join(c for c in letters if not c.isspace() and c != "\u200b")


def picture(pdf, page=0, scale=1):
    return pypdfium2.PdfDocument(pdf)[page].render(scale=scale).to_pil().convert("RGB")


def ink(pdf, character):
    """The left, bottom, right and top of the character, where it first stands."""
    text = pypdfium2.PdfDocument(pdf)[0].get_textpage()
    return text.get_charbox(text.search(character).get_next()[0])


def glyph(pdf, character):
    """A small grey picture of the character."""
    page = pypdfium2.PdfDocument(pdf)[0]
    left, bottom, right, top = ink(pdf, character)
    crop = (left, bottom, page.get_width() - right, page.get_height() - top)
    return page.render(scale=20, crop=crop).to_pil().convert("L").resize((24, 24))


def pixels_of(image, colour):
    return next((n for n, each in image.getcolors(2**24) if each == colour), 0)


def tags(pdf):
    """The elements of the structure tree, in reading order."""

    def walk(node):
        node = node.get_object()
        if isinstance(node, list):
            for child in node:
                yield from walk(child)
        elif isinstance(node, dict):
            if "/S" in node:
                yield node
            if "/K" in node:
                yield from walk(node["/K"])

    return list(walk(PdfReader(BytesIO(pdf)).root_object["/StructTreeRoot"]))
