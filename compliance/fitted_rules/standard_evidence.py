"""A fitted full standard as the evidence that a filing names. It holds sums, and no member's figures."""

from compliance.errors import without_advice
from compliance.estimation.fit import Fitted
from compliance.estimation.sources.base import Portfolio
from compliance.estimation.tables import records_of
from compliance.fitted_rules.draft import number_text
from compliance.rulebook.vocabulary import STANDARD_EVIDENCE


def evidence_rows(fitted: Fitted, portfolio: Portfolio) -> list[dict[str, str]]:
    """Returns the rows of the schedule, one for each pooling point. The first also tells how the study was made."""
    rows = []
    for record in records_of(fitted.tables["pooling"]):
        figures = {
            "study_pooling_point": number_text(record["pooling_point"] or 0),
            "study_probability": f"{number_text(100 * fitted.parameters['probability'])}%",
            "study_tolerance": f"{number_text(100 * fitted.parameters['tolerance'])}%",
            "study_mean": number_text(record["mean"]),
            "study_deviation": number_text(record["standard_deviation"]),
            "study_standard": _whole(record["full_standard"]),
            "study_low": _whole(record["full_standard_low"]),
            "study_high": _whole(record["full_standard_high"]),
        }
        rows.append({name: text for name, text in figures.items() if text})
    rows[0]["study_data"] = _data_in_words(fitted, portfolio)
    rows[0]["study_method"] = " ".join(
        line for line in fitted.remarks.conventions if line not in fitted.remarks.on_laws
    )
    if fitted.remarks.warnings:
        rows[0]["study_warnings"] = " ".join(map(without_advice, fitted.remarks.warnings))
    return rows


def inputs_for(fitted: Fitted) -> dict[str, str]:
    """Returns the inputs with which a filing under the general standard takes the unpooled standard."""
    return {
        "credibility_formula": "square_root",
        "credibility_measure": "life_years",
        "full_standard": str(max(round(fitted.parameters["full_standard"]), 1)),
        "standard_source": "A study of the company's own claims",
    }


def advice_on_evidence(fitted: Fitted, file_name: str) -> str:
    """Says how a filing names the saved file."""
    inputs = [f"  {name}: {text}" for name, text in inputs_for(fitted).items()]
    return "\n".join(
        [
            "Keep it beside a filing under general, and add these lines to that. For a law's alternate standard, "
            "add only the first two.",
            "schedules:",
            f"  {STANDARD_EVIDENCE}: {file_name}",
            "inputs:",
            *inputs,
        ]
    )


def _whole(life_years: float | None) -> str | None:
    if life_years is None:
        return None
    return str(round(life_years))


def _data_in_words(fitted: Fitted, portfolio: Portfolio) -> str:
    figures = fitted.parameters
    words = (
        f"The study rests on {figures['observations']:,} member-years, of which "
        f"{figures['observations_without_claims']:,} had no claims. They add up to {figures['life_years']:,.1f} "
        "life years."
    )
    if portfolio.file_name:
        words += f" The data is {portfolio.file_name}, SHA-256 {portfolio.sha256()}."
    return words
