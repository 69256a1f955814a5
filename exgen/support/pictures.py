"""An instructor's picture: read from beside their file, checked, and carried as a data: URI."""

import re
import warnings
from base64 import b64decode, b64encode
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import Self

from exgen.support.errors import ExgenError, error_context, suggestion
from exgen.support.picture_svg import clean_svg

MAX_BYTES = 5_000_000
MAX_PIXELS = 50_000_000
SUFFIXES = (".svg", ".png", ".jpg", ".jpeg", ".gif")
SVG = "image/svg+xml"
_EXIF_ORIENTATION = 0x0112


@dataclass(frozen=True)
class Picture:
    media_type: str
    data: bytes
    width: float  # in CSS pixels, 96 to the inch
    height: float

    @classmethod
    def from_bytes(cls, data: bytes, *, is_svg: bool) -> Self:
        """Raises ExgenError for a damaged picture, or an SVG that runs or fetches anything."""
        if is_svg:
            return cls(SVG, *clean_svg(data))
        return cls(*_raster(data))

    @classmethod
    def from_uri(cls, uri: str) -> Self:
        kind, _, data = uri.partition(",")
        return cls.from_bytes(b64decode(data), is_svg=SVG in kind)

    @property
    def uri(self) -> str:
        return f"data:{self.media_type};base64,{b64encode(self.data).decode()}"

    def as_svg(self) -> str:
        """The picture as text: a PNG, JPEG or GIF is wrapped in an SVG of its own size."""
        if self.media_type == SVG:
            return self.data.decode()
        size = f'width="{self.width}" height="{self.height}"'
        image = f'<image {size} href="{self.uri}"/>'
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>'


def load_picture(name: str, folder: Path) -> Picture:
    """The picture of that name in `folder` or under it. Every refusal names the file."""
    path = file_inside(folder, name)
    if path is None:
        nearby = [each.name for each in folder.glob("*") if each.suffix.lower() in SUFFIXES]
        raise ExgenError(
            f"there is no picture '{name}' in {folder.resolve()}, and exgen looks nowhere else. "
            + (suggestion(name, nearby) if nearby else "Copy it there, and give its name.")
        )
    if path.suffix.lower() not in SUFFIXES:
        raise ExgenError(f"{path}: exgen cannot use this picture. Save it as SVG, PNG or JPEG.")
    data = read_limited(path)
    with error_context(path):
        return Picture.from_bytes(data, is_svg=path.suffix.lower() == ".svg")


def file_inside(folder: Path, name: str) -> Path | None:
    """The file of that name, unless the name or a link leads out of the folder."""
    # Checked before the disk is touched: on Windows even looking at //host/share uses the network.
    if re.search(r"^[/\\]|[:\0]", name):
        return None
    try:
        path = (folder / name).resolve()
        return path if path.is_relative_to(folder.resolve()) and path.is_file() else None
    except (OSError, RuntimeError):  # a name that is too long, or a loop of links
        return None


def read_limited(path: Path) -> bytes:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise ExgenError(f"{path}: this is over {MAX_BYTES // 10**6} MB. Use a smaller file.")
        return path.read_bytes()
    except OSError as error:
        raise ExgenError(f"{path}: cannot read it ({error.strerror}).") from error


def _raster(data: bytes) -> tuple[str, bytes, int, int]:
    from PIL import Image, ImageFile, ImageOps

    ImageFile.LOAD_TRUNCATED_IMAGES = False  # importing WeasyPrint turns this on for all of Pillow
    too_large = f"this image has over {MAX_PIXELS // 10**6} million pixels. Scale it down."
    try:
        with warnings.catch_warnings(action="ignore"):  # Pillow's own limit is above ours
            image = Image.open(BytesIO(data), formats=("PNG", "JPEG", "GIF"))
        if image.width * image.height > MAX_PIXELS:
            raise ExgenError(too_large)
        if image.format == "PNG":
            Image.open(BytesIO(data)).verify()  # its checksums, which Typst insists on
        image.load()
    except Image.DecompressionBombError:
        raise ExgenError(too_large) from None
    except (OSError, SyntaxError, ValueError):
        raise ExgenError(
            "this image is damaged, or is not what its name says. Save it again as PNG or JPEG."
        ) from None
    kind = "png" if image.format == "PNG" else "gif" if image.format == "GIF" else "jpeg"
    # A phone stores a photo on its side, and a printer's logo may be CMYK: engines differ on both.
    if kind == "jpeg" and (image.getexif().get(_EXIF_ORIENTATION, 1) != 1 or image.mode == "CMYK"):
        upright, file = ImageOps.exif_transpose(image).convert("RGB"), BytesIO()
        upright.save(file, "JPEG", quality=92)
        return "image/jpeg", file.getvalue(), *upright.size
    return f"image/{kind}", data, *image.size
