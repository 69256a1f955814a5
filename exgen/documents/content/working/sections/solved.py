"""The working of a section that is solved without a problem, and so without units."""

from exgen.documents.content.model import Block, Equations, Figure, Figures, Heading
from exgen.documents.content.prose import escape_prose
from exgen.documents.content.working.sections.properties import section_working
from exgen.documents.content.working.sections.stresses import stress_diagrams
from exgen.documents.content.working.tex import packed
from exgen.documents.figures.sections import section_figure
from exgen.documents.maths.notation import symbol, tex
from exgen.mechanics.algebra.values import ONE, Value, evaluate, letters
from exgen.problems.section_file import SolvedSection
from exgen.support.messages import Language


def solved_section(title: str, solved: SolvedSection, lang: Language) -> tuple[Block, ...]:
    section = solved.section

    def number(value: Value) -> float:
        return evaluate(value, dict.fromkeys(letters(value), ONE) | section.sample)

    figure = Figure(section_figure(section, None, lang, numbered=True))
    stresses = packed(f"{symbol(name)} = {tex(value)}" for name, value in solved.stresses.items())
    return (
        Heading(escape_prose(title)),
        Figures((figure,)),
        *section_working(section, solved.properties, None, lang)[1:],
        *stress_diagrams(section, solved.stresses, "", number, lang),
        *[Equations(stresses)] * bool(stresses),
    )
