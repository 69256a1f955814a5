"""Time whole exgen processes beside pdflatex, and print the table of docs/developers/speed.md.

python benchmarks/speed.py [--small 100] [--large 1000]
"""

import argparse
import csv
import os
import platform
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

SHEET = Path(__file__).with_name("sheet.tex")
CLASS = 60
LATEX_SHEETS = 10  # timed before each job, since a machine's speed drifts


@dataclass(frozen=True)
class Run:
    seconds: float
    megabytes: float  # the peak of the largest process, workers included


def timed(command: list[str], folder: Path) -> Run:
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        sys.exit(f"failed: {' '.join(command)}")
    per_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return Run(time.perf_counter() - start, usage.ru_maxrss / per_megabyte)


class Bench:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.latex: list[float] = []
        shutil.copy(SHEET, folder)

    def exgen(self, *arguments: object) -> Run:
        for student in range(LATEX_SHEETS):
            source = rf"\def\student{{{student}}}\input{{sheet.tex}}"
            command = ["pdflatex", "-interaction=batchmode", source]
            self.latex.append(timed(command, self.folder).seconds)
        return timed([sys.executable, "-m", "exgen", *map(str, arguments)], self.folder)

    def generate(self, students: int, out: str, keys: str, jobs: int) -> Run:
        rows = "".join(f"S{n:04},Made-up Student {n}\n" for n in range(students))
        (self.folder / "roster.csv").write_text(f"student_id,name\n{rows}")
        options = ("--seed", "bench", "--out", out, "--keys", keys, "--jobs", jobs)
        return self.exgen("generate", "beams", "--roster", "roster.csv", *options)

    def grade(self, out: str) -> Run:
        simulate_answers(self.folder / out / "instructor/key.csv", self.folder / f"{out}-in")
        return self.exgen("grade", out, f"{out}-in")


def simulate_answers(key: Path, folder: Path) -> None:
    """A file for each student, with three answers in ten wrong."""
    rng, files = random.Random(0), defaultdict(list)
    with key.open(encoding="utf-8-sig") as file:
        for row in csv.DictReader(file):
            answer = row["answer"].lstrip("'")
            factor = rng.uniform(0.3, 3) if rng.random() < 0.3 else 1
            if row["unit"]:
                answer = f"{factor * float(answer):.3g}"
            elif factor != 1 and ":" not in answer:
                answer = f"{factor:.2f}*({answer})"
            files[row["student_id"]].append(f"{row['student_id']},{row['item']},{answer}\n")
    folder.mkdir()
    for student, lines in files.items():
        (folder / f"{student}.csv").write_text("student_id,item,answer\n" + "".join(lines))


def measure(bench: Bench, small: int, large: int) -> dict[str, Run]:
    return {
        "help": bench.exgen("--help"),
        "worksheets": bench.generate(CLASS, "one", "none", 1),
        "one worker": bench.generate(CLASS, "whole-one", "worked", 1),
        "two workers": bench.generate(CLASS, "whole-two", "worked", 2),
        "small": bench.generate(small, "small", "worked", 2),
        "large": bench.generate(large, "large", "worked", 2),
        "grade small": bench.grade("small"),
        "grade large": bench.grade("large"),
    }


def report(runs: dict[str, Run], sheet: float, small: int, large: int) -> None:
    took = {name: run.seconds for name, run in runs.items()}
    key = (took["one worker"] - took["worksheets"]) / CLASS
    times, most = large / small, max(run.megabytes for run in runs.values())
    ratios = [
        (
            "worksheets on one core, rate against pdflatex",
            CLASS * sheet / took["worksheets"],
            "≥ 2",
        ),
        ("a worked key, in pdflatex sheets", key / sheet, "≤ 1"),
        ("two workers against one", took["one worker"] / took["two workers"], "≥ 1.7"),
        (f"marking {large:,} students, in pdflatex sheets", took["grade large"] / sheet, "≤ 10"),
        (f"generating {times:g} times the class", took["large"] / took["small"], "≤ 11"),
        (f"marking {times:g} times the class", took["grade large"] / took["grade small"], "≤ 11"),
        ("the largest process, MB", most, "< 500"),
    ]
    jobs = {
        "help": "`exgen --help`",
        "worksheets": f"{CLASS} worksheets, one core",
        "one worker": f"{CLASS} worksheets and worked keys, one core",
        "two workers": f"{CLASS} worksheets and worked keys, two cores",
        "small": f"{small:,} worksheets and worked keys, two cores",
        "large": f"{large:,} worksheets and worked keys, two cores",
        "grade small": f"marking {small:,}, with the report",
        "grade large": f"marking {large:,}, with the report",
    }
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}.")
    print(
        f"One pdflatex sheet takes {sheet:.3f} s.\n\n| measure | reached | target |\n|---|---|---|"
    )
    for name, value, target in ratios:
        print(f"| {name} | {value:.3g} | {target} |")
    print("\n| job | seconds | peak MB |\n|---|---|---|")
    for name, job in jobs.items():
        print(f"| {job} | {runs[name].seconds:.1f} | {runs[name].megabytes:.0f} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--small", type=int, default=100)
    parser.add_argument("--large", type=int, default=1000)
    sizes = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(Path(folder))
        runs = measure(bench, sizes.small, sizes.large)
    report(runs, statistics.median(bench.latex), sizes.small, sizes.large)


if __name__ == "__main__":
    main()
