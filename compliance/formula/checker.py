"""Finds a formula's mistakes before any data is seen: names, types, argument counts and choices."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from compliance.errors import counted, quoted, suggestion
from compliance.formula.functions import FROM_MIDPOINT, FUNCTIONS, Parameter
from compliance.formula.printer import print_formula
from compliance.formula.tree import (
    Arithmetic,
    Call,
    Comparison,
    Conditional,
    Constant,
    FormulaError,
    Logic,
    Name,
    Negative,
    Node,
    Not,
)
from compliance.formula.values import ValueType

_IN_WORDS: dict[ValueType, str] = {
    "number": "a number",
    "flag": "a yes or no",
    "text": "a word",
    "date": "a date",
    "rows": "a set of rows",
    "table": "a table",
}
_LARGEST_WRITTEN_EXPONENT = 1000


@dataclass(frozen=True)
class Symbol:
    type: ValueType
    words: tuple[str, ...] = ()
    """The words that a text may be, or the columns of a table."""
    per_row: bool = False
    suppliable: bool = False


@dataclass(frozen=True)
class Checker:
    symbols: Mapping[str, Symbol]
    per_row: bool = False

    def expect(self, node: Node, wanted: ValueType) -> Symbol:
        found = self.infer(node)
        if found.type != wanted:
            raise FormulaError(
                f"{quoted(print_formula(node))} is {_IN_WORDS[found.type]}, where {_IN_WORDS[wanted]} "
                "is needed. Correct the formula or the declared type."
            )
        return found

    def infer(self, node: Node) -> Symbol:
        match node:
            case Constant(str(word)):
                return Symbol("text", (word,))
            case Constant():
                return Symbol("flag" if isinstance(node.value, bool) else "number")
            case Name():
                return self._name(node.name)
            case Negative():
                return self.expect(node.operand, "number")
            case Not():
                return self.expect(node.operand, "flag")
            case Arithmetic("**", _, Constant(Fraction() as size)) if size > _LARGEST_WRITTEN_EXPONENT:
                raise FormulaError(f"an exponent is at most {_LARGEST_WRITTEN_EXPONENT:,}. Use a smaller one.")
            case Arithmetic():
                self.expect(node.left, "number")
                return self.expect(node.right, "number")
            case Comparison():
                return self._comparison(node)
            case Logic():
                for operand in node.operands:
                    self.expect(operand, "flag")
                return Symbol("flag")
            case Conditional():
                self.expect(node.condition, "flag")
                then = self.infer(node.then)
                return Symbol(then.type, then.words + self.expect(node.otherwise, then.type).words)
            case Call():
                return self._call(node)

    def _name(self, name: str) -> Symbol:
        if name not in self.symbols:
            is_choice = any(name in symbol.words for symbol in self.symbols.values())
            remedy = f'Put a choice in quotes: "{name}".' if is_choice else suggestion(name, self.symbols)
            raise FormulaError(f"{quoted(name)} is not defined. {remedy}")
        if self.symbols[name].per_row and not self.per_row:
            raise FormulaError(f"{name} is a column, with a value in each row. Use it as in total({name}, state_rows).")
        return self.symbols[name]

    def _comparison(self, node: Comparison) -> Symbol:
        left = self.infer(node.left)
        right = self.expect(node.right, left.type)
        comparable = ("number", "date", "text", "flag") if node.operator in ("==", "!=") else ("number", "date")
        if left.type not in comparable:
            raise FormulaError(f"{node.operator} cannot compare {_IN_WORDS[left.type]}. Compare numbers.")
        if left.type == "text" and left.words and right.words and not set(left.words) & set(right.words):
            word, choices = (left, right) if isinstance(node.left, Constant) else (right, left)
            raise FormulaError(
                f"{quoted(word.words[0])} is not one of the choices. {suggestion(word.words[0], choices.words)}"
            )
        return Symbol("flag")

    def _call(self, node: Call) -> Symbol:
        if node.function not in FUNCTIONS:
            raise FormulaError(f"{node.function} is not a function. {suggestion(node.function, FUNCTIONS)}")
        if node.function == FROM_MIDPOINT and not self.per_row:
            raise FormulaError(f"{FROM_MIDPOINT} has a value in each row. Use it in the formula of a column.")
        function = FUNCTIONS[node.function]
        parameters = function.parameters
        if function.repeats_last:
            parameters += parameters[-1:] * (len(node.arguments) - len(parameters))
        if len(parameters) != len(node.arguments):
            raise FormulaError(
                f"{node.function} takes {counted(len(function.parameters), 'argument')}, not "
                f"{len(node.arguments)}. Write {node.function}({', '.join(function.parameters)})."
            )
        columns: tuple[str, ...] = ()
        for parameter, argument in zip(parameters, node.arguments, strict=True):
            found = self._argument(parameter, argument)
            if parameter == "table":
                columns = found.words
            for word in found.words if parameter == "column" else ():
                if word not in columns:
                    raise FormulaError(f"the table has no column {quoted(word)}. {suggestion(word, columns)}")
        return Symbol(function.result)

    def _argument(self, parameter: Parameter, argument: Node) -> Symbol:
        match parameter:
            case "name":
                if not isinstance(argument, Name) or not self._name(argument.name).suppliable:
                    raise FormulaError(f"a filing cannot supply {quoted(print_formula(argument))}. Name an input here.")
                return self._name(argument.name)
            case "number per row" | "flag per row":
                if self.per_row:
                    raise FormulaError("a function over rows cannot stand inside a row. Make it a step.")
                wanted: ValueType = "number" if parameter == "number per row" else "flag"
                return Checker(self.symbols, per_row=True).expect(argument, wanted)
            case "column":
                return self.expect(argument, "text")
            case "key":
                return self.expect(argument, "text" if self.infer(argument).type == "text" else "number")
            case _:
                return self.expect(argument, parameter)
