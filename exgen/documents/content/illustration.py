"""A problem's own picture, with one student's givens in it."""

import re
from xml.etree.ElementTree import Element, SubElement

from exgen.documents.content.model import Illustration
from exgen.documents.content.prose import prose_text
from exgen.documents.content.statement import fill_text, given_as_printed
from exgen.documents.fonts import font_for
from exgen.documents.subset import font_css
from exgen.problems.instance import ProblemInstance
from exgen.problems.text import Surroundings, TextTemplate
from exgen.support.messages import Language

# The packaged fonts, as pages and WeasyPrint name them and then as Typst does.
_LATIN = "exgen-serif, STIX Two Math"
_JAPANESE = "exgen-japanese, Noto Sans CJK JP"
_FAMILY = re.compile(r"font-family\s*:[^;}!]*[^;}!\s]")


def illustration(instance: ProblemInstance, lang: Language) -> Illustration | None:
    """Without `picture_alt`, it is described by the title and the words in the picture."""
    spec, template = instance.problem.spec, instance.problem.picture
    if template is None:
        return None
    labels = [picture_text(instance, each) for each in template.templates.values()]
    words = prose_text(fill_text(instance, spec.picture_alt or spec.title, lang))
    picture = template.filled(lambda each: picture_text(instance, each), _use_packaged_fonts)
    return Illustration(picture, f"{words} ({', '.join(labels)})" if labels else words)


def picture_text(instance: ProblemInstance, template: TextTemplate) -> str:
    def show(name: str, as_number: bool, _around: Surroundings) -> str:
        return prose_text(given_as_printed(instance, name, as_number))

    return template.render(instance.base_values, show)


def _use_packaged_fonts(root: Element) -> None:
    """After the author's own fonts. A browser lends an image none, so it carries its Japanese."""
    root.attrib.setdefault("font-family", _LATIN)
    text = "".join(part for each in root.iter("text") for part in each.itertext())
    if not any(font_for(character) == "japanese" for character in text):
        return
    for element in root.iter():
        if family := element.get("font-family"):
            element.set("font-family", f"{family}, {_JAPANESE}")
        if style := element.get("style"):
            element.set("style", _FAMILY.sub(rf"\g<0>, {_JAPANESE}", style))
        if element.tag == "style" and "@font-face" not in (element.text or ""):
            element.text = _FAMILY.sub(rf"\g<0>, {_JAPANESE}", element.text or "")
    SubElement(root, "style").text = font_css(text)
