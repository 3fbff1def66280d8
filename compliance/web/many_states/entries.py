"""The form of one filing in many states, and the filing that it stands for.

What is shared has the fields of Prepare. A state's own entries have the same names after `states.CO.`, and these:

    states.CO                    the tick that files in the state
    states.CO.standard           blank until one is chosen
    states.CO.entered_under      the standard under which its fields were drawn
    states.CO.only_own_sections  the tick that leaves out the shared further sections
    states.CO.kept.KEY           JSON for what an opened filing gave the state, and no field can say
"""

import json
from collections.abc import Iterable, Mapping
from functools import lru_cache

from compliance.errors import ComplianceError
from compliance.filing.states import STATES
from compliance.intake.schedules import SCHEDULE_PREFIX
from compliance.reports.starter.form import ENTRY_SECTIONS, form_fields
from compliance.rulebook.catalog import GENERAL, Rulebook
from compliance.rulebook.standard import Standard
from compliance.states import State, all_states
from compliance.web.exchange.replies import field_place
from compliance.web.form.values import (
    CONFIRMED_ON,
    OTHER,
    FormFiling,
    Tree,
    form_filing,
    nested,
    with_files_held,
)

STANDARD = "standard"
ENTERED_UNDER = "entered_under"
ONLY_OWN_SECTIONS = "only_own_sections"
KEPT = "kept."
SHOWN_STATE = "shown_state"

_SECTIONS = "sections"


def tick_of(state: State) -> str:
    """Returns the name of a state's tick, which is also its key in the filing."""
    return f"{STATES}.{state.code}"


def prefix_of(state: State) -> str:
    """Returns what stands before the name of each of a state's own fields."""
    return f"{tick_of(state)}."


def with_prefix(state: State, values: Mapping[str, str]) -> dict[str, str]:
    """Returns a state's own values under the names that they have in the form."""
    return {prefix_of(state) + key: text for key, text in values.items()}


