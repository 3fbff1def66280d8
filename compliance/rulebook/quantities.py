"""The figures that a rule defines: its inputs, columns and steps."""

import operator
from collections.abc import Callable
from fractions import Fraction
from functools import cached_property
from typing import Literal, NamedTuple, Self

from pydantic import Field, model_validator

from compliance.errors import quoted
from compliance.figures.kinds import Kind, Scalar
from compliance.figures.reading import Figure, UnreadableFigure, read_figure
from compliance.figures.showing import show
from compliance.files.document import Schema
from compliance.rulebook.definitions import Cited, ConditionalMessage, Conditioned
from compliance.rulebook.fields import (
    FormulaField,
    MessageField,
    NameField,
    NumberField,
    Prose,
)


class _Limit(NamedTuple):
    words: str
    value: Fraction
    allows: Callable[[Fraction, Fraction], bool]


class Quantity(Conditioned):
    """A named figure: its type, and the limits on a value that a filing gives for it."""

    label: Prose
    type: Kind
    choices: list[str] = []
    choices_in_words: dict[str, Prose] = {}
    """How documents print a choice, where its own words would not do."""
    about: Prose = ""
    min: NumberField | None = None
    max: NumberField | None = None
    above: NumberField | None = None
    below: NumberField | None = None
    adds_up: bool = False
    """Whether the figures of several cells add up to that of their total."""
    per: NameField | None = None
    """The figure by which those of several cells are averaged."""
    in_opening: MessageField | None = None
    """A sentence for the memorandum's summary, which tells this figure's part in the result."""
    replaces_shared: bool = False

    @model_validator(mode="after")
    def _choices_go_with_choice(self) -> Self:
        if (self.type == "choice") != bool(self.choices):
            raise ValueError('"type: choice" and "choices:" go together. Give both or neither.')
        return self

    @property
    def is_number(self) -> bool:
        """Whether formulas can do arithmetic with it."""
        return self.type not in ("date", "flag", "choice", "text", "rows")

    def worded(self, choice: str) -> str:
        """Returns a choice as people read it."""
        return self.choices_in_words.get(choice, choice.replace("_", " "))

    def read(self, text: str) -> Figure:
        """Reads a supplied value, and refuses one that is outside the declared limits."""
        figure = read_figure(text, self.type, self.choices)
        if isinstance(figure.value, Fraction):
            for limit in self._limits:
                if not limit.allows(figure.value, limit.value):
                    wanted = f"{limit.words} {show(limit.value, self.type)}"
                    raise UnreadableFigure(f"{quoted(figure.text)} is out of range. Give a figure {wanted}.")
        return figure

    @property
    def bounds(self) -> tuple[Fraction | None, Fraction | None]:
        """The least and the most, whether or not they are allowed themselves."""
        lower_limits = [limit for limit in (self._least, self.above) if limit is not None]
        upper_limits = [limit for limit in (self._most, self.below) if limit is not None]
        return max(lower_limits, default=None), min(upper_limits, default=None)

    @property
    def _least(self) -> Fraction | None:
        if self.min is None and self.type in ("count", "credibility"):
            return Fraction(0)
        return self.min

    @property
    def _most(self) -> Fraction | None:
        if self.max is None and self.type == "credibility":
            return Fraction(1)
        return self.max

    @cached_property
    def _limits(self) -> list[_Limit]:
        candidates = (
            ("of at least", self._least, operator.ge),
            ("of at most", self._most, operator.le),
            ("above", self.above, operator.gt),
            ("below", self.below, operator.lt),
        )
        return [_Limit(words, value, allows) for words, value, allows in candidates if value is not None]


class Mistake(Conditioned):
    """A wrong formula for a step or an input, which is tried when a submitted figure fails."""

    formula: FormulaField
    cause: Prose
    when: FormulaField | None = None
    is_accepted_practice: bool = False
    """Whether actuaries also work this way, so that a figure which follows from it is for review."""


class Input(Quantity):
    """A figure that a filing gives."""

    default: str | None = None
    optional: bool = False
    """Whether few filings give it. Where it is not given, no output shows it."""
    blank_says: str = ""
    """What a filer asserts by leaving it blank, as a clause. A reviewer's blank may only mean that it was missed."""
    mistakes: list[Mistake] = []

    @model_validator(mode="after")
    def _can_be_entered(self) -> Self:
        if self.type == "rows":
            raise ValueError("only a step can be of type rows. Choose another type.")
        # Reading the default now refuses a bad one at load.
        _ = self.default_value
        return self

    @cached_property
    def default_value(self) -> Scalar | None:
        """The default as a value of the input's type."""
        if self.default is None:
            return None
        return self.read(self.default).value


class Signs(Schema):
    """The words by which a header tells the sign of a net amount. Messages use the first of each list."""

    plus: list[str] = Field(min_length=1)
    minus: list[str] = Field(min_length=1)
    neutral: list[str] = []
    """Further words that a header may have, and that leave the figure what it is."""
    is_seldom_negative: bool = False
    """Whether a column of negative figures is more likely a deduction as a ledger prints it."""


class Column(Input):
    """A column of the experience: supplied by the filing, or computed for each row by `formula`."""

    formula: FormulaField | None = None
    schedule: NameField | None = None
    titles: list[Prose] = []
    over_a_year: Literal["sum", "last", "mean"] = "sum"
    may_be_given: bool = False
    """Whether a row's own figure takes the place of the formula's."""
    part_of: NameField | None = None
    """The column of which it is a part. Its `titles` are then single words, of which a header needs one."""
    signs: Signs | None = None

    @model_validator(mode="after")
    def _has_no_mistakes(self) -> Self:
        if self.mistakes:
            raise ValueError("a column cannot have mistakes. Give them to a step that adds it up.")
        return self

    @property
    def is_supplied(self) -> bool:
        """Whether a filing's rows may hold it."""
        return self.formula is None or self.may_be_given

    @cached_property
    def is_added(self) -> bool:
        """Whether rows of one year add up in it."""
        if "adds_up" in self.model_fields_set:
            return self.adds_up
        return self.type in ("money", "count")


class Search(Schema):
    """The least value from `start` on at which a condition holds. It must hold for all greater values too."""

    start: FormulaField
    holds: FormulaField


class Step(Quantity, Cited):
    """A figure that the rule computes."""

    formula: FormulaField
    item: str = ""
    when: FormulaField | None = None
    fewest_where: FormulaField | None = None
    least_where: Search | None = None
    may_be_given: bool = False
    review_if_given_differs: bool | None = None
    """Unless the rule says, it holds under a law and not under a method."""
    only_if_submitted: bool = False
    """Whether it is a stop on another way to the same result, which is taken only if the filer shows it."""
    is_full_standard: bool = False
    inherits_leeway: bool = True
    """If false, an earlier step's `may_differ` counts only where the filer's figure for that step differs too."""
    may_differ: ConditionalMessage | None = None
    mistakes: list[Mistake] = []

    @model_validator(mode="after")
    def _keys_suit_the_type(self) -> Self:
        if self.may_be_given and self.type == "rows":
            raise ValueError("a filing cannot give a step of type rows. Remove may_be_given.")
        if self.fewest_where and self.type != "count":
            raise ValueError('fewest_where tries 1, 2, 3 and so on. Write "type: count".')
        return self
