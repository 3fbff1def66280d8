"""Writes docs/standards/ from the rule files. A test fails when the pages are out of date."""

from pathlib import Path

from compliance.reports.rule_sheet.text import rule_markdown
from compliance.rulebook.catalog import Rulebook

FOLDER = Path(__file__).resolve().parent.parent / "docs" / "standards"
NOTICE = "<!-- Generated from rules/ by scripts/write_docs.py. Edit the rule file, not this page. -->\n"
INDEX = """# The standards

Each page gives a standard's sources, what was not verified, and every input, step and check with its citation.
`compliance rules show ID` prints the same text. Formulas are printed for reading; a rule file has
[its own notation](../formulas.md).

| Id | Standard | Line | Authority | Rests on |
|---|---|---|---|---|
"""
SOURCE_KINDS = {"text": "rule text", "excerpt": "2008 excerpt", "paper": "papers"}


def pages():
    written, index = {}, INDEX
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
