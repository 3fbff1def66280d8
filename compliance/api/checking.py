"""The functions that check a filing, and write its documents."""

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
from compliance.reports import rendering, writing
from compliance.reports.letter.content import letter_if_readable, letter_of
from compliance.reports.letter.model import Letter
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


@guarding_inputs()
def memo(
    filing: FilingSource,
    output: FilePath,
    *,
    look: Look = None,
    rules: Paths = (),
    readings: Readings = None,
    attach: str = "used",
    state: str | None = None,
) -> Result:
    """Writes a filing's actuarial memorandum.

    Args:
        filing: The path of a filing, or a dict with the same keys. Its `experience` may be a DataFrame.
        output: A .pdf, .docx or .html file for the memorandum, or an .xlsx file for its exhibits as live formulas.
        look: The paths of any of "logo", "stylesheet" and "templates".
        rules: Your own rule files, or folders of them.
        readings: The reading to take, by its name, in place of the filing's own choice.
        attach: What a PDF carries: "used" for enough to run it again, "all" for your own files as well, or "none".
        state: The state to take, of one form in many states. `memo_all` takes them all.

    Returns:
        The result of the check, with the findings that the memorandum does not print.

    Raises:
        ComplianceError: If the filing cannot be read, no rule is in force, or the file cannot be written.

    Example:
        >>> import compliance
        >>> compliance.memo("examples/fl-hmo.yaml", "memorandum.html").verdict
        'pass'
    """
    from compliance.reports.memorandum.attachments import as_attach

    rulebook = as_rulebook(rules)
    assessment = assess_source(as_filing(filing), rulebook, reading_entries(readings), state=as_state(state))
    writing.write_memorandum(assessment, rulebook, as_path(output, "output"), as_branding(look), as_attach(attach))
    return result_of(assessment)


@guarding_inputs()
def memo_all(
    filing: FilingSource,
    folder: FilePath,
    *,
    format: str = "pdf",
    replace: bool = False,
    look: Look = None,
    rules: Paths = (),
    readings: Readings = None,
    attach: str = "used",
) -> list[Result]:
    """Writes the memorandum of each state of one form. A state that can have none gets the verdict "error".

    Args:
        filing: The path of a filing that has `states`, or a dict with the same keys.
        folder: It is made if need be, and gets files such as dental-AZ.pdf.
        format: "pdf", "docx", "html" or "xlsx".
        replace: Whether files of those names may be changed.
        look: The paths of any of "logo", "stylesheet" and "templates".
        rules: Your own rule files, or folders of them.
        readings: The reading to take, by its name, in each standard that has it.
        attach: What a PDF carries: "used" for enough to run its own state again, or "none".

    Returns:
        The result of the check in each state, in the order of the filing.

    Raises:
        ComplianceError: If what the states share cannot be read, or the files cannot be written.

    Example:
        >>> import compliance
        >>> results = compliance.memo_all("examples/many-states/dental.yaml", "memoranda", format="html")
        >>> [result.state for result in results]
        ['CO', 'AZ', 'NV', 'UT']
    """
    from compliance.assessment.forms.assessing import assess_states
    from compliance.reports.memorandum.attachments import as_attach
    from compliance.reports.memorandum.folder import require_folder, write_into
    from compliance.reports.memorandum.of_states import state_memoranda

    suffix = f".{as_text(format, 'format').lower()}"
    if suffix not in rendering.MEMORANDUM_SUFFIXES:
        raise ComplianceError.at("format", "this kind of file is not written. Give pdf, docx, html or xlsx.")
    form = read_filing(as_filing(filing))
    if not form.states:
        raise ComplianceError.at(form.file or "filing", "this has no states. Write its memorandum with memo.")
    path = as_path(folder, "folder")
    require_folder(path, form)
    rulebook = as_rulebook(rules)
    outcomes = assess_states(form, rulebook, reading_entries(readings))
    memoranda = list(state_memoranda(suffix, outcomes, rulebook, as_branding(look), as_attach(attach)))
    write_into(path, memoranda, may_replace=as_flag("replace", replace))
    return [result_of(memorandum.outcome) for memorandum in memoranda]


@guarding_inputs()
def letter(
    filing: FilingSource,
    output: FilePath | None = None,
    *,
    look: Look = None,
    rules: Paths = (),
    readings: Readings = None,
    attached_rules: bool = False,
    state: str | None = None,
) -> Letter:
    """Drafts the reviewer's letter of objections to a filing.

    Args:
        filing: The path of a filing or of a memorandum that carries one, or a dict with a filing's keys.
        output: A .docx, .pdf, .html or .txt file for the letter.
        look: The paths of any of "logo", "stylesheet" and "templates".
        rules: Your own rule files, or folders of them.
        readings: The reading to take, by its name, in place of the filing's own choice.
        attached_rules: Whether to apply the rule files that a filer attached to a PDF.
        state: The state to take, of one form in many states.

    Returns:
        The letter with its `objections`, and under `for_reviewer` all that is open but is not in it.

    Raises:
        ComplianceError: If the filing cannot be read, or the file cannot be written.

    Example:
        >>> import compliance
        >>> letter = compliance.letter("examples/mistakes/tx-wrong-scope.yaml")
        >>> [objection.heading for objection in letter.objections]
        ['Scope of the data']
    """
    use_attached = as_flag("attached_rules", attached_rules)
    rulebook = as_rulebook(rules)
    assessment = assess_source(
        as_filing(filing), rulebook, reading_entries(readings), attached_rules=use_attached, state=as_state(state)
    )
    drafted = letter_of(assessment)
    if output is not None:
        writing.write_letters([drafted], as_path(output, "output"), as_branding(look))
    return drafted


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
