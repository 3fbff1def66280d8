"""What the examples inside a rule file can state, and that a miswritten one cannot pass."""

import ast
import re

import pytest

import compliance
from compliance.assessment.examples.finding_ids import possible_finding_ids
from compliance.rulebook.catalog import Rulebook
from tests.support import MADE_UP_RULE, MISTAKEN, PASSING, ROOT

RULE_WITH_EVERY_KIND_OF_FINDING = (
    MADE_UP_RULE.replace("    cite: ZZ 1(a)", "    may_be_given: true\n    cite: ZZ 1(a)")
    + """\
notes:
  small_block: {label: Small, when: credibility < 0.1, say: It is small., basis: ours}
readings:
  counting: {label: Counting, about: Open., cite: ZZ 2, default: paid, choices: {paid: Paid., reported: Reported.}}
narrative:
  method: {label: Method, ask: Describe it., basis: ours}
  history: {label: History, ask: Describe it., required: false, basis: ours}
actuary: {must_state: [name], must_certify: [It is right.], basis: ours}
"""
)


@pytest.fixture
def verify(write):
    """Runs one example under a made-up rule, and returns the failures of each of its cases without their place."""

    def failures_by_case(example, rule=MADE_UP_RULE):
        path = write("zz.yaml", f"{rule}examples:\n  - {{name: Made up, {example}}}\n")
        outcomes = compliance.verify_rules("zz-test", rules=path)
        return [[failure.partition(": ")[2] for failure in outcome.failures] for outcome in outcomes]

    return failures_by_case


def test_a_number_is_exact_unless_it_says_about(verify):
    # The root of 626 / 2,500 is 0.50040.
    example = "given: {claim_count: [625, 625, 626, 626]}, expect: {credibility: [1/2, 1/0, about 0.5004, 0.5004]}"
    assert [not failures for failures in verify(example)] == [True, False, True, False]


def test_a_figure_that_is_unknown_fails_with_the_input_that_it_lacks(verify):
    ((failure,),) = verify("given: {life_years: 1}, expect: {credibility: 0.5}")
    assert failure.startswith("expected 0.5, got unknown. ")
    assert "claim_count" in failure


def test_a_misspelt_step_is_an_error(verify):
    with pytest.raises(compliance.ComplianceError, match='Did you mean "credibility"'):
        verify("expect: {credibilty: unknown}")


@pytest.mark.parametrize(
    ("misspelt", "meant"),
    [
        ("enuogh", "enough"),
        ("small_blok", "small_block"),
        ("submitted.credibilty", "submitted.credibility"),
        ("submited.credibility", "submitted.credibility"),
        ("given.credibilty", "given.credibility"),
        ("narrative.metod", "narrative.method"),
        ("narrative.adviced", "narrative.advised"),
        ("readings.counting", "reading.counting"),
        ("unknown.credibilty", "unknown.credibility"),
        ("undefined.credibilty", "undefined.credibility"),
        ("data.gaps", "data.gap"),
        ("data.sub_total", "data.subtotal"),
        ("experience.leftout", "experience.left_out"),
        ("rule.inforce", "rule.in_force"),
        ("actuary.identy", "actuary.identity"),
    ],
)
def test_a_misspelt_finding_is_an_error_that_suggests_the_right_one(verify, misspelt, meant):
    example = "given: {claim_count: 900}, findings: {%s: none}"
    with pytest.raises(compliance.ComplianceError) as error:
        verify(example % misspelt, RULE_WITH_EVERY_KIND_OF_FINDING)
    (problem,) = error.value.details
    assert problem.message == f'"{misspelt}" is not a finding of zz-test. Did you mean "{meant}"?'
    assert problem.place.endswith(f"examples.1.findings.{misspelt}")
    verify(example % meant, RULE_WITH_EVERY_KIND_OF_FINDING)


@pytest.mark.parametrize("finding_id", ["given.credibility", "actuary.identity", "narrative.advised", "credibility"])
def test_a_finding_that_this_rule_never_gives_is_an_error(verify, finding_id):
    with pytest.raises(compliance.ComplianceError, match="is not a finding of zz-test"):
        verify(f"findings: {{{finding_id}: none}}")


def test_a_check_of_one_version_may_be_expected_as_none_in_another(verify):
    versions = """\
versions:
  - {name: Old, ends: 2019-12-31}
  - name: New
    starts: 2020-01-01
    checks: {half: {label: Half, require: credibility >= 0.5, otherwise: Under half., basis: ours}}
"""
    rule = MADE_UP_RULE.replace("versions: [{name: Only}]\n", versions)
    example = "given: {claim_count: 900, filed_on: [2019-12-31, 2020-01-01]}, findings: {half: [none, pass]}"
    assert verify(example, rule) == [[], []]


def test_a_misspelt_status_is_an_error_that_suggests_the_right_one(verify):
    with pytest.raises(compliance.ComplianceError, match=r'"passs" is not a status\. Did you mean "pass"'):
        verify("given: {claim_count: 900}, findings: {enough: passs}")


def test_every_finding_of_the_example_filings_is_known_to_be_possible():
    rulebook = Rulebook()
    for path in PASSING + MISTAKEN:
        result = compliance.check(path)
        possible_ids = possible_finding_ids(rulebook.standard(result.standard))
        assert [finding.id for finding in result.findings if finding.id not in possible_ids] == []


