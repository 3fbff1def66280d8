"""LibreOffice recalculates the exhibits, and must agree with the engine before and after inputs change."""

from dataclasses import replace
from datetime import date, datetime
from fractions import Fraction
from typing import NamedTuple

import openpyxl
import pytest

from compliance.assessment.assess import assess, assess_source
from compliance.assessment.freezing import resume
from compliance.engine.evaluation import Evaluation
from compliance.figures.reading import Figure
from compliance.formula.values import ABSENT
from compliance.live_workbook.cells import defined_name
from compliance.live_workbook.exhibits import exhibits_workbook
from compliance.rulebook.catalog import Rulebook
from tests.support import EXAMPLES, MADE_UP_RULE, MISTAKEN, PASSING, example_filings, saved_by_libreoffice

RULEBOOK = Rulebook()
# Each moves a filing across a branch: to another scope, period, basis, bracket or reading.
CHANGES = {
    "tx-medicare-supplement": {"in_force": 3, "annual_trend": Fraction("0.09"), "market": "group"},
    "fl-hmo": {"in_force": Fraction(1, 5), "effective_on": date(2027, 4, 15)},
    "co-health": {"claim_count": 9, "claims_standard": "per_year", "partial_basis": "claims"},
    "nc-credit": {"claim_count": 2, "expense_ratio": Fraction("0.35")},
    "ca-credit": {
        "life_years": Fraction(11, 10),
        "elected_credibility": Fraction("0.4"),
        "table_row_40": "present",
        "incurred_claims": 2,
    },
    "me-credit": {"credibility_basis": "claim_count", "incurred_claims": Fraction(1, 2)},
    "us-commercial-mlr": {"incurred_claims": Fraction(9, 10), "market": "large_group"},
    "naic-medicare-supplement-refund": {"incurred_claims": Fraction(1, 2), "market": "group"},
    "medicare-mlr": {"incurred_claims": Fraction(9, 10), "member_months": 2},
    "wv-loss-ratio-guarantee": {"incurred_claims": Fraction(1, 2)},
    "md-credit": {"incurred_claims": Fraction(1, 2), "insured_lives": "joint"},
    "tx-credit": {"credibility_basis": "claim_count", "proposed_rate": Fraction(3)},
    "ny-group-life": {"incurred_claims": Fraction(1, 2), "claim_count": 10},
    "nm-credit": {"credibility_basis": "claim_count", "incurred_claims": Fraction(4, 5)},
    "ma-loss-ratio-guarantee": {"in_force": Fraction(1, 2)},
    "nc-credit-unemployment": {"incurred_claims": 2},
    "ca-property-casualty": {"claim_count": 2},
    "naic-vm20-mortality": {"credibility_method": "buhlmann"},
    "general": {"full_standard": Fraction(5000), "annual_trend": Fraction("0.09")},
    "fuhrer": {
        "lives": 3,
        "attachment_point": Fraction(50_000),
        "experience_years": Fraction(2),
        "price_spread": Fraction(5),
    },
}
ODD_FORMULAS = """\
  odd_one: {label: A, type: number, basis: ours,
    formula: "-2 ** 2 + (0 - 3) * -(1 + 1) / (2 / 4) + abs(round(-0.125, 2))"}
  odd_two: {label: B, type: number, basis: ours, formula: 'interpolate(claims, steps_up, "n", "z")
    + interpolate(0, steps_up, "n", "z") + interpolate(9999, steps_up, "n", "z")'}
  claims: {label: C, type: count, basis: ours, formula: "total(claim_count, where(year != 2024, state_rows))"}
  r: {label: D, type: number, basis: ours, formula: "yearly_mean(claim_count, state_rows) + years_spanned(state_rows)"}
tables:
  steps_up: {label: T, basis: ours, columns: [n, z], rows: [[100, 0.2], [1000, 0.9], [2000, 1]]}
checks:
"""


