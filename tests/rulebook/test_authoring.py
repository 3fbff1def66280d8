"""What a rule's author is given: a starter, schemas, and a sheet to hold against the law."""

import json

import openpyxl
import pytest
import yaml
from jsonschema import Draft7Validator

import compliance
from tests.support import MADE_UP_RULE, MISTAKEN, PASSING, ROOT, flat, pdf_text


def as_an_editor_reads(text):
    return json.loads(json.dumps(yaml.safe_load(text), default=str))


def faults(schema, text):
    return [error.message[:200] for error in Draft7Validator(schema).iter_errors(as_an_editor_reads(text))]


@pytest.fixture
def schemas(run):
    return {kind: json.loads(run("rules", "schema", kind).stdout) for kind in ("rule", "filing")}


@pytest.mark.slow
def test_all_our_files_fit_the_schemas(schemas):
    rules = [path.read_text(encoding="utf-8") for path in (ROOT / "rules").rglob("*.yaml")]
    filings = [path.read_text(encoding="utf-8") for path in PASSING + MISTAKEN]
    filings += [compliance.init(rule.id) for rule in compliance.list_rules()]
    for kind, texts in (("rule", rules), ("filing", filings)):
        Draft7Validator.check_schema(schemas[kind])
        assert [fault for text in texts for fault in faults(schemas[kind], text)] == []


def test_the_schemas_catch_mistakes(schemas):
    rule = (ROOT / "templates" / "starter-rule.yaml").read_text().replace("    formula: min", "    fromula: min")
    assert "'formula' is a required property" in faults(schemas["rule"], rule)
    found = faults(schemas["filing"], "standard: nm-credit\ninputs: {coverage: auto, annual_trend: 1}")
    assert ["'auto' is not one of" in found[0], "'annual_trend' was unexpected" in found[1]] == [True, True]


def test_a_new_rule_passes_its_examples(run, tmp_path):
    run("rules", "new", "zz-vision", "-o", tmp_path / "r.yaml")
    assert "3 passed, 0 failed" in run("rules", "verify", "zz-vision", "--rules", tmp_path).stdout
    assert "may hold your work" in run("rules", "new", "zz-vision", "-o", tmp_path / "r.yaml").stderr


@pytest.mark.slow
def test_a_replaced_rule_is_named_in_every_result(run, tmp_path):
    rule = tmp_path / "newer.yaml"
    run("rules", "new", "ca-property-casualty", "-o", rule)
    rule.write_text(rule.read_text(encoding="utf-8").replace("value: 3000", "value: 7680"), encoding="utf-8")
    filing, words = ROOT / "examples" / "ca-property-casualty.yaml", "newer.yaml, in place of the bundled one"
    assert compliance.check(filing, rules=rule).values["credibility"] == 0.5  # the root of 1,920 / 7,680
    for command in (
        ("check", filing),
        ("check", filing, filing.with_name("fl-hmo.yaml")),
        ("check", filing, "--format", "csv"),
        ("calc", "ca-property-casualty", "claim_count=1"),
        ("compare", "claim_count=1"),
        ("table", "ca-property-casualty", "claim_count=1,2"),
        ("rules", "show", "ca-property-casualty"),
    ):
        assert words in flat(run(*command, "--rules", rule).stdout), command
    for command, said in (("memo", "as the company set it down, in newer.yaml"), ("check", words), ("compare", words)):
        run(command, filing, "--rules", rule, "-o", tmp_path / "a.html")
        assert said in flat((tmp_path / "a.html").read_text(encoding="utf-8")), command


@pytest.mark.slow
def test_the_sheet_has_each_step_beside_its_citation(run, tmp_path):
    for suffix in ("pdf", "xlsx"):
        run("rules", "show", "nc-credit-unemployment", "-o", tmp_path / f"r.{suffix}")
    assert "min(1, sqrt(total_claim_count / 1,082)) 11 NCAC 16 .0502(6)" in pdf_text(tmp_path / "r.pdf")
    rows = {row[1]: row for row in openpyxl.load_workbook(tmp_path / "r.xlsx")["Provisions"].values}
    assert rows["compliance_ratio"][3:5] == ("weighted_loss_ratio / 0.60", "11 NCAC 16 .0504(6) (rule text)")


def test_a_shared_file_says_what_it_needs(write):
    step = "  rate_complement: {label: Manual, type: ratio, formula: '0.7', basis: ours}\nchecks:"
    rule = write("r.yaml", MADE_UP_RULE.replace("checks:", step) + "use: [rate-indication]\n")
    with pytest.raises(compliance.ComplianceError) as error:
        compliance.verify_rules("zz-test", rules=rule)
    assert all(problem.startswith(str(rule)) for problem in error.value.problems)
    assert "needs rate_complement, of type change" in error.value.problems[1]


@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_a_rule_is_found_with_any_line_ends(write, ending):
    rule = write("a.yaml", MADE_UP_RULE.replace("\n", ending))
    assert compliance.calc("Nowhere", claim_count=625, rules=rule).values["credibility"] == 0.5
