"""An author's text with `{{ given }}` and `{% if %}`, run in Jinja's sandbox.

Only those two constructs are let through, so a text cannot loop, call, include or compute.
"""

import re
from collections.abc import Callable, Collection, Mapping

from jinja2 import TemplateSyntaxError, nodes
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
# Jinja leaves a mark for each given; whether it is set as maths depends on where it lands.
_MARK = re.compile(r"\\\$|\$|\x01(\w+)(\.number)?\x01")

# Given a name, whether its number is wanted, and whether it stands inside $...$.
Show = Callable[[str, bool, bool], str]


class TextTemplate:
    def __init__(self, source: str, givens: Collection[str]) -> None:
        if len(source) > MAX_LENGTH:
            raise ExgenError(f"a text may have {MAX_LENGTH} characters. Shorten it.")
        if control := re.search(r"[\x00-\x09\x0b-\x1f](?=[a-z])|[\x00-\x08]", source):
            raise ExgenError(
                f"has the control character {control[0]!r}, as when \\theta or \\frac stands in "
                "double quotes. Put text with a backslash in single quotes."
            )
        try:
            tree = _Restriction(givens).visit(_SANDBOX.parse(source))
            self._template = _SANDBOX.from_string(tree.set_environment(_SANDBOX))
        except TemplateSyntaxError as error:
            raise ExgenError(
                f"line {error.lineno} of the text: {error.message} (write a given as "
                "{{ name }}, and put a space between two braces of TeX)."
            ) from None
        except (RecursionError, SyntaxError):
            raise ExgenError("its conditions nest too deep. Simplify them.") from None

    def render(self, values: Mapping[str, object], show: Show) -> str:
        in_maths = False

        def fill(mark: re.Match[str]) -> str:
            nonlocal in_maths
            in_maths ^= mark[0] == "$"
            return show(mark[1], bool(mark[2]), in_maths) if mark[1] else mark[0]

        try:
            return _MARK.sub(fill, self._template.render(values)).strip()
        except TypeError:
            raise ExgenError(
                "an {% if %} compares things that have no order, such as a letter or a word "
                "with a number. Compare numbers only."
            ) from None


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
