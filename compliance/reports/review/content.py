"""What a check report says of one filing."""

from collections.abc import Iterator
from fractions import Fraction

from compliance.analysis.effects import effect_on_rate
from compliance.assessment.calculation import Calculation
from compliance.assessment.findings import (
    Finding,
    Status,
)
from compliance.assessment.outcome import Assessment, Outcome, Unreadable, name_of
from compliance.figures.units import in_our_unit
from compliance.formats.plain_text import clipped
from compliance.formula.values import NOT_APPLICABLE
from compliance.reports.letter.content import letter_of
from compliance.reports.plain_words import PlainWords, words_for
from compliance.reports.review.model import FigureComparison, Review, ReviewedFinding
from compliance.results.form_summary import StateSummary, summary_of
from compliance.results.wording import (
    ARITHMETIC_ONLY,
    STATUS_WORDS,
    Labelled,
    conclusion,
    describe_source,
    full_title,
    hashes,
    particulars,
    provenance,
    tally,
    typeset,
)
from compliance.rulebook.fields import Basis

_LONGEST_LINE_ON_THE_DATA = 700
_BASES_TO_POINT_OUT: tuple[Basis, ...] = ("ours", "excerpt")


def review_of(outcome: Outcome) -> Review:
    """Returns what the report says of one filing."""
    file_name = name_of(outcome)
    if isinstance(outcome, Unreadable):
        message = "The file could not be read."
        return Review(
            file=file_name,
            verdict="error",
            conclusion=message,
            subject=file_name,
            errors=outcome.messages,
            summary=summary_of(outcome),
            form=outcome.file,
        )

    words = words_for(outcome)
    findings = [_reviewed(finding, outcome.calculation, words) for finding in outcome.findings]
    letter = letter_of(outcome)
    identity = outcome.filing.identity
    names = [name for name in (identity.company, identity.product, identity.tracking_number) if name]
    return Review(
        file=file_name,
        verdict=outcome.heading,
        conclusion=conclusion(outcome),
        subject="; ".join(names) or file_name,
        tally=tally(outcome),
        standard=outcome.standard.file.id,
        title=outcome.standard.file.title,
        company=identity.company or "",
        identity=tuple(_identity(outcome)),
        figures=tuple(_figures(outcome)),
        findings=tuple(findings),
        objections=letter.objections,
        for_reviewer=letter.for_reviewer,
        unverified=tuple(map(words.sentence, outcome.standard.file.unverified)),
        hashes=tuple(hashes(outcome)),
        understood=_understood(outcome, words),
        readings=tuple(_readings(outcome, words)),
        sources=tuple(map(describe_source, outcome.standard.file.sources)),
        limit=ARITHMETIC_ONLY if outcome.standard.file.is_filers_own else "",
        summary=_summary_in_words(outcome, words),
        form=outcome.file,
    )


def _summary_in_words(assessment: Assessment, words: PlainWords) -> StateSummary | None:
    summary = summary_of(assessment)
    if summary is None:
        return None
    return summary._replace(open=tuple(map(words, summary.open)))


def _identity(assessment: Assessment) -> list[Labelled]:
    lines = [line for line in particulars(assessment.filing.identity) if line.text]
    lines.append(Labelled("Standard", full_title(assessment.standard.file)))
    if assessment.calculation and not assessment.standard.file.is_filers_own:
        lines.append(Labelled("Version", assessment.calculation.rule.version.described))
    return lines


def _understood(assessment: Assessment, words: PlainWords) -> tuple[str, ...]:
    if assessment.calculation is None:
        return ()
    return tuple(clipped(words(line), _LONGEST_LINE_ON_THE_DATA) for line in assessment.calculation.facts.understood)


def _readings(assessment: Assessment, words: PlainWords) -> Iterator[Labelled]:
    """Yields each passage that can be read in more than one way, and each step that rests on a reading of ours."""
    calculation = assessment.calculation
    if calculation is None:
        return
    for name, reading in calculation.rule.readings.items():
        taken = reading.choices[calculation.shown(name)]
        yield Labelled(reading.label, f"{words(reading.about)} Taken here: {taken}")
    for basis in _BASES_TO_POINT_OUT:
        steps = calculation.rule.steps.items()
        labels = [
            step.label for name, step in steps if step.basis == basis and calculation.values[name] is not NOT_APPLICABLE
        ]
        if labels:
            yield Labelled(provenance("", basis), f"{'; '.join(labels)}.")


def _reviewed(finding: Finding, calculation: Calculation | None, words: PlainWords) -> ReviewedFinding:
    effect = effect_on_rate(finding, calculation)
    return ReviewedFinding(
        id=finding.id,
        status=finding.status,
        outcome=STATUS_WORDS[finding.status],
        label=words(finding.label),
        message=typeset(words.sentence(finding.message)),
        source=provenance(finding.citation, finding.basis),
        effect=effect.message if effect else "",
    )


def _figures(assessment: Assessment) -> Iterator[FigureComparison]:
    """Yields each submitted figure, and each headline figure that was not submitted."""
    calculation = assessment.calculation
    if calculation is None:
        return
    for name in calculation.rule.step_order:
        if name in calculation.facts.submitted:
            yield _submitted_figure(name, calculation, assessment.finding("submitted", name).status)
        elif name in calculation.rule.file.headline and calculation.values[name] is not NOT_APPLICABLE:
            yield _recomputed_figure(name, calculation)


def _recomputed_figure(name: str, calculation: Calculation) -> FigureComparison:
    step = calculation.rule.steps[name]
    return FigureComparison(
        label=step.label,
        submitted="",
        recomputed=calculation.shown(name),
        status="",
        outcome="Given as an input" if calculation.is_given(name) else "Not submitted",
        kind=step.type,
        submitted_number=None,
        recomputed_number=_as_float(calculation.values[name]),
    )


def _submitted_figure(name: str, calculation: Calculation, status: Status) -> FigureComparison:
    figure = calculation.facts.submitted[name]
    return _recomputed_figure(name, calculation)._replace(
        submitted=in_our_unit(figure, calculation.kind_of(name)),
        recomputed=calculation.shown_beside_submitted(name),
        status=status,
        outcome="Agrees" if status == "pass" else STATUS_WORDS[status],
        submitted_number=_as_float(figure.value),
    )


def _as_float(value: object) -> float | None:
    if isinstance(value, Fraction):
        return float(value)
    return None
