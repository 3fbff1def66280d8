"""Assesses each state of a form, so that one state's trouble does not stop the others."""

from compliance.assessment.assess import assess
from compliance.assessment.assignments import readings_taken_by, with_readings
from compliance.assessment.forms.state_filings import state_filings
from compliance.assessment.outcome import Outcome, Unreadable
from compliance.errors import ComplianceError
from compliance.filing.model import Entries, Filing
from compliance.intake.shared_sheet import SharedSheets
from compliance.rulebook.catalog import Rulebook


def assess_states(
    form: Filing, rulebook: Rulebook, readings: Entries | None = None, *, is_among_many: bool = False
) -> list[Outcome]:
    """Returns the outcome in each state, in the order of the file. Raises ComplianceError for a fault in all of them.

    Each of `readings` takes the place of the filing's own, in the states whose standard has it. One of them must,
    unless the form is among many filings.
    """
    readings = readings or {}
    filings = state_filings(form, rulebook)
    if not is_among_many:
        _refuse_unknown_readings(readings, filings, rulebook)
    make_reader = SharedSheets()
    outcomes: list[Outcome] = []
    for filing in filings:
        if isinstance(filing, Unreadable):
            outcomes.append(filing)
            continue
        own_readings = readings_taken_by(rulebook.standard(filing.standard.text), readings)
        try:
            outcomes.append(assess(with_readings(filing, own_readings), rulebook, make_reader=make_reader))
        except ComplianceError as error:
            outcomes.append(Unreadable(form.file, error.details, form_state=filing.form_state))
    return outcomes


def _refuse_unknown_readings(readings: Entries, filings: list[Filing | Unreadable], rulebook: Rulebook) -> None:
    standards = [rulebook.standard(filing.standard.text) for filing in filings if isinstance(filing, Filing)]
    if len(standards) < len(filings):
        return  # It may be meant for the state that cannot be read.
    for name, entry in readings.items():
        if not any(standard.has_reading(name) for standard in standards):
            message = "no state's standard has this reading. \"compliance rules show ID\" lists a rule's own."
            raise ComplianceError.at(entry.place, message)
