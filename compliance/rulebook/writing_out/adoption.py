"""Merges a model rule into the file of a state that adopts it."""

from functools import partial

from compliance.errors import ComplianceError, Problems, quoted, suggestion
from compliance.files.document import Document, Tree
from compliance.rulebook.schema import Definitions
from compliance.rulebook.writing_out.merging import Merger, RuleEntries, entries_at, items_of
from compliance.rulebook.writing_out.partial_adoption import READ_IN_PART, WHERE_UNREAD, as_read_in_part
from compliance.rulebook.writing_out.substitution import Replacement, Substitution, WrittenNumber

# A model has none of these, so that no state's output can show another state's law.
STATE_KEYS = ("id", "jurisdiction", "postal_code", "takes_short_names", "authority", "sources", "versions", "adopts")
_MODEL_KEYS = ("model", "citations", WHERE_UNREAD)
_SECTIONS = ("parameters", *Definitions.model_fields)
_ASSUMABLE_SECTIONS = ("parameters", "tables", "steps", "checks", "notes")
_KEYS_THAT_CHANGE_NO_RESULT = frozenset(
    {"label", "about", "cite", "basis", "item", "otherwise", "say", "unneeded", "in_opening", "to_filer", "request"}
)


def adopt(state: Document, model: Document) -> Document:
    """Returns the state's file with the model's entries in it. Citations are still to be put in."""
    state_tree = entries_at(state.tree)
    _check_model(model)
    if state_tree.get(READ_IN_PART):
        model = as_read_in_part(model, state)
    _check_changes(state, model)
    borrowed = {key: value for key, value in entries_at(model.tree).items() if key not in _MODEL_KEYS}
    if not _has_read_the_text(state_tree):
        borrowed = entries_at(_as_read_second_hand(borrowed))
    merger = Merger(state)
    additive_lists = ("use", "unverified", "examples")
    replaceable = {key: value for key, value in borrowed.items() if key not in additive_lists}
    tree = merger.overlay(replaceable, state_tree, (), model.place)
    for key in additive_lists:
        if not isinstance(state_tree.get(key, []), list):
            raise ComplianceError.at(state.place(key), "a list is expected here. It adds to the model's.")
    tree["use"] = merger.join(
        ("use",),
        (borrowed.get("use"), partial(model.place, "use")),
        (state_tree.get("use"), partial(state.place, "use")),
    )
    tree["unverified"] = merger.join(
        ("unverified",),
        (state_tree.get("unverified"), partial(state.place, "unverified")),
        (borrowed.get("unverified"), partial(model.place, "unverified")),
    )
    tree["examples"] = _examples(state, model, merger)
    return merger.document(tree)


def citations_of(state: Document, model: Document) -> dict[str, Replacement]:
    """Returns the state's citation for each one that the model asks for."""
    if entries_at(state.tree).get(READ_IN_PART):
        model = as_read_in_part(model, state)
    wanted = entries_at(model.tree, "citations")
    given = entries_at(state.tree, "citations")
    problems = Problems()
    for name in given:
        if name not in wanted:
            message = f"the model has no citation {quoted(name)}. {suggestion(name, wanted)}"
            problems.add(state.place("citations", name), message)
    citations: dict[str, Replacement] = {}
    for name in wanted:
        citation = given.get(name)
        default = entries_at(wanted, name).get("default")
        if citation is None and isinstance(default, str):
            substitution = Substitution(citations, model.place, problems)
            citation = substitution.in_prose(default, ("citations", name, "default"))
        if not isinstance(citation, str):
            about = entries_at(wanted, name).get("about") or ""
            message = f'the model needs this state\'s citation. Add "{name}:" under "citations:". {about}'
            problems.add(state.place("citations", name), message.strip())
        citations[name] = Replacement(in_prose=str(citation))
    problems.raise_any()
    return citations


def _check_model(model: Document) -> None:
    problems = Problems()
    for key in STATE_KEYS:
        if key in entries_at(model.tree):
            problems.add(model.place(key), "this belongs to the state that adopts the model. Move it there.")
    problems.raise_any()


def _check_changes(state: Document, model: Document) -> None:
    """Refuses an entry that is neither whole nor the model's, since its name is likely misspelt."""
    problems = Problems()
    for section in _SECTIONS:
        model_entries = entries_at(model.tree, section)
        for name in entries_at(state.tree, section):
            if name not in model_entries and "label" not in entries_at(state.tree, section, name):
                problems.add(
                    state.place(section, name),
                    f"the model has no {quoted(name)} to change, and a new entry needs a label. "
                    f"{suggestion(name, model_entries)}",
                )
    problems.raise_any()


def _has_read_the_text(state_tree: RuleEntries) -> bool:
    return any(entries_at(source).get("kind") == "text" for source in items_of(state_tree.get("sources")))


def _as_read_second_hand(tree: Tree) -> Tree:
    """Returns the model with `excerpt` for each basis `text`, for a state whose own text was not read."""
    if not isinstance(tree, dict):
        return tree
    copy = {key: _as_read_second_hand(value) for key, value in tree.items()}
    if copy.get("basis") == "text":
        copy["basis"] = "excerpt"
    return copy


def _examples(state: Document, model: Document, merger: Merger) -> list[Tree]:
    """Returns the state's examples, and those of the model that hold for the state too."""
    state_examples = entries_at(state.tree).get("examples")
    replaced_names = [entries_at(example).get("name") for example in items_of(state_examples)]
    examples = merger.join(("examples",), (state_examples, partial(state.place, "examples")))
    for index, example in enumerate(items_of(entries_at(model.tree).get("examples"))):
        keys = entries_at(example)
        changed = [name for name in _assumed_names(model, index, keys) if _is_changed(name, state, model)]
        if changed or keys.get("name") in replaced_names:
            continue
        merger.borrow(("examples", len(examples)), partial(model.place, "examples", index))
        examples.append({key: value for key, value in keys.items() if key != "assumes"})
    return examples


def _assumed_names(model: Document, index: int, example: RuleEntries) -> list[str]:
    assumed = example.get("assumes", [])
    if not isinstance(assumed, list):
        assumed = [assumed]
    names = [str(name) for name in assumed]
    assumable = [name for section in _ASSUMABLE_SECTIONS for name in entries_at(model.tree, section)]
    for name in names:
        if name not in assumable:
            message = f"{quoted(name)} cannot be used here. {suggestion(name, assumable)}"
            raise ComplianceError.at(model.place("examples", index, "assumes"), message)
    return names


def _is_changed(name: str, state: Document, model: Document) -> bool:
    """Whether the state, in its file or in any version, gives the model's entry of this name another effect."""
    parts = [state.tree, *items_of(entries_at(state.tree).get("versions"))]
    for section in _ASSUMABLE_SECTIONS:
        model_entry = entries_at(model.tree, section, name)
        changes = [entries_at(part, section)[name] for part in parts if name in entries_at(part, section)]
        if any(_changes_a_result(change, model_entry) for change in changes):
            return True
    return False


def _changes_a_result(change: Tree, model_entry: RuleEntries) -> bool:
    if change is None:
        return True
    for key, value in entries_at(change).items():
        if key not in _KEYS_THAT_CHANGE_NO_RESULT and not _is_same(value, model_entry.get(key)):
            return True
    return False


def _is_same(first: Tree, second: Tree) -> bool:
    first_number = WrittenNumber.read(first)
    second_number = WrittenNumber.read(second)
    if first_number and second_number:
        return first_number.value == second_number.value
    return first == second
