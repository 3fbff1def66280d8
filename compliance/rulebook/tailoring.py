"""Cuts a rule down to what one filing uses, so that no output shows an option that the filing did not take."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

from compliance.formula.rewriting import Settler, with_answers
from compliance.formula.tree import Constant, Node
from compliance.rulebook.definitions import Check, Conditioned, NarrativeSection
from compliance.rulebook.entry_formulas import names_needed_by, with_formulas
from compliance.rulebook.quantities import Column, Input, Step
from compliance.rulebook.rule import Rule, Usage
from compliance.rulebook.schema import ComparisonSetup, Measure, RateSetup, RuleFile
from compliance.rulebook.writing_out.substitution import WrittenNumber

_NAMED_SECTIONS = ("inputs", "columns", "tables", "steps")
_OTHER_SECTIONS = ("checks", "notes", "narrative")


def tailored(rule: Rule, usage: Usage) -> Rule:
    """Returns the rule as it applies to filings that give these things. Such filings share one result."""
    if usage not in rule.tailorings:
        rule.tailorings[usage] = _Tailor(rule, usage).cut()
    return rule.tailorings[usage]


class _Tailor:
    """Leaves out the entries that are not in use, but for those on which one in use rests."""

    def __init__(self, rule: Rule, usage: Usage) -> None:
        self._rule = rule
        self._usage = usage
        self._given = {name: name in usage.given for name in rule.deciding_names}
        self._conditions = Settler(given=self._given, choices=dict(usage.choices))
        # An `only_if` may ask whether a computed figure is in use, if that one stands earlier.
        for name, quantity in rule.conditional_figures.items():
            self._given[name] = self._is_in_use(quantity) and not self._awaits_submission(name)
        self._settler = Settler(
            given={name: self._given[name] for name in (*rule.optional_names, *rule.conditional_figures)},
            given_in_some_rows=usage.given_in_some_rows,
            choices=dict(usage.choices),
            defaults=self._defaults(),
        )
        self._kept: dict[str, Any] = {}

    def cut(self) -> Rule:
        rule = self._rule
        sections: dict[str, Any] = {
            section: self._settled_entries(getattr(rule, section)) for section in _OTHER_SECTIONS
        }
        sections["checks"] = {name: check for name, check in sections["checks"].items() if self._can_be_run(check)}
        sections["narrative"] = {name: self._as_required(entry) for name, entry in sections["narrative"].items()}
        self._keep(name for name in (*rule.quantities, *rule.tables) if self._is_wanted(name))
        for entries in sections.values():
            for entry in entries.values():
                self._keep(names_needed_by(entry))
        file = self._tailored_file()

        for section in _NAMED_SECTIONS:
            sections[section] = {name: self._kept[name] for name in getattr(rule, section) if name in self._kept}
        for section in ("inputs", "steps"):
            sections[section] = {name: self._with_possible_mistakes(entry) for name, entry in sections[section].items()}
        return replace(rule, file=file, tailored_from=rule, **sections)

    def _is_in_use(self, entry: object) -> bool:
        if not isinstance(entry, Conditioned) or entry.only_if is None:
            return True
        return self._conditions.decide(entry.only_if.root) is True

    def _can_be_run(self, check: Check) -> bool:
        """Tells whether the filing gives each optional input that a check is about."""
        inputs = self._rule.inputs
        optional_names = [name for name in check.require.values_read if name in inputs and inputs[name].optional]
        return all(self._given[name] or inputs[name].default is not None for name in optional_names)

    def _as_required(self, section: NarrativeSection) -> NarrativeSection:
        if section.required_if and self._conditions.decide(section.required_if.root) is True:
            return section.model_copy(update={"required": True})
        return section

    def _without_unused_full_size(self, measure: Measure) -> Measure:
        """Drops a measure's size for full credibility where that is a figure which is not in use."""
        if measure.full and not all(self._is_in_use(self._rule.quantities.get(name)) for name in measure.full.names):
            return measure.model_copy(update={"full": None})
        return measure

    def _is_wanted(self, name: str) -> bool:
        if name in self._usage.given or name in self._usage.submitted or name == self._rule.file.headline[0]:
            return True
        quantity = self._rule.quantities.get(name)
        if isinstance(quantity, Input) and quantity.optional:
            return False
        return self._is_in_use(quantity) and not self._awaits_submission(name)

    def _awaits_submission(self, name: str) -> bool:
        step = self._rule.steps.get(name)
        return step is not None and step.only_if_submitted and name not in self._usage.submitted

    def _defaults(self) -> dict[str, Constant]:
        defaults = {}
        for name in self._rule.optional_names:
            quantity = self._rule.quantities[name]
            if self._given[name] or not isinstance(quantity, Input):
                continue
            number = WrittenNumber.read(quantity.default)
            if number:
                defaults[name] = Constant(Fraction(number.value), f"{number.value:f}")
        return defaults

    def _settled_entries(self, entries: Mapping[str, Any]) -> dict[str, Any]:
        return {name: with_formulas(entry, self._settle) for name, entry in entries.items() if self._is_in_use(entry)}

    def _settle(self, node: Node, *, in_row: bool = False) -> Node:
        settled_node = self._settler.settle(node, in_row=in_row)
        return with_answers(settled_node, {name: self._given[name] for name in self._rule.conditional_figures})

    def _keep(self, names: Iterable[str]) -> None:
        """Keeps these entries, with their formulas settled, and all that those formulas still name."""
        for name in names:
            entry = self._rule.tables.get(name) or self._rule.quantities.get(name)
            if entry is None or name in self._kept:
                continue
            settle: Callable[[Node], Node] = self._settle
            if isinstance(entry, Column):
                entry = self._given_or_computed(name, entry)
                settle = partial(self._settle, in_row=True)
            self._kept[name] = with_formulas(entry, settle)
            self._keep(names_needed_by(self._kept[name]))

    def _given_or_computed(self, name: str, column: Column) -> Column:
        """Makes a column that may be given a plain given one, or a plain computed one, unless the rows differ."""
        if not column.may_be_given or name in self._usage.given_in_some_rows:
            return column
        if name in self._usage.given:
            return column.model_copy(update={"formula": None})
        return column.model_copy(update={"may_be_given": False})

    def _with_possible_mistakes(self, entry: Input | Step) -> Input | Step:
        left_out = self._rule.quantities.keys() - self._kept.keys()
        mistakes = [
            mistake
            for mistake in entry.mistakes
            if self._is_in_use(mistake) and left_out.isdisjoint(mistake.formula.names)
        ]
        if len(mistakes) == len(entry.mistakes):
            return entry
        return entry.model_copy(update={"mistakes": mistakes})

    def _tailored_file(self) -> RuleFile:
        """Returns the file, whose headline, rate and comparison name only what is kept."""
        file = self._rule.file
        changes: dict[str, object] = {}
        # The comparison comes first, since it may keep further entries.
        if file.comparison:
            changes["comparison"] = self._tailored_comparison(file.comparison)
        if file.rate:
            changes["rate"] = self._tailored_rate(file.rate)
        changes["headline"] = self._kept_among(file.headline)
        return file.model_copy(update=changes)

    def _tailored_comparison(self, setup: ComparisonSetup) -> ComparisonSetup:
        measures = [with_formulas(measure, self._settle) for measure in setup.measures if self._is_in_use(measure)]
        measures = [self._without_unused_full_size(measure) for measure in measures]
        remarks = [with_formulas(remark, self._settle) for remark in setup.remarks]
        for entry in (*measures, *remarks):
            self._keep(names_needed_by(entry))
        self._keep(name for name in (setup.variants, setup.adjustment) if name)
        changes = {
            "measures": measures,
            "remarks": remarks,
            "result": self._kept_among(setup.results),
            "rows": self._if_kept(setup.rows),
        }
        return setup.model_copy(update=changes)

    def _tailored_rate(self, rate: RateSetup) -> RateSetup | None:
        supported = self._kept_among(rate.supported)
        if not supported:
            return None
        changes = {"supported": supported, "proposed": self._if_kept(rate.proposed), "unit": self._if_kept(rate.unit)}
        return rate.model_copy(update=changes)

    def _kept_among(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if name in self._kept]

    def _if_kept(self, name: str | None) -> str | None:
        if name in self._kept:
            return name
        return None
