"""Stiffness ratios and fixed-end moments, with which two methods begin."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.check_working.expression import Expr, free
from exgen.mechanics.check_working.sheet import MOMENT, BoxKind, StepSheet, wording
from exgen.mechanics.methods.distribution_table import TableSetup
from exgen.mechanics.methods.effective_stiffness import pinned_ends

K0_SCALE = free("K0")  # the student's ratios over the solver's
_RATIO = BoxKind("ratio", rounded_like=1, sets="K0")
_HALF = Fraction(1, 2)


@dataclass
class MemberConstants:
    """The student's boxes, by member end. An overhang has only a fixed-end moment."""

    k: dict[str, Expr] = field(default_factory=dict)
    carry_over: dict[str, Expr] = field(default_factory=dict)
    fixed_end: dict[str, Expr] = field(default_factory=dict)
    pinned: dict[str, Expr] = field(default_factory=dict)  # the known moment at each pinned end
    # Of the end opposite a pinned one:
    effective_k: dict[str, Expr] = field(default_factory=dict)
    released: dict[str, Expr] = field(default_factory=dict)  # H


def add_constants(
    sheet: StepSheet,
    setup: TableSetup,
    settled: Mapping[str, Value] | None = None,
    also_pinned: Mapping[str, Value] | None = None,
) -> MemberConstants:
    """The steps for `setup`, whose ends are all plain.

    `settled` is the part of each fixed-end moment that comes from settlement, and `also_pinned`
    are ends that act as pins by symmetry.
    """
    found, ends = MemberConstants(), setup.ends
    pinned = {**pinned_ends(setup), **(also_pinned or {})}
    pinned = {name: M for name, M in pinned.items() if ends[name].far not in pinned}
    _add_ratios(sheet, setup, found)
    found.fixed_end = _add_fixed_end_moments(sheet, setup, settled or {})
    sheet.step("pinned-ends", note="pinned-ends")
    for name, moment in pinned.items():
        overhangs = (e for e in ends if e[0] == name[0] and not ends[e].far)
        found.pinned[name] = sheet.number(moment)
        for overhang in overhangs:
            found.pinned[name] += sheet.number(ends[overhang].fixed_end) - found.fixed_end[overhang]
        _add_pinned_end(sheet, name, ends[name].far, found)
    return found


def _add_fixed_end_moments(
    sheet: StepSheet, setup: TableSetup, settled: Mapping[str, Value]
) -> dict[str, Expr]:
    ends, moments = setup.ends, {}
    loaded = {name: simplify(end.fixed_end - settled.get(name, 0)) for name, end in ends.items()}
    sheet.step("fixed-end", note="fixed-end")
    for name, moment in loaded.items():
        moments[name] = sheet.number(moment)
        if any(each != 0 for each in loaded.values()):
            kind = BoxKind("fixed-end" if ends[name].far else "overhang", MOMENT)
            moments[name] = sheet.line(f"C_{name}", kind, moments[name])
    sheet.step("settlement-moments", note="end-moments")
    for name, moment in settled.items():
        if moment != 0:
            kind = BoxKind("settlement-moment", MOMENT)
            moments[name] += sheet.line(f"C_{name}^R", kind, sheet.number(moment))
    return moments


def _add_ratios(sheet: StepSheet, setup: TableSetup, found: MemberConstants) -> None:
    sheet.step("ratios", note="ratios")
    for name, end in setup.ends.items():
        if not end.far:
            continue
        is_uniform = end.carry_over == _HALF == setup.ends[end.far].carry_over
        if is_uniform and end.far in found.k:
            found.k[name] = found.k[end.far]
        else:
            kind = _RATIO if is_uniform else _RATIO._replace(hint="own-constants")
            found.k[name] = sheet.line(f"k_{name}", kind, sheet.number(end.k) * K0_SCALE)
        if is_uniform:
            found.carry_over[name] = Expr(0.5)
        else:
            kind = BoxKind("own-constants", rounded_like=1)
            found.carry_over[name] = sheet.line(f"c_{name}", kind, sheet.number(end.carry_over))


def _add_pinned_end(sheet: StepSheet, pin: str, near: str, found: MemberConstants) -> None:
    carry = found.carry_over
    share = 0.75 if carry[pin].tree == 0.5 else -carry[near] * carry[pin] + 1
    found.effective_k[near] = effective_ratio(sheet, near, "pinned-ratio", found.k[near] * share)
    rule = found.fixed_end[near] + (found.pinned[pin] - found.fixed_end[pin]) * carry[pin]
    box = None if rule.is_zero else sheet.box(f"H_{near}", BoxKind("released", MOMENT), rule)
    found.released[near] = box or rule
    sheet.row(found.effective_k[near], box, caption=wording("pinned-at", node=pin[0]))


def effective_ratio(sheet: StepSheet, end: str, hint: str, rule: Expr) -> Expr:
    return sheet.box(f"k_e_{end}", _RATIO._replace(hint=hint), rule)
