"""Tells the table of a class of business from that of the one account beside it, where only its caption hints so."""

import re
from dataclasses import replace

from compliance.errors import quoted
from compliance.extraction.exhibit.candidates import Candidate, with_caption
from compliance.filed_documents.model import Table
from compliance.intake.places import CLASS, OWN
from compliance.intake.terms import Terms

_IS_WIDER = re.compile(r"\b(?:all|class|entire|whole|similar)\b", re.IGNORECASE)


def with_the_class_named(candidates: list[Candidate], terms: Terms) -> list[Candidate]:
    """Returns the candidates, with one read as the class's if its caption and its size beside another say so."""
    if not _reads_a_class(terms) or any(scope == CLASS for candidate in candidates for scope, _ in candidate.rows):
        return candidates
    for position, candidate in enumerate(candidates):
        if not isinstance(candidate.source, Table) or candidate.suspicion or not candidate.captions:
            continue
        caption = candidate.captions[-1]
        if not _IS_WIDER.search(caption) or not any(_may_include(candidate, other, terms) for other in candidates):
            continue
        named = with_caption(candidate, "Class of business", terms)
        if {scope for scope, _ in named.rows} == {CLASS}:
            named = replace(named, guess=f"The table under {quoted(caption)} was taken for the class of business.")
            return [*candidates[:position], *candidates[position + 1 :], named]
    return candidates


def _reads_a_class(terms: Terms) -> bool:
    return terms.rule is not None and any(terms.rule.row_sets.get(name) == CLASS for name in terms.rule.names_used)


def _may_include(wider: Candidate, other: Candidate, terms: Terms) -> bool:
    """Whether a table has the same figures as another, and each amount is larger."""
    keys = [key for key in wider.cells if terms.vocabulary.columns[key.column].is_added]
    if not keys or wider.cells.keys() != other.cells.keys():
        return False
    return all(key.scope == OWN and wider.cells[key] > other.cells[key] for key in keys)
