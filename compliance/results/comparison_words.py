"""What a row of a comparison says of its standard, in the trade's words, for every format alike."""

from typing import NamedTuple

from compliance.analysis.comparison.compared import Compared, ComparedRow
from compliance.errors import capitalized, in_sentence, listed
from compliance.formula.row_labels import describe_rows
from compliance.formula.values import Rows
from compliance.results.wording import SOURCE_KINDS
from compliance.rulebook.rule import Rule
from compliance.rulebook.schema import Source
from compliance.rulebook.vocabulary import COMPLEMENT, SCOPES

_NOT_SAID = "The rule file does not say."
_SCOPE_WORDS = {"nationwide": "nationwide", "class": "class of business"}
# These labels are made to head a column, and do not read well in a sentence.
_COLUMN_WORDS = {"in_force": "the number in force", "year": "the year of each row"}


class Description(NamedTuple):
    """A standard in four short statements."""

    formula: str
    counted: str
    period: str
    complement: str


def description_of(rule: Rule) -> Description:
    """Returns the rule's own words. Where it has none, its summary and its labels stand in."""
    setup = rule.file.comparison
    if setup is None:
        return Description(formula=rule.file.summary, counted="", period="", complement="")
    counted = _NOT_SAID
    if setup.measures:
        counted = _sentence(listed(dict.fromkeys(measure.label for measure in setup.measures)))
    period = ""
    if setup.rows:
        period = rule.steps[setup.rows].about
    complement = ""
    if setup.adjustment:
        complement = "None. Points are added to the loss ratio."
    elif COMPLEMENT in rule.steps and not rule.steps[COMPLEMENT].may_be_given:
        complement = _sentence(rule.steps[COMPLEMENT].label)
    return Description(
        formula=setup.formula_in_words or rule.file.summary,
        counted=setup.counted or counted,
        period=setup.period or period or _NOT_SAID,
        complement=setup.complement or complement or _NOT_SAID,
    )


def sources_behind(rule: Rule) -> list[Source]:
    """Returns the sources of the kinds on which the Z rests, since a rule's other parts may rest on better ones."""
    definitions = {**rule.steps, **rule.tables}
    names = [name for name in rule.reached_from([rule.allowance or ""]) if name in definitions]
    kinds: set[str | None] = {definitions[name].basis for name in names}
    # A formula holds a parameter's value and not its name, so any parameter may be behind the Z.
    if any(parameter.basis == "excerpt" for parameter in rule.parameters.values()):
        kinds.add("excerpt")
    sources = [source for source in rule.file.sources if source.kind in kinds] or rule.file.sources
    return list({(source.kind, source.dated): source for source in sources}.values())


def source_in_words(rule: Rule) -> str:
    """Returns such as "Secondary excerpt (July 2008)"."""
    dates_by_kind: dict[str, list[str]] = {}
    for source in sources_behind(rule):
        dates_by_kind.setdefault(SOURCE_KINDS[source.kind].lower(), []).append(source.dated)
    return capitalized(listed(f"{kind} ({'; '.join(dates)})" for kind, dates in dates_by_kind.items()))


def coverage_of(row: ComparedRow) -> str:
    """Returns the row's variant in words, or nothing."""
    setup = row.rule.file.comparison
    if not row.variant or not setup or not setup.variants:
        return ""
    return row.rule.inputs[setup.variants].worded(row.variant)


def rows_in_words(rows: Rows, compared: Compared) -> str:
    """Returns such as "Texas 2024-2025; nationwide 2025"."""
    names = {row.group: row.group.replace("_", " ") for row in rows} | _SCOPE_WORDS
    names[SCOPES[0]] = compared.state or "state"
    return describe_rows(rows, names)


def data_used(row: ComparedRow, compared: Compared) -> str:
    """Says on which rows the figure was counted and, where they are others, which rows it weights."""
    if not row.has_figure:
        return ""
    is_undated = not any(data_row.period for data_row in row.rows_counted)
    if is_undated and (not row.rows_counted or not (compared.file or compared.filing)):
        return "The figures given"
    used = capitalized(rows_in_words(row.rows_counted, compared))
    if row.rows_weighted and set(row.rows_weighted) != set(row.rows_counted):
        return f"{used}, applied to {rows_in_words(row.rows_weighted, compared)}"
    return used


def needs_in_words(names: tuple[str, ...], rule: Rule, compared: Compared) -> str:
    """Returns such as "the number in force and average deductible"."""
    names_by_scope: dict[str, list[str]] = {}
    for dotted_name in names:
        scope, _, name = dotted_name.rpartition(".")
        names_by_scope.setdefault(scope, []).append(name)
    phrases = [_own_need_in_words(name, rule, compared) for name in names_by_scope.pop("", [])]
    for scope, columns in names_by_scope.items():
        needed = listed(_need_in_words(column, rule, ()) for column in columns)
        phrases.append(f"{_SCOPE_WORDS.get(scope, scope)} experience with {needed}")
    if any("," in phrase for phrase in phrases):
        return "; ".join(dict.fromkeys(phrases))
    return listed(dict.fromkeys(phrases))


def readings_in_words(row: ComparedRow, compared: Compared) -> str:
    """Says which other readings give the ends of the row's range, and what is left out of it."""
    found = row.reading_range
    if found is None:
        return ""
    ends = {"Lowest": found.lowest, "Highest": found.highest}
    sentences = [f"{word}, {end.figure.text}. {_sentence(end.reading)}" for word, end in ends.items() if end.reading]
    if found.needs:
        sentences.append(f"A further reading needs {needs_in_words(found.needs, row.rule, compared)}.")
    if found.election_needs:
        sentences.append(f"A further election needs {needs_in_words(found.election_needs, row.rule, compared)}.")
    if not found.is_complete:
        sentences.append("There are too many readings to try every combination.")
    return " ".join(sentences)


def _own_need_in_words(name: str, rule: Rule, compared: Compared) -> str:
    """Words a need of the block's own. Where all the rows are another place's, it is rows that are lacking."""
    scopes = {row.group for row in compared.experience}
    is_in_a_sheet = bool(compared.file or compared.filing)
    is_of_the_rows = name in rule.supplied_columns or name in ("year", "state_rows")
    if is_in_a_sheet and is_of_the_rows and scopes and SCOPES[0] not in scopes:
        return f"rows of {compared.state or 'the state'} (the experience has none)"
    return _need_in_words(name, rule, compared.experience)


def _need_in_words(name: str, rule: Rule, experience: Rows) -> str:
    if name in rule.schedules:
        return f"a table of {in_sentence(rule.schedules[name].label)}"
    if name not in rule.quantities:
        return name.replace("_rows", " experience").replace("_", " ")

    quantity = rule.quantities[name]
    words = _COLUMN_WORDS.get(name) or in_sentence(quantity.label)
    if quantity.choices:
        return f"{words} ({listed(map(quantity.worded, quantity.choices), 'or')})"
    if any(name in row.cells for row in experience if row.group == SCOPES[0]):
        return f"{words} for every period"
    return words


def _sentence(text: str) -> str:
    return f"{capitalized(text).removesuffix('.')}."
