"""exgen preview: the worksheet, then the key; and again on every save."""

import signal
import subprocess
import sys

import pytest

from exgen import init_course, preview_problem
from exgen.problems.source_files import source_files
from tests.helpers import PROPPED, command, edited, pdf_text, write_course


@pytest.mark.slow
@pytest.mark.parametrize("name", ["p.pdf", "p.html"])
def test_the_worksheet_comes_before_the_key(tmp_path, name):
    path = preview_problem("beams/pinned-end", tmp_path / name, variants=1).path
    text = pdf_text(path) if path.suffix == ".pdf" else path.read_text("utf-8")
    assert text.index("Handing in") < text.index("Answers")


def test_an_assignment_is_watched_with_its_problems_and_pictures(tmp_path):
    init_course(tmp_path, "members")
    watched = {path.name for path in source_files(str(tmp_path / "assignment.toml"))}
    assert watched == {path.name for path in tmp_path.iterdir() if path.suffix in (".toml", ".svg")}


@pytest.mark.slow
def test_watching_goes_on_after_a_mistake(tmp_path):
    assignment, _ = write_course(tmp_path)
    out = tmp_path / "p.html"
    arguments = command("preview", assignment, "--watch", "--variants", 1, "--out", out)
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    if sys.platform != "win32":  # a job in the background starts with Ctrl-C ignored
        options["preexec_fn"] = lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)

    def printed():
        lines = [process.stdout.readline()]
        while lines[-1] and "Watching" not in lines[-1]:
            lines.append(process.stdout.readline())
        return "".join(lines)

    with subprocess.Popen(arguments, **options) as process:
        try:
            assert "M_AB" in printed()
            (tmp_path / "propped.toml").write_text(edited(PROPPED, ("title", "titel")), "utf-8")
            assert "Did you mean 'title'? (line 2)" in printed()
            (tmp_path / "propped.toml").write_text(edited(PROPPED, ("Propped", "Mended")), "utf-8")
            printed()
            assert "Mended" in out.read_text("utf-8")
            if sys.platform != "win32":
                process.send_signal(signal.SIGINT)
                assert (process.wait(30), process.stdout.read()) == (0, "")
        finally:
            process.kill()
