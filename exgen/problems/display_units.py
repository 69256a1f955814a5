"""The units that a problem is shown in. Keys and results are computed in kN and m."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from fractions import Fraction

from exgen.answers.units import Dimension, parse_unit
from exgen.mechanics.algebra.values import Value, letter, letters, simplify, substitute
from exgen.mechanics.structure.definition import Structure
from exgen.mechanics.structure.loads import Load, sizes

PURE_NUMBER, FORCE, LENGTH = (0, 0), (1, 0), (0, 1)
MOMENT, DISTRIBUTED_LOAD, STRESS, RIGIDITY = (1, 1), (1, -1), (1, -2), (1, 2)

_STRUCTURE_FIELDS = {
    "nodes": LENGTH, "settlements": LENGTH, "EI": RIGIDITY, "stiffness": RIGIDITY,
    "EA": FORCE, "axial": FORCE, "springs": DISTRIBUTED_LOAD,
}  # fmt: skip
_LOAD_FIELDS = {
    "P": FORCE, "M": MOMENT, "w1": DISTRIBUTED_LOAD, "w2": DISTRIBUTED_LOAD,
    "at": LENGTH, "start": LENGTH, "end": LENGTH, "angle": PURE_NUMBER,
}  # fmt: skip


@dataclass(frozen=True)
class DisplayUnits:
    """A unit of force and one of length, from which every other unit is made."""

    force: str = "kN"
    length: str = "m"
    deflection: str = "mm"
    # The unit in which the problem states a kind of quantity, such as "lb/ft" beside kip and ft.
    stated: Mapping[Dimension, str] = field(default_factory=dict, hash=False)
    letters: Mapping[str, Dimension] = field(default_factory=dict, hash=False)
    temperature: str = "°C"

    @property
    def is_base(self) -> bool:
        """Whether they are kN, m and °C, so that no value needs converting."""
        return (self.force, self.length, self.temperature) == ("kN", "m", "°C")

    def unit(self, dimension: Dimension) -> str:
        """As a problem file writes it, such as "kip/ft^2"; "" for a pure number."""
        powers = zip((self.force, self.length, "s", self.temperature), dimension, strict=False)
        unit = "".join(
            ("*" if power > 0 else "/") + name + (f"^{abs(power)}" if abs(power) > 1 else "")
            for name, power in sorted(powers, key=lambda each: each[1] < 0)
            if power
        )
        return f"1{unit}" if unit.startswith("/") else unit[1:]

    def factor(self, dimension: Dimension) -> Fraction:
        """One of `unit(dimension)` in kN and m."""
        if self.is_base:
            return Fraction(1)
        force, length = parse_unit(self.force).factor, parse_unit(self.length).factor
        degree = parse_unit(self.temperature).factor ** sum(dimension[3:])
        return force ** dimension[0] * length ** dimension[1] * degree

    def convert(self, value: Value, dimension: Dimension) -> Value:
        """From kN and m. The letters of a formula then stand for values in these units too."""
        return value if self.is_base else self.rescaled(value, self.factor(dimension))

    def rescaled(self, value: Value, factor: Fraction) -> Value:
        """As `convert`, into the unit of which one is `factor` in kN and m."""
        if self.is_base and factor == 1:
            return value
        scaled = {name: letter(name) * self.letter_factor(name) for name in letters(value)}
        return simplify(substitute(value, scaled) / factor)

    def letter_factor(self, name: str) -> Fraction:
        """One of the unit that a letter is measured in, in kN and m."""
        return self.factor(self.letters.get(name, PURE_NUMBER))

    def as_given(self, value: Value, dimension: Dimension) -> tuple[Value, str]:
        """A converted load or rigidity, and its unit, as the problem's text states it."""
        return self._in_unit(value, dimension, self.stated.get(dimension))

    def as_deflection(self, value: Value) -> tuple[Value, str]:
        """A converted length, and its unit, in the small unit that suits a deflection."""
        return self._in_unit(value, LENGTH, self.deflection)

    def structure(self, structure: Structure) -> Structure:
        """The structure with all its sizes converted."""
        if self.is_base:
            return structure
        fields = {
            name: self._converted(value, _STRUCTURE_FIELDS[name])
            for name, value in vars(structure).items()
            if name in _STRUCTURE_FIELDS and value is not None
        }
        return replace(structure, **fields, loads=tuple(map(self._load, structure.loads)))

    def _in_unit(self, value: Value, dimension: Dimension, unit: str | None) -> tuple[Value, str]:
        if not unit or letters(value):
            return value, self.unit(dimension)
        return value * self.factor(dimension) / parse_unit(unit).factor, unit

    def _converted(self, value: Value, dimension: Dimension) -> Value:
        if isinstance(value, dict):
            return {key: self._converted(each, dimension) for key, each in value.items()}
        if isinstance(value, tuple):
            return tuple(self.convert(each, dimension) for each in value)
        return self.convert(value, dimension)

    def _load(self, load: Load) -> Load:
        fields = {key: self.convert(size, _LOAD_FIELDS[key]) for key, size in sizes(load).items()}
        return replace(load, **fields)
