"""The stored form of a problem's key, in the record and in the check page.

Records outlive versions, so every field is spelt out here: renaming an attribute must not change
the format. Follow-through rules are stored as "links". An optional field that is empty is left out.
"""

from array import array
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from sys import intern
from typing import Any

from exgen.answers.diagram_form import DiagramForm
from exgen.answers.key import (
    AnswerForm,
    Check,
    FollowThroughRule,
    Item,
    Key,
    ProblemKey,
    Slip,
    Term,
    Tolerance,
)
from exgen.answers.kinds import answer_kind

Json = dict[str, Any]


def dump_key(problem: ProblemKey) -> Json:
    return {
        "label": problem.label,
        "follow_through": problem.follow_through,
        "items": [_dump_item(item) for item in problem.items],
        **_unless_empty(
            hints=dict(problem.hints),
            checks=[[*check[:3], *map(list, check.terms)] for check in problem.checks],
            lengths=list(problem.lengths),
        ),
    }


def load_key(stored: Json) -> ProblemKey:
    items = tuple(_load_item(item) for item in stored["items"])
    checks = [
        Check(tag, place, target, tuple(map(Term._make, terms)))
        for tag, place, target, *terms in stored.get("checks", ())
    ]
    return ProblemKey(
        stored["label"],
        items,
        stored.get("hints", {}),
        stored["follow_through"],
        tuple(checks),
        tuple(stored.get("lengths", ())),
    )


def dump_form(form: AnswerForm) -> Json:
    letters = {letter: list(points) for letter, points in form.letters.items()}
    stored = {"kind": form.kind, "unit": form.unit, "letters": letters, "terms": form.terms}
    return stored | _unless_empty(
        positive=form.positive, diagram=form.diagram and _dump_diagram(form.diagram)
    )


def load_form(stored: Json) -> AnswerForm:
    answer_kind(stored["kind"])  # refuses a kind that it does not know
    letters = {letter: tuple(points) for letter, points in stored["letters"].items()}
    positive = stored.get("positive", "")
    diagram = _load_diagram(stored["diagram"]) if "diagram" in stored else None
    return AnswerForm(stored["kind"], stored["unit"], letters, stored["terms"], positive, diagram)


def _dump_diagram(diagram: DiagramForm) -> Json:
    return {
        "quantity": diagram.quantity,
        "is_beam": diagram.is_beam,
        "members": list(diagram.members),
        "lengths": [list(row) for row in diagram.lengths],
        "pins": diagram.pins,
    }


def _load_diagram(stored: Json) -> DiagramForm:
    members, lengths = tuple(stored["members"]), tuple(map(tuple, stored["lengths"]))
    return DiagramForm(stored["quantity"], stored["is_beam"], members, lengths, stored["pins"])


def _unless_empty(**fields: object) -> Json:
    return {name: value for name, value in fields.items() if value}


def _dump_item(item: Item) -> Json:
    key = item.key
    return {
        "name": item.name,
        "points": item.points,
        "form": dump_form(item.form),
        "key": {
            "values": list(key.values),
            "text": key.text,
            "tolerance": {"relative": key.tolerance.relative, "absolute": key.tolerance.absolute},
            "floors": list(key.floors),
            "also": [list(values) for values in key.also],
        },
        **_unless_empty(
            slips=_dump_slips(item.slips),
            links=[list(rule.trees) for rule in item.rules],
            step=item.step,
            choices=list(item.choices),
        ),
    }


def _load_item(stored: Json) -> Item:
    key = stored["key"]
    return Item(
        stored["name"],
        load_form(stored["form"]),
        Key(
            tuple(key["values"]),
            key["text"],
            Tolerance(key["tolerance"]["relative"], key["tolerance"]["absolute"]),
            tuple(key["floors"]),
            tuple(map(tuple, key["also"])),
        ),
        stored["points"],
        _load_slips(stored.get("slips", ())),
        tuple([FollowThroughRule(tuple(trees)) for trees in stored.get("links", ())]),
        stored.get("step", ""),
        tuple(stored.get("choices", ())),
    )


def _dump_slips(slips: Sequence[Slip]) -> Any:
    """{"labels": "tag|case|place;...", "values": [...]}, or without cases [[tag, *values], ...]."""
    if isinstance(slips, _PackedSlips):
        return slips.stored
    if not any(slip.case for slip in slips):
        return [[slip.tag, *slip.values] for slip in slips]
    return {
        "labels": ";".join(f"{slip.tag}|{slip.case}|{slip.place}" for slip in slips),
        "values": [value for slip in slips for value in slip.values],
    }


def _load_slips(stored: Any) -> Sequence[Slip]:
    if isinstance(stored, dict):
        return _PackedSlips(stored["labels"], stored["values"])
    return tuple([_slip(row[0], tuple(row[1:])) for row in stored])


def slips_near(slips: Sequence[Slip], value: float, gap: float) -> list[Slip]:
    """Those whose first value is within `gap` of `value`. The others are not unpacked."""
    firsts = slips.firsts if isinstance(slips, _PackedSlips) else [s.values[0] for s in slips]
    return [slips[n] for n, first in enumerate(firsts) if abs(first - value) <= gap]


class _PackedSlips(Sequence[Slip]):
    """Slips are most of a record, and most are never looked at, so they are read when wanted."""

    def __init__(self, labels: str, values: list[float]) -> None:
        self._labels, self._values = intern(labels), array("d", values)
        self._size = len(values) // len(self)

    @property
    def stored(self) -> Json:
        return {"labels": self._labels, "values": self._values.tolist()}

    @property
    def firsts(self) -> Sequence[float]:
        return self._values[:: self._size]

    @cached_property
    def _slips(self) -> tuple[Slip, ...]:
        rows = zip(*[iter(self._values)] * self._size, strict=True)
        return tuple(map(_slip, self._labels.split(";"), rows))

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice) or index < 0:
            return self._slips[index]
        values = self._values[index * self._size : (index + 1) * self._size]
        return _slip(self._labels.split(";")[index], tuple(values))

    def __iter__(self) -> Iterator[Slip]:
        return iter(self._slips)

    def __len__(self) -> int:
        return self._labels.count(";") + 1

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and self._slips == tuple(other)

    def __hash__(self) -> int:
        return hash(self._slips)

    def __repr__(self) -> str:
        return repr(self._slips)


def _slip(label: str, values: tuple[float, ...]) -> Slip:
    tag, case, place = _split(label)
    return tuple.__new__(Slip, (tag, values, case, place))  # twice as quick as Slip(...)


@lru_cache(maxsize=8192)
def _split(label: str) -> tuple[str, int, str]:
    tag, case, place = label.split("|") if "|" in label else (label, "0", "")
    return tag, int(case), place
