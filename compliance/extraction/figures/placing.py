"""Gives a figure its key where the words alone cannot, since it depends on what else the documents state."""

from collections.abc import Iterable, Mapping, Sequence

from compliance.engine.evaluation import Evaluation
from compliance.errors import in_sentence
from compliance.extraction.figures.wanted import Labels, Wanted, calls_for_a_statement
from compliance.extraction.phrases import Becomes
from compliance.extraction.settling import is_same_value
from compliance.extraction.sightings import Sighting
from compliance.formula.values import Unknown
from compliance.intake.facts import Facts
from compliance.rulebook.rule import Rule


def in_their_kind_of_filing(sightings: Sequence[Sighting], labels: Labels) -> list[Sighting]:
    """Applies each `else_is` and `becomes` of phrases.yaml, and doubts what repeats a narrower figure."""
    placed = list(sightings)
    for wanted in labels.wanted.values():
        placed = _without_repeats_of_narrower(placed, wanted, labels)
        if wanted.phrases.else_is in labels.wanted:
            placed = _with_loose_labels_moved(placed, wanted, labels.wanted[wanted.phrases.else_is])
        becomes = wanted.phrases.becomes
        if becomes and becomes.figure in labels.wanted and _holds(becomes, sightings):
            other = labels.wanted[becomes.figure]
            placed = [_moved(sighting, wanted, other, sightings) for sighting in placed]
    return placed


def _holds(becomes: Becomes, sightings: Sequence[Sighting]) -> bool:
    """Tells whether a filing is of the other kind. "Medical trend" is the whole trend, unless drugs have their own."""
    names_found = {sighting.key.partition(".")[2] for sighting in sightings if len(sighting.doubts) <= 1}
    if becomes.if_found and names_found.isdisjoint(becomes.if_found):
        return False
    return names_found.isdisjoint(becomes.unless_found)


def _is_among(sighting: Sighting, others: Iterable[Sighting]) -> bool:
    return any(is_same_value(sighting.value, other.value) for other in others)


def _without_repeats_of_narrower(sightings: list[Sighting], wanted: Wanted, labels: Labels) -> list[Sighting]:
    """Where "credibility" is given as 20% and as 80%, and that of the state as 20%, the first was the state's."""
    keys = {narrower.key for narrower, _ in labels.narrower_than(wanted)}
    narrower_ones = [sighting for sighting in sightings if sighting.key in keys and not sighting.doubts]
    own = [sighting for sighting in sightings if sighting.key == wanted.key]
    repeats = [sighting for sighting in own if _is_among(sighting, narrower_ones)]
    others = [sighting for sighting in own if sighting not in repeats and not sighting.doubts]
    if not others:
        return sightings
    doubt = "The documents give the same value for a narrower figure."
    return [sighting.doubted(doubt) if sighting in repeats else sighting for sighting in sightings]


def _with_loose_labels_moved(sightings: list[Sighting], wanted: Wanted, other: Wanted) -> list[Sighting]:
    """Beside a "credibility-weighted change", an "indicated change" of another size is that of the experience."""
    plain = [seen for seen in sightings if seen.key == wanted.key and not seen.has_a_loose_label]
    of_the_other = [seen for seen in sightings if seen.key == other.key and not seen.doubts]
    placed = []
    for sighting in sightings:
        differs = sighting.key == wanted.key and sighting.has_a_loose_label and not _is_among(sighting, plain)
        if differs and (_is_among(sighting, of_the_other) or (plain and not of_the_other)):
            doubt = f"It may be the {in_sentence(wanted.quantity.label)}."
            placed.append(sighting._replace(key=other.key).doubted(doubt))
            if not plain:
                placed.append(sighting.doubted(f"It may be the {in_sentence(other.quantity.label)}."))
        else:
            placed.append(sighting)
    return placed


def _moved(sighting: Sighting, wanted: Wanted, other: Wanted, sightings: Sequence[Sighting]) -> Sighting:
    """Moves a sighting to another figure, with a doubt if that figure is plainly stated to be something else."""
    if sighting.key != wanted.key:
        return sighting
    moved = sighting._replace(key=other.key)
    stated = [seen.value for seen in sightings if seen.key == other.key and not seen.doubts]
    if stated and not any(is_same_value(value, sighting.value) for value in stated):
        return moved.doubted(f"It may be the {in_sentence(wanted.quantity.label)}.")
    return moved


def with_given_steps(settled: Mapping[str, list[Sighting]], rule: Rule) -> dict[str, list[Sighting]]:
    """Moves to the inputs each stated step that the rule leaves to the filer, as it may a prima facie rate.

    A step that the rule can work out stays a submitted figure, since as an input it would override the calculation.
    """
    placed = dict(settled)
    for name, step in rule.steps.items():
        if f"submitted.{name}" not in settled:
            continue
        is_left_to_filer = calls_for_a_statement(step) and _must_be_given(name, settled, rule)
        if is_left_to_filer or _stands_for_its_parts(name, settled, rule):
            key = f"inputs.{name}"
            placed[key] = [sighting._replace(key=key) for sighting in placed.pop(f"submitted.{name}")]
    return placed


def _stands_for_its_parts(name: str, settled: Mapping[str, list[Sighting]], rule: Rule) -> bool:
    """Tells whether a step may be given in place of a few amounts, none of which the filer states."""
    parts = rule.uses(name)
    if not rule.steps[name].may_be_given or not parts:
        return False
    return all(_is_an_unstated_amount(part, settled, rule) for part in parts)


def _is_an_unstated_amount(name: str, settled: Mapping[str, list[Sighting]], rule: Rule) -> bool:
    quantity = rule.inputs.get(name)
    if quantity is None or f"inputs.{name}" in settled:
        return False
    return quantity.type == "money" and quantity.default is None


def _must_be_given(name: str, settled: Mapping[str, list[Sighting]], rule: Rule) -> bool:
    # What would be worked out from the experience is a result, even if the exhibit was not found.
    if not rule.columns.keys().isdisjoint(rule.reached_from([name])):
        return False
    supplied = {}
    for input_name, quantity in rule.inputs.items():
        if f"inputs.{input_name}" in settled:
            supplied[input_name] = quantity.read(settled[f"inputs.{input_name}"][0].value or "")
    evaluation = Evaluation(rule, Facts(supplied=supplied))
    if name not in evaluation.rule.steps:
        return False
    value = evaluation.value(name)
    return isinstance(value, Unknown) and any(need.name == name for need in value.needs)
