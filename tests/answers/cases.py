"""cases.toml as a list of cases, for the tests of both readers."""

import tomllib
from dataclasses import replace
from math import cos, radians, sin
from pathlib import Path
from types import SimpleNamespace
from typing import NamedTuple

from exgen.answers.diagram_form import DiagramForm
from exgen.answers.key import AnswerForm, Key

CLOSED_FORMS = {
    "PL³/3EI": lambda s: s.P * s.L**3 / (3 * s.EI),
    "PL³/3EI, apart": lambda s: s.P * s.L**3 / (3 * s.E * s.I),
    "640/3EI": lambda s: 640 / (3 * s.EI),
    "Pa(L-a)/L": lambda s: s.P * s.a * (s.L - s.a) / s.L,
    "wL²/8": lambda s: s.w * s.L**2 / 8,
    "-PL/8": lambda s: -s.P * s.L / 8,
    "M₀θL₁/L₂": lambda s: s.M0 * s.theta * s.L_1 / s.L2,
    "-wL²/12": lambda s: -s.w * s.L**2 / 12,
    "P(2e+3h)": lambda s: s.P * (2 * s.e + 3 * s.h),
    "1.5P": lambda s: 1.5 * s.P,
    "P sinα cosα": lambda s: s.P * sin(radians(s.alpha)) * cos(radians(s.alpha)),
    "0": lambda s: 0.0,
}


class Case(NamedTuple):
    text: str
    form: AnswerForm
    column: str = ""
    decimal_comma: bool | None = None
    key: Key | None = None
    expected: str = ""  # as `outcome` gives it


def outcome(status, reason, review, right):
    """A reading in the words of cases.toml, such as "correct" or "review.ambiguous"."""
    if reason or review:
        return f"{'review' if review else status}.{reason.removeprefix('reading.')}"
    return status if status != "read" else "correct" if right else "wrong"


def sample_letters(names):
    return {
        name: (1.3 + 0.7 * index, 2.9 - 0.31 * index, 0.8 + 0.43 * index**2)
        for index, name in enumerate(names)
    }


def _blank_case(group):
    letters, values = sample_letters(group.get("letters", [])), group["key"]
    kind, unit = group.get("kind", "number"), group.get("unit", "")
    form = AnswerForm(
        kind, unit, letters, group.get("terms", len(values)), group.get("positive", "")
    )
    if "diagram" in group:
        form = replace(form, diagram=DiagramForm(**group["diagram"]))
    if form.kind == "formula":
        points = [{name: letters[name][index] for name in letters} for index in range(3)]
        values = [CLOSED_FORMS[values](SimpleNamespace(**point)) for point in points]
    key = Key(tuple(values), "", floors=tuple(group.get("floors", ())))
    return Case("", form, group.get("column", ""), group.get("decimal_comma"), key)


def _texts_by_outcome(group):
    for verdict in ("correct", "wrong", "blank"):
        yield verdict, group.get(verdict, [])
    for status in ("read", "wrong_kind", "unreadable", "review"):
        for reason, texts in group.get(status, {}).items():
            yield f"{status}.{reason}", texts


_GROUPS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))["group"]
CASES = [
    _blank_case(group)._replace(text=text, expected=expected)
    for group in _GROUPS
    for expected, texts in _texts_by_outcome(group)
    for text in texts
]
SHOWN = [
    _blank_case(group)._replace(text=text, expected=shown)
    for group in _GROUPS
    for text, shown in group.get("read_as", {}).items()
]
