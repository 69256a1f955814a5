"""Blocks of working as HTML. templates/pages/blocks.css styles them."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from markupsafe import Markup

from exgen.documents.content.model import (
    AnswerBox,
    Block,
    Equations,
    Figures,
    Heading,
    Illustration,
    Paragraph,
    Table,
)
from exgen.documents.content.prose import maths_html, prose_html
from exgen.documents.drawing import Drawing
from exgen.documents.figures.svg import svg
from exgen.documents.maths import measure
from exgen.documents.paper import picture_width
from exgen.documents.wording import blank_ends, options_of


@dataclass(frozen=True)
class Illustrated(Figures):
    """A question's figures with its picture, so that a template which sets the one sets both."""

    picture: Illustration


class Typesetter:
    """Sets content for a browser, with MathML and SVG. WeasyPrint has a subclass."""

    def prose(self, text: str) -> Markup:
        return prose_html(text)

    def maths(self, tex: str, display: bool = False) -> Markup:
        return maths_html(tex, display=display)

    def name(self, text: str) -> Markup:
        """Isolated, so that a name written right to left stays beside its own label."""
        return Markup("<bdi>{}</bdi>").format(text)

    def heading(self, title: Markup, aside: str) -> Markup:
        """A question's heading, with its points at the right."""
        return Markup('<h2><small class="points">{}</small>{}</h2>').format(aside, title)

    def notes(self, lines: Sequence[str]) -> Markup:
        """The instructions at the head of a worksheet."""
        return Markup("").join(Markup("<p>{}</p>").format(self.prose(line)) for line in lines)

    def blocks(self, blocks: Iterable[Block], top: int = 3) -> Markup:
        """`top` is the HTML level of a method's heading."""
        return Markup("").join(self.block(block, top) for block in blocks)

    def block(self, block: Block, top: int) -> Markup:
        match block:
            case Heading(text, level):
                heading = Markup('<h{0} class="{1}">{2}</h{0}>')
                kind = "method" if level == 1 else "step"
                return heading.format(min(6, top + level - 1), kind, self.prose(text))
            case Paragraph(text):
                return Markup("<p>{}</p>").format(self.prose(text))
            case Equations():
                return self.equations(block)
            case Table():
                return self.table(block)
            case Figures():
                return self.figures(block)

    def equations(self, block: Equations) -> Markup:
        line = Markup('<div class="equation">{}</div>')
        return Markup("").join(line.format(self.maths(tex, True)) for tex in block.lines)

    def table(self, table: Table) -> Markup:
        # The width in ems, with a margin for other fonts, lets a wide table shrink to fit.
        columns = zip_longest(table.head, *table.rows, fillvalue="")
        ems = sum(1.1 * max(measure(tex, 1)[0] for tex in column) + 1 for column in columns)
        return self.styled_table(table, f"--ems:{ems:.0f}")

    def styled_table(self, table: Table, style: str) -> Markup:
        head = self._row(table, table.head, "col") if table.head else ""
        rows = "".join(self._row(table, row, "row") for row in table.rows)
        return Markup(
            f'<div class="table" tabindex="0" style="{style}">'
            f'<table class="{"total" if table.total else ""}">'
            f"<thead>{head}</thead><tbody>{rows}</tbody></table></div>"
        )

    def _row(self, table: Table, cells: tuple[str, ...], scope: str) -> str:
        html = ""
        for column, tex in enumerate(cells):
            tag = "th" if tex and (scope == "col" or column == 0) else "td"
            attributes = f' scope="{scope}"' if tag == "th" else ""
            attributes += ' class="group"' if column in table.groups else ""
            html += f"<{tag}{attributes}>{self.maths(tex, True) if tex else ''}</{tag}>"
        return f"<tr>{html}</tr>"

    def drawing(self, drawing: Drawing) -> str:
        return svg(drawing)

    def figures(self, block: Figures) -> Markup:
        html = ""
        for figure in block.figures:
            caption = f"<figcaption>{self.prose(figure.caption)}</figcaption>"
            drawing = self.drawing(figure.drawing)
            html += f"<figure>{drawing}{caption if figure.caption else ''}</figure>"
        drawn = Markup(f'<div class="figures">{html}</div>' if html else "")
        return self.picture(block.picture) + drawn if isinstance(block, Illustrated) else drawn

    def picture(self, illustration: Illustration) -> Markup:
        return Markup(
            '<div class="figures"><img class="picture" src="{}" alt="{}" style="width:{:.1f}pt">'
            "</div>"
        ).format(
            illustration.picture.uri,
            illustration.description,
            picture_width(illustration.picture, math.inf),
        )

    def boxes(self, boxes: Sequence[AnswerBox]) -> Markup:
        """Empty boxes to write the answers in."""
        cells = Markup("").join(self._blank(box) for box in boxes if not box.is_drawn)
        return Markup('<div class="asks">{}</div>').format(cells)

    def _blank(self, box: AnswerBox) -> Markup:
        before, after = blank_ends(box)
        return Markup(
            '<div class="ask {0.kind}"><small>{1}</small>{2}'
            '<div>{3}<span class="box">{0.item}</span>{4}</div></div>'
        ).format(box, self.prose(box.prompt), self._option_list(box), self.maths(before), after)

    def options(self, boxes: Sequence[AnswerBox]) -> Markup:
        """The options of each multiple-choice item, for a page that has no boxes."""
        return Markup("").join(
            Markup("<p><small>{}&ensp;{}</small></p>{}").format(
                self.maths(box.label), self.prose(box.prompt), self._option_list(box)
            )
            for box in boxes
            if box.options
        )

    def _option_list(self, box: AnswerBox) -> Markup:
        right, other = (
            Markup('<li class="right"><b>({})</b> {} ✓</li> '),
            Markup("<li>({}) {}</li> "),
        )
        items = Markup("").join(
            (right if number == box.right_number else other).format(number, self.prose(option))
            for number, option in enumerate(options_of(box), 1)
        )
        return Markup('<ol class="options">{}</ol>').format(items) if items else items

    def answers(self, boxes: Sequence[AnswerBox]) -> Markup:
        """One question's answers, for a cell of the key's table."""
        return Markup(" ").join(
            Markup('<span class="answer">{}&nbsp;{}</span>').format(
                self.maths(box.statement, True),
                self.prose(box.right_option) if box.options else box.unit,
            )
            for box in boxes
        )
