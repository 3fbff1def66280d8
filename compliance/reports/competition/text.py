"""The result of compete as text for the terminal."""

from compliance.formats.terminal import bullet, grid, paragraph
from compliance.reports.competition.tables import describe_design, titled_tables
from compliance.results.models.competition import Competition


def competition_as_text(result: Competition) -> str:
    """Returns the study's design, its tables and its conventions."""
    lines = ["Credibility models in competition", paragraph(describe_design(result))]
    for table in titled_tables(result):
        lines += ["", table.title, *grid(table.grid)]
    lines += ["", "Conventions", *map(bullet, result.conventions)]
    return "\n".join(lines) + "\n"