def assessments(folder):
    """Every example filing, and the last case of every example inside a rule."""
    for path in PASSING + MISTAKEN:
        yield path.stem, assess_source(path, RULEBOOK, {})
    for standard in RULEBOOK.standards():
        for index in range(len(standard.file.examples)):
            yield f"{standard.file.id}.{index}", assess(example_filings(standard, index)[-1], RULEBOOK)
    (folder / "zz.yaml").write_text(MADE_UP_RULE.replace("checks:\n", ODD_FORMULAS))
    rows = [{"year": year, "claim_count": 196} for year in (2021, 2024, 2025, 2025)]
    yield "tie", assess_source({"standard": "zz-test", "experience": rows}, Rulebook([folder / "zz.yaml"]), {})


def cell_named(workbook, name):
    ((sheet, address),) = workbook.defined_names[defined_name(name)].destinations
    return workbook[sheet][address.replace("$", "")]


def scale_column(workbook, column, factor):
    sheet = workbook[(column.schedule or "experience").replace("_", " ").capitalize()]
    (cells,) = [cells for cells in sheet.columns if cells[0].value == column.label]
    for cell in cells[1:]:
        cell.value *= float(factor)


def scaled_rows(rows, factors):
    scaled = []
    for row in rows:
        scaled_cells = {name: row.cells[name] * factor for name, factor in factors.items() if name in row.cells}
        scaled.append(replace(row, cells={**row.cells, **scaled_cells}))
    return tuple(scaled)


def changes_for(evaluation):
    """Returns the listed changes for the rule, or else takes a tenth off one input."""
    rule, facts = evaluation.rule, evaluation.facts
    listed_name = rule.file.adopts or rule.file.id
    if listed_name in CHANGES:
        return CHANGES[listed_name]
    name = next(iter(rule.inputs.keys() & facts.supplied.keys()))
    return {name: facts.supplied[name].value * Fraction(9, 10)}


def make_changes(workbook, evaluation):
    """Makes the same changes in the workbook's cells and in the engine's facts, and returns the new evaluation."""
    rule, facts = evaluation.rule, evaluation.facts
    factors = {}
    supplied = dict(facts.supplied)
    readings = dict(facts.readings)
    for name, change in changes_for(evaluation).items():
        if name in rule.columns:
            factors[name] = change
            scale_column(workbook, rule.columns[name], change)
            continue
        cell_named(workbook, name).value = float(change) if isinstance(change, Fraction) else change
        if name in rule.readings:
            readings[name] = change
        else:
            supplied[name] = Figure(change, "")
    rows = scaled_rows(facts.rows, factors)
    schedules = {name: scaled_rows(schedule, factors) for name, schedule in facts.schedules.items()}
    return Evaluation(rule, replace(facts, supplied=supplied, readings=readings, rows=rows, schedules=schedules))


class Exhibits(NamedTuple):
    evaluation: Evaluation
    written: openpyxl.Workbook | None
    """None where the inputs were changed afterwards."""
    recalculated: openpyxl.Workbook


def recalculate(paths, folder):
    saved_by_libreoffice(paths, "xlsx", folder / "recalculated")


def stored_values(path):
    if not path.exists():
        return None
    return openpyxl.load_workbook(path, data_only=True)


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """The exhibits of each assessment, by name."""
    folder = tmp_path_factory.mktemp("books")
    (folder / "stripped").mkdir()
    evaluations = {}
    for name, assessment in assessments(folder):
        if assessment.calculation:
            (folder / f"{name}.xlsx").write_bytes(exhibits_workbook(assessment, assessment.calculation))
            # openpyxl saves no cached values, so LibreOffice has to compute every cell.
            workbook = openpyxl.load_workbook(folder / f"{name}.xlsx")
            workbook.save(folder / "stripped" / f"{name}.xlsx")
            evaluations[name] = resume(assessment.calculation)
            if assessment.file:
                evaluations[f"{name}.changed"] = make_changes(workbook, evaluations[name])
                workbook.save(folder / "stripped" / f"{name}.changed.xlsx")
    recalculate(sorted((folder / "stripped").iterdir()), folder)
    return {
        name: Exhibits(
            evaluation=evaluation,
            written=stored_values(folder / f"{name}.xlsx"),
            recalculated=stored_values(folder / "recalculated" / f"{name}.xlsx"),
        )
        for name, evaluation in evaluations.items()
    }


