"""A standard's particulars, and the outcomes of its examples, as public models."""

from datetime import date
from typing import TYPE_CHECKING

from compliance.results.models import rules as models
from compliance.rulebook.schema import Source, Version
from compliance.rulebook.standard import Standard

if TYPE_CHECKING:
    from compliance.assessment.examples.cases import ExampleOutcome


def rule_info(standard: Standard) -> models.RuleInfo:
    """Returns what every result says of its rule: the sources, and what was not verified."""
    file = standard.file
    return models.RuleInfo(
        id=file.id,
        title=file.title,
        jurisdiction=file.jurisdiction,
        line=file.line,
        kind=file.authority.kind,
        citation=file.authority.citation,
        summary=file.summary,
        versions=[version_model(rule.version) for rule in standard.versions],
        sources=[_source_model(source) for source in file.sources],
        unverified=file.unverified,
        bundled=not standard.origin_note,
        sha256=standard.sha256,
    )


def version_model(version: Version) -> models.Version:
    """Returns a version's name and dates."""
    return models.Version(name=version.name, starts=_date_text(version.starts), ends=_date_text(version.ends))


def example_result(outcome: "ExampleOutcome") -> models.ExampleResult:
    """Returns how one of a rule's examples fared."""
    return models.ExampleResult(
        standard=outcome.standard, name=outcome.name, passed=not outcome.failures, failures=list(outcome.failures)
    )


def _source_model(source: Source) -> models.Source:
    return models.Source(title=source.title, kind=source.kind, dated=source.dated, address=source.address)


def _date_text(day: date | None) -> str | None:
    if day is None:
        return None
    return day.isoformat()
