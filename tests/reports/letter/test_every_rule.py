"""Whatever the standard and whatever is wrong, a letter holds no key and no advice, and loses no finding."""

import re
from dataclasses import replace
from fractions import Fraction

import pytest

from compliance.analysis.alternatives import calculated_with
from compliance.assessment.assess import assess, assess_source
from compliance.errors import ComplianceError
from compliance.figures.kinds import PERCENT_KINDS
from compliance.reports.letter.objections import drafts_of
from compliance.reports.review.content import review_of
from compliance.rulebook.kept_rulebooks import rulebook_for
from tests.support import PASSING, example, example_filings
from tests.web.keys import keys_in

RULEBOOK = rulebook_for(())
STANDARDS = RULEBOOK.standards()
NOT_FOR_A_FILER = re.compile(
    r"""\b(?:Judge|Supply|Write|Remove|Confirm|Settle|See\ (?:whether|that)|Check\ (?:each|the|their)|Ask\ how)\b
      | (?i:see\ whether|must\ judge|give\ it\ as|is\ read\ as|was\ not\ read|reviewer|this\ program|excerpt|rule\ file
           |\bthe\ input\b|\bthe\ filer\b|\bsubmitted\b|\bunknown\b|not\ available|[{}])
      | \bNone\b(?!\ of)""",
    re.VERBOSE,
)
PLACE_OF_AN_EXAMPLE = re.compile(r"\S+\.yaml, line \d+, examples\S*")
DECIMAL_BESIDE_A_PERCENTAGE = re.compile(r"%\)? [<>≤≥] 0\.\d+(?![\d%])|(?<![\d.])0\.\d+ [<>≤≥] [^()]*\(?[\d.]+%")


def assessed_examples(standard):
    for index in range(len(standard.file.examples)):
        for filing in example_filings(standard, index):
            try:
                yield assess(replace(filing, confirmed=True), RULEBOOK)
            except ComplianceError:
                continue


def assert_fit_to_send(objection, file):
    text = f"{objection.heading}\n{objection.text}"
    assert keys_in(text) == []
    assert NOT_FOR_A_FILER.findall(text) == [], text
    assert DECIMAL_BESIDE_A_PERCENTAGE.findall(text) == [], text
    assert "\nRequest. " in text
    if file.is_method:
        assert "Requirement." not in text


@pytest.mark.parametrize("standard", STANDARDS, ids=lambda standard: standard.file.id)
def test_no_objection_to_a_rules_examples_holds_a_key_or_advice_for_the_reviewer(standard):
    for assessment in assessed_examples(standard):
        drafts = drafts_of(assessment)
        for objection in drafts.objections:
            assert_fit_to_send(objection, standard.file)
            assert keys_in(objection.caution) == []

        covered_ids = [finding_id for objection in drafts.objections for finding_id in objection.finding_ids]
        open_ids = {finding.id for finding in assessment.findings if finding.is_open}
        assert len(covered_ids) == len(set(covered_ids))
        assert len(drafts.for_reviewer) >= len(open_ids - set(covered_ids))


@pytest.mark.slow
@pytest.mark.parametrize("standard", STANDARDS, ids=lambda standard: standard.file.id)
def test_the_check_report_shows_no_key(standard):
    for assessment in assessed_examples(standard):
        review = review_of(assessment)
        texts = [f"{finding.label} {finding.message} {finding.effect}" for finding in review.findings]
        texts += [*review.for_reviewer, *review.understood, *review.unverified]
        texts += [reading.text for reading in review.readings]
        assert keys_in(PLACE_OF_AN_EXAMPLE.sub("", "\n".join(texts))) == []


@pytest.mark.parametrize("standard", STANDARDS, ids=lambda standard: standard.file.id)
def test_every_bundled_check_has_its_own_request(standard):
    for rule in standard.versions:
        assert [name for name, check in rule.checks.items() if check.request is None] == []


def as_printed(name, calculation):
    number = float(calculation.number(name))
    if calculation.kind_of(name) in PERCENT_KINDS:
        return f"{number:.1%}"
    if calculation.kind_of(name) in ("count", "year") or abs(number) > 1000:
        return f"{number:.0f}"
    return f"{number:.3f}"


@pytest.mark.slow
@pytest.mark.parametrize("path", PASSING, ids=lambda path: path.stem)
def test_one_error_planted_in_any_step_and_carried_through_is_one_objection(path):
    filing = {**example(path.name), "submitted": {}}
    calculation = assess_source(filing, RULEBOOK, {}).calculation
    counts = []
    for name in calculation.rule.step_order:
        number = calculation.number(name)
        if not number or calculation.is_given(name) or calculation.kind_of(name) in ("count", "year"):
            continue
        wrong = calculated_with({name: number * Fraction(83, 100)}, calculation)
        names = [step for step in calculation.rule.step_order if wrong.number(step) is not None]
        submitted = {step: as_printed(step, wrong) for step in names}
        objections = drafts_of(assess_source({**filing, "submitted": submitted}, RULEBOOK, {})).objections
        for objection in objections:
            assert_fit_to_send(objection, calculation.rule.file)
        counts.append(len(objections))
    assert max(counts) == 1
