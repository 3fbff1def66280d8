"""The table reader's remarks as findings, and the question to a filer whose exhibit disagrees with itself."""

from collections.abc import Iterator

from compliance.assessment.findings import DISAGREEMENT, Finding, finding_of
from compliance.filing.model import Filing
from compliance.intake.facts import Facts
from compliance.intake.plausibility import check_data


def findings_on_data(facts: Facts, filing: Filing) -> Iterator[Finding]:
    """Yields the remarks on the data. A reviewer cannot correct an exhibit, so its errors are put to the filer."""
    remarks = list(check_data(facts))
    if not filing.is_reviewers:
        yield from map(finding_of, remarks)
        return
    yield from (finding_of(remark) for remark in remarks if not remark.disagreement)

    disagreements = [doubt.disagreement for doubt in facts.doubts] + [remark.disagreement for remark in remarks]
    statement = " ".join(dict.fromkeys(filter(None, disagreements)))
    if statement:
        yield Finding(
            kind="experience",
            name=DISAGREEMENT,
            status="review",
            subject="Figures of an exhibit that do not agree",
            message=f"{statement} If the exhibit was read rightly, only the filer can say which is right.",
            for_filer=statement,
        )
