"""The functions that set figures side by side: across standards, across sizes, and across cells."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path

from compliance.analysis.comparison import comparing
from compliance.analysis.comparison.selection import select_line, select_standards
from compliance.analysis.figure_tables.cells import CellRequest, calculate_cells
from compliance.analysis.figure_tables.tabulation import tabulate
from compliance.api.arguments import (
    FilePath,
    FilingSource,
    Look,
    Paths,
    Readings,
    Values,
    as_branding,
    as_dict,
    as_filing,
    as_names,
    as_optional_text,
    as_path,
    as_rulebook,
    as_text,
)
from compliance.api.values import list_entries, reading_entries, value_entries
from compliance.assessment.assignments import as_entries
from compliance.files.input_guard import guarding_inputs
from compliance.files.python_values import as_flag
from compliance.filing.block_source import read_block
from compliance.filing.reader import read_table
from compliance.progress import unwatched
from compliance.reports import writing
from compliance.results.comparison import comparison_of
from compliance.results.figures import figures_of_cells, figures_of_tabulation
from compliance.results.models.comparison import Comparison
from compliance.results.models.figures import Figures


@guarding_inputs()
def compare(
    filing: FilingSource | None = None,
    values: Values = None,
    /,
    *,
    only: Iterable[str] = (),
    line: str | None = None,
    sheet: str | None = None,
    output: FilePath | None = None,
    look: Look = None,
    rules: Paths = (),
    readings: Readings = None,
    with_curves: bool = False,
    **named: object,
) -> Comparison:
    """Shows one block of experience under every standard.

    Args:
        filing: A filing as a path or a dict, or the path of a sheet of experience. Without one, give figures by name.
        values: Experience columns and inputs by name, as a dict or a Series.
        only: Words that choose the standards: an id, a state, a line of business, "law" or "methods".
        line: The line of business that leads. The default is the filing's own.
        sheet: The sheet to read, in a workbook of experience.
        output: A .pdf, .docx, .html, .xlsx or .csv file for the comparison.
        look: The paths of any of "logo", "stylesheet" and "templates", for that file.
        rules: Your own rule files, or folders of them.
        readings: The reading to take, by its name, in each standard that has it.
        with_curves: Whether to give each row its `curve` of credibility by size.
        **named: More figures. With `observed` and `complement`, each standard's Z weights those two.

    Returns:
        A row for each standard, or for each coverage of one.

    Raises:
        ComplianceError: If no standard takes a name, or a figure cannot be read.

    Example:
        >>> import compliance
        >>> comparison = compliance.compare(in_force=1250, observed="80%", complement="70%", only="Florida")
        >>> [(row.standard, row.credibility, row.estimate) for row in comparison.rows]
        [('fl-hmo', 0.5, 0.75)]
    """
    source = None
    if filing is not None:
        source = as_filing(filing)
    sheet = as_optional_text(sheet, "sheet")
    line = as_optional_text(line, "line")
    block, entries = read_block(
        source, value_entries(values, {**named, "readings": as_dict(readings, "readings")}), sheet
    )
    rulebook = as_rulebook(rules)
    leading_line = select_line(rulebook, line, "line")
    standards = select_standards(rulebook, as_names(only, "only"))
    with_curves = as_flag("with_curves", with_curves)
    needs_curves = with_curves or output is not None
    compared = comparing.compare(block, entries, rulebook, standards, line=leading_line, with_curves=needs_curves)
    if output is not None:
        writing.write_comparison(compared, as_path(output, "output"), as_branding(look))
    return comparison_of(compared, with_curves=with_curves)


def table(
    standard: str,
    values: Values = None,
    /,
    *,
    show: Iterable[str] = (),
    rules: Paths = (),
    readings: Readings = None,
    **named: object,
) -> Figures:
    """Tabulates a standard over the values of one or two of its inputs.

    Args:
        standard: A standard's id.
        values: Inputs and experience columns by name. One or two of them have a list, an array or a Series of values.
        show: The steps to give. The default is the standard's first headline figure.
        rules: Your own rule files, or folders of them.
        readings: The reading to take, by its name.
        **named: More figures, or lists of them.

    Returns:
        A row for each combination of values.

    Raises:
        ComplianceError: If a figure that is to be shown cannot be computed for some row.

    Example:
        >>> import compliance
        >>> figures = compliance.table("fl-hmo", in_force=[500, 1250, 2000])
        >>> [row.values["credibility"] for row in figures.rows]
        [0, 0.5, 1]
    """
    tabulation = tabulate(
        as_text(standard, "standard"),
        list_entries(values, named),
        as_names(show, "show"),
        as_rulebook(rules),
        reading_entries(readings),
    )
    return figures_of_tabulation(tabulation)


def cells(
    standard: str,
    data: object,
    values: Values = None,
    /,
    *,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    normalize: bool = False,
    show: Iterable[str] = (),
    rules: Paths = (),
    readings: Readings = None,
    **named: object,
) -> Figures:
    """Applies a method to each row of a table.

    Args:
        standard: A method's id.
        data: A path, a DataFrame or a list of dicts. A column that is named after an input gives it for each row,
            and the other columns label the rows.
        values: Figures that hold for every row, by name.
        columns: For an input, the title of the column that holds it.
        sheet: The sheet to read, in a workbook of several.
        normalize: Whether to scale the estimates so that they add up to that of the total.
        show: The steps to give.
        rules: Your own rule files, or folders of them.
        readings: The reading to take, by its name.
        **named: More figures that hold for every row.

    Returns:
        A row for each cell and, with `normalize`, their total.

    Raises:
        ComplianceError: If the table cannot be read, or some row's credibility cannot be computed.

    Example:
        >>> import compliance
        >>> rows = [{"age": "Under 50", "claim_count": 100}, {"age": "50 and over", "claim_count": 225}]
        >>> figures = compliance.cells("limited-fluctuation", rows, full_standard=400)
        >>> [(row.labels["age"], row.values["credibility"]) for row in figures.rows]
        [('Under 50', 0.5), ('50 and over', 0.75)]
    """
    request = CellRequest(
        values=value_entries(values, named),
        columns=as_entries(as_dict(columns, "columns")),
        readings=reading_entries(readings),
        shown_steps=as_names(show, "show"),
        normalize=as_flag("normalize", normalize),
    )
    if isinstance(data, str | PathLike):
        data = Path(data)
    sheet = as_optional_text(sheet, "sheet")
    entered_table = read_table(data, sheet)
    cell_table = calculate_cells(as_text(standard, "standard"), entered_table, request, as_rulebook(rules), unwatched)
    return figures_of_cells(cell_table)
