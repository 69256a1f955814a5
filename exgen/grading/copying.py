"""Students whose wrong answers are a classmate's right ones more often than chance allows.

Problems are drawn independently, so their chances multiply; the items of one problem are not,
and `coincidence` weighs them together. The product is then multiplied by the number of
comparisons that the class offered. See docs/reference/class-report.md.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import comb

import numpy as np

from exgen.answers.key import Item, ProblemKey
from exgen.answers.kinds import answer_kind
from exgen.grading.coincidence import Floats, Integers, ItemMatches, ProblemMatches
from exgen.grading.diagnosis import is_slip
from exgen.grading.marks import Grade, Mark

FLAG_BELOW = 0.01
FEWEST_MATCHES = 3
FEWEST_IN_ONE_PROBLEM = 4  # separate values, if a single problem is all the evidence
_BATCH = 50_000  # pairs weighed at once, to bound the memory


@dataclass(frozen=True)
class Match:
    item: str  # "Q4.M_BA"
    given: str
    source_key: str
    own_key: str
    unit: str = ""  # of the two keys


@dataclass(frozen=True)
class CopyFlag:
    student_id: str
    source_id: str  # whose key the answers match; this student may have done nothing wrong
    chance: float  # of so strong a match anywhere in an honest class like this one
    evidence: tuple[Match, ...]


def find_copies(
    grades: Sequence[Grade], keys: Mapping[str, Sequence[ProblemKey]]
) -> tuple[CopyFlag, ...]:
    """The flags, strongest first. `keys` holds everyone issued a sheet, handed in or not."""
    ids = sorted(keys)
    problems = _problems(ids, grades, keys) if len(ids) > 1 else []
    if not problems:
        return ()
    flags = [
        CopyFlag(ids[student], ids[source], chance, _evidence(problems, student, source))
        for student, source, chance in _unlikely_pairs(problems)
    ]
    return _best_sources(sorted(flags, key=lambda flag: flag.chance))


def _problems(
    ids: Sequence[str], grades: Sequence[Grade], keys: Mapping[str, Sequence[ProblemKey]]
) -> list[ProblemMatches]:
    """The problems that someone got wrong, with the items that someone got wrong."""
    rows = {student_id: row for row, student_id in enumerate(ids)}
    items: dict[str, dict[str, dict[int, Item]]] = defaultdict(lambda: defaultdict(dict))
    for student_id, row in rows.items():
        for problem in keys[student_id]:
            for item in (item for item in problem.items if not item.form.diagram):
                items[problem.label][f"{problem.label}.{item.name}"][row] = item
    wrong: dict[str, dict[int, Mark]] = defaultdict(dict)
    for grade in grades:
        row = rows[grade.student_id]
        for mark in (mark for mark in grade.marks if mark.verdict in ("wrong", "follow_through")):
            own = items.get(mark.item.rpartition(".")[0], {}).get(mark.item, {}).get(row)
            if own and _unexplained(mark, own):
                wrong[mark.item][row] = mark
    columns = (
        [ItemMatches(len(ids), asked[name], wrong[name]) for name in asked if name in wrong]
        for asked in items.values()
    )
    return [ProblemMatches(len(ids), found) for found in columns if found]


def _unexplained(mark: Mark, item: Item) -> bool:
    """A wrong value that no named slip leads to. Every option has one, which proves nothing."""
    is_explained = is_slip(mark.diagnosis) and answer_kind(item.form.kind).is_quantity
    return any(mark.values) and not is_explained


def _unlikely_pairs(problems: Sequence[ProblemMatches]) -> Iterator[tuple[int, int, float]]:
    comparisons = _comparisons(problems)
    for students, sources in _candidates(problems):
        weighed = [problem.chance_of_separate_errors(students, sources) for problem in problems]
        chances = np.array([chance for chance, _ in weighed]).T
        separate = np.array([count for _, count in weighed]).T
        # Misreading is slow to compute and only raises a chance, so only flagged pairs need it.
        for pair in np.flatnonzero(_in_class(chances, separate, comparisons) < FLAG_BELOW):
            for i in np.flatnonzero(separate[pair] > 1).tolist():
                chances[pair, i] += problems[i].chance_of_misreading(
                    students[pair], sources[pair], int(separate[pair, i])
                )
        in_class = _in_class(chances, separate, comparisons)
        for pair in np.flatnonzero(in_class < FLAG_BELOW):
            yield int(students[pair]), int(sources[pair]), float(in_class[pair])


def _candidates(problems: Sequence[ProblemMatches]) -> Iterator[tuple[Integers, Integers]]:
    """The pairs with several matches, in batches."""
    matches = np.zeros((problems[0].size,) * 2, dtype=np.uint16)
    for problem in problems:
        for column in problem.columns:
            matches += column.matches
    students, sources = np.nonzero(matches >= FEWEST_MATCHES)
    for start in range(0, len(students), _BATCH):
        yield students[start : start + _BATCH], sources[start : start + _BATCH]


def _comparisons(problems: Sequence[ProblemMatches]) -> Floats:
    """For 1, 2, ... problems: the ways to pick a student, so many they got wrong, and a source."""
    wrong = np.array([problem.wrong for problem in problems])
    failed = np.count_nonzero(wrong, axis=0).tolist()
    ways = [sum(comb(count, m) for count in failed) for m in range(1, len(problems) + 1)]
    ways[0] = int((wrong >= FEWEST_IN_ONE_PROBLEM).sum())
    return np.array([count * (problems[0].size - 1) for count in ways], dtype=float)


def _in_class(chances: Floats, separate: Integers, comparisons: Floats) -> Floats:
    """For each pair (a row, with a column per problem), the chance of its strongest problems."""
    ranked = np.sort(np.where(separate > 0, chances, np.inf), axis=1)
    alone = np.where(separate >= FEWEST_IN_ONE_PROBLEM, chances, np.inf).min(axis=1)
    logarithms = np.cumsum(np.log(ranked), axis=1)  # the product itself could underflow
    logarithms[:, 0] = np.log(alone)
    return np.asarray(np.exp((logarithms + np.log(np.maximum(comparisons, 1))).min(axis=1)))


def _evidence(problems: Sequence[ProblemMatches], student: int, source: int) -> tuple[Match, ...]:
    return tuple(
        Match(
            column.wrong[student].item,
            column.wrong[student].given,
            column.items[source].key.text,
            column.items[student].key.text,
            column.items[student].form.unit,
        )
        for problem in problems
        for column in problem.columns
        if column.matches[student, source]
    )


def _best_sources(flags: Sequence[CopyFlag]) -> tuple[CopyFlag, ...]:
    """Leave out a classmate whose key merely resembles that of a likelier source."""
    reported: dict[str, list[set[str]]] = defaultdict(list)
    kept = []
    for flag in flags:
        items = {match.item for match in flag.evidence}
        # Two sources that match on the same items cannot be told apart, so both are kept.
        earlier = [found for found in reported[flag.student_id] if found != items]
        if not earlier or len(items.difference(*earlier)) >= FEWEST_MATCHES:
            reported[flag.student_id].append(items)
            kept.append(flag)
    return tuple(kept)
