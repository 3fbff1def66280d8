"""One standard in readable form, drawn from its rule file."""

from collections.abc import Iterator

from compliance.errors import listed
from compliance.figures.kinds import HOW_TO_WRITE
from compliance.formula.printer import print_formula
from compliance.formula.tree import Formula
from compliance.formula.values import LookupTable
from compliance.reports.exhibits import table_grid
from compliance.results.models.rules import RuleEntry, RuleSheet
from compliance.results.rules import rule_info
from compliance.rulebook.definitions import Check, Cited, Conditioned, NarrativeSection, Parameter, Reading
from compliance.rulebook.quantities import Column, Input, Quantity, Step
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard
from compliance.rulebook.step_formulas import step_formula
from compliance.rulebook.tables import RuleTable
from compliance.rulebook.writing_out.substitution import WrittenNumber

_SEVERITIES = {"fail": "fails", "review": "is for review", "missing": "is incomplete"}


def rule_sheet(standard: Standard) -> RuleSheet:
    """Returns the latest version in full, then whatever each earlier one has that differs."""
    *earlier_versions, latest_version = standard.versions
    latest_entries = list(_entries(latest_version))
    entries = list(latest_entries)
    for rule in reversed(earlier_versions):
        section = f"In {rule.version.described}"
        for entry in _differences(list(_entries(rule)), latest_entries):
            entries.append(entry.model_copy(update={"section": section}))
    return RuleSheet(rule=rule_info(standard), entries=entries)


def how_to_give(quantity: Quantity) -> str:
    """Returns a sentence that says how to write a figure, and what its default is."""
    form = HOW_TO_WRITE[quantity.type]
    if quantity.choices:
        form = listed(quantity.choices, "or")
    opening = "Optional: give" if isinstance(quantity, Input) and quantity.optional else "Give"
    if isinstance(quantity, Input) and quantity.default:
        return f"{opening} {form}; the default is {quantity.default}."
    return f"{opening} {form}."


def _differences(earlier_entries: list[RuleEntry], latest_entries: list[RuleEntry]) -> list[RuleEntry]:
    """Returns the entries that an earlier version has otherwise, and a remark for each that it lacks."""
    differences = [entry for entry in earlier_entries if entry not in latest_entries]
    earlier_names = {(entry.section, entry.name) for entry in earlier_entries}
    for entry in latest_entries:
        if (entry.section, entry.name) not in earlier_names:
            differences.append(_entry(entry.section, entry.name, entry.label, ["This version does not have it."]))
    return differences


def _entries(rule: Rule) -> Iterator[RuleEntry]:
    for name, parameter in rule.parameters.items():
        yield _parameter_entry(name, parameter)
    for name, quantity in rule.inputs.items():
        yield _entry("Inputs", name, quantity.label, [_advice(quantity), _only_if(quantity, rule)])
    for name, condition in rule.file.use_only_if.items():
        label = name.replace("-", " ").capitalize()
        yield _entry("Optional parts", name, label, [_with_formula("This part is used only if", condition)])
    yield from _column_entries(rule)
    for name in rule.schedules:
        yield _schedule_entry(name, rule)
    for name, reading in rule.readings.items():
        yield _reading_entry(name, reading)
    for name, table in rule.tables.items():
        yield _table_entry(name, table)
    for name in rule.step_order:
        yield _step_entry(name, rule.steps[name], rule)
    for name, check in rule.checks.items():
        yield _check_entry(name, check, rule)
    for name, note in rule.notes.items():
        yield _entry(
            "Notes", name, note.label, [_with_formula("It is shown when", note.when), _only_if(note, rule)], cited=note
        )
    for name, section in rule.narrative.items():
        yield _entry("Narrative", name, section.label, [section.ask, _when_required(section)], cited=section)
    attestation = rule.file.actuary
    if attestation:
        details = [f"The filing states the actuary's {listed(attestation.must_state)}."]
        details += [f"The actuary certifies {statement}." for statement in attestation.must_certify]
        yield _entry("The actuary", "actuary", "Details and certification", details, cited=attestation)


def _entry(section: str, name: str, label: str, details: list[str], cited: Cited | None = None) -> RuleEntry:
    """Makes an entry, without those details that are empty."""
    details = [detail for detail in details if detail]
    if cited is None:
        return RuleEntry(section=section, name=name, label=label, details=details, citation="", basis=None)
    return RuleEntry(section=section, name=name, label=label, details=details, citation=cited.cite, basis=cited.basis)


