"""The rulebook: every standard by its name, each loaded only when it is asked for."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path

from compliance import resources
from compliance.errors import ComplianceError, Problems, listed, quoted, suggestion
from compliance.files.disk import read_text
from compliance.rulebook.index.files import FileIndex, FileKey
from compliance.rulebook.index.law_names import LawName, bundled_law_name
from compliance.rulebook.index.peers import ids_with_credibility
from compliance.rulebook.index.short_names import as_id, ids_of_state, ids_with_short_name
from compliance.rulebook.loader import StandardLoader
from compliance.rulebook.standard import Standard
from compliance.states import State, find_state

GENERAL = "general"
"""The standard for a state or a line that has no rule."""

_METHODS_FOLDER = "methods"
_NATIONAL_FOLDER = "national"
_LAW_FOLDERS = ("states", _NATIONAL_FOLDER)


class Rulebook:
    """The bundled standards, and the user's own, which take the place of bundled ones of the same id."""

    def __init__(
        self, folders: Iterable[Path] = (), attached: Mapping[str, bytes] | None = None, *, is_for_figures: bool = False
    ) -> None:
        """`attached` holds the rule files of a filer's PDF, where the reviewer has asked for them."""
        self.folders = list(folders)
        self.attached = dict(attached or {})
        self._is_for_figures = is_for_figures
        self._index = FileIndex(self.folders, self.attached)
        self._loader = StandardLoader(self._index, trusts_bundled_files=is_for_figures)
        self._loaded: dict[str, Standard] = {}
        self._laws_by_state: dict[State, list[Standard]] = {}
        self._law_names_by_state: dict[State, list[LawName]] = {}
        self._laws_by_line: dict[str, list[str]] = {}
        self._refuse_amendments_of_no_rule()

    def __reduce__(self) -> tuple[Callable[..., "Rulebook"], tuple[list[Path], dict[str, bytes]]]:
        """Pickles only where the rules are and how to load them, so that another process loads them afresh."""
        return partial(Rulebook, is_for_figures=self._is_for_figures), (self.folders, self.attached)

    def for_figures_only(self) -> "Rulebook":
        """Returns the same rules, to be loaded faster by a command that runs no example.

        The bundled files lose their examples, and are not searched again for faults that the tests have ruled out.
        """
        return Rulebook(self.folders, self.attached, is_for_figures=True)

    @property
    def ids(self) -> list[str]:
        """The id of every standard, in order."""
        return self._index.names("id")

    def standard(self, name: str, place: str = "") -> Standard:
        """Returns the standard that an id or a short name stands for. `place` is where the name was entered."""
        if name not in self._loaded:
            rule_id = self._resolve_id(name, place)
            if rule_id not in self._loaded:
                self._loaded[rule_id] = self._loader.load(rule_id)
            self._loaded[name] = self._loaded[rule_id]
        return self._loaded[name]

    def standards(self) -> list[Standard]:
        """Returns every standard. One error reports the problems of all the files."""
        problems = Problems()
        standards = []
        for rule_id in self.ids:
            with problems.gathering():
                standards.append(self.standard(rule_id))
        problems.raise_any()
        return standards

    def laws_with_credibility(self, line: str) -> Iterator[Standard]:
        """Loads in turn the bundled laws of a line that give a Z, apart from those that the user has replaced."""
        if line not in self._laws_by_line:
            law_ids = [rule_id for rule_id, folder in self._bundled_folders() if folder in _LAW_FOLDERS]
            self._laws_by_line[line] = ids_with_credibility(line, law_ids, self._index)
        return map(self.standard, self._laws_by_line[line])

    def bundled_methods(self) -> list[Standard]:
        """Returns the bundled methods, apart from those that the user has replaced."""
        return [self.standard(rule_id) for rule_id, folder in self._bundled_folders() if folder == _METHODS_FOLDER]

    def laws_of(self, state: State) -> list[Standard]:
        """Returns the rules of one state, and loads no other."""
        if state not in self._laws_by_state:
            standards = map(self.standard, ids_of_state(state, self._index))
            self._laws_by_state[state] = [standard for standard in standards if not standard.file.is_method]
        return self._laws_by_state[state]

    def law_names_of(self, state: State) -> list[LawName]:
        """Names the rules that `laws_of` would return, and loads as few as it can."""
        if state not in self._law_names_by_state:
            names = [bundled_law_name(rule_id, self._index) for rule_id in ids_of_state(state, self._index)]
            if None in names:
                names = [LawName(law.file.id, law.file.title, law.file.line) for law in self.laws_of(state)]
            self._law_names_by_state[state] = [name for name in names if name]
        return self._law_names_by_state[state]

    def laws_of_no_state(self) -> list[Standard]:
        """Returns the national rules, and the user's own for a place that is no state. It loads no state's rule."""
        bundled_ids = [rule_id for rule_id, folder in self._bundled_folders() if folder == _NATIONAL_FOLDER]
        users_ids = [key.name for key in self._index.users if key.kind == "id"]
        standards = map(self.standard, [*bundled_ids, *users_ids])
        return [standard for standard in standards if not standard.file.is_method and standard.file.state is None]

    def starter(self, name: str) -> bytes:
        """Returns a rule file to edit: the rule of that id, or else a made-up one."""
        if not name or as_id(name) != name or not name.isascii():
            raise ComplianceError(f"{quoted(name)} cannot be an id. Use lower-case letters, digits and hyphens.")
        if name in self.ids:
            return self.standard(name).document.content
        made_up_rule = read_text(resources.TEMPLATES / "starter-rule.yaml")
        return made_up_rule.replace("id: ex-dental", f"id: {name}").encode()

    def _refuse_amendments_of_no_rule(self) -> None:
        """One with a misspelt id would otherwise be passed over, and the old figures applied."""
        for rule_id in self._index.names("amends"):
            if FileKey("id", rule_id) not in self._index.paths:
                message = f"{quoted(rule_id)} is not the id of a standard. {suggestion(rule_id, self.ids)}"
                raise ComplianceError.at(self._index.paths[FileKey("amends", rule_id)], message)

    def _resolve_id(self, name: str, place: str) -> str:
        """Returns the id for an id in any case, or for a jurisdiction or postal code that fits one standard."""
        name_as_id = as_id(name)
        if FileKey("id", name_as_id) in self._index.paths:
            return name_as_id
        fitting_ids = ids_with_short_name(name_as_id, self._index)
        if len(fitting_ids) == 1:
            return fitting_ids[0]
        if fitting_ids:
            message = f"{quoted(name)} could be {listed(fitting_ids, 'or')}. Write the one you mean."
            raise ComplianceError.at(place, message)
        raise ComplianceError.at(place, self._advice_on_unknown_standard(name))

    def _advice_on_unknown_standard(self, name: str) -> str:
        state = find_state(name)
        if state:
            return (
                f"{self._rules_held_for(state)} The standard {GENERAL} checks the arithmetic of a filer's "
                f'own standard, and applies no law. In a filing, write "standard: {GENERAL}" and, under filing, '
                f'"state: {state.code}". With calc, write "{GENERAL} state={state.code}".'
            )
        return (
            f'{quoted(name)} is not a known standard. {suggestion(name, self.ids)} "compliance rules list" shows '
            f"them all; add your own with --rules. For a state or a line that has no rule, use {GENERAL}."
        )

    def _rules_held_for(self, state: State) -> str:
        laws = [f"{standard.file.title} ({standard.file.id})" for standard in self.laws_of(state)]
        if not laws:
            return f"there is no rule for {state.name} here."
        return f"there is no rule for {state.name} here but {listed(laws)}. Write its id if it covers this filing."

    def _bundled_folders(self) -> list[tuple[str, str]]:
        """Returns each bundled rule's id and folder. The folder tells a method from a law without loading either."""
        return [
            (key.name, path.parent.name)
            for key, path in self._index.bundled.items()
            if key.kind == "id" and key not in self._index.users
        ]
