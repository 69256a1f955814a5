import pytest

from tests.app.support import Client, running_app
from tests.commands.homework import Homework


@pytest.fixture
def client(tmp_path):
    (tmp_path / "course").mkdir()
    return Client(tmp_path / "course")


@pytest.fixture
def address(tmp_path):
    """Of a real `exgen app` on an empty folder."""
    with running_app(tmp_path / "course") as found:
        yield found


@pytest.fixture
def graded(tmp_path):
    """Made in a terminal: the folder `hw` comes from assignment.toml."""
    hw = Homework(tmp_path)
    hw.hand_in("S001", 1.03 * hw.right("S001")[0], hw.right("S001")[1])
    for student in ("S002", "S003"):
        hw.hand_in(student, f"{student[-1]}-Mar", "")
    hw.grade()
    return hw, Client(tmp_path)
