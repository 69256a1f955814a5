"""What the students' pages share: templates, wording, style and script."""

import base64
import hashlib
import json
from functools import cache, lru_cache, partial

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from exgen.answers.storage import Json
from exgen.documents.content.model import PageOptions
from exgen.documents.content.prose import maths_html, prose_html
from exgen.documents.drawing import Drawing
from exgen.documents.figures import for_phone
from exgen.documents.figures.svg import svg
from exgen.documents.html.blocks import Typesetter
from exgen.documents.html.page_script import SOURCES, bundle
from exgen.documents.html.templating import stylesheet
from exgen.documents.subset import font_css
from exgen.grading.diagnosis import shipped_hints
from exgen.support.messages import Language, catalogue, translate

_AREAS = ("check", "reading")  # of the messages that the script shows
_STYLES = ("page.css", "editor/editor.css")
_READY = "page/ready.js"
_FONTS = "/* <fonts> */"  # they can be chosen only once the page is written


class _ScreenTypesetter(Typesetter):
    def drawing(self, drawing: Drawing) -> str:
        return _for_any_screen(drawing)


@lru_cache(maxsize=64)
def _for_any_screen(drawing: Drawing) -> str:
    """A wide figure is drawn again for phones, where shrinking it would make its text tiny."""
    narrow = for_phone(drawing)
    if narrow is drawing:
        return svg(drawing)
    return (
        f'<span class="on-desktop">{svg(drawing)}</span><span class="on-phone">{svg(narrow)}</span>'
    )


def render_page(
    template: str,
    scripts: tuple[str, ...],
    data: Json,
    options: PageOptions,
    hidden_text: str,
    student_name: str = "",
    *,
    loader: str = "",
    **content: object,
) -> str:
    """`scripts` are the modules that start the page, and `data` is what they read.

    The page carries the glyphs of its own text and of `hidden_text`, which it may come to show.
    A `loader` is a module that runs instead, and whose load() gets a function that runs `scripts`.
    """
    script, script_hash = _script(scripts, loader)
    data = {**data, "messages": {area: catalogue(area, options.lang) for area in _AREAS}}
    page = templates(options.lang).get_template(template)
    html = page.render(
        content,
        lang=options.lang,
        header=options.header,
        style=_style(),
        script=script,
        script_hash=script_hash,
        data=Markup(json.dumps(data, ensure_ascii=False).replace("<", "\\u003c")),
    )
    text = html.partition("<script>")[0] + hidden_text
    return html.replace(_FONTS, font_css(text, student_name), 1)


@cache
def templates(lang: Language) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(SOURCES),
        autoescape=True,
        auto_reload=False,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals["say"] = partial(translate, lang)
    environment.filters.update(
        prose=prose_html,
        maths=maths_html,
        blocks=_ScreenTypesetter().blocks,
        svg=lambda drawing: Markup(svg(drawing)),
    )
    return environment


def marking_messages(lang: Language) -> Json:
    """The wording that the Check button needs: the same on every page, whatever its key."""
    return {"hints": shipped_hints(lang)}


@cache
def _style() -> Markup:
    own = "".join((SOURCES / name).read_text(encoding="utf-8") for name in _STYLES)
    return Markup(_FONTS + stylesheet("blocks.css", None) + own)


@cache
def _script(entries: tuple[str, ...], loader: str) -> tuple[Markup, Markup]:
    """The script, and the digest by which the page's policy lets it and nothing else run."""
    if loader:
        script = f"{bundle(loader, _READY)}.load(() => {bundle(*entries)});\n"
    else:
        script = f"{bundle(*entries, _READY)};\n"
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return Markup(script), Markup(f"sha256-{digest}")
