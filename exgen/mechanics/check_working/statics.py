"""The step sheet of statics: resultants, reactions, and the forces at the cuts that are asked."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from exgen.mechanics.algebra.linear import Linear, eliminate
from exgen.mechanics.algebra.values import ZERO, Value, simplify
from exgen.mechanics.check_working.expression import Expr, sum_of, unknown
from exgen.mechanics.check_working.sheet import FORCE, LENGTH, MOMENT, BoxKind, StepSheet, wording
from exgen.mechanics.methods.statics import (
    EquilibriumCondition,
    ExternalForce,
    Statics,
    as_linear_load,
    part_beyond,
)
from exgen.mechanics.results.named import bending_name
from exgen.mechanics.structure.loads import UNIT_VECTORS, DistributedLoad, PointLoad
from exgen.mechanics.structure.member_loads import Force
from exgen.mechanics.structure.model import Model


class _Action(NamedTuple):
    """An ExternalForce in terms of the student's boxes."""

    on: str
    x: Expr
    y: Expr
    right: Expr
    up: Expr
    moment: Expr

    def times(self, size: Expr) -> "_Action":
        return self._replace(right=self.right * size, up=self.up * size, moment=self.moment * size)


def build(sheet: StepSheet, steps: Statics, asked: frozenset[str]) -> None:
    actions = add_reactions(sheet, steps)
    if steps.can_cut:
        _add_cuts(sheet, steps.model, actions, asked)


def add_reactions(sheet: StepSheet, steps: Statics) -> list[_Action]:
    """Resultants and reactions. Gives everything that acts on the structure."""
    model = steps.model
    sheet.step("resultants", note="resultants")
    loads = list(_loads(sheet, steps))
    units = {f.reaction: _action(sheet, f) for f in steps.external_forces if f.reaction}
    sheet.step("reactions", note="reactions")
    if len(steps.reactions) == len(units):
        acting = [*(unit.times(unknown(name)) for name, unit in units.items()), *loads]
        sums = [_equilibrium(sheet, model, condition, acting) for condition in _independent(steps)]
        sheet.unknowns(dict(zip(units, sums, strict=True)), _reaction_kind)
    else:
        response = steps.response()
        for name in units:
            value = response.reaction(*name.split("_"))
            sheet.line(name, _reaction_kind(name), sheet.number(value))
    return [*(unit.times(Expr(name)) for name, unit in units.items()), *loads]


def _independent(steps: Statics) -> Iterator[EquilibriumCondition]:
    equations: list[Linear] = []
    for condition in steps.conditions:
        if len(eliminate([*equations, condition.equation], steps.model.reactions)) > len(equations):
            equations.append(condition.equation)
            yield condition


def _reaction_kind(name: str) -> BoxKind:
    part = name.partition("_")[0]
    if part == "RM":
        return BoxKind("reaction-moment", MOMENT)
    return BoxKind("reaction-horizontal" if part == "H" else "reaction", FORCE)


def _action(sheet: StepSheet, force: ExternalForce) -> _Action:
    sizes = (force.right, force.up, force.moment)
    parts = (Expr(1) if force.reaction and size == 1 else sheet.number(size) for size in sizes)
    return _Action(force.on, sheet.number(force.x), sheet.number(force.y), *parts)


def _loads(sheet: StepSheet, steps: Statics) -> Iterator[_Action]:
    model = steps.model
    forces = (force for force in steps.external_forces if not force.reaction)
    names = _resultant_names(model)
    for count, load in enumerate(model.loads, 1):
        if isinstance(load, DistributedLoad):
            parts = as_linear_load(model, load).parts()
            for _ in parts:
                next(forces)
            yield from _distributed(sheet, model, load, names[count], parts)
        elif isinstance(load, PointLoad) and load.angle is not None:
            yield _inclined(sheet, model, next(forces), count)
        else:
            yield _action(sheet, next(forces))


def _resultant_names(model: Model) -> dict[int, str]:
    """By each distributed load's number. Several on a member count from its first node."""
    starts = {
        count: (load.on, model.structure.number(load.start or 0))
        for count, load in enumerate(model.loads, 1)
        if isinstance(load, DistributedLoad)
    }
    names = {}
    for count, (member, _) in starts.items():
        along = [
            each for each in sorted(starts, key=starts.__getitem__) if starts[each][0] == member
        ]
        names[count] = f"{member}_{along.index(count) + 1}" if len(along) > 1 else member
    return names


def _sense(model: Model, value: Value) -> int:
    return -1 if model.structure.number(value) < 0 else 1


