import re

import pytest
import typer
from typer.testing import CliRunner

from exgen.cli.program import app

COMMANDS = typer.main.get_command(app).commands


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_shows_every_option_and_no_python_type(command):
    text = CliRunner().invoke(app, [*command.split(), "--help"]).output
    options = [each.opts[0] for each in COMMANDS[command].params] if command else list(COMMANDS)
    assert [name for name in options if name not in text and name.startswith("-")] == []
    assert "Usage:" in text
    assert not re.search(r"<\w|\bbool\b|\bPath\b|\bNone\b|[{}]", text)


def test_help_lists_the_choices():
    assert "--keys worked|short|none" in CliRunner().invoke(app, ["generate", "-h"]).output
