"""--help in a lecturer's words. Typer's own lists Python types, such as <bool> and <list[Path]>."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, Literal, get_args, get_origin, get_type_hints

from typer.core import TyperCommand, TyperGroup

_WIDEST_NAME = 34  # columns; a longer name gets a line of its own


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        types = get_type_hints(self.callback)
        arguments = [each for each in self.params if each.param_type_name == "argument"]
        options = [each for each in self.params if each.param_type_name == "option"]
        usage = [_argument(each) if each.required else f"[{_argument(each)}]" for each in arguments]
        usage += [_option(each, types[str(each.name)]) for each in options if each.required]
        _write_head(formatter, ctx, " ".join([*usage, "[OPTIONS]"]), self.help)
        _write_rows(formatter, "Arguments", [(_argument(a), _about(a)) for a in arguments])
        rows = [(_option(each, types[str(each.name)]), _about(each)) for each in options]
        _write_rows(formatter, "Options", [*rows, ("-h, --help", "Show this help.")])


class Group(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_head(formatter, ctx, "COMMAND [OPTIONS]", self.help)
        panels = defaultdict(list)
        for name, command in self.commands.items():
            panels[getattr(command, "rich_help_panel", "")].append((name, command.help or ""))
        for title, rows in panels.items():
            _write_rows(formatter, title, rows)
        rows = [(each.opts[0], _about(each)) for each in self.params]
        _write_rows(formatter, "Options", [*rows, ("-h, --help", "Show help, also on a command.")])


def _write_head(formatter: Any, ctx: Any, usage: str, about: str | None) -> None:
    formatter.write_usage(ctx.command_path, usage)
    formatter.write_paragraph()
    formatter.write_text(about or "")


def _write_rows(formatter: Any, title: str, rows: list[tuple[str, str]]) -> None:
    if rows:
        with formatter.section(title):
            formatter.write_dl(rows, col_max=_WIDEST_NAME)


def _argument(parameter: Any) -> str:
    return str(parameter.metavar or parameter.name.upper())


def _option(parameter: Any, annotation: object) -> str:
    if parameter.is_flag:
        return str(parameter.opts[0])
    is_count = int in (annotation, *get_args(annotation))
    value = parameter.metavar or "|".join(_choices(annotation)) or ("N" if is_count else "TEXT")
    return f"{parameter.opts[0]} {value}"


def _choices(annotation: object) -> Iterator[str]:
    for part in get_args(annotation):
        yield from [part] if get_origin(annotation) is Literal else _choices(part)


def _about(parameter: Any) -> str:
    default = parameter.show_default
    if not isinstance(default, str):
        default = str(parameter.default or "")
    return f"{parameter.help or ''} {f'By default: {default}.' if default else ''}".strip()
