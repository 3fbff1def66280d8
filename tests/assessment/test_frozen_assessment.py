"""An Assessment is data: it holds no evaluator, and drawing it changes nothing."""

import dataclasses
import gc
from types import FunctionType, ModuleType

import pytest

from compliance.analysis.filing_analysis import analyse_outcome
from compliance.assessment.assess import assess_source
from compliance.engine.evaluation import Evaluation
from compliance.formats.branding import Branding
from compliance.reports.check.text import full_report
from compliance.reports.rendering import memorandum_as
from compliance.reports.review.content import review_of
from compliance.results.check import result_of
from compliance.rulebook.catalog import Rulebook
from tests.support import EXAMPLES, MISTAKEN

RULEBOOK = Rulebook()
FILINGS = [*MISTAKEN, EXAMPLES / "co-health.yaml", EXAMPLES / "exhibit" / "filing.yaml"]


def reachable_from(root):
    """Every object that `root` holds, without going through code."""
    seen, waiting = {}, [root]
    while waiting:
        held = waiting.pop()
        if id(held) not in seen and not isinstance(held, type | ModuleType | FunctionType):
            seen[id(held)] = held
            waiting += gc.get_referents(held)
    return seen.values()


@pytest.mark.parametrize(
    "source",
    [*FILINGS, {"standard": "nc-credit", "experience": [{"earned_premium": 0, "incurred_claims": 5}]}],
    ids=[*(path.stem for path in FILINGS), "a division by zero"],
)
def test_it_holds_no_evaluator_and_no_rulebook(source):
    assessment = assess_source(source, RULEBOOK, {})
    assert not any(isinstance(held, Evaluation | Rulebook) for held in reachable_from(assessment))
    assert any(held is assessment.calculation.rule for held in reachable_from(assessment))


def test_its_figures_and_findings_cannot_be_changed():
    assessment = assess_source(EXAMPLES / "fl-hmo.yaml", RULEBOOK, {})
    with pytest.raises(TypeError):
        assessment.calculation.values["credibility"] = 1
    with pytest.raises(TypeError):
        next(iter(assessment.calculation.cells.values()))["in_force"] = 1
    with pytest.raises(dataclasses.FrozenInstanceError):
        assessment.findings[0].status = "fail"


@pytest.mark.slow
@pytest.mark.parametrize("path", FILINGS, ids=lambda path: path.stem)
def test_no_output_depends_on_which_was_drawn_first(path):
    drawings = [
        lambda assessment: full_report(assessment, explain=True),
        lambda assessment: result_of(assessment, analyse_outcome(assessment, RULEBOOK)).model_dump(),
        lambda assessment: memorandum_as(".html", assessment, RULEBOOK, Branding()),
        review_of,
    ]
    shared = assess_source(path, RULEBOOK, {})
    drawn_last_to_first = [draw(shared) for draw in reversed(drawings)]
    assert drawn_last_to_first[::-1] == [draw(assess_source(path, RULEBOOK, {})) for draw in drawings]
