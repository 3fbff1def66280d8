"""A portfolio and a table of cells are read as exhibits too."""

import pytest

import compliance
from compliance import ComplianceError


def test_fit_reads_an_exhibit(write):
    table = (
        "Cumulative\n\nRisk;Calendar Year;Ratio;Weight (000s)\n"
        "Total Care;CY 2024;1,0;0,001\nTotal Care;CY 2025;3,0;0,001\n"
        "B;CY 2024;7,0;0,001\nB;CY 2025;9,0;0,001\nTotal;;5,0;0,009\nSource: made up\n"
    )
    fit = compliance.fit("buhlmann", write("p.csv", table.encode("cp1252")))
    # Within each risk the variance is 2; between them it is 18 - 2/2.
    assert [risk.credibility for risk in fit.risks] == pytest.approx([17 / 18] * 2)
    assert "the total is 9, but the rows add up to 4" in " ".join(fit.warnings)
    assert '"Cumulative" speaks of' in " ".join(fit.warnings)


def test_fit_leaves_a_total_out_of_a_plain_file(write):
    table = "risk,period,ratio,weight\nA,1,1,1\nA,2,3,1\nB,1,7,1\nB,2,9,1\nTotal,Total,5,4\n"
    assert [risk.credibility for risk in compliance.fit("buhlmann", write("p.csv", table)).risks] == pytest.approx(
        [17 / 18] * 2
    )


def test_fit_takes_no_error_for_a_risk(write):
    with pytest.raises(ComplianceError, match='row 3, column "risk": this cell holds the error #N/A'):
        compliance.fit("buhlmann", write("p.csv", "risk,period,ratio\nA,1,1\n#N/A,2,3\nB,1,7\nB,2,9\n"))


def test_cells_leave_a_total_out(write):
    made = compliance.cells("buhlmann", write("t.csv", "Study\nArea,Exposure (000s)\nA,1\nB,3\nTotal,4\n"), k=1000)
    assert [(row.labels["area"], row.values["credibility"]) for row in made.rows] == [("A", 0.5), ("B", 0.75)]
