"""Brackets for a given that is put into an author's maths: (−3)², 2(−3), (4 m)²."""

import re

from exgen.problems.text import GIVEN_MARK

_GREEK = (
    "(?:var)?(?:[Aa]lpha|[Bb]eta|[Gg]amma|[Dd]elta|epsilon|zeta|eta|[Tt]heta|kappa|[Ll]ambda|mu|nu"
    "|[Xx]i|[Pp]i|rho|[Ss]igma|tau|[Pp]hi|chi|[Pp]si|[Oo]mega)|ell"
)
_SPACES = re.compile(r"\\[,;:! ]|[\s~]")
_FUNCTION = r"\\(?:sin|cos|tan|log|ln|exp)(?:\^(?:\w|\{\w*\}))?"
_DIVISION = r"[/÷]|\\div"
_OPERATOR = rf"[-+−*×·±]|\\(?:times|cdot|pm|mp)|{_DIVISION}"
_STARTS_FACTOR = rf"[A-Za-z0-9α-ω({GIVEN_MARK}]|\\(?:{_GREEK}|left|[dt]?frac|sqrt)|{_FUNCTION}"
_POWER = r"\^(?! ?\{?\\circ)|[²³⁴⁻!]"
_WORDS = r"\\(?:text[a-z]*|mbox|operatorname)$"


def needs_brackets(value: str, before: str, after: str) -> bool:
    """Whether the TeX `value` could be misread between the TeX `before` and `after` it."""
    if not (before or after):
        return False
    before, after = _SPACES.sub(" ", before).strip(), _SPACES.sub(" ", after).strip()
    if _is_argument(before) or _is_in_words(before):
        return False
    top_level = _without_groups(value)
    is_signed = bool(re.search("[-+]", top_level))  # negative, or a sum
    is_sum = bool(re.search("[-+]", top_level[1:]))
    has_unit = r"\,\mathrm" in value
    is_single = bool(re.fullmatch(r"[\d.]+|(?:[A-Za-z]|\\[A-Za-z]+)(?:_\{\})?", top_level))
    if re.match(_POWER, after):
        return not is_single
    if re.search(rf"(?:{_DIVISION})$", before):
        return not is_single
    if re.search(rf"(?:{_OPERATOR}|{_FUNCTION})$", before) and is_signed:
        return True
    if _ends_factor(before) and (is_signed or re.match(r"\d|\\frac", value)):
        return True
    if re.match(rf"{_STARTS_FACTOR}|{_DIVISION}", after):
        return is_sum or has_unit or (after[0].isdigit() and value[-1].isdigit())
    return is_sum and bool(re.match(r"[*×·]|\\(?:times|cdot)", after))


def _ends_factor(before: str) -> bool:
    if before.endswith("}"):
        return not re.search(rf"{_WORDS}|{_FUNCTION}$", _before_group(before).strip()) and (
            not re.search(rf"{_FUNCTION}$", before)
        )
    if command := re.search(rf"{_FUNCTION}$|\\[A-Za-z]+$", before):
        return bool(re.fullmatch(rf"\\(?:{_GREEK})", command[0]))
    return bool(re.search(rf"[\w)\]{GIVEN_MARK}]$", before))


def _is_argument(before: str) -> bool:
    """Whether what comes next is a whole script, radicand, numerator or denominator."""
    if before.endswith(("}", GIVEN_MARK)):
        numerator = _before_group(before) if before.endswith("}") else before[:-1]
        return bool(re.search(r"\\[dt]?frac ?$", numerator))
    return bool(re.search(r"(?:[_^]|\\[dt]?frac|\\sqrt(?:\[\w*\])?)$", before))


def _is_in_words(before: str) -> bool:
    return bool(re.search(_WORDS, _before_group(before + "}").strip()))


def _before_group(tex: str) -> str:
    """What comes before the { that the final } closes."""
    depth = 0
    for position in reversed(range(len(tex))):
        depth += {"}": 1, "{": -1}.get(tex[position], 0)
        if depth == 0:
            return tex[:position]
    return ""


def _without_groups(tex: str) -> str:
    """With what stands in braces or brackets left out, as its signs are enclosed already."""
    depth, kept = 0, ""
    for character in tex:
        depth -= character in "})"
        kept += character if depth == 0 else ""
        depth += character in "{("
    return kept
