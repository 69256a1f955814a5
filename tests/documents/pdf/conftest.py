import logging

import pytest


@pytest.fixture(autouse=True)
def no_complaints(caplog):
    """WeasyPrint, fontTools and pypdf only log what goes wrong."""
    yield
    records = caplog.get_records("call")
    assert [r.getMessage() for r in records if r.levelno >= logging.WARNING] == []
