"""The route that turns an uploaded table into text."""

import io

import xlsxwriter

from tests.intake.support import workbook
from tests.sheets.support import facts_of, figures
from tests.web.support import uploads


def test_an_uploaded_sheet_that_only_shows_thousands(client):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Year", "Premium ($000s)"])
        sheet.write(1, 0, 2025)
        sheet.write(1, 1, 2_000_500, book.add_format({"num_format": "#,##0,"}))
    reply = client.post("/prepare/table", data=uploads({"e.xlsx": content.getvalue()})).json
    assert reply["text"] == "Year\tPremium ($000s)\n2025\t2000.500\n"


def test_an_uploaded_workbook_with_a_sheet_for_each_scope_keeps_their_names(client, tmp_path):
    path = workbook(tmp_path / "e.xlsx", Texas="Year,Policies\n2025,600", Nationwide="Year,Policies\n2025,1400")
    text = client.post("/prepare/table", data=uploads({"e.xlsx": path.read_bytes()})).json["text"]
    assert figures(facts_of({"text": text}), "in_force") == [("state", 2025, 600), ("nationwide", 2025, 1400)]


def test_an_uploaded_sheet_with_a_hidden_row_is_not_turned_into_text(client, tmp_path):
    def hidden(book):
        book.worksheets()[0].set_row(2, options={"hidden": True})

    path = workbook(tmp_path / "e.xlsx", hidden, Data="Year,Policies\n2025,600\n2025,900")
    reply = client.post("/prepare/table", data=uploads({"e.xlsx": path.read_bytes()}))
    assert "hidden or filtered out: row 3" in reply.get_data(as_text=True)
