"""Scores `extract` on filings whose contents are known.

    python scripts/score_extraction.py FOLDER...

Each folder with a truth.yaml, at any depth, is one filing. tests/extraction/memoranda/README.md explains that file.
The exit status is 1 if a wrong figure was offered as certain.

A cell of the exhibit is also right in two cases:

- It has more digits than the truth, and rounds to it. A column that is all whole thousands was printed in thousands.
- It is part of an equivalent form of the same experience: an amount and its factors, or the amount after them. The two
  forms must come to the same adjusted claims or premium, within the rounding of the truth's amount.
"""

import sys
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path
from typing import NamedTuple

import yaml

import compliance
from compliance.figures.reading import UnreadableFigure, read_number
from compliance.filing.reader import read_filing
from compliance.intake.facts import read_facts
from compliance.rulebook.kept_rulebooks import rulebook_for

CERTAIN = "found as certain"
DOUBTED = "found with a doubt"
MISSED = "missed"
WRONG_DOUBTED = "wrong, with a doubt"
WRONG_CERTAIN = "wrong, as certain"
UNLISTED = "not in the truth"
RIGHT = (CERTAIN, DOUBTED)
KINDS = ("figures", "exhibit cells", "standards", "sections")
NAMES = ("filing.company", "filing.product")
PLACE_OF_A_ROW = {"year", "scope", "period_start", "period_end"}
CLAIMS = ("incurred_claims", "completion_factor", "development_factor")
FORMS = (CLAIMS, (*CLAIMS, "trend_factor"), ("earned_premium", "on_level_factor", "premium_at_current_rates"))


class Outcome(NamedTuple):
    kind: str
    result: str
    detail: str


def same_figure(found: str, true: str) -> bool:
    """A figure with fewer digits is the same figure. This is written apart from the code that it scores."""
    try:
        (first, first_rounding), (second, second_rounding) = read_number(found), read_number(true)
    except UnreadableFigure:
        return letters(found) == letters(true)
    if first_rounding == second_rounding:
        return first == second
    return abs(first - second) <= max(first_rounding, second_rounding)


def letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower()))


def matches(key: str, found: str, true: str) -> bool:
    """A name may be given with or without its form number or its "Inc."."""
    if key in NAMES:
        return letters(true) in letters(found) or letters(found) in letters(true)
    return same_figure(found, true)


def right(doubts: list) -> str:
    return DOUBTED if all(doubts) else CERTAIN


def wrong(doubt: str | None) -> str:
    return WRONG_DOUBTED if doubt else WRONG_CERTAIN


def score_figures(truth: dict, extraction) -> Iterator[Outcome]:
    found = [entry for entry in extraction.found if entry.key.startswith(("filing.", "inputs.", "submitted."))]
    for key, true_values in truth["figures"].items():
        for true in true_values:
            doubts = [entry.doubt for entry in found if entry.key == key and matches(key, entry.value, true)]
            yield Outcome("figures", right(doubts) if doubts else MISSED, f"{key} {true}")

    seen = set()
    for entry in found:
        true_values = truth["figures"].get(entry.key, [])
        if (entry.key, entry.value) in seen or any(matches(entry.key, entry.value, true) for true in true_values):
            continue
        seen.add((entry.key, entry.value))
        detail = f'{entry.key} {entry.value}, at {entry.place}: "{entry.words}"'
        if entry.key != "filing.state" or true_values:
            yield Outcome("figures", wrong(entry.doubt), detail)


def score_standard(truth: dict, extraction) -> Iterator[Outcome]:
    doubts = [entry.doubt for entry in extraction.found if entry.key == "standard"] or ["It has no evidence."]
    result = right(doubts) if extraction.standard == truth["standard"] else wrong(doubts[0])
    yield Outcome("standards", result, f"{extraction.standard} for {truth['standard']}")


def score_sections(truth: dict, extraction) -> Iterator[Outcome]:
    found = {entry.key.removeprefix("narrative."): entry for entry in extraction.found}
    for name, heading in truth.get("sections", {}).items():
        entry = found.get(name)
        is_absent = heading in ("null", "~", "")
        if entry and not is_absent and letters(heading).lstrip("0123456789") in letters(entry.words):
            yield Outcome("sections", right([entry.doubt]), name)
            continue
        if not is_absent:
            yield Outcome("sections", MISSED, f'{name} "{heading}"')
        if entry:
            yield Outcome("sections", wrong(entry.doubt), f'{name} at "{entry.words[:70]}"')


def rows_of(filing: dict) -> tuple[dict, bool]:
    """Returns the cells of a filing's experience, by scope and period, as `check` reads them, and if it has doubts."""
    read = read_filing(filing)
    rule = rulebook_for(()).standard(filing["standard"]).versions[-1]
    facts = read_facts(read, rule)
    return {(row.group, row.period.label): row.cells for row in facts.rows}, bool(facts.doubts)


def is_number(cell: object) -> bool:
    return isinstance(cell, Fraction | int) and not isinstance(cell, bool)


def rounding_of(column: str, rows: list[dict]) -> Fraction:
    """Returns half of the last digit that the truth gives in a column. YAML writers drop a factor's last zeros."""
    numbers = [read_number(row[column]) for row in rows if row.get(column) not in (None, "", "null", "~")]
    if any(number for number, _ in numbers) and all(number % 1000 == 0 for number, _ in numbers):
        return Fraction(500)
    return min((rounding for _, rounding in numbers), default=Fraction(0))


