"""What `cells` makes of the lines at the end of a table."""

import pytest

import compliance
from compliance import ComplianceError

TABLE = "age,sex,claim_count\n18-50,Male,100\n51 and over,Female,400\n"


@pytest.mark.parametrize("last_line", ["90+,,", "90 and over,Male,", "90+,,\nNote: all are deaths,,"])
def test_a_last_row_with_a_label_and_no_figure_is_refused(write, last_line):
    with pytest.raises(ComplianceError, match="row 4: this row has a label and no figure"):
        compliance.cells("limited-fluctuation", write("a.csv", TABLE + last_line), full_standard=400)


@pytest.mark.parametrize("last_line", ["Note: 90+,,", "*Deaths,,", "All of the claims are deaths,,", "Total,,"])
def test_a_footnote_is_left_out(write, last_line):
    figures = compliance.cells("limited-fluctuation", write("a.csv", TABLE + last_line), full_standard=400)
    assert [row.values["credibility"] for row in figures.rows] == [0.5, 1]
