"""A command that runs no example loads the bundled rules without theirs."""

import json
import pickle

import pytest

import compliance
from compliance.rulebook.catalog import Rulebook
from tests.support import EXAMPLES


@pytest.mark.slow
def test_the_command_which_skips_the_rules_examples_gives_what_python_gives(run_json):
    folder = EXAMPLES / "mistakes"
    paths = [*sorted(EXAMPLES.glob("*.yaml")), folder]
    expected = [json.loads(result.model_dump_json()) for result in compliance.check_all(paths)]
    assert run_json("check", *paths)["results"] == expected


def test_another_process_of_a_batch_skips_the_examples_only_if_the_first_does():
    whole, for_figures = pickle.loads(pickle.dumps((Rulebook(), Rulebook().for_figures_only())))
    assert whole.standard("fl-hmo").file.examples
    assert not for_figures.standard("fl-hmo").file.examples
