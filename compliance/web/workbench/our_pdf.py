"""One of our own PDFs in the workbench: the text of its first pages, and the rule files that it carries."""

import json
from collections.abc import Mapping
from hashlib import sha256

from compliance.filing.from_pdf import FromPdf
from compliance.filing.model import Carried
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.rule import Rule
from compliance.web.form.values import Tree, form_filing
from compliance.web.workbench.sources import held_json

FROM_PDF = "review.from_pdf"
AS_CARRIED = "review.as_carried"
"""A digest of the entries as they came out of the PDF."""
ATTACHED_RULES = "attached_rules"
"""The reviewer's tick. It is never saved, since a saved file could come from the filer."""


def values_of_pdf(carried: Carried, rule: Rule, values: Mapping[str, str]) -> dict[str, str]:
    """Returns the fields that hold what came with the filing whose entries are `values`."""
    return {FROM_PDF: FromPdf.of(carried).model_dump_json(), AS_CARRIED: _digest(form_filing(rule, values).tree)}


def pdf_in(values: Mapping[str, str]) -> FromPdf | None:
    """Returns what the form holds of a PDF."""
    if not values.get(FROM_PDF):
        return None
    return held_json(FromPdf, values, FROM_PDF)


def pdf_entry(entries: Tree, values: Mapping[str, str]) -> Tree:
    """Returns the filing's `from_pdf`. Once the reviewer changes an entry, the pages are no longer held against it."""
    pdf = pdf_in(values)
    if pdf is None:
        return {}
    if _digest(entries) != values.get(AS_CARRIED):
        pdf = pdf.model_copy(update={"is_altered": True})
    return pdf.model_dump(exclude_defaults=True)


def rulebook_for(values: Mapping[str, str], rulebook: Rulebook) -> Rulebook:
    """Returns the rulebook, with the filer's rule files if the reviewer has ticked them."""
    pdf = pdf_in(values)
    if pdf is None or not pdf.rule_files or not values.get(ATTACHED_RULES):
        return rulebook
    return Rulebook(rulebook.folders, attached=pdf.as_carried().rule_files)


def _digest(entries: Tree) -> str:
    return sha256(json.dumps(entries, sort_keys=True).encode()).hexdigest()
