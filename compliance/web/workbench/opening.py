"""Fills the workbench's form from a filing, or from the filer's own files."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from compliance.assessment.attached_rules import naming_unapplied_rules
from compliance.assessment.forms.state_filings import refuse_a_form
from compliance.errors import ComplianceError
from compliance.extraction.drafting import draft_filing
from compliance.filed_documents.reading import read_document
from compliance.filing.letter import LetterEntries
from compliance.filing.model import Filing
from compliance.filing.reader import filing_in
from compliance.filing.workbench import WorkbenchNotes
from compliance.intake.experience import EXPERIENCE
from compliance.rulebook.catalog import GENERAL, Rulebook
from compliance.rulebook.rule import Rule
from compliance.rulebook.standard import Standard
from compliance.web.form.values import OTHER, TICKED, FormFiling, entered_text, saved_text, values_of
from compliance.web.workbench.letter_form import values_of_letter
from compliance.web.workbench.our_pdf import ATTACHED_RULES, values_of_pdf
from compliance.web.workbench.pictures import pictures_of
from compliance.web.workbench.review_filing import FIRST_VERSION, FIRST_VERSION_WHOLE, ReviewFiling, entries_to_confirm
from compliance.web.workbench.sources import STANDARD, Sources, sources_in
from compliance.web.workbench.statements import MARK, NARRATIVE, table_mark

_SECTIONS_OF_ENTRIES = ("filing.", "actuary.", "inputs.", "submitted.", "readings.")


class Opened(NamedTuple):
    """A form to show."""

    standard: Standard
    values: dict[str, str]
    documents: tuple[str, ...] = ()
    """The names of the filer's files that were read."""
    refusals: tuple[str, ...] = ()
    """Why the others were not."""


def opened_filing(filing: Filing, files: Mapping[str, bytes], rulebook: Rulebook) -> Opened:
    """Returns the form of a filing. Its evidence gets a picture if its file is among `files`."""
    refuse_a_form(filing)
    with naming_unapplied_rules(filing, rulebook):
        standard = rulebook.standard(filing.standard.text, filing.standard.place)
    notes = filing.workbench or WorkbenchNotes()
    values = _values_of_review(filing, standard.versions[-1], files)
    if rulebook.attached:
        values[ATTACHED_RULES] = TICKED
    if notes.first_version:
        first = opened_filing(replace(filing_in(notes.first_version), workbench=None), {}, rulebook)
        values[FIRST_VERSION] = saved_text(ReviewFiling(first.standard.versions[-1], first.values).form).decode()
        values[FIRST_VERSION_WHOLE] = notes.first_version
    return Opened(standard, values)


def drafted(files: Mapping[str, bytes], rulebook: Rulebook, standard_name: str | None) -> Opened:
    """Returns the form of what the filer's files state. If none can be read, it is blank, for entry by hand."""
    documents = []
    refusals: list[str] = []
    for name, content in files.items():
        try:
            documents.append(read_document(content, name))
        except ComplianceError as error:
            refusals += map(str, error.details)
    if not documents:
        sources = Sources(asked=(STANDARD,))
        return Opened(rulebook.standard(standard_name or GENERAL), sources.as_values(), refusals=tuple(refusals))

    draft = draft_filing(documents, rulebook, standard_name)
    opened = opened_filing(FormFiling(draft.tree, files={}).parsed(), files, rulebook)
    sources = replace(sources_in(opened.values), cautions=tuple(draft.cautions))
    names = tuple(document.name for document in documents)
    return Opened(opened.standard, opened.values | sources.as_values(), names, tuple(refusals))


def _values_of_review(filing: Filing, rule: Rule, files: Mapping[str, bytes]) -> dict[str, str]:
    values = values_of(filing, rule)
    if filing.carried:
        values |= values_of_pdf(filing.carried, rule, values)
    values |= {MARK + name: mark.text for name, mark in filing.sections_seen.items()}
    values |= values_of_letter(filing.letter or LetterEntries())
    return values | _sources_of(filing, rule, values, files).as_values()


def _sources_of(filing: Filing, rule: Rule, values: Mapping[str, str], files: Mapping[str, bytes]) -> Sources:
    notes = filing.workbench or WorkbenchNotes()
    all_evidence = tuple(dict.fromkeys((*filing.evidence, *notes.set_aside)))
    found_keys = [entry_of(evidence.about) for evidence in all_evidence if not evidence.about.startswith(NARRATIVE)]
    unconfirmed = []
    if filing.confirmed is False:
        unconfirmed = notes.unconfirmed or [STANDARD, *found_keys, *_filled_keys(values)]
    asked = tuple(entries_to_confirm(dict.fromkeys((*found_keys, *notes.without_place, *unconfirmed)), rule, values))
    saved_pictures = {place: "".join(picture.split()) for place, picture in notes.pictures.items()}
    return Sources(
        evidence=all_evidence,
        dismissed=frozenset(notes.set_aside),
        asked=asked,
        undrafted=_undrafted(filing, values),
        checked=frozenset(asked) - frozenset(unconfirmed),
        cautions=tuple(notes.cautions),
        table_as_read=table_mark(values),
        pictures=pictures_of(all_evidence, files) | saved_pictures,
    )


def _undrafted(filing: Filing, values: Mapping[str, str]) -> frozenset[str]:
    keys = {evidence.about for evidence in filing.evidence if evidence.about.startswith(("inputs.", "submitted."))}
    return frozenset(key for key in keys if not entered_text(key, values))


def entry_of(key: str) -> str:
    """Returns the key of what is confirmed at once: the whole exhibit for one of its cells."""
    if key.startswith(EXPERIENCE):
        return EXPERIENCE
    return key


def _filled_keys(values: Mapping[str, str]) -> list[str]:
    keys = [key.removeprefix(OTHER) for key, text in values.items() if text]
    keys = [key for key in keys if key.startswith(_SECTIONS_OF_ENTRIES)]
    if table_mark(values).strip():
        keys.append(EXPERIENCE)
    return keys
