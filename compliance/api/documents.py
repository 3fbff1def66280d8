"""The functions that write a filing's memorandum, and the letter of objections to it."""

from compliance.api.arguments import (
    FilePath,
    FilingSource,
    Look,
    Paths,
    Readings,
    as_branding,
    as_filing,
    as_path,
    as_rulebook,
    as_state,
    as_text,
)
from compliance.api.values import reading_entries
from compliance.assessment.assess import assess_source
from compliance.errors import ComplianceError
from compliance.files.input_guard import guarding_inputs
from compliance.files.python_values import as_flag
from compliance.filing.reader import read_filing
from compliance.reports import rendering, writing
from compliance.reports.letter.content import letter_of
from compliance.reports.letter.model import Letter
from compliance.results.check import result_of
from compliance.results.models.check import Result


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
