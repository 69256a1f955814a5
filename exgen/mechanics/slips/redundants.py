"""Slips in the force method."""

from collections.abc import Iterator

from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.methods.force import ForceMethod
from exgen.mechanics.methods.work import AxialTerm, SpringTerm
from exgen.mechanics.results.named import Results
from exgen.mechanics.results.response import Response
from exgen.mechanics.slips.wrong_results import WrongResults


def slips(steps: ForceMethod, _right: Response) -> Iterator[WrongResults]:
    for tag, values in _wrong_values(steps):
        yield WrongResults(tag, Results(steps.superposed(values)))


def _wrong_values(steps: ForceMethod) -> Iterator[tuple[str, dict[str, Value]]]:
    right = steps.values
    yield "redundant-omitted", dict.fromkeys(right, ZERO)
    yield "redundant-sign", {name: -value for name, value in right.items()}
    if len(right) > 1:  # δ₁₂ left out, so that each equation has one unknown
        equations = zip(right, steps.equations, strict=True)
        yield "flexibility-term", {n: simplify(-e.constant / e.terms[n]) for n, e in equations}
        return
    (name,), work = right, steps.flexibilities[1, 1]
    # The cut bar, or the released spring, deforms too.
    own: list[AxialTerm | SpringTerm] = [t for t in work.axial if name == f"N_{t.member}"]
    own += work.springs
    for term in own:
        rest = simplify(work.times_EI - term.integral * work.standard / term.rigidity)
        if rest != 0:
            yield "flexibility-term", {name: simplify(right[name] * work.times_EI / rest)}
