"""Slips with a length, rigidity or load that is a multiple of a letter, such as a span of 2L."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from functools import lru_cache, partial

from exgen.mechanics.algebra.values import Value, letters, simplify
from exgen.mechanics.similarity import ScaleFactors
from exgen.mechanics.slips.wrong_results import ChangedResults, WrongResults
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import sizes


def slips(
    structure: Structure, unit: Mapping[str, Value], scale: ScaleFactors
) -> Iterator[WrongResults]:
    """As results of the unit structure, whose own are `unit`."""
    if not structure.is_beam or not structure.loads:
        return
    left, *_, right = (structure.nodes[node][0] for node in structure.left_to_right)
    load = next(iter(sizes(structure.loads[0]).values()))
    length = right - left if left else right
    quantities = {"length": length, "rigidity": structure.standard_rigidity, "force": load}
    for place, quantity in quantities.items():
        multiple, letter = quantity.as_coeff_Mul() if letters(quantity) else (1, None)
        if not letter or not letter.is_Symbol or (size := abs(simplify(multiple))) == 1:
            continue
        change = partial(_without, unit, scale, letter, size)
        yield WrongResults(
            "multiple-omitted", ChangedResults(unit, partial(change, 0)), f"{place}:"
        )
        if place == "length":
            raised_once = ChangedResults(unit, partial(change, 1))
            yield WrongResults("multiple-not-raised", raised_once, "length:")


def _without(
    unit: Mapping[str, Value],
    scale: ScaleFactors,
    letter: Value,
    multiple: Fraction,
    kept: int,
    name: str,
) -> Value:
    """The result with the multiple raised to `kept`, and not to the power of its letter."""
    power = _power(scale.of(name), letter)
    return unit[name] * multiple ** (kept - power) if power else unit[name]


@lru_cache(maxsize=1024)
def _power(size: Value, letter: Value) -> int:
    return int(size.as_powers_dict().get(letter, 0)) if letters(size) else 0
