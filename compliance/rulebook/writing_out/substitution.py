"""Puts the values of parameters, arguments and citations into a rule's formulas, prose and tables.

This is done on the file's text, before it is validated. So the engine, the reports and the live workbook see the
number itself, just as if it had been written out in each place.
"""

import operator
import re
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from compliance.errors import Problems, quoted, suggestion
from compliance.files.document import KeyPath, Tree
from compliance.rulebook.fields import MESSAGE_KEYS
from compliance.rulebook.writing_out.merging import PlaceFinder

_NUMBER = re.compile(r"-?(?:[1-9]\d{0,2}(?:,\d{3}){1,7}|\d{1,24})(?:\.\d{1,24})?%?", re.ASCII)
# Quoted words and the names of functions are matched only so that they are passed over.
_FORMULA_WORD = re.compile(r""""[^"]*"|'[^']*'|\b[a-z]\w*\(?""")
_PLACEHOLDER = re.compile(r"\{(?P<left>\w+)(?: (?P<sign>[-+*]) (?P<right>\w+))?(?::(?P<style>\w+))?\}")
_OPERATIONS = {"+": operator.add, "-": operator.sub, "*": operator.mul}
_SENTENCE_ENDS = (". ", "? ", "! ")

_FORMULA_KEYS = frozenset({"formula", "when", "only_if", "require", "fewest_where", "start", "holds", "have", "full"})
_FIGURE_KEYS = frozenset({"default", "min", "max", "above", "below"})

_NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve"
_MONTH_NAMES = "January February March April May June July August September October November December"
_WORDS_BY_STYLE = {
    "words": dict(enumerate(_NUMBER_WORDS.split())),
    "month": dict(enumerate(_MONTH_NAMES.split(), start=1)),
}


class WrittenNumber(NamedTuple):
    """A number with the digits that its author wrote, so that 0.60 is not printed as 0.6."""

    digits: Decimal
    is_percentage: bool = False

    @classmethod
    def read(cls, text: object) -> "WrittenNumber | None":
        """Returns the number that the text spells, or None if it spells none."""
        if not isinstance(text, str) or not _NUMBER.fullmatch(text):
            return None
        return cls(Decimal(text.replace(",", "").removesuffix("%")), is_percentage=text.endswith("%"))

    @property
    def value(self) -> Decimal:
        """The number itself: 0.60 for 60%."""
        if self.is_percentage:
            return Decimal(f"{self.digits:f}e-2")
        return self.digits

    def formatted(self, digits_format: str = ",f") -> str:
        """Returns the number as prose shows it: 2,000 or 60%."""
        text = format(self.digits, digits_format)
        if self.is_percentage:
            return f"{text}%"
        return text


class Replacement(NamedTuple):
    """What takes the place of a name."""

    in_prose: str
    in_formula: str | None = None
    """None for a name that only prose can use, such as a citation."""
    in_message: str | None = None
    """Where the message of a check or a note, which can show a filing's figures, differs from other prose."""
    number: WrittenNumber | None = None

    @classmethod
    def of_number(cls, number: WrittenNumber) -> "Replacement":
        """Makes the replacement for a name that stands for a number."""
        in_formula = f"{number.value:f}"
        if number.value < 0:
            in_formula = f"({in_formula})"
        return cls(in_prose=number.formatted(), in_formula=in_formula, number=number)


