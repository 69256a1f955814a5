"""What the module of a method provides."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from exgen.mechanics.results.response import Response
from exgen.mechanics.structure.model import Model


class Steps(Protocol):
    """A method's intermediate values, from which the working and the slips are made."""

    def response(self) -> Response:
        """The end moments, with any reactions and displacements that the method found."""


@dataclass(frozen=True)
class MethodSpec:
    solve: Callable[[Model], Steps]
    solves_frames: bool = False
    solves_indeterminate: bool = False
