"""What every estimator returns."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from compliance.estimation.tables import Table

_TITLES = {
    "buhlmann": "Bühlmann-Straub credibility",
    "hierarchical": "Hierarchical credibility",
    "regression": "Hachemeister's trend model",
    "fuhrer": "Fuhrer's parameters",
    "full-standard": "Full credibility standard",
    "group-risk": "Pashayan's Bayesian model",
}


@dataclass
class Remarks:
    """What the user is told beside the figures. Each stage of a fit adds to it."""

    conventions: list[str] = field(default_factory=list)
    """The choices that were made, on which another program might differ."""
    warnings: list[str] = field(default_factory=list)
    on_laws: list[str] = field(default_factory=list)
    """Those of the conventions that concern a table of laws beside the fit, and not the fit itself."""


@dataclass(frozen=True, kw_only=True)
class Fitted:
    """A model's estimates. The parameters and tables have the names, and the order, of the public JSON."""

    model: str
    estimator: str
    parameters: Mapping[str, Any]
    tables: Mapping[str, Table]
    remarks: Remarks
    likelihoods: Table | None = None
    """Only the group risk model has any."""

    @property
    def title(self) -> str:
        """The model's name in words."""
        return _TITLES[self.model]
