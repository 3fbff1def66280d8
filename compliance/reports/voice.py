"""How the memorandum names things: by the trade's words, a state by its name, and money in dollars."""

from dataclasses import replace
from datetime import date
from fractions import Fraction
from html import escape

from compliance.analysis.plain_steps import columns_as_applied
from compliance.assessment.calculation import Calculation
from compliance.errors import in_sentence
from compliance.figures.dates import long_date
from compliance.figures.kinds import Kind
from compliance.filing.model import Filing
from compliance.formula.printer import HTML
from compliance.formula.row_labels import describe_rows
from compliance.formula.tree import Name
from compliance.formula.values import ABSENT, Rows
from compliance.intake.meaning import IN_FORCE
from compliance.rulebook.vocabulary import ROW_SETS

NOT_AVAILABLE = "Not available"

_LONGEST_TERM = 45
_CONDITIONAL = "{0} where {1}, and otherwise {2}"
_PHRASES = {
    "bracket": "{3} in {1} for {0}",
    "interpolate": "{1}, interpolated at {0}",
    "lookup": "{1} in {0} for {2}",
    "latest": "{0} in the latest period",
    "rounding": "its rounding",
}


class Voice:
    """The words for one filing's figures.

    Attributes:
        state: The name of the state whose experience it is. It is empty where neither rule nor filing names one.
        notation: Prints a formula in these words, as HTML.
        aliases: The computed columns that are only another column under a second name, each with that column.
    """

    def __init__(self, filing: Filing, calculation: Calculation) -> None:
        self._calculation = calculation
        self._rule = calculation.rule
        state_of_the_rule = self._rule.file.state
        self.state = state_of_the_rule.name if state_of_the_rule else filing.identity.state or ""
        self._places = {"state": self.state, "nationwide": "Nationwide", "class": "Class of business"}
        self.aliases = {
            name: formula.name for name, formula in columns_as_applied(calculation).items() if isinstance(formula, Name)
        }
        self.notation = replace(HTML, name=self._term_in_html, phrases=_PHRASES, conditional=_CONDITIONAL)

    def experience_of(self, scope: str) -> str:
        """Returns a heading such as "Texas experience"."""
        if scope == "class":
            return "Experience of the class of business"
        if not self._places[scope]:
            return "Experience"
        return f"{self._places[scope]} experience"

    def place(self, scope: str) -> str:
        """Returns the name of a scope. That of the state's own is empty where the state is not known."""
        return self._places[scope]

    def rows(self, rows: Rows) -> str:
        """Returns words such as "Texas 2023-2025"."""
        return describe_rows(rows, self._places)

    def figure(self, name: str) -> str:
        """Returns the value of an input or a step."""
        value = self._calculation.values[name]
        kind = self._calculation.kind_of(name)
        if isinstance(value, ABSENT):
            return NOT_AVAILABLE
        if isinstance(value, tuple):
            return self.rows(value)
        if isinstance(value, date):
            return long_date(value)
        if kind == "choice" and value == "state" and self.state:
            return self.state
        if kind == "choice":
            return self._rule.quantities[name].worded(str(value))
        if isinstance(value, Fraction):
            return with_unit(self._calculation.shown(name), kind)
        return self._calculation.shown(name)

    def _term_in_html(self, name: str) -> str:
        if name in self._rule.tables:
            return "the table"
        return f"<var>{escape(self.term(name))}</var>"

    def term(self, name: str) -> str:
        """Returns a figure's label as it stands in a formula. A long one gives way to the words of its name."""
        while name in self.aliases:
            name = self.aliases[name]
        if name == IN_FORCE:
            return "number in force"
        if name in ROW_SETS:
            return self._in_sentence(self.experience_of(ROW_SETS[name]))
        labelled = self._rule.quantities.get(name) or self._rule.readings.get(name) or self._rule.schedules.get(name)
        if labelled is None or len(labelled.label) > _LONGEST_TERM or "," in labelled.label:
            return name.replace("_", " ")
        return self._in_sentence(labelled.label)

    def _in_sentence(self, label: str) -> str:
        if self.state and label.startswith(self.state):
            return label
        return in_sentence(label)


def with_article(label: str) -> str:
    """Returns a label as a sentence names it: "the projected loss ratio", but "Bühlmann's k"."""
    words = in_sentence(label)
    if words.startswith("the ") or words.partition(" ")[0].endswith("'s"):
        return words
    return f"the {words}"


def choice_in_words(choice: str) -> str:
    """Returns "square root" for square_root."""
    return choice.replace("_", " ")


def with_unit(shown: str, kind: Kind) -> str:
    """Returns a figure with a true minus sign, and with its dollar sign if it is money."""
    sign = "−" if shown.startswith("-") else ""
    digits = shown.removeprefix("-")
    if kind == "money" and digits[:1].isdigit():
        return f"{sign}${digits}"
    return sign + digits
