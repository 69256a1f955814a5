"""Draw the README's picture from a real worksheet and a real key, for a made-up student."""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

import exgen

PICTURE = Path(__file__).parents[1] / "docs" / "images" / "worksheet-and-key.png"
GAP = 16


def issue(folder: Path, lang: str, name: str) -> Path:
    roster, assignment = folder / "roster.csv", folder / "assignment.toml"
    roster.write_text(f"student_id,name\nS001,{name}\n", encoding="utf-8")
    assignment.write_text(
        'title = { en = "Continuous beams", ja = "連続梁" }\n'
        'problems = ["beams/continuous", "beams/pinned-end"]\n',
        encoding="utf-8",
    )
    exgen.generate_sheets(assignment, roster, folder / lang, seed="readme", lang=lang)
    return folder / lang


def page(pdf: Path, number: int) -> Image.Image:
    pages = ["-f", str(number), "-l", str(number)]
    subprocess.run(["pdftoppm", "-png", "-r", "90", "-singlefile", *pages, pdf, pdf], check=True)
    return ImageOps.expand(Image.open(f"{pdf}.png"), 1, "#999999")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        sheet = issue(Path(scratch), "en", "Made-up Student") / "students/S001/worksheet.pdf"
        key = issue(Path(scratch), "ja", "架空の学生") / "instructor/keys/S001.pdf"
        pages = [page(sheet, 1), page(key, 1), page(key, 2)]
    width, height = pages[0].size
    picture = Image.new("RGB", (len(pages) * (width + GAP) - GAP, height), "white")
    for place, image in enumerate(pages):
        picture.paste(image, (place * (width + GAP), 0))
    picture.quantize(128).save(PICTURE, optimize=True)


if __name__ == "__main__":
    main()
