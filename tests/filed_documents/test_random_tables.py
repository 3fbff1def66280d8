"""Tables are drawn at random, printed by other producers, and read back."""

import shutil

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance.filed_documents.reading import read_document
from tests.filed_documents.random_tables import as_html, as_word, random_table, with_libreoffice, with_reportlab

pytestmark = pytest.mark.slow


def lines_read(content):
    tables = read_document(content, "exhibit").tables
    return [list(line) for table in tables for line in (*table.header, *(row.cells for row in table.rows))]


def count_exact(seeds, contents):
    """Counts the tables that are read exactly. In the others, no period may have lost or gained a figure."""
    exact = 0
    for seed, content in zip(seeds, contents, strict=True):
        drawn = random_table(seed)
        lines = lines_read(content)
        exact += lines == [drawn.whole_titles, *drawn.rows]
        labels = {row[0] for row in drawn.rows[:-1]}
        assert [list(filter(None, line)) for line in lines if line[0] in labels] == drawn.rows[:-1], seed
    print(f"{exact} of {len(contents)} are read exactly")
    return exact


@settings(max_examples=25)
@given(st.integers(0, 10**6))
def test_a_word_table_is_read_back_exactly(seed):
    drawn = random_table(seed)
    assert lines_read(as_word(drawn)) == [drawn.whole_titles, *drawn.rows]


def test_nearly_every_table_of_reportlab_is_read_back_exactly():
    seeds = range(1000, 1100)
    assert count_exact(seeds, [with_reportlab(random_table(seed)) for seed in seeds]) >= 94


def test_nearly_every_table_of_libreoffice_is_read_back_exactly(tmp_path):
    seeds = range(2000, 2030)
    assert count_exact(seeds, with_libreoffice([as_word(random_table(seed)) for seed in seeds], tmp_path)) >= 26


def test_nearly_every_table_of_chromium_is_read_back_exactly():
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("Chromium is not installed; .ci/run installs it")
    seeds = range(3000, 3030)
    contents = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        for seed in seeds:
            page.set_content(as_html(random_table(seed)))
            contents.append(page.pdf(prefer_css_page_size=True))
    assert count_exact(seeds, contents) >= 26
