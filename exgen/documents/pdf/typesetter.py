"""Content for WeasyPrint: prose as text, and all else as empty boxes to be painted afterwards.

WeasyPrint's time goes on the number of boxes, and it has no MathML. It therefore sets the text and
breaks the pages, and sees each figure, table or group of equations as one box of the right size.
"""

import re
from collections.abc import Iterable, Sequence
from zlib import compress

import pydyf
from markupsafe import Markup

from exgen.documents.content.model import (
    AnswerBox,
    Block,
    Equations,
    Figures,
    Heading,
    PageOptions,
    Paragraph,
    Table,
)
from exgen.documents.content.prose import prose_markup
from exgen.documents.fonts import sort_characters
from exgen.documents.html.blocks import Typesetter
from exgen.documents.maths.boxes import Box, letters
from exgen.documents.maths.layout import typeset
from exgen.documents.pdf import displays
from exgen.documents.pdf.asks import answer_rows, box_rows
from exgen.documents.pdf.displays import SIZE, Room
from exgen.documents.pdf.embed import add_stream, embed
from exgen.documents.pdf.inline import flat_html
from exgen.documents.pdf.picture import Canvas, Picture, fitted
from exgen.documents.pdf.steps import painted_aside, painted_notes, painted_text, stacked
from exgen.documents.pdf.tables import table_parts

# As in page.css: the first column of the key's table of answers, and the student's name.
LABEL_COLUMN, NAME_SIZE = 40.0, 11.0
Places = dict[str, tuple[float, float]]  # the top left corner of each box on a page, in points


class PdfTypesetter(Typesetter):
    def __init__(self, room: Room, options: PageOptions) -> None:
        self._room, self._lang = room, options.lang
        self._restyled = options.templates is not None  # then all text is WeasyPrint's, to obey CSS
        self._pictures: dict[str, Picture] = {}

    def prose(self, text: str) -> Markup:
        # When only the space before a tag overflows a line, WeasyPrint breaks after the first word.
        return Markup(re.sub(" (?=<)", "\u00a0\u200b", prose_markup(text, self.maths)))

    def maths(self, tex: str, display: bool = False) -> Markup:
        html = flat_html(tex)
        return self._inline(typeset(tex, display), SIZE) if html is None else Markup(html)

    def name(self, text: str) -> Markup:
        """Painted if Japanese, since WeasyPrint would need a new font for each student."""
        _, japanese, rest = sort_characters(text)
        if rest or self._restyled or not japanese or not text.replace("\u3000", "").isprintable():
            return super().name(text)
        return self._inline(letters(text), NAME_SIZE)

    def _inline(self, box: Box, size: float) -> Markup:
        ascent, height = size * box.ascent + 1, size * (box.ascent + box.descent) + 2
        canvas = Canvas()
        canvas.text(box, 0, ascent, size)
        picture = fitted(canvas.picture(size * box.width, height), *self._room)
        drop = (ascent / height - 1) * picture.height
        style = f"width:{picture.width:.2f}pt;vertical-align:{drop:.2f}pt;"
        return Markup(self._box(picture, "span", "formula", style))

    def heading(self, title: Markup, aside: str) -> Markup:
        """The points are painted from the heading's own corner: a float costs a millisecond."""
        if self._restyled:
            return super().heading(title, aside)
        name = self._named(painted_aside(aside, self._room.width, self._lang))
        return Markup('<h2 id="{}" class="aside">{}</h2>').format(name, title)

    def notes(self, lines: Sequence[str]) -> Markup:
        """Painted once for the class: WeasyPrint would spend a fifth of each worksheet on them."""
        if self._restyled or sort_characters("".join(lines))[2]:
            return super().notes(lines)
        return self._stack([painted_notes(tuple(lines), self._room.width, self._lang)], "row")

    def blocks(self, blocks: Iterable[Block], top: int = 3) -> Markup:
        html = Markup("")
        lead: list[Picture] = []  # painted text, which stays with the display that follows it
        for block in blocks:
            if not isinstance(block, Heading | Paragraph):
                pictures = self._display(block)
                html += self._stack([*stacked(lead + pictures[:1]), *pictures[1:]], "display")
                lead = []
                continue
            text = None if self._restyled else painted_text(block, self._room.width, self._lang)
            if text is None or isinstance(block, Heading) or len(lead) > 2:
                html += self._stack(stacked(lead), "text" if isinstance(block, Heading) else "lead")
                lead = []
            if text is None:
                html += self.block(block, top)
            else:
                lead.append(text)
        return html + self._stack(stacked(lead), "text")

    def _display(self, block: Equations | Table | Figures) -> list[Picture]:
        if isinstance(block, Equations):
            return displays.equations(block.lines, self._room)
        if isinstance(block, Table):
            return table_parts(block, self._room)
        return displays.figures(block.figures, self._room)

    def figures(self, block: Figures) -> Markup:
        return self._stack(self._display(block), "display")

    def boxes(self, boxes: Sequence[AnswerBox]) -> Markup:
        return self._stack(box_rows(tuple(boxes), self._room.width), "row")

    def answers(self, boxes: Sequence[AnswerBox]) -> Markup:
        return self._stack(answer_rows(boxes, self._room.width - LABEL_COLUMN), "row")

    def _stack(self, pictures: list[Picture], kind: str) -> Markup:
        return Markup("".join(self._box(picture, "div", kind) for picture in pictures))

    def _box(self, picture: Picture, tag: str, kind: str, style: str = "") -> str:
        style += f"height:{picture.height:.2f}pt"
        return f'<{tag} id="{self._named(picture)}" class="{kind}" style="{style}"></{tag}>'

    def _named(self, picture: Picture) -> str:
        name = f"exgen-{len(self._pictures)}"
        self._pictures[name] = picture
        return name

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
