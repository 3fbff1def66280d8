"""What the reader of experience needs to know of the standard and of the filing."""

from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from compliance.filing.model import FormPart
from compliance.intake.vocabulary import Vocabulary
from compliance.rulebook.quantities import Quantity
from compliance.rulebook.rule import Rule


class ChoiceInput(NamedTuple):
    """An input of which a filing takes one choice, such as its coverage."""

    name: str
    quantity: Quantity


def choice_inputs_of(*rules: Rule) -> tuple[ChoiceInput, ...]:
    """Returns the inputs with choices of all these rules."""
    return tuple(ChoiceInput(name, spec) for rule in rules for name, spec in rule.inputs.items() if spec.choices)


@dataclass(frozen=True)
class Terms:
    """The standard's titles, the filing's dates, and the rule for which the experience is read."""

    vocabulary: Vocabulary
    filed_on: date | None = None
    effective_on: date | None = None
    rule: Rule | None = None
    """None in a comparison, where several standards read the same rows."""
    idle_parts: frozenset[str] = frozenset()
    """The parts of a figure that this filing's inputs give the rule no reason to keep apart."""
    form_part: FormPart | None = None
    compared_choices: tuple[ChoiceInput, ...] | None = None
    """In a comparison, the inputs with choices of all the standards that are compared."""

    @property
    def choice_inputs(self) -> tuple[ChoiceInput, ...]:
        """The inputs whose choices the rows should not mix."""
        if self.compared_choices is None and self.rule:
            return choice_inputs_of(self.rule)
        return self.compared_choices or ()

    @property
    def counts_calendar_years(self) -> bool:
        """Whether the law counts calendar years, as opposed to any twelve months."""
        return self.rule is not None and self.rule.counts_calendar_years
