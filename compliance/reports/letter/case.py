"""One filing's figures, in the words and units of a letter."""

from dataclasses import replace
from datetime import date
from fractions import Fraction

from compliance.analysis.rate import rate_step
from compliance.assessment.calculation import Calculation
from compliance.assessment.outcome import Assessment
from compliance.errors import in_sentence
from compliance.figures.dates import long_date
from compliance.figures.kinds import Kind
from compliance.figures.reading import Figure, UnreadableFigure, read_figure
from compliance.figures.showing import show
from compliance.figures.units import in_our_unit
from compliance.filing.evidence import Evidence
from compliance.formula.printer import HTML
from compliance.formula.values import ABSENT, Value
from compliance.patterns import lazy_pattern
from compliance.reports.letter.rates import in_dollars, show_rate
from compliance.reports.plain_words import choice_words, report_words
from compliance.reports.voice import Voice, with_unit
from compliance.rulebook.fields import Message

_PHRASES = {
    "bracket": "the table's figure for {0}",
    "interpolate": "the table's figure interpolated at {0}",
    "lookup": "the table's figure for {2}",
}
_BARE_DECIMAL = lazy_pattern(r"-?\d*\.\d+")
_MOST_PLACES = 3
_LONGEST_BARE_TERM = 45


class Case:
    """The filing that a letter is about."""

    def __init__(self, assessment: Assessment, calculation: Calculation) -> None:
        self.assessment = assessment
        self.calculation = calculation
        self.rule = calculation.rule
        self.file = assessment.standard.file
        self.rate_name = rate_step(calculation)
        self.voice = Voice(assessment.filing, calculation)
        self.notation = replace(
            self.voice.notation,
            operators={**HTML.operators, "<": "<", ">": ">"},
            power="{0} ^ {1}",
            root="√({0})",
            name=self._term,
            literal=choice_words,
            fraction="",
            total="",
            phrases={**self.voice.notation.phrases, **_PHRASES},
            in_like_units=True,
        )
        self._words = report_words(self.rule.whole)

    def plain(self, text: str) -> str:
        """Returns a rule's prose without keys, and with the state by its name."""
        return self._words(text)

    def named(self, name: str) -> str:
        """Returns a figure's label as it stands within a sentence, without an article. One with a comma is quoted."""
        words = self._words_of(name)
        if "," in words:
            return f"“{words}”"
        return words

    def _words_of(self, name: str) -> str:
        label = self.rule.quantities[name].label
        if self.voice.state and label.startswith(self.voice.state):
            return label
        return in_sentence(label).removeprefix("the ")

    def filled(self, message: Message, calculation: Calculation | None = None) -> str:
        """Puts figures into a rule's message. They are the filing's, unless those of a what-if are given."""
        case = self
        if calculation is not None:
            case = Case(self.assessment, calculation)
        pieces = list(message.pieces)  # words and names in turn
        pieces[0::2] = [self.plain(words) for words in pieces[0::2]]
        pieces[1::2] = [case._in_message(name) for name in pieces[1::2]]
        return "".join(pieces)

    def _in_message(self, name: str) -> str:
        quantity = self.rule.quantities.get(name)
        if quantity is None or quantity.type == "choice":  # the message was written around the choice's own word
            return choice_words(self.calculation.shown(name))
        if isinstance(self.calculation.values[name], ABSENT):
            return "not stated"
        if self._is_rate(name):
            return self.recomputed(name)
        return self.voice.figure(name)

    def _is_rate(self, name: str) -> bool:
        return self.calculation.kind_of(name) == "rate" and self.calculation.number(name) is not None

    def _filed_rates(self) -> list[Fraction]:
        facts = self.calculation.facts
        figures = [*facts.supplied.items(), *facts.submitted.items()]
        values = [figure.value for name, figure in figures if self.calculation.kind_of(name) == "rate"]
        return [value for value in values if isinstance(value, Fraction)]

    def shown(self, value: Value, name: str, *rivals: object) -> str:
        """Returns another value for a figure, visibly apart from the calculated one and from any rivals."""
        kind = self.calculation.kind_of(name)
        if isinstance(value, ABSENT):
            return "not determined"
        if isinstance(value, tuple):
            return self.voice.rows(value)
        if isinstance(value, str):
            return f"“{self._choice(value, name)}”"
        if not isinstance(value, Fraction):
            return _flag_or_date(value)
        numbers = [rival for rival in (self.calculation.values[name], *rivals) if isinstance(rival, Fraction)]
        if kind == "rate":
            return show_rate(value, [*numbers, *self._filed_rates()])
        return with_unit(show(value, kind, [number for number in numbers if number != value]), kind)

    def recomputed(self, name: str, *rivals: object) -> str:
        """Returns a figure as it was calculated, with the digits that set it apart from the filer's."""
        value = self.calculation.values[name]
        if self._is_rate(name) and self.calculation.is_given(name):
            return in_dollars(in_our_unit(self.calculation.facts.supplied[name], "rate"))
        if not isinstance(value, Fraction) or rivals or self._is_rate(name):
            return self.shown(value, name, *rivals)
        if name in self.calculation.facts.submitted:
            return with_unit(self.calculation.shown_beside_submitted(name), self.calculation.kind_of(name))
        return self.voice.figure(name)

    def _choice(self, choice: str, name: str) -> str:
        if choice == "state" and self.voice.state:
            return self.voice.state
        return self.rule.quantities[name].worded(choice)

    def filed(self, section: str, name: str) -> str:
        """Returns a figure of the filing in the unit of our own, with its place where that is known."""
        facts = self.calculation.facts
        figure = facts.submitted[name] if section == "submitted" else facts.supplied[name]
        kind = self.calculation.kind_of(name)
        if not isinstance(figure.value, Fraction):
            text = self.shown(figure.value, name)
        elif kind == "rate":
            text = in_dollars(in_our_unit(figure, kind))
        else:
            text = with_unit(in_our_unit(figure, kind), kind)
        remarks = self.places(f"{section}.{name}", figure, kind)
        if text.endswith("%") and figure.rounding and _BARE_DECIMAL.fullmatch(figure.text):
            # The filer must find the figure as it is printed, and still be able to compare it with ours.
            remarks.insert(0, f"that is, {text}")
            text = figure.text
        if remarks:
            return f"{text} ({'; '.join(remarks)})"
        return text

    def evidence_for_our_figure(self, section: str, name: str) -> list[Evidence]:
        """Lists the places, doubted or not, at which the filer's documents state a step as it was calculated."""
        agreeing = []
        for evidence in self.assessment.filing.evidence:
            if evidence.about != f"{section}.{name}" or not evidence.value:
                continue
            try:
                figure = read_figure(evidence.value, self.calculation.kind_of(name))
            except UnreadableFigure:
                continue
            if figure.agrees_with(self.calculation.values[name]):
                agreeing.append(evidence)
        return agreeing

    def places(self, key: str, figure: Figure | None = None, kind: Kind = "text") -> list[str]:
        """Lists where the filer's documents state something. A place that holds another figure is not named."""
        evidence = [item for item in self.assessment.filing.evidence if item.about == key]
        if figure is not None:
            evidence = [item for item in evidence if _states(item, figure, kind)]
        return list(dict.fromkeys(" ".join(item.place.split()) for item in evidence))[:_MOST_PLACES]

    def _term(self, name: str) -> str:
        """Returns a figure's name in a formula. It is the label of its own line, in quotes if it is long."""
        if name in self.rule.tables:
            return "the table"
        if name not in self.rule.steps and name not in self.rule.inputs:
            return self.voice.term(name)
        words = self._words_of(name)
        if len(words) > _LONGEST_BARE_TERM or "," in words:
            return f"“{words}”"
        return words


def _states(evidence: Evidence, figure: Figure, kind: Kind) -> bool:
    if not evidence.value or evidence.value.strip() == figure.text:
        return True
    try:
        return read_figure(evidence.value, kind).value == figure.value
    except UnreadableFigure:
        return False


def _flag_or_date(value: Value) -> str:
    if isinstance(value, date):
        return long_date(value)
    return "“yes”" if value else "“no”"
