"""Storing once the text that several sheets have in common, such as a letter's outline.

A sheet is cut at its quotation marks, which bound every attribute and every string. It is stored
as a list of pieces, in which a number stands for a piece of the shared list.
"""

from collections import Counter
from collections.abc import Sequence

MARK = '"'
_SHORTEST = 40  # a shorter piece costs no more than its number, once the sheet is compressed


def shared_pieces(texts: Sequence[str]) -> dict[str, int]:
    """The long pieces that are in more than one text, each with its number."""
    counts = Counter(piece for text in texts for piece in set(text.split(MARK)))
    shared = sorted(each for each, count in counts.items() if count > 1 and len(each) >= _SHORTEST)
    return {piece: number for number, piece in enumerate(shared)}


def abridged(text: str, shared: dict[str, int]) -> list[str | int]:
    """With the numbers looked up and joined by MARK, this is the text again."""
    pieces: list[str | int] = []
    for piece in text.split(MARK):
        if piece not in shared and pieces and isinstance(pieces[-1], str):
            pieces[-1] += MARK + piece
        else:
            pieces.append(shared.get(piece, piece))
    return pieces
