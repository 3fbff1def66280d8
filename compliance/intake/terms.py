"""What the reading of experience needs to know of the standard and of the filing."""

from dataclasses import dataclass
from datetime import date

from compliance.intake.vocabulary import Vocabulary, vocabulary_of
from compliance.rulebook.rule import Rule


@dataclass(frozen=True)
class Terms:
    vocabulary: Vocabulary
    filed_on: date | None = None
    effective_on: date | None = None
    rule: Rule | None = None
    """None in a comparison, where several standards read the same rows."""

    @property
    def counts_calendar_years(self) -> bool:
        return self.rule is not None and self.rule.counts_calendar_years


def terms_of(rule: Rule, filed_on: date | None, effective_on: date | None) -> Terms:
    return Terms(vocabulary_of(rule), filed_on, effective_on, rule)
