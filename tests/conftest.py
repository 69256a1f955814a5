import os
import shutil
import sys

import pytest

from tests.commands.homework import Homework

# It sends POSIX signals, which Windows does not have.
collect_ignore = ["commands/test_interruptions.py"] if sys.platform == "win32" else []

CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def pytest_collection_modifyitems(items):
    for item in items:
        if {"browser", "firefox"}.intersection(item.fixturenames):
            item.add_marker("slow")


@pytest.fixture
def hw(tmp_path):
    return Homework(tmp_path)


@pytest.fixture(scope="session")
def browser():
    """Real Chromium: $EXGEN_CHROMIUM, else one on PATH, else the one that Playwright installs."""
    from playwright.sync_api import Error, sync_playwright

    on_path = next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(
                executable_path=os.environ.get("EXGEN_CHROMIUM") or on_path
            )
        except Error as error:
            pytest.fail(
                "Chromium did not start. Run `playwright install chromium`, "
                f"or set EXGEN_CHROMIUM to a browser.\n{error}"
            )
        yield chromium
        chromium.close()


@pytest.fixture(scope="session")
def firefox(tmp_path_factory):
    """Real Firefox: $EXGEN_FIREFOX, else one on PATH."""
    from tests.firefox import started

    with started(tmp_path_factory.mktemp("firefox")) as tab:
        yield tab
