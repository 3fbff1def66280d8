"""The functions that list, show and verify the standards, and start a filing under one."""

from compliance.api.arguments import (
    FilePath,
    Look,
    Paths,
    as_branding,
    as_names,
    as_optional_text,
    as_path,
    as_rulebook,
    as_text,
)
from compliance.assessment.examples.cases import run_examples
from compliance.files.input_guard import guarding_inputs
from compliance.reports.rule_sheet.entries import rule_sheet
from compliance.reports.starter.text import starter_filing, write_starter
from compliance.reports.writing import write_rule
from compliance.results.models.rules import ExampleResult, RuleInfo, RuleSheet
from compliance.results.models.state_survey import SurveyEntry
from compliance.results.rules import example_result, rule_info
from compliance.results.state_survey import survey


def init(standard: str, output: FilePath | None = None, *, rules: Paths = ()) -> str:
    """Makes a blank filing that explains each field which a standard needs.

    Args:
        standard: A standard's id, or a state that has only one.
        output: A new .yaml or .xlsx file to write it to.
        rules: Your own rule files, or folders of them.

    Returns:
        The filing as YAML.

    Raises:
        ComplianceError: If the standard is unknown, or the file is there already.

    Example:
        >>> import compliance
        >>> "standard: fl-hmo" in compliance.init("Florida")
        True
    """
    chosen = as_rulebook(rules).standard(as_text(standard, "standard"))
    if output is not None:
        write_starter(chosen, as_path(output, "output"))
    return starter_filing(chosen)


def list_rules(*, rules: Paths = ()) -> list[RuleInfo]:
    """Lists the standards.

    Args:
        rules: Your own rule files, or folders of them.

    Returns:
        Each standard's title, sources and unverified parts.

    Raises:
        ComplianceError: If one of your rule files cannot be read.

    Example:
        >>> import compliance
        >>> [rule.id for rule in compliance.list_rules() if rule.jurisdiction == "Maine"]
        ['me-credit', 'me-medicare-supplement-refund']
    """
    return [rule_info(standard) for standard in as_rulebook(rules).standards()]


def list_states(state: str | None = None, *, line: str | None = None, rules: Paths = ()) -> list[SurveyEntry]:
    """Tells what is known of the law of each state and DC, by line of business, and of federal law.

    Args:
        state: One state's name or postal code, or "Federal". The default is all of them.
        line: One line of business, such as "health". The default is all of them.
        rules: Your own rule files, or folders of them. They count as held.

    Returns:
        One or more entries for each state and line. A status is "held", "unread", "no_z" or "not_researched".

    Raises:
        ComplianceError: If the state or the line is unknown, or one of your rule files cannot be read.

    Example:
        >>> import compliance
        >>> [(entry.status, entry.standard) for entry in compliance.list_states("FL", line="health")]
        [('held', 'fl-hmo'), ('unread', None)]
    """
    state = as_optional_text(state, "state")
    line = as_optional_text(line, "line")
    return survey(as_rulebook(rules).standards(), state, line)


@guarding_inputs()
def show_rule(standard: str, *, output: FilePath | None = None, look: Look = None, rules: Paths = ()) -> RuleSheet:
    """Gives one standard's inputs, tables, steps and checks, each with its citation.

    Args:
        standard: A standard's id, or a state that has only one.
        output: A .pdf, .html or .xlsx file for a sheet on which to hold each step against the law.
        look: The paths of any of "logo", "stylesheet" and "templates", for that sheet.
        rules: Your own rule files, or folders of them.

    Returns:
        The standard in readable form.

    Raises:
        ComplianceError: If the standard is unknown, or its file cannot be read.

    Example:
        >>> import compliance
        >>> sheet = compliance.show_rule("fl-hmo")
        >>> "credibility" in [entry.name for entry in sheet.entries if entry.section == "Steps"]
        True
    """
    chosen = as_rulebook(rules).standard(as_text(standard, "standard"))
    if output is not None:
        write_rule(chosen, as_path(output, "output"), as_branding(look))
    return rule_sheet(chosen)


def verify_rules(*standards: str, rules: Paths = ()) -> list[ExampleResult]:
    """Runs the examples inside rule files.

    Args:
        *standards: The ids of the standards to verify. The default is all of them.
        rules: Your own rule files, or folders of them.

    Returns:
        The outcome of each case of each example. A rule without examples has one outcome, which fails.

    Raises:
        ComplianceError: If a rule file cannot be read, or an example is miswritten.

    Example:
        >>> import compliance
        >>> all(example.passed for example in compliance.verify_rules("fl-hmo"))
        True
    """
    rulebook = as_rulebook(rules)
    chosen = [rulebook.standard(name) for name in as_names(standards, "standards")] or rulebook.standards()
    return [example_result(outcome) for standard in chosen for outcome in run_examples(standard, rulebook)]
