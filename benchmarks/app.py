"""Time the app's pages with a made-up class of 300 on `beams`: python benchmarks/app.py [DIR]

The class is made in DIR and kept there, so a second run starts at once.
"""

import html
import re
import subprocess
import sys
import tempfile
import time
import urllib.parse
import urllib.request
from pathlib import Path

from speed import NAMES, print_table, simulate_answers

STUDENTS = 300
PAGES = {
    "Assignments": "",
    "Its counts, which wait for the record after a start": "a/hw/card",
    "Compose": "a/hw/compose",
    "Issue, with the class list": "a/hw/issue?roster=roster.csv",
    "Mark": "a/hw/mark",
    "Review": "a/hw/review",
    "A student": "a/hw/student?id=S0001",
    "Paper points": "a/hw/paper",
    "Paper points, by item": "a/hw/paper?by=item",
    "Whose marks would move": "a/hw/adjust?change=tolerance&tolerance=5%25",
    "Return": "a/hw/return",
}
PROBLEMS = "cantilever", "floor-beam", "end-moments", "pinned-end", "fixed-end-moment", "continuous"
EXGEN = [sys.executable, "-m", "exgen"]


def prepare(course: Path) -> None:
    rows = "".join(f"S{n:04},{NAMES['en'](n)}\n" for n in range(STUDENTS))
    (course / "roster.csv").write_text(f"student_id,name\n{rows}")
    problems = [f"beams/{name}" for name in PROBLEMS]
    (course / "hw.toml").write_text(f'title = "HW"\nproblems = {problems}')
    generate = "generate hw.toml --roster roster.csv --out hw --keys none --format html"
    subprocess.run([*EXGEN, *generate.split()], cwd=course, check=True, capture_output=True)
    simulate_answers(course / "hw/instructor/key.csv", course / "in")
    for file in sorted((course / "in").iterdir())[::10]:  # one in ten has an answer to review
        file.write_text(file.read_text().replace("Q2.L_max,", "Q2.L_max,12 or "))
    subprocess.run([*EXGEN, "grade", "hw", "in"], cwd=course, check=True, capture_output=True)


def fetch(url: str, form: dict[str, str] | None = None) -> str:
    body = urllib.parse.urlencode(form).encode() if form else None
    with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(url, body) as response:
        return response.read().decode()


def seconds(url: str, form: dict[str, str] | None = None) -> str:
    start = time.perf_counter()
    fetch(url, form)
    return f"{time.perf_counter() - start:.2f}"


def decision_seconds(address: str) -> str:
    """From the key press to the next answer's page. The decision is then taken back."""
    review = f"{address}a/hw/review"
    answer = html.unescape(re.findall(r'name="answer" value="(.*?)"', fetch(review))[0])
    taken = seconds(review, {"answer": answer, "share": "1", "reason": "Checked."})
    fetch(f"{review}/undo", {"at": "0"})
    return taken


def measure(course: Path) -> list[list[str]]:
    command = [*EXGEN, "app", course, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as app:
        try:
            address = app.stdout.readline().strip()
            rows = [[name, seconds(address + p), seconds(address + p)] for name, p in PAGES.items()]
            return [*rows, ["A decision", decision_seconds(address), decision_seconds(address)]]
        finally:
            app.terminate()


def main() -> None:
    with tempfile.TemporaryDirectory() as temporary:
        course = Path(sys.argv[1] if sys.argv[1:] else temporary)
        if not (course / "hw/results").exists():
            course.mkdir(exist_ok=True)
            prepare(course)
        print_table(["page", "first time, s", "again, s"], measure(course))


if __name__ == "__main__":
    main()
