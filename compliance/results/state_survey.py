"""What is known of each state's law, by line of business: from the rulebook, and from the list of other provisions."""

from collections.abc import Iterable

from compliance.errors import ComplianceError, listed, quoted, suggestion
from compliance.results.models.state_survey import SurveyEntry
from compliance.rulebook.index.short_names import as_id
from compliance.rulebook.known_elsewhere import KnownProvision, known_provisions
from compliance.rulebook.standard import Standard
from compliance.states import State, all_states, find_state, state_named

# A territory is listed only if something is known of it, or if it is asked for.
_TERRITORY_CODES = ("GU", "PR", "VI")


def survey(standards: Iterable[Standard], place: str | None = None, line: str | None = None) -> list[SurveyEntry]:
    """Returns at least one entry for each state and line, and then those of the jurisdictions that are no state.

    `place` and `line` are as a user wrote them, and keep only one jurisdiction or one line.
    """
    known = _known_entries(standards)
    lines = lines_in(known)
    if line is not None:
        lines = [_chosen_line(line, lines)]
    of_no_state = [entry for entry in known if entry.state is None]

    if place is None:
        entries = [entry for state in _listed_states(known) for entry in _entries_of(state, known, lines)]
        entries += sorted(of_no_state, key=lambda entry: entry.jurisdiction)
    else:
        state = find_state(place)
        if state:
            entries = _entries_of(state, known, lines)
        else:
            entries = _entries_of_another_place(place, of_no_state)
    return [entry for entry in entries if entry.line in lines]


def lines_in(entries: Iterable[SurveyEntry]) -> list[str]:
    """Returns the lines of business of some entries, in alphabetical order."""
    return sorted({entry.line for entry in entries}, key=str.casefold)


def _known_entries(standards: Iterable[Standard]) -> list[SurveyEntry]:
    """Returns the rules that are held and then the other provisions, with one spelling for each line."""
    laws = [standard for standard in standards if not standard.file.is_method]
    held = [_held_entry(law) for law in sorted(laws, key=lambda law: law.file.id)]
    bundled_lines = [law.file.line for law in laws if not law.origin_note]
    others = [_provision_entry(provision) for provision in known_provisions()]
    spellings: dict[str, str] = {}
    for line in (*lines_in(others), *bundled_lines, *lines_in(held)):
        spellings.setdefault(as_id(line), line)
    return [entry.model_copy(update={"line": spellings[as_id(entry.line)]}) for entry in (*held, *others)]


def _held_entry(law: Standard) -> SurveyEntry:
    file = law.file
    state = file.state
    return SurveyEntry(
        state=state.code if state else None,
        jurisdiction=state.name if state else file.jurisdiction,
        line=file.line,
        status="held",
        subject=file.title,
        citation=file.authority.citation,
        standard=file.id,
        remark=law.origin_note,
        unverified=file.unverified,
    )


def _provision_entry(provision: KnownProvision) -> SurveyEntry:
    state = state_named(provision.jurisdiction)
    return SurveyEntry(state=state.code if state else None, **provision.model_dump())


def _listed_states(known: list[SurveyEntry]) -> list[State]:
    known_codes = {entry.state for entry in known}
    states = [state for state in all_states() if state.code not in _TERRITORY_CODES or state.code in known_codes]
    return sorted(states, key=lambda state: state.name)


def _entries_of(state: State, known: list[SurveyEntry], lines: list[str]) -> list[SurveyEntry]:
    entries = []
    for line in lines:
        of_line = [entry for entry in known if entry.state == state.code and entry.line == line]
        if not of_line:
            of_line = [SurveyEntry(state=state.code, jurisdiction=state.name, line=line, status="not_researched")]
        entries += of_line
    return entries


def _entries_of_another_place(place: str, of_no_state: list[SurveyEntry]) -> list[SurveyEntry]:
    """Returns the entries of a jurisdiction that is given by its name, or by the code that starts its rules' ids."""
    wanted = as_id(place)
    for entry in of_no_state:
        code, _, _ = (entry.standard or "").partition("-")
        if wanted and wanted in (as_id(entry.jurisdiction), code):
            return [other for other in of_no_state if other.jurisdiction == entry.jurisdiction]
    other_places = sorted({entry.jurisdiction for entry in of_no_state})
    close_name = suggestion(place, [state.name for state in all_states()])
    advice = f"{close_name} Write a state's name, its postal code, {listed(other_places, 'or')}."
    raise ComplianceError(f"{quoted(place)} is not a state. {advice.strip()}")


def _chosen_line(text: str, lines: list[str]) -> str:
    """Returns the line of that name, or the only one that holds its words, as "credit" does."""
    words = as_id(text)
    fitting = [line for line in lines if as_id(line) == words]
    if not fitting:
        fitting = [line for line in lines if f"-{words}-" in f"-{as_id(line)}-"]
    if len(fitting) != 1:
        raise ComplianceError(f"{quoted(text)} is not one line of business here. Write {listed(lines, 'or')}.")
    return fitting[0]
