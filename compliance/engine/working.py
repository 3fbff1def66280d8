"""A formula with the numbers put in, and the reasons why each choice in it went as it did."""

from fractions import Fraction
from typing import NamedTuple

from compliance.engine.evaluation import Evaluation
from compliance.engine.like_units import with_percentages
from compliance.figures.kinds import Kind
from compliance.figures.periods import YEAR, months_covered
from compliance.figures.showing import number_shown
from compliance.formula.evaluator import evaluate
from compliance.formula.functions import FUNCTIONS
from compliance.formula.over_time import span_of
from compliance.formula.printer import ATOM, SIGN, SINCE, TEXT, Notation, Printed, Printer
from compliance.formula.rewriting import with_numbers
from compliance.formula.tree import Call, Comparison, Conditional, Logic, Name, Node, Not, names_in, walk
from compliance.formula.values import ABSENT, Row, Rows, Undefined, Value

_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}
_FUNCTIONS_THAT_ADD_ROWS = ("total", "latest", "yearly_mean")
_MOST_TERMS_SHOWN = 12
_MOST_FURTHER_DIGITS = 12


class FormulaAndWorking(NamedTuple):
    """A formula, first with its names and then with its numbers."""

    formula: str
    working: str


def working(node: Node, evaluation: Evaluation, notation: Notation = TEXT) -> str:
    """Prints a formula with its numbers, and says why each of its choices went as it did."""
    printer = WorkingPrinter(evaluation, notation)
    text = printer.print_whole_step(node)
    return _with_reasons(text, printer.reasons_for_choices)


def branch_taken(node: Node, evaluation: Evaluation, notation: Notation) -> FormulaAndWorking:
    """Prints a formula without the cases that did not arise. Each reason is given once."""
    with_names = WorkingPrinter(evaluation, notation, shows_numbers=False)
    formula = with_names.print(node).text
    with_figures = WorkingPrinter(evaluation, notation)
    figures = with_figures.print_whole_step(node)

    reasons_given = with_names.reasons_for_choices
    further_reasons = [reason for reason in with_figures.reasons_for_choices if reason not in reasons_given]
    return FormulaAndWorking(_with_reasons(formula, reasons_given), _with_reasons(figures, further_reasons))


def reasons(condition: Node, evaluation: Evaluation, notation: Notation = TEXT) -> str:
    """Prints the true statements that settle a condition, whichever way it came out."""
    return _joined(WorkingPrinter(evaluation, notation).reasons(condition))


def _with_reasons(text: str, statements: list[str]) -> str:
    if not statements:
        return text
    return f"{text}{SINCE}{_joined(statements)}"


def _joined(statements: list[str]) -> str:
    return " and ".join(dict.fromkeys(statements))


