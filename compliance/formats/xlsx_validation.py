"""Limits what can be typed into a workbook's cells."""

from collections.abc import Sequence

from xlsxwriter.utility import xl_rowcol_to_cell

from compliance.formats.xlsx import Sheet
from compliance.formula.spreadsheet import NO_VALUE
from compliance.rulebook.quantities import Quantity

_LONGEST_DROP_DOWN_LIST = 255
_NO_LIMIT = 1e15


def restrict(
    sheet: Sheet, first: tuple[int, int], last: tuple[int, int], quantity: Quantity, *, may_lack: bool = False
) -> None:
    """Makes a range of cells offer the quantity's choices, or refuse what is not a number within its bounds.

    With `may_lack`, they also take n/a.
    """
    choices = list(quantity.choices)
    if not choices and quantity.type == "flag":
        choices = ["TRUE", "FALSE"]
    if choices:
        if may_lack:
            choices.append(NO_VALUE)
        if _can_be_drop_down_list(choices):
            sheet.native.data_validation(*first, *last, {"validate": "list", "source": choices})
    elif quantity.type not in ("text", "date"):
        validation = _number_validation(quantity)
        if may_lack:
            validation = _or_no_value(validation, xl_rowcol_to_cell(*first))
        sheet.native.data_validation(*first, *last, validation)


def _can_be_drop_down_list(choices: Sequence[str]) -> bool:
    """Tells whether Excel can hold the choices, which it keeps as one quoted text with commas between them."""
    if any("," in choice or '"' in choice for choice in choices):
        return False
    return len(",".join(choices)) <= _LONGEST_DROP_DOWN_LIST


def _number_validation(quantity: Quantity) -> dict[str, object]:
    validation = {"validate": "decimal", "criteria": "between", "minimum": -_NO_LIMIT, "maximum": _NO_LIMIT}
    least, most = quantity.bounds
    if least is not None:
        validation["minimum"] = float(least)
    if most is not None:
        validation["maximum"] = float(most)
    return validation


def _or_no_value(validation: dict[str, object], cell: str) -> dict[str, object]:
    """Returns a validation that takes the same numbers, or n/a. `cell` is the first cell of the range."""
    is_within_bounds = f"AND({cell}>={validation['minimum']},{cell}<={validation['maximum']})"
    return {
        "validate": "custom",
        "value": f'=IF(ISNUMBER({cell}),{is_within_bounds},{cell}="{NO_VALUE}")',
        "error_message": f"Enter a number that this figure can be, or {NO_VALUE}.",
    }
