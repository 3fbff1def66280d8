"""Findings on one state of a form: a standard that nobody chose, and shared entries that it does not take."""

from collections.abc import Iterator

from compliance.assessment.findings import NOT_TAKEN, Finding, Status
from compliance.errors import listed
from compliance.filing.model import FormPart, SharedName
from compliance.rulebook.catalog import GENERAL, Rulebook
from compliance.rulebook.rule import Rule


def findings_on_form_part(part: FormPart, rule: Rule, rulebook: Rulebook) -> Iterator[Finding]:
    """Yields what follows from a state's being one of several in its file."""
    if not part.is_standard_chosen:
        yield from _standard_not_chosen(part, rulebook)
    misplaced = [name for name in part.not_taken if _is_taken_elsewhere(name, rule)]
    if misplaced:
        message = (
            f"{rule.file.id} takes {_named(misplaced)} only in its experience, so the shared figure was not used. "
            "Give it there, and leave it blank in this state's entry."
        )
        yield _finding("misplaced", "review", "A shared figure that belongs in the experience", message)
    unused = [name for name in part.not_taken if name not in misplaced]
    if unused:
        message = f"The states share {_named(unused)}, which {rule.file.id} does not take. Nothing here rests on that."
        yield _finding(NOT_TAKEN, "note", "Shared entries that were not used", message)


def _standard_not_chosen(part: FormPart, rulebook: Rulebook) -> Iterator[Finding]:
    """Withholds a pass where the state has a rule that may be for the form's line. Only the filer can tell."""
    laws = [law for law in rulebook.law_names_of(part.state) if not part.lines or law.line in part.lines]
    if not laws:
        return
    titles = listed([f"{law.title} ({law.id})" for law in laws], "or")
    message = (
        f"No standard is named for {part.state.name}, so no law was applied. The rule for {titles} may cover this "
        f'form. Name it in the state\'s entry, or else write "standard: {GENERAL}" there.'
    )
    yield _finding("not_chosen", "review", f"A rule of {part.state.name} may apply", message)


def _is_taken_elsewhere(name: SharedName, rule: Rule) -> bool:
    return name.section == "inputs" and name.name in rule.supplied_columns and name.name in rule.names_used


def _named(names: list[SharedName]) -> str:
    return listed(f"{name.section}.{name.name}" for name in names)


def _finding(name: str, status: Status, subject: str, message: str) -> Finding:
    return Finding(kind="rule", name=name, status=status, subject=subject, message=message, concerns_filer=False)