def adjusted(form: tuple[str, ...], cells: dict) -> Fraction | None:
    """Returns an amount after its factors."""
    if "premium_at_current_rates" in form and "premium_at_current_rates" in cells:
        return cells["premium_at_current_rates"]
    amount = cells.get(form[0])
    if amount is None:
        return None
    for factor in form[1:]:
        amount *= cells.get(factor, 1) ** (-1 if factor == "completion_factor" else 1)
    return amount


def is_equivalent(form: tuple[str, ...], cells: dict, true_cells: dict, roundings: dict) -> bool:
    """Tells whether a row has other columns than the truth, which come to the same amount."""
    if cells.keys() & form == true_cells.keys() & form:
        return False
    found, true = adjusted(form, cells), adjusted(form, true_cells)
    if found is None or true is None:
        return False
    return abs(found - true) <= max(1, roundings.get(form[0], 0))


def is_right(column: str, cells: dict, true_cells: dict, roundings: dict) -> bool:
    if column not in roundings:
        return cells.get(column) == true_cells[column]
    if column in cells and abs(cells[column] - true_cells[column]) <= roundings[column]:
        return True
    return any(is_equivalent(form, cells, true_cells, roundings) for form in FORMS if column in form)


def score_exhibit(truth: dict, extraction) -> Iterator[Outcome]:
    """Both tables go through the filing's reader, so that months are gathered into the same periods."""
    if not truth.get("experience"):
        return
    frame = {key: extraction.filing[key] for key in ("standard", "filing") if key in extraction.filing}
    try:
        true_rows, _ = rows_of({**frame, "standard": truth["standard"], "experience": truth["experience"]})
    except compliance.ComplianceError as error:
        yield Outcome("exhibit cells", UNLISTED, f"the truth's own rows cannot be read: {error.problems[0]}")
        return
    rows, has_doubts = rows_of({**frame, "experience": extraction.filing.get("experience")})
    has_doubts = has_doubts or any(entry.doubt for entry in extraction.found if entry.key.startswith("experience"))
    columns = {column for row in truth["experience"] for column in row} - PLACE_OF_A_ROW
    counted = columns & {column for cells in true_rows.values() for column in cells if is_number(cells[column])}
    roundings = {column: rounding_of(column, truth["experience"]) for column in counted}
    for place, true_cells in true_rows.items():
        for column in sorted(columns & true_cells.keys()):
            value = rows.get(place, {}).get(column)
            detail = f"{column}, {place[0]} {place[1]}"
            if is_right(column, rows.get(place, {}), true_cells, roundings):
                yield Outcome("exhibit cells", right([has_doubts]), detail)
                continue
            yield Outcome("exhibit cells", MISSED, detail)
            if value is not None:
                yield Outcome("exhibit cells", wrong(has_doubts), f"{detail}: {float(value):,}")
    for place in rows.keys() - true_rows.keys():
        yield Outcome("exhibit cells", wrong(has_doubts), f"a row for {place[0]} {place[1]}")


def score(folder: Path) -> list[Outcome]:
    """Returns an outcome for each thing that the folder's filing holds, and for each that was wrongly found."""
    truth = yaml.load((folder / "truth.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    try:
        extraction = compliance.extract([folder / name for name in truth["files"]])
    except compliance.ComplianceError as error:
        values = [f"{key} {value}" for key, values in truth["figures"].items() for value in values]
        return [Outcome("standards", MISSED, error.problems[0]), *(Outcome("figures", MISSED, each) for each in values)]
    compliance.check(extraction.filing)  # A draft must always load.
    scorers = (score_figures, score_exhibit, score_standard, score_sections)
    return [outcome for scorer in scorers for outcome in scorer(truth, extraction)]


def summary(outcomes: list[Outcome]) -> Iterator[str]:
    """Each share is of what the filings hold."""
    results = (*RIGHT, MISSED, WRONG_DOUBTED, WRONG_CERTAIN)
    yield f"{'':14}{'held':>6}{'found':>14}" + "".join(f"{result:>21}" for result in results)
    for kind in KINDS:
        counts = Counter(outcome.result for outcome in outcomes if outcome.kind == kind)
        found = counts[CERTAIN] + counts[DOUBTED]
        held = counts.total() if kind == "standards" else found + counts[MISSED]
        shares = [f"{count} ({count / max(held, 1):.1%})" for count in (found, *map(counts.__getitem__, results))]
        yield f"{kind:14}{held:6}{shares[0]:>14}" + "".join(f"{share:>21}" for share in shares[1:])


def main(folders: list[str]) -> int:
    truths = sorted(path for folder in folders for path in Path(folder).rglob("truth.yaml"))
    if not truths:
        print(__doc__, file=sys.stderr)
        return 2
    outcomes = []
    for truth in truths:
        print(truth.parent.name)
        for outcome in score(truth.parent):
            outcomes.append(outcome)
            if outcome.result not in RIGHT:
                print(f"  {outcome.kind}, {outcome.result}: {outcome.detail}")
    print(f"\n{len(truths)} filings", *summary(outcomes), sep="\n")
    return int(any(outcome.result == WRONG_CERTAIN for outcome in outcomes))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
