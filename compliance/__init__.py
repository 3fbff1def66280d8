"""Checks the credibility in insurance rate filings. The names in `__all__` are public; all else is private."""

from importlib import import_module
from typing import TYPE_CHECKING

from compliance.errors import ComplianceError

if TYPE_CHECKING:
    from compliance.api.backtesting import backtest
    from compliance.api.checking import calc, check, check_all
    from compliance.api.comparing import cells, compare, table
    from compliance.api.documents import letter, memo, memo_all
    from compliance.api.extracting import extract
    from compliance.api.fitting import compete, fit
    from compliance.api.revisions import changes
    from compliance.api.rules import init, list_rules, list_states, show_rule, verify_rules
    from compliance.results.models.backtest import Backtest
    from compliance.results.models.check import Result
    from compliance.results.models.comparison import Comparison
    from compliance.results.models.competition import Competition
    from compliance.results.models.figures import Figures
    from compliance.results.models.fit import Fit
    from compliance.results.models.revision import Revision

__all__ = [
    "Backtest",
    "Comparison",
    "Competition",
    "ComplianceError",
    "Figures",
    "Fit",
    "Result",
    "Revision",
    "backtest",
    "calc",
    "cells",
    "changes",
    "check",
    "check_all",
    "compare",
    "compete",
    "extract",
    "fit",
    "init",
    "letter",
    "list_rules",
    "list_states",
    "memo",
    "memo_all",
    "show_rule",
    "table",
    "verify_rules",
]

_NAMES_BY_MODULE = {
    "api.backtesting": ("backtest",),
    "api.checking": ("calc", "check", "check_all"),
    "api.comparing": ("cells", "compare", "table"),
    "api.documents": ("letter", "memo", "memo_all"),
    "api.extracting": ("extract",),
    "api.fitting": ("compete", "fit"),
    "api.revisions": ("changes",),
    "api.rules": ("init", "list_rules", "list_states", "show_rule", "verify_rules"),
    "results.models.backtest": ("Backtest",),
    "results.models.check": ("Result",),
    "results.models.comparison": ("Comparison",),
    "results.models.competition": ("Competition",),
    "results.models.figures": ("Figures",),
    "results.models.fit": ("Fit",),
    "results.models.revision": ("Revision",),
}


def __getattr__(name: str) -> object:
    """Imports a public name on first use, so that a command pays only for what it runs."""
    for module, names in _NAMES_BY_MODULE.items():
        if name in names:
            return getattr(import_module(f"compliance.{module}"), name)
    raise AttributeError(f"module 'compliance' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
