"""The bar forces of a truss: the zero-force bars, then each joint or cut as a free body."""

from collections.abc import Iterable, Sequence

from exgen.documents.content.working.steps import Step
from exgen.documents.content.working.tex import chain, raised
from exgen.documents.content.working.trusses.case_writer import CaseWriter, sum_heading
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.methods.load_cases import LoadCase
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.trusses.free_bodies import BarEquation, FreeBody, Stage


class TrussWriter(CaseWriter):
    """Writes only the equations that the forces which are asked for depend on."""

    @property
    def truss(self) -> TrussForces:
        assert isinstance(self.case.steps, TrussForces)
        return self.case.steps

    def derive(self, *names: str) -> None:
        members = self.model.structure.member
        names = tuple(f"N_{members(name[2:])}" if name[0] == "N" else name for name in names)
        if not (wanted := {name for name in names if name in self.truss.forces} - self.known):
            return
        stages = self._needed(wanted)
        if self.truss.reactions:
            self.write_reactions()
        if wanted - self.known:
            self.write_zero_bars()
        self.write_stages(stages)

    def write_zero_bars(self) -> None:
        names = [f"N_{zero.bar}" for zero in self.truss.zero_bars]
        if names and names[0] not in self.known:
            self.step.explain("trusses.case-zero-bars")
            self.step.line(chain(*map(self.symbol, names), "0"))
            self.known.update(names)

    def write_stages(self, stages: Sequence[Stage]) -> None:
        for stage in stages:
            self.write_stage(stage)

    def write_stage(self, stage: Stage) -> None:
        bodies = stage.bodies
        if len(bodies) > 1:
            self.step.explain(
                "trusses.together", nodes=self.writer.listing([b.nodes for b in bodies])
            )
        elif len(bodies[0].nodes) == 1:
            unknowns = self.writer.listing([f"${self.symbol(name)}$" for name in stage.finds])
            self.step.explain("trusses.joint", node=bodies[0].nodes, unknowns=unknowns)
        else:
            self._write_cut(bodies[0])
            return
        write_lengths(self.writer, self.step, self._bars_in(stage.equations))
        sums = [
            (self._heading_at(b, e, len(bodies) > 1), e.terms) for b in bodies for e in b.equations
        ]
        self.solve(sums, stage.finds)

    def draw_cut(self, body: FreeBody) -> None:
        """A case other than the real one has no pictures of its free bodies."""

    def _write_cut(self, body: FreeBody) -> None:
        writer, step = self.writer, self.step
        step.explain(
            "trusses.cut", bars=writer.listing(body.bars), nodes=writer.listing(body.nodes)
        )
        self.draw_cut(body)
        write_lengths(writer, step, self._bars_in(body.equations))
        for equation in body.equations:
            (name,) = (name for name in equation.equation.terms if name[0] == "N")
            self._explain_choice(body, equation, name)
            about = equation.about or _free_letter(writer)
            self.solve([(sum_heading(writer, equation.direction, about), equation.terms)], [name])

    def _explain_choice(self, body: FreeBody, equation: BarEquation, name: str) -> None:
        """Why this equation holds one cut bar alone."""
        writer, both = self.writer, "both" if len(equation.left_out) > 1 else "one"
        words = {"force": self.symbol(name), "bars": writer.listing(equation.left_out)}
        if equation.centre is None:
            direction = writer.translate(f"trusses.direction-{equation.direction}")
            self.step.explain(f"trusses.across-{both}", direction=direction, **words)
        elif equation.about:
            self.step.explain(f"trusses.about-{both}", node=equation.about, **words)
        else:
            origin = self.model.structure.nodes[body.nodes[0]]
            x, y = (
                writer.amount(a - b, "length") for a, b in zip(equation.centre, origin, strict=True)
            )
            centre = _free_letter(writer)
            self.step.explain(
                "trusses.about-point", node=centre, origin=body.nodes[0], x=x, y=y, **words
            )

    def _heading_at(self, body: FreeBody, equation: BarEquation, names_joint: bool) -> str:
        direction = equation.direction
        if names_joint and direction != "roller":
            direction = symbol(f"{direction}_{body.nodes}")
        return sum_heading(self.writer, direction, equation.about)

    def _bars_in(self, equations: Iterable[BarEquation]) -> list[str]:
        return [t.reaction[2:] for e in equations for t in e.terms if t.reaction.startswith("N")]

    def _needed(self, wanted: set[str]) -> list[Stage]:
        """The stages that lead to the wanted forces. A cut keeps only the equations of use."""
        needed, stages = set(wanted), []
        for stage in reversed(self.truss.stages):
            if not (finds := tuple(n for n in stage.finds if n in needed and n not in self.known)):
                continue
            if len((body := stage.bodies[0]).nodes) > 1:
                used = tuple(e for e in body.equations if e.equation.terms.keys() & finds)
                stages.append(Stage((FreeBody(body.nodes, body.bars, used),), finds))
            else:
                stages.append(stage)
            needed.update(name for e in stages[-1].equations for name in e.equation.terms)
        return stages[::-1]


def write_lengths(writer: SolutionWriter, step: Step, members: Iterable[str]) -> None:
    """Of the sloping ones, by Pythagoras, once for all that have the same sides."""
    structure = writer.structure

    def sides(member: str) -> tuple[Value, ...]:
        return tuple(
            simplify(d if structure.number(d) > 0 else -d) for d in structure.offset(member)
        )

    lines = []
    for run, rise in (each for each in map(sides, members) if 0 not in each):
        if writer.is_new(f"length {run} {rise}"):
            alike = [member for member in structure.members if sides(member) == (run, rise)]
            squares = "+".join(raised(writer.tex(side), 2) for side in (run, rise))
            length = structure.length(alike[0])
            names = (symbol(f"L_{member}") for member in alike)
            lines.append(chain(*names, rf"\sqrt{{{squares}}}", writer.amount(length, "length")))
    step.line(*lines)


def _free_letter(writer: SolutionWriter) -> str:
    """A name for a moment centre that is no node."""
    return next((name for name in "OPRSTUZ" if name not in writer.structure.nodes), "o")


def case_writer(
    writer: SolutionWriter, case: LoadCase, step: Step, *, is_unit: bool, number: int | None = None
) -> CaseWriter:
    kind = TrussWriter if isinstance(case.steps, TrussForces) else CaseWriter
    return kind(writer, case, step, is_unit=is_unit, number=number)
