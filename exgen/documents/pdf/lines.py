"""Break equations, captions and prompts into lines. Widths are in ems."""

import re
from functools import lru_cache
from itertools import chain, pairwise

from exgen.documents.content.prose import paragraphs
from exgen.documents.maths import tree
from exgen.documents.maths.boxes import Box, beside, letters
from exgen.documents.maths.layout import Style, set_row, spaced, typeset
from exgen.documents.maths.parse import parse

UNBROKEN = 12.0  # a formula this short is not broken within a sentence
HANG = 2.0  # the indent of an equation's later lines
# Japanese breaks anywhere, except after an opening bracket and before closing punctuation.
_WORD = re.compile(
    r"\n| +|[「『（]*(?:[\u2e80-\uffef]|[^ \n\u2e80-\uffef]+)[、。，．・：）」』ー]*"
)


def equation_lines(tex: str, width: float) -> list[Box]:
    """Lines break at a \\quad if that is enough, else before a relation, else before + or -."""
    if typeset(tex).width <= width:
        return [typeset(tex)]
    rows: list[tree.Row] = []
    for clause in _clauses(parse(tex)):
        if rows and set_row(rows[-1] + clause, Style()).width <= width:
            rows[-1] += clause
        else:
            rows.append(clause)
    return [line for row in rows for line in _broken(row, width)]


def _clauses(row: tree.Row) -> list[tree.Row]:
    """The formula cut after each wide space."""
    wide = [isinstance(node, tree.Space) and node.width >= 1 for node in row]
    cuts = [i for i in range(1, len(row)) if wide[i - 1] and not wide[i]]
    return [row[start:end] for start, end in pairwise([0, *cuts, len(row)])]


def _broken(row: tree.Row, width: float) -> list[Box]:
    sides = _sides(row, display=True)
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


def _sides(row: tree.Row, display: bool) -> list[list[Box]]:
    """The formula cut before each relation, and each side cut before each + or -."""
    sides: list[list[list[Box]]] = [[[]]]
    for node, (role, space, box) in zip(row, spaced(row, Style(display=display)), strict=True):
        if role == "rel" and sides[-1][-1]:
            sides.append([[]])
        elif tree.may_start_line(node, role) and sides[-1][-1]:
            sides[-1].append([])
        sides[-1][-1] += [space, box]
    return [[beside(term) for term in terms] for terms in sides]


def _width(boxes: list[Box]) -> float:
    return sum(box.width + box.overhang for box in boxes)


@lru_cache(maxsize=512)
def prose_lines(text: str, width: float, font: str = "roman") -> tuple[Box, ...]:
    lines: list[list[Box]] = [[]]
    for word, box in _words(text, font):
        breakable = lines[-1] and word[0] not in " ,.;:)、。，）"
        if word == "\n" or (breakable and _width(lines[-1]) + box.width > width):
            lines.append([])
        lines[-1].append(box)
    return tuple(beside(line) for line in lines if line)


def _words(text: str, font: str) -> list[tuple[str, Box]]:
    words = []
    for spans in paragraphs(text):
        for span in spans:
            if span.maths:
                box = typeset(span.text, False)
                parts = [box] if box.width < UNBROKEN else chain(*_sides(parse(span.text), False))
                words += [("$", part) for part in parts]
                continue
            weight = "bold" if span.bold else font
            found = _WORD.findall(re.sub("[\t\u00a0]", " ", span.text))
            words += [(word, letters(word.strip("\n"), weight)) for word in found]
        words.append(("\n", Box()))
    return words[:-1]
