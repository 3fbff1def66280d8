"""A fit saved as a rule file. The estimates are actuar's, for Hachemeister's second state."""

import pytest

import compliance
from tests.estimation.support import HACHEMEISTER


@pytest.mark.parametrize(
    ("arguments", "estimate"),
    [
        (("buhlmann",), 1523.7062780),
        (("hierarchical", "--level", "cohort"), 1522.0316499),
        (("regression",), 1650.5329),
    ],
)
def test_a_saved_rule_takes_a_risk_to_its_memorandum(run, write, tmp_path, arguments, estimate):
    data = write("data.csv", HACHEMEISTER.read_text().replace("\n2,", "\n002,"))
    saved = tmp_path / "My Book.yaml"
    for _ in range(2):
        assert run("fit", *arguments, data, "--save", saved).exit_code == 0
    assert run("rules", "verify", "my-book", "--rules", saved).exit_code == 0
    result = compliance.memo({"standard": "my-book", "inputs": {"risk": "002"}}, tmp_path / "m.html", rules=saved)
    assert result.values["estimate"] == pytest.approx(estimate, rel=1e-7)
    assert "data.csv, SHA-256" in (tmp_path / "m.html").read_text(encoding="utf-8")


def test_save_does_not_overwrite_other_work(run, write):
    mine = write("mine.yaml", "standard: fl-hmo")
    assert run("fit", "buhlmann", HACHEMEISTER, "--save", mine).exit_code == 2
    assert mine.read_text() == "standard: fl-hmo"
