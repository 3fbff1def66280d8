"""What the memorandum says, ready for a template that computes nothing."""

from datetime import date
from functools import cached_property
from typing import NamedTuple

from compliance.analysis.curves import credibility_curve
from compliance.analysis.loss_ratios import loss_ratios
from compliance.analysis.rate import rate_step
from compliance.analysis.sensitivity import SensitivityCase
from compliance.assessment.calculation import Calculation
from compliance.assessment.outcome import Assessment
from compliance.figures.dates import long_date
from compliance.files.document import Schema
from compliance.formats.charts import Chart, curve_chart, loss_ratio_chart
from compliance.formats.plain_text import clipped
from compliance.intake.meaning import AT_CURRENT_RATES, COMPLETION, DEVELOPMENT, ON_LEVEL
from compliance.reports.memorandum import edition, opening, steps, tables
from compliance.reports.memorandum.attachments import Attachments, describe
from compliance.reports.memorandum.checklist import checklist
from compliance.reports.memorandum.evidence import standard_evidence
from compliance.reports.memorandum.experience import experience_exhibits, selection
from compliance.reports.memorandum.outline import outline
from compliance.reports.memorandum.released import ReleasedVariables
from compliance.reports.memorandum.used_data import columns_used, rows_shown
from compliance.reports.voice import Voice
from compliance.resources import program_version
from compliance.results.wording import Labelled, describe_source
from compliance.rulebook.vocabulary import CREDIBILITY

_LONGEST_RUNNING_HEAD = 60
_ADJUSTMENTS = (ON_LEVEL, AT_CURRENT_RATES, DEVELOPMENT, COMPLETION)
_RESTATED_PREMIUM = "restated_premium"
_CHART_WIDTH = 468
_CHART_HEIGHT = 150


class SensitivityRow(NamedTuple):
    """One case of the sensitivity table."""

    group: str
    label: str
    credibility: str
    rate: str
    difference: str


