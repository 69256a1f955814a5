"""Made-up pages that use every kind of content."""

from dataclasses import replace

from exgen.documents.content.model import (
    AnswerBox,
    Equations,
    Feedback,
    Figure,
    Figures,
    Heading,
    MarkedAnswer,
    Paragraph,
    Question,
    Sheet,
    Solutions,
    Table,
)
from exgen.documents.drawing import Circle, Drawing, Label, Line, Style

TEXT = {
    "en": r"A beam of span $L = 4\,\mathrm{m}$ carries $w = 12\,\mathrm{kN/m}$. Find $M_{AB}$ and "
    r"$\theta_B$, given that the fixed-end moment is $\frac{wL^2}{12}$ and $EI$ is **constant**.",
    "ja": r"スパン $L = 4\,\mathrm{m}$ の梁に $w = 12\,\mathrm{kN/m}$ が作用する。"
    r"固定端モーメントを $\frac{wL^2}{12}$ として "
    r"$M_{AB}$ と $\theta_B$ を求めよ。$EI$ は**一定**とする。",
}
PROMPT = {"en": "end moment at $A$", "ja": "$A$ 端の材端モーメント"}
NAME = {"en": "Sample Student 1", "ja": "見本 一"}
LONG_EQUATION = "M = " + " + ".join(rf"\frac{{{n}01 w L^2}}{{12}}" for n in range(1, 25)) + " = 77"
# One formula for each construction, with characters that must come out of it.
FORMULAS = {
    r"\sqrt[3]{x} + \sqrt{\dfrac{a}{b}} - \tfrac12": "xab3",
    r"x_1^2 + y'' + z'^3_k + {}^{7}q + 30^\circ + \left(\frac{a}{b}\right)^2": "xyzk7°",
    r"\sum_{n=1}^{N} \int_0^L \max_x \sin\theta \operatorname{sgn} u": "nNLxθgu",
    r"\overset{!}{=} \underset{k}{y} \mathrel{R} \mathbin{\#} \left|\frac{a}{b}\right.": "!kR#",
    r"\bar{x} \underline{y} \hat{a} \tilde{b} \dot{c} \ddot{d} \vec{v} \boxed{Q = 5}": "xyabcdvQ5",
    r"\mathbf{K}\boldsymbol{\theta} \textbf{曲げ} \text{の} \textit{ok}": "Kθ曲のo",
    r"\Delta \; \! \% \{ ; , \}": "Δ%{;}",
    r"\begin{pmatrix} 4 & -2 \\ & 8\, \end{pmatrix} \begin{array}{lr} 5 & 6 \end{array}": "4856",
    r"\begin{cases} 3 & x < 0 \\ 9 \end{cases}": "39x",
    r"\begin{aligned} a &= b \\ &+ c \end{aligned}": "abc",
}
# What random formulas are made of.
TEX_PARTS = [
    *"{}{}^_'&[]()|+-=x1. ~,;#\"",
    *(r"\frac", r"\sqrt", r"\left", r"\right", r"\text", r"\mathrm", r"\sum", r"\int"),
    *(r"\bar", r"\vec", r"\boxed", r"\overset", r"\,", r"\\"),
    *(r"\begin{cases}", r"\end{cases}", r"\left(", r"\right]", "{}", "{x}", "\\"),
]


def beam(width=300.0, height=80.0):
    shapes = (
        Line(((10, 40), (width - 10, 40)), Style(width=2)),
        Line(((10, 41), (4, 52), (16, 52)), Style(fill="#dddddd"), closed=True),
        Circle((width - 10, 46), 5),
        Label((width / 2, 30), r"37.5\,\mathrm{kN}"),
    )
    return Drawing(width, height, shapes, "A simple beam")


def distribution(spans=8, rows=6):
    ends = [f"M_{{{n}}}" for n in range(2 * spans)]
    body = [
        (rf"\mathrm{{D}}_{{{row}}}", *(f"-{100 + end}.{row:02}" for end in range(2 * spans)))
        for row in range(rows)
    ]
    return Table(("", *ends), tuple(body), total=True, groups=tuple(range(2, 2 * spans + 1, 2)))


def working(lang="en"):
    return (
        Heading("Slope-deflection" if lang == "en" else "たわみ角法"),
        Heading(PROMPT[lang], 2),
        Paragraph(TEXT[lang]),
        Equations((r"M_{BA} = \frac{2EI}{L}\left(2\theta_B + \frac{1}{2}\right)", LONG_EQUATION)),
        distribution(),
        Figures((Figure(beam(200), PROMPT[lang]), Figure(beam(200), "$Q$"))),
    )


def question(number, lang="en", worked=False):
    label = f"Q{number}"
    boxes = (
        AnswerBox(f"{label}.M_AB", "M_{AB}", "number", "kN·m", PROMPT[lang], "-21.25"),
        AnswerBox(f"{label}.M_BA", "M_{BA}", "number", "kN·m", "", "42.5"),
        AnswerBox(f"{label}.theta", r"\theta_B", "formula", "", "", r"\frac{wL^3}{48EI}"),
    )
    title = "Propped cantilever" if lang == "en" else "一端固定の梁"
    figures = Figures((Figure(beam()),))
    return Question(label, title, TEXT[lang], figures, boxes, 3, working=working(lang) * worked)


def sheet(lang="en", questions=2, worked=False, **changes):
    asked = tuple(question(n + 1, lang, worked) for n in range(questions))
    made = Sheet("Homework 3", "S001", NAME[lang], "K7QF", ("Give three digits.",), asked)
    return replace(made, **changes)


def feedback(lang="en", given="-21250 Nm", answer=r"-21.25\,\mathrm{kN\cdot m}"):
    answers = (
        MarkedAnswer("Q1.M_AB", "M_{AB}", given, "-21.25 kN·m", "correct", 1, 1, "", answer),
        MarkedAnswer("Q1.M_BA", "M_{BA}", "-42", "-42", "wrong", 0, 1, "Check the sign.", answer),
        MarkedAnswer("Q10.M_BA", "M_{BA}", "9876", "", "follow_through", 0.5, 1, "", ""),
    )
    return Feedback(sheet(lang, questions=1), 1.5, 3, answers)


def solutions(lang="en"):
    return Solutions("Worked solutions", (working(lang), working(lang)))


def solution(*blocks):
    return Solutions("Title", (blocks,))
