import re
from base64 import b64decode
from io import BytesIO

from fontTools.ttLib import TTFont

from exgen.documents.subset import font_css


def carried(text):
    """Each font in the style sheet, by its family and weight."""
    rules = re.findall(r"family: (\S+); font-weight: (\w+);.*?base64,(.*?)\)", font_css(text))
    return {(family, weight): TTFont(BytesIO(b64decode(data))) for family, weight, data in rules}


def test_japanese_is_carried_in_two_weights_and_only_as_far_as_it_is_used():
    fonts = carried("梁の𠮷")
    for weight, number in (("normal", 400), ("bold", 700)):
        font = fonts["exgen-japanese", weight]
        assert set(font.getBestCmap()) == set(map(ord, "梁の𠮷"))
        assert font["OS/2"].usWeightClass == number


def test_an_english_page_carries_no_japanese():
    fonts = carried("Nguyễn")
    assert {family for family, _ in fonts} == {"exgen-serif"}
    assert ord("ễ") in fonts["exgen-serif", "normal"].getBestCmap()
    assert len(font_css("Nguyễn")) < 60_000
