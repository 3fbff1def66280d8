"""The guide for contributors is true: its examples work, its files are there, and tests mirror the packages."""

import math
import re
from fractions import Fraction
from textwrap import dedent

import compliance
from compliance.assessment import experience_findings
from compliance.formula.functions import FUNCTIONS, Function
from compliance.formula.values import Row
from tests.support import ROOT, made_up_rule

GUIDE = (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8")
MADE_UP_FILES = {"rules/states/ex-dental.yaml", "examples/ex-dental.yaml"}


def code_blocks(language):
    return [dedent(block) for block in re.findall(rf"```{language}\n(.*?) *```", GUIDE, re.DOTALL)]


def test_every_file_that_it_names_is_there():
    paths = set(re.findall(r"\b(?:compliance|tests|scripts|docs|rules|examples)/[\w./-]*\w", GUIDE))
    assert len(paths) > 15
    assert {path for path in paths if not (ROOT / path).exists()} == MADE_UP_FILES


def test_every_file_that_the_architecture_names_is_there():
    paths = set(re.findall(r"`(\w+/[\w./]*\w)`", (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")))
    homes = (ROOT, ROOT / "compliance", ROOT / "templates" / "web")
    assert len(paths) > 10
    assert [path for path in paths if not any((home / path).exists() for home in homes)] == []


def test_its_state_verifies(write):
    (rule,) = code_blocks("yaml")
    outcomes = compliance.verify_rules("ex-dental", rules=write("ex-dental.yaml", rule))
    assert [outcome.passed for outcome in outcomes] == [True] * 4


def test_its_function_needs_only_its_entry(tmp_path, monkeypatch):
    entry = eval("{" + code_blocks("python")[0] + "}", {"Function": Function, "Fraction": Fraction, "math": math})
    monkeypatch.setitem(FUNCTIONS, "round_up", entry["round_up"])
    step = {"label": "Whole", "type": "count", "formula": "round_up(2.1)", "basis": "ours"}
    result = compliance.calc("zz-test", rules=made_up_rule(tmp_path, steps={"whole": step}))
    assert (result.values["whole"], result.steps[-1].formula) == (3, "2.1 rounded up")


def test_its_finding_fits_the_module_that_it_names():
    body = code_blocks("python")[1].replace("\n", "\n    ")
    names = dict(vars(experience_findings))
    exec(f"def findings(rows):\n    {body}", names)
    rows = [Row("state", None, {"claim_count": Fraction(0), "incurred_claims": Fraction(5)})]
    assert [finding.id for finding in names["findings"](rows)] == ["experience.uncounted_claims"]


def test_each_package_has_a_folder_of_tests():
    def folders(parent):
        return {path.relative_to(parent).parts[0] for path in parent.glob("*/*.py")}

    assert folders(ROOT / "tests") - {"compatibility", "rules", "scripts"} == folders(ROOT / "compliance")
