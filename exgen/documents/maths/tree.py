"""A formula as a tree, from which its layout, its MathML and its plain text are all made."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeAlias

# TeX's classes of atom, which settle the space around each. "text" is spaced like "ord".
Role = Literal["ord", "text", "op", "bin", "rel", "open", "close", "punct"]
RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@dataclass(frozen=True, slots=True)
class Symbol:
    text: str
    role: Role = "ord"
    font: str = "roman"  # or italic, bold, bolditalic


@dataclass(frozen=True, slots=True)
class Space:
    width: float  # in ems


@dataclass(frozen=True, slots=True)
class Group:
    nodes: "Row"
    role: Role = "ord"


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Row"
    below: "Row"
    display: bool | None = None  # forced by \dfrac or \tfrac


@dataclass(frozen=True, slots=True)
class Root:
    nodes: "Row"
    index: "Row" = ()


@dataclass(frozen=True, slots=True)
class Scripts:
    base: "Node"
    sub: "Row" = ()
    sup: "Row" = ()
    limits: bool = False  # under and over the base, not beside it


@dataclass(frozen=True, slots=True)
class Fenced:
    left: str  # "" for none
    nodes: "Row"
    right: str


@dataclass(frozen=True, slots=True)
class Marked:
    """Under an accent, or with a line `over` or `under` it, or in a `box`."""

    nodes: "Row"
    mark: str


@dataclass(frozen=True, slots=True)
class Grid:
    """A matrix, cases or aligned equations. `align` repeats across the columns."""

    rows: "tuple[tuple[Row, ...], ...]"
    align: str  # of "l", "c" and "r"


Node: TypeAlias = Symbol | Space | Group | Fraction | Root | Scripts | Fenced | Marked | Grid
Row: TypeAlias = tuple[Node, ...]
PRIME = Symbol("′")


def role(node: Node) -> Role:
    if isinstance(node, Scripts):
        return role(node.base)
    return node.role if isinstance(node, (Symbol, Group)) else "ord"


def roles(row: Row) -> list[Role | None]:
    """The role of each node, None for a space. A sign with nothing to its left is no operator."""
    found: list[Role | None] = []
    before: Role = "open"
    for node in row:
        if isinstance(node, Space):
            found.append(None)
            continue
        now = node.role if isinstance(node, Symbol) else role(node)
        before = "ord" if now == "bin" and before not in ("ord", "text", "close") else now
        found.append(before)
    return found


@cache
def gap(left: Role | None, right: Role | None) -> float:
    """The space between two neighbours, in ems (The TeXbook, chapter 18)."""
    if left in (None, "open") or right in ("close", "punct"):
        return 0.0
    if "rel" in (left, right):
        return 0.0 if left == right else 5 / 18
    if "bin" in (left, right):
        return 4 / 18
    if left == "punct" or right == "op" or (left == "op" and right != "open"):
        return 3 / 18
    return 0.0


def may_start_line(node: Node, role: Role | None) -> bool:
    return role == "rel" or (role == "bin" and isinstance(node, Symbol) and node.text in "+−±")


def prime_count(row: Row) -> int:
    """How many primes a superscript starts with."""
    return next((n for n, node in enumerate(row) if node != PRIME), len(row))


def superscript_digits(node: Scripts) -> str:
    """A whole power in Unicode's raised digits, so that 10⁴ is not copied as 104; otherwise ""."""
    if node.sub or node.limits or not isinstance(node.base, Symbol):
        return ""
    power = "".join(part.text if isinstance(part, Symbol) else "?" for part in node.sup)
    return power.translate(RAISED) if re.fullmatch("−?[0-9]+", power) else ""
