"""Drafts a filing from the filer's documents."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from compliance.errors import in_sentence, listed
from compliance.extraction.choices import find_choices
from compliance.extraction.draft import Draft
from compliance.extraction.entering import entries_of, without_refused_entries
from compliance.extraction.exhibit.choosing import find_exhibit
from compliance.extraction.figures.effective_date import EFFECTIVE_ON, find_unlabelled_effective_date
from compliance.extraction.figures.form_items import find_by_item
from compliance.extraction.figures.gists import find_by_gist
from compliance.extraction.figures.labelled import find_figures
from compliance.extraction.figures.leftovers import Leftovers, find_leftovers
from compliance.extraction.figures.placing import in_their_kind_of_filing, with_given_steps
from compliance.extraction.figures.stated_standard import with_stated_standard
from compliance.extraction.figures.statements import Search
from compliance.extraction.figures.wanted import labels_of
from compliance.extraction.figures.worded_credibility import find_worded_credibility
from compliance.extraction.identity import find_identity
from compliance.extraction.known_numbers import known_numbers
from compliance.extraction.sections import find_sections
from compliance.extraction.settling import is_same_value, settle
from compliance.extraction.sightings import Sighting
from compliance.extraction.standard.choosing import STANDARD, choose_standard
from compliance.figures.reading import UnreadableFigure, read_date
from compliance.filed_documents.model import FiledDocument
from compliance.filing.evidence import Evidence
from compliance.filing.model import FILING_FORMAT, Identity
from compliance.intake.experience import EXPERIENCE
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.rule import Rule
from compliance.states import State

_USUAL_IDENTITY = ("filing.company", "filing.product", "filing.tracking_number", EFFECTIVE_ON)
_OPENING_PASSAGES = 40


def draft_filing(documents: Sequence[FiledDocument], rulebook: Rulebook, standard: str | None = None) -> Draft:
    """Returns a filing of what the documents state, under `standard` or else the likeliest one."""
    choice = choose_standard(documents, rulebook, standard)
    chosen = rulebook.standard(choice.candidates[0].id)
    rule = chosen.versions[-1]
    state = chosen.file.state or choice.state
    search = _search_for(documents, rule, state)
    figures = [*find_figures(documents, search), *find_by_item(documents, search)]
    figures += find_by_gist(documents, search, figures)
    figures = with_stated_standard(figures, documents, search)
    figures += find_worded_credibility(documents, search)
    seen = [
        *choice.sightings,
        *find_identity(documents),
        *in_their_kind_of_filing(figures, search.labels),
        *find_choices(documents, rule),
    ]
    seen += _unlabelled_date(documents, seen)
    settled = with_given_steps(settle(seen, _main_keys(rule)), rule)
    labels = _labels_by_key(rule)
    settled = {key: settled[key] for key in labels if key in settled}

    tree: dict[str, Any] = {"format": str(FILING_FORMAT), "confirmed": "false", STANDARD: chosen.file.id}
    tree |= entries_of(settled, _main_keys(rule))
    cautions = [caution for document in documents for caution in document.cautions]
    cautions += [*choice.cautions, *_cautions_of_two_values(settled, labels)]
    identity = tree.get("filing", {})
    exhibit = find_exhibit(documents, chosen, identity.get("state"), _date_in(identity.get("filed_on")))
    if exhibit and exhibit.entry:
        tree[EXPERIENCE] = exhibit.entry
    if exhibit:
        cautions += exhibit.cautions
    tree, refusals = without_refused_entries(tree, chosen)

    # These doubts come after the entries are made, so that they keep no figure out of the draft.
    for leftovers in list(find_leftovers(settled, seen, known_numbers(tree, rule))):
        key = leftovers.sighting.key
        if len(_certain_values(settled[key])) > 1:
            # A doubt on one of two plain statements would hide their conflict.
            cautions.append(f"{labels[key]}, {leftovers.sighting.as_evidence().place}: {leftovers.remark}")
        else:
            settled[key] = _with_doubt_of(leftovers, settled[key])
    evidence = [sighting.as_evidence() for sightings in settled.values() for sighting in sightings]
    if exhibit:
        evidence += exhibit.evidence
    evidence += [sighting.as_evidence() for sighting in find_sections(documents, rule, state)]
    tree["evidence"] = [entry.model_dump(exclude_none=True) for entry in evidence]
    return Draft(
        tree=tree,
        cautions=(*cautions, *refusals),
        standard_candidates=choice.candidates,
        labels=labels,
        not_found=tuple(_not_found(rule, evidence)),
    )


def _search_for(documents: Sequence[FiledDocument], rule: Rule, state: State | None) -> Search:
    """Looks first for the effective date, since a figure that is said to be for its year is no history."""
    search = Search(labels_of(rule), state, effective_year="")
    openings = [replace(document, passages=document.passages[:_OPENING_PASSAGES]) for document in documents]
    seen = list(find_figures(openings, search))
    dates = settle([*seen, *_unlabelled_date(documents, seen)], main_keys=()).get(EFFECTIVE_ON)
    if not dates:
        return search
    return search._replace(effective_year=str(dates[0].value).partition("-")[0])


def _unlabelled_date(documents: Sequence[FiledDocument], seen: Sequence[Sighting]) -> list[Sighting]:
    """Looks further for the effective date, unless a label gave one with at most one doubt."""
    if any(sighting.key == EFFECTIVE_ON and len(sighting.doubts) <= 1 for sighting in seen):
        return []
    filed = [sighting for sighting in seen if sighting.key == "filing.filed_on"]
    filed.sort(key=lambda sighting: len(sighting.doubts))
    return find_unlabelled_effective_date(documents, next((sighting.value for sighting in filed), None))


def _main_keys(rule: Rule) -> set[str]:
    """Returns the keys of which a filing has just one value, so that a second one contradicts it."""
    inputs = [f"inputs.{name}" for name in rule.suppliable]
    return {EFFECTIVE_ON, *inputs, *(f"submitted.{name}" for name in rule.file.headline)}


def _labels_by_key(rule: Rule) -> dict[str, str]:
    """Returns the label of everything that is looked for, in the order of a filing."""
    labels = {STANDARD: "Standard"}
    labels |= {f"filing.{name}": field.title or name for name, field in Identity.model_fields.items()}
    labels |= {f"inputs.{name}": quantity.label for name, quantity in rule.suppliable.items()}
    labels |= {f"submitted.{name}": step.label for name, step in rule.steps.items()}
    labels[EXPERIENCE] = "Experience"
    return labels | {f"narrative.{name}": section.label for name, section in rule.narrative.items()}


def _cautions_of_two_values(settled: Mapping[str, Sequence[Sighting]], labels: Mapping[str, str]) -> Iterator[str]:
    for key, sightings in settled.items():
        values = _certain_values(sightings)
        if len(values) > 1:
            yield f"The documents give the {in_sentence(labels[key])} as {listed(values)}. The draft has {values[0]}."


def _certain_values(sightings: Sequence[Sighting]) -> list[str]:
    values: list[str] = []
    for sighting in sightings:
        if not sighting.doubts and not any(is_same_value(value, sighting.value) for value in values):
            values.append(str(sighting.value))
    return values


def _with_doubt_of(leftovers: Leftovers, sightings: Sequence[Sighting]) -> list[Sighting]:
    """Puts the doubt on its place. A place that was not kept is added after the others of its value."""
    doubted = leftovers.sighting.doubted(leftovers.remark)
    places = list(sightings)
    for position, sighting in enumerate(places):
        if sighting is leftovers.sighting:
            places[position] = doubted
            return places
    last = max(position for position, place in enumerate(places) if is_same_value(place.value, doubted.value))
    places.insert(last + 1, doubted)
    return places


def _not_found(rule: Rule, evidence: Sequence[Evidence]) -> Iterator[str]:
    """Yields the keys that most filings under the rule have, and of which nothing was seen."""
    keys = [*_USUAL_IDENTITY]
    for name, quantity in rule.inputs.items():
        if quantity.default is None and not quantity.optional and not quantity.only_if:
            keys.append(f"inputs.{name}")
    keys += [f"submitted.{name}" for name in rule.file.headline if _is_always_a_number(rule, name)]
    if rule.supplied_columns:
        keys.append(EXPERIENCE)
    keys += [f"narrative.{name}" for name in rule.narrative]
    found = {entry.about for entry in evidence}
    return (key for key in keys if key not in found)


def _is_always_a_number(rule: Rule, name: str) -> bool:
    return name in rule.steps and rule.steps[name].is_number and not rule.steps[name].only_if


def _date_in(text: str | None) -> date | None:
    try:
        return read_date(text or "")
    except UnreadableFigure:
        return None
