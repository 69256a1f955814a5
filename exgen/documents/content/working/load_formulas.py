"""The textbook formulas for one load on a member, in letters and with its numbers put in."""

import re
from collections.abc import Iterator, Sequence

from exgen.documents.content.working.tex import added, factor, raised
from exgen.documents.content.working.writer import SolutionWriter
from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.structure.member_loads import Couple, Force, LinearLoad, MemberLoad

# "a / b" is a fraction, and * a product. Where there are two, they are for the two ends.
_FORMULAS: dict[str, dict[str, tuple[str, ...]]] = {
    "fixed-end": {
        "central": ("-P*L / 8", "P*L / 8"),
        "point": ("-P*a*b^2 / L^2", "P*a^2*b / L^2"),
        "couple": ("M*b*(2*a-b) / L^2", "M*a*(2*b-a) / L^2"),
        "uniform": ("-w*L^2 / 12", "w*L^2 / 12"),
        "rising": ("-w*L^2 / 30", "w*L^2 / 20"),
        "falling": ("-w*L^2 / 20", "w*L^2 / 30"),
        "partial": ("-1 / L^2 | x(L-x)^{2}", "1 / L^2 | x^{2}(L-x)"),
    },
    "pinned-far-end": {  # H at the fixed end, where the other is pinned
        "central": ("-3*P*L / 16", "3*P*L / 16"),
        "point": ("-P*a*b*(L+b) / 2*L^2", "P*a*b*(L+a) / 2*L^2"),
        "couple": ("M*(L^2-3*b^2) / 2*L^2", "M*(L^2-3*a^2) / 2*L^2"),
        "uniform": ("-w*L^2 / 8", "w*L^2 / 8"),
        "rising": ("-7*w*L^2 / 120", "w*L^2 / 15"),
        "falling": ("-w*L^2 / 15", "7*w*L^2 / 120"),
        "partial": ("-1 / 2*L^2 | x(L-x)(2*L-x)", "1 / 2*L^2 | x(L-x)(L+x)"),
    },
    "rotation": {  # of a simple beam, times EI
        "central": ("P*L^2 / 16", "-P*L^2 / 16"),
        "point": ("P*a*b*(L+b) / 6*L", "-P*a*b*(L+a) / 6*L"),
        "couple": ("M*(3*b^2-L^2) / 6*L", "M*(3*a^2-L^2) / 6*L"),
        "uniform": ("w*L^3 / 24", "-w*L^3 / 24"),
        "rising": ("7*w*L^3 / 360", "-w*L^3 / 45"),
        "falling": ("w*L^3 / 45", "-7*w*L^3 / 360"),
        "partial": ("1 / 6*L | x(L-x)(2*L-x)", "-1 / 6*L | x(L-x)(L+x)"),
    },
    "shear": {  # of a simple beam
        "central": ("P / 2", "-P / 2"),
        "point": ("P*b / L", "-P*a / L"),
        "couple": ("-M / L", "-M / L"),
        "uniform": ("w*L / 2", "-w*L / 2"),
        "rising": ("w*L / 6", "-w*L / 3"),
        "falling": ("w*L / 3", "-w*L / 6"),
        "partial": ("1 / L | (L-x)", "-1 / L | x"),
    },
    "middle-moment": {
        "central": ("P*L / 4",),
        "point": ("P*c / 2",),  # c is the shorter of a and b
        "uniform": ("w*L^2 / 8",),
        "rising": ("w*L^2 / 16",),
        "falling": ("w*L^2 / 16",),
    },
    "middle-deflection": {  # times EI
        "central": ("P*L^3 / 48",),
        "point": ("P*c*(3*L^2-4*c^2) / 48",),
        "uniform": ("5*w*L^4 / 384",),
        "rising": ("5*w*L^4 / 768",),
        "falling": ("5*w*L^4 / 768",),
    },
}
_GIVEN = re.compile(r"([PMwLabc])(?:\^(\d))?")


def table_formula(
    writer: SolutionWriter, quantity: str, loads: Sequence[MemberLoad], length: Value, end: int = 0
) -> tuple[str, str]:
    """The sum of the loads' formulas, and the same with numbers; "" where there is none.

    The first is left out too where its letters would have two meanings.
    """
    cases = [case for load in loads for case in _cases(writer, load, length)]
    if not cases or any(shape not in _FORMULAS[quantity] for shape, _ in cases):
        return "", ""
    forms = [(_FORMULAS[quantity][shape][end], givens) for shape, givens in cases]
    named = [name for _, givens in cases for name in givens if name in "PMw"]
    clear = not writer.in_letters and len(set(named)) == len(named)
    general = added(_typeset(form, {}) for form, _ in forms) if clear else ""
    return general, added(_typeset(form, givens) for form, givens in forms)


def _cases(
    writer: SolutionWriter, load: MemberLoad, L: Value
) -> Iterator[tuple[str, dict[str, str]]]:
    def givens(**values: Value) -> dict[str, str]:
        return {name: writer.tex(value) for name, value in (values | {"L": L}).items()}

    if isinstance(load, Couple):
        yield "couple", givens(M=load.size, a=load.at, b=L - load.at)
    elif isinstance(load, Force):
        shape = "central" if simplify(2 * load.at - L) == 0 else "point"
        shorter = min(load.at, L - load.at, key=writer.structure.number)
        yield shape, givens(P=load.size, a=load.at, b=L - load.at, c=shorter)
    elif (load.start, load.end) != (0, L):
        yield "partial", givens(a=load.start, b=load.end) | {"w": _intensity(writer, load)}
    else:
        low, high = (load.w2, load.w1) if load.is_decreasing else (load.w1, load.w2)
        if low != 0:
            yield "uniform", givens(w=low)
        if high != low:
            yield "falling" if load.is_decreasing else "rising", givens(w=high - low)


def _intensity(writer: SolutionWriter, load: LinearLoad) -> str:
    slope = (load.w2 - load.w1) / (load.end - load.start)
    return writer.linear(Linear(load.w1 - slope * load.start, {"x": slope}).simplified())


def _typeset(form: str, givens: dict[str, str]) -> str:
    def given(match: re.Match[str]) -> str:
        return raised(givens.get(match[1], match[1]), int(match[2] or 1))

    def filled(text: str) -> str:
        return _GIVEN.sub(given, text).replace("*", r"\times " if givens else "")

    fraction, _, integrand = form.partition(" | ")
    sign = "-" if fraction.startswith("-") else ""
    above, below = map(filled, fraction.removeprefix("-").split(" / "))
    text = rf"{sign}\frac{{{above}}}{{{below}}}"
    if not integrand:
        return text
    limits = rf"_{{{givens['a']}}}^{{{givens['b']}}}" if givens else ""
    return rf"{text}\int{limits} {factor(givens.get('w', 'w'))}\,{filled(integrand)}\,dx"
