"""Figures drawn from the structure alone."""

from exgen.documents.figures.sketches import sketch_figure
from exgen.documents.figures.structures import structure_figure

__all__ = ["sketch_figure", "structure_figure"]
