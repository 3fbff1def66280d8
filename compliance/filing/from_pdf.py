"""What a saved review keeps of one of our PDFs, so that it is checked as the PDF itself would be."""

from compliance.files.decoding import decode
from compliance.files.document import Schema
from compliance.filing.model import Carried, PrintedLine


class FromPdf(Schema):
    attachment: str
    rule_files: dict[str, str] = {}
    """Like those of the PDF, they are applied only on request."""
    pages: dict[int, str] = {}
    """The text of the first pages, by their numbers."""
    is_stamped_draft: bool = False
    pages_written_over: list[int] = []
    is_altered: bool = False

    @classmethod
    def of(cls, carried: Carried) -> "FromPdf":
        """Returns what came with a PDF's filing, as text."""
        pages: dict[int, str] = {}
        for line in carried.lines:
            pages[line.page] = f"{pages.get(line.page, '')}{line.text}\n"
        return cls(
            attachment=carried.attachment,
            rule_files={name: decode(content, name).text for name, content in carried.rule_files.items()},
            pages=pages,
            is_stamped_draft=carried.is_stamped_draft,
            pages_written_over=list(carried.pages_written_over),
            is_altered=carried.is_altered,
        )

    def as_carried(self) -> Carried:
        return Carried(
            attachment=self.attachment,
            rule_files={name: text.encode(errors="replace") for name, text in self.rule_files.items()},
            lines=tuple(PrintedLine(page, line) for page, text in self.pages.items() for line in text.splitlines()),
            is_stamped_draft=self.is_stamped_draft,
            pages_written_over=tuple(self.pages_written_over),
            is_altered=self.is_altered,
        )
