"""Review's first page: it checks one filing or many, and leads a filer's own files to the workbench."""

from dataclasses import replace

from flask import Blueprint, Response, jsonify, render_template, request, url_for

from compliance.assessment.assess import assess
from compliance.assessment.attached_rules import with_attached_rules
from compliance.assessment.forms.assessing import assess_states
from compliance.assessment.outcome import Assessment, Outcome, Unreadable, name_of
from compliance.errors import ComplianceError, Problem
from compliance.filing.from_pdf import FromPdf
from compliance.filing.model import Filing
from compliance.reports import rendering
from compliance.reports.review.content import review_of
from compliance.reports.review.model import Review, worst_first
from compliance.results.wording import batch_tally
from compliance.web.exchange.replies import download
from compliance.web.exchange.uploads import Uploads
from compliance.web.file_problems import in_page_words
from compliance.web.form.page import words_for
from compliance.web.live.views import plain_working
from compliance.web.many_states.summary import summary_lines
from compliance.web.settings import current_settings
from compliance.web.workbench.our_pdf import ATTACHED_RULES

pages = Blueprint("review", __name__, url_prefix="/review")

_UNUSED_FILE = (
    "this is no filing, and no filing that could be read names it. A filing is a .yaml or .json file, a workbook "
    "with a sheet named Filing, or a memorandum that this program made."
)
_MEMORANDUM_SUFFIXES = (".pdf", ".docx", ".doc")
_DOCUMENT_SUFFIXES = (*_MEMORANDUM_SUFFIXES, ".xlsx", ".xlsm", ".xls", ".csv")


class _Batch:
    """The uploads, assessed.

    Attributes:
        filings: Those that could be read, by name.
        outcomes: That of each filing or of each of its states, and an error for each other file that no filing names.
    """

    def __init__(self) -> None:
        self.uploads = Uploads()
        if not self.uploads.files:
            raise ComplianceError("Choose a filing first.")
        self.filings: dict[str, Filing] = {}
        self.filing_names = self.uploads.filing_names()
        self.outcomes = [outcome for name in self.filing_names for outcome in self._assess(name)]
        quoted_names = {evidence.file for filing in self.filings.values() for evidence in filing.evidence}
        self.unused_names = sorted(set(self.uploads.files) - {*self.filing_names, *self.uploads.fetched, *quoted_names})
        self.outcomes += [Unreadable(name, (Problem(name, _UNUSED_FILE),)) for name in self.unused_names]

    def rule_files(self) -> dict[str, str]:
        """Returns the text of each rule file that a filer attached, under a title."""
        texts: dict[str, str] = {}
        for name, filing in self.filings.items():
            if filing.carried:
                attached = FromPdf.of(filing.carried).rule_files
                texts |= {f"{rule_name}, in {name}": text for rule_name, text in attached.items()}
        return texts

    def only_review(self) -> str | None:
        """Returns the address that opens the uploads in the workbench, if they are plainly one review."""
        if not self.filing_names:
            if any(name.lower().endswith(_MEMORANDUM_SUFFIXES) for name in self.unused_names):
                return url_for("workbench.opened")
            return None
        if len(self.outcomes) > 1 or self.rule_files():
            return None
        for name, filing in self.filings.items():
            if filing.is_reviewers and not filing.states:
                return url_for("workbench.opened", file=name)
        return None

    def _assess(self, name: str) -> list[Outcome]:
        rulebook = current_settings().rulebook
        try:
            filing = self.uploads.filing(name)
            self.filings[name] = filing
            if request.form.get(ATTACHED_RULES):
                rulebook = with_attached_rules(filing, rulebook)
            if filing.states:
                return assess_states(filing, rulebook)
            return [assess(filing, rulebook)]
        except ComplianceError as error:
            return [Unreadable(name, error.details)]


@pages.get("/")
def page() -> str:
    """Shows the place to drop files."""
    return render_template("web/review.html", standards=current_settings().standards)


@pages.post("/check")
def check() -> Response:
    """Shows the review of each uploaded filing, worst first. Of a large batch, only the worst show their working."""
    batch = _Batch()
    reviews = worst_first(_in_plain_words(outcome, batch) for outcome in batch.outcomes)
    outcomes = {name_of(outcome): outcome for outcome in batch.outcomes}
    workings = {}
    for review in reviews[: rendering.MOST_FILINGS_IN_DETAIL]:
        outcome = outcomes.get(review.file)
        if isinstance(outcome, Assessment) and outcome.calculation:
            workings[review.file] = plain_working(outcome.calculation, words_for(outcome.calculation.rule))
    tally = batch_tally([review.verdict for review in reviews])
    html = render_template(
        "web/reviews.html",
        reviews=reviews,
        workings=workings,
        tally=tally,
        filings={name: batch.filings.get(outcome.file or "") for name, outcome in outcomes.items()},
        addresses={name: _workbench_address(outcome) for name, outcome in outcomes.items()},
        summaries={
            name: summary_lines(outcome for outcome in batch.outcomes if outcome.file == name)
            for name, filing in batch.filings.items()
            if filing.states
        },
        documents=[name for name in batch.unused_names if name.lower().endswith(_DOCUMENT_SUFFIXES)],
        rule_files=batch.rule_files(),
        applies_rule_files=request.form.get(ATTACHED_RULES),
    )
    return jsonify(html=html, status=tally, opens=batch.only_review())


@pages.post("/review.<kind>")
def report(kind: str) -> Response:
    """Sends the reviewer's report on the uploaded filings."""
    reviews = [review_of(outcome) for outcome in _Batch().outcomes]
    branding = current_settings().branding
    suffix = f".{kind}"
    return download("review", suffix, rendering.SUFFIXES, lambda: rendering.review_as(suffix, reviews, branding))


def _workbench_address(outcome: Outcome) -> str:
    if outcome.form_state:
        return url_for("workbench.opened", file=outcome.file, state=outcome.form_state.code)
    return url_for("workbench.opened", file=outcome.file)


def _in_plain_words(outcome: Outcome, batch: _Batch) -> Review:
    """Returns a review without keys."""
    if isinstance(outcome, Unreadable):
        problems = in_page_words(outcome.problems, batch.filings.get(outcome.file or ""))
        return review_of(replace(outcome, problems=problems))._replace(file=name_of(outcome))
    review = review_of(outcome)._replace(file=name_of(outcome))
    words = words_for(outcome.calculation.rule if outcome.calculation else outcome.standard.versions[-1])
    findings = [
        finding._replace(
            label=words(finding.label), message=words.sentence(finding.message), effect=words(finding.effect)
        )
        for finding in review.findings
    ]
    return review._replace(
        identity=tuple(
            line._replace(text=words(line.text)) if line.label == "Standard" else line for line in review.identity
        ),
        findings=tuple(findings),
        for_reviewer=tuple(map(words.sentence, review.for_reviewer)),
        unverified=tuple(map(words, review.unverified)),
    )
