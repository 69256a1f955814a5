"""Checking that an SVG is only a picture: it runs no script and fetches nothing."""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from exgen.support.errors import ExgenError

MAX_DEPTH = 100
MAX_ELEMENTS = 100_000  # counting each copy that a <use> makes
_SVG = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_KEPT_ATTRIBUTES = (f"{{{_XLINK}}}", "{http://www.w3.org/XML/1998/namespace}")
# Nothing is lost in print without these. Editors put a <text> beside each foreignObject.
_DROPPED = {"foreignObject", "metadata", "animate", "animateMotion", "animateTransform", "set"}
_INTERNAL = re.compile(r"\s*(#|data:image/(png|jpe?g|gif)[;,]|$)", re.IGNORECASE)
_CSS_FETCH = re.compile(
    r"""@import|image-set\(|url\(\s*+["']?+\s*+(?!#|data:)[^)"']*""", re.IGNORECASE
)
_CSS_ESCAPE = re.compile(r"\\([0-9a-fA-F]{1,5})\s?|\\(.)")
_PIXELS = {"": 1, "px": 1, "pt": 4 / 3, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_LENGTH = re.compile(rf"\s*(\d*\.?\d+)\s*({'|'.join(_PIXELS)})\s*")
_DEFAULT_SIZE = (300.0, 150.0)  # as in a browser

ElementTree.register_namespace("xlink", _XLINK)


def clean_svg(data: bytes) -> tuple[bytes, float, float]:
    """The SVG in UTF-8 without its editor's own data, and its width and height in CSS pixels."""
    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, ValueError, LookupError) as error:
        raise ExgenError(f"this SVG is damaged ({error}). Save it again, in UTF-8.") from None
    if _name(root) != "svg":
        raise ExgenError("this is not an SVG picture. Save it again as SVG, PNG or JPEG.")
    _clean(root, depth=0)
    _count(root, {f"#{each.get('id')}": each for each in root.iter()}, {}, depth=0)
    width, height = _size(root)
    root.attrib |= {"width": f"{width:g}", "height": f"{height:g}"}
    root.attrib.setdefault("viewBox", f"0 0 {width:g} {height:g}")
    root.set("xmlns", _SVG)
    return ElementTree.tostring(root, encoding="unicode").encode(), width, height


def _name(element: Element) -> str:
    return element.tag.removeprefix(f"{{{_SVG}}}")


def _clean(element: Element, depth: int) -> None:
    _require_shallow(depth)
    element.tag = _name(element)
    for name, value in list(element.attrib.items()):
        is_link = element.tag == "a" and name.endswith("href")
        if is_link or (name.startswith("{") and not name.startswith(_KEPT_ATTRIBUTES)):
            del element.attrib[name]
        else:
            _check_attribute(name, value)
    if element.tag == "style":
        _check_css("".join(element.itertext()))
    for child in list(element):
        if child.tag.rpartition("}")[2] == "script":
            raise ExgenError("this SVG holds a script. Save it as plain SVG, or as PNG.")
        if _name(child) in _DROPPED or _name(child).startswith("{"):
            element.remove(child)
        else:
            _clean(child, depth + 1)


def _check_attribute(name: str, value: str) -> None:
    if name.lower().startswith("on"):
        raise ExgenError(f"this SVG holds a script ({name}). Save it as plain SVG, or as PNG.")
    if name.endswith("href") and not _INTERNAL.match(value):
        raise _fetches(value)
    _check_css(value)


def _check_css(css: str) -> None:
    unescaped = _CSS_ESCAPE.sub(lambda match: match[2] or chr(int(match[1], 16)), css)
    if found := _CSS_FETCH.search(unescaped):
        raise _fetches(found[0])


def _fetches(what: str) -> ExgenError:
    return ExgenError(
        f"this SVG asks for something outside itself ({what[:60]}), and exgen fetches nothing. "
        "Embed that in the SVG as PNG or JPEG, or save the whole as PNG."
    )


def _count(element: Element, ids: dict[str, Element], known: dict[Element, int], depth: int) -> int:
    """How many elements are drawn. A few nested <use> elements can stand for billions."""
    _require_shallow(depth)
    if element not in known:
        target = ids.get(element.get("href") or element.get(f"{{{_XLINK}}}href", ""))
        parts = [*element, target] if element.tag == "use" and target is not None else element
        known[element] = 1 + sum(_count(part, ids, known, depth + 1) for part in parts)
    if known[element] > MAX_ELEMENTS:
        raise ExgenError(f"this SVG has over {MAX_ELEMENTS:,} elements. Save it as PNG.")
    return known[element]


def _require_shallow(depth: int) -> None:
    if depth > MAX_DEPTH:
        raise ExgenError(f"this SVG is nested more than {MAX_DEPTH} deep. Save it as PNG.")


def _size(root: Element) -> tuple[float, float]:
    width, height = (_pixels(root.get(name, "")) for name in ("width", "height"))
    try:
        box_width, box_height = map(float, root.get("viewBox", "").replace(",", " ").split()[2:])
    except ValueError:
        root.attrib.pop("viewBox", None)
        box_width, box_height = width or _DEFAULT_SIZE[0], height or _DEFAULT_SIZE[1]
    if not (0 < box_width < 1e9 and 0 < box_height < 1e9):
        raise ExgenError("this SVG has no size. Give its viewBox a width and a height.")
    aspect = box_width / box_height
    width = width or height * aspect or box_width
    return width, height or width / aspect


def _pixels(length: str) -> float:
    """0 for a length that is missing or relative."""
    match = _LENGTH.fullmatch(length)
    return float(match[1]) * _PIXELS[match[2]] if match else 0.0
