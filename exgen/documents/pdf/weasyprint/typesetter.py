"""Content for WeasyPrint, which has no MathML: stacked maths is SVG, and wide tables are cut."""

import re
from functools import lru_cache
from html import escape

from markupsafe import Markup

from exgen.documents.content.model import Table
from exgen.documents.content.prose import prose_markup
from exgen.documents.drawing import Drawing
from exgen.documents.figures.svg import elements
from exgen.documents.html.blocks import Typesetter
from exgen.documents.maths import breaks, svg, tree
from exgen.documents.maths.layout import Style, set_row
from exgen.documents.maths.parse import parse
from exgen.documents.maths.plain import plain
from exgen.documents.paper import TextArea
from exgen.documents.pdf.tables import fit_table
from exgen.documents.pdf.weasyprint.fonts import FACES
from exgen.documents.pdf.weasyprint.inline import flat_html

TALLEST = 0.7  # of the page, for a figure
_MARGIN = 0.05  # ems around a formula's ink, which an SVG would clip
_FAMILIES = {
    name: f'font-family="{face.family}" font-weight="{face.weight}"' for name, face in FACES.items()
}


class PrintTypesetter(Typesetter):
    def __init__(self, area: TextArea) -> None:
        self._area = area

    def prose(self, text: str) -> Markup:
        # When only the space before a tag overflows a line, WeasyPrint breaks after the first word.
        html = prose_markup(text, self.maths)
        return Markup(re.sub(' (?=<span class="maths"|<strong)', "\u00a0\u200b", html))

    def maths(self, tex: str, display: bool = False) -> Markup:
        return Markup(_maths(tex, display))

    def drawing(self, drawing: Drawing) -> str:
        scale = min(1.0, self._area.width / drawing.width)
        scale = min(scale, TALLEST * self._area.height / drawing.height)
        return (
            f'<svg class="drawing" viewBox="0 0 {drawing.width:.2f} {drawing.height:.2f}" '
            f'width="{scale * drawing.width:.2f}pt" height="{scale * drawing.height:.2f}pt" '
            f'stroke-linejoin="round"><title>{escape(drawing.description)}</title>'
            f"{elements(drawing, lambda box: svg.text(box, _FAMILIES))}</svg>"
        )

    def table(self, table: Table) -> Markup:
        return Markup("").join(
            self.styled_table(part, f"--size:{size:.2f}pt;--padding:{padding:.2f}pt")
            for part, size, padding in fit_table(table, self._area.width)
        )


@lru_cache(maxsize=4096)
def _maths(tex: str, display: bool) -> str:
    """A line may break between the clauses, and between the pieces of a long one."""
    clauses = [
        "\u200b".join(_piece(piece, display, index > 0) for index, piece in enumerate(pieces))
        for pieces in map(breaks.pieces, breaks.clauses(parse(tex)))
    ]
    return "\u2003".join(clauses)


def _piece(row: tree.Row, display: bool, continued: bool) -> str:
    # An empty group before a leading =, + or − keeps the space around it.
    spaced = (tree.Group(()), *row) if continued else row
    html = flat_html(spaced) if breaks.rough_width(row) < 1.5 * breaks.UNBROKEN else None
    return f'<span class="maths">{_svg(spaced, display) if html is None else html}</span>'


def _svg(row: tree.Row, display: bool) -> str:
    """Sized in ems, so that it follows the size of the text around it."""
    box = set_row(row, Style(display=display))
    above, below = box.ascent + _MARGIN, box.descent + _MARGIN
    width = box.width + box.overhang + _MARGIN
    view = " ".join(f"{length * svg.GRID:.0f}" for length in (0, -above, width, above + below))
    style = f"width:{width:.2f}em;max-width:100%;vertical-align:{-below:.2f}em"
    return (
        f'<svg viewBox="{view}" style="{style}" xml:space="preserve">'
        f"<title>{escape(plain(row))}</title>{svg.text(box, _FAMILIES)}</svg>"
    )
