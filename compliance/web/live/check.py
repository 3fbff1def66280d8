"""Checks the form as it now stands."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from compliance.assessment.assess import assess
from compliance.assessment.outcome import Assessment
from compliance.errors import ComplianceError, Problem
from compliance.filing.model import EnteredTable
from compliance.intake.experience import EXPERIENCE
from compliance.intake.facts import table_reader
from compliance.intake.schedules import SCHEDULE_PREFIX
from compliance.intake.table_facts import TableReader
from compliance.intake.terms import Terms
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.rule import Rule
from compliance.web.form.tables import schedule_of
from compliance.web.form.values import FormFiling
from compliance.web.live.tables import LiveTable

_MEMORY = ".memory"


class LiveCheck(NamedTuple):
    """An assessment or else the problems, and in either case the tables."""

    assessment: Assessment | None
    problems: tuple[Problem, ...]
    tables: dict[str, LiveTable]


def check_live(form: FormFiling, rule: Rule, values: Mapping[str, str], rulebook: Rulebook) -> LiveCheck:
    """Assesses the form. Its tables are taken out of the filing, and are opened only if they must be read."""
    tree = dict(form.tree)
    keys = []
    if tree.pop(EXPERIENCE, None):
        keys.append(EXPERIENCE)
    if isinstance(tree.get("schedules"), dict):
        keys += [SCHEDULE_PREFIX + name for name in tree["schedules"]]
        tree["schedules"] = {name: {} for name in tree["schedules"]}
    tables = {key: LiveTable(key, form, values.get(key + _MEMORY, "")) for key in keys}

    def make_reader(key: str, table: EnteredTable, rule_in_force: Rule, terms: Terms) -> TableReader:
        if key in tables:
            return tables[key].reader(rule_in_force, terms)
        return table_reader(key, table, rule_in_force, terms)

    assessment = None
    problems: tuple[Problem, ...] = ()
    try:
        filing = form._replace(tree=tree).parsed()
        filing = replace(filing, files={**filing.files, **dict(form.files.values())})
        assessment = assess(filing, rulebook, make_reader=make_reader)
    except ComplianceError as error:
        problems = error.details
    for key, table in tables.items():
        if key == EXPERIENCE or schedule_of(key) in rule.schedules:
            table.read_if_unread(rule)
    return LiveCheck(assessment, problems, tables)
