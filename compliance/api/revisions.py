"""The function that sets a filer's second version beside the first."""

from compliance.api.arguments import (
    FilePath,
    FilingSource,
    Look,
    Paths,
    as_branding,
    as_filing,
    as_path,
    as_rulebook,
    as_state,
)
from compliance.assessment.assess import assess_source
from compliance.files.input_guard import guarding_inputs
from compliance.files.python_values import as_flag
from compliance.reports.revision.content import revision_of
from compliance.reports.writing import write_revision
from compliance.results.models.revision import Revision


@guarding_inputs()
def changes(
    first: FilingSource,
    second: FilingSource,
    *,
    output: FilePath | None = None,
    look: Look = None,
    rules: Paths = (),
    attached_rules: bool = False,
    state: str | None = None,
) -> Revision:
    """Shows what a second version of a filing changes, and which objections to the first it answers.

    Args:
        first: The path of a filing, of a saved review or of a memorandum that carries a filing; or a dict.
        second: The filer's later version, in any of the same forms.
        output: A .pdf, .docx or .html file for the report.
        look: The paths of any of "logo", "stylesheet" and "templates", for that report.
        rules: Your own rule files, or folders of them.
        attached_rules: Whether to apply the rule files that the filer attached to a PDF.
        state: The state to take, of one form in many states.

    Returns:
        The changes, and the standing of each objection.

    Raises:
        ComplianceError: If either version cannot be read, or the report cannot be written.

    Example:
        >>> import compliance
        >>> filing = {"standard": "TX", "experience": [{"year": 2025, "in_force": 1250}]}
        >>> first, second = ({**filing, "submitted": {"credibility": z}} for z in ("62.5%", "50%"))
        >>> objection = compliance.changes(first, second).objections[0]
        >>> objection.id, objection.standing
        ('submitted.credibility', 'answered')
    """
    rulebook = as_rulebook(rules)
    use_attached = as_flag("attached_rules", attached_rules)
    versions = [
        assess_source(as_filing(source), rulebook, {}, attached_rules=use_attached, state=as_state(state))
        for source in (first, second)
    ]
    revision = revision_of(*versions)
    if output is not None:
        write_revision(revision, as_path(output, "output"), as_branding(look))
    return revision
