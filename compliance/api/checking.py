"""The functions that check filings, or a few figures."""

from collections.abc import Mapping
from pathlib import Path

from compliance.analysis.filing_analysis import analyse_outcome
from compliance.api.arguments import (
    FilePath,
    FilingSource,
    Look,
    Paths,
    Readings,
    Values,
    as_branding,
    as_filing,
    as_path,
    as_paths,
    as_rulebook,
    as_state,
    as_text,
)
from compliance.api.values import reading_entries, value_entries
from compliance.assessment.assess import assess, assess_source, assess_values
from compliance.assessment.assignments import with_readings
from compliance.assessment.batch import Batch
from compliance.assessment.outcome import Outcome, Unreadable
from compliance.errors import ComplianceError
from compliance.files.input_guard import guarding_inputs
from compliance.files.python_values import as_flag
from compliance.filing.model import Entries
from compliance.filing.reader import read_filing
from compliance.reports import writing
from compliance.reports.letter.content import letter_if_readable
from compliance.reports.review.content import review_of
from compliance.results.check import result_of
from compliance.results.models.check import Result
from compliance.rulebook.catalog import Rulebook


@guarding_inputs()
def check(
    filing: FilingSource,
    *,
    output: FilePath | None = None,
    look: Look = None,
    rules: Paths = (),
    readings: Readings = None,
    analysis: bool = False,
    attached_rules: bool = False,
    state: str | None = None,
) -> Result:
    """Checks one filing against its standard.

    Args:
        filing: The path of a filing or of a memorandum that carries one, or a dict with a filing's keys. Its
            `experience` may be a DataFrame.
        output: A .pdf, .html or .xlsx file for the check report, or a .docx or .txt file for the letter.
        look: The paths of any of "logo", "stylesheet" and "templates", for that report.
        rules: Your own rule files, or folders of them.
        readings: The reading to take, by its name, in place of the filing's own choice.
        analysis: Whether to add the sensitivity, the credibility curve and the loss ratios, as `Result.analysis`.
        attached_rules: Whether to apply the rule files that a filer attached to a PDF.
        state: The state to take, of one form in many states. `check_all` takes them all.

    Returns:
        The verdict, the figures and the findings.

    Raises:
        ComplianceError: If the filing cannot be read.

    Example:
        >>> import compliance
        >>> result = compliance.check("examples/fl-hmo.yaml", analysis=True)
        >>> result.verdict, round(result.values["credibility"], 3)
        ('pass', 0.613)
        >>> result.analysis.curve.full_standard
        2000.0
    """
    source = as_filing(filing)
    rulebook = as_rulebook(rules)
    use_attached = as_flag("attached_rules", attached_rules)
    assessment = assess_source(
        source, rulebook, reading_entries(readings), attached_rules=use_attached, state=as_state(state)
    )
    if output is not None:
        filing_paths = [source] if isinstance(source, Path) else []
        _write_review([assessment], filing_paths, output, look)
    return _result(assessment, rulebook, with_analysis=as_flag("analysis", analysis))


@guarding_inputs()
def check_all(
    filings: Paths | Mapping[str, object],
    *,
    output: FilePath | None = None,
    look: Look = None,
    rules: Paths = (),
    readings: Readings = None,
    analysis: bool = False,
    attached_rules: bool = False,
) -> list[Result]:
    """Checks several filings. One that cannot be read gets the verdict "error", and the rest go on.

    Args:
        filings: Files, or folders of them, or one dict with a filing's keys.
        output: A .pdf, .html or .xlsx file for one check report on them all. With .docx or .txt, each filing
            gets a letter of objections, in a file whose name adds the filing's to this one.
        look: The paths of any of "logo", "stylesheet" and "templates", for that report.
        rules: Your own rule files, or folders of them.
        readings: The reading to take, by its name, in each standard that has it.
        analysis: Whether to add the sensitivity, the credibility curve and the loss ratios to each result.
        attached_rules: Whether to apply the rule files that a filer attached to a PDF, to that filing alone.

    Returns:
        A result for each file, in order. One form in many states gives one for each, with its `state` and `summary`.

    Raises:
        ComplianceError: If no standard has one of the readings, or the report cannot be written.

    Example:
        >>> import compliance
        >>> results = compliance.check_all(["examples/fl-hmo.yaml", "absent.yaml"])
        >>> [result.verdict for result in results]
        ['pass', 'error']
    """
    rulebook = as_rulebook(rules)
    use_attached = as_flag("attached_rules", attached_rules)
    if isinstance(filings, Mapping):
        paths = []
        outcomes = _outcomes_of_values(filings, rulebook, reading_entries(readings))
    else:
        paths = as_paths(filings, "filings")
        outcomes = list(Batch(paths, rulebook, reading_entries(readings), attached_rules=use_attached))
    if output is not None:
        _write_review(outcomes, paths, output, look)
    return [_result(outcome, rulebook, with_analysis=as_flag("analysis", analysis)) for outcome in outcomes]


def calc(
    standard: str, values: Values = None, /, *, rules: Paths = (), readings: Readings = None, **named: object
) -> Result:
    """Checks a few figures, without a file. Only what they reach is checked.

    Args:
        standard: A standard's id, or a state that has only one.
        values: Inputs and experience columns by name, as a dict or a Series.
        rules: Your own rule files, or folders of them.
        readings: The reading to take, by its name.
        **named: More figures. `submitted` takes a dict of the figures to check; give those as text, since the float
            0.680 has lost its last digit.

    Returns:
        The verdict, the figures and the findings.

    Raises:
        ComplianceError: If a name is unknown, or a figure cannot be read.

    Example:
        >>> import compliance
        >>> result = compliance.calc("tx-medicare-supplement", in_force=1250, submitted={"credibility": "60%"})
        >>> result.verdict, result.values["credibility"]
        ('fail', 0.5)
    """
    standard_name = as_text(standard, "standard")
    entries = value_entries(values, named)
    return result_of(assess_values(standard_name, entries, as_rulebook(rules), reading_entries(readings)))


def _outcomes_of_values(values: Mapping[str, object], rulebook: Rulebook, readings: Entries) -> list[Outcome]:
    from compliance.assessment.forms.assessing import assess_states

    try:
        filing = read_filing(as_filing(values))
        if filing.states:
            return assess_states(filing, rulebook, readings)
        return [assess(with_readings(filing, readings), rulebook)]
    except ComplianceError as error:
        return [Unreadable(None, error.details)]


def _write_review(outcomes: list[Outcome], filing_paths: list[Path], output: FilePath, look: Look) -> None:
    path = as_path(output, "output")
    if writing.names_a_letter(path, filing_paths):
        writing.write_letters([letter_if_readable(outcome) for outcome in outcomes], path, as_branding(look))
    else:
        writing.write_review([review_of(outcome) for outcome in outcomes], path, as_branding(look))


def _result(outcome: Outcome, rulebook: Rulebook, *, with_analysis: bool) -> Result:
    if with_analysis:
        return result_of(outcome, analyse_outcome(outcome, rulebook))
    return result_of(outcome)
