"""The workbench's form as a browser holds it, and files to open in it."""

import io
import re

import docx
from pypdf import PdfWriter

from tests.support import EXAMPLES
from tests.web.support import posted_by, text_of, uploads

MEMORANDUM = (EXAMPLES / "filer" / "memorandum.pdf").read_bytes()


class Bench:
    """A form as the browser holds it."""

    def __init__(self, client, markup):
        self.client = client
        self.markup = markup
        self.values = posted_by(markup)
        self.standard = re.search('data-standard="(.*?)"', markup)[1]
        self.ticks = re.findall(r'name="(checked\.[^"]*)"', markup)

    def post(self, ending, files=None):
        return self.client.post(f"/review/under/{self.standard}/{ending}", data=self.values | uploads(files or {}))

    def then(self, ending, files=None):
        return Bench(self.client, self.post(ending, files).json["html"])

    def under(self, standard, files=None):
        earlier, self.standard = self.standard, standard
        return self.then(f"form?from={earlier}", files)

    def confirm(self):
        self.values |= dict.fromkeys(self.ticks, "true")
        return self

    def verdict(self):
        return text_of(self.post("check").json["verdict"]).split(".")[0]

    def objections(self):
        listed = self.post("check").json["objections"].partition("</ol>")[0]
        return re.findall('data-objection="(.*?)"', listed)

    def saved(self):
        return self.post("review.yaml").data

    def reopened(self):
        return opened(self.client, {"review.yaml": self.saved()}, "review.yaml")


def opened(client, files, filing="", **fields):
    reply = client.post("/review/open", query_string={"file": filing}, data=uploads(files) | fields)
    assert reply.status_code == 200, reply.text
    return Bench(client, reply.json["html"])


def word_file(*paragraphs):
    document = docx.Document()
    for paragraph in paragraphs:
        document.add_paragraph(paragraph)
    content = io.BytesIO()
    document.save(content)
    return content.getvalue()


def pdf_without_text(password=None):
    writer = PdfWriter()
    writer.add_blank_page(612, 792)
    if password:
        writer.encrypt(password)
    content = io.BytesIO()
    writer.write(content)
    return content.getvalue()
