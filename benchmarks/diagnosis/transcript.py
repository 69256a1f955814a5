"""Grade one set of mistakes, and print what each student wrote and was told."""

import argparse
from pathlib import Path
from tempfile import TemporaryDirectory

from cases import graded_cases
from catalogue import PACKAGES, mistakes_in


def graded_set(name):
    with TemporaryDirectory() as folder:
        yield from graded_cases(mistakes_in(name), name, Path(folder))


def describe(case):
    givens = " ".join(f"{name}={value}" for name, value in case.givens.items())
    lines = [f"## {case.mistake.id} [{case.mistake.step}] {case.mistake.description}", givens]
    for mark in case.marks:
        ask = mark.item.removeprefix("Q1.")
        line = f"  {ask} = {mark.given} ({mark.verdict})"
        if mark.diagnosis or mark.note:
            line += f" key {case.key[ask]} <{mark.diagnosis}> {mark.note}"
        lines.append(line)
    return "\n".join(lines)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("set", choices=PACKAGES)
    for case in graded_set(parser.parse_args().set):
        print(describe(case))