def in_a_cell(value):
    if isinstance(value, ABSENT):
        return "n/a"
    if isinstance(value, tuple):
        return len(value)
    if isinstance(value, date) and not isinstance(value, datetime):
        return datetime(value.year, value.month, value.day)
    if isinstance(value, Fraction | float):
        return pytest.approx(float(value), rel=1e-9, abs=1e-12)
    return value


def cells_outside_workings(workbook):
    for sheet in workbook:
        if sheet.title != "Workings":
            for row in sheet.rows:
                yield from row


@pytest.mark.slow
def test_every_step_matches_the_engine_before_and_after_a_change(books):
    wrong = [
        (name, step, cell_named(recalculated, step).value, evaluation.shown(step))
        for name, (evaluation, _, recalculated) in books.items()
        for step in evaluation.rule.steps
        if cell_named(recalculated, step).value != in_a_cell(evaluation.value(step))
    ]
    assert wrong == []
    for path in PASSING + MISTAKEN:
        before = books[path.stem].evaluation
        after = books[f"{path.stem}.changed"].evaluation
        assert list(map(before.value, before.rule.file.headline)) != list(map(after.value, before.rule.file.headline))


@pytest.mark.slow
def test_every_cached_value_is_what_its_formula_gives(books):
    wrong = []
    for name, (_, written, recalculated) in books.items():
        if written is None:
            continue
        for cell in cells_outside_workings(written):
            computed = recalculated[cell.parent.title][cell.coordinate].value
            if computed != in_a_cell(cell.value):
                wrong.append((name, cell.parent.title, cell.coordinate, cell.value, computed))
    assert wrong == []


@pytest.mark.slow
def test_a_tie_at_a_limit_stays_a_tie(books):
    assert books["tie"].recalculated["Checks"]["B2"].value == "met"  # sqrt(784 / 2500) against 0.56


@pytest.mark.slow
def test_the_checks_follow_a_change(books):
    def whether_met(name):
        outcomes = {row[0].value: row[1].value for row in books[name].recalculated["Checks"].rows}
        return outcomes["The anticipated loss ratio meets the minimum"]

    before = whether_met("tx-medicare-supplement")
    after = whether_met("tx-medicare-supplement.changed")
    assert (before, after) == ("met", "not met")  # 70.9% against 65%, then against a group form's 75%


def test_steps_are_plain_formulas_with_citations(run, tmp_path):
    run("memo", EXAMPLES / "nc-credit.yaml", "-o", tmp_path / "m.xlsx")
    workbook = openpyxl.load_workbook(tmp_path / "m.xlsx")
    cell = cell_named(workbook, "credibility")
    assert cell.value == "=MIN(1,SQRT(case_claim_count/1082))"
    assert ".0401(6)" in workbook["Steps"].cell(cell.row, 8).value
    assert all(row[2].data_type == "f" for row in workbook["Steps"].iter_rows(min_row=2))


@pytest.mark.slow
def test_a_figure_agrees_as_rounded_only_until_an_input_changes(tmp_path):

    def agreement(path):
        rows = {row[1]: row[4] for row in stored_values(path)["Steps"].values}
        return rows["Credibility"], rows["Weighted estimate"]

    # Z is 5 / 7.9, or 0.6329. With 0.63 the estimate is 630 + 0.37 x 1,500.
    inputs = {"exposure": 5, "k": "2.9", "observed": 1000, "complement": 1500}
    filing = {"standard": "buhlmann", "inputs": inputs, "submitted": {"credibility": "0.63", "estimate": "1185.00"}}
    assessment = assess_source(filing, RULEBOOK, {})
    written, unchanged, changed = (tmp_path / f"{name}.xlsx" for name in ("written", "unchanged", "changed"))
    written.write_bytes(exhibits_workbook(assessment, assessment.calculation))
    workbook = openpyxl.load_workbook(written)
    workbook.save(unchanged)
    (observed,) = [cell for row in workbook["Inputs"] for cell in row if cell.value == 1000]
    observed.value = 1100
    workbook.save(changed)
    recalculate([unchanged, changed], tmp_path)
    assert agreement(written) == agreement(tmp_path / "recalculated" / unchanged.name) == ("yes", "as rounded")
    assert agreement(tmp_path / "recalculated" / changed.name) == ("yes", "no")
