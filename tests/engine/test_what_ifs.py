"""A what-if keeps the values that its change cannot reach, and no others."""

import pytest

from compliance.engine.evaluation import Evaluation
from compliance.engine.readings import other_readings
from compliance.filing.reader import read_filing
from compliance.intake.facts import read_facts
from compliance.rulebook.catalog import Rulebook
from tests.support import MISTAKEN, PASSING


@pytest.mark.parametrize("path", PASSING + MISTAKEN, ids=lambda path: path.name)
def test_a_what_if_that_reuses_values_equals_a_fresh_evaluation(path):
    filing = read_filing(path)
    rule = Rulebook().standard(filing.standard.text).versions[-1]
    evaluation = Evaluation(rule, read_facts(filing, rule))
    rule = evaluation.rule  # without the steps that this filing does not use
    evaluation.compute_every_step()
    changes = [reading.changes for reading in other_readings(evaluation, rule.steps)]
    changes += [{name: mistake.formula} for name, step in rule.steps.items() for mistake in step.mistakes]
    for change in [{}, *changes]:
        reused, fresh = evaluation.assuming(change), Evaluation(rule, evaluation.facts, change)
        assert list(map(reused.value, rule.step_order)) == list(map(fresh.value, rule.step_order))
