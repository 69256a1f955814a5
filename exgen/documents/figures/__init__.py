"""Figures drawn from the structure alone. Its numbers are in the `units` that label them."""

from exgen.documents.figures.actions import action_figure
from exgen.documents.figures.diagrams.bar_forces import bar_forces_figure
from exgen.documents.figures.diagrams.conjugates import conjugate_figure
from exgen.documents.figures.diagrams.curves import diagram_figure, has_diagram
from exgen.documents.figures.diagrams.overlays import overlay_figure
from exgen.documents.figures.diagrams.swayed_frames import sway_figure
from exgen.documents.figures.editor import editor_geometry
from exgen.documents.figures.free_bodies.cuts import cut_figure, member_figure, part_figure
from exgen.documents.figures.free_bodies.joints import joint_figure
from exgen.documents.figures.free_bodies.section_lines import section_line_figure
from exgen.documents.figures.free_bodies.whole import free_body_figure
from exgen.documents.figures.phones import for_phone
from exgen.documents.figures.sketches import sketch_figure
from exgen.documents.figures.structures import structure_figure

__all__ = [
    "action_figure",
    "bar_forces_figure",
    "conjugate_figure",
    "cut_figure",
    "diagram_figure",
    "editor_geometry",
    "for_phone",
    "free_body_figure",
    "has_diagram",
    "joint_figure",
    "member_figure",
    "overlay_figure",
    "part_figure",
    "section_line_figure",
    "sketch_figure",
    "structure_figure",
    "sway_figure",
]
