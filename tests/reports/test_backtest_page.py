import re

import compliance
from tests.support import EXAMPLES


def test_a_standard_that_was_not_tested_goes_by_its_title_and_its_needs_by_their_labels(tmp_path):
    rows = [line.split(",") for line in (EXAMPLES / "data" / "portfolio.csv").read_text().splitlines()]
    in_force = rows[0].index("in_force")
    rows[0] = [title.replace("_", " ") for title in rows[0]]
    (tmp_path / "book.csv").write_text("\n".join(",".join(row[:in_force] + row[in_force + 1 :]) for row in rows))
    standards = ["nc-credit", "fl-hmo", "ca-credit"]
    result = compliance.backtest(tmp_path / "book.csv", standards, output=tmp_path / "page.html")
    body = (tmp_path / "page.html").read_text(encoding="utf-8").partition("<body>")[2]
    assert [left.standard for left in result.left_out] == ["fl-hmo", "ca-credit"]
    assert "It needs “Coverage”, which was not given." in body
    assert all(f"<li>{left.title}. It needs" in body for left in result.left_out)
    assert re.findall(rf"\w+_\w+|{'|'.join(standards)}", body) == []
