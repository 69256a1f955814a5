"""Break equations, captions and prompts into lines. Widths are in ems."""

import re
from functools import lru_cache

from exgen.documents.maths import tree
from exgen.documents.maths.boxes import Box, beside, letters
from exgen.documents.maths.layout import Style, spaced, typeset
from exgen.documents.maths.parse import parse
from exgen.documents.prose import paragraphs

HANG = 2.0  # the indent of an equation's later lines
# Japanese breaks anywhere, except after an opening bracket and before closing punctuation.
_WORD = re.compile(
    r"\n| +|[「『（]*(?:[\u2e80-\uffef]|[^ \n\u2e80-\uffef]+)[、。，．・：）」』ー]*"
)


def equation_lines(tex: str, width: float) -> list[Box]:
    """Lines break before a relation where that is enough, and otherwise before + or - too."""
    if typeset(tex).width <= width:
        return [typeset(tex)]
    sides = _sides(parse(tex))
    first = sum(term.width for term in sides[0])
    hang = first if len(sides) > 1 and first < width / 4 else HANG
    lines: list[list[Box]] = [[]]
    for number, terms in enumerate(sides):
        whole = beside(terms)
        stays = number == 1 and hang == first  # a short left side is never left alone
        if lines[-1] and not stays and _width(lines[-1]) + whole.width > width:
            lines.append([Box(hang)])
        for index, term in enumerate(terms):
            if index and _width(lines[-1]) + term.width > width:
                lines.append([Box(hang + 1)])
            lines[-1].append(term)
    return [beside(line) for line in lines]


def _sides(row: tree.Row) -> list[list[Box]]:
    """The formula cut before each relation, and each side cut before each + or -."""
    sides: list[list[list[Box]]] = [[[]]]
    for node, (role, space, box) in zip(row, spaced(row, Style()), strict=True):
        if role == "rel" and sides[-1][-1]:
            sides.append([[]])
        elif tree.may_start_line(node, role) and sides[-1][-1]:
            sides[-1].append([])
        sides[-1][-1] += [space, box]
    return [[beside(term) for term in terms] for terms in sides]


def _width(boxes: list[Box]) -> float:
    return sum(box.width + box.overhang for box in boxes)


@lru_cache(maxsize=512)
def prose_lines(text: str, width: float) -> tuple[Box, ...]:
    lines: list[list[Box]] = [[]]
    for word, box in _words(text):
        breakable = lines[-1] and word[0] not in " ,.;:)、。，）"
        if word == "\n" or (breakable and _width(lines[-1]) + box.width > width):
            lines.append([])
        lines[-1].append(box)
    return tuple(beside(line) for line in lines if line)


def _words(text: str) -> list[tuple[str, Box]]:
    words = []
    for spans in paragraphs(text):
        for span in spans:
            if span.maths:
                words.append(("$", typeset(span.text, False)))
                continue
            font = "bold" if span.bold else "roman"
            found = _WORD.findall(span.text.replace("\t", " "))
            words += [(word, letters(word.strip("\n"), font)) for word in found]
        words.append(("\n", Box()))
    return words[:-1]
