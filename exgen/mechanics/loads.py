"""The loads. Distances run along the member from its first node."""

from dataclasses import dataclass
from typing import Literal

from exgen.mechanics.values import Value

Direction = Literal["down", "up", "left", "right"]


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
    """Force per length of member, linear from `w1` at `start` to `w2` at `end`.

    `None` stands for the member's own end.
    """

    on: str
    w1: Value
    w2: Value
    start: Value | None = None
    end: Value | None = None
    direction: Direction = "down"


Load = PointLoad | MomentLoad | DistributedLoad
