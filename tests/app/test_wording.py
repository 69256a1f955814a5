import re

import pytest

from exgen.app.wording import in_app_terms
from exgen.exchange.messages import FileError
from exgen.support.messages import catalogue, languages


@pytest.mark.parametrize("lang", languages())
def test_no_notice_names_an_option_or_a_command(lang):
    """The app shows outdated results in its own way, and not by their notices."""
    areas = (catalogue(area, lang) for area in ("notices", "term", "export"))
    texts = [text for area in areas for name, text in area.items() if name != "outdated"]
    shown = [in_app_terms(text, lang) for text in texts if "<<cause>>" not in text]
    assert [text for text in shown if re.search(r"--[a-z]|exgen (gen|gra|set|rek)", text)] == []


def test_advice_for_the_terminal_is_replaced_and_the_cause_stays():
    refusal = "hw: Q1 has changed. Choose another --out, or run 'exgen rekey hw hw.toml'."
    assert in_app_terms(refusal, "en").startswith("hw: Q1 has changed. To correct what")
    assert in_app_terms("a--out.csv: '--5' is odd.", "en") == "a--out.csv: '--5' is odd."


def test_a_file_that_cannot_be_read_is_explained_in_the_apps_language():
    reason = catalogue("notices", "ja")["binary"]
    assert in_app_terms(FileError("a.csv", "binary"), "ja") == f"a.csv: {reason}"
