"""A `[section]` as expressions: its parts, its properties and its stresses.

A property is the node ("section", its name, *parts), and a part is
("part", its shape, its sign, width, height, x, y), so that both name the givens they rest on.
"""

from collections.abc import Callable, Sequence
from fractions import Fraction

from exgen.mechanics.algebra.values import Value
from exgen.mechanics.sections.parts import Part
from exgen.mechanics.sections.section import Section, section_of
from exgen.problems.expressions import Node
from exgen.problems.section_format import PartSpec, SectionSpec

STRESSES = {
    "sigma_top": "M or N", "sigma_bottom": "M or N", "sigma_max": "M or N",
    "tau_G": "Q", "tau_max": "Q",
}  # fmt: skip

_ZERO: Node = ("number", Fraction(0))
_TWO: Node = ("number", Fraction(2))


def part_nodes(spec: SectionSpec, in_metres: Callable[[Node], Node]) -> list[Node]:
    """Unless placed, a solid part stands on the last solid one, and a hole is centred in it."""
    nodes: list[Node] = []
    x, y, top = _ZERO, _ZERO, _ZERO  # of the last solid part
    for part in spec.parts:
        width, height = (in_metres(size or part.d or _ZERO) for size in (part.b, part.h))
        centre_x = _centre(part.x, part.left, width, in_metres) or x
        centre_y = _centre(part.y, part.bottom, height, in_metres)
        centre_y = centre_y or (y if part.hole else ("+", top, _half(height)))
        nodes.append(("part", *_kind(part), width, height, centre_x, centre_y))
        if not part.hole:
            x, y, top = centre_x, centre_y, ("+", centre_y, _half(height))
    return nodes


def build_section(parts: Sequence[Node], value: Callable[[Node], Value]) -> Section:
    return section_of(tuple(
        Part(shape[1], value(width), value(height), value(x), value(y), sign[1] < 0)
        for _, shape, sign, width, height, x, y in parts
    ))  # fmt: skip


def stress_nodes(spec: SectionSpec) -> dict[str, Node]:
    """Those that its forces give. Tension and a sagging moment are positive.

    σ = N/A ∓ M/Z at the top and the bottom, and τ = |Q|S/(bI).
    """
    stresses: dict[str, Node] = {}
    axial = spec.N and ("/", spec.N, ("name", "A"))
    if spec.M:
        top, bottom = (("/", spec.M, ("name", each)) for each in ("Z_top", "Z_bottom"))
        edges = (("-", axial, top), ("+", axial, bottom)) if axial else (("negative", top), bottom)
        both = ("max", *(("abs", edge) for edge in edges))
        largest = both if axial else ("/", ("abs", spec.M), ("name", "Z"))
        stresses = {"sigma_top": edges[0], "sigma_bottom": edges[1], "sigma_max": largest}
    elif axial:
        stresses = {"sigma_top": axial, "sigma_bottom": axial, "sigma_max": ("abs", axial)}
    for name, at in (("tau_G", "G"), ("tau_max", "1")) if spec.Q else ():
        above = ("*", ("abs", spec.Q), ("name", f"S_{at}"))
        stresses[name] = ("/", above, ("*", ("name", f"b_{at}"), ("name", "I")))
    return stresses


def _kind(part: PartSpec) -> tuple[Node, Node]:
    return ("word", part.type), ("number", Fraction(-1 if part.hole else 1))


def _half(node: Node) -> Node:
    return "/", node, _TWO


def _centre(
    centre: Node | None, edge: Node | None, size: Node, in_metres: Callable[[Node], Node]
) -> Node | None:
    if edge:
        return "+", in_metres(edge), _half(size)
    return centre and in_metres(centre)
