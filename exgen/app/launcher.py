"""A file in the course folder that opens the app with a double click."""

import shlex
import sys
from pathlib import Path

from exgen.support.files import reporting, write_file


def launcher_path(course: Path) -> Path:
    suffix = {"win32": "cmd", "darwin": "command"}.get(sys.platform, "sh")
    return course / f"Open exgen.{suffix}"


def write_launcher(course: Path) -> None:
    path = launcher_path(course)
    if path.suffix == ".cmd":
        python = sys.executable.replace("%", "%%")
        # The code page is for a Japanese user name in the path. The dot keeps \" from escaping.
        lines = ["@echo off", "chcp 65001 >nul", f'"{python}" -P -m exgen app "%~dp0."']
        write_file(path, "\r\n".join([*lines, ""]))
        return
    command = f'exec {shlex.quote(sys.executable)} -P -m exgen app "$(dirname "$0")"'
    write_file(path, f"#!/bin/sh\n{command}\n")
    with reporting(path):
        path.chmod(0o755)
