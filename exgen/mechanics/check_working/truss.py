"""The step sheet of a truss by joints or by sections: reactions, then a box for every bar."""

from functools import partial

from exgen.mechanics.algebra.linear import Linear
from exgen.mechanics.check_working.expression import Expr, unknown
from exgen.mechanics.check_working.sheet import FORCE, BoxKind, StepSheet
from exgen.mechanics.check_working.statics import add_reactions
from exgen.mechanics.methods.trusses.forces import TrussForces
from exgen.mechanics.methods.trusses.free_bodies import Stage, joint


def build(sheet: StepSheet, steps: TrussForces, asked: frozenset[str]) -> None:
    add_bar_forces(sheet, steps)


def add_bar_forces(sheet: StepSheet, steps: TrussForces) -> None:
    """The bars are listed alike, so that nothing shows which of them carry no force."""
    if steps.reactions:
        add_reactions(sheet, steps.statics)
    for zero in steps.zero_bars:
        sheet.box(f"N_{zero.bar}", BoxKind("joint", FORCE, place=zero.node), 0)
    for stage in steps.stages:
        sums = (sheet.linear(each.equation, partial(_force, stage)) for each in stage.equations)
        kind = _kind(stage)
        sheet.solve(dict(zip(stage.finds, sums, strict=True)), dict.fromkeys(stage.finds, kind))
    _allow_other_joints(sheet, steps)
    sheet.step("bar-forces", note="bar-forces")
    for member in steps.model.members:
        sheet.row(Expr(f"N_{member}"))
    sheet.step("reactions", note="reactions")
    for name in steps.model.reactions:
        if name not in steps.reactions:
            sheet.row(Expr(name))


def _allow_other_joints(sheet: StepSheet, steps: TrussForces) -> None:
    """Each equation of a joint also gives the last of its forces to be found."""
    order = list(sheet.boxes)
    for node in steps.model.nodes:
        for each in joint(steps.statics, node).equations:
            terms = dict(each.equation.terms)
            if terms:
                last = max(terms, key=order.index)
                divisor = -terms.pop(last)
                rest = Linear(each.equation.constant, terms) / divisor
                sheet.allow(last, sheet.linear(rest.simplified(), Expr))


def _force(stage: Stage, name: str) -> Expr:
    return unknown(name) if name in stage.finds else Expr(name)


def _kind(stage: Stage) -> BoxKind:
    body, *others = stage.bodies
    if others or len(body.nodes) == 1:
        return BoxKind("joint", FORCE, place=", ".join(each.nodes for each in stage.bodies))
    return BoxKind("section", FORCE, place=", ".join(body.bars))
