"""Writes the fictional filer's memorandum that Review offers as an example."""

from pathlib import Path

from compliance.formats.pdf.engines import render_pdf

SOURCE = Path(__file__).resolve().with_name("example_memorandum.html")
OUTPUT = SOURCE.parent.parent / "examples" / "filer" / "memorandum.pdf"

if __name__ == "__main__":
    OUTPUT.write_bytes(render_pdf(SOURCE.read_text(encoding="utf-8"), {}))
