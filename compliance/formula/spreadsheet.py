"""A formula tree as a spreadsheet formula, in functions that every Excel and LibreOffice has.

A figure without a value is the text n/a in its cell. Spreadsheets skip or rank text where they should fail, so
such a cell is read in a way that raises an error, which the cell that reads it turns back into n/a.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple, Protocol

from compliance.formula.functions import FROM_MIDPOINT, FUNCTIONS
from compliance.formula.printer import ATOM, COMPARISON, POWER, PRODUCT, SIGN, SUM, Printed
from compliance.formula.tree import (
    Arithmetic,
    Call,
    Comparison,
    Conditional,
    Constant,
    Logic,
    Name,
    Negative,
    Node,
    Not,
)

NO_VALUE = "n/a"
_PLACES_COMPARED = 10
_OPERATORS = {"==": "=", "!=": "<>"}
_FUNCTIONS = {
    "min": "MIN({all})",
    "max": "MAX({all})",
    "abs": "ABS({0})",
    "sqrt": "SQRT({0})",
    "round": "ROUND({0},{1})",
    "normal_cdf": "NORMSDIST({0})",
    "normal_density": "NORMDIST({0},0,1,FALSE)",
    "normal_quantile": "NORMSINV({0})",
    "beta_quantile": "BETAINV({0},{1},{2})",
    "date": "DATE({0},{1},{2})",
    "add_days": "SUM({0},{1})",
    "year_of": "YEAR({0})",
    "month_of": "MONTH({0})",
    "not_stated": "NA()",
}


class TableRanges(NamedTuple):
    header: str
    body: str
    columns: dict[str, str]


class Cells(Protocol):
    """Where a formula's names stand in a workbook."""

    @property
    def is_searching(self) -> bool:
        """Within a search the smallest difference counts, so nothing is rounded."""

    def reference(self, name: str) -> str: ...

    def type_of(self, node: Node) -> str: ...

    def is_whole(self, node: Node) -> bool: ...

    def may_lack(self, node: Node) -> bool:
        """Whether some inputs would leave it without a value."""

    def is_unknown(self, node: Node) -> bool:
        """Whether the inputs as they stand leave it unknown."""

    def given(self, name: str) -> str: ...

    def rounding(self, name: str) -> str: ...

    def midpoint(self) -> str:
        """Of the row in which the formula stands, as a month number."""

    def over_rows(self, call: Call) -> str: ...

    def table(self, node: Node) -> TableRanges: ...


