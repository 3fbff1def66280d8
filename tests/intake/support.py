"""Checks a table as a Florida filing's experience, and saves workbooks with their structure."""

import xlsxwriter

import compliance

HEADER = "Year,Earned Premium,Incurred Claims,Subscribers"
TWO_YEARS = f"{HEADER}\n2024,4000100,3200200,1100\n2025,5000300,4100400,1250\n"
BY_PRODUCT = (
    "Year,Product,Earned Premium,Incurred Claims,Subscribers\n"
    "2024,HMO,4000100,3200200,1100\n2025,HMO,5000300,4100400,1250\n2025,PPO,2000000,1900000,600\n"
)
# Trended at 10% from 1 July 2024 and 2025 to 1 July 2027.
RIGHT = {"subscribers": 1250, "projected_premium": 9_000_400, "projected_claims": 3200200 * 1.331 + 4100400 * 1.21}


def check(experience, standard="fl-hmo", **sections):
    """Checks a filing with this experience. Text is taken as CSV."""
    if isinstance(experience, str):
        experience = {"text": experience}
    filing = {
        "standard": standard,
        "filing": {"filed_on": "2026-08-14", "effective_on": "2027-01-01"},
        "inputs": {"annual_trend": "10%", "target_loss_ratio": "80%"},
        "experience": experience,
    }
    return compliance.check(filing | sections)


def values(result, names=RIGHT):
    """Returns a few of a result's values."""
    return {name: result.values[name] for name in names}


def asked(result):
    """Returns the ids of the findings about the data that are for review."""
    return [finding.id for finding in result.findings if finding.id.startswith("data.") and finding.status == "review"]


def workbook(path, arrange=None, **sheets):
    """Saves sheets given as CSV text without quotes. `arrange` takes the book, and merges, hides or filters."""
    with xlsxwriter.Workbook(path) as book:
        for name, text in sheets.items():
            sheet = book.add_worksheet(name)
            for number, line in enumerate(text.splitlines()):
                sheet.write_row(number, 0, [_as_stored(cell) for cell in line.split(",")])
        if arrange:
            arrange(book)
    return path


def _as_stored(cell):
    if cell.isdigit():
        return int(cell)
    return cell
