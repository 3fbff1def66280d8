"""fit beside R's actuar and pandas. On Debian it needs the packages r-cran-actuar and r-cran-data.table."""

import argparse
import sys
import tempfile
from pathlib import Path

from timing import COMPLIANCE, describe_machine, judge, python, race, run_apart

MEMBERS = 5_000_000
GROUP_SIZE = 100
# Each of these two scripts prints the variance between risks, and the seconds that the fit alone took.
ACTUAR = """
suppressMessages({{library(actuar); library(data.table)}})
wide <- dcast(fread("{}"), risk ~ period, value.var = c("ratio", "weight"))
took <- system.time(fit <- cm(~risk, wide, ratios = ratio_1:ratio_10, weights = weight_1:weight_10))
premiums <- predict(fit)
cat(fit$unbiased[[1]], took[["elapsed"]])
"""
FIT_ALONE = """
import pathlib, time
from compliance.estimation import hierarchy, observations
from compliance.estimation.portfolio import open_portfolio
data = observations.read_observations(open_portfolio(pathlib.Path("{}")), {{}})
started = time.perf_counter()
fitted = hierarchy.fit_buhlmann(data)
print(fitted.parameters["between_variance"], time.perf_counter() - started)
"""


def write_data(folder, with_members):
    """Writes two portfolios of risks over ten periods, and perhaps two years of 5 million members in groups of 100."""
    # Imported here, so that only the writing process grows by them.
    import numpy as np
    import pyarrow as pa
    from pyarrow import csv

    generator = np.random.default_rng(1)

    def write(name, **columns):
        csv.write_csv(pa.table(columns), folder / name)

    for name, risk_count in (("risks.csv", 100_000), ("more-risks.csv", 1_000_000)):
        risk, period = np.indices((risk_count, 10)).reshape(2, -1)
        weight = generator.integers(10, 5000, len(risk))
        true_ratio = generator.gamma(20, 0.035, risk_count)[risk]
        ratio = true_ratio + generator.normal(0, 5, len(risk)) / np.sqrt(weight)
        write(name, risk=risk + 1, period=period + 1, ratio=ratio.round(6), weight=weight)

    if not with_members:
        return
    member = np.tile(np.arange(MEMBERS), 2)
    group = member // GROUP_SIZE
    group_health = generator.gamma(30, 1 / 30, MEMBERS // GROUP_SIZE)[group]
    health = group_health * generator.gamma(1, 1, MEMBERS)[member]
    claims = (5000 * health * generator.gamma(1, 1, len(member))).round(2)
    write("members.csv", group=group, member=member, year=np.repeat([2024, 2025], MEMBERS), claims=claims)


def judge_buhlmann(folder):
    """Times fit buhlmann beside actuar, and returns whether each target is met."""
    risks = folder / "risks.csv"
    commands = {
        "actuar with fread": ["Rscript", "-e", ACTUAR.format(risks).strip().replace("\n", "; ")],
        "fit buhlmann": [*COMPLIANCE, "fit", "buhlmann", risks],
        "fit buhlmann, every risk as JSON": [*COMPLIANCE, "fit", "buhlmann", risks, "--format", "json"],
        "fit buhlmann, timed inside": python(FIT_ALONE.format(risks)),
        "fit buhlmann, ten times the rows": [*COMPLIANCE, "fit", "buhlmann", folder / "more-risks.csv"],
    }
    actuar, ours, ours_as_json, fit_alone, tenfold = race(commands).values()
    actuar_variance, actuar_fit_seconds = map(float, actuar.printed.split())
    our_variance, our_fit_seconds = map(float, fit_alone.printed.split())
    if abs(our_variance / actuar_variance - 1) > 1e-6:
        sys.exit(f"The two fits disagree: {our_variance} and {actuar_variance}.")
    return [
        judge("whole process / actuar", ours.seconds / actuar.seconds, 0.5),
        judge("the same, as JSON", ours_as_json.seconds / actuar.seconds, 0.8),
        judge("fit alone / cm()", our_fit_seconds / actuar_fit_seconds, 0.3),
        judge("megabytes", max(ours.megabytes, ours_as_json.megabytes), 300),
        judge("time at ten times the rows", tenfold.seconds / ours.seconds, 12),
        judge("memory at ten times the rows", tenfold.megabytes / ours.megabytes, 12),
    ]


def judge_fuhrer(folder):
    """Times fit fuhrer beside pandas, and returns whether the target is met."""
    members = folder / "members.csv"
    commands = {
        "pandas reads 10 million member-years": python(f"import pandas; pandas.read_csv({str(members)!r})"),
        "fit fuhrer on them": [*COMPLIANCE, "fit", "fuhrer", members],
    }
    pandas, fuhrer = race(commands, rounds=5).values()
    return judge("fit fuhrer / pandas reading", fuhrer.seconds / pandas.seconds, 2)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only-buhlmann", action="store_true", help="Leave out fit fuhrer, which takes the longest.")
    with_fuhrer = not parser.parse_args().only_buhlmann
    describe_machine()
    with tempfile.TemporaryDirectory() as folder_name:
        folder = Path(folder_name)
        run_apart(write_data, folder, with_fuhrer)
        targets_met = judge_buhlmann(folder)
        if with_fuhrer:
            targets_met.append(judge_fuhrer(folder))
    sys.exit(not all(targets_met))


if __name__ == "__main__":
    main()
