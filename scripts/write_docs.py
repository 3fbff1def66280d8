"""Writes docs/standards/ from the rule files. A test fails when the pages are out of date."""

from pathlib import Path

from compliance.reports.rule_sheet.text import rule_markdown
from compliance.rulebook.catalog import Rulebook

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "standards"
NOTICE = "<!-- Generated from rules/ by scripts/write_docs.py. Edit the rule file, not this page. -->\n"
INDEX = """# The standards

Each standard has a page that gives its sources, what we could not verify, and every input, step and check with its
citation. The command `compliance rules show ID` prints the same text.

The last column tells what we read. "Rule text" is a copy of the law or manual itself. "Secondary excerpt" is another
author's account of it, most often the Credibility Practice Note (2008) of the American Academy of Actuaries. Either may
be out of date, so look at the dates under "Sources" on the standard's page.

On those pages, "our reading, not law" marks an interpretation of ours. In a formula, `state_rows`, `nationwide_rows`
and `class_rows` are the experience of the state, the nation and the class of business. The formulas are worded for easy
reading, so to write a rule file, use [its own notation](../formulas.md).

| Id | Standard | Line | Authority | What we read |
|---|---|---|---|---|
"""
SOURCE_KINDS = {"text": "rule text", "excerpt": "secondary excerpt", "paper": "papers"}


def pages():
    """Returns the text of each page, by the name of its file."""
    written = {}
    index = INDEX
    for standard in Rulebook().standards():
        file = standard.file
        written[f"{file.id}.md"] = NOTICE + rule_markdown(standard)
        kinds = ", ".join(dict.fromkeys(SOURCE_KINDS[source.kind] for source in file.sources))
        index += f"| [{file.id}]({file.id}.md) | {file.title} | {file.line} | {file.authority.citation} | {kinds} |\n"
    return {**written, "README.md": NOTICE + index}


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for stale in FOLDER.glob("*.md"):
        stale.unlink()
    for name, text in pages().items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")
