"""Grade the held-out set again, and print the rates of the judgements in judgements.csv.

A judgement holds only for the words that were judged. A case whose words have changed is listed,
and counted as unjudged.
"""

from collections import Counter
from pathlib import Path

from classes import read_rows
from transcript import describe, graded_set

JUDGEMENTS = Path(__file__).with_name("judgements.csv")
LABELS = ("named", "located", "no help", "false", "unjudged")


def said(case):
    """All that the student was told, each note once."""
    return " | ".join(dict.fromkeys(mark.note for mark in case.marks if mark.note))


def main():
    judged = {(row["mistake"], row["said"]): row["model_label"] for row in read_rows(JUDGEMENTS)}
    counts = {}
    for case in graded_set("held-out"):
        label = judged.get((case.mistake.id, said(case)), "unjudged")
        counts.setdefault(case.mistake.method, Counter())[label] += 1
        if label == "unjudged":
            print(describe(case))
    total = sum(counts.values(), Counter())
    print("| method | cases |", " | ".join(LABELS), "|")
    for method, count in [*sorted(counts.items()), ("all", total)]:
        print(f"| {method} | {count.total()} |", " | ".join(str(count[x]) for x in LABELS), "|")
    print(f"Named or located: {(total['named'] + total['located']) / total.total():.1%}")


if __name__ == "__main__":
    main()
