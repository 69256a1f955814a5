"""TeX maths without TeX: `parse` reads it, and `layout` sets it as glyphs and rules."""

from exgen.documents.drawing import Label
from exgen.documents.fonts import is_packaged
from exgen.documents.maths.layout import typeset
from exgen.support.errors import ExgenError


def measure(tex: str, size: float) -> tuple[float, float, float]:
    """The width, and the height of the ink above and below the baseline, in points."""
    box = typeset(tex)
    return (box.width + box.overhang) * size, max(0, box.ascent) * size, max(0, box.descent) * size


def check_tex(tex: str) -> None:
    """Raise ExgenError unless the TeX can be set, every character included."""
    for character in (c for run in typeset(tex).runs for c in run.text):
        if not is_packaged(character):
            raise ExgenError(
                f"Cannot typeset ${tex}$: exgen's fonts have no {character!r} "
                f"(U+{ord(character):04X}). Move it out of the maths, or use another character."
            )


def label_left(label: Label) -> float:
    """Where a label's first letter starts."""
    share = {"start": 0.0, "middle": 0.5, "end": 1.0}[label.anchor]
    return label.at[0] - share * measure(label.tex, label.size)[0]
