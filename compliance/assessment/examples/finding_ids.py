"""The ids of the findings that a standard can give, by which a misspelt id is told from an absent finding."""

from collections.abc import Iterator

from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard

_DOUBTS_ABOUT_THE_DATA = (
    "blank",
    "calendar_years",
    "column",
    "copies",
    "hidden",
    "later_rows",
    "meaning",
    "overlap",
    "period",
    "repeated",
    "stale",
    "state",
    "subtotal",
    "total",
    "undated",
    "valuations",
    "versions",
    "window",
)
_NOTES_ON_HOW_THE_DATA_WAS_READ = (
    "absent_states",
    "answer",
    "answered",
    "blank_factor",
    "columns_left_out",
    "rows_added",
    "later_rows_left_out",
    "not_visible",
    "part_year",
    "per_member_month",
    "policy_years",
    "repeated_rows",
    "repeated_years",
    "unfit_answer",
    "unlisted_states",
    "restated_premium",
    "rows_left_out",
    "rows_skipped",
    "rows_used",
)
_NOTES_ON_IMPLAUSIBLE_DATA = (
    "claim_count",
    "dates",
    "exposure",
    "factor",
    "gap",
    "loss_ratio",
    "premium_at_current_rates",
    "printed_ratio",
    "wider_scope",
)

_NAMES_UNDER_EVERY_STANDARD = {
    "data": _DOUBTS_ABOUT_THE_DATA + _NOTES_ON_HOW_THE_DATA_WAS_READ + _NOTES_ON_IMPLAUSIBLE_DATA,
    "experience": ("disagreement", "left_out", "negative_claims", "stale", "zero_premium"),
    "rule": (
        "before_sources",
        "confirmed",
        "in_force",
        "no_law",
        "not_applied",
        "origin",
        "state",
        "unread_standard",
        "unsuited_method",
        "version",
    ),
}


def possible_finding_ids(standard: Standard) -> list[str]:
    """Returns the id of every finding that some filing could get under some version of the standard."""
    ids: list[str] = []
    for rule in standard.versions:
        ids.extend(_ids_from_definitions(rule))
    ids.append(f"unknown.{standard.file.headline[0]}")
    if standard.file.is_filers_own:
        ids.extend(f"unknown.{name}" for name in standard.file.headline)
    if standard.file.actuary:
        ids.extend(["actuary.identity", "actuary.certification"])
    for prefix, names in _NAMES_UNDER_EVERY_STANDARD.items():
        ids.extend(f"{prefix}.{name}" for name in names)
    return list(dict.fromkeys(ids))


def _ids_from_definitions(rule: Rule) -> Iterator[str]:
    yield from rule.checks
    yield from rule.notes
    for name, step in rule.steps.items():
        if step.type != "rows":
            yield f"submitted.{name}"
        if step.may_be_given:
            yield f"given.{name}"
    for name in sorted(rule.deciding_names):
        yield f"given.{name}"
    for name in rule.readings:
        yield f"reading.{name}"
    for name, section in rule.narrative.items():
        if section.required or section.required_if:
            yield f"narrative.{name}"
        if not section.required:
            yield "narrative.advised"
    for name in _owners_of_formulas(rule):
        yield f"undefined.{name}"


def _owners_of_formulas(rule: Rule) -> Iterator[str]:
    """Yields the names against which arithmetic without an answer can be recorded."""
    yield from rule.steps
    yield from rule.checks
    yield from rule.notes
    yield from (name for name, column in rule.columns.items() if column.formula)
    yield from (name for name, table in rule.tables.items() if table.conditions)
    yield from (f"narrative.{name}" for name, section in rule.narrative.items() if section.when)
