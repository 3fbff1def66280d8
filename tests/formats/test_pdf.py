"""What both engines must do with a page."""

import base64
import io
import os
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from pypdf import PdfReader

from compliance import ComplianceError
from compliance.formats.narrative import narrative_html
from compliance.formats.pdf.engines import render_pdf
from tests.support import EXAMPLES, ROOT, bookmarks, pdf_pages, pdf_text

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("each_engine")]

OUR_STYLE = (ROOT / "templates" / "document.css").read_text(encoding="utf-8")
NEW_PAGE = '<div class="new-page"></div>'


def printed(body, attachments=None):
    page = f'<!DOCTYPE html><html lang="en"><title>Société</title><style>{OUR_STYLE}</style><body>{body}'
    return io.BytesIO(render_pdf(page, attachments or {}))


def test_escaped_text_is_printed_as_it_was_entered():
    pdf = render_pdf("<p>&lt;b&gt;Société &amp; Co.</p>", {})
    assert pdf_text(io.BytesIO(pdf)) == "<b>Société & Co."


def test_a_line_of_narrative_that_starts_with_a_year_keeps_it():
    assert "2025." in pdf_text(io.BytesIO(render_pdf(narrative_html("2025. A year"), {})))


def test_an_attachment_goes_by_its_name_without_its_folder():
    pdf = printed("<p>Text</p>", {"data/expérience.csv": b"year\n2025\n"})
    assert PdfReader(pdf).attachments["expérience.csv"] == [b"year\n2025\n"]


def test_attachments_are_compressed():
    assert len(printed("<p>Text</p>", {"long.csv": b"2025,1\n" * 500_000}).getvalue()) < 100_000


def test_the_pdf_states_its_title_and_language():
    reader = PdfReader(printed("<p>Text</p>"))
    assert (reader.metadata.title, reader.root_object["/Lang"]) == ("Société", "en")
    assert reader.viewer_preferences.display_doctitle.value is True


def test_running_heads_start_on_the_second_page_and_stay_text():
    head = "A &quot;} &lt;/style&gt; \\41 Société"
    first, second = pdf_pages(
        printed(f'<div class="running" data-left="{head}" data-right="Memo"></div><p>One</p>{NEW_PAGE}<p>Two</p>')
    )
    assert first == "One Page 1 of 2"
    for words in ('A "} </style> \\41 Société', "Memo", "Page 2 of 2"):
        assert words in second


def test_the_contents_give_each_sections_page_and_lead_to_it():
    contents = '<nav><a href="#a">First</a><a href="#b">Second</a></nav>'
    pdf = printed(f'<p>Cover</p>{contents}<h2 id="a">A</h2><p>x</p>{NEW_PAGE}<h2 id="b">B</h2><p>y</p>')
    reader = PdfReader(pdf)
    assert pdf_pages(pdf)[1].replace(".", "").replace(" ", "").startswith("First2Second3")
    targets = [reader.named_destinations[link.get_object()["/Dest"]] for link in reader.pages[1].annotations]
    assert sorted({reader.get_destination_page_number(target) + 1 for target in targets}) == [2, 3]


def test_exhibits_are_numbered_on_the_page_and_in_the_bookmarks():
    pdf = printed(
        '<h1>Memo</h1><section><h2>Data</h2><div><h3 class="exhibit">Rows</h3><p>x</p></div><h4>Minor</h4><p>y</p>'
        f'</section>{NEW_PAGE}<section><h2>Steps</h2><div><h3 class="exhibit">Z</h3><p>z</p></div></section>'
    )
    assert "Exhibit 2. Z" in pdf_pages(pdf)[1]
    assert bookmarks(pdf) == [
        (0, "Memo", 1),
        (1, "Data", 1),
        (2, "Exhibit 1. Rows", 1),
        (1, "Steps", 2),
        (2, "Exhibit 2. Z", 2),
    ]


@pytest.mark.parametrize(
    "text",
    [
        "<p>Follows</p>",
        "<table><thead><tr><th>Title</th></tr></thead><tbody><tr><td>Follows</td></tr></tbody></table>",
        '<div class="together"><p>Follows</p><p>and</p><p>goes on</p></div>',
    ],
)
def test_headings_stay_with_their_text_wherever_the_page_ends(text):
    # The page is 662 points high, so the end of the page passes through each part in turn.
    heights = range(500, 660, 5)
    body = "".join(
        f'<div class="new-page" style="height: {height}pt">Top</div>'
        f'<section><h2>Heading</h2><h3>Under</h3><p class="lead">Lead</p>{text}</section>'
        for height in heights
    )
    pdf = printed(body)
    pages = pdf_pages(pdf)
    assert len(heights) < len(pages) < 2 * len(heights)
    for page in pages:
        assert ("Heading" in page) == ("Lead" in page) == ("Follows" in page)
    heading_pages = [number for number, page in enumerate(pages, start=1) if "Heading" in page]
    assert [page for _, title, page in bookmarks(pdf) if title == "Heading"] == heading_pages


def test_the_draft_mark_is_on_every_page():
    pages = pdf_pages(printed(f'<div class="stamp">DRAFT</div><p>One</p>{NEW_PAGE}<p>Two</p>'))
    assert ["DRAFT" in page for page in pages] == [True, True]


@pytest.mark.parametrize(
    "markup", ['<img src="{}">', '<style>@import "{}";</style>', '<link rel=stylesheet href="{}">']
)
def test_a_file_that_the_page_names_is_not_fetched(write, markup):
    with pytest.raises(ComplianceError, match="none is fetched"):
        render_pdf(markup.format(write("local.png", "x").as_uri()) + "<p>Text</p>", {})


def test_no_request_is_sent_for_a_page_or_for_a_logo_inside_it():
    requests = []

    class Recorder(BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://127.0.0.1:{server.server_port}/logo.png"
        logo = f'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><image href="{address}"/></svg>'
        logo_url = f"data:image/svg+xml;base64,{base64.b64encode(logo.encode()).decode()}"
        with pytest.raises(ComplianceError, match="none is fetched"):
            render_pdf(f'<img src="{logo_url}"><p style="background: url({address})">Text</p>', {})
        server.shutdown()
    assert requests == []


def test_a_stylesheet_that_defeats_tagging_still_prints():
    assert "Shown" in pdf_text(printed('<p style="transform: scale(0)">Hidden</p><p>Shown</p>'))


def test_the_environment_is_left_as_it_was(monkeypatch):
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
    render_pdf("<p>Text</p>", {})
    assert "SOURCE_DATE_EPOCH" not in os.environ


def test_another_run_gives_the_same_bytes(tmp_path):
    for seed in ("1", "2"):
        command = [sys.executable, "-m", "compliance", "memo", EXAMPLES / "fl-hmo.yaml", "-o", tmp_path / f"{seed}.pdf"]
        subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": seed}, check=True, capture_output=True)
    assert (tmp_path / "1.pdf").read_bytes() == (tmp_path / "2.pdf").read_bytes()
    date = PdfReader(tmp_path / "1.pdf").metadata.creation_date
    assert date is None or date.year == 2000
