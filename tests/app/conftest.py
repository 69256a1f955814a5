import pytest

from tests.app.support import Client, running_app


@pytest.fixture
def client(tmp_path):
    (tmp_path / "course").mkdir()
    return Client(tmp_path / "course")


@pytest.fixture
def address(tmp_path):
    """Of a real `exgen app` on an empty folder."""
    with running_app(tmp_path / "course") as found:
        yield found
