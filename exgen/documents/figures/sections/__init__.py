"""Figures of cross-sections, and of the stresses on them."""

from exgen.documents.figures.sections.dimensioned import section_figure
from exgen.documents.figures.sections.stresses import stress_figure

__all__ = ["section_figure", "stress_figure"]
