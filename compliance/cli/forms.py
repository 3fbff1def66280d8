"""What memo does with one form in many states."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from compliance.assessment.forms.assessing import assess_states
from compliance.assessment.outcome import Assessment
from compliance.cli.output import EXIT_BAD_INPUT, report_problems, tell, with_progress
from compliance.errors import first_few
from compliance.filing.model import Entries, Filing, is_written
from compliance.formats.branding import Branding
from compliance.reports.memorandum.folder import require_folder, write_into
from compliance.reports.memorandum.of_states import StateMemorandum, state_memoranda
from compliance.reports.rendering import PDF, WORKBOOK
from compliance.results.wording import tally_with_limit
from compliance.rulebook.catalog import Rulebook

if TYPE_CHECKING:
    from compliance.reports.memorandum.attachments import Attach


def write_every_memorandum(
    form: Filing,
    folder: Path,
    suffix: str,
    rulebook: Rulebook,
    *,
    readings: Entries,
    branding: Branding,
    attach: "Attach",
    may_replace: bool,
) -> None:
    """Writes each state's memorandum, and tells how each came out. It exits with 2 if a state got none."""
    require_folder(folder, form)
    outcomes = assess_states(form, rulebook, readings)
    made = state_memoranda(suffix, outcomes, rulebook, branding, attach)
    memoranda = list(with_progress(made, len(outcomes), "Writing"))
    write_into(folder, memoranda, may_replace=may_replace)
    for memorandum in memoranda:
        tell(_what_became_of(memorandum, folder))
    written = [memorandum.outcome for memorandum in memoranda if memorandum.content]
    _advise_on([outcome for outcome in written if isinstance(outcome, Assessment)], form, suffix)
    if written and suffix == PDF and attach == "used":
        tell("Each PDF carries the data and the inputs of its own state's calculation, and no other state's rows.")
    report_problems(dict.fromkeys(problem for memorandum in memoranda for problem in memorandum.problems))
    if len(written) < len(memoranda):
        click.get_current_context().exit(EXIT_BAD_INPUT)


def _what_became_of(memorandum: StateMemorandum, folder: Path) -> str:
    outcome = memorandum.outcome
    path = folder / memorandum.file_name
    assert outcome.form_state is not None
    if memorandum.content is None or not isinstance(outcome, Assessment):
        earlier = f" {path} is from an earlier run." if path.exists() else ""
        return f"No memorandum was written for {outcome.form_state.name}.{earlier}"
    stamp = " It is stamped DRAFT." if outcome.is_draft else ""
    return f"Wrote {path} ({tally_with_limit(outcome)}).{stamp}"


def _advise_on(assessments: list[Assessment], form: Filing, suffix: str) -> None:
    if any(assessment.is_draft or assessment.verdict != "pass" for assessment in assessments):
        tell(f'A memorandum does not list what is open. See "compliance check {form.file}" before you sign.')
    without_opinion = [
        assessment.filing.identity.state or ""
        for assessment in assessments
        if not is_written(assessment.filing.opinion)
    ]
    if without_opinion and suffix != WORKBOOK:
        tell(f"There is a blank space for your opinion in {first_few(without_opinion)}. Write narrative.opinion.")
