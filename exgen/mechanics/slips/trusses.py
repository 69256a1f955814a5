"""Slips in the equilibrium of a truss's joints."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from exgen.mechanics.algebra.linear import Linear, eliminate, unknown
from exgen.mechanics.algebra.values import ONE, Value, rounded, simplify, total
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.trusses.free_bodies import BarEquation, Stage, joint
from exgen.mechanics.results.named import Results
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips.wrong_results import WrongResults, with_values

# The factor that a slip puts on a sloping bar's term in ΣX or ΣY, from the bar's width, its height,
# its length, and "X" or "Y".
Factor = Callable[[Value, Value, Value, str], Value]


def slips(steps: TrussForces, right: Response) -> Iterator[WrongResults]:
    """Each is made at every joint in the working's order, and then at one support only."""
    results = Results(right)
    ways: list[tuple[str, Factor, dict[str, Value]]] = [
        ("sine-cosine", _swapped, {}),
        ("not-resolved", _unresolved, {}),
        ("tangent-for-sine", _by_tangent, {}),
    ]
    if halves := _shared_equally(steps):
        ways.append(("reactions-shared", lambda *_: ONE, halves))
    for place, route in (("", steps), *_at_supports(steps)):
        for tag, factor, reactions in ways:
            if forces := _worked(route, factor, reactions):
                yield WrongResults(tag, with_values(results, forces), place)


def _at_supports(steps: TrussForces) -> Iterator[tuple[str, TrussForces]]:
    """A working that stops after one support with two bars. Students go on by many routes."""
    model = steps.model
    for node in model.supported if steps.reactions else ():
        body = joint(steps.statics, node)
        if len(body.bars) == 2 and node not in model.structure.slopes:
            stage = Stage((body,), tuple(f"N_{bar}" for bar in body.bars))
            yield node, replace(steps, stages=(stage,))


def _swapped(across: Value, up: Value, _length: Value, direction: str) -> Value:
    return up / across if direction == "X" else across / up


def _unresolved(across: Value, up: Value, length: Value, direction: str) -> Value:
    return length / (across if direction == "X" else up)


def _by_tangent(across: Value, _up: Value, length: Value, direction: str) -> Value:
    return length / across if direction == "Y" else ONE


def _shared_equally(steps: TrussForces) -> dict[str, Value]:
    upward = [name for name in steps.reactions if name.startswith("V_")]
    half = total(steps.reactions[name] / 2 for name in upward)
    return dict.fromkeys(upward, half) if len(upward) == 2 else {}


def _worked(steps: TrussForces, factor: Factor, reactions: dict[str, Value]) -> dict[str, Value]:
    """The bar forces under both their names; none if the slip leaves a joint unsolvable."""
    bars = {f"N_{name}": bar for name, bar in steps.model.members.items()}
    number = steps.model.structure.number
    sloping = {
        name: (*(side if number(side) > 0 else -side for side in (bar.dx, bar.dy)), bar.length)
        for name, bar in bars.items()
        if bar.dx != 0 and bar.dy != 0
    }
    known = {name: rounded(value) for name, value in (steps.forces | reactions).items()} | {"": ONE}

    def changed(equation: BarEquation, finds: tuple[str, ...]) -> Linear:
        terms = Linear()
        for term in equation.terms:
            name, size = term.reaction, term.value
            if name in sloping and equation.direction in ("X", "Y"):
                across, up, length = sloping[name]
                size *= factor(across, up, length, equation.direction)
            size = rounded(simplify(size))
            terms += unknown(name) * size if name in finds else known[name] * size
        return terms

    for stage in steps.stages:
        solved = eliminate((changed(each, stage.finds) for each in stage.equations), stage.finds)
        if len(solved) < len(stage.finds):
            return {}
        known |= {name: simplify(value.constant) for name, value in solved.items()}
    return known | {f"N_{bar.ends[1]}": known[name] for name, bar in bars.items()}
