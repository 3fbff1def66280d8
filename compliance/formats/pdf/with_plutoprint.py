"""Prints a page as a PDF with PlutoPrint, which needs no system library. pypdf adds the bookmarks and attachments."""

import io
import zlib
from collections.abc import Mapping, Sequence
from typing import Any, cast

import plutoprint
from pypdf import PdfReader, PdfWriter
from pypdf.generic import BooleanObject, Fit, IndirectObject, NameObject, NumberObject, TextStringObject

from compliance.errors import ComplianceError
from compliance.formats.fixed_date import FIXED_DATE
from compliance.formats.pdf.markup import Bookmark, PageToPrint
from compliance.formats.pdf.shared import attachment_name, refusal_to_fetch

# Without an address of its own, a page's internal links are dropped. This one leads nowhere.
_OWN_ADDRESS = "document:/page"
_MOST_RENUMBERINGS = 3


class _RefusingFetcher(plutoprint.ResourceFetcher):
    """Fetches nothing, and notes what was asked for. The default fetcher reads any file or address with libcurl."""

    def __init__(self) -> None:
        super().__init__()
        self.refused: list[str] = []

    def fetch_url(self, url: str) -> plutoprint.ResourceData:
        self.refused.append(url)
        return plutoprint.ResourceData(b"")


def print_with_plutoprint(html: str, attachments: Mapping[str, bytes]) -> bytes:
    """Returns the page as a PDF that carries the attachments."""
    markup = PageToPrint(html)
    printed = _print_until_settled(markup)
    _require_text(printed)
    writer = PdfWriter(clone_from=printed)
    writer.pdf_header = printed.pdf_header
    writer.add_metadata({"/CreationDate": FIXED_DATE.strftime("D:%Y%m%d%H%M%SZ")})
    _add_bookmarks(writer, printed, markup.bookmarks)
    _attach(writer, attachments)
    # PlutoPrint tags only the links, and such a tree would hide the text from a screen reader.
    writer.root_object.pop("/StructTreeRoot", None)
    if markup.language:
        writer.root_object[NameObject("/Lang")] = TextStringObject(markup.language)
    writer.create_viewer_preferences()[NameObject("/DisplayDocTitle")] = BooleanObject(True)
    content = io.BytesIO()
    writer.write(content)
    return content.getvalue()


def _print_until_settled(markup: PageToPrint) -> PdfReader:
    """Prints the page again until no heading is stranded, and the contents give the pages that the sections are on."""
    renumberings = 0
    while True:
        printed = _print(markup.html())
        pages = _pages_of_anchors(printed)
        has_new_numbers = markup.number_links(pages)
        if markup.move_a_stranded_heading(pages):
            continue
        if not has_new_numbers or renumberings == _MOST_RENUMBERINGS:
            return printed
        renumberings += 1


def _print(html: str) -> PdfReader:
    fetcher = _RefusingFetcher()
    book = plutoprint.Book(plutoprint.PAGE_SIZE_LETTER)
    book.custom_resource_fetcher = fetcher
    book.load_html(html, base_url=_OWN_ADDRESS)
    content = io.BytesIO()
    book.write_to_pdf_stream(content)
    if fetcher.refused:
        raise refusal_to_fetch(fetcher.refused[0].removeprefix("document:/"))
    return PdfReader(content)


def _require_text(printed: PdfReader) -> None:
    """Refuses blank pages, which PlutoPrint makes without a word on a machine that has no font."""
    if not any(page.extract_text().strip() for page in printed.pages):
        raise ComplianceError(
            "the PDF would be blank, since no font was found. Install one, such as Liberation Serif. "
            "On Linux it is enough to copy its files into ~/.fonts."
        )


def _pages_of_anchors(printed: PdfReader) -> dict[str, int]:
    """Returns the page, counted from 1, of each element that a link points to."""
    pages = {}
    for anchor, destination in printed.named_destinations.items():
        index = printed.get_destination_page_number(destination)
        if index is not None:
            pages[anchor] = index + 1
    return pages


def _add_bookmarks(writer: PdfWriter, printed: PdfReader, bookmarks: Sequence[Bookmark]) -> None:
    pages = _pages_of_anchors(printed)
    destinations = printed.named_destinations
    open_items: list[tuple[int, IndirectObject | None]] = [(0, None)]
    for bookmark in bookmarks:
        if bookmark.anchor not in pages:  # the heading is hidden
            continue
        while len(open_items) > 1 and open_items[-1][0] >= bookmark.level:
            open_items.pop()
        destination = destinations[bookmark.anchor]
        place = Fit.xyz(left=destination.left, top=destination.top)
        _, parent = open_items[-1]
        item = writer.add_outline_item(
            title=bookmark.label, page_number=pages[bookmark.anchor] - 1, parent=parent, fit=place
        )
        open_items.append((bookmark.level, item))


def _attach(writer: PdfWriter, attachments: Mapping[str, bytes]) -> None:
    for path, content in attachments.items():
        # pypdf stores a file as it is given, and the limit on the PDF's size counts on compression.
        attached = writer.add_attachment(attachment_name(path), zlib.compress(content))
        stream = cast(Any, attached.pdf_object)["/EF"]["/F"]
        stream[NameObject("/Filter")] = NameObject("/FlateDecode")
        attached.size = NumberObject(len(content))
        attached.description = TextStringObject(path)
        attached.alternative_name = TextStringObject(attachment_name(path))
