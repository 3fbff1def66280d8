"""Documents that are built from a few lines, for the tests of extraction."""

from pathlib import Path

import yaml

from compliance.extraction.drafting import draft_filing
from compliance.filed_documents.model import FiledDocument, Location, Passage
from compliance.rulebook.kept_rulebooks import rulebook_for

WORDINGS = yaml.load(Path(__file__).with_name("wording.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
CASES = [(standard, case) for standard, cases in WORDINGS.items() for case in cases]


def passage(line, titles=()):
    """A line that starts with "# " is a heading, and one with a "|" is a row."""
    if line.startswith("# "):
        return Passage("heading", line.removeprefix("# "), Location(page=1))
    if "|" in line:
        return Passage("row", line.replace("|", "\t"), Location(page=1), tuple(titles))
    return Passage("paragraph", line, Location(page=1))


def draft_of(*lines, standard=None, rules=()):
    passages = tuple(line if isinstance(line, Passage) else passage(line) for line in lines)
    return draft_filing([FiledDocument("memorandum.pdf", b"", passages)], rulebook_for(list(rules)), standard)


def seen(draft, key):
    """Returns each value that was found for a key, with whether it is offered as certain."""
    return [(evidence.value, evidence.doubt is None) for evidence in draft.evidence if evidence.about == key]


def passages_of(case):
    """Returns the passages of one case of wording.yaml."""
    first, *rest = case["text"].strip().splitlines()
    titles = () if "is_list" in case else first.split("|")
    above = [case["under"]] if "under" in case else []
    return [*map(passage, above), passage(first), *(passage(line, titles) for line in rest)]
