"""Grade the held-out set again, and print the rates of the judgements in judgements.csv.

A judgement holds only for the words that were judged. A case whose words have changed is listed,
and counted as unjudged.
"""

from collections import Counter, defaultdict
from pathlib import Path

from classes import read_rows
from transcript import describe, graded_set

JUDGEMENTS = Path(__file__).with_name("judgements.csv")
LABELS = ("named", "located", "no help", "false", "unjudged")


def said(case):
    """All that the student was told, each note once."""
    return " | ".join(dict.fromkeys(mark.note for mark in case.marks if mark.note))


def subsets(row):
    """The subsets that a case counts in, by how near it is to the tuning set."""
    yield "all"
    if row.get("repeats"):
        yield "repeats"
        return
    yield "not repeats"
    if not row.get("repeats_on_another_problem"):
        yield "new on any problem"


def print_table(heading, counts):
    print(f"\n| {heading} | cases |", " | ".join(LABELS), "| named or located |")
    for name, count in sorted(counts.items()):
        helped = (count["named"] + count["located"]) / count.total()
        cells = " | ".join(str(count[label]) for label in LABELS)
        print(f"| {name} | {count.total()} | {cells} | {helped:.0%} |")


def main():
    rows = {row["mistake"]: row for row in read_rows(JUDGEMENTS)}
    by_method, by_subset = defaultdict(Counter), defaultdict(Counter)
    for case in graded_set("held-out"):
        row = rows.get(case.mistake.id, {})
        label = row["model_label"] if row.get("said") == said(case) else "unjudged"
        if label == "unjudged":
            print(describe(case))
        by_method[case.mistake.method][label] += 1
        for subset in subsets(row):
            by_subset[subset][label] += 1
    print_table("method", by_method)
    print_table("mistakes", by_subset)


if __name__ == "__main__":
    main()
