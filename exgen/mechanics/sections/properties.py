"""A section's properties by the names that problem files use."""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NamedTuple

from exgen.mechanics.algebra.values import Value, letters, simplify, square_root
from exgen.mechanics.sections.section import Section
from exgen.mechanics.sections.shear import critical_cut, cut_at


class Properties:
    """Each is worked out when first wanted. `changed` replaces some, and the rest then follow."""

    def __init__(self, section: Section, changed: Mapping[str, Value] | None = None) -> None:
        self.section, self._values = section, dict(changed or {})

    def __getitem__(self, name: str) -> Value:
        if name not in self._values:
            self._values[name] = simplify(PROPERTIES[name].formula(self, self.section))
        return self._values[name]


@lru_cache(maxsize=256)
def properties_of(section: Section) -> Properties:
    return Properties(section)


class Property(NamedTuple):
    power: int  # of length
    formula: Callable[[Properties, Section], Value]


class Axis(NamedTuple):
    """The names of the properties about one axis. The near edge is the bottom, or the left."""

    centroid: str
    far: str
    inertia: str
    near_modulus: str
    far_modulus: str
    modulus: str
    radius: str


def _root(value: Value) -> Value:
    return square_root(value) if letters(value) else math.sqrt(value)


PROPERTIES = {
    "A": Property(2, lambda _, s: s.area),
    "y_G": Property(1, lambda _, s: s.centroid - s.bottom),
    "x_G": Property(1, lambda _, s: s.turned.centroid - s.turned.bottom),
    "y_top": Property(1, lambda p, s: s.top - s.bottom - p["y_G"]),
    "x_right": Property(1, lambda p, s: s.turned.top - s.turned.bottom - p["x_G"]),
    "I": Property(4, lambda p, s: s.inertia_about(s.bottom + p["y_G"])),
    "I_x": Property(4, lambda p, _: p["I"]),
    "I_y": Property(4, lambda p, s: s.turned.inertia_about(s.turned.bottom + p["x_G"])),
    "Z_top": Property(3, lambda p, _: p["I"] / p["y_top"]),
    "Z_bottom": Property(3, lambda p, _: p["I"] / p["y_G"]),
    "Z": Property(3, lambda p, s: p["I"] / s.largest([p["y_G"], p["y_top"]])),
    "Z_x": Property(3, lambda p, _: p["Z"]),
    "Z_left": Property(3, lambda p, _: p["I_y"] / p["x_G"]),
    "Z_right": Property(3, lambda p, _: p["I_y"] / p["x_right"]),
    "Z_y": Property(3, lambda p, s: p["I_y"] / s.largest([p["x_G"], p["x_right"]])),
    "i_x": Property(1, lambda p, _: _root(p["I"] / p["A"])),
    "i_y": Property(1, lambda p, _: _root(p["I_y"] / p["A"])),
    "S_G": Property(3, lambda _, s: cut_at(s, s.centroid).first_moment),
    "b_G": Property(1, lambda _, s: cut_at(s, s.centroid).width),
    "S_1": Property(3, lambda _, s: critical_cut(s).first_moment),
    "b_1": Property(1, lambda _, s: critical_cut(s).width),
}
ALIASES = {"I_x": "I", "Z_x": "Z"}
AXES = (
    Axis("y_G", "y_top", "I", "Z_bottom", "Z_top", "Z", "i_x"),
    Axis("x_G", "x_right", "I_y", "Z_left", "Z_right", "Z_y", "i_y"),
)
OF_SHEAR = ("S_G", "b_G", "S_1", "b_1")
