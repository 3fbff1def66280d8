"""A fit of Fuhrer's parameters, saved as a rule file."""

import pytest
import yaml

import compliance
from tests.estimation.support import MEMBERS, members_frame, skewed


def test_a_saved_rule_keeps_every_adjustment(tmp_path):
    fit = compliance.fit("fuhrer", MEMBERS, save=tmp_path / "fuhrer.yaml")
    values = compliance.calc("fuhrer-fitted", members=50, persistency=0.8, rules=tmp_path).values
    assert values["credibility"] == pytest.approx((0.8 * fit.k1 + 49.2 * fit.k2) / (1 + 49 * fit.k3))


def test_a_saved_rule_keeps_the_persistency_and_may_set_k2_to_k3(tmp_path):
    fit = compliance.fit("fuhrer", MEMBERS, save=tmp_path / "book.yaml")
    stayed = 1020 / 1076
    for is_equal, k2 in ((False, fit.k2), (True, fit.k3)):
        values = compliance.calc("book", members=50, k2_equals_k3=is_equal, rules=tmp_path).values
        assert values["credibility"] == pytest.approx((stayed * fit.k1 + (50 - stayed) * k2) / (1 + 49 * fit.k3))


def test_a_saved_rule_keeps_the_pooling_and_stop_loss_coefficients(run, tmp_path):
    requests = {"attachment_point": [25000, 10000, 25000], "pooling": True, "size": [100, 10]}
    fit = compliance.fit("fuhrer", MEMBERS, save=tmp_path / "book.yaml", **requests)
    assert run("rules", "verify", "book", "--rules", tmp_path).exit_code == 0
    values = compliance.calc("book", members=50, persistency=1, attachment_point=25000, rules=tmp_path).values
    stop_loss, pooling = fit.stop_loss[0], fit.pooling[1]
    assert values["stop_loss_coefficient"] == pytest.approx((stop_loss.k1 + 49 * stop_loss.k2) / (1 + 49 * fit.k3))
    assert (values["pooling_size"], values["fitted_pooling_point"]) == (10, pooling.pooling_point)
    assert values["pooling_coefficient"] == pytest.approx(pooling.coefficient)
    for point in (0, 20000, 30000):
        result = compliance.calc("book", members=9, attachment_point=point, rules=tmp_path)
        assert (result.values.get("stop_loss_coefficient"), result.values.get("pooling_size")) == (None, None)
        assert all(finding.status == "note" for finding in result.findings)


def test_a_saved_rule_shows_no_pooling_point_where_none_does_best(tmp_path):
    first, _ = skewed(30, 4)
    compliance.fit("fuhrer", members_frame(first, first), pooling=True, size=1, save=tmp_path / "book.yaml")
    values = compliance.calc("book", members=5, rules=tmp_path).values
    assert (values["pooling_size"], values.get("fitted_pooling_point")) == (1, None)


def test_a_saved_rule_does_not_call_the_fitted_figures_defaults_or_the_users_own(tmp_path):
    compliance.fit("fuhrer", MEMBERS, save=tmp_path / "book.yaml")
    rule = yaml.safe_load((tmp_path / "book.yaml").read_text(encoding="utf-8"))
    assert "The parameters were fitted." in rule["summary"]
    assert "given(persistency)" in rule["notes"]["adjustment_not_applied"]["when"]