class StatesForm:
    """The posted values, parted into what is shared and what is each state's own.

    Attributes:
        shared: The values that belong to no state.
        own: Each state's values without their prefix. A state that is no longer ticked keeps them.
        standards: That of each ticked state, in the order of their names. Until one is chosen it is the general one.
        shown: The state whose entries and result are on the page.
    """

    def __init__(self, values: Mapping[str, str], rulebook: Rulebook) -> None:
        self.rulebook = rulebook
        self.general = rulebook.standard(GENERAL)
        self.shared: dict[str, str] = {}
        by_code: dict[str, dict[str, str]] = {}
        for key, text in values.items():
            section, _, rest = key.partition(".")
            code, _, name = rest.partition(".")
            if section != STATES:
                self.shared[key] = text
            elif name:
                by_code.setdefault(code, {})[name] = text

        states = sorted(all_states(), key=lambda state: state.name)
        self.own = {state: by_code.get(state.code, {}) for state in states}
        self.standards = {state: self._standard_of(state) for state in states if values.get(tick_of(state))}
        for state, standard in self.standards.items():
            _forget_what_was_of_another_rule(self.own[state], standard)
        self.shown = next(iter(self.standards), None)
        for state in self.standards:
            if state.code == values.get(SHOWN_STATE):
                self.shown = state

    @property
    def undecided(self) -> list[State]:
        """The ticked states that have rules here, and for which she has yet to choose a standard."""
        unnamed = [state for state in self.standards if not self.own[state].get(STANDARD)]
        return [state for state in unnamed if self.rulebook.laws_of(state)]

    @property
    def standards_in_use(self) -> list[Standard]:
        """Each standard once, with the general one first. It stands in while no state is ticked."""
        by_id = {standard.file.id: standard for standard in self.standards.values()}
        return sorted(by_id.values(), key=lambda standard: standard is not self.general) or [self.general]

    def values_in(self, state: State) -> dict[str, str]:
        """Returns a state's own entries over the shared ones."""
        return self.shared | {key: text for key, text in self.own[state].items() if text}

    def shared_filing(self) -> FormFiling:
        """Returns the filing without its states."""
        return self._filing_of(self.shared, self.standards_in_use)

    def filing(self) -> FormFiling:
        """Returns the filing with `states`. Raises ComplianceError while there are none."""
        if not self.standards:
            raise ComplianceError("Tick the states to file in first.")
        shared = self.shared_filing()
        entries = {state.code: self._entry_of(state, shared.tree) for state in self.standards}
        return shared._replace(tree={**shared.tree, STATES: entries})

    def _standard_of(self, state: State) -> Standard:
        name = self.own[state].get(STANDARD) or GENERAL
        return self.rulebook.standard(name, field_place(prefix_of(state) + STANDARD))

    def _filing_of(self, values: Mapping[str, str], standards: list[Standard]) -> FormFiling:
        """Returns those of the values that one of the standards takes, as a filing that names no standard."""
        waiting = set_aside(values, standards)
        entered = {}
        for key, text in values.items():
            if key in waiting:
                continue
            if key.partition(".")[0] in ENTRY_SECTIONS:
                key = OTHER + key  # The general standard's own fields are not all that count here.
            entered[key] = text
        filing = form_filing(self.general.versions[-1], entered)
        del filing.tree[STANDARD]
        return filing

    def _entry_of(self, state: State, shared_tree: Tree) -> Tree:
        own = self.own[state]
        entry: Tree = {}
        if own.get(STANDARD):
            entry[STANDARD] = self.standards[state].file.id
        # Its files stand in the entry, where their names cannot clash with another state's.
        entry |= with_files_held(self._filing_of(own, [self.standards[state]]))
        del entry["format"]
        if own.get(ONLY_OWN_SECTIONS):
            entry.setdefault(_SECTIONS, [])
        elif _SECTIONS in entry:
            entry[_SECTIONS] = [*shared_tree.get(_SECTIONS, ()), *entry[_SECTIONS]]
        for key, text in own.items():
            if key.startswith(KEPT) and text:
                _add_kept(entry, key.removeprefix(KEPT), text, state)
        return entry


@lru_cache(maxsize=64)
def keys_taken_by(standard: Standard) -> frozenset[str]:
    """Returns the key of each field and each schedule of any version of a standard."""
    keys = [field.key for rule in standard.versions for field in form_fields(rule)]
    keys += [SCHEDULE_PREFIX + name for rule in standard.versions for name in rule.schedules]
    return frozenset(keys)


def set_aside(values: Mapping[str, str], standards: Iterable[Standard]) -> dict[str, str]:
    """Returns the entries that none of the standards takes. They are no part of the filing, and only wait."""
    taken = frozenset[str]().union(*map(keys_taken_by, standards))
    waiting = {}
    for key, text in values.items():
        parts = key.split(".")
        is_a_rules_own = parts[0] in ENTRY_SECTIONS or key.startswith(SCHEDULE_PREFIX)
        if text and is_a_rules_own and ".".join(parts[:2]) not in taken:
            waiting[key] = text
    return waiting


def _forget_what_was_of_another_rule(own: dict[str, str], standard: Standard) -> None:
    """A reading, or a comparison with the law, is of one rule, and must never pass to another."""
    if own.get(ENTERED_UNDER, standard.file.id) != standard.file.id:
        for key in [key for key in own if key.startswith((CONFIRMED_ON, "readings."))]:
            del own[key]
    own[ENTERED_UNDER] = standard.file.id


def _add_kept(entry: Tree, key: str, text: str, state: State) -> None:
    """Adds what was kept of an opened filing, unless the state's fields now say something else."""
    try:
        setting = json.loads(text)
    except (ValueError, RecursionError):
        raise ComplianceError.at(field_place(tick_of(state)), "its entries are damaged. Open the file again.") from None
    section, _, name = key.partition(".")
    if name and isinstance(entry.get(section), dict):
        entry[section].setdefault(name, setting)
    elif section not in entry:
        entry |= nested(key, setting)
