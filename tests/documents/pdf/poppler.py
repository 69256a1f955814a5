"""Read a PDF back with Poppler, which shares no code with what wrote it."""

import subprocess
from io import BytesIO
from typing import NamedTuple
from xml.etree.ElementTree import fromstring

from PIL import Image


class Word(NamedTuple):
    text: str
    left: float
    top: float
    right: float
    bottom: float


def poppler(pdf, *command):
    done = subprocess.run(command, input=pdf, capture_output=True, check=True)
    assert done.stderr == b""
    return done.stdout


def page_texts(pdf, layout=False):
    """With `layout`, lines are kept as they are printed."""
    text = poppler(pdf, "pdftotext", *["-layout"] * layout, "-enc", "UTF-8", "-", "-").decode()
    return [page if layout else " ".join(page.split()) for page in text.split("\f")[:-1]]


def fonts(pdf):
    return [line.split()[0] for line in poppler(pdf, "pdffonts", "-").decode().splitlines()[2:]]


def words(pdf):
    """The words on each page, placed in points from its top left corner."""
    root = fromstring(poppler(pdf, "pdftotext", "-bbox", "-", "-"))
    edges = ("xMin", "yMin", "xMax", "yMax")
    return [
        [Word(word.text, *(float(word.get(edge)) for edge in edges)) for word in page]
        for page in root.findall(".//{*}page")
    ]


def first_page(pdf, resolution=72):
    command = ("pdftoppm", "-r", str(resolution), "-singlefile", "-")
    return Image.open(BytesIO(poppler(pdf, *command)))