def _inclined(sheet: StepSheet, model: Model, force: ExternalForce, count: int) -> _Action:
    suffix = f"_{count}" if sum(bool(getattr(f, "angle", 0)) for f in model.loads) > 1 else ""
    boxes, signed = [], []
    for axis, size in (("x", force.right), ("y", force.up)):
        sense, kind = _sense(model, size), BoxKind(f"component-{axis}", FORCE)
        boxes.append(sheet.box(f"P_{axis}{suffix}", kind, sheet.number(sense * size)))
        signed.append(boxes[-1] * sense)
    sheet.row(*boxes, caption=wording("inclined", place=force.on))
    return _action(sheet, force)._replace(right=signed[0], up=signed[1])


def _distributed(
    sheet: StepSheet, model: Model, load: DistributedLoad, name: str, parts: dict[str, Force]
) -> Iterator[_Action]:
    whole = simplify(sum((part.size for part in parts.values()), ZERO))
    sense = _sense(model, whole)
    way = "across" if load.direction in ("left", "right") else "vertical"
    place = {"member": load.on, "node": load.on[0], "way": f"@way-{way}"}
    resultants = []
    for count, (shape, part) in enumerate(parts.items()):
        label = name if len(parts) == 1 else f"{name}^{'′″'[count]}"
        size = sheet.box(f"W_{label}", BoxKind("resultant", FORCE), sheet.number(sense * part.size))
        at = sheet.box(f"x_{label}", BoxKind(f"centroid-{shape}", LENGTH), sheet.number(part.at))
        sheet.row(size, at, caption=wording(f"load-{shape}", **place))
        resultants.append((size, at))
    if len(parts) > 1 and whole != 0:
        size = sheet.box(
            f"W_{name}", BoxKind("whole-resultant", FORCE), sum_of(W for W, _ in resultants)
        )
        moment = sum_of(W * x for W, x in resultants)
        at = sheet.box(f"x_{name}", BoxKind("whole-centroid", LENGTH), moment / size)
        sheet.row(size, at, caption=wording("load-whole", **place))
        resultants = [(size, at)]
    structure, (right, up) = model.structure, UNIT_VECTORS[load.direction]
    start, length = structure.nodes[load.on[0]], structure.length(load.on)
    for size, at in resultants:
        x, y = (
            sheet.number(origin) + at * sheet.number(simplify(offset / length))
            for origin, offset in zip(start, structure.offset(load.on), strict=True)
        )
        on = model.member(load.on).name
        yield _Action(on, x, y, size * (sense * right), size * (sense * up), Expr(0))


def _equilibrium(
    sheet: StepSheet, model: Model, condition: EquilibriumCondition, actions: list[_Action]
) -> Expr:
    if condition.direction == "roller":
        return sheet.linear(condition.equation)
    if condition.direction != "M":
        return sum_of(each.right if condition.direction == "X" else each.up for each in actions)
    if part := set(condition.part):
        actions = [a for a in actions if set(a.on) <= part and a.on != condition.about]
    return _moment_about(sheet, model, condition.about, actions)


def _moment_about(sheet: StepSheet, model: Model, node: str, actions: Iterable[_Action]) -> Expr:
    """Clockwise."""
    x, y = map(sheet.number, model.structure.nodes[node])
    return sum_of(
        a.moment if a.on == node else a.right * (a.y - y) + a.up * (x - a.x) + a.moment
        for a in actions
    )


def _add_cuts(
    sheet: StepSheet, model: Model, actions: list[_Action], asked: frozenset[str]
) -> None:
    """Each follows from what acts on either side of its cut."""
    sheet.step("cuts", note="cuts")
    for member in model.members.values():
        for end in member.ends:
            beyond = part_beyond(model, end)
            sides = [[a for a in actions if (a.on in beyond) == is_far] for is_far in (False, True)]
            signs = {f"{quantity}_{end}": 1 for quantity in "MQN"}
            if model.structure.is_beam:
                signs[bending_name(model, end)] = 1 if end == member.name else -1
            for name, sign in signs.items():
                if name in asked and name not in sheet.boxes:
                    near, far = (_at_cut(sheet, model, name[0], end, side) for side in sides)
                    kind = BoxKind(f"cut-{name[0]}", MOMENT if name[0] == "M" else FORCE)
                    sheet.line(name, kind, near * sign, far * -sign)


def _at_cut(sheet: StepSheet, model: Model, quantity: str, end: str, side: list[_Action]) -> Expr:
    if quantity == "M":
        return _moment_about(sheet, model, end[0], side)
    (dx, dy), length = model.structure.offset(end), model.member(end).length
    direction = (-dy, dx) if quantity == "Q" else (-dx, -dy)
    x, y = (sheet.number(simplify(part / length)) for part in direction)
    return sum_of(action.right * x + action.up * y for action in side)
