"""What is known of each state, as CSV."""

from collections.abc import Iterable

from compliance.formats import csv_text
from compliance.results.models.state_survey import SurveyEntry


def states_csv(entries: Iterable[SurveyEntry]) -> str:
    """Returns a row for each entry, with the fields of the JSON."""
    rows = []
    for entry in entries:
        cells = entry.model_dump()
        cells["unverified"] = " ".join(entry.unverified)
        rows.append(list(cells.values()))
    return csv_text.table(list(SurveyEntry.model_fields), rows)
