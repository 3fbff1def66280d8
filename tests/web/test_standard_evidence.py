import yaml

import compliance
from tests.web.support import opened_in_prepare, posted_by


def test_the_evidence_of_an_opened_filing_is_saved_with_it(client, tmp_path):
    evidence = tmp_path / "standard.yaml"
    compliance.fit("full-standard", {"claims": [0, 0, 0, 100, 250] * 20}, save=evidence)
    inputs = {"credibility_formula": "square_root", "credibility_measure": "life_years", "full_standard": "10"}
    filing = {"standard": "general", "inputs": inputs, "schedules": {"standard_evidence": "standard.yaml"}}
    form = opened_in_prepare(
        client, {"a.yaml": yaml.safe_dump(filing).encode(), "standard.yaml": evidence.read_bytes()}
    )
    saved = yaml.safe_load(client.post("/prepare/general/filing.yaml", data=posted_by(form)).text)
    found = {finding.id: finding.status for finding in compliance.check(saved).findings}
    assert found["evidence_consistent"] == "pass"
    assert found["standard_matches_evidence"] == found["evidence_warned_of"] == "review"
