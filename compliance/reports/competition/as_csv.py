"""The result of compete as CSV."""

from compliance.formats import csv_text
from compliance.results.models.competition import FIGURE_COLUMNS, Competition, figure_rows


def competition_as_csv(result: Competition) -> str:
    """Returns a row for each figure of each model, in each contest and among the errors."""
    return csv_text.table(FIGURE_COLUMNS, figure_rows(result))
