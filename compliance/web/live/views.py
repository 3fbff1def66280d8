"""An assessment as the page shows it."""

from typing import NamedTuple

from markupsafe import Markup, escape

from compliance.analysis.curves import credibility_curve
from compliance.analysis.steps import explain_steps
from compliance.assessment.calculation import Calculation
from compliance.assessment.doubt_findings import finding_id_of
from compliance.assessment.findings import Finding
from compliance.assessment.outcome import Assessment
from compliance.formats.charts import Chart, curve_chart
from compliance.formats.grid import TextGrid
from compliance.formula.row_labels import with_state_named
from compliance.formula.values import Unknown
from compliance.reports import exhibits
from compliance.reports.page_rows import FindingRow, StepRow, finding_row, headline_rows, step_rows
from compliance.reports.plain_words import PlainWords
from compliance.results.wording import ARITHMETIC_ONLY, Labelled, conclusion
from compliance.rulebook.vocabulary import SCOPES

_SETTLED = ("pass", "not_applicable")
_MOST_ROWS = 200
_CHART_WIDTH = 380
_CHART_HEIGHT = 130


class WorkingView(NamedTuple):
    """How the figures were reached: what was made of the filing, its tables with their titles, and each step."""

    understood: tuple[str, ...]
    tables: list[tuple[str, TextGrid]]
    steps: list[StepRow]


class ShownFinding(NamedTuple):
    """A finding, and the id of the place on the page where it is mended, if there is one."""

    row: FindingRow
    target: str


class LiveView(NamedTuple):
    """What Prepare shows beside the form. A filing without a calculation has no headline, curve or working."""

    verdict: str
    limit: str
    """What must stand beside the verdict, where no law was applied."""
    conclusion: str
    is_draft: bool
    findings: list[ShownFinding]
    settled_findings: list[ShownFinding]
    """Those that passed or do not apply."""
    headline: list[Labelled]
    curve: Chart | None
    working: WorkingView | None

    @property
    def glance(self) -> str:
        """The headline on one line."""
        return " · ".join(f"{figure.label}: {figure.text}" for figure in self.headline)


def _working_view(calculation: Calculation) -> WorkingView:
    """Returns the working of a calculation, with long tables cut short."""
    facts = calculation.facts
    tables = []
    if facts.rows:
        tables.append(("Experience", exhibits.experience_grid(calculation.rule, facts.rows)))
    tables += exhibits.schedule_grids(calculation)
    return WorkingView(
        understood=facts.understood,
        tables=[_cut_short(title, grid) for title, grid in tables],
        steps=step_rows(calculation),
    )


def live_view(assessment: Assessment, words: PlainWords) -> LiveView:
    """Returns what Prepare shows for the form as it now stands, in the page's words."""
    findings = [_shown_finding(finding, assessment, words) for finding in assessment.findings]
    view = LiveView(
        verdict=assessment.heading,
        limit=ARITHMETIC_ONLY if assessment.standard.file.is_filers_own else "",
        conclusion=conclusion(assessment),
        is_draft=assessment.is_draft,
        findings=[finding for finding in findings if finding.row.status not in _SETTLED],
        settled_findings=[finding for finding in findings if finding.row.status in _SETTLED],
        headline=[],
        curve=None,
        working=None,
    )
    calculation = assessment.calculation
    if calculation is None:
        return view
    return view._replace(
        headline=[_by_state_name(figure, assessment) for figure in headline_rows(calculation)],
        curve=_credibility_chart(calculation),
        working=plain_working(calculation, words),
    )


def _by_state_name(figure: Labelled, assessment: Assessment) -> Labelled:
    """Names the state where a figure is the scope of its own rows."""
    state = assessment.standard.file.state
    if state and figure.text == SCOPES[0]:
        return figure._replace(text=state.name)
    return figure


def _shown_finding(finding: Finding, assessment: Assessment, words: PlainWords) -> ShownFinding:
    row = finding_row(finding, assessment.calculation)
    row = row._replace(label=words(row.label), message=words.sentence(row.message))
    if finding.kind == "narrative" and finding.status == "missing":
        return ShownFinding(row, f"narrative.{finding.name}")
    for weighed in assessment.doubts:
        if weighed.needs_review and finding.id == finding_id_of(weighed.doubt):
            return ShownFinding(row, f"{weighed.doubt.table}:question:{weighed.doubt.id}")
    return ShownFinding(row, "")


def _plain_step(step: StepRow, words: PlainWords) -> StepRow:
    return step._replace(
        about=words(step.about),
        shown=with_state_named(step.shown, words.own_scope),
        working=Markup(with_state_named(str(step.working), str(escape(words.own_scope)))),
    )


def plain_working(calculation: Calculation, words: PlainWords) -> WorkingView:
    """Returns the working in the page's words."""
    working = _working_view(calculation)
    steps = [_plain_step(step, words) for step in working.steps]
    if any(isinstance(value, Unknown) for value in calculation.values.values()):
        # As HTML, the keys in what a step lacks have already lost their underscores, and could not be found.
        for position, explained in enumerate(explain_steps(calculation)):
            if explained.status == "unknown":
                steps[position] = steps[position]._replace(working=escape(words.sentence(explained.working)))
    tables = [(title, _with_scopes_named(grid, words)) for title, grid in working.tables]
    return WorkingView(understood=tuple(map(words.sentence, working.understood)), tables=tables, steps=steps)


def _with_scopes_named(grid: TextGrid, words: PlainWords) -> TextGrid:
    names = {SCOPES[0]: words.own_scope}
    return grid._replace(rows=[[names.get(scope, scope), *cells] for scope, *cells in grid.rows])


def _cut_short(title: str, grid: TextGrid) -> tuple[str, TextGrid]:
    if len(grid.rows) <= _MOST_ROWS:
        return title, grid
    return f"{title}, the first {_MOST_ROWS} rows", grid._replace(rows=grid.rows[:_MOST_ROWS])


def _credibility_chart(calculation: Calculation) -> Chart | None:
    curve = credibility_curve(calculation)
    plotted_step = calculation.rule.allowance
    if curve is None or plotted_step is None:
        return None
    return curve_chart(curve, _CHART_WIDTH, _CHART_HEIGHT, calculation.shown(plotted_step))
