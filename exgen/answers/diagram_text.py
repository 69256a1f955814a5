"""The text of a diagram: "AB: -25 ~ 12.5 ~ -70; BC: -70 ~ 0".

Two letters name a stretch of the structure. One ordinate makes it constant, two make it straight,
and three make it curved, with the second at its middle.
"""

from typing import NamedTuple

from exgen.answers.diagram_form import DiagramForm
from exgen.answers.notation import Unreadable, limit, pattern, rewrite

MOST_ORDINATES = 3


class Stretch(NamedTuple):
    """One piece, or several in a row."""

    name: str
    pieces: range  # positions in DiagramForm.pieces
    is_reversed: bool  # named from its second end
    ordinates: tuple[str, ...]  # "" where one is left open
    has_comma: bool  # its one ordinate, such as 12,5, may be meant as two


def clean_diagram(text: str) -> str:
    if len(text) > limit("diagram_length"):
        raise Unreadable("too_long", limit=str(limit("diagram_length")))
    if pattern("plain_diagram").search(text):  # as the editor writes it, and far quicker
        return text
    if pattern("tex_command").search(text):  # elsewhere a ~ is not TeX's space
        text = rewrite("tex", text)
    return rewrite("diagram", rewrite("spelling", text))


def split_diagram(cleaned: str, diagram: DiagramForm) -> list[Stretch]:
    before, *parts = pattern("piece_name").split(cleaned)
    if not parts and len(diagram.members) == 1:
        before, parts = "", [diagram.members[0][0] + diagram.members[0][-1], cleaned]
    if before or not parts:
        raise Unreadable("diagram_format", review=True, piece=diagram.pieces[0])
    stretches, covered = [], set[int]()
    for name, text in zip(parts[::2], parts[1::2], strict=True):
        stretch = _stretch(name.upper(), text.strip(" ;|,"), diagram)
        if covered.intersection(stretch.pieces):
            raise Unreadable("diagram_repeated", review=True, piece=stretch.name)
        covered.update(stretch.pieces)
        stretches.append(stretch)
    return stretches


def join_diagram(pieces: list[tuple[str, list[str]]]) -> str:
    """From the name and the ordinates of each piece."""
    return "; ".join(f"{name}: {' ~ '.join(ordinates)}" for name, ordinates in pieces)


def _stretch(name: str, text: str, diagram: DiagramForm) -> Stretch:
    has_comma = bool(pattern("ordinate_with_comma").search(text))
    if "~" not in text and not has_comma:
        text = rewrite("ordinates", text)
    ordinates = [ordinate.strip(" ") for ordinate in text.split("~")]
    if len(ordinates) > MOST_ORDINATES:
        raise Unreadable("diagram_ordinates", piece=name, pieces=", ".join(diagram.pieces))
    typed = tuple("" if ordinate == "?" else ordinate for ordinate in ordinates)
    return Stretch(name, *_locate(name, diagram), typed, has_comma)


def _locate(name: str, diagram: DiagramForm) -> tuple[range, bool]:
    """The pieces between two places of one member, or of one beam."""
    lines, first = diagram.members, 0
    if diagram.is_beam:
        lines = (lines[0][0] + "".join(member[1:] for member in lines),)
    for line in lines:
        start, end = line.find(name[0]), line.find(name[1])
        if min(start, end) >= 0 and start != end:
            return range(first + min(start, end), first + max(start, end)), start > end
        first += len(line) - 1
    raise Unreadable("diagram_piece", review=True, piece=name, pieces=", ".join(diagram.pieces))
