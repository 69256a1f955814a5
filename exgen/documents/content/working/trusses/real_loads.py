"""The bar forces under the real loads, with the reasons in full and a picture of each free body."""

from collections.abc import Sequence
from itertools import groupby

from exgen.documents.content.model import Figure
from exgen.documents.content.working import forces
from exgen.documents.content.working.trusses.bar_forces import TrussWriter
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.figures import joint_figure, part_figure, section_line_figure
from exgen.mechanics.methods.load_cases import LoadCase
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.trusses.free_bodies import FreeBody, Stage


class RealTrussWriter(TrussWriter):
    def __init__(self, writer: SolutionWriter, truss: TrussForces) -> None:
        super().__init__(writer, LoadCase(truss), writer.step("trusses.bar-forces"))

    def equation(self, name: str, *sides: str) -> str:
        self.writer.derived.add(name)
        return forces.directed(self.writer, name, *sides)

    def write_reactions(self) -> None:
        self.writer.derive(*self.truss.reactions)
        self.known.update(self.truss.reactions)

    def write_zero_bars(self) -> None:
        writer, step = self.writer, self.writer.step("trusses.zero-bars")
        for zero in (each for each in self.truss.zero_bars if f"N_{each.bar}" not in self.known):
            step.explain("trusses.zero-rule")
            if zero.left_out:
                step.explain("trusses.left-out", bars=writer.listing(zero.left_out), node=zero.node)
            reason = "loaded" if zero.is_loaded else ("alone", "two", "three")[len(zero.others)]
            step.explain(
                f"trusses.zero-{reason}",
                bar=zero.bar,
                node=zero.node,
                others=writer.listing(zero.others),
            )
            step.line(self.equation(f"N_{zero.bar}"))
            self.known.add(f"N_{zero.bar}")

    def write_stages(self, stages: Sequence[Stage]) -> None:
        if stages:
            self.step.explain("trusses.signs")
        for is_cut, run in groupby(stages, key=lambda stage: len(stage.bodies[0].nodes) > 1):
            together = list(run)
            if not is_cut:
                self._draw_joints(together)
            super().write_stages(together)

    def draw_cut(self, body: FreeBody) -> None:
        writer = self.writer
        for draw, caption in ((section_line_figure, "cut-line"), (part_figure, "cut-part")):
            drawing = draw(writer.structure, body.nodes, units=writer.units, lang=writer.lang)
            self.step.draw(Figure(drawing, writer.translate(f"trusses.{caption}")))

    def _draw_joints(self, stages: Sequence[Stage]) -> None:
        writer = self.writer
        self.step.explain("trusses.joints")
        for stage in stages:
            for body in stage.bodies:
                bars = [bar for bar in body.bars if f"N_{bar}" not in stage.finds]
                known = {bar: self.truss.forces[f"N_{bar}"] for bar in bars}
                drawing = joint_figure(
                    writer.structure, body.nodes, known, units=writer.units, lang=writer.lang
                )
                self.step.draw(
                    Figure(drawing, writer.translate("trusses.joint-caption", node=body.nodes))
                )
