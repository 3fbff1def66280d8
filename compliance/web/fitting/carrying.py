"""A result as the entries of a filing, for Prepare."""

from collections.abc import Iterable
from typing import NamedTuple

from compliance.estimation.fit import Fitted
from compliance.filing.model import FILING_FORMAT
from compliance.fitted_rules.draft import number_text
from compliance.fitted_rules.standard_evidence import evidence_rows, inputs_for
from compliance.formats.grid import TextGrid
from compliance.rulebook.catalog import GENERAL, Rulebook
from compliance.rulebook.vocabulary import STANDARD_EVIDENCE
from compliance.web.fitting.form import FitForm
from compliance.web.fitting.tasks import BUHLMANN, FUHRER, FULL_STANDARD, OTHER_MEASURE
from compliance.web.form.values import FormFiling, values_of

_SIZES_OF_K_DRAWN = 9  # There Z reaches 90%.
_MEMBERS_DRAWN = 1000


class Carry(NamedTuple):
    """What the button that opens Prepare posts there."""

    standard: str
    values: dict[str, str]


class FittedStandard(NamedTuple):
    """A bundled standard with the inputs that a fit gives it. The curve is drawn from these too."""

    standard: str
    inputs: dict[str, str]
    size_name: str
    landmark: float
    """A size that the curve should reach."""


def fitted_standard(fitted: Fitted, form: FitForm, measure: str) -> FittedStandard | None:
    """Returns the standard that a fit stands for. There is none if the fit gives no size any credibility."""
    parameters = fitted.parameters
    source = f"{fitted.title}, fitted to {form.upload.name}"
    if fitted.model == FULL_STANDARD:
        return FittedStandard(GENERAL, inputs_for(fitted), "measured_size", parameters["full_standard"])
    if fitted.model == BUHLMANN:
        if not parameters["k"]:
            return None
        inputs = {
            "credibility_formula": "buhlmann",
            "credibility_measure": measure or OTHER_MEASURE,
            "k": _text(parameters["k"]),
            "standard_source": source,
        }
        return FittedStandard(GENERAL, inputs, "measured_size", _SIZES_OF_K_DRAWN * parameters["k"])
    inputs = {name: _text(min(max(parameters[name], 0.0), 1.0)) for name in ("k1", "k2", "k3", "persistency")}
    return FittedStandard(FUHRER, inputs, "members", _MEMBERS_DRAWN)


def evidence_text(opening: str, form: FitForm, grids: Iterable[TextGrid], remarks: Iterable[str]) -> str:
    """Returns a section for the memorandum. Cells between tabs become a table there."""
    blocks = [f"{opening} The data is {form.upload.name}, whose SHA-256 is {form.file_key}."]
    for grid in grids:
        blocks.append("\n".join("\t".join(row) for row in (grid.header, *grid.rows)))
    return "\n\n".join([*blocks, *remarks])


def input_values(standard: FittedStandard) -> dict[str, str]:
    """Returns the values of the inputs in Prepare's form."""
    return {f"inputs.{name}": text for name, text in standard.inputs.items()}


def section_values(title: str, text: str) -> dict[str, str]:
    """Returns the values of a further section in Prepare's form."""
    return {"sections.1.title": title, "sections.1.text": text}


def schedule_values(fitted: Fitted, form: FitForm, rulebook: Rulebook) -> dict[str, str]:
    """Returns the values with which Prepare's form holds the evidence for a full standard."""
    rows = evidence_rows(fitted, form.portfolio)
    tree = {"format": FILING_FORMAT, "standard": GENERAL, "schedules": {STANDARD_EVIDENCE: rows}}
    filing = FormFiling(tree, files={}).parsed()
    return values_of(filing, rulebook.standard(GENERAL).versions[-1])


def _text(figure: float) -> str:
    return number_text(figure) or ""
