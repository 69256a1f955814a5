import logging
from functools import partial

import pytest

from exgen.documents.content.model import PageOptions


@pytest.fixture(autouse=True)
def no_complaints(caplog):
    """WeasyPrint, fontTools and pypdf only log what goes wrong."""
    yield
    records = caplog.get_records("call")
    assert [r.getMessage() for r in records if r.levelno >= logging.WARNING] == []


@pytest.fixture(params=["typst", pytest.param("weasyprint", marks=pytest.mark.slow)])
def engine(request):
    return request.param


@pytest.fixture
def options(engine):
    """PageOptions for each engine in turn."""
    return partial(PageOptions, engine=engine)
