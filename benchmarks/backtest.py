"""backtest under five standards, beside one fit buhlmann of the same 100,000 risks by 10 periods."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pyarrow as pa
from pyarrow import csv
from timing import COMPLIANCE, describe_machine, judge, race

RISKS = 100_000
STANDARDS = ["co-health", "fl-hmo", "nc-credit", "tx-medicare-supplement", "tx-credit:coverage=life"]


def write_portfolio(path):
    """Writes risks that are weighted by life years, with the two further measures that the standards need."""
    generator = np.random.default_rng(1)
    risk, period = np.indices((RISKS, 10)).reshape(2, -1)
    size = generator.integers(10, 5000, len(risk))
    ratio = generator.gamma(20, 0.035, RISKS)[risk] + generator.normal(0, 5, len(risk)) / np.sqrt(size)
    measures = {"life_years": size, "claim_count": generator.poisson(size / 5), "in_force": size}
    csv.write_csv(pa.table({"risk": risk + 1, "period": 2016 + period, "ratio": ratio.round(6), **measures}), path)


def require_every_standard(command):
    """Stops if a standard is left out, since that would flatter the time."""
    printed = subprocess.run([*command, "--format", "json"], check=True, capture_output=True).stdout
    left_out = json.loads(printed)["left_out"]
    if left_out:
        sys.exit(f"A standard was left out: {left_out}")


def main():
    describe_machine()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "risks.csv"
        write_portfolio(path)
        data = [path, "--weight", "life_years"]
        commands = {
            "fit buhlmann": [*COMPLIANCE, "fit", "buhlmann", *data],
            "backtest": [*COMPLIANCE, "backtest", *data, "--standard", *STANDARDS],
        }
        require_every_standard(commands["backtest"])
        fit, backtest = race(commands, rounds=5).values()
    sys.exit(not judge("backtest / fit buhlmann", backtest.seconds / fit.seconds, 5))


if __name__ == "__main__":
    main()
