"""Time whole exgen processes beside pdflatex, and print the table of docs/developers/speed.md.

python benchmarks/speed.py [--short] [--lang en] [--small 100] [--large 1000]
"""

import argparse
import compileall
import csv
import os
import platform
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from dataclasses import dataclass, replace
from importlib.util import find_spec
from pathlib import Path

SHEET = Path(__file__).with_name("sheet.tex")
ORDINATE = re.compile(r"(?<=[:~] )[^ ;]+")  # in "AB: 0 ~ 12.5 ~ -70; BC: ..."
# Made up. Each student's name differs, as it does in a class, so each needs its own glyphs.
NAMES = {
    "en": lambda n: f"Made-up Student {n}",
    "ja": lambda n: f"見本 {chr(0x5B50 + n % 500)}{chr(0x6728 + n // 500)}",
}


@dataclass(frozen=True)
class Sizes:
    usual: int = 60
    small: int = 100
    large: int = 1000
    latex_sheets: int = 5  # timed before each job, since a machine's speed drifts


SHORT = Sizes(usual=12, small=4, large=40, latex_sheets=1)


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
    def __init__(self, folder: Path, lang: str, sizes: Sizes) -> None:
        self.folder, self.lang, self.sizes = folder, lang, sizes
        self.latex: list[float] = []
        shutil.copy(SHEET, folder)

    def exgen(self, *arguments: object) -> Run:
        for student in range(self.sizes.latex_sheets):
            source = rf"\def\student{{{student}}}\input{{sheet.tex}}"
            command = ["pdflatex", "-interaction=batchmode", source]
            self.latex.append(timed(command, self.folder).seconds)
        return timed([sys.executable, "-m", "exgen", *map(str, arguments)], self.folder)

    def generate(self, students: int, out: str, keys: str, jobs: int, engine: str = "typst") -> Run:
        rows = "".join(f"S{n:04},{NAMES[self.lang](n)}\n" for n in range(students))
        (self.folder / "roster.csv").write_text(f"student_id,name\n{rows}", encoding="utf-8")
        options = ("--seed", "bench", "--out", out, "--keys", keys, "--jobs", jobs)
        look = ("--lang", self.lang, "--engine", engine)
        return self.exgen("generate", "beams", "--roster", "roster.csv", *options, *look)

    def grade(self, out: str) -> Run:
        simulate_answers(self.folder / out / "instructor/key.csv", self.folder / f"{out}-in")
        return self.exgen("grade", out, f"{out}-in")


def simulate_answers(key: Path, folder: Path) -> None:
    """A file for each student, with three answers in ten wrong."""
    rng, files = random.Random(0), defaultdict(list)
    with key.open(encoding="utf-8-sig") as file:
        for row in csv.DictReader(file):
            factor = rng.uniform(0.3, 3) if rng.random() < 0.3 else 1
            answer = typed_answer(row["answer"].lstrip("'"), factor, rng)
            files[row["student_id"]].append(f"{row['student_id']},{row['item']},{answer}\n")
    folder.mkdir()
    for student, lines in files.items():
        text = "student_id,item,answer\n" + "".join(lines)
        (folder / f"{student}.csv").write_text(text, encoding="utf-8")


def typed_answer(key: str, factor: float, rng: random.Random) -> str:
    """The key times `factor`. In a diagram, one ordinate is changed."""
    if ": " in key:
        ordinates = list(ORDINATE.finditer(key))
        wrong = rng.choice([each for each in ordinates if each[0] != "0"] or ordinates)
        return ORDINATE.sub(
            lambda each: scaled(each[0], factor if each.span() == wrong.span() else 1), key
        )
    return key if ":" in key else scaled(key, factor)


def scaled(value: str, factor: float) -> str:
    try:
        return f"{factor * float(value):.3g}"
    except ValueError:
        return value if factor == 1 else f"{factor:.2f}*({value})"