class Memorandum(ReleasedVariables):
    """The variable `memo` of templates/memorandum.html."""

    def __init__(
        self,
        assessment: Assessment,
        calculation: Calculation,
        sensitivity: tuple[SensitivityCase, ...],
        attached: Attachments,
    ) -> None:
        self._assessment = assessment
        self._calculation = calculation
        self._attached = attached
        self._file = assessment.standard.file
        self._voice = Voice(assessment.filing, calculation)
        self._set_opening()
        self._set_standard()
        self._set_calculation()
        self._set_sensitivity(sensitivity)
        self._set_closing()
        self.sections = outline(assessment, calculation, without=self._empty_sections())
        self.checklist = checklist(assessment, calculation, self.sections)

    @cached_property
    def curve(self) -> Chart | None:
        allowance_name = self._calculation.rule.allowance
        curve = credibility_curve(self._calculation)
        if curve is None or allowance_name is None:
            return None
        label = f"This filing: {self._calculation.shown(allowance_name)}"
        return curve_chart(curve, _CHART_WIDTH, _CHART_HEIGHT, label)

    @cached_property
    def loss_ratios(self) -> Chart | None:
        """A chart of the figures that are printed, and of no others, where they show a course over time."""
        if self._calculation.rule.allowance != CREDIBILITY:
            return None  # such a rule defines a loss ratio of its own
        names = columns_used(self._calculation).keys()
        rows = rows_shown(self._calculation)
        by_scope = loss_ratios(rows, names)
        if all(len(ratios) < 2 for ratios in by_scope.values()):
            return None
        by_place = {self._voice.place(scope): ratios for scope, ratios in by_scope.items()}
        return loss_ratio_chart(by_place, _CHART_WIDTH, _CHART_HEIGHT)

    def _set_opening(self) -> None:
        identity = self._assessment.filing.identity
        self.title = self._file.title
        self.subject = ", ".join(name for name in (identity.company, identity.product) if name)
        self.running_head = clipped(identity.company or "", _LONGEST_RUNNING_HEAD)
        self.author = self._assessment.filing.actuary.name or ""
        self.is_draft = self._assessment.is_draft
        self.is_method = self._file.is_method
        self.is_filers_own = self._file.is_filers_own
        self.identity = _stated_particulars(identity.model_copy(update={"state": self._voice.state}))
        if not self.is_filers_own:
            self.identity.append(Labelled("Method" if self.is_method else "Standard", self._file.authority.citation))
        self.request = opening.request(identity, self._calculation, self._voice)
        self.reasons = opening.reasons(self._assessment, self._calculation, self._voice)
        self.departures = opening.departures(self._assessment, self._calculation, self._voice)
        self.headline = opening.headline(self._calculation, self._voice)

    def _set_standard(self) -> None:
        self.summary = self._file.summary
        if self.is_filers_own:
            self.summary = edition.terms_of_own_standard(self._calculation, self._voice)
        self.edition = edition.edition(self._assessment, self._calculation)
        self.readings = edition.readings_taken(self._calculation)
        self.evidence = standard_evidence(self._assessment, self._calculation)
        self.tables = tables.rule_exhibits(self._calculation)

    def _set_calculation(self) -> None:
        calculation, voice = self._calculation, self._voice
        self.data = [*experience_exhibits(calculation, voice), *tables.schedule_exhibits(calculation)]
        self.adjusts_experience = any(name in row.cells for row in rows_shown(calculation) for name in _ADJUSTMENTS)
        self.leaves_premium_unadjusted = _leaves_premium_unadjusted(calculation)
        self.selection = selection(self._assessment.filing, calculation)
        self.assumptions = steps.assumptions(calculation, voice)
        self.computed = tables.computed_exhibit(calculation, voice)
        self.computed_formulas = tables.formulas_of(self.computed, calculation, voice)
        self.lines = steps.lines(self._assessment, calculation, voice)
        self.marks_unprescribed = not self.is_filers_own and not all(line.is_prescribed for line in self.lines)
        self.tests = steps.tests(self._assessment, calculation, voice)

    def _set_sensitivity(self, cases: tuple[SensitivityCase, ...]) -> None:
        rule = self._calculation.rule
        self.adjustment_label = ""  # it stays empty for a standard that has a Z
        if rule.allowance and rule.allowance != CREDIBILITY:
            self.adjustment_label = rule.steps[rule.allowance].label
        rate_name = rate_step(self._calculation)
        self.rate_label = rule.steps[rate_name].label if rate_name else ""
        self.sensitivity = [
            SensitivityRow(
                group=case.group,
                label=case.label,
                credibility=case.allowance.text,
                rate=case.rate.text,
                difference=case.difference.text,
            )
            for case in cases
        ]

    def _set_closing(self) -> None:
        self.actuary = _stated_particulars(self._assessment.filing.actuary)
        if not self.author:
            self.actuary.insert(0, Labelled("Name", ""))
        self.sources = [describe_source(source) for source in edition.sources_relied_on(self._assessment)]
        self.generator = program_version()
        self.attachments = describe(self._attached) if self._attached.files or self._attached.too_large else ""
        self.rerun = self._attached.command

    def _empty_sections(self) -> set[str]:
        keys = set()
        if not self.data:
            keys.add("experience")
        if len(self.sensitivity) < 2:
            keys.add("sensitivity")
        if not self.tests:
            keys.add("checks")
        rule = self._calculation.rule
        if not (self.tests or rule.narrative or rule.disclosures):
            keys.add("checklist")
        return keys


def _stated_particulars(fields: Schema) -> list[Labelled]:
    """Lists what a filing states of itself or of its actuary."""
    lines = []
    for name, field in type(fields).model_fields.items():
        value = getattr(fields, name)
        if isinstance(value, date):
            value = long_date(value)
        if value:
            lines.append(Labelled(field.title or name, value))
    return lines


def _leaves_premium_unadjusted(calculation: Calculation) -> bool:
    """Tells whether the calculation restates premium, and no row gives anything to restate it by."""
    is_restated = any(_RESTATED_PREMIUM in cells for cells in calculation.cells.values())
    is_adjusted = any(name in row.cells for row in rows_shown(calculation) for name in (ON_LEVEL, AT_CURRENT_RATES))
    return is_restated and not is_adjusted
