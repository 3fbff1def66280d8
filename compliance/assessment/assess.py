"""A filing and its rule give an Assessment, which every output then draws."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from compliance.assessment.amounts_paid import allow_for_blank_payment
from compliance.assessment.assignments import filing_of, with_readings
from compliance.assessment.attached_rules import (
    findings_on_attached_rules,
    naming_unapplied_rules,
    unapplied_rule_files,
    with_attached_rules,
)
from compliance.assessment.benchmarks import findings_on_benchmarks, named_benchmarks
from compliance.assessment.checks import allow_for_rounding, run_checks, run_notes
from compliance.assessment.data_findings import findings_on_data
from compliance.assessment.departures import findings_on_given_steps, findings_on_readings
from compliance.assessment.doubt_findings import findings_on_doubts, soften_if_in_doubt
from compliance.assessment.doubts import mark_open_doubts, weigh_doubts
from compliance.assessment.drafts import findings_on_blanks, held_until_confirmed
from compliance.assessment.experience_findings import findings_on_age, findings_on_experience
from compliance.assessment.findings import STATUSES_WORST_FIRST, Finding
from compliance.assessment.forms.findings import findings_on_form_part
from compliance.assessment.forms.state_filings import filing_of_state, refuse_a_form
from compliance.assessment.freezing import freeze
from compliance.assessment.law_findings import findings_on_the_law
from compliance.assessment.outcome import Assessment
from compliance.assessment.paperwork import check_paperwork
from compliance.assessment.rounding.filers_rounding import FilersRounding
from compliance.assessment.rule_findings import findings_on_the_rule, no_rule_in_force
from compliance.assessment.submitted import check_submitted
from compliance.assessment.uncompared import findings_on_uncompared
from compliance.assessment.uncomputed import findings_on_faults, findings_on_lead_figure
from compliance.assessment.unstated import findings_on_unstated_credibility
from compliance.assessment.unused_options import findings_on_unused_options
from compliance.engine.evaluation import Evaluation
from compliance.errors import ComplianceError
from compliance.filing.model import Entries, Entry, Filing
from compliance.filing.reader import filing_in, read_filing
from compliance.intake.facts import ReaderMaker, read_facts
from compliance.rulebook.catalog import Rulebook


def assess(
    filing: Filing, rulebook: Rulebook, *, is_whole_filing: bool = True, make_reader: ReaderMaker | None = None
) -> Assessment:
    """Applies the rule in force to a filing, and returns its figures and findings.

    For a few figures that are no whole filing, only what they reach is checked.
    """
    refuse_a_form(filing)
    if unapplied_rule_files(filing, rulebook):
        # A benchmark decides nothing, and may be defined in a file that is not applied.
        filing = replace(filing, benchmarks=None)
    with naming_unapplied_rules(filing, rulebook):
        assessment = _assess(filing, rulebook, is_whole_filing, make_reader)
    if not filing.earlier_version:
        return assessment
    return replace(assessment, earlier=_assess_earlier(filing.earlier_version, rulebook))


def _assess_earlier(text: str, rulebook: Rulebook) -> Assessment | None:
    """Returns None for a version that can no longer be checked, since that changes nothing in the present one."""
    try:
        return assess(replace(filing_in(text), workbench=None), rulebook)
    except ComplianceError:
        return None


def _assess(filing: Filing, rulebook: Rulebook, is_whole_filing: bool, make_reader: ReaderMaker | None) -> Assessment:
    standard = rulebook.standard(filing.standard.text, filing.standard.place)
    rule = standard.in_force_on(filing.identity.filed_on)
    if rule is None:
        finding = no_rule_in_force(standard, filing)
        return Assessment(filing=filing, standard=standard, calculation=None, findings=_concluded([finding], filing))

    evaluation = Evaluation(rule, read_facts(filing, rule, make_reader))
    benchmarks = named_benchmarks(filing, rulebook)
    # All steps come first, so that a message is shown with the digits that every comparison needs.
    evaluation.compute_every_step()
    checks = list(run_checks(evaluation))
    if is_whole_filing:
        paperwork = check_paperwork(evaluation, filing)
        left_out = None
    else:
        paperwork = []
        left_out = tuple(check.name for check in checks if _is_out_of_reach(check, evaluation))
        checks = [check for check in checks if check.name not in left_out]

    doubts = weigh_doubts(evaluation)
    rounding = FilersRounding()
    submitted = list(check_submitted(evaluation, rulebook, rounding))
    checks = [allow_for_rounding(check, evaluation, rounding) for check in checks]
    checks = [allow_for_blank_payment(check, evaluation, is_reviewers=filing.is_reviewers) for check in checks]
    judged = [soften_if_in_doubt(finding, doubts) for finding in (*submitted, *checks)]
    findings: list[Finding] = []
    if is_whole_filing or all(finding.status == "not_applicable" for finding in judged):
        findings += findings_on_lead_figure(evaluation)
    findings += judged
    findings += paperwork
    findings += findings_on_blanks(filing, rule)
    findings += findings_on_unstated_credibility(filing, evaluation)
    if filing.evidence:
        from compliance.assessment.doubted_figures import findings_on_doubted_figures
        from compliance.assessment.statements import findings_on_statements

        findings += findings_on_statements(filing, rule)
        findings += findings_on_doubted_figures(filing, rule, evaluation.facts, rulebook)
    findings += findings_on_the_law(standard.file, filing, rulebook)
    if filing.form_part:
        findings += findings_on_form_part(filing.form_part, rule, rulebook)
    findings += findings_on_benchmarks(benchmarks, standard)
    findings += findings_on_uncompared(filing, evaluation)
    findings += _remarks(evaluation)
    findings += findings_on_the_rule(standard, rule, filing, expects_date=is_whole_filing)
    findings += findings_on_attached_rules(filing, rulebook)
    findings += findings_on_data(evaluation.facts, filing)

    # Faults are known only now that everything has been evaluated, but they and the doubts explain the rest.
    findings = [*findings_on_faults(evaluation), *findings_on_doubts(doubts), *findings]
    calculation = freeze(evaluation)
    if filing.carried:
        from compliance.assessment.pages import held_against_pages

        findings = held_against_pages(findings, filing, filing.carried, calculation)
    return Assessment(
        filing=filing,
        standard=standard,
        calculation=calculation,
        findings=_concluded(findings, filing),
        left_out=left_out,
        doubts=doubts,
        account=mark_open_doubts(evaluation.facts.accounts, doubts),
        named_benchmarks=benchmarks,
    )


def assess_source(
    source: Path | Mapping[str, object],
    rulebook: Rulebook,
    readings: Entries,
    *,
    attached_rules: bool = False,
    state: Entry | None = None,
) -> Assessment:
    """Reads a filing from a file or a dict, and assesses it.

    `readings` take the place of the filing's own. With `attached_rules`, the rule files in a filer's PDF are applied.
    `state` chooses one state of a form.
    """
    filing, rulebook = read_with_its_rules(source, rulebook, attached_rules=attached_rules)
    return assess(with_readings(filing_of_state(filing, state, rulebook), readings), rulebook)


def read_with_its_rules(
    source: Path | Mapping[str, object], rulebook: Rulebook, *, attached_rules: bool
) -> tuple[Filing, Rulebook]:
    """Returns a filing, and the rulebook for it. With `attached_rules`, that holds the rule files in its PDF."""
    filing = read_filing(source)
    if attached_rules:
        return filing, with_attached_rules(filing, rulebook)
    return filing, rulebook


def assess_values(standard_name: str, values: Entries, rulebook: Rulebook, readings: Entries) -> Assessment:
    """Assesses a few figures that were given as NAME=VALUE."""
    filing = filing_of(rulebook.standard(standard_name), values)
    return assess(with_readings(filing, readings), rulebook, is_whole_filing=False)


def _concluded(findings: list[Finding], filing: Filing) -> tuple[Finding, ...]:
    """Returns the findings worst first. Those of an unconfirmed draft neither pass it nor fail it."""
    if filing.confirmed is False:
        findings = held_until_confirmed(findings)
    return tuple(sorted(findings, key=lambda finding: STATUSES_WORST_FIRST.index(finding.status)))


def _remarks(evaluation: Evaluation) -> list[Finding]:
    """Returns what a reader should know beside the checks: the rule's notes, the filing's departures, odd rows."""
    return [
        *run_notes(evaluation),
        *findings_on_readings(evaluation),
        *findings_on_given_steps(evaluation),
        *findings_on_unused_options(evaluation),
        *findings_on_experience(evaluation),
        *findings_on_age(evaluation),
    ]


def _is_out_of_reach(check: Finding, evaluation: Evaluation) -> bool:
    """Tells whether a check lacks an input, and nothing was given for the sake of that check."""
    if check.status != "missing":
        return False
    names = evaluation.rule.checks[check.name].require.names
    return not any(_is_given_only_to_be_checked(name, evaluation) for name in names)


def _is_given_only_to_be_checked(name: str, evaluation: Evaluation) -> bool:
    """Tells whether a name was given for a check: it is the proposed rate, or an input that feeds no step."""
    rule = evaluation.rule
    if name not in rule.inputs or not evaluation.is_given(name):
        return False
    is_the_proposal = rule.file.rate is not None and name == rule.file.rate.proposed
    return is_the_proposal or rule.affected_by[name] == {name}
