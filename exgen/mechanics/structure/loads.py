"""The loads. Distances run along the member from its first node."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from exgen.mechanics.algebra.values import ONE, ZERO, Value, cosine, simplify, sine

# "normal" is square to the member, pointing downward; on a vertical member, to the right.
Direction = Literal["down", "up", "left", "right", "normal"]
Per = Literal["length", "horizontal", "vertical"]


@dataclass(frozen=True)
class PointLoad:
    """A force at `node`, or `on` a member `at` a distance.

    `angle` (degrees) is measured from the horizontal: the force points down and to the left, so
    90 is straight down. Direction `right` mirrors that arrow and `up` reverses it.
    """

    P: Value
    node: str | None = None
    on: str | None = None
    at: Value | None = None
    direction: Direction = "down"
    angle: Value | None = None


@dataclass(frozen=True)
class MomentLoad:
    """A clockwise moment at `node`, or `on` a member `at` a distance."""

    M: Value
    node: str | None = None
    on: str | None = None
    at: Value | None = None


@dataclass(frozen=True)
class DistributedLoad:
    """A force `per` length of member or of its projection, linear from `w1` to `w2`.

    `start` and `end` are always measured along the member. `None` stands for its own end.
    """

    on: str
    w1: Value
    w2: Value
    start: Value | None = None
    end: Value | None = None
    direction: Direction = "down"
    per: Per = "length"


Load = PointLoad | MomentLoad | DistributedLoad

UNIT_VECTORS = {"down": (0, -1), "up": (0, 1), "left": (-1, 0), "right": (1, 0)}


def components(load: PointLoad) -> tuple[Value, Value]:
    """The force to the right and upward. The load is not a normal one."""
    if load.angle is None:
        x, y = UNIT_VECTORS[load.direction]
        return x * load.P if x else ZERO, y * load.P if y else ZERO
    x = 1 if load.direction in ("right", "up") else -1
    y = 1 if load.direction == "up" else -1
    return simplify(x * load.P * cosine(load.angle)), simplify(y * load.P * sine(load.angle))


def rounded_components(load: Load) -> tuple[Load, ...]:
    """An inclined force as two forces, rounded to 15 digits. Any other load is left as it is."""
    if not isinstance(load, PointLoad) or load.angle is None:
        return (load,)
    right, up = (
        load.P * Fraction(f"{float(part):.15g}") for part in components(replace(load, P=ONE))
    )
    return (
        replace(load, P=right, direction="right", angle=None),
        replace(load, P=up, direction="up", angle=None),
    )


def sizes(load: Load) -> dict[str, Value]:
    """The fields of a load that hold a value."""
    return {key: v for key, v in vars(load).items() if v is not None and not isinstance(v, str)}


def distances(load: Load) -> dict[str, Value]:
    """Those of `at`, `start` and `end` that the load has."""
    return {key: value for key, value in sizes(load).items() if key in ("at", "start", "end")}


def map_sizes(load: Load, change: Callable[[Value], Value]) -> Load:
    return replace(load, **{key: change(value) for key, value in sizes(load).items()})
