"""A standard that is named with its inputs in one word, as in tx-credit:coverage=life."""

from typing import NamedTuple

from compliance.assessment.assignments import assigned_entries, filing_of
from compliance.errors import ComplianceError
from compliance.intake.facts import Facts, read_facts
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard


class StandardWithInputs(NamedTuple):
    """A standard that is ready for experience which the caller supplies."""

    standard: Standard
    name: str
    """Its id, with the inputs as they were entered."""
    rule: Rule
    """Its latest version."""
    facts: Facts


def read_standard_with_inputs(entered: str, rulebook: Rulebook, *, experience_is: str) -> StandardWithInputs:
    """Reads ID:NAME=VALUE,NAME=VALUE. Rows are refused, and `experience_is` says where they come from instead."""
    standard_name, _, settings = entered.partition(":")
    standard = rulebook.standard(standard_name)
    name = standard.file.id
    if settings:
        name += f":{settings}"
    rule = standard.versions[-1]
    assignments = [assignment for assignment in settings.split(",") if assignment]
    facts = read_facts(filing_of(standard, assigned_entries(assignments)), rule)
    if facts.rows:
        raise ComplianceError.at(entered, f"the experience is {experience_is}. Give only inputs and readings.")
    return StandardWithInputs(standard, name, rule, facts)
