"""An author's text with `{{ given }}` and `{% if %}`, run in Jinja's sandbox.

Only those two constructs are let through, so a text cannot loop, call, include or compute.
"""

import re
from collections.abc import Callable, Collection, Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

from jinja2 import Template, TemplateSyntaxError, UndefinedError, nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.visitor import NodeTransformer

from exgen.support.errors import ExgenError, suggestion

MAX_LENGTH = 10_000

# `{#` is common in TeX, so Jinja's comments get marks that no text has.
_SANDBOX = ImmutableSandboxedEnvironment(comment_start_string="\0#", comment_end_string="#\0")
_CONDITIONS = (
    nodes.Template, nodes.If, nodes.Const, nodes.Compare, nodes.Operand,
    nodes.And, nodes.Or, nodes.Not, nodes.Neg, nodes.List, nodes.Tuple,
)  # fmt: skip
# Jinja leaves a mark for each given; how it is set depends on where it lands.
GIVEN_MARK = "\x01"
_GIVEN = re.compile(r"\x01(\w+)(\.number)?\x01")
_MATHS = re.compile(r"((?<!\\)\$\$(?:\\.|[^$\\])++\$\$|(?<!\\)\$(?:\\.|[^$\\])++\$)", re.DOTALL)
_POWER = re.compile(r"[²³⁴]|\^")


class Surroundings(NamedTuple):
    """What stands on either side of a given, with GIVEN_MARK for each other given.

    Within $...$ it is that maths. In running text it is only a power that follows, as in {{ L }}².
    """

    before: str
    after: str
    in_maths: bool


# Takes a given's name, whether its number is wanted, and what stands around it.
Show = Callable[[str, bool, Surroundings], str]


class TextTemplate:
    def __init__(self, source: str, givens: Collection[str]) -> None:
        if len(source) > MAX_LENGTH:
            raise ExgenError(f"a text may have {MAX_LENGTH} characters. Shorten it.")
        if control := re.search(r"[\x00-\x09\x0b-\x1f](?=[a-z])|[\x00-\x08]", source):
            raise ExgenError(
                f"has the control character {control[0]!r}, as when \\theta or \\frac stands in "
                "double quotes. Put text with a backslash in single quotes."
            )
        self._source, self._givens = source, givens
        try:
            self._template = self._compiled() if re.search(r"\{[{%]", source) else None
        except TemplateSyntaxError as error:
            raise ExgenError(
                f"line {error.lineno} of the text: {error.message} (write a given as "
                "{{ name }}, and put a space between two braces of TeX)."
            ) from None
        except (RecursionError, SyntaxError):
            raise ExgenError("its conditions nest too deep. Simplify them.") from None

    def render(self, values: Mapping[str, object], show: Show) -> str:
        """`values` decide the conditions."""
        return _filled(self.with_marks(values), show)

    def render_without_conditions(self, show: Show) -> str:
        """With "…" for whatever depends on a condition."""
        return _filled(
            self._compiled(_Ellipses()).render() if self._template else self._source, show
        )

    def givens_printed(self, values: Mapping[str, object]) -> list[tuple[str, bool]]:
        """The name of each, and whether `.number` was asked for."""
        return [(name, bool(number)) for name, number in _GIVEN.findall(self.with_marks(values))]

    @cached_property
    def deciding(self) -> set[str]:
        """The givens that its conditions test."""
        tree = _Restriction(self._givens).visit(_SANDBOX.parse(self._source))
        return {name.name for name in tree.find_all(nodes.Name)}

    def with_marks(self, values: Mapping[str, object]) -> str:
        """The text with its conditions decided, and a mark where each given goes."""
        try:
            return self._template.render(values) if self._template else self._source
        except UndefinedError as error:  # an answer that this student is not asked for
            raise ExgenError(f"an {{% if %}} cannot be decided: {error.message}.") from None
        except TypeError:
            raise ExgenError(
                "an {% if %} compares things that have no order, such as a letter or a word "
                "with a number. Compare numbers only."
            ) from None

    def _compiled(self, change: NodeTransformer | None = None) -> Template:
        tree = _Restriction(self._givens).visit(_SANDBOX.parse(self._source))
        tree = change.visit(tree) if change else tree
        return _SANDBOX.from_string(tree.set_environment(_SANDBOX))


def _filled(marked: str, show: Show) -> str:
    pieces = _pieces(marked)
    return "".join(each if isinstance(each, str) else show(*each) for each in pieces).strip()


@lru_cache(maxsize=1024)
def _pieces(marked: str) -> list[str | tuple[str, bool, Surroundings]]:
    """Plain text, and for each given the arguments of `Show`."""
    pieces: list[str | tuple[str, bool, Surroundings]] = []
    parts = _MATHS.split(marked)
    for position, part in enumerate(parts):
        start = 0
        for mark in _GIVEN.finditer(part):
            before, after = part[: mark.start()].lstrip("$"), part[mark.end() :].rstrip("$")
            if position % 2:
                around = Surroundings(*_marks_only(before, after), in_maths=True)
            else:
                following = after or "".join(parts[position + 1 : position + 2]).lstrip("$")
                around = Surroundings("", "^" if _POWER.match(following) else "", in_maths=False)
            pieces += [part[start : mark.start()], (mark[1], bool(mark[2]), around)]
            start = mark.end()
        pieces.append(part[start:])
    return pieces


def _marks_only(before: str, after: str) -> tuple[str, str]:
    return _GIVEN.sub(GIVEN_MARK, before), _GIVEN.sub(GIVEN_MARK, after)


class _Ellipses(NodeTransformer):
    def visit_If(self, _: nodes.If) -> nodes.Output:
        return nodes.Output([nodes.Const("…")], lineno=1)

    def visit_CondExpr(self, _: nodes.CondExpr) -> nodes.Const:
        return nodes.Const("…")


class _Restriction(NodeTransformer):
    def __init__(self, givens: Collection[str]) -> None:
        self._givens = givens

    def visit_Output(self, output: nodes.Output) -> nodes.Output:
        return nodes.Output([self._printed(part) for part in output.nodes], lineno=output.lineno)

    def visit_Name(self, name: nodes.Name) -> nodes.Name:
        if name.name not in self._givens:
            raise ExgenError(f"'{name.name}' is not a given. {suggestion(name.name, self._givens)}")
        return name

    def generic_visit(self, node: nodes.Node, *args: object, **kwargs: object) -> nodes.Node:
        if not isinstance(node, _CONDITIONS):
            raise _not_allowed(node)
        return super().generic_visit(node)

    def _printed(self, part: nodes.Expr) -> nodes.Expr:
        if isinstance(part, nodes.TemplateData):
            return part
        if isinstance(part, nodes.Const) and "\x01" not in str(part.value):
            return part
        if isinstance(part, nodes.CondExpr):
            otherwise = self._printed(part.expr2 or nodes.Const(""))
            return nodes.CondExpr(self.visit(part.test), self._printed(part.expr1), otherwise)
        suffix = ""
        if isinstance(part, nodes.Getattr) and part.attr == "number":
            part, suffix = part.node, ".number"
        if not isinstance(part, nodes.Name):
            raise _not_allowed(part)
        return nodes.Const(f"\x01{self.visit_Name(part).name}{suffix}\x01")


def _not_allowed(node: nodes.Node) -> ExgenError:
    return ExgenError(
        f"line {node.lineno} of the text: only {{{{ name }}}}, {{{{ name.number }}}} and "
        '{% if %} are allowed. To print a calculation, add a given such as L = { value = "a + b" }.'
    )
