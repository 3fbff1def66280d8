"""What `extract` prints: what was found and where, and what was not."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from compliance.formats.terminal import bullet, paragraph
from compliance.results.models.extraction import Extraction, Found

_TITLES = {
    "filing": "The filing",
    "inputs": "Inputs",
    "submitted": "Results that the filer states",
    "experience": "Experience",
    "narrative": "Where the sections seem to be",
}
_DETAIL = " " * 6


def extraction_text(extraction: Extraction) -> str:
    """Returns the report for the terminal."""
    blocks = [list(_standard_lines(extraction))]
    for section, title in _TITLES.items():
        found = [entry for entry in extraction.found if entry.key.partition(".")[0] == section]
        if found:
            blocks.append([title, *_lines_of(found)])
    if extraction.not_found:
        blocks.append(["Not found", *(bullet(_missing(entry.key, entry.label)) for entry in extraction.not_found)])
    if extraction.cautions:
        blocks.append(["Cautions", *map(bullet, extraction.cautions)])
    return "\n\n".join("\n".join(block) for block in blocks) + "\n"


def _standard_lines(extraction: Extraction) -> Iterator[str]:
    chosen, *others = extraction.standards
    yield paragraph(f"Standard: {chosen.id} ({chosen.title}). {chosen.reason}", hanging="  ")
    for found in extraction.found:
        if found.key == "standard":
            yield _place_of(found)
    for other in others:
        yield paragraph(f"Or --standard {other.id}. {other.reason}", indent="  ", hanging="    ")


def _lines_of(found: Sequence[Found]) -> Iterator[str]:
    """Yields each value once, with all its places."""
    for _, group in groupby(found, key=lambda entry: (entry.key, entry.value)):
        places = list(group)
        yield paragraph(_headline(places[0]), indent="  ", hanging="    ")
        for place in places:
            yield _place_of(place)
            if place.doubt:
                yield paragraph(f"Doubt: {place.doubt}", indent=_DETAIL + "  ")


def _headline(found: Found) -> str:
    if found.value is None:
        return found.label
    if found.in_draft:
        return f"{found.label}: {found.value}"
    return f"{found.label}: {found.value} (not used in the draft)"


def _place_of(found: Found) -> str:
    if not found.words:
        return _DETAIL + found.place
    return paragraph(f'{found.place}: "{found.words}"', indent=_DETAIL, hanging=_DETAIL + "  ")


def _missing(key: str, label: str) -> str:
    if key.startswith("narrative."):
        return f'A heading for "{label}"'
    return f"{label} ({key})"
