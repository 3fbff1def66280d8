"""Plans how a long table, such as an extract by member and month, is added up before it is read."""

from compliance.errors import Problems
from compliance.figures.kinds import WORD_KINDS
from compliance.intake.columns.meanings import holds_figures, is_a_code, stated_meanings, titled
from compliance.intake.vocabulary import PERIOD_FIELDS, Role, Vocabulary
from compliance.sheets.condensing import Plan
from compliance.sheets.numerals import decimal_mark
from compliance.sheets.period_labels import parse_label
from compliance.sheets.table import Directions, TextTable

_ROWS_SAMPLED = 200


def plan_for(table: TextTable, vocabulary: Vocabulary, directions: Directions) -> Plan | None:
    """None for a table whose rows depend on their neighbours, as those under a heading do."""
    if table.headings or table.ragged or table.is_turned:
        return None
    meanings, left_out = stated_meanings(table, vocabulary, directions, Problems())
    kept = {column for title in directions.keep for column in titled(table, title)}
    summed, keys, labels = [], [], []
    for column, meaning in meanings.items():
        cells = [row[column] for row in table.rows[:_ROWS_SAMPLED]]
        specs = [vocabulary.columns.get(field) for field in meaning.fields]
        is_period = bool(set(meaning.fields) & set(PERIOD_FIELDS))
        if specs and not is_period and all(spec and spec.is_added for spec in specs):
            summed.append(column)
        elif specs or column in kept or (not table.header[column] and all(map(parse_label, cells))):
            is_a_label = is_period or not specs or specs[0] is None or specs[0].type in WORD_KINDS
            if is_a_label and any(cells) and cells.count("") > len(cells) / 4:
                return None
            keys.append(column)
        elif column in left_out or not holds_figures(cells) or is_a_code(table.header[column], meaning):
            labels.append(column)
        elif meaning.role is Role.UNKNOWN and not any("%" in cell for cell in cells):
            summed.append(column)
    if not summed:
        return None
    mark = directions.decimal or decimal_mark(table, dict.fromkeys(summed, "number"))
    return Plan(tuple(summed), tuple(keys), tuple(labels), mark)
