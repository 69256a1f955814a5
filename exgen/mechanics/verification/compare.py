"""Checking a solution against the stiffness solver before anyone is given it."""

from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache

from numpy.linalg import LinAlgError

from exgen.mechanics.algebra.values import Value, evaluate
from exgen.mechanics.methods.solve import Solution
from exgen.mechanics.results.named import PEAKS, kind_of
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.description import RIGIDITY_LETTERS
from exgen.mechanics.structure.sampling import nearby_sample
from exgen.mechanics.verification.results import frame_results, solved_frame
from exgen.mechanics.verification.solver import Frame
from exgen.support.errors import ExgenError

TOLERANCE = 1e-6
_SMALL = 1e-2  # errors are relative to at least this share of the largest result of the kind
_CURE = (
    "Lengths or rigidities of vastly different sizes can cause this: bring them closer. "
    "If there are none, this is a fault in exgen: please report it."
)


class Disagreement(ExgenError):
    """A method and the stiffness solver give different results."""


def verify(solution: Solution) -> float:
    """The largest relative disagreement in all its results."""
    return verify_results(solution.structure, {solution.method: solution.results})


def verify_results(structure: Structure, by_method: Mapping[str, Mapping[str, Value]]) -> float:
    """Letters are checked at two different sets of values, unless all are EI or EA."""
    samples = [
        structure.sample,
        *(
            [nearby_sample(structure, structure.sample)]
            if structure.letters - RIGIDITY_LETTERS
            else []
        ),
    ]
    return max(_verify_at(structure, by_method, sample) for sample in samples)


def _verify_at(
    structure: Structure,
    by_method: Mapping[str, Mapping[str, Value]],
    sample: Mapping[str, Fraction],
) -> float:
    peaks = any(name in results for results in by_method.values() for name in PEAKS)
    expected, scales = _by_stiffness(structure, tuple(sample.items()), peaks)
    errors = (
        _error(method, name, evaluate(value, sample), expected, scales[kind_of(name)])
        for method, results in by_method.items()
        for name, value in results.items()
    )
    return max(errors, default=0.0)


@lru_cache(maxsize=128)  # in letters, many students have the same structure
def _by_stiffness(
    structure: Structure, sample: tuple[tuple[str, Fraction], ...], peaks: bool
) -> tuple[dict[str, float], dict[str, float]]:
    """The solver's results, and a typical size for each kind of them."""
    try:
        frame = solved_frame(structure, dict(sample))
    except LinAlgError as singular:
        raise Disagreement(f"The stiffness solver finds no solution. {_CURE}") from singular
    expected = frame_results(frame, peaks=peaks)
    return expected, _scales(frame, expected)


def _error(
    method: str, name: str, given: float, expected: Mapping[str, float], scale: float
) -> float:
    right = _largest_deflection(expected, given) if name == "delta_max" else expected[name]
    error = abs(given - right) / (max(abs(right), _SMALL * scale) or 1.0)
    if not error <= TOLERANCE:
        raise Disagreement(
            f"{name} is {given:.8g} by {method} but {right:.8g} by the stiffness solver. {_CURE}"
        )
    return error


def _largest_deflection(expected: Mapping[str, float], given: float) -> float:
    """Where up and down tie to within rounding, the one on the side that was given."""
    down, up = expected["delta_down"], expected["delta_up"]
    if abs(down + up) <= TOLERANCE * abs(down):
        return down if given > 0 else up
    return max(down, up, key=abs)


def _scales(frame: Frame, expected: Mapping[str, float]) -> dict[str, float]:
    """A typical size for each kind of result, even where all results of that kind are zero."""
    sizes = dict.fromkeys(("force", "moment", "rotation", "deflection", "length"), 0.0)
    for name, value in expected.items():
        sizes[kind_of(name)] = max(sizes[kind_of(name)], abs(value))
    elements = frame.elements.values()
    L = max(element.length for element in elements)
    EI = max(element.EI for element in elements) or max(element.EA for element in elements) * L**2
    rotation = max(sizes["rotation"], sizes["deflection"] / L)
    moment = max(sizes["moment"], sizes["force"] * L, rotation * EI / L)
    rotation = max(rotation, _SMALL * moment * L / EI)
    return {
        "force": moment / L,
        "moment": moment,
        "rotation": rotation,
        "deflection": rotation * L,
        "length": L,
    }
