"""Moved to exgen.mechanics.errors."""

from exgen.mechanics.errors import GeometryError, StructureError

__all__ = ["GeometryError", "StructureError"]