def finding_ids_written_in(path):
    """Yields the ids that a module writes whole, and those that it makes with Question(KIND) or note(NAME)."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        match node:
            case ast.Constant(str(text)) if re.fullmatch(r"(data|experience|rule)\.(?!html|csv|file|text)\w+", text):
                yield text
            case ast.Call(ast.Name("Question") | ast.Attribute(attr="note"), [ast.Constant(name), *_]):
                yield f"data.{name}"
            case ast.Call(ast.Name("Question") | ast.Attribute(attr="note"), [], keywords):
                for keyword in keywords:
                    if keyword.arg in ("kind", "name") and isinstance(keyword.value, ast.Constant):
                        yield f"data.{keyword.value.value}"


def test_every_finding_that_the_code_names_is_known_to_be_possible():
    modules = [*(ROOT / "compliance" / "intake").rglob("*.py"), *(ROOT / "compliance" / "assessment").rglob("*.py")]
    written_ids = {finding_id for path in modules for finding_id in finding_ids_written_in(path)}
    assert {"data.subtotal", "data.part_year"} <= written_ids
    assert written_ids - set(possible_finding_ids(Rulebook().standard("fl-hmo"))) == set()


@pytest.mark.parametrize("output_format", ["text", "json", "csv"])
def test_a_rule_without_examples_fails_in_every_format(run, write, output_format):
    outcome = run("rules", "verify", "zz-test", "--rules", write("zz.yaml", MADE_UP_RULE), "--format", output_format)
    assert outcome.exit_code == 1
    assert "this rule has no examples, so nothing was verified" in outcome.stdout


@pytest.mark.parametrize("examples", ["", "examples: []\n"])
def test_a_rule_without_examples_fails_in_python(write, examples):
    (outcome,) = compliance.verify_rules("zz-test", rules=write("zz.yaml", MADE_UP_RULE + examples))
    assert (outcome.standard, outcome.passed) == ("zz-test", False)


COMPARED_RULE = (
    MADE_UP_RULE
    + """\
comparison:
  measures:
    - {label: claims, have: "total(claim_count, state_rows)", full: 2500}
    - {label: life years, have: "total(life_years, state_rows)", when: credibility < 1}
  remarks:
    - {when: credibility < minimum, say: The block is too small to be rated.}
"""
)


def test_an_example_states_the_measures_of_the_comparison(verify):
    example = """given: {claim_count: [625, 2500], life_years: 7000}, expect: {comparison.claims.have: [625, 2500],
      comparison.claims.full: [2500, 2501], comparison.life_years.have: [7000, not_applicable]}"""
    assert verify(example, COMPARED_RULE) == [[], ["expected 2501, got 2500."]]


def test_an_example_states_the_remarks_of_the_comparison(verify):
    example = "given: {claim_count: [1, 900, 1, 900]}, expect: {comparison.remarks: [too small, none, none, too small]}"
    assert verify(example, COMPARED_RULE) == [
        [],
        [],
        ["expected none, got: The block is too small to be rated."],
        ['expected the words "too small", got: none.'],
    ]


def test_an_example_states_words_of_a_message(verify):
    example = "given: {claim_count: 625}, expect: {message.enough: [it is 50, it is 60]}"
    assert [not failures for failures in verify(example)] == [True, False]


def test_an_example_states_words_that_a_message_lacks(verify):
    example = "given: {claim_count: 625}, expect: {message.enough: [without it is 60, without it is 50]}"
    assert [not failures for failures in verify(example)] == [True, False]


def test_a_message_that_is_absent_does_not_pass_for_lacking_words(verify):
    assert verify("expect: {message.data.gap: without 2024}") == [['expected a text without "2024", got: none.']]


def test_an_example_states_a_step_under_the_effect_of_a_check(verify):
    rule = MADE_UP_RULE + "    effect: {say: At the minimum, assume: {credibility: minimum}}\n"
    rule += "rate: {supported: [credibility]}\n"
    example = "given: {claim_count: 625}, expect: {credibility: 0.5, effect.enough.credibility: [0.56, 0.5]}"
    assert verify(example, rule) == [[], ["expected 0.5, got 0.56."]]


def test_an_example_states_the_limits_of_an_input(verify):
    rule = MADE_UP_RULE.replace("default: 0.56", "default: 0.56, min: 25%")
    assert verify("expect: {accepts.minimum: [25%, 24%], refuses.minimum: [24%, 25%]}", rule) == [
        [],
        [
            'expected it to be accepted, but "24%" is out of range. Give a figure of at least 25%.',
            "expected 25% to be refused, but it is within the limits.",
        ],
    ]


@pytest.mark.parametrize(
    ("expectation", "message"),
    [
        ("comparison.claim.full: not_applicable", 'Did you mean "comparison.claims.full"'),
        ("comparison.life_years.full: not_applicable", "is not shown in the comparison"),
        ("comparison.remark: none", 'Did you mean "comparison.remarks"'),
        ("comparison.remarks: ~", "this is empty"),
        ("comparisons.remarks: none", 'Did you mean "comparison"'),
        ("message.enuogh: none", 'Did you mean "enough"'),
        ("effect.enough.credibility: 1", "is not a check with an effect"),
        ("refuses.minimun: 101%", 'Did you mean "minimum"'),
        ("refuses.minimum: 1O1%", "is not a number"),
    ],
)
def test_a_miswritten_expectation_is_an_error(verify, expectation, message):
    with pytest.raises(compliance.ComplianceError, match=message):
        verify(f"given: {{claim_count: 2500}}, expect: {{{expectation}}}", COMPARED_RULE)
