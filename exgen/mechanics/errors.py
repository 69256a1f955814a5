"""Why a structure cannot be built or solved."""

from exgen.support.errors import ExgenError


class StructureError(ExgenError):
    """The reason and the cure. `place` is the key at fault, such as "loads[2].at", or ""."""

    def __init__(self, message: str, place: str = "") -> None:
        super().__init__(message)
        self.place = place


class GeometryError(StructureError):
    """A fault, such as a load off its member, that other values of the givens may not have."""
