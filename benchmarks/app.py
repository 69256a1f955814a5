"""Time the app's pages with a made-up class of 300 on `beams`: python benchmarks/app.py"""

import subprocess
import sys
import tempfile
import time
import urllib.request
from pathlib import Path

from speed import NAMES, print_table, simulate_answers

STUDENTS = 300
PAGES = {
    "Assignments": "",
    "Compose": "a/hw/compose",
    "Issue, with the class list": "a/hw/issue?roster=roster.csv",
    "Mark": "a/hw/mark",
    "Review": "a/hw/review",
    "A student": "a/hw/student?id=S0001",
    "Paper points": "a/hw/paper",
    "Whose marks would move": "a/hw/adjust?change=tolerance&tolerance=5%25",
    "Return": "a/hw/return",
}
EXGEN = [sys.executable, "-m", "exgen"]


def prepare(course: Path) -> None:
    rows = "".join(f"S{n:04},{NAMES['en'](n)}\n" for n in range(STUDENTS))
    (course / "roster.csv").write_text(f"student_id,name\n{rows}")
    problems = [
        "cantilever",
        "floor-beam",
        "end-moments",
        "pinned-end",
        "fixed-end-moment",
        "continuous",
    ]
    (course / "hw.toml").write_text(f'title = "HW"\nproblems = {[f"beams/{p}" for p in problems]}')
    generate = "generate hw.toml --roster roster.csv --out hw --keys none --format html"
    subprocess.run([*EXGEN, *generate.split()], cwd=course, check=True, capture_output=True)
    simulate_answers(course / "hw/instructor/key.csv", course / "in")
    for file in sorted((course / "in").iterdir())[::10]:  # one in ten has an answer to review
        file.write_text(file.read_text().replace("Q2.L_max,", "Q2.L_max,12 or "))
    subprocess.run([*EXGEN, "grade", "hw", "in"], cwd=course, check=True, capture_output=True)


def seconds(url: str) -> str:
    start = time.perf_counter()
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url) as response:
        response.read()
    return f"{time.perf_counter() - start:.2f}"


def main() -> None:
    with tempfile.TemporaryDirectory() as course:
        prepare(Path(course))
        command = [*EXGEN, "app", course, "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as app:
            try:
                address = app.stdout.readline().strip()
                rows = [
                    [name, seconds(address + p), seconds(address + p)] for name, p in PAGES.items()
                ]
            finally:
                app.terminate()
    print_table(["page", "first time, s", "again, s"], rows)


if __name__ == "__main__":
    main()
