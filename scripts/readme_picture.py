"""Draw the README's picture from a real worksheet and a real key, for a made-up student."""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageOps
from pypdf import PdfReader

import exgen

PICTURE = Path(__file__).parents[1] / "docs" / "worksheet-and-key.png"
SHOWN = 0.62  # of a page's height, so that the commands stay on the README's first screen


def issue(folder: Path, lang: str, name: str) -> Path:
    roster, assignment = folder / "roster.csv", folder / "assignment.toml"
    roster.write_text(f"student_id,name\nS001,{name}\n", encoding="utf-8")
    assignment.write_text(
        'title = { en = "Continuous beams", ja = "連続梁" }\n'
        'problems = ["beams/continuous", "beams/pinned-end"]\n',
        encoding="utf-8",
    )
    exgen.generate_sheets(assignment, roster, folder / lang, seed="picture", lang=lang)
    return folder / lang


def page(pdf: Path, holding: str, *, foot: bool = False) -> Image.Image:
    number = next(n for n, p in enumerate(PdfReader(pdf).pages, 1) if holding in p.extract_text())
    pages = ["-f", str(number), "-l", str(number)]
    subprocess.run(["pdftoppm", "-png", "-r", "96", "-singlefile", *pages, pdf, pdf], check=True)
    image = Image.open(f"{pdf}.png")
    height = int(SHOWN * image.height)
    top = image.height - height if foot else 0
    return ImageOps.expand(image.crop((0, top, image.width, top + height)), 1, "#999999")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        english = issue(Path(scratch), "en", "Made-up Student")
        japanese = issue(Path(scratch), "ja", "架空の学生")
        left = page(english / "students/S001/worksheet.pdf", "Signs")
        right = page(japanese / "instructor/keys/S001.pdf", "FEM", foot=True)
    picture = Image.new("RGB", (left.width + 16 + right.width, left.height), "white")
    picture.paste(left, (0, 0))
    picture.paste(right, (left.width + 16, 0))
    picture.quantize(64).save(PICTURE, optimize=True)


if __name__ == "__main__":
    main()
