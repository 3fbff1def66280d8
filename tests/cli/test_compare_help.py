import re

from compliance.reports.rendering import COMPARISON_SUFFIXES


def test_the_help_of_compare_names_each_format_that_it_writes(run):
    named = re.findall(r" (\.[a-z]+)", run("compare", "--help").output)
    assert sorted(named) == sorted(COMPARISON_SUFFIXES)
