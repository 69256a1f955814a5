"""The step sheet of Mohr's theorem: reactions, areas and centroids, then the conjugate beam."""

from collections.abc import Callable, Sequence

from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.check_working.expression import RIGIDITY_SCALE, Expr, choose, sum_of, unknown
from exgen.mechanics.check_working.sheet import (
    DEFLECTION,
    LENGTH,
    MOMENT,
    ROTATION,
    BoxKind,
    StepSheet,
    wording,
)
from exgen.mechanics.check_working.statics import add_reactions
from exgen.mechanics.methods.elastic_loads import SHAPES, ElasticLoad
from exgen.mechanics.methods.mohr import Mohr, Section, distance

_SYMMETRIC = ("rectangle", "parabola")
_ABOVE_THE_CHORD = ("parabola", "cubic")  # their heights do not depend on the reactions


def build(sheet: StepSheet, steps: Mohr, asked: frozenset[str]) -> None:
    add_reactions(sheet, steps.statics)
    beam = _ConjugateBeam(sheet, steps)
    sheet.step("areas", ("M", "W", "x"), note="areas", node=steps.model.nodes[0])
    for member, loads in steps.loads.items():
        beam.add_figures(member, loads)
    beam.add_reactions()
    in_order = sorted(asked, key=lambda name: (name.startswith("delta"), name))
    sections = {name: beam.section_for(name) for name in in_order}
    sheet.step("displacements")
    for name, section in sections.items():
        if section is not None:
            quantity = name.partition("_")[0]
            kind = BoxKind(f"conjugate-{quantity}", ROTATION if quantity == "theta" else DEFLECTION)
            sheet.line(name, kind, beam.force_at(section, quantity, Expr))


class _ConjugateBeam:
    def __init__(self, sheet: StepSheet, steps: Mohr) -> None:
        self.sheet, self.steps, self.model = sheet, steps, steps.model
        self.figures: dict[ElasticLoad, tuple[Expr, Expr]] = {}
        route = sheet.choice("EI", wording("route-areas-times-EI"))
        self.factor = choose(route, 1, RIGIDITY_SCALE).tree

    def add_figures(self, member: str, loads: Sequence[ElasticLoad]) -> None:
        sheet, rigidity = self.sheet, self.model.members[member].rigidity
        starts = list(dict.fromkeys(load.start for load in loads))
        for load in loads:
            if load in self.figures:
                continue
            count, shape = len(self.figures) + 1, load.shape
            height = sheet.box(
                f"M_{count}:", BoxKind("height", MOMENT), self._height(load, rigidity)
            )
            rule = height * sheet.number(SHAPES[shape][0] * load.width / rigidity)
            kind = BoxKind(f"area-{shape}", ROTATION, self.factor, unit="")
            area = sheet.box(f"W_{count}", kind, rule)
            kind = BoxKind(f"centroid-{shape}", LENGTH)
            centroid = sheet.box(f"x_{count}", kind, sheet.number(load.centroid))
            side = "even" if shape in _SYMMETRIC else "right" if load.tall_on_right else "left"
            part = f" ({starts.index(load.start) + 1}/{len(starts)})" if len(starts) > 1 else ""
            caption = wording(f"figure-{side}", shape=f"@shape-{shape}", member=member + part)
            sheet.row(height, area, centroid, caption=caption)
            self.figures[load] = area, centroid

    def _height(self, load: ElasticLoad, rigidity: Value) -> Expr:
        """M at the figure's tall end, as the student's own reactions on its left make it."""
        sheet, model, number = self.sheet, self.model, self.model.structure.number
        terms = [sheet.number(simplify(load.height * rigidity))]
        if len(model.supported) == 1 or load.shape in _ABOVE_THE_CHORD:
            return terms[0]
        x = load.start + load.width if load.tall_on_right else load.start
        for name, size in self.steps.statics.reactions.items():
            part, node = name.split("_")
            if part != "H" and number(distance(model, node)) <= number(load.start):
                arm = sheet.number(simplify(x - distance(model, node))) if part == "V" else 1
                terms.append((Expr(name) - sheet.number(size)) * arm)
        return sum_of(terms)

    def add_reactions(self) -> None:
        equations = []
        for name in self.steps.conditions:
            quantity, node = name.split("_")
            equation = self.force_at(self.steps.section(node), quantity, unknown)
            settled = self.model.times_EI(self.model.settlement(node))
            equations.append(equation - self.sheet.number(settled if quantity == "delta" else 0))

        def kind_of(name: str) -> BoxKind:
            powers = ROTATION if name.startswith("V") else DEFLECTION
            return BoxKind("conjugate-reaction", powers, self.factor, unit="")

        self.sheet.step("conjugate-reactions", note="conjugate-reactions")
        names = (f"{name}^*" for name in self.steps.reactions)
        self.sheet.unknowns(dict(zip(names, equations, strict=True)), kind_of)

    def section_for(self, result: str) -> Section | None:
        """The cut that gives a rotation or a deflection. One at mid-span may bring new figures."""
        quantity, _, rest = result.partition("_")
        place, _, side = rest.partition("_")
        if quantity not in ("theta", "delta"):
            return None
        if side != "mid" or place not in {*self.model.members, *self.model.structure.members}:
            is_node = place in self.model.nodes
            return self.steps.section(place, past=side == "right") if is_node else None
        member = self.model.member(place)
        section = self.steps.section_inside(member.name, simplify(member.length / 2))
        self.sheet.step("half-areas", ("M", "W", "x"), member=member.name)
        self.add_figures(
            member.name, section.loads[len(self.steps.section(member.name[0]).loads) :]
        )
        return section

    def force_at(self, section: Section, quantity: str, reaction: Callable[[str], Expr]) -> Expr:
        """The conjugate beam's shear (theta) or bending moment (delta)."""
        number = self.sheet.number
        forces = [(reaction(f"{name}^*"), number(x)) for name, x in section.forces.items()]
        forces += [(-area, x) for area, x in map(self.figures.__getitem__, section.loads)]
        if quantity == "theta":
            return sum_of(size for size, _ in forces)
        start = reaction(f"{section.end_moment}^*") if section.end_moment else 0
        cut = number(section.x)
        return sum_of([start, number(section.settled), *(size * (cut - x) for size, x in forces)])
