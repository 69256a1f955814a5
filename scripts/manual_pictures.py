"""Draw the pictures of the README and the tutorials from the real product, for made-up students."""

import io
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from playwright.sync_api import Browser, sync_playwright

import exgen
from exgen.record.store import load_record

IMAGES = Path(__file__).parents[1] / "docs" / "images"
APP_PAGES = {"compose": "a/hw2/compose", "mark": "a/hw1/mark", "review": "a/hw1/review"}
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
    picture.quantize(256, Image.Quantize.FASTOCTREE).save(IMAGES / f"{name}.png", optimize=True)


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


def app_pages(browser: Browser, course: Path, lang: str) -> None:
    """The demo's folder is in the course as hw1."""
    command = [sys.executable, "-m", "exgen", "app", course, "--no-browser", "--lang", lang]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as app:
        try:
            address = app.stdout.readline().strip()
            page = browser.new_page(viewport={"width": 1280, "height": 800})
            page.request.post(f"{address}new", form={"name": "hw2", "start": "deflection"})
            page.request.post(f"{address}a/hw2/compose/problems", form={"action": "remove 3"})
            for name, path in APP_PAGES.items():
                page.goto(address + path)
                save(f"app-{name}.{lang}", Image.open(io.BytesIO(page.screenshot())))
        finally:
            app.terminate()


def own_look(folder: Path) -> Image.Image:
    """A worksheet with the settings of the example in change-the-look.md."""
    example = (IMAGES.parent / "how-to/change-the-look.md").read_text("utf-8").split("```")[1]
    problems = 'title = "Homework 1"\nproblems = ["statics/simple-beam"]'
    (folder / "look.toml").write_text(example.removeprefix("toml") + problems, "utf-8")
    (folder / "class.csv").write_text("student_id,name\nS001,Made-up Student\n")
    shutil.copy(IMAGES / "look-logo.svg", folder / "logo.svg")
    exgen.generate_sheets(folder / "look.toml", folder / "class.csv", folder / "look", seed="look")
    page = pdf_page(folder / "look/students/S001/worksheet.pdf", 1)
    return page.crop((0, 0, page.width, page.height * 2 // 3))


def main() -> None:
    chromium = os.environ.get("EXGEN_CHROMIUM") or shutil.which("chromium")
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        for lang in ("en", "ja"):
            course = Path(scratch, lang, "mechanics").resolve()
            course.mkdir(parents=True)
            os.chdir(course)  # so that the report shows short paths
            exgen.run_demo("hw1", lang=lang)
            demo = course / "hw1"
            sheet, key = demo / "students/DEMO01/worksheet.pdf", demo / "instructor/keys/DEMO01.pdf"
            save(f"sheet-and-key.{lang}", pdf_page(sheet, 1), pdf_page(key, 2))
            save(f"check-page.{lang}", check_page(browser, demo))
            save(f"report.{lang}", report(browser, demo))
            save(f"feedback.{lang}", pdf_page(demo / "results/feedback/DEMO03.pdf", 1))
            app_pages(browser, course, lang)
        save("look", own_look(Path(scratch)))
        os.chdir(IMAGES)


if __name__ == "__main__":
    main()
