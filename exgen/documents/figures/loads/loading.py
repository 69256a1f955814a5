"""All that acts on a structure, drawn together so that arrows keep out of one another's way."""

from collections.abc import Mapping, Sequence

from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.layout import StructureLayout
from exgen.documents.figures.loads import distributed_loads, forces, moments, point_loads
from exgen.documents.figures.loads.named_arrows import named_arrows
from exgen.documents.figures.loads.strips import place_loads
from exgen.mechanics.structure.loads import Load


class Loading:
    """Draw the strips before the members, and the arrows after them.

    `labels` add named arrows to the loads, as `named_arrows` draws them.
    """

    def __init__(
        self,
        layout: StructureLayout,
        loads: Sequence[Load],
        supports: Mapping[str, str],
        labels: Mapping[str, str] | None = None,
    ) -> None:
        named_forces, named_couples = named_arrows(layout, labels or {}, supports)
        self._strips = place_loads(layout, loads)
        self._forces = named_forces + point_loads.forces_of(layout, loads, supports)
        self._couples = named_couples + point_loads.couples_of(layout, loads, supports)

    def draw_strips(self, canvas: Canvas) -> None:
        gaps = moments.gaps_for(self._forces, self._couples, self._strips)
        distributed_loads.draw_loads(canvas, self._strips, gaps)

    def draw_arrows(self, canvas: Canvas) -> None:
        moments.draw_couples(canvas, self._couples, self._strips)
        distributed_loads.label_loads(canvas, self._strips)
        forces.draw_forces(canvas, self._forces, self._couples, self._strips)