def measure(bench: Bench) -> dict[str, Run]:
    sizes = bench.sizes
    return {
        "help": bench.exgen("--help"),
        "worksheets": bench.generate(sizes.usual, "one", "none", 1),
        "one worker": bench.generate(sizes.usual, "whole-one", "worked", 1),
        "two workers": bench.generate(sizes.usual, "whole-two", "worked", 2),
        "weasyprint": bench.generate(sizes.usual, "weasyprint", "none", 1, "weasyprint"),
        "small": bench.generate(sizes.small, "small", "worked", 2),
        "large": bench.generate(sizes.large, "large", "worked", 2),
        "grade small": bench.grade("small"),
        "grade large": bench.grade("large"),
    }


def ratios(runs: dict[str, Run], sheet: float, sizes: Sizes) -> dict[tuple[str, str], float]:
    """Each measure, with its target. `sheet` is the time of one pdflatex sheet."""
    took = {name: run.seconds for name, run in runs.items()}
    latex_class, times = sizes.usual * sheet, sizes.large / sizes.small
    return {
        ("worksheets on one core, rate against pdflatex", "≥ 4"): latex_class / took["worksheets"],
        ("the same with WeasyPrint", "none"): latex_class / took["weasyprint"],
        ("a worked key, in pdflatex sheets", "≤ 0.4"): (
            (took["one worker"] - took["worksheets"]) / latex_class
        ),
        ("two workers against one", "≥ 1.7"): took["one worker"] / took["two workers"],
        (f"marking {sizes.large:,}, in pdflatex sheets", "≤ 10"): took["grade large"] / sheet,
        (f"generating {times:g} times the class", "≤ 11"): took["large"] / took["small"],
        (f"marking {times:g} times the class", "≤ 11"): took["grade large"] / took["grade small"],
        ("the largest process, MB", "< 500"): max(run.megabytes for run in runs.values()),
    }


def job_names(sizes: Sizes) -> dict[str, str]:
    return {
        "help": "`exgen --help`",
        "worksheets": f"{sizes.usual} worksheets, one core",
        "weasyprint": f"{sizes.usual} worksheets with WeasyPrint, one core",
        "one worker": f"{sizes.usual} worksheets and worked keys, one core",
        "two workers": f"{sizes.usual} worksheets and worked keys, two cores",
        "small": f"{sizes.small:,} worksheets and worked keys, two cores",
        "large": f"{sizes.large:,} worksheets and worked keys, two cores",
        "grade small": f"marking {sizes.small:,}, with the report",
        "grade large": f"marking {sizes.large:,}, with the report",
    }


def print_table(head: list[str], rows: list[list[str]]) -> None:
    print()
    for row in (head, ["---"] * len(head), *rows):
        print(f"| {' | '.join(row)} |")


def report(runs: dict[str, dict[str, Run]], sheets: dict[str, float], sizes: Sizes) -> None:
    """Both dictionaries are by language."""
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}.")
    print(f"One pdflatex sheet takes {statistics.mean(sheets.values()):.3f} s.")
    reached = [ratios(runs[lang], sheets[lang], sizes) for lang in runs]
    print_table(
        ["measure", *runs, "target"],
        [[row[0], *(f"{each[row]:.3g}" for each in reached), row[1]] for row in reached[0]],
    )
    print_table(
        ["job", *runs],
        [
            [name, *(f"{r[job].seconds:.1f} s, {r[job].megabytes:.0f} MB" for r in runs.values())]
            for job, name in job_names(sizes).items()
        ],
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--short", action="store_true", help="small classes, for a rough figure")
    parser.add_argument("--lang", choices=NAMES, help="only this language")
    parser.add_argument("--small", type=int)
    parser.add_argument("--large", type=int)
    given = parser.parse_args()
    sizes = SHORT if given.short else Sizes()
    sizes = replace(sizes, small=given.small or sizes.small, large=given.large or sizes.large)
    # pip does this when it installs exgen; a checkout may have no bytecode.
    compileall.compile_dir(Path(find_spec("exgen").origin).parent, quiet=1)
    runs, sheets = {}, {}
    for lang in [given.lang] if given.lang else NAMES:
        with tempfile.TemporaryDirectory() as folder:
            bench = Bench(Path(folder), lang, sizes)
            runs[lang] = measure(bench)
        sheets[lang] = statistics.median(bench.latex)
    report(runs, sheets, sizes)


if __name__ == "__main__":
    main()
