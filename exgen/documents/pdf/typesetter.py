"""Content for WeasyPrint: prose as text, and all else as empty boxes to be painted afterwards.

WeasyPrint's time goes on the number of boxes, and it has no MathML. It therefore sets the text and
breaks the pages, and sees each figure, table or group of equations as one box of the right size.
"""

from collections.abc import Sequence
from zlib import compress

import pydyf
from markupsafe import Markup

from exgen.documents.blocks import Typesetter
from exgen.documents.content import AnswerBox, Equations, Figures, Table
from exgen.documents.maths.layout import typeset
from exgen.documents.pdf import displays
from exgen.documents.pdf.asks import answer_rows, box_rows
from exgen.documents.pdf.displays import SIZE, Room
from exgen.documents.pdf.embed import add_stream, embed
from exgen.documents.pdf.inline import flat_html
from exgen.documents.pdf.picture import Canvas, Picture, fitted
from exgen.documents.pdf.tables import table_parts
from exgen.documents.prose import prose_markup

LABEL_COLUMN = 40.0  # of the key's table of answers, as in page.css
Places = dict[str, tuple[float, float]]  # the top left corner of each box on a page, in points


class PdfTypesetter(Typesetter):
    def __init__(self, room: Room) -> None:
        self._room = room
        self._pictures: dict[str, Picture] = {}

    def prose(self, text: str) -> Markup:
        return prose_markup(text, self.maths)

    def maths(self, tex: str, display: bool = False) -> Markup:
        if (html := flat_html(tex)) is not None:
            return Markup(html)
        box, canvas = typeset(tex, display), Canvas()
        ascent, height = SIZE * box.ascent + 1, SIZE * (box.ascent + box.descent) + 2
        canvas.text(box, 0, ascent, SIZE)
        picture = fitted(canvas.picture(SIZE * box.width, height), *self._room)
        drop = (ascent / height - 1) * picture.height
        style = f"width:{picture.width:.2f}pt;vertical-align:{drop:.2f}pt;"
        return Markup(self._box(picture, "span", "formula", style))

    def equations(self, block: Equations) -> Markup:
        return self._stack(displays.equations(block.lines, self._room), "equations")

    def table(self, table: Table) -> Markup:
        return self._stack(table_parts(table, self._room), "table")

    def figures(self, block: Figures) -> Markup:
        return self._stack(displays.figures(block.figures, self._room), "figures")

    def boxes(self, boxes: Sequence[AnswerBox]) -> Markup:
        return self._stack(box_rows(tuple(boxes), self._room.width), "row")

    def answers(self, boxes: Sequence[AnswerBox]) -> Markup:
        return self._stack(answer_rows(boxes, self._room.width - LABEL_COLUMN), "row")

    def _stack(self, pictures: list[Picture], kind: str) -> Markup:
        return Markup("".join(self._box(picture, "div", kind) for picture in pictures))

    def _box(self, picture: Picture, tag: str, kind: str, style: str = "") -> str:
        name = f"exgen-{len(self._pictures)}"
        self._pictures[name] = picture
        style += f"height:{picture.height:.2f}pt"
        return f'<{tag} id="{name}" class="{kind}" style="{style}"></{tag}>'

    def paint(self, pdf: pydyf.PDF, pages: list[Places]) -> None:
        """Paint each picture where its box landed, and embed the glyphs that they use."""
        used: dict[str, set[str]] = {}
        save = add_stream(pdf, compress(b"q\n"))
        for reference, places in zip(pdf.page_references, pages, strict=True):
            page, canvas = _object(pdf, reference), Canvas()
            for name, (x, y) in places.items():
                if name in self._pictures:
                    canvas.place(self._pictures[name], x, y)
            for face, character in canvas.glyphs:
                used.setdefault(face, set()).add(character)
            flip = f"\nQ 1 0 0 -1 0 {page['TrimBox'][3]:.3f} cm 1 j\n"
            painted = add_stream(pdf, compress((flip + "\n".join(canvas.operators)).encode(), 3))
            page["Contents"] = pydyf.Array([save, page["Contents"], painted])
        fonts = _object(pdf, _object(pdf, page["Resources"])["Font"])  # shared by all pages
        for face in sorted(used):
            fonts[f"exgen-{face}"] = embed(pdf, face, used[face])


def _object(pdf: pydyf.PDF, reference: bytes) -> pydyf.Dictionary:
    return pdf.objects[int(reference.split()[0])]
