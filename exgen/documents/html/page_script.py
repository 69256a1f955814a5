"""The script of a student's page: the modules in templates/check, joined into one."""

import re
from pathlib import Path

from exgen.support.resources import TEMPLATES

SOURCES = TEMPLATES / "check"
_IMPORT = re.compile(r'^import \{[^}]*\} from "([^"]+)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export ", re.MULTILINE)


def joined(*entries: str) -> str:
    """These modules, each after those it imports. They share one scope, so names must differ."""
    sources: dict[Path, str] = {}

    def add(path: Path) -> None:
        if path not in sources:
            source = path.read_text(encoding="utf-8")
            for imported in _IMPORT.findall(source):
                add((path.parent / imported).resolve())
            sources[path] = _EXPORT.sub("", _IMPORT.sub("", source))

    for entry in entries:
        add((SOURCES / entry).resolve())
    return "\n".join(sources.values())
