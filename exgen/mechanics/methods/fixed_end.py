"""Fixed-end moments, clockwise on the member, at its first end and its second."""

from exgen.mechanics.algebra.values import Value, simplify, total
from exgen.mechanics.structure.member_loads import Couple, Force, LinearLoad, MemberLoad

Pair = tuple[Value, Value]

_BOOLE = (7, 32, 12, 32, 7)  # over 90: these weights integrate a quintic exactly


def fixed_end_moments(loads: tuple[MemberLoad, ...], length: Value) -> Pair:
    pairs = [_of_load(load, length) for load in loads]
    return total(near for near, _ in pairs), total(far for _, far in pairs)


def _of_load(load: MemberLoad, L: Value) -> Pair:
    if isinstance(load, LinearLoad):
        if load.start == 0 and load.end == L:
            return -(load.w1 / 20 + load.w2 / 30) * L**2, (load.w1 / 30 + load.w2 / 20) * L**2
        return fixed_end_moments(_as_forces(load), L)
    a, b = load.at, L - load.at
    if isinstance(load, Couple):
        return load.size * b * (2 * a - b) / L**2, load.size * a * (2 * b - a) / L**2
    return -load.size * a * b**2 / L**2, load.size * a**2 * b / L**2


def _as_forces(load: LinearLoad) -> tuple[Force, ...]:
    """Five forces with the same fixed-end moments as a partial load, by Boole's rule."""
    width, rise = load.end - load.start, load.w2 - load.w1
    return tuple(
        Force(
            (load.w1 + rise * step / 4) * width * weight / 90,
            simplify(load.start + width * step / 4),
        )
        for step, weight in enumerate(_BOOLE)
    )
