"""Where a diagram has its ordinates. Its twin in the browser is diagram_form.js.

A piece runs between neighbouring places: nodes, and the points at which a load acts, starts or
ends. All of that can be seen in the problem's figure, so a form tells nothing of the answer.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise


@dataclass(frozen=True)
class DiagramForm:
    quantity: str  # "M", "Q" or "N"
    is_beam: bool
    members: tuple[str, ...]  # the places along each, such as "BJC"; a beam's go left to right
    lengths: tuple[tuple[float, ...], ...]  # at each sample point, the length of each piece
    pins: str = ""  # the nodes with a pinned member end, and loose ends that are not fixed

    @cached_property
    def pieces(self) -> tuple[str, ...]:
        """Such as ("AB", "BJ", "JC")."""
        return tuple(a + b for member in self.members for a, b in pairwise(member))
