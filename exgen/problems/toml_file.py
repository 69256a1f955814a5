"""Reading a TOML file that a person wrote, and checking it against a format."""

import codecs
import re
import tomllib
import typing
from decimal import Decimal
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from exgen.support.errors import ExgenError, suggestion

MAX_BYTES = 200_000
MAX_NESTING = 20

Format = TypeVar("Format", bound=BaseModel)

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",  # before UTF-16, whose mark it starts with
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# A code page is not guessed: saving in one has already turned signs that it lacks into "?".
_SAVE_AS_UTF8 = (
    "It was probably saved as ANSI (Shift_JIS or Windows-1252). In Notepad, choose File > Save As, "
    "set Encoding (文字コード) to UTF-8 and save; then check that no sign has turned into '?'."
)
_EXPECTED = {
    "string_type": "text in quotes",
    "bool_type": "true or false, without quotes",
    "list_type": "a list in [ ]",
    "dict_type": "a table in { }",
    "model_type": "a table in { }",
}


def read_source(path: Path) -> str:
    """The file's text with plain line ends, so that saving it on Windows changes nothing."""
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise ExgenError(f"{path}: cannot be read ({error.strerror}). Check the path.") from None
    if len(data) > MAX_BYTES:
        raise ExgenError(f"{path}: is larger than {MAX_BYTES // 1000} kB. Is it a TOML file?")
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8-sig")
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise ExgenError(f"{path}: line {line} is not UTF-8. {_SAVE_AS_UTF8}") from None
    if "\0" in text:
        raise ExgenError(f"{path}: is not UTF-8 text. {_SAVE_AS_UTF8}")
    if not text.strip():
        raise ExgenError(f"{path}: is empty. Was it saved?")
    return re.sub(r"\r\n?", "\n", text)


def parse_toml(source: str) -> dict[str, Any]:
    """Decimals are kept as written, never as binary floats."""
    try:
        data = tomllib.loads(source, parse_float=Decimal)
        _check_nesting(data, 0)
    except RecursionError:
        raise ExgenError(f"tables and lists may nest {MAX_NESTING} deep.") from None
    except (ValueError, ArithmeticError) as error:
        raise ExgenError(f"is not valid TOML: {error}. {_syntax_cure(source, error)}") from None
    return data


def validate_table(data: dict[str, Any], form: type[Format]) -> Format:
    try:
        return form.model_validate(data)
    except ValidationError as error:
        # A misspelt key is also a missing one; the misspelling is the better report.
        fault = min(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
        place = _place(fault["loc"], data)
        raise ExgenError(f"{place}{': ' if place else ''}{_explain(fault, form)}") from None


def _check_nesting(value: object, depth: int) -> None:
    if depth > MAX_NESTING:
        raise RecursionError
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            _check_nesting(inner, depth + 1)


def _syntax_cure(source: str, error: Exception) -> str:
    found = re.search(r"line (\d+)", str(error))
    line = source.split("\n")[int(found[1]) - 1] if found else ""
    if line.lstrip().startswith("```"):
        return "Delete the lines that start with ```, which came with the copied text."
    if "\u00a0" in line:
        return "That line has a non-breaking space, as text from a web page may. Retype its spaces."
    if "\\" in line:
        return "Put text with a backslash in single quotes: '$\\theta$'."
    if re.search("[“”‘’＝，［］｛｝\u3000]", line):
        return "Use straight quotes and half-width signs and spaces outside the text."
    return "Check the quotes, commas and brackets there; a { table } must stay on one line."


def _place(location: tuple[int | str, ...], data: Any) -> str:
    """The key as the author wrote it, counting from 1: `ask[2].unit`."""
    place = ""
    for step in location:
        if isinstance(step, int) and isinstance(data, list):
            place, data = f"{place}[{step + 1}]", data[step]
        elif isinstance(step, str) and isinstance(data, dict) and step != "[key]":
            place, data = f"{place}.{step}", data.get(step)
    return place.lstrip(".")


def _explain(fault: Any, form: type[BaseModel]) -> str:
    kind = fault["type"]
    if kind == "extra_forbidden":
        *outer, key = fault["loc"]
        return f"there is no key '{key}' here. {suggestion(key, _keys(form, outer))}"
    if kind == "missing":
        return "this key is missing. Add it."
    if kind == "literal_error":
        allowed = re.findall("'([^']*)'", fault["ctx"]["expected"])
        return f"'{fault['input']}' is not known here. {suggestion(str(fault['input']), allowed)}"
    if kind in _EXPECTED:
        return f"write {_EXPECTED[kind]} here."
    return str(fault["msg"]).removeprefix("Value error, ")


def _keys(form: type[BaseModel], location: list[int | str]) -> list[str]:
    """The keys allowed in the table at `location`."""
    fields = {field.alias or name: field for name, field in form.model_fields.items()}
    for index, step in enumerate(location):
        if step in fields and (inner := _model_in(fields[str(step)].annotation)):
            mapping = typing.get_origin(fields[str(step)].annotation) is dict
            return _keys(inner, location[index + 1 + mapping :])
    return list(fields)


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, typing.get_args(annotation))), None)
