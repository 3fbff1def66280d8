"""Joins a fresh reading of the filer's files, as under another standard, with what the reviewer has already done."""

from collections.abc import Collection, Mapping

from compliance.filing.evidence import Evidence
from compliance.intake.experience import EXPERIENCE
from compliance.web.form.switching import SET_ASIDE
from compliance.web.form.values import OTHER, entered_text
from compliance.web.workbench.opening import Opened, entry_of
from compliance.web.workbench.pictures import place_of
from compliance.web.workbench.sources import STANDARD, Sources, sources_in, without_sources
from compliance.web.workbench.statements import table_mark

_EXHIBIT_KEPT = (
    "The files now give another exhibit than the one that you confirmed or changed. Yours is kept. To take theirs, "
    "clear yours, untick it, and add the files again."
)


def joined(earlier_values: Mapping[str, str], fresh: Opened) -> dict[str, str]:
    """Returns the form's values. What she typed or confirmed stays, but a tick holds only for the same evidence."""
    earlier = sources_in(earlier_values)
    found = sources_in(fresh.values)
    renewed = [key for key in dict.fromkeys((*earlier.asked, *found.asked)) if key != STANDARD]
    renewed = [key for key in renewed if _gives_way(key, earlier, earlier_values, fresh)]

    values = without_sources(earlier_values)
    values = {key: text for key, text in values.items() if _entry_of(key) not in renewed}
    values |= {key: text for key, text in fresh.values.items() if _entry_of(key) in renewed}

    all_evidence = [evidence for evidence in earlier.evidence if evidence.file not in fresh.documents]
    all_evidence += found.evidence
    cautions = found.cautions
    if any(evidence.file not in fresh.documents for evidence in earlier.evidence):
        cautions = (*earlier.cautions, *cautions)
    table_as_read = found.table_as_read
    if EXPERIENCE not in renewed and table_as_read != earlier.table_as_read:
        if table_as_read.strip():
            cautions = (*cautions, _EXHIBIT_KEPT)
        table_as_read = earlier.table_as_read
        all_evidence = [evidence for evidence in all_evidence if _entry_of(evidence.about) != EXPERIENCE]
        all_evidence += [evidence for evidence in earlier.evidence if _entry_of(evidence.about) == EXPERIENCE]

    pictures = {**earlier.pictures, **found.pictures}
    sources = Sources(
        evidence=tuple(dict.fromkeys(all_evidence)),
        dismissed=earlier.dismissed | (found.dismissed - frozenset(earlier.evidence)),
        upheld=earlier.upheld,
        asked=tuple(dict.fromkeys((*found.asked, *(key for key in earlier.asked if key not in renewed)))),
        undrafted=earlier.undrafted.difference(renewed) | found.undrafted,
        checked=frozenset(key for key in earlier.checked if _has_no_news(key, earlier, all_evidence)),
        cautions=tuple(dict.fromkeys(cautions)),
        table_as_read=table_as_read,
        pictures={place: pictures[place] for place in map(place_of, all_evidence) if place in pictures},
    )
    return values | sources.as_values()


def _gives_way(key: str, earlier: Sources, values: Mapping[str, str], fresh: Opened) -> bool:
    """Tells whether an entry takes its fresh value: it is blank, or it was found in these files and not touched."""
    if key in earlier.checked:
        return False
    if key != EXPERIENCE:
        is_filled = bool(entered_text(key, values))
    else:
        is_filled = bool(table_mark(values).strip())
        is_edited = table_mark(values) != earlier.table_as_read
        # The same exhibit stays too, for the sake of the choices in its grid.
        if is_filled and (is_edited or table_mark(values) == table_mark(fresh.values)):
            return False
    if not is_filled:
        return True
    if key not in earlier.asked:
        return False
    if not earlier.about(key):
        return key in sources_in(fresh.values).asked
    return all(evidence.file in fresh.documents for evidence in earlier.about(key))


def _has_no_news(key: str, earlier: Sources, all_evidence: Collection[Evidence]) -> bool:
    if key == STANDARD:
        return True
    return all(evidence in earlier.evidence for evidence in all_evidence if _entry_of(evidence.about) == key)


def _entry_of(field_key: str) -> str:
    """Returns the key of the entry to which a field of the form belongs."""
    return entry_of(field_key.removeprefix(SET_ASIDE).removeprefix(OTHER))
