"""A filing with the keys that only a review has. Their schemas are slow to build, and most filings need none."""

from dataclasses import replace

from compliance.filing.evidence import Evidence
from compliance.filing.from_pdf import FromPdf
from compliance.filing.letter import LetterEntries
from compliance.filing.model import Filing
from compliance.filing.schema import FilingFile
from compliance.filing.workbench import WorkbenchNotes


class ReviewersFilingFile(FilingFile):
    evidence: list[Evidence] = []
    letter: LetterEntries | None = None
    from_pdf: FromPdf | None = None
    workbench: WorkbenchNotes | None = None

    def add_review_to(self, filing: Filing) -> Filing:
        carried = self.from_pdf.as_carried() if self.from_pdf else None
        return replace(
            filing, evidence=tuple(self.evidence), letter=self.letter, workbench=self.workbench, carried=carried
        )
