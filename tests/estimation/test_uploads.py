"""A portfolio that is held in memory, as the page's uploads are."""

from hashlib import sha256

import pytest

from compliance.estimation.models import fit_model
from compliance.estimation.portfolio import open_portfolio
from compliance.estimation.sources.sheet_file import Upload
from compliance.progress import unwatched
from tests.estimation.support import HACHEMEISTER


@pytest.mark.parametrize("caption", [b"", b"A caption\n\n"], ids=["plain", "exhibit"])
def test_an_upload_gives_the_credibility_of_actuar(caption):
    content = caption + HACHEMEISTER.read_bytes()
    portfolio = open_portfolio(Upload("book.csv", content))
    fitted = fit_model("buhlmann", portfolio, unwatched, {})
    assert fitted.tables["risks"]["credibility"][0] == pytest.approx(0.9847404)
    assert (portfolio.file_name, portfolio.sha256()) == ("book.csv", sha256(content).hexdigest())
