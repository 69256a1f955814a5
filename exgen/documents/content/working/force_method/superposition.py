"""The forces in the real structure, from the load cases and the redundants."""

from exgen.documents.content.working import forces
from exgen.documents.content.working.forces import directed
from exgen.documents.content.working.tex import added, multiple, times
from exgen.documents.content.working.trusses.case_writer import CaseWriter
from exgen.documents.content.working.trusses.ratios import number_tex, ratio_tex
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.values import simplify
from exgen.mechanics.methods.force import ForceMethod
from exgen.mechanics.results.named import Results, bending_name


def redundant_symbol(steps: ForceMethod, redundant: str) -> str:
    return symbol(f"X_{steps.redundants.index(redundant) + 1}")


def superposed_force(
    steps: ForceMethod, cases: list[CaseWriter], writer: SolutionWriter, name: str
) -> None:
    """A force is its value under the loads, plus X times its value under each X = 1."""
    step, structure, (kind, place) = (
        writer.step("force_method.superposition"),
        writer.structure,
        name.split("_"),
    )
    if kind == "R":
        forces.normal_reaction(writer, step, name)
    elif kind in "HN" and structure.is_beam and not structure.slopes:
        forces.along_beam(writer, name)
    elif kind == "N" and structure.is_bar(place) and place not in structure.members:
        writer.derive(f"N_{place[::-1]}")
        step.show(directed(writer, name, symbol(f"N_{place[::-1]}")))
    elif len(place) == 1 and place not in steps.released.nodes:
        _anchor_reaction(writer, name)
    else:
        for case in cases:
            case.derive(name)
        step.explain("force_method.superpose")
        loaded, *units = (number_tex(writer, Results(state)[name]) for state in steps.states)
        named = [
            multiple(case.symbol(name), redundant_symbol(steps, X))
            for case, X in zip(cases[1:], steps.redundants, strict=True)
        ]
        numbers = [
            times(unit, writer.value(X)) for unit, X in zip(units, steps.redundants, strict=True)
        ]
        step.line(
            directed(
                writer, name, added([cases[0].symbol(name), *named]), added([loaded, *numbers])
            )
        )


def _anchor_reaction(writer: SolutionWriter, name: str) -> None:
    """A pin that holds only a cut bar balances the bar's pull, and any load there."""
    (end,), load = writer.model.ends_at(name[-1]), writer.model.node_loads[name[-1]]
    bar, is_vertical = writer.model.member(end), name[0] == "V"
    share = ratio_tex(writer, simplify(-writer.structure.offset(end)[is_vertical] / bar.length))
    applied = writer.tex(-(load.up if is_vertical else load.right))
    step = writer.step("force_method.superposition")
    step.explain("force_method.anchor", node=name[-1], bar=bar.name)
    step.line(directed(writer, name, added([times(share, writer.value(f"N_{bar.name}")), applied])))


def bending_moment(writer: SolutionWriter, name: str) -> None:
    """M_B from the end moment beside it."""
    model = writer.model
    end = next(end for end in model.ends_at(name[2])[::-1] if bending_name(model, end) == name)
    writer.derive(f"M_{end}")
    writer.step("bending").write_result(
        name, ("" if end in model.members else "-") + symbol(f"M_{end}")
    )
