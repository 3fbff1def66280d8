"""Recasts a model rule for a state in whose own text only some of the model's entries were read."""

from compliance.errors import ComplianceError, quoted, suggestion
from compliance.files.document import Document, Tree
from compliance.rulebook.writing_out.merging import Merger, RuleEntries, entries_at, items_of

READ_IN_PART = "read_in_part"
WHERE_UNREAD = "where_unread"

_CITED_SECTIONS = ("parameters", "readings", "tables", "steps", "checks", "notes", "narrative", "disclosures")
_DOUBT = "This rests on a model form, and the state's own text may differ."


def as_read_in_part(model: Document, state: Document) -> Document:
    """Returns the model with the state's citation on what was read there, and on nothing else.

    The rest becomes our reading, loses the model's line numbers, and can bring a filing no worse than a review.
    """
    names_read = _names_read(model, state)
    changes = dict(entries_at(model.tree, WHERE_UNREAD))
    source = changes.pop("cite", None)
    if not isinstance(source, str):
        message = f'the model does not say whose text it follows. Give it "{WHERE_UNREAD}:" with a "cite:".'
        raise ComplianceError.at(state.place(READ_IN_PART), message)
    tree = Merger(model).overlay(entries_at(model.tree), changes, (), model.place)
    # The model's citations name lines and subsections that the state may not have.
    tree.pop("citations", None)
    citation = entries_at(state.tree, "authority").get("citation")
    for section in tree.keys() & _CITED_SECTIONS:
        entries: RuleEntries = {}
        for name in entries_at(tree, section):
            entry = {key: value for key, value in entries_at(tree, section, name).items() if key != "item"}
            if "cite" in entry and name in names_read:
                entry = _as_read(entry, section, citation)
            elif "cite" in entry:
                entry = _as_unread(entry, section, source)
            entries[name] = entry
        tree[section] = entries
    if "calendar_years" in tree:
        tree["calendar_years"] = _as_unread(entries_at(tree, "calendar_years"), "calendar_years", source)
    checks = entries_at(tree, "checks")
    unread_checks = [name for name in checks if entries_at(checks, name).get("cite") == source]
    tree["examples"] = [_expecting_review(example, unread_checks) for example in items_of(tree.get("examples"))]
    return Merger(model).document(tree)


def _names_read(model: Document, state: Document) -> list[str]:
    known_names = [name for section in _CITED_SECTIONS for name in entries_at(model.tree, section)]
    names = [str(name) for name in items_of(entries_at(state.tree).get(READ_IN_PART))]
    for index, name in enumerate(names):
        if name not in known_names:
            message = f"the model has no {quoted(name)}. {suggestion(name, known_names)}"
            raise ComplianceError.at(state.place(READ_IN_PART, index), message)
    return names


def _as_read(entry: RuleEntries, section: str, citation: Tree) -> RuleEntries:
    read: RuleEntries = {**entry, "cite": citation}
    if section == "steps":
        read["inherits_leeway"] = "false"
    return read


def _as_unread(entry: RuleEntries, section: str, source: str) -> RuleEntries:
    unread: RuleEntries = {**entry, "cite": source}
    if "basis" in entry:
        unread["basis"] = "ours"
    doubt: RuleEntries = {"when": "true", "say": _DOUBT, "to_filer": _DOUBT}
    if section == "steps":
        unread["may_differ"] = doubt
    if section == "checks":
        unread["only_review"] = [*items_of(entry.get("only_review")), doubt]
    return unread


def _expecting_review(example: Tree, unread_checks: list[str]) -> Tree:
    """Returns one of the model's examples, with a review wherever it expects an unread check to fail."""
    findings = dict(entries_at(example, "findings"))
    if not findings:
        return example
    for name in findings.keys() & unread_checks:
        statuses = items_of(findings[name]) or [findings[name]]
        findings[name] = ["review" if status == "fail" else status for status in statuses]
    return {**entries_at(example), "findings": findings}
