"""Figures drawn from the structure alone."""

from exgen.documents.figures.conjugates import conjugate_figure
from exgen.documents.figures.diagrams import diagram_figure, has_diagram
from exgen.documents.figures.free_bodies import free_body_figure
from exgen.documents.figures.sketches import sketch_figure
from exgen.documents.figures.structures import structure_figure

__all__ = [
    "conjugate_figure",
    "diagram_figure",
    "free_body_figure",
    "has_diagram",
    "sketch_figure",
    "structure_figure",
]
