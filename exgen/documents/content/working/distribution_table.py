"""A moment distribution table, and the unbalanced moment that each of its cycles releases."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import groupby

from exgen.documents.content.model import Table
from exgen.documents.content.working.steps import Step, StepWriter
from exgen.documents.content.working.tex import added, chain, labelled, less, times, words
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.algebra.values import Value, letters
from exgen.mechanics.methods.distribution_table import DistributionTable, Row

_MOST_COLUMNS = 8  # member ends that fit across B5 paper


def write_table(step: Step, table: DistributionTable, *, explained: bool = True) -> None:
    """Without `explained`, the rules are left out, as for a second table of one problem."""
    if not table.factors:
        step.explain("nothing-to-release")
    if table.unbalanced:
        if explained:
            step.explain("unbalanced")
        _unbalanced(step, table, 1)
        if explained:
            _first_distribution(step, table)
    step.entries += _tables(step.writer, table)
    for cycle in range(2, len(table.unbalanced) + 1):
        if explained:
            step.explain("unbalanced-again")
        _unbalanced(step, table, cycle)


def _unbalanced(step: Step, table: DistributionTable, cycle: int) -> None:
    """U = applied moment − ΣFEM in the first cycle, and −ΣC in the others."""
    writer, above = step.writer, table.rows[2 * cycle - 2][1]
    equations = []
    for joint, moment in table.unbalanced[cycle - 1].items():
        held = added(writer.tex(above[end]) for end in joint.ends if end in above)
        difference = less(writer.tex(joint.applied) if cycle == 1 else "0", held)
        name = symbol(f"U_{joint.ends[0][0]}")
        equations.append(chain(name, difference, writer.amount(moment, "moment")))
    label = writer.translate("cycle", number=cycle)
    step.line(labelled(label, equations[0]), *equations[1:])


def _first_distribution(step: Step, table: DistributionTable) -> None:
    """The arithmetic of the first joint that has something to release."""
    writer, (_, distributed) = step.writer, table.rows[1]
    joint, moment = next(pair for pair in table.unbalanced[0].items() if pair[1] != 0)
    step.explain("table-rule", node=joint.ends[0][0])
    shares = []
    for end in (end for end in joint.ends if end in distributed):
        product = times(writer.tex(table.factors[end]), writer.tex(moment))
        shares.append(chain(rf"\mathrm{{D}}_{{1,{end}}}", product, writer.tex(distributed[end])))
    step.line(*shares)


def _tables(writer: StepWriter, table: DistributionTable) -> Iterator[Table]:
    moments = [(_row_name(name), row) for name, row in table.rows if row]
    moments.append((r"\Sigma", table.sums))
    decimals = _decimals([value for _, row in moments for value in row.values()])
    for names in _split_between_joints(list(table.setup.ends)):
        factors = [writer.tex(table.factors[n]) if n in table.factors else "" for n in names]
        rows = [(r"\mathrm{DF}", *factors)]
        rows += [(head, *(_cell(writer, row, n, decimals) for n in names)) for head, row in moments]
        groups = tuple(i + 1 for i, n in enumerate(names) if i == 0 or n[0] != names[i - 1][0])
        yield Table(("", *map(words, names)), tuple(rows), True, groups)


def _split_between_joints(ends: list[str]) -> list[list[str]]:
    """The columns of each table, where one would be too wide."""
    parts: list[list[str]] = [[]]
    for _, group in groupby(ends, key=lambda end: end[0]):
        columns = list(group)
        if parts[-1] and len(parts[-1]) + len(columns) > _MOST_COLUMNS:
            parts.append([])
        parts[-1] += columns
    return parts


def _row_name(name: str) -> str:
    return r"\mathrm{FEM}" if name == "FEM" else rf"\mathrm{{{name[0]}}}_{{{name[1]}}}"


def _decimals(values: list[Value]) -> int:
    """Enough for four digits in the largest number, and never fewer than two."""
    largest = max((abs(float(value)) for value in values if not letters(value)), default=0)
    return max(2, 3 - math.floor(math.log10(largest))) if largest else 2


def _cell(writer: StepWriter, row: Row, name: str, decimals: int) -> str:
    if name not in row:
        return ""
    if letters(row[name]):
        return writer.tex(row[name])
    size = math.floor(abs(row[name]) * 10**decimals + Fraction(1, 2))
    return tex(Fraction(size if row[name] > 0 else -size, 10**decimals), None)
