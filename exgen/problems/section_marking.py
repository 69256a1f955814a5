"""Follow-through between a section's properties."""

from collections.abc import Callable
from fractions import Fraction
from itertools import takewhile

from exgen.mechanics.sections.properties import ALIASES, AXES, Properties, properties_of
from exgen.problems.expressions import Node
from exgen.problems.format import AskSpec
from exgen.problems.instance import ProblemInstance
from exgen.problems.problem import Problem


def property_asked(problem: Problem, ask: AskSpec) -> str:
    """The property of the section, if the ask is just that; else ""."""
    (kind, name, *_), *more = ask.terms
    return name if kind == "name" and not more and name in problem.section_properties else ""


def with_earlier_answers(node: Node, instance: ProblemInstance, ask: AskSpec) -> Node:
    """With each property as the earlier answer that gave it, or as a formula of such answers."""
    if not instance.section:
        return node
    own, right = instance.problem.section_properties, properties_of(instance.section)
    earlier = takewhile(lambda each: each is not ask, instance.asks.values())
    found = ((property_asked(instance.problem, each), each) for each in earlier if not each.where)
    asked = {ALIASES.get(name, name): each.name for name, each in found if name}
    for axis in (axis for axis in AXES if axis.modulus in asked):  # Z is that of an edge, or both
        edges = (
            n for n in (axis.near_modulus, axis.far_modulus) if right[n] == right[axis.modulus]
        )
        asked = dict.fromkeys(edges, asked[axis.modulus]) | asked

    def stands_for(name: str) -> Node:
        if name in asked:
            return "ask", asked[name]
        return _formula(name, right, stands_for) or ("number", right[name])

    def rewritten(part: Node) -> Node:
        if part[0] == "name" and part[1] in own:
            return stands_for(ALIASES.get(str(part[1]), str(part[1])))
        if part[0] == "number":
            return part
        return tuple(rewritten(each) if isinstance(each, tuple) else each for each in part)

    return rewritten(node)


def _formula(name: str, right: Properties, term: Callable[[str], Node]) -> Node | None:
    """How the working gets a property from the ones before it."""
    for centroid, far, inertia, near_Z, far_Z, Z, radius in AXES:
        if name == centroid and right[centroid] != right[far]:  # ΣAy / A, unless by symmetry
            return "/", ("number", right[centroid] * right["A"]), term("A")
        if name == far:
            return "-", ("number", right[centroid] + right[far]), term(centroid)
        if name == inertia:  # about the student's own axis
            offset = ("-", term(centroid), ("number", right[centroid]))
            shift = ("*", ("number", right["A"]), ("^", offset, ("number", Fraction(2))))
            return "+", ("number", right[inertia]), shift
        if name in (near_Z, far_Z):
            return "/", term(inertia), term(centroid if name == near_Z else far)
        if name == Z:
            is_near = right[Z] == right[near_Z]
            return term(near_Z if is_near else far_Z)
        if name == radius:
            return "sqrt", ("/", term(inertia), term("A"))
    return None