class Substitution:
    """Replaces names in the parts of one document, and remembers which names were used."""

    def __init__(self, replacements: Mapping[str, Replacement], find_place: PlaceFinder, problems: Problems) -> None:
        self.used_names: set[str] = set()
        self._replacements = replacements
        self._find_place = find_place
        self._problems = problems

    def in_tree(self, tree: Tree, path: KeyPath) -> Tree:
        """Returns a copy of the part of the document at `path`, with every name replaced."""
        if isinstance(tree, str):
            return self._in_text(tree, path)
        if isinstance(tree, dict):
            return {key: self.in_tree(value, (*path, key)) for key, value in tree.items()}
        if isinstance(tree, list):
            return [self.in_tree(value, (*path, index)) for index, value in enumerate(tree)]
        return tree

    def in_formula(self, formula: str) -> str:
        """Returns the formula with each bare name replaced."""
        # Most formulas name no parameter, and this is the cheap way to tell.
        if not any(name in formula for name in self._replacements):
            return formula
        return _FORMULA_WORD.sub(self._replace_formula_word, formula)

    def in_prose(self, prose: str, path: KeyPath) -> str:
        """Returns the prose with each {name} replaced."""
        if "{" not in prose:
            return prose
        return _PLACEHOLDER.sub(lambda placeholder: self._replace_placeholder(placeholder, path), prose)

    def number_named(self, name: str) -> WrittenNumber | None:
        """Returns the number that a name stands for, if it stands for one."""
        if name not in self._replacements:
            return None
        self.used_names.add(name)
        return self._replacements[name].number

    def _in_text(self, text: str, path: KeyPath) -> str:
        if _holds_a_formula(path):
            return self.in_formula(text)
        if text in self._replacements and _holds_a_figure(path):
            number = self.number_named(text)
            if number:
                return number.formatted("f")
        return self.in_prose(text, path)

    def _replace_formula_word(self, word: re.Match[str]) -> str:
        replacement = self._replacements.get(word[0])
        if replacement is None or replacement.in_formula is None:
            return word[0]
        self.used_names.add(word[0])
        return replacement.in_formula

    def _replace_placeholder(self, placeholder: re.Match[str], path: KeyPath) -> str:
        name = placeholder["left"]
        is_bare_name = not placeholder["sign"] and not placeholder["style"]
        if is_bare_name and name in self._replacements:
            self.used_names.add(name)
            replacement = self._replacements[name]
            if replacement.in_message and _holds_a_message(path):
                return replacement.in_message
            return replacement.in_prose
        if is_bare_name and _holds_a_message(path):
            # It may name a figure of the filing, which is checked once the whole rule is known.
            return placeholder[0]
        try:
            return _styled(self._number_in(placeholder), placeholder)
        except ValueError as error:
            self._problems.add(self._find_place(*path), error)
            return placeholder[0]

    def _number_in(self, placeholder: re.Match[str]) -> WrittenNumber:
        left = self._operand(placeholder["left"])
        if not placeholder["sign"]:
            return left
        right = self._operand(placeholder["right"])
        value = _OPERATIONS[placeholder["sign"]](left.value, right.value)
        if left.is_percentage or right.is_percentage:
            return WrittenNumber((value * 100).normalize(), is_percentage=True)
        return WrittenNumber(value)

    def _operand(self, word: str) -> WrittenNumber:
        number = WrittenNumber.read(word) or self.number_named(word)
        if number:
            return number
        if word in self._replacements:
            raise ValueError(f"{word} is not a number. Give it a parameter or a number.")
        raise ValueError(f"{quoted(word)} in braces is not a parameter. {suggestion(word, self._replacements)}")


def _styled(number: WrittenNumber, placeholder: re.Match[str]) -> str:
    """Returns the number in the placeholder's style. One that has no word stays in digits."""
    style = placeholder["style"]
    if not style:
        return number.formatted()
    if style == "plain":
        return f"{number.digits:f}"
    if style not in _WORDS_BY_STYLE:
        raise ValueError(f"{quoted(style)} is not a style. {suggestion(style, [*_WORDS_BY_STYLE, 'plain'])}")
    words = _WORDS_BY_STYLE[style]
    whole_number = int(number.digits)
    if whole_number != number.digits or whole_number not in words:
        return f"{number.digits:,f}"
    text_before = placeholder.string[: placeholder.start()]
    if not text_before or text_before.endswith(_SENTENCE_ENDS):
        return words[whole_number].capitalize()
    return words[whole_number]


def _holds_a_formula(path: KeyPath) -> bool:
    match path:
        case (*_, "readings", _, "choices", _):
            return False  # a reading may have a choice that is named "full", say
        case (*_, "effect", "assume", _):
            return True
    return path[-1] in _FORMULA_KEYS


def _holds_a_figure(path: KeyPath) -> bool:
    """Tells whether the path ends at a default, a limit or a table's cell."""
    match path:
        case (*_, "rows", _, int()) | (*_, "cells", int()):
            return True
        case (*_, "readings", _, _):
            return False  # a reading's default is one of its choices
    return path[-1] in _FIGURE_KEYS


def _holds_a_message(path: KeyPath) -> bool:
    match path:
        case (*_, section, _, key):
            return (section, key) in MESSAGE_KEYS
    return False
