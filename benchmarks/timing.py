"""Times whole processes side by side, so that every figure is a ratio within one run."""

import compileall
import multiprocessing
import os
import platform
import statistics
import subprocess
import sys
import time
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
COMPLIANCE = [sys.executable, "-m", "compliance"]

_OUTPUT_KEPT_IN_BYTES = 2000


class Cost(NamedTuple):
    """What a command took, and the end of what it printed."""

    seconds: float
    megabytes: float
    printed: str


def python(code):
    """Returns the command that runs some Python code."""
    return [sys.executable, "-c", code]


def race(commands, rounds=7, statuses=(0,)):
    """Prints and returns the median time and the peak memory of each named command.

    The commands take turns, so that a busy moment slows all alike. Each must exit with one of the statuses.
    """
    _compile_libraries()
    runs_by_name = {name: [] for name in commands}
    for _ in range(rounds):
        for name, command in commands.items():
            runs_by_name[name].append(_run(command, statuses))
    costs = {}
    for name, runs in runs_by_name.items():
        cost = Cost(
            seconds=statistics.median(run.seconds for run in runs),
            megabytes=max(run.megabytes for run in runs),
            printed=runs[-1].printed,
        )
        print(f"  {name:<44}{cost.seconds:8.3f} s{cost.megabytes:8.0f} MB")
        costs[name] = cost
    return costs


def run_apart(function, *arguments):
    """Runs a function in a process of its own, since the peak memory of a timed command starts from its parent's."""
    process = multiprocessing.Process(target=function, args=arguments)
    process.start()
    process.join()
    if process.exitcode:
        sys.exit(f"{function.__name__} failed.")


def judge(what, measured, at_most):
    """Prints a measured figure beside its target, and returns whether it meets the target."""
    is_met = measured <= at_most
    verdict = "ok  " if is_met else "MISS"
    print(f"{verdict} {what}: {measured:.2f} (at most {at_most})")
    return is_met


def describe_machine():
    """Prints the Python, the system and the number of cores."""
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")


def peak_megabytes(usage):
    """Returns the peak memory in a record of resource usage, which macOS gives in bytes and Linux in kilobytes."""
    if sys.platform == "darwin":
        return usage.ru_maxrss / 1024**2
    return usage.ru_maxrss / 1024


def _compile_libraries():
    """Compiles our package and the installed ones, so that the compiler is not timed."""
    our_package = Path(find_spec("compliance").origin).parent
    installed_packages = Path(find_spec("click").origin).parent.parent
    compileall.compile_dir(our_package, quiet=2)
    compileall.compile_dir(installed_packages, quiet=2)


def _run(command, statuses):
    started = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    output = process.stdout.read()
    _, wait_status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - started
    printed = output[-_OUTPUT_KEPT_IN_BYTES:].decode(errors="replace")
    if os.waitstatus_to_exitcode(wait_status) not in statuses:
        sys.exit(f"{command} failed:\n{printed}")
    return Cost(seconds=seconds, megabytes=peak_megabytes(usage), printed=printed)
