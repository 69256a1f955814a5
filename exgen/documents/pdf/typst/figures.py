"""Figures as the data that templates/typst/blocks.typ places. Lengths are in points."""

from functools import lru_cache

from exgen.documents.content.model import Figure, Figures, Illustration
from exgen.documents.drawing import Drawing
from exgen.documents.figures.svg import elements
from exgen.documents.maths import svg as maths
from exgen.documents.paper import TextArea, picture_width
from exgen.documents.pdf.typst.text import Data, prose

GUTTER = 14.0
SQUEEZE = 0.85  # figures shrink this far to share a row
TALLEST = 0.7  # of the page
CAPTION_WIDTH = 90.0  # the least that a caption is given
_FAMILIES = {
    "serif": "",
    "japanese": 'font-family="Noto Sans CJK JP"',
    "bold": 'font-family="Noto Sans CJK JP" font-weight="bold"',
    "fallback": 'font-family="DejaVu Sans"',
}


def figure_rows(figures: Figures, area: TextArea) -> list[list[Data]]:
    """As many to a row as fit."""
    rows: list[list[Figure]] = []
    for figure in figures.figures:
        if rows and _row_width([*rows[-1], figure], area) * SQUEEZE <= area.width:
            rows[-1].append(figure)
        else:
            rows.append([figure])
    return [_row(row, area) for row in rows]


def _row(row: list[Figure], area: TextArea) -> list[Data]:
    gutters = GUTTER * (len(row) - 1)
    shrink = min(1.0, (area.width - gutters) / (_row_width(row, area) - gutters))
    return [
        {
            "svg": _svg(figure.drawing),
            "alt": figure.drawing.description or figure.caption or "–",
            "width": shrink * _scale(figure.drawing, area) * figure.drawing.width,
            "column": shrink * _column(figure, area) if len(row) > 1 else area.width,
            "caption": prose(figure.caption),
        }
        for figure in row
    ]


def _scale(drawing: Drawing, area: TextArea) -> float:
    return min(1.0, area.width / drawing.width, TALLEST * area.height / drawing.height)


def _column(figure: Figure, area: TextArea) -> float:
    width = _scale(figure.drawing, area) * figure.drawing.width
    return max(width, CAPTION_WIDTH) if figure.caption else width


def _row_width(row: list[Figure], area: TextArea) -> float:
    return sum(_column(figure, area) for figure in row) + GUTTER * (len(row) - 1)


@lru_cache(maxsize=128)
def _svg(drawing: Drawing) -> str:
    """Labels stay text, so that the givens in a figure can be searched for and copied."""
    size = f'viewBox="0 0 {drawing.width:.2f} {drawing.height:.2f}"'
    style = 'stroke-linejoin="round" font-family="STIX Two Math" xml:space="preserve"'
    body = elements(drawing, lambda box: maths.text(box, _FAMILIES))
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {style}>{body}</svg>'


def picture_rows(illustration: Illustration | None, area: TextArea) -> list[list[Data]]:
    """The author's own picture, in a row of its own."""
    if illustration is None:
        return []
    picture = illustration.picture
    data = {"svg": picture.as_svg(), "alt": illustration.description or "–", "caption": []}
    return [[data | {"width": picture_width(picture, area.width)}]]
