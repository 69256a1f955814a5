"""What TeX's commands and characters stand for."""

from functools import lru_cache
from unicodedata import category, normalize

from exgen.documents.maths.tree import Role, Symbol

SPACES = {
    **{r"\,": 3 / 18, r"\:": 4 / 18, r"\>": 4 / 18, r"\;": 5 / 18, r"\!": -3 / 18},
    **{"\\ ": 0.25, "~": 0.25, r"\thinspace": 3 / 18, r"\enspace": 0.5},
    **{r"\quad": 1.0, r"\qquad": 2.0, "\\\\": 1.0},
}
FONTS = {
    **dict.fromkeys((r"\mathrm", r"\mathsf", r"\mathtt", r"\operatorname"), "roman"),
    **dict.fromkeys((r"\mathit", r"\mathcal"), "italic"),
    **dict.fromkeys((r"\mathbf", r"\mathbb"), "bold"),
    **dict.fromkeys((r"\boldsymbol", r"\bm"), "bolditalic"),
}
FONT_SWITCHES = {r"\rm": "roman", r"\it": "italic", r"\bf": "bold"}
TEXTS = {
    **dict.fromkeys((r"\text", r"\textrm", r"\textnormal", r"\textsf", r"\mbox"), "roman"),
    **{r"\texttt": "roman", r"\textit": "italic", r"\emph": "italic", r"\textbf": "bold"},
}
TEXT_ESCAPES = {r"\textbackslash": "\\", r"\textasciitilde": "~", r"\textasciicircum": "^"}
FRACTIONS = {r"\frac": None, r"\dfrac": True, r"\cfrac": True, r"\tfrac": False}
MARKS = {
    **{r"\bar": "over", r"\overline": "over", r"\underline": "under", r"\boxed": "box"},
    **{r"\hat": "ˆ", r"\widehat": "ˆ", r"\tilde": "˜", r"\widetilde": "˜"},
    **{r"\dot": "˙", r"\ddot": "¨", r"\vec": "→", r"\overrightarrow": "→"},
}
CLASSES: dict[str, Role] = {r"\mathrel": "rel", r"\mathbin": "bin", r"\mathop": "op"}
# Left bracket, right bracket and the alignment of the columns.
ENVIRONMENTS = {
    "matrix": ("", "", "c"),
    "array": ("", "", "c"),
    "pmatrix": ("(", ")", "c"),
    "bmatrix": ("[", "]", "c"),
    "Bmatrix": ("{", "}", "c"),
    "vmatrix": ("|", "|", "c"),
    "cases": ("{", "", "l"),
    "aligned": ("", "", "rl"),
    "gathered": ("", "", "c"),
}
# Sizes are chosen from the contents, so these hints change nothing.
HINTS = {r"\displaystyle", r"\textstyle", r"\scriptstyle", r"\limits", r"\nolimits", r"\middle"} | {
    f"\\{size}{side}" for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r", "m")
}
BRACKETS = "()[]{}⟨⟩⌊⌋⌈⌉|‖/"
LARGE = "∑∏∫∬∮"
WITH_LIMITS = ("∑", "∏", "lim", "max", "min")

_FUNCTIONS = (
    "sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh exp log ln lim max min det"
)
_CHARACTERS = {
    **{"-": "−", "*": "∗", r"\cdot": "·", r"\|": "‖", r"\prime": "′", r"\ldots": "…"},
    **{r"\circlearrowright": "↻", r"\circlearrowleft": "↺", r"\iff": "⟺", r"\implies": "⟹"},
    **{r"\varepsilon": "ε", r"\epsilon": "ϵ", r"\varphi": "φ", r"\phi": "ϕ", r"\colon": ":"},
    **{r"\sim": "∼", r"\degree": "°", r"\textdegree": "°", r"\textmu": "μ"},
    **{"\\" + character: character for character in "{}%$#&_"},
}
_ROLES: dict[Role, str] = {
    "bin": "+−±∓×÷·⋅∗∘∙∩∪∧∨⊕⊗",
    "rel": "=<>:≠≈≃≅≒∼≡≤≥≦≧⩽⩾≪≫∝∈∉⊂⊃⊥⟂∥∣∴∵←↑→↓↔↕⇐⇒⇔⟵⟶⟸⟹⟺↦↺↻↶↷",
    "open": "([{⟨⌊⌈",
    "close": ")]}⟩⌋⌉!",
    "punct": ",;",
    "op": LARGE,
}


@lru_cache(maxsize=4096)
def symbol(token: str, font: str | None) -> Symbol | None:
    """The symbol for a command, a character or a number; None for an unknown command."""
    if token.startswith("\\") and token[1:] in _FUNCTIONS.split():
        return Symbol(token[1:], "op")
    text = _CHARACTERS.get(token) or (_named(token) if token.startswith("\\") else token)
    if text is None:
        return None
    role: Role = next((role for role, members in _ROLES.items() if text in members), "ord")
    slanted = text.isalpha() and (text < "ƀ" or "α" <= text <= "ϵ")
    if font is None or (not text.isalpha() and font.endswith("italic")):
        font = "italic" if slanted else "roman"
    return Symbol(text, role, font)


def _named(command: str) -> str | None:
    from latex2mathml.symbols_parser import convert_symbol

    code = convert_symbol(command)
    if code is None:
        return None
    character = chr(int(code, 16))
    if category(character).startswith("M") or "⎴" <= character <= "⏡":
        return None  # an accent or a brace, which would be printed beside its argument
    # Some Greek is listed under its mathematical-italic code point, which nobody searches for.
    return normalize("NFKC", character) if character > "\uffff" else character
