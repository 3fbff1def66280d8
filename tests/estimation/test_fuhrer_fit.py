from itertools import permutations

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import compliance
from tests.estimation.support import MEMBERS, members_frame, skewed
from tests.support import flat


def uneven(seed=1):
    """Groups of 1 to 8 members, with a trend."""
    first, second = skewed(40, 8, seed)
    frame = members_frame(first, 1.3 * second)
    return frame[frame.member <= frame.group % 8]


def test_2015_appendix_ii():
    first = [0] * 4 + [5] * 12 + [10] * 4
    second = [0, 5, 5, 5, 0, 0, 0, 5, 5, 5, 5, 5, 5, 10, 10, 10, 5, 5, 5, 10]
    fit = compliance.fit("fuhrer", members_frame(*(1000 * np.reshape(each, (2, 10)) for each in (first, second))))
    assert (fit.a11, fit.a12, fit.k1) == (10_000_000, 2_500_000, 0.25)


def test_moments_by_hand_with_a_leaver_and_a_joiner(write):
    """Stayers (1, 2), (3, 4) and (8, 3): the means are 4 and 3, and the one pair is in group a."""
    rows = "a,1,2025,2\na,1,2024,1\na,2,2024,3\na,2,2025,4\nb,1,2024,8\nb,1,2025,3\nb,2,2024,99\nb,3,2025,99\n"
    data = write("a.csv", "group,member,year,claims\n" + rows)
    fit = compliance.fit("fuhrer", data, attachment_point=3, estimator="paper")
    assert (fit.a11, fit.a12, fit.b11, fit.b12) == pytest.approx((74 / 3 - 16, 38 / 3 - 12, 3 - 16, 5 - 12))
    assert (fit.leavers, fit.joiners, fit.persistency) == (1, 1, 0.75)
    assert (fit.stop_loss[0].mean, fit.stop_loss[0].a12) == pytest.approx((1 / 3, 1 - 4 / 3))
    assert any("k3 is -1.5" in warning for warning in fit.warnings)

    # Year 2 times 4/3 is 8/3, 16/3 and 4. Centred, the pair is (-3, -4/3) and (-1, 4/3), and the other is (4, 0).
    fit = compliance.fit("fuhrer", data, attachment_point=3)
    assert (fit.estimator, fit.mean_2, fit.year_2_scale) == ("weighted", 3, pytest.approx(4 / 3))
    assert (fit.a11, fit.a12, fit.b11, fit.b12) == pytest.approx((26 / 3, 8 / 9, 3, -4 / 3))
    assert fit.stop_loss[0].mean == pytest.approx((7 / 3 + 1) / 3)


def test_known_parameters_are_recovered_and_lie_in_their_intervals():
    """Variances: 2 for the group, 1 for the group's year, 22 for the member, 75 for the member's year."""
    generator, shape = np.random.default_rng(7), (4000, 50)
    lasting = generator.normal(50, 2**0.5, (shape[0], 1)) + generator.normal(0, 22**0.5, shape)
    years = [lasting + generator.normal(0, 1, (shape[0], 1)) + generator.normal(0, 75**0.5, shape) for _ in range(2)]
    fit = compliance.fit("fuhrer", members_frame(*years), bootstrap=400)
    assert (fit.k1, fit.k2, fit.k3) == pytest.approx((0.24, 0.02, 0.03), abs=0.004)
    for interval, true in zip(fit.intervals, (0.24, 0.02, 0.03), strict=True):
        assert true - 0.01 < interval.low < true < interval.high < true + 0.01


def test_a_seed_repeats():
    first, again, other = (compliance.fit("fuhrer", MEMBERS, bootstrap=100, seed=seed).intervals for seed in (1, 1, 2))
    assert first == again != other


@pytest.mark.parametrize("size", [2, 3, 4, 9])
def test_linear_and_quadratic_forms_agree_with_least_squares(size):
    first, second = skewed(300, size)
    fit = compliance.fit("fuhrer", members_frame(first, second), quadratic=True, size=[size, 1])
    linear = (fit.k1 + (size - 1) * fit.k2) / (1 + (size - 1) * fit.k3)
    assert linear == pytest.approx(np.polyfit(first.mean(axis=1), second.mean(axis=1), 1)[0], rel=1e-9)
    for row, points in zip(
        fit.quadratic, ((first.mean(axis=1), second.mean(axis=1)), (first.ravel(), second.ravel())), strict=True
    ):
        assert [row.z2, row.z1, row.constant] == pytest.approx(np.polyfit(*points, 2), rel=1e-7)


def test_stop_loss_and_pooling_agree_with_least_squares():
    first, second = skewed(2000, 10)
    fit = compliance.fit("fuhrer", members_frame(first, second), attachment_point=5000, pooling=True, size=10)
    excess = np.maximum(second - 5000, 0).mean(axis=1)
    ours = (fit.stop_loss[0].k1 + 9 * fit.stop_loss[0].k2) / (1 + 9 * fit.k3)
    assert ours == pytest.approx(np.polyfit(first.mean(axis=1), excess, 1)[0], rel=1e-9)

    def squared_error(point):
        return np.polyfit(np.minimum(first, point).mean(axis=1), second.mean(axis=1), 1, full=True)[1][0]

    best = fit.pooling[0].pooling_point
    assert squared_error(best) == min(map(squared_error, (best, 1000, 2000, 5000, 10_000, 20_000, 50_000, np.inf)))


