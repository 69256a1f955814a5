"""What a diagram says: its values, the position of each span's peak, its unit and its alt text."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

from exgen.documents.figures import styles
from exgen.documents.figures.amounts import (
    DEFLECTION,
    RESULT_DIGITS,
    Measure,
    amount_tex,
    amount_text,
    as_text,
    in_unit,
    unit_text,
)
from exgen.documents.figures.canvas import Canvas
from exgen.documents.figures.diagrams.plots import Plot
from exgen.documents.figures.diagrams.value_labels import FLAT, ValueLabel, value_labels
from exgen.documents.figures.geometry import unit
from exgen.documents.figures.labels import PendingLabel
from exgen.documents.maths.notation import tex, unit_tex, without_surds
from exgen.mechanics.algebra.values import Value, simplify
from exgen.mechanics.results.diagrams import Curve, KeyPoint
from exgen.mechanics.structure.definition import Structure
from exgen.problems.display_units import FORCE, LENGTH, MOMENT, PURE_NUMBER, DisplayUnits
from exgen.support.messages import Language, join_sentences, translate

_DIMENSIONS = {"N": FORCE, "Q": FORCE, "M": MOMENT}
_UNIT_LOADS = {None: PURE_NUMBER, "force": FORCE, "moment": MOMENT}


@lru_cache(maxsize=128, typed=True)
def _signed_tex(value: Value, sign: int, deflection_units: DisplayUnits | None) -> str:
    """Cached, as each value is written both in the figure and in its alt text."""
    signed = without_surds(value if sign > 0 else -value)
    return tex(in_unit(signed, DEFLECTION, deflection_units)[0])


@dataclass(frozen=True)
class DiagramText:
    structure: Structure
    quantity: str
    units: DisplayUnits | None
    lang: Language
    per_unit: str | None = None

    @property
    def measure(self) -> Measure:
        if self.quantity == "delta":
            return DEFLECTION
        own, load = _DIMENSIONS[self.quantity], _UNIT_LOADS[self.per_unit]
        return own[0] - load[0], own[1] - load[1]

    def sign(self, member: str) -> int:
        """Sagging and downward are positive in a beam, whichever way its member is named."""
        structure = self.structure
        if self.quantity in ("N", "Q") or not structure.is_beam:
            return 1
        return 1 if structure.number(structure.offset(member)[0]) > 0 else -1

    def values(self, member: str, curve: Curve) -> list[str]:
        """In a frame the side shows the sense of a moment, so it goes without a sign."""
        is_signed = self.structure.is_beam or self.quantity in ("N", "Q")
        sign = self.sign(member)
        return [
            self._value_tex(point.value, sign if is_signed else -1 if point.number < 0 else 1)
            for point in curve.key_points
        ]

    def labels(self, plot: Plot) -> list[ValueLabel]:
        """A span's peak is named and located, so that it is not taken for the mid-span value."""
        found = list(value_labels(plot, self.values(plot.member, plot.curve)))
        peaks = [
            label
            for label in found
            if label.is_peak and (self.quantity == "M" or label.height > FLAT)
        ]
        if self.quantity not in ("M", "delta") or not peaks:
            return found
        peak = max(peaks, key=lambda label: label.height)
        is_central = abs(2 * peak.point.distance - plot.length) < 1e-6 * plot.length
        if is_central or peak.point.position is None:
            return found
        node, distance = self._position(plot.member, peak.point)
        at = amount_tex(distance, LENGTH, self.units, RESULT_DIGITS)
        marked = peak._replace(
            text=self._say("peak", value=peak.text),
            note=self._say("peak_position", at=at, node=node),
            is_marked=True,
        )
        return [marked if label is peak else label for label in found]

    def write_unit(
        self, canvas: Canvas, curves: Mapping[str, Curve], more: Iterable[Value] = ()
    ) -> None:
        """In a free corner of the drawing."""
        if not (name := self._unit(curves, more)):
            return
        left, top, right, bottom = canvas.extent()
        corner = complex(right, bottom)
        anchors = [
            (corner + 1.5j, unit(-1 - 1j)),
            (complex(right, top) - 1.5j, unit(-1 + 1j)),
            (complex(left, bottom) + 1.5j, unit(1 - 1j)),
            (corner, unit(-1 + 1j)),
        ]
        text = f"({unit_tex(name)})"
        canvas.label(PendingLabel(text, anchors, corner, styles.SMALL_TEXT, styles.GREY))

    def describe(self, curves: Mapping[str, Curve]) -> str:
        name = self._unit(curves)
        sentences = [
            self._say(f"diagram_{self.quantity}"),
            self._say("in_unit", unit=unit_text(name)) if name else "",
            self.list_values(curves),
        ]
        return join_sentences(self.lang, sentences)

    def list_values(self, curves: Mapping[str, Curve]) -> str:
        """A sentence for each member, with its values in order from its first node."""
        sentences = []
        for member, curve in curves.items():
            length, sign = self.structure.number(self.structure.length(member)), self.sign(member)
            values = [
                self._say(
                    "value_at",
                    value=as_text(self._value_tex(point.value, sign)),
                    place=self._place(member, point, length),
                )
                for point in curve.key_points
            ]
            listed = translate(self.lang, "sheet.comma").join(values)
            sentences.append(self._say("member_values", member=member, values=listed))
        return join_sentences(self.lang, sentences)

    def _value_tex(self, value: Value, sign: int) -> str:
        is_deflection = self.quantity == "delta"  # forces and moments are in their units already
        return _signed_tex(value, sign, self.units if is_deflection else None)

    def _unit(self, curves: Mapping[str, Curve], more: Iterable[Value] = ()) -> str:
        values = chain((point.value for c in curves.values() for point in c.key_points), more)
        names = (in_unit(value, self.measure, self.units)[1] for value in values if value != 0)
        return next(filter(None, names), "")

    def _position(self, member: str, point: KeyPoint) -> tuple[str, Value]:
        """The node that a point is measured from (in a beam, the left one), and its distance."""
        if self.sign(member) > 0:
            return member[0], without_surds(point.position)
        return member[1], without_surds(simplify(self.structure.length(member) - point.position))

    def _place(self, member: str, point: KeyPoint, length: float) -> str:
        if not 1e-8 < point.distance / length < 1 - 1e-8:
            return member[point.distance > length / 2]
        if point.position is None:
            share = f"{100 * point.distance / length:.0f}"
            return self._say("share_from_node", share=share, node=member[0])
        node, distance = self._position(member, point)
        at = amount_text(distance, LENGTH, self.units, RESULT_DIGITS)
        return self._say("from_node", at=at, node=node)

    def _say(self, key: str, **fields: str) -> str:
        return translate(self.lang, f"figures.{key}", **fields)
