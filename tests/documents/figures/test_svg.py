from xml.etree.ElementTree import fromstring

import pytest

from exgen.documents.drawing import Drawing, Label
from exgen.documents.figures.svg import svg
from exgen.documents.maths import measure
from tests.documents.sample_pages import beam


def test_it_is_described_and_needs_no_font():
    root = fromstring(svg(Drawing(50, 20, (Label((25, 15), r"\text{梁}"),), 'A "beam" <here>')))
    assert (root.get("role"), root.get("aria-label")) == ("img", 'A "beam" <here>')
    assert not root.findall(".//text")
    assert {use.get("href") for use in root.iter("use")} == {f"#{p.get('id')}" for p in root[0]}


def test_two_drawings_on_a_page_share_no_id():
    first, second = ({p.get("id") for p in fromstring(svg(beam(w)))[0]} for w in (200, 300))
    assert first
    assert first.isdisjoint(second)


@pytest.mark.parametrize(("anchor", "share"), [("start", 0), ("middle", 0.5), ("end", 1)])
def test_a_browser_draws_a_label_where_it_was_measured(browser, anchor, share):
    tex = r"M_{AB} = \frac{wL^2}{8}\,\text{曲げ}"
    with browser.new_page() as page:
        page.set_content(svg(Drawing(400, 100, (Label((200, 50), tex, 20, anchor),))))
        ink = page.evaluate(
            "() => { const b = document.querySelector('svg').getBBox();"
            "return [b.x, b.y, b.x + b.width, b.y + b.height] }"
        )
    width, ascent, descent = measure(tex, 20)
    left = 200 - share * width
    assert ink == pytest.approx([left, 50 - ascent, left + width, 50 + descent], abs=1.5)
