"""A frame's axial forces and reactions, from the equilibrium of its joints."""

from exgen.documents.content.working.forces import directed
from exgen.documents.content.working.tex import added, labelled, less, minus
from exgen.documents.content.working.writer import SolutionWriter
from exgen.documents.maths.notation import symbol
from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.structure.model import Model


def axial(writer: SolutionWriter, name: str) -> None:
    """N is found joint by joint along its line, from an end that no support holds."""
    model, end, step = writer.model, name[2:], writer.step("frames.axial")
    member = model.member(end)
    part = "V" if member.dx == 0 else "H"
    start = min(member.ends, key=lambda each: _way_out(model, part, each))
    if end != start:
        writer.derive(f"N_{start}")
        along = writer.tex(member.axial_resultant * (1 if start == member.name else -1))
        step.write_result(name, less(symbol(f"N_{start}"), along))
    elif f"{part}_{end[0]}" in model.reactions:
        step.explain("frames.axial-shared", member=member.name)
        step.write_result(name)
    else:
        forces = _forces_on_node(model, part, end[0])
        others = Linear(forces.constant, {n: c for n, c in forces.terms.items() if n != name})
        sides = _written(writer, others / -forces.terms[name])
        step.explain("frames.axial-rule")
        label = writer.translate(f"frames.joint-{part}", node=end[0])
        step.line(labelled(label, writer.equation(name, *sides)))


def _way_out(model: Model, part: str, end: str) -> tuple[bool, float]:
    """Going backward from `end` along its line: whether a support holds it, and how far to go.

    Between two supports, all members are reached from the same one.
    """
    count, structure = 0, model.structure
    dx, dy = map(structure.number, structure.offset(end))
    while f"{part}_{end[0]}" not in model.reactions:
        in_line = [e for e in model.ends_at(end[0]) if model.force_on_node(part, e)[1] != 0]
        if len(in_line) == 1:
            return False, count
        end, count = next(e for e in in_line if e != end)[::-1], count + 1
    return True, -(dx + dy)


def reaction(writer: SolutionWriter, name: str) -> None:
    part, node = name.split("_")
    model, step = writer.model, writer.step("reactions")
    if part == "RM":
        ends = [end for end in model.ends_at(node) if model.is_clamped(end)]
        balance = Linear(-model.node_loads[node].moment, {f"M_{end}": 1 for end in ends})
    else:
        balance = _forces_on_node(model, part, node) * -1
    sides = _written(writer, balance)
    step.explain("frames.reaction-rule")
    step.show(directed(writer, name, *sides))


def _forces_on_node(model: Model, part: str, node: str) -> Linear:
    """ΣX (H) or ΣY (V) of the load and the member ends, in the names of their Q and N."""
    terms = {
        f"{force}_{end}": share
        for end in model.ends_at(node)
        for force, share in zip("QN", model.force_on_node(part, end), strict=True)
    }
    load = model.node_loads[node]
    return Linear(load.right if part == "H" else load.up, terms).simplified()


def _written(writer: SolutionWriter, expression: Linear) -> list[str]:
    """A sum of results with the coefficients ±1: by name, and then in numbers."""
    writer.derive(*expression.terms)
    sums = []
    for written in (symbol, writer.value):
        terms = [written(n) if c > 0 else minus(written(n)) for n, c in expression.terms.items()]
        sums.append(added([*terms, writer.tex(expression.constant)]))
    return sums