def text_constant(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'


def or_no_value(formula: str) -> str:
    return f'IFERROR({formula},"{NO_VALUE}")'


class SpreadsheetPrinter:
    def __init__(self, cells: Cells) -> None:
        self._cells = cells

    def text(self, node: Node) -> str:
        return self.print(node).text

    def print(self, node: Node) -> Printed:
        match node:
            case Constant(str(word)):
                return Printed(text_constant(word))
            case Constant():
                return Printed(node.text.upper())
            case Name():
                return self._name(node)
            case Negative():
                # A spreadsheet's minus sign binds tighter than its power.
                return Printed("-" + self._number(node.operand).within(ATOM), SIGN)
            case Not():
                return Printed(f"NOT({self.text(node.operand)})")
            case Arithmetic():
                return self._arithmetic(node)
            case Comparison():
                return self._comparison(node)
            case Logic():
                return Printed(self._logic(node.operator, node.operands))
            case Conditional():
                return Printed(f"IF({self.text(node.condition)},{self.text(node.then)},{self.text(node.otherwise)})")
            case Call():
                return self._call(node)

    def _name(self, node: Name) -> Printed:
        cell = self._cells.reference(node.name)
        if not self._cells.may_lack(node):
            return Printed(cell)
        if self._cells.type_of(node) in ("text", "flag"):
            return Printed(f'IF({cell}="{NO_VALUE}",NA(),{cell})')
        return Printed(f"{cell}+0", SUM)

    def _number(self, node: Node) -> Printed:
        """For arithmetic, which fails on text by itself."""
        return Printed(self._cells.reference(node.name)) if isinstance(node, Name) else self.print(node)

    def _arithmetic(self, node: Arithmetic) -> Printed:
        left, right = self._number(node.left), self._number(node.right)
        if node.operator == "**":
            return Printed(f"{left.within(ATOM)}^{right.within(ATOM)}", POWER)
        binding = SUM if node.operator in "+-" else PRODUCT
        plain = f"{left.within(binding)}{node.operator}{right.within(ATOM if right.binding == SIGN else binding + 1)}"
        pairs = ((left, node.right), (right, node.left)) if node.operator == "*" else ()
        # A figure that gets no weight is not needed.
        zeros = [f"IFERROR({side.text}=0,FALSE)" for side, other in pairs if self._cells.is_unknown(other)]
        return Printed(f"IF(OR({','.join(zeros)}),0,{plain})") if zeros else Printed(plain, binding)

    def _comparison(self, node: Comparison) -> Printed:
        operator, cells = _OPERATORS.get(node.operator, node.operator), self._cells
        is_exact = cells.is_searching or cells.type_of(node.left) != "number"
        if is_exact or (cells.is_whole(node.left) and cells.is_whole(node.right)):
            return Printed(
                self.print(node.left).within(SUM) + operator + self.print(node.right).within(SUM), COMPARISON
            )
        # In binary, 0.5447 - 0.05 is not 0.4947. The difference is rounded, so that a tie stays a tie.
        is_zero = isinstance(node.right, Constant) and node.right.value == 0
        difference = self.text(node.left if is_zero else Arithmetic("-", node.left, node.right))
        return Printed(f"ROUND({difference},{_PLACES_COMPARED}){operator}0", COMPARISON)

    def _logic(self, operator: str, operands: Sequence[Node]) -> str:
        texts, cells = list(map(self.text, operands)), self._cells
        plain = f"{operator.upper()}({','.join(texts)})"
        if not any(map(cells.may_lack, operands)):
            return plain
        decisive = [text if operator == "or" else f"NOT({text})" for text in texts]
        guarded = [
            f"IFERROR({each},FALSE)" if cells.may_lack(node) else each
            for each, node in zip(decisive, operands, strict=True)
        ]
        return f"IF(OR({','.join(guarded)}),{'TRUE' if operator == 'or' else 'FALSE'},{plain})"

    def _call(self, node: Call) -> Printed:
        match node:
            case Call("given", (Name(name),)):
                return Printed(self._cells.given(name), COMPARISON)
            case Call("rounding", (Name(name),)):
                return Printed(self._cells.rounding(name))
            case Call("lookup", (table, result, *keys)):
                return self._lookup(self._cells.table(table), result, keys)
            case Call("bracket" | "interpolate", (key, table, by, result)):
                ranges = self._cells.table(table)
                read = self._bracket if node.function == "bracket" else self._interpolate
                return read(key, self._column(ranges, by), self._column(ranges, result))
        if node.function == FROM_MIDPOINT:
            day = self.text(node.arguments[0])
            return Printed(f"12*YEAR({day})+MONTH({day})-1-{self._cells.midpoint()}", SUM)
        if "rows" in FUNCTIONS[node.function].parameters:
            return Printed(self._cells.over_rows(node))
        arguments = list(map(self.text, node.arguments))
        return Printed(_FUNCTIONS[node.function].format(*arguments, all=",".join(arguments)))

    def _column(self, table: TableRanges, title: Node) -> str:
        if isinstance(title, Constant):
            return table.columns[title.text]
        return f"INDEX({table.body},0,MATCH({self.text(title)},{table.header},0))"

    def _bracket(self, key: Node, keys: str, results: str) -> Printed:
        return Printed(f"INDEX({results},MATCH(ROUND({self.text(key)},{_PLACES_COMPARED}),{keys},1))")

    def _interpolate(self, key: Node, keys: str, results: str) -> Printed:
        at = self.text(key)
        row = f"MATCH({at},{keys},1)"
        low, high = (f"INDEX({keys},{row}{step})" for step in ("", "+1"))
        start, end = (f"INDEX({results},{row}{step})" for step in ("", "+1"))
        between = f"{start}+({at}-{low})*({end}-{start})/({high}-{low})"
        last = f"INDEX({results},ROWS({results}))"
        return Printed(f"IF({at}<=MIN({keys}),INDEX({results},1),IF({at}>=MAX({keys}),{last},{between}))")

    def _lookup(self, table: TableRanges, result: Node, keys: Sequence[Node]) -> Printed:
        matches = [
            f"EXACT({column},{self.text(key)})"
            if self._cells.type_of(key) == "text"
            else f"({column}={self.text(key)})"
            for key, column in zip(keys, table.columns.values(), strict=False)
        ]
        # SUMPRODUCT makes the comparison run over the whole column, without an array formula.
        return Printed(f"INDEX({self._column(table, result)},SUMPRODUCT(MATCH(1,1*{'*'.join(matches)},0)))+0", SUM)


def number_constant(value: Fraction) -> str:
    return str(value.numerator) if value.denominator == 1 else repr(float(value))
