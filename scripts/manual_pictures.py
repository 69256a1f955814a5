"""Draw the pictures of the README and the tutorials from the real product, for made-up students."""

import io
import os
import shutil
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from playwright.sync_api import Browser, sync_playwright

import exgen
from exgen.record.store import load_record

IMAGES = Path(__file__).parents[1] / "docs" / "images"
GAP = 16
DOTS_PER_POINT = 1.25


def pdf_page(pdf: Path, number: int) -> Image.Image:
    return pypdfium2.PdfDocument(pdf.read_bytes())[number - 1].render(DOTS_PER_POINT).to_pil()


def save(name: str, *images: Image.Image) -> None:
    """Side by side, each in a thin frame."""
    framed = [ImageOps.expand(image.convert("RGB"), 1, "#999999") for image in images]
    width = sum(image.width + GAP for image in framed) - GAP
    picture, left = Image.new("RGB", (width, max(i.height for i in framed)), "white"), 0
    for image in framed:
        picture.paste(image, (left, 0))
        left += image.width + GAP
    picture.quantize(128).save(IMAGES / f"{name}.png", optimize=True)


def check_page(browser: Browser, demo: Path) -> Image.Image:
    """The first problem, with one answer right and one of the wrong sign."""
    first, second, *_ = load_record(demo / "instructor/record.db").sheets["DEMO01"].items.values()
    page = browser.new_page(viewport={"width": 820, "height": 1400})
    page.goto((demo / "students/DEMO01/check.html").as_uri())
    boxes = page.locator("input[name^='Q1.']")
    boxes.nth(0).fill(first.key.text)
    boxes.nth(1).fill(f"-{second.key.text}")
    page.click("#check")
    return Image.open(io.BytesIO(page.locator("section", has=boxes.first).screenshot()))


def report(browser: Browser, demo: Path) -> Image.Image:
    page = browser.new_page(viewport={"width": 980, "height": 900})
    page.goto((demo / "results/report.html").as_uri())
    return Image.open(io.BytesIO(page.screenshot()))


def main() -> None:
    chromium = os.environ.get("EXGEN_CHROMIUM") or shutil.which("chromium")
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        os.chdir(scratch)  # so that the report shows short paths
        browser = playwright.chromium.launch(executable_path=chromium)
        for lang in ("en", "ja"):
            exgen.run_demo(f"hw-{lang}", lang=lang)
            demo = Path(f"hw-{lang}").resolve()
            sheet, key = demo / "students/DEMO01/worksheet.pdf", demo / "instructor/keys/DEMO01.pdf"
            save(f"sheet-and-key.{lang}", pdf_page(sheet, 1), pdf_page(key, 2))
            save(f"check-page.{lang}", check_page(browser, demo))
            save(f"report.{lang}", report(browser, demo))
            save(f"feedback.{lang}", pdf_page(demo / "results/feedback/DEMO03.pdf", 1))
        os.chdir(IMAGES)


if __name__ == "__main__":
    main()
