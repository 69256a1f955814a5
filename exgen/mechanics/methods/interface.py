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
    solves_any_beam: bool = False  # and not only plain ones
    # Any other reason why it cannot solve a structure, in words that follow "The method X".
    obstacle: Callable[[Model], str | None] = lambda _: None
