"""Prints a page as a tagged PDF with WeasyPrint. Importing this module needs the Pango library."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from xml.etree.ElementTree import Element, SubElement

import weasyprint

from compliance.formats.fixed_date import FIXED_DATE
from compliance.formats.pdf.shared import attachment_name, refusal_to_fetch

_SVG = "{http://www.w3.org/2000/svg}"


def print_with_weasyprint(html: str, attachments: Mapping[str, bytes]) -> bytes:
    """Returns the page as a PDF that carries the attachments."""
    try:
        return _print(html, attachments, is_tagged=True)
    except (KeyError, AssertionError):
        # Tagging fails on text that is laid out but never drawn, as a firm's "transform: scale(0)" makes it.
        return _print(html, attachments, is_tagged=False)


def _print(html: str, attachments: Mapping[str, bytes], *, is_tagged: bool) -> bytes:
    attached_files = [
        weasyprint.Attachment(
            string=content, name=attachment_name(path), description=path, created=FIXED_DATE, modified=FIXED_DATE
        )
        for path, content in attachments.items()
    ]
    # The default fetcher would embed any local file or address that a page named.
    fetcher = weasyprint.URLFetcher(allowed_protocols={"data"}, fail_on_errors=True)
    page = weasyprint.HTML(string=html, url_fetcher=fetcher)
    _describe_charts(page.etree_element)
    try:
        with _fixed_font_dates():
            pdf: bytes = page.write_pdf(attachments=attached_files, pdf_tags=is_tagged)
    except weasyprint.urls.FatalURLFetchingError as error:
        raise refusal_to_fetch(str(error)) from None
    return pdf


def _describe_charts(root: Element) -> None:
    """Copies each chart's label to its title, from which WeasyPrint takes the text for a screen reader."""
    for chart in root.iter(f"{_SVG}svg"):
        if chart.find(f"{_SVG}title") is None:
            SubElement(chart, f"{_SVG}title").text = chart.get("aria-label")


@contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """Stamps embedded fonts with the fixed date instead of the time of day, unless the user has set a date."""
    if "SOURCE_DATE_EPOCH" in os.environ:
        yield
        return
    os.environ["SOURCE_DATE_EPOCH"] = str(int(FIXED_DATE.timestamp()))
    try:
        yield
    finally:
        os.environ.pop("SOURCE_DATE_EPOCH", None)
