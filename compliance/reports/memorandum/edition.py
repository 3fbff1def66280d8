"""Which standard the memorandum applied: its edition, and the readings that were taken."""

from pathlib import PurePosixPath

from compliance.assessment.calculation import Calculation
from compliance.assessment.law_findings import filers_source
from compliance.assessment.outcome import Assessment
from compliance.errors import in_sentence, listed
from compliance.figures.dates import long_date
from compliance.reports.voice import Voice, with_article
from compliance.results.wording import Labelled
from compliance.rulebook.schema import Source
from compliance.rulebook.vocabulary import CREDIBILITY


def edition(assessment: Assessment, calculation: Calculation) -> str:
    """Returns the sentences that say what was applied, as of when, and whether the company itself set it down."""
    statement = _what_was_applied(assessment, calculation)
    own_files = [PurePosixPath(path).name for path in assessment.standard.users_files]
    if assessment.standard.amendment_note:
        statement += f" {assessment.standard.amendment_note}"
    if own_files:
        statement += f" It is applied as the company set it down, in {listed(own_files)}."
    return statement


def _what_was_applied(assessment: Assessment, calculation: Calculation) -> str:
    file = assessment.standard.file
    if file.is_filers_own:
        statement = "No law is applied. The credibility standard is the company's own."
        source = filers_source(file, assessment.filing)
        if source:
            statement += f" Its source is: {source.removesuffix('.')}."
        return statement
    if file.is_method:
        return f"This is a published method, not law. Its source is: {file.authority.citation.removesuffix('.')}."

    sentences = [f"The standard is that of {file.authority.citation}."]
    confirmed_on = assessment.filing.rule_confirmed_on
    if confirmed_on:
        sentences.append(f"As applied here, it was compared with the current law on {long_date(confirmed_on)}.")
    else:
        sentences.append(f"The edition applied is {in_sentence(calculation.rule.version.name).removesuffix('.')}.")
        excerpts = [f"{source.title} ({source.dated})" for source in file.sources if source.kind == "excerpt"]
        if excerpts:
            share = "Some of its" if len(excerpts) < len(file.sources) else "Its"
            sentences.append(f"{share} provisions are taken from an excerpt, in {listed(excerpts)}.")
    return " ".join(sentences)


def terms_of_own_standard(calculation: Calculation, voice: Voice) -> str:
    """Returns a sentence with the inputs that make up a standard which the company sets itself."""
    rule = calculation.rule
    names = [name for name in rule.inputs if name in rule.reached_from([CREDIBILITY]) or name in rule.deciding_inputs]
    terms = [
        f"{with_article(rule.inputs[name].label)} is {voice.figure(name)}"
        for name in names
        if calculation.is_given(name)
    ]
    if not terms:
        return ""
    return f"Under it, {listed(terms)}."


def readings_taken(calculation: Calculation) -> list[Labelled]:
    """Returns each passage that can be read in more than one way, with the way that was taken."""
    readings = calculation.rule.readings
    return [Labelled(reading.label, reading.choices[calculation.shown(name)]) for name, reading in readings.items()]


def sources_relied_on(assessment: Assessment) -> list[Source]:
    """Returns the standard's sources. Once the actuary has seen the law itself, no excerpt is relied on."""
    if assessment.standard.file.is_filers_own:
        return []
    sources = assessment.standard.file.sources
    if assessment.filing.rule_confirmed_on:
        return [source for source in sources if source.kind != "excerpt"]
    return sources
