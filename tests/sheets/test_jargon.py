"""The caller's jargon decides what a trade's own words mean in a caption or over the titles."""

import pytest

from compliance import ComplianceError
from compliance.sheets.delimited import read_delimited
from compliance.sheets.finding.layout import find_table
from compliance.sheets.numerals import numerals_of
from compliance.sheets.table import Jargon, TableExpectations

SHOP = Jargon(bands=frozenset({"online"}), unscaled_measures=("prices",), example_title="Sales")
CAPTIONED = "Amounts in thousands except prices\n\nShop,Sales,Costs\nNorth,5,3\n"


def table_in(text, jargon):
    expected = TableExpectations(lambda title: title.endswith(("Shop", "Sales", "Costs")), jargon=jargon)
    return find_table(read_delimited(text.encode(), "shops.csv"), expected)


def test_a_caption_may_except_a_measure_that_the_caller_names():
    assert numerals_of(table_in(CAPTIONED, SHOP), {1: "money"})[1].scale == 3


def test_any_other_exception_is_refused_with_the_callers_example():
    table = table_in(CAPTIONED, Jargon(example_title="Sales"))
    with pytest.raises(ComplianceError, match=r'as in "Sales \(\$000s\)"'):
        numerals_of(table, {1: "money"})


def test_only_a_band_that_the_caller_names_reaches_the_titles_to_its_right():
    text = ",Online,\nShop,Sales,Costs\nNorth,5,3\n"
    assert table_in(text, SHOP).header == ["Shop", "Online Sales", "Online Costs"]
    assert table_in(text, Jargon()).header == ["Shop", "Online Sales", "Costs"]
