"""Bundles the ES modules of templates/check into the one script of a student's page.

A page must work offline as a single file, and lecturers have no Node. So the modules keep to a
small part of the language, and anything else is refused:

    import { a, b } from "./other.js";
    import table from "../table.toml";    (the file's data, without its comments)
    export function ...    export class ...    export const ...
"""

import json
import re
import tomllib
from pathlib import Path

from exgen.support.resources import TEMPLATES

SOURCES = TEMPLATES / "check"
_IMPORT = re.compile(r'^import (\{[\w\s,]*\}|\w+) from "(\.[^"]+)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:const|class|(?:async )?function) (\w+))", re.MULTILINE)
_UNSUPPORTED = re.compile(r"^(?:import|export)\b.*", re.MULTILINE)


def bundle(*entries: str, root: Path = SOURCES) -> str:
    """A JavaScript expression that runs the entry modules and gives all that they export.

    Each module runs once, in a scope of its own, after those that it imports.
    """
    bundler = _Bundler()
    exports = ", ".join(f"...{bundler.add(root / entry)}" for entry in entries)
    modules = "\n".join(bundler.definitions)
    return f'(() => {{\n"use strict";\n{modules}\nreturn {{ {exports} }};\n}})()'


class _Bundler:
    def __init__(self) -> None:
        self.definitions: list[str] = []
        self._variables: dict[Path, str] = {}
        self._exports: dict[Path, list[str]] = {}
        self._entered: set[Path] = set()

    def add(self, path: Path) -> str:
        """Define the module unless that is done, and give the variable that holds its exports."""
        path = path.resolve()
        if path not in self._variables:
            if path in self._entered:
                raise ValueError(f"{path}: its imports lead back to it")
            self._entered.add(path)
            source = path.read_text(encoding="utf-8")
            value = _as_json(source) if path.suffix == ".toml" else self._scoped(path, source)
            self._variables[path] = f"$module{len(self.definitions)}"
            self.definitions.append(f"const {self._variables[path]} = {value};")
        return self._variables[path]

    def _scoped(self, path: Path, source: str) -> str:
        self._exports[path] = _EXPORT.findall(source)
        body = _IMPORT.sub(lambda found: self._bind(path, *found.groups()), _EXPORT.sub("", source))
        if unsupported := _UNSUPPORTED.search(body):
            raise ValueError(f"{path}: cannot bundle `{unsupported[0]}`")
        return f"(() => {{\n{body}return {{ {', '.join(self._exports[path])} }};\n}})()"

    def _bind(self, importer: Path, names: str, relative: str) -> str:
        path = (importer.parent / relative).resolve()
        variable = self.add(path)
        if path.suffix != ".toml":
            missing = set(re.findall(r"\w+", names)).difference(self._exports[path])
            if missing or not names.startswith("{"):
                raise ValueError(f"{importer}: {relative} does not export {names}")
        return f"const {names} = {variable};\n"


def _as_json(source: str) -> str:
    """Without "<", which could end the script element."""
    return json.dumps(tomllib.loads(source), ensure_ascii=False).replace("<", "\\u003c")
