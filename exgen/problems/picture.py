"""A problem's picture, in whose SVG text `{{ d }}` stands for a given."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from exgen.problems.text import TextTemplate
from exgen.support.pictures import SVG, Picture

_SVG = "http://www.w3.org/2000/svg"
_MARK = re.compile(r"\{[{%]")

# An element, and which of its two strings is meant: "text" within it, or "tail" after it.
_Run = tuple[Element, str]


class PictureTemplate:
    def __init__(self, picture: Picture, givens: Collection[str]) -> None:
        self.picture = picture
        sources = [getattr(*run) for run in _marked_runs(self._root())] if self.is_svg else []
        self.templates = {source: TextTemplate(source, givens) for source in sources}

    @property
    def is_svg(self) -> bool:
        return self.picture.media_type == SVG

    def filled(
        self, fill: Callable[[TextTemplate], str], restyle: Callable[[Element], None]
    ) -> Picture:
        """With each text that names a given replaced by `fill`. `restyle` may edit the SVG."""
        if not self.is_svg:
            return self.picture
        root = self._root()
        for run in _marked_runs(root):
            source = getattr(*run)
            # A template drops the spaces at its ends, which here part it from the next run.
            setattr(*run, source.replace(source.strip(), fill(self.templates[source])))
        restyle(root)
        return replace(self.picture, data=ElementTree.tostring(root, encoding="unicode").encode())

    def _root(self) -> Element:
        root = ElementTree.fromstring(self.picture.data)
        for element in root.iter():
            element.tag = element.tag.removeprefix(f"{{{_SVG}}}")
        root.set("xmlns", _SVG)
        return root


def _marked_runs(root: Element) -> list[_Run]:
    """Editors cut a text into <tspan>s anywhere, so the pieces of one {{ }} are joined first."""
    marked = []
    for text in root.iter("text"):
        runs = [run for run in _runs(text) if getattr(*run)]
        while runs:
            run = runs.pop(0)
            while runs and _is_open(getattr(*run)):
                setattr(*run, getattr(*run) + getattr(*runs[0]))
                setattr(*runs.pop(0), "")
            if _MARK.search(getattr(*run)):
                setattr(*run, re.sub(r"\s+", " ", getattr(*run)))
                marked.append(run)
    return marked


def _runs(element: Element) -> Iterator[_Run]:
    yield element, "text"
    for child in element:
        yield from _runs(child)
        yield child, "tail"


def _is_open(text: str) -> bool:
    opened, closed = (len(re.findall(rf"\{{%\s*{word}\b", text)) for word in ("if", "endif"))
    return text.count("{") > text.count("}") or opened > closed