def _with_formula(words: str, formula: Formula | None) -> str:
    """Returns the words and then the formula as code, or nothing where there is no formula."""
    if formula is None:
        return ""
    return f"{words} `{print_formula(formula.root)}`"


def _only_if(entry: Conditioned, rule: Rule) -> str:
    """Returns an entry's condition. That of a whole shared file stands once, so the entry only names the file."""
    shared_name, condition = rule.split_condition(entry)
    clauses = []
    if shared_name:
        clauses.append(f"with the optional part `{shared_name}`")
    if condition:
        clauses.append(f"if `{print_formula(condition)}`")
    if isinstance(entry, Step) and entry.only_if_submitted:
        clauses.append("if the filing submits it")
    if not clauses:
        return ""
    return f"It is used only {', and '.join(clauses)}"


def _advice(quantity: Quantity) -> str:
    return f"{how_to_give(quantity)} {quantity.about}".strip()


def _parameter_entry(name: str, parameter: Parameter) -> RuleEntry:
    number = WrittenNumber.read(parameter.value)
    value = number.formatted() if number else parameter.value
    return _entry("Parameters", name, parameter.label, [value, parameter.about], cited=parameter)


def _column_entries(rule: Rule) -> Iterator[RuleEntry]:
    """Yields the columns of experience that the rule uses."""
    section = "Experience columns"
    calendar_years = rule.file.calendar_years
    if calendar_years:
        details = [calendar_years.about, "Experience for other periods is for review."]
        yield _entry(section, "year", "Calendar years", details, cited=calendar_years)
    for name, column in rule.columns.items():
        if name == "year" and calendar_years:
            continue
        if name not in rule.names_used or column.schedule:
            continue
        yield _entry(section, name, column.label, _column_details(column, rule))


def _column_details(column: Column, rule: Rule) -> list[str]:
    if column.formula is None:
        return [how_to_give(column), column.about]
    details = [_with_formula("It is computed as", column.formula), _only_if(column, rule), column.about]
    if column.may_be_given:
        details.append("A row may state this figure in place of the formula.")
    return details


def _schedule_entry(name: str, rule: Rule) -> RuleEntry:
    schedule = rule.schedules[name]
    details = [schedule.about]
    for column_name, column in rule.columns_of(name).items():
        details.append(f"`{column_name}`: {column.label}. {_advice(column)}")
    return _entry("Schedules", name, schedule.label, details)


def _reading_entry(name: str, reading: Reading) -> RuleEntry:
    details = [reading.about]
    for choice, meaning in reading.choices.items():
        if choice == reading.default:
            details.append(f"`{choice}` (default): {meaning}")
        else:
            details.append(f"`{choice}`: {meaning}")
    # A reading has a citation, but no basis.
    return _entry("Readings", name, reading.label, details).model_copy(update={"citation": reading.cite})


def _table_entry(name: str, table: RuleTable) -> RuleEntry:
    all_rows = tuple(tuple(row.cells) for row in table.rows)
    grid = table_grid(LookupTable(name, tuple(table.columns), all_rows))
    details = [table.about]
    for shown_cells, row in zip(grid.rows, table.rows, strict=True):
        details.append(_with_formula(f"The row for {shown_cells[0]} applies only when", row.when))
    entry = _entry("Tables", name, table.label, details, cited=table)
    return entry.model_copy(update={"table": [table.columns, *grid.rows]})


def _step_entry(name: str, step: Step, rule: Rule) -> RuleEntry:
    label = step.label
    if step.item:
        label = f"Item {step.item}. {label}"
    details = [f"`{step_formula(step)}`", _with_formula("It applies when", step.when), _only_if(step, rule), step.about]
    if step.may_be_given:
        details.append("A filing may state this figure under its inputs, in place of the formula.")
    if step.may_differ:
        details.append(_with_formula("A differing submitted figure is for review when", step.may_differ.when))
    return _entry("Steps", name, label, details, cited=step)


def _check_entry(name: str, check: Check, rule: Rule) -> RuleEntry:
    details = [
        _only_if(check, rule),
        _with_formula("It applies when", check.when),
        _with_formula(f"The filing {_SEVERITIES[check.severity]} unless", check.require),
    ]
    for exception in check.only_review:
        condition = _with_formula("It is only for review when", exception.when)
        details.append(f"{condition}. {exception.say}")
    return _entry("Checks", name, check.label, details, cited=check)


def _when_required(section: NarrativeSection) -> str:
    if section.when:
        return _with_formula("It is required when", section.when)
    if section.required:
        return "It is required."
    if section.required_if:
        return _with_formula("It is advised, and is required if", section.required_if)
    return "It is advised, but not required."
