"""Writes every picture of the README and the manual. It needs Chromium and LibreOffice."""

import io
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pypdfium2
import walk_throughs
from PIL import Image, ImageOps
from playwright.sync_api import expect, sync_playwright

import compliance

ROOT = Path(__file__).resolve().parent.parent
PICTURES = ROOT / "docs" / "pictures"
README_FILING = ROOT / "examples" / "tx-medicare-supplement.yaml"
WINDOW = {"width": 1280, "height": 900}
PIXELS_PER_POINT = 1.6
MARGIN = 14

# For each picture of the page: the element at its top, and the element at its bottom.
VIEWS = {
    "actuary-sheet": (".questions", ".glance"),
    "page": (".cells", "#outcome .headline"),
    "regulator-confirm": (".sides", "[data-entry='inputs.annual_trend']"),
    "analyst-sheet": (".cells", ".cells"),
}


class Photographer(walk_throughs.Reader):
    """A reader who takes a picture at each pause."""

    def pause(self, picture):
        if picture == "page":
            # In a low window the grid is short, so that the sheet and the result fit in one picture.
            self.page.set_viewport_size(WINDOW | {"height": 540})
            self.page.locator(".cells tr[data-row='13']").evaluate("row => row.scrollIntoView({block: 'end'})")
        self.page.evaluate("document.activeElement.blur(); window.scrollTo(0, 0)")
        first, last = (self.page.locator(selector).first.bounding_box() for selector in VIEWS[picture])
        height = last["y"] + last["height"] - first["y"]
        clip = {"x": 0, "y": first["y"], "width": WINDOW["width"], "height": height + 2}
        save(picture, Image.open(io.BytesIO(self.page.screenshot(clip=clip, full_page=True))))
        self.page.set_viewport_size(WINDOW)


def save(name, image):
    """Saves a picture with an even margin and a thin frame, in few enough colours to keep the file small."""
    image = image.convert("RGB")
    image = image.crop(ImageOps.invert(image).getbbox())
    image = ImageOps.expand(ImageOps.expand(image, MARGIN, "white"), 1, "#c5ccd3")
    image = image.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=1, dither=Image.Dither.NONE)
    image.save(PICTURES / f"{name}.png", optimize=True)


def save_first_page(name, document, folder, share=1.0):
    """Saves the upper `share` of a document's first page, as far as the next gap between its lines."""
    if document.suffix != ".pdf":
        document = printed(document, folder)
    image = pypdfium2.PdfDocument(document)[0].render(scale=PIXELS_PER_POINT).to_pil().convert("RGB")
    ink = ImageOps.invert(image)
    bottom = int(image.height * share)
    while bottom < image.height and ink.crop((0, bottom, image.width, bottom + 1)).getbbox():
        bottom += 1
    save(name, image.crop((0, 0, image.width, bottom)))


def printed(document, folder):
    """Returns a workbook or a Word file as LibreOffice prints it."""
    profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "--outdir", folder, document]
    subprocess.run(command, check=True, capture_output=True)
    return folder / f"{document.stem}.pdf"


@contextmanager
def web_page():
    """Yields the program's page, open in Chromium."""
    command = [sys.executable, "-m", "compliance", "serve", "--no-browser", "--port", "0"]
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    expect.set_options(timeout=30_000)
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, sync_playwright() as playwright:
        try:
            page = playwright.chromium.launch(executable_path=chromium).new_page(viewport=WINDOW)
            page.on("dialog", lambda dialog: dialog.accept())
            page.goto(server.stdout.readline().strip())
            yield page
        finally:
            server.terminate()


def write_walk_throughs(folder):
    with web_page() as page:
        memorandum, _ = walk_throughs.follow_actuary(Photographer("actuary", page, folder))
        letter, _ = walk_throughs.follow_regulator(Photographer("regulator", page, folder))
        comparison, _ = walk_throughs.follow_analyst(Photographer("analyst", page, folder))
    save_first_page("actuary-exhibit", walk_throughs.RATE_STUDY, folder)
    save_first_page("actuary-memorandum", memorandum, folder, share=0.55)
    save_first_page("regulator-filing", walk_throughs.FILERS_MEMORANDUM, folder, share=0.8)
    save_first_page("regulator-letter", letter, folder, share=0.6)
    save_first_page("analyst-exhibit", walk_throughs.BLOCK, folder)
    save_first_page("analyst-comparison", comparison, folder, share=0.545)


def write_documents(folder):
    compliance.memo(README_FILING, folder / "memorandum.pdf")
    save_first_page("memorandum", folder / "memorandum.pdf", folder)
    compliance.compare(README_FILING, output=folder / "comparison.pdf")
    save_first_page("comparison", folder / "comparison.pdf", folder)


def main():
    PICTURES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        write_walk_throughs(Path(folder))
        write_documents(Path(folder))


if __name__ == "__main__":
    main()
