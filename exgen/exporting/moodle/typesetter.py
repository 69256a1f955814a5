"""Content as the HTML that Moodle keeps: it strips MathML and inline SVG, and has no stylesheet."""

import hashlib
import re
from html import escape

from markupsafe import Markup

from exgen.documents.content.model import Equations, Figures, Illustration, Table
from exgen.documents.content.prose import prose_markup
from exgen.documents.drawing import Drawing
from exgen.documents.figures.svg import PIXELS_PER_POINT, svg
from exgen.documents.html.blocks import Typesetter
from exgen.documents.maths.parse import parse
from exgen.support.errors import ExgenError

# Up to the last character of each text that Moodle turns into an emoticon by default.
_EMOTICON = re.compile(
    r"\((?:[ynh ]|heart|grr|martin)(?=\))|:o?(?=\))|:(?=\()|:-(?=[)(D/PpIX])|[;B^]-(?=\))"
    r"|8-(?=[).o\[])|[V|]-(?=\.)|P-(?=\|)|xx-(?=P)|\}-(?=\])"
)
_MATHS_OPENER = re.compile(r"\$(?=\$)|\\(?=[(\[])")
_CLOZE_OPENER = re.compile(r"\{(?=#|\d*:[A-Z])")
_NEW_LINE = re.compile('<span class="(?:paragraph|part|paragraph part)">')
_LIST_GAP = re.compile(r"(?<=[,;])\s*\\q?quad\b\s*")
_WORD_JOINER = "\\g<0>\u2060"  # invisible, but Moodle's filters no longer see their pattern
_MATHS = "\0"
_SUFFIXES = {"image/svg+xml": "svg", "image/png": "png", "image/jpeg": "jpg", "image/gif": "gif"}


def literal(html: str) -> str:
    """The HTML, with nothing that Moodle would take for an emoticon, maths or an answer box."""
    for pattern in (_EMOTICON, _MATHS_OPENER, _CLOZE_OPENER):
        html = pattern.sub(_WORD_JOINER, html)
    return html


def _list_entries(tex: str) -> list[str]:
    """MathJax never breaks a line, so "a = 1, b = 2" is set as two formulas."""
    entries = _LIST_GAP.split(tex)
    try:
        for entry in entries:
            parse(entry)
    except ExgenError:  # the gap is inside brackets or a table
        return [tex]
    return entries


class MoodleTypesetter(Typesetter):
    """For one field of a question. `files` collects the images that the field must carry."""

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}

    def prose(self, text: str) -> Markup:
        formulas: list[str] = []

        def set_aside(tex: str) -> str:
            formulas.append(self.maths(tex))
            return _MATHS

        html = _NEW_LINE.sub("<br><span>", prose_markup(text.replace(_MATHS, ""), set_aside))
        html = literal(html.replace(' <span class="part-number">', "<span>"))
        return Markup(re.sub(_MATHS, lambda _: formulas.pop(0), html))

    def maths(self, tex: str, display: bool = False) -> Markup:
        style = r"\displaystyle " if display else ""
        spaced = (
            _EMOTICON.sub(r"\g<0> ", escape(each, quote=False)) for each in _list_entries(tex)
        )
        return Markup(" &ensp; ".join(rf"\({style}{each} \)" for each in spaced))

    def equations(self, block: Equations) -> Markup:
        line = Markup('<p style="margin-left:1.5em;overflow:auto hidden">{}</p>')
        return Markup("").join(line.format(self.maths(tex, True)) for tex in block.lines)

    def table(self, table: Table) -> Markup:
        """With the classes of Moodle's own tables."""
        head = self._row(table, table.head, "col") if table.head else ""
        rows = "".join(self._row(table, row, "row") for row in table.rows)
        start = '<table class="table table-sm table-bordered" style="width:auto">'
        return Markup(f"{start}{head and f'<thead>{head}</thead>'}<tbody>{rows}</tbody></table>")

    def figures(self, block: Figures) -> Markup:
        return Markup("").join(
            Markup("<p>{}<br>{}</p>").format(Markup(self.drawing(f.drawing)), self.prose(f.caption))
            for f in block.figures
        )

    def drawing(self, drawing: Drawing) -> str:
        file = svg(drawing).replace("<svg ", '<svg xmlns="http://www.w3.org/2000/svg" ', 1)
        width = drawing.width * PIXELS_PER_POINT
        return self._image(file.encode(), "svg", drawing.description, width)

    def picture(self, illustration: Illustration) -> Markup:
        picture, words = illustration.picture, illustration.description
        image = self._image(picture.data, _SUFFIXES[picture.media_type], words, picture.width)
        return Markup(f"<p>{image}</p>")

    def _image(self, data: bytes, suffix: str, description: str, width: float) -> str:
        name = f"{hashlib.sha256(data).hexdigest()[:12]}.{suffix}"
        self.files[name] = data
        source, words = f"@@PLUGINFILE@@/{name}", literal(escape(description))
        return f'<img src="{source}" alt="{words}" width="{width:.0f}" class="img-fluid">'
