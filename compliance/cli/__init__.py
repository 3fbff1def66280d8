"""The compliance command: a thin door onto the engine."""

import gc
import io
import os
import sys
from importlib import import_module
from typing import Any

import click

from compliance.errors import ComplianceError
from compliance.files.input_guard import guarding_inputs

_EXIT_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 200_000
# In the order of the help text.
_MODULE_OF_COMMAND = {
    "serve": "serving",
    "examples": "examples",
    "init": "documents",
    "extract": "extracting",
    "check": "checking",
    "calc": "checking",
    "changes": "revisions",
    "memo": "documents",
    "compare": "comparing",
    "table": "tabulating",
    "cells": "tabulating",
    "fit": "fitting",
    "backtest": "backtesting",
    "compete": "competing",
    "rules": "rulebook",
}


class _LazyCommands(click.Group):
    """Imports a command only when it is run, and lets no traceback out."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULE_OF_COMMAND)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULE_OF_COMMAND:
            return None
        module = import_module(f"{__name__}.{_MODULE_OF_COMMAND[cmd_name]}")
        command: click.Command = getattr(module, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        from compliance.cli.output import EXIT_BAD_INPUT, report_problems

        try:
            with guarding_inputs():
                return super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit, click.Abort, BrokenPipeError):
            raise
        except KeyboardInterrupt:
            # Click would exit 1, which here means that a check failed.
            ctx.exit(_EXIT_INTERRUPTED)
        except ComplianceError as error:
            report_problems(error.problems)
        except Exception as error:
            report_problems([f"a fault in this program ({type(error).__name__}: {error}). Please report it."])
        raise click.exceptions.Exit(EXIT_BAD_INPUT)


@click.group("compliance", cls=_LazyCommands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="credibility-compliance")
def command_line() -> None:
    """Check the credibility in insurance rate filings, and write the actuarial memorandum.

    \b
    To begin, run "compliance serve". It opens the web page, which
    has the manual under Help. Or stay on the command line:
      compliance rules list
      compliance init tx-medicare-supplement -o filing.yaml
      compliance check filing.yaml
      compliance memo filing.yaml -o memorandum.pdf
    """


def main() -> None:
    """Sets up the process, and runs the command that its arguments name."""
    # On Windows a redirected stream would otherwise use a code page that cannot hold every name.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # A batch keeps many small objects, which the collector would otherwise scan again and again.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # Pydantic would otherwise read every installed package's metadata, in search of plugins that we do not use.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # NumPy's idle threads would otherwise spin for a tenth of a second, on the cores that are to read the data.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "20")
    try:
        command_line()
    finally:
        # The process is about to end, so Python need not search all that was loaded for garbage.
        gc.freeze()
