from io import BytesIO

import pytest
from PIL import Image, ImageFile

from exgen.support import pictures
from exgen.support.errors import ExgenError
from exgen.support.pictures import Picture, load_picture

SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" %s>%s</svg>'
)


def raster(format, mode="RGB", **options):
    file = BytesIO()
    Image.effect_noise((40, 20), 50).convert(mode).save(file, format, **options)
    return file.getvalue()


def svg(body="", attributes='viewBox="0 0 40 20"'):
    return (SVG % (attributes, body)).encode()


def loaded(folder, name, data):
    (folder / name).write_bytes(data)
    return load_picture(name, folder)


@pytest.mark.parametrize(
    ("name", "data", "media_type"),
    [
        ("a.png", raster("PNG"), "image/png"),
        ("校章.JPG", raster("JPEG"), "image/jpeg"),
        ("misnamed.png", raster("JPEG"), "image/jpeg"),
        ("a.svg", svg(), "image/svg+xml"),
    ],
    ids=["png", "jpeg", "misnamed", "svg"],
)
def test_a_picture_keeps_its_type_and_size_through_its_uri(tmp_path, name, data, media_type):
    picture = loaded(tmp_path, name, data)
    assert (picture.media_type, picture.width, picture.height) == (media_type, 40, 20)
    assert Picture.from_uri(picture.uri) == picture


def test_a_photo_taken_on_its_side_is_turned_upright(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    picture = loaded(tmp_path, "a.jpg", raster("JPEG", exif=exif))
    assert Image.open(BytesIO(picture.data)).size == (picture.width, picture.height) == (20, 40)


@pytest.mark.parametrize(
    ("attributes", "size"),
    [
        ('width="1in" height="36pt"', (96, 48)),
        ('width="25.4mm" viewBox="0,0,4,1"', (96, 24)),
        ('width="100%" height="100%" viewBox="-5 -5 60 30"', (60, 30)),
        ("", (300, 150)),
    ],
)
def test_the_size_of_an_svg(tmp_path, attributes, size):
    picture = loaded(tmp_path, "a.svg", svg(attributes=attributes))
    assert (picture.width, picture.height) == pytest.approx(size)


def test_an_editor_s_own_data_is_dropped_and_the_drawing_kept(tmp_path):
    body = (
        '<e:view xmlns:e="urn:editor"/><metadata>private</metadata><path id="p" d="M0 0h9"/>'
        '<use xlink:href="#p" style="fill:url(\'#p\')"/><a href="https://example.org/"><switch>'
        "<foreignObject><p>label</p></foreignObject><text>{{ d }} 梁</text></switch></a>"
    )
    doctype = b'<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd">'
    text = loaded(tmp_path, "a.svg", doctype + svg(body)).as_svg()
    assert all(kept in text for kept in ("M0 0h9", 'xlink:href="#p"', "<text>{{ d }} 梁</text>"))
    assert not any(gone in text for gone in ("editor", "private", "label", "example", "DOCTYPE"))


NESTED_USES = '<g id="0"/>' + "".join(
    f'<g id="{n + 1}">' + f'<use href="#{n}"/>' * 10 + "</g>" for n in range(9)
)
REFUSED = [
    ("a.svg", svg("<script>1</script>"), "holds a script"),
    ("a.svg", svg('<g onclick="1"/>'), r"script \(onclick\)"),
    ("a.svg", svg('<image xlink:href="other.png"/>'), r"outside itself \(other.png\)"),
    ("a.svg", svg('<image href="data:image/svg+xml,x"/>'), "outside itself"),
    ("a.svg", svg('<style>@import "a.css";</style>'), "outside itself"),
    ("a.svg", svg('<g style="fill: \\75rl( a.svg#b )"/>'), "outside itself"),
    ("a.svg", b'<!DOCTYPE s [<!ENTITY e SYSTEM "a.txt">]>' + svg("&e;"), "damaged"),
    ("a.svg", svg("<g>" * 500 + "</g>" * 500), "nested more than 100"),
    ("a.svg", svg('<g id="a"><use href="#a"/></g>'), "nested more than 100"),
    ("a.svg", svg(NESTED_USES), "over 100,000 elements"),
    ("a.svg", svg(attributes='viewBox="0 0 0 0"'), "no size"),
    ("a.svg", svg()[:-3], "damaged"),
    ("a.svg", b"<html/>", "not an SVG"),
    ("a.png", b"", "damaged"),
    ("a.png", raster("PNG")[:200], "damaged"),
    ("a.jpg", raster("JPEG")[:-100], "damaged"),
    ("a.png", bytes(5_000_001), "over 5 MB"),
    ("a.pdf", b"%PDF", "Save it as SVG, PNG or JPEG"),
]


@pytest.mark.parametrize(("name", "data", "reason"), REFUSED, ids=[row[2] for row in REFUSED])
def test_a_bad_picture_is_refused_by_its_name(tmp_path, name, data, reason):
    with pytest.raises(ExgenError, match=f"{name}: .*{reason}"):
        loaded(tmp_path, name, data)


def test_a_cut_off_photo_is_refused_even_once_weasyprint_is_loaded(tmp_path, monkeypatch):
    monkeypatch.setattr(ImageFile, "LOAD_TRUNCATED_IMAGES", True)
    with pytest.raises(ExgenError, match="damaged"):
        loaded(tmp_path, "a.jpg", raster("JPEG")[:-100])


def test_too_many_pixels_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(pictures, "MAX_PIXELS", 799)
    with pytest.raises(ExgenError, match="Scale it down"):
        loaded(tmp_path, "a.png", raster("PNG"))


@pytest.mark.parametrize(
    "name", ["../outside.png", "{outside}", "link.png", "x" * 300, "a\0"], ids=range(5)
)
def test_only_the_folder_is_read(tmp_path, name):
    outside, folder = tmp_path / "outside.png", tmp_path / "course"
    outside.write_bytes(raster("PNG"))
    folder.mkdir()
    (folder / "link.png").symlink_to(outside)
    with pytest.raises(ExgenError, match="looks nowhere else"):
        load_picture(name.format(outside=outside), folder)


def test_a_misspelt_name_gets_a_suggestion(tmp_path):
    (tmp_path / "logo.png").write_bytes(raster("PNG"))
    with pytest.raises(ExgenError, match=r"Did you mean 'logo\.png'"):
        load_picture("lgo.png", tmp_path)