class WorkingPrinter(Printer):
    """Prints only the branches that an evaluation took, and gathers the reasons for them."""

    def __init__(self, evaluation: Evaluation, notation: Notation, *, shows_numbers: bool = True) -> None:
        super().__init__(notation)
        self.reasons_for_choices: list[str] = []
        self._evaluation = evaluation
        self._shows_numbers = shows_numbers
        self._plain_printer = Printer(notation)
        self._figures_printed: dict[Node, str] = {}
        self._too_coarse: dict[Node, list[Fraction]] = {}

    def print(self, node: Node) -> Printed:
        # Every step of every result in JSON comes through here, and these tests are quicker than `match`.
        if type(node) is Name and node.name not in self._evaluation.rule.tables:
            return self._figure(node, self._evaluation.kind_of(node.name))
        if type(node) is Conditional:
            branch = self._chosen_branch(node)
            if branch is not None:
                self.reasons_for_choices += self.reasons(node.condition)
                return self.print(branch)
        if type(node) is Call:
            if node.function == "given":
                return self._plain_printer.print(node)
            if node.function == "rounding" or FUNCTIONS[node.function].is_over_rows:
                return self._figure(node, self._kind_of_call(node))
            if self._shows_numbers:
                return super().print(with_percentages(node, self._evaluation))
        return super().print(node)

    def print_whole_step(self, node: Node) -> str:
        """Prints a step's formula. A step that is one total shows what was added up."""
        if isinstance(node, Call) and node.function in _FUNCTIONS_THAT_ADD_ROWS:
            terms = self._print_terms(node)
            if terms:
                return terms
        return self.print(node).text

    def reasons(self, node: Node) -> list[str]:
        """Lists the true statements that settle a condition."""
        outcome = self._value(node)
        match node:
            case Not():
                return self.reasons(node.operand)
            case Logic():
                return self._reasons_of_logic(node, outcome)
            case Conditional():
                branch = self._chosen_branch(node)
                if branch is not None:
                    return self.reasons(node.condition) + self.reasons(branch)
            case Call("given", (subject,)):
                name = self._plain_printer.print(subject).text
                if outcome:
                    return [f"{name} is given"]
                return [f"{name} is not given"]
            case Comparison() if not isinstance(self._value(node.left), str):
                operator = node.operator if outcome else _OPPOSITES[node.operator]
                return [self._print_true_comparison(Comparison(operator, node.left, node.right))]
        return [self._state_value(name) for name in names_in(node)]

    def _print_true_comparison(self, comparison: Comparison) -> str:
        """Prints a comparison that holds, with as many digits as make it hold of the printed figures too."""
        text = self.print(comparison).text
        for _ in range(_MOST_FURTHER_DIGITS):
            printed = self._rounded_figures_in(comparison)
            if not printed or self._holds_as_printed(comparison, printed):
                return text
            for node, number in printed.items():
                self._too_coarse.setdefault(node, []).append(number)
            text = self.print(comparison).text
        return self._print_sides_worked_out(comparison)

    def _print_sides_worked_out(self, comparison: Comparison) -> str:
        """Prints each side as one figure. No number of digits makes 1/3 + 1/3 + 1/3 reach 1."""
        kind: Kind = "number"
        if all(self._figures_printed[node].endswith("%") for node in self._rounded_figures_in(comparison)):
            kind = "ratio"
        self._too_coarse.clear()
        left, right = self._value(comparison.left), self._value(comparison.right)
        rivals = [side for side in (left, right) if isinstance(side, Fraction)]
        left_text = self.notation.literal(self._evaluation.show(left, kind, *rivals))
        right_text = self.notation.literal(self._evaluation.show(right, kind, *rivals))
        return f"{left_text} {self.notation.operator(comparison.operator)} {right_text}"

    def _rounded_figures_in(self, comparison: Comparison) -> dict[Node, Fraction]:
        """Returns what was printed for each part of a comparison that could not be printed exactly."""
        printed = {}
        for node in walk(comparison):
            if node in self._figures_printed:
                number = number_shown(self._figures_printed[node])
                if number != self._value(node):
                    printed[node] = number
        return printed

    def _holds_as_printed(self, comparison: Comparison, printed: dict[Node, Fraction]) -> bool:
        try:
            # On a copy, since an evaluation remembers what it compares.
            return evaluate(with_numbers(comparison, printed), self._evaluation.assuming({})) is True
        except Undefined:
            return False

    def _reasons_of_logic(self, node: Logic, outcome: Value) -> list[str]:
        deciding_operands = [operand for operand in node.operands if self._value(operand) is outcome]
        # One true operand settles an "or", and one false operand an "and".
        is_one_enough = outcome is (node.operator == "or")
        if is_one_enough:
            deciding_operands = deciding_operands[:1]
        return [reason for operand in deciding_operands for reason in self.reasons(operand)]

    def _state_value(self, name: str) -> str:
        return f"{self.notation.name(name)} is {self.notation.literal(self._evaluation.shown(name))}"

    def _chosen_branch(self, node: Conditional) -> Node | None:
        """Returns the branch that was taken, or None where the condition has no value."""
        is_met = self._value(node.condition)
        if is_met is True:
            return node.then
        if is_met is False:
            return node.otherwise
        return None

    def _print_terms(self, call: Call) -> str:
        """Prints the figure of each row that a call adds up. Returns nothing where the call has no value."""
        term, row_set = call.arguments
        rows = self._value(row_set)
        if not isinstance(rows, tuple) or isinstance(self._value(call), ABSENT):
            return ""

        rows = FUNCTIONS[call.function].rows_read(rows)
        is_a_mean = call.function == "yearly_mean"
        if len(rows) > _MOST_TERMS_SHOWN:
            noun = "mean" if is_a_mean else "sum"
            return f"the {noun} over {len(rows):,} rows"

        kind = self._kind_of_call(call)
        figures = [self._figure(term, kind, row).within(ATOM) for row in rows]
        if is_a_mean:
            return self._print_yearly_mean(term, rows, figures)
        return " + ".join(figures)

    def _print_yearly_mean(self, term: Node, rows: Rows, figures: list[str]) -> str:
        times = self.notation.operator("*")
        divided_by = self.notation.operator("/")
        spans = [span_of(row) for row in rows]
        months = months_covered(spans)
        total = " + ".join(figures)
        if len(figures) > 1:
            total = f"({total})"

        if all(span.months == YEAR for span in spans):
            return f"{total} {divided_by} {months // YEAR}"
        if self._evaluation.accumulates(term):
            return f"{total} {times} {YEAR} {divided_by} {months} months"
        weighted = [f"{figure} {times} {span.months}" for figure, span in zip(figures, spans, strict=True)]
        return f"({' + '.join(weighted)}) {divided_by} {months} months"

    def _figure(self, node: Node, kind: Kind, row: Row | None = None) -> Printed:
        """Prints the value of a part of a formula, or the part itself where it has none."""
        if not self._shows_numbers:
            return self._plain_printer.print(node)
        value = self._value(node, row)
        if type(value) is not Fraction and isinstance(value, ABSENT):
            return self._plain_printer.print(node)

        shown = self._evaluation.show(value, kind, *self._too_coarse.get(node, ()))
        if isinstance(value, Fraction) and row is None:
            self._figures_printed[node] = shown
        text = self.notation.literal(shown)
        if type(value) is Fraction and value.numerator < 0:
            return Printed(self.notation.operator("-") + text[1:], SIGN)
        return Printed(text)

    def _kind_of_call(self, call: Call) -> Kind:
        """Returns how to show a total: like the first column in it, or else like the first name."""
        names = list(names_in(call.arguments[0]))
        if not names:
            return "number"
        columns = [name for name in names if name in self._evaluation.rule.columns]
        kind = self._evaluation.kind_of((columns or names)[0])
        if kind in ("year", "choice", "flag"):
            return "number"
        return kind

    def _value(self, node: Node, row: Row | None = None) -> Value:
        return self._evaluation.value_of_part(node, row)
