"""Real faults in real processes: nothing half-written, and the same command finishes the job."""

import os
import resource
import signal
import subprocess
import sys
import time

import pytest

from tests.helpers import command, run, snapshot, write_course

pytestmark = pytest.mark.slow

STUDENTS = 24
PATIENCE = 180  # seconds; only ever spent when a test is failing


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    """The command without its --out, and the files of an undisturbed run."""
    root = tmp_path_factory.mktemp("course")
    assignment, roster = write_course(root, settings="self_check = true", students=STUDENTS)
    arguments = ["generate", assignment, "--roster", roster, "--seed", "s", "--jobs", 2, "--out"]
    assert run(*arguments, root / "hw").returncode == 0
    return arguments, snapshot(root / "hw")


def wait_until(condition):
    deadline = time.monotonic() + PATIENCE
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


def started(arguments, out, first="students/*/worksheet.pdf"):
    process = subprocess.Popen(
        command(*arguments, out),
        stderr=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        text=True,
        start_new_session=True,
        # A test run in the background inherits an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    wait_until(lambda: any(out.glob(first)))
    return process


def workers_of(process):
    listed = subprocess.run(
        ["pgrep", "-g", str(process.pid), "-f", "spawn_main"], capture_output=True, text=True
    )
    return [int(pid) for pid in listed.stdout.split()]


def assert_finishes(course, out):
    arguments, whole = course
    left = {name: data for name, data in snapshot(out).items() if not name.endswith(".partial")}
    assert len(left) < len(whole)
    assert all(whole[name] == data for name, data in left.items())
    written = {name: (out / name).stat().st_mtime_ns for name in left}
    assert run(*arguments, out).returncode == 0
    assert snapshot(out) == whole
    assert written == {name: (out / name).stat().st_mtime_ns for name in left}


def test_ctrl_c(course, tmp_path):
    process = started(course[0], tmp_path)
    os.killpg(process.pid, signal.SIGINT)
    errors = process.communicate(timeout=PATIENCE)[1]
    assert process.returncode == 130
    assert "same command" in errors
    assert "Traceback" not in errors
    assert not list(tmp_path.rglob("*.partial"))
    assert_finishes(course, tmp_path)


@pytest.mark.parametrize("first", ["students/*/worksheet.pdf", "instructor/keys/*.pdf"])
def test_a_kill(course, tmp_path, first):
    process = started(course[0], tmp_path, first)
    process.send_signal(signal.SIGSTOP)  # or it might finish while its workers are counted
    assert len(workers_of(process)) == 2
    process.kill()
    process.communicate(timeout=PATIENCE)
    wait_until(lambda: not workers_of(process))
    assert_finishes(course, tmp_path)


def test_a_dead_worker(course, tmp_path):
    process = started(course[0], tmp_path)
    os.kill(workers_of(process)[0], signal.SIGKILL)
    errors = process.communicate(timeout=PATIENCE)[1]
    assert process.returncode == 1
    assert "worker process died" in errors
    assert "Traceback" not in errors
    assert_finishes(course, tmp_path)


def test_no_room_for_a_file(course, tmp_path):
    """The system refuses the write part-way through, as it does on a full disk."""
    room = len(course[1]["instructor/worksheets.pdf"]) - 1

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))

    done = run(*course[0], tmp_path, preexec_fn=limit)
    assert done.returncode == 1
    assert "Free some disk space" in done.stderr
    assert not list(tmp_path.rglob("*.partial"))
    assert_finishes(course, tmp_path)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has /dev/full")
def test_a_full_disk(course, tmp_path):
    partial = tmp_path / "students/S005/.worksheet.pdf.partial"
    partial.parent.mkdir(parents=True)
    assert run(*course[0], tmp_path, "--keys", "none", "--format", "html").returncode == 0
    partial.symlink_to("/dev/full")
    done = run(*course[0], tmp_path, "--format", "pdf")
    assert done.returncode == 1
    assert "S005/worksheet.pdf: cannot be written (No space left on device)" in done.stderr
    assert not (tmp_path / "students/S005/worksheet.pdf").exists()


def test_two_runs_at_once(course, tmp_path):
    first = started(course[0], tmp_path)
    first.send_signal(signal.SIGSTOP)
    second = run(*course[0], tmp_path)
    first.send_signal(signal.SIGCONT)
    first.communicate(timeout=PATIENCE)
    assert (first.returncode, second.returncode) == (0, 1)
    assert "another exgen is working" in second.stderr
    assert snapshot(tmp_path) == course[1]


def test_the_same_files_under_any_hash_seed_locale_or_jobs(course, tmp_path):
    settings = {"PYTHONHASHSEED": "7", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert run(*course[0], tmp_path, "--jobs", 1, env=os.environ | settings).returncode == 0
    assert snapshot(tmp_path) == course[1]