@given(st.integers(0, 100))
def test_order_units_and_manual_premiums_change_nothing(seed):
    frame = members_frame(*skewed(20, 5, seed))
    premium = np.random.default_rng(seed).uniform(100, 900, len(frame))
    other = frame.assign(claims=frame.claims * premium * 7, manual_premium=premium).sample(frac=1, random_state=seed)
    first, second = compliance.fit("fuhrer", frame), compliance.fit("fuhrer", other)
    assert (second.k1, second.k2, second.k3) == pytest.approx((first.k1, first.k2, first.k3))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda frame: pd.concat([frame, frame.head(1)]), 'member "0" of group "0" in 2024 is also at row 1'),
        (lambda frame: frame[frame.year == 2024], "exactly two years"),
        (lambda frame: frame[frame.group == 0], "need two groups"),
        (lambda frame: frame.assign(claims=5), "the same claims"),
        (lambda frame: frame.assign(claims=frame.claims.where(frame.member > 0)), "Write 0 for no claims"),
        (lambda frame: frame.assign(manual_premium=0), "not above zero"),
    ],
)
def test_members_that_cannot_support_an_estimate_are_refused(change, words):
    with pytest.raises(compliance.ComplianceError, match=words):
        compliance.fit("fuhrer", change(members_frame(*skewed(3, 3))))


def figures_of(frame, **options):
    requests = {"attachment_point": 3000, "pooling": True, "quadratic": True, "size": [1, 4]}
    fit = compliance.fit("fuhrer", frame, **requests, **options)
    rows = [*fit.stop_loss, *fit.pooling, *fit.quadratic, *fit.intervals]
    cells = [cell for row in rows for cell in row.model_dump().values()]
    return [fit.a11, fit.a12, fit.b11, fit.b12, *cells]


@given(st.integers(0, 100))
def test_the_estimators_agree_at_equal_sizes_and_equal_means(seed):
    frame = members_frame(*skewed(20, 5, seed))
    assert figures_of(frame) == pytest.approx(figures_of(frame, estimator="paper"))


@pytest.mark.parametrize("growth", [0.5, 1.08])
def test_trend_changes_no_weighted_figure(growth):
    frame = uneven()
    grown = frame.assign(claims=frame.claims * np.where(frame.year == 2025, growth, 1))
    assert figures_of(grown, bootstrap=100) == pytest.approx(figures_of(frame, bootstrap=100))


def test_weighted_moments_agree_with_a_count_of_every_choice_of_members():
    frame = uneven()
    years = frame.pivot(index=["group", "member"], columns="year", values="claims")
    mean = years[2024].mean()
    deviations = years * mean / years.mean() - mean
    groups = [rows.to_numpy() for _, rows in deviations.groupby("group")]

    def moment(*powers):
        """Each of some distinct members has a power for each year. A group's mean product counts by its size."""
        large = [group for group in groups if len(group) >= len(powers)]
        means = [
            (np.array(list(permutations(group, len(powers)))) ** powers).prod(axis=(1, 2)).mean() for group in large
        ]
        return np.average(means, weights=[len(group) for group in large])

    fit = compliance.fit("fuhrer", frame, quadratic=True, size=2)
    b11, b12 = moment((1, 0), (1, 0)), moment((1, 0), (0, 1))
    assert (fit.b11, fit.b12) == pytest.approx((b11, b12))

    # The central moments of the mean of two members, and the normal equations of least squares.
    s20 = (moment((2, 0)) + b11) / 2
    s11 = (moment((1, 1)) + b12) / 2
    s30 = (moment((3, 0)) + 3 * moment((2, 0), (1, 0))) / 4
    s21 = (moment((2, 1)) + moment((2, 0), (0, 1)) + 2 * moment((1, 1), (1, 0))) / 4
    s40 = (moment((4, 0)) + 4 * moment((3, 0), (1, 0)) + 3 * moment((2, 0), (2, 0))) / 8
    assert fit.quadratic[0].z2 == pytest.approx(np.linalg.solve([[s20, s30], [s30, s40 - s20**2]], [s11, s21])[1])


@pytest.mark.parametrize(("growth", "is_warned"), [(1, False), (1.01, False), (1.3, True), (0.7, True)])
def test_the_papers_estimator_warns_of_a_trend_beyond_chance(growth, is_warned):
    first, second = skewed(200, 20)
    frame = members_frame(first, growth * second)
    warnings = compliance.fit("fuhrer", frame, estimator="paper").warnings
    assert any(f"{growth - 1:+.1%} from 2024 to 2025" in warning for warning in warnings) == is_warned
    assert not any("trend" in warning for warning in compliance.fit("fuhrer", frame).warnings)


def test_a_year_without_claims_is_not_scaled():
    first, second = skewed(5, 5)
    fit = compliance.fit("fuhrer", members_frame(first, 0 * second), bootstrap=100)
    assert (fit.year_2_scale, fit.k1) == (1, 0)
    assert any("no trend is taken out" in warning for warning in fit.warnings)


def test_the_command_takes_the_estimator_and_warns_of_its_weaknesses(run):
    outcome = run("fit", "fuhrer", MEMBERS, "--estimator", "paper", "--bootstrap", 100)
    assert "(estimator: paper)" in outcome.stdout
    assert all(words in flat(outcome.stderr) for words in ("differ in size", "too narrow"))
    with pytest.raises(compliance.ComplianceError, match='Did you mean "weighted"'):
        compliance.fit("fuhrer", MEMBERS, estimator="weigthed")


@pytest.mark.parametrize("output_format", ["text", "json", "csv"])
def test_every_request_prints(run, output_format):
    requests = ("--pooling", "--quadratic", "--bootstrap", 100, "--attachment-point", 25000)
    printed = run("fit", "fuhrer", MEMBERS, *requests, "--format", output_format).stdout
    assert all(name in printed for name in ("k3", "pooling_point", "z2", "attachment_point", "high"))
