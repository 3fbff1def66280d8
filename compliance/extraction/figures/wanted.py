"""The figures that one rule wants of a filing, and the labels by which each is known."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from compliance.extraction.phrases import FigurePhrases, spelled_out, trade_phrases
from compliance.extraction.skimming import Sieve
from compliance.extraction.tokens import PhraseTree, Token, plain_word, plain_words, words_of_phrase
from compliance.formula.tree import Call, Node, walk
from compliance.rulebook.quantities import Quantity, Step
from compliance.rulebook.rule import Rule
from compliance.rulebook.vocabulary import FILING_DATES

_BRACKETS = re.compile(r"\(.*?\)")
_RULES_REMEMBERED = 16
_BEFORE_AN_INNER_NUMBER = frozenset({"a", "an", "of", "overall", "average", "proposed", "has", "had"})


class Fit(IntEnum):
    """How surely a phrase means a figure. The keys of phrases.yaml have the same names."""

    SAYS = 0
    OTHERWISE = 1
    PERHAPS = 2


@dataclass(frozen=True, eq=False)
class Wanted:
    """One entry of a filing that is a number or a date."""

    section: str
    name: str
    quantity: Quantity
    phrases: FigurePhrases
    never: frozenset[str]

    @property
    def key(self) -> str:
        """As evidence names it."""
        return f"{self.section}.{self.name}"


class Meaning(NamedTuple):
    """A figure that a phrase may stand for."""

    wanted: Wanted | None
    """None for a figure that no rule wants."""
    fit: Fit


class Label(NamedTuple):
    """A phrase that was found among tokens."""

    first: int
    after: int
    meanings: Sequence[Meaning]
    word_count: int
    inner_number: int | None
    """The position of a number that stands inside it, as in "requests a 5% increase"."""


class Labels:
    """All the phrases of one rule's figures."""

    def __init__(self, rule: Rule) -> None:
        self.wanted = {wanted.name: wanted for wanted in _wanted_by(rule)}
        self._tree: PhraseTree[Meaning] = PhraseTree()
        self.figures_of_the_law = {parameter.value.replace(",", "") for parameter in rule.parameters.values()}
        self._fillers = plain_words("fillers")
        word_sets = []
        for phrase in trade_phrases().other_figures:
            for words in _spellings(phrase):
                self._tree.add(words, Meaning(None, Fit.SAYS))
        for wanted in self.wanted.values():
            for words, fit in _phrases_of(wanted, rule).items():
                self._tree.add(words, Meaning(wanted, fit))
                word_sets.append(words)
        self.sieve = Sieve(word_sets)

    def found_in(self, tokens: Sequence[Token]) -> list[Label]:
        """Returns the labels from left to right, each as long as it can be."""
        labels = []
        position = 0
        while position < len(tokens):
            label = None
            if tokens[position].word in self._tree.branches:
                label = self._longest_at(tokens, position)
            if label:
                labels.append(label)
                position = label.after
            else:
                position += 1
        return labels

    def narrower_than(self, wanted: Wanted) -> Iterator[tuple[Wanted, frozenset[str]]]:
        """Yields each figure whose name is this one's with words before it, and those words."""
        for name, other in self.wanted.items():
            if name.endswith(f"_{wanted.name}") and other.section == wanted.section:
                yield other, frozenset(map(plain_word, name.removesuffix(f"_{wanted.name}").split("_")))

    def _longest_at(self, tokens: Sequence[Token], first: int) -> Label | None:
        node = self._tree
        longest = None
        word_count = 0
        inner_number = None
        for position in range(first, len(tokens)):
            token = tokens[position]
            if token.word in node.branches:
                node = node.branches[token.word]
                word_count += 1
                if node.meanings:
                    longest = Label(first, position + 1, node.meanings, word_count, inner_number)
            elif token.kind == "number" and inner_number is None and _may_hold_a_number(tokens, first, position):
                inner_number = position
            elif token.word not in self._fillers:
                break
        return longest


def _may_hold_a_number(tokens: Sequence[Token], first: int, position: int) -> bool:
    """Tells "requests a 5% increase" from two lines run together, as "Trend 5% Claims 120"."""
    if position + 1 == len(tokens):
        return False
    return tokens[position - 1].word in _BEFORE_AN_INNER_NUMBER or position > first + 2


@lru_cache(maxsize=_RULES_REMEMBERED)
def labels_of(rule: Rule) -> Labels:
    """Returns the labels of a rule's figures."""
    return Labels(rule)


def _wanted_by(rule: Rule) -> Iterator[Wanted]:
    sections = {"filing": FILING_DATES, "inputs": rule.inputs, "submitted": rule.steps}
    for section, quantities in sections.items():
        for name, quantity in quantities.items():
            if quantity.is_number or quantity.type == "date":
                yield _wanted(section, name, quantity)


def calls_for_a_statement(step: Step) -> bool:
    """Tells whether a step is, for some filings at least, only what the filer says that it is."""
    return step.may_be_given and any(map(_is_not_stated, walk(step.formula.root)))


def _is_not_stated(node: Node) -> bool:
    match node:
        case Call("not_stated"):
            return True
    return False


def _wanted(section: str, name: str, quantity: Quantity) -> Wanted:
    figures = trade_phrases().figures
    phrases = figures.get(name, FigurePhrases())
    if phrases.like:
        model = figures[phrases.like]
        phrases = model.model_copy(update={"says": [], "otherwise": [*model.says, *model.otherwise], "perhaps": []})
    if isinstance(quantity, Step) and quantity.may_be_given and _is_not_stated(quantity.formula.root):
        section = "inputs"
    return Wanted(section, name, quantity, phrases, frozenset(map(plain_word, phrases.never.split())))


def _phrases_of(wanted: Wanted, rule: Rule) -> dict[tuple[str, ...], Fit]:
    phrases = wanted.phrases
    says = list(phrases.says)
    for name, further in phrases.beside.items():
        if name in rule.quantities:
            says += further
    fits: dict[tuple[str, ...], Fit] = {}
    for fit, group in ((Fit.SAYS, says), (Fit.OTHERWISE, phrases.otherwise), (Fit.PERHAPS, phrases.perhaps)):
        for phrase in group:
            for words in _spellings(phrase):
                fits.setdefault(words, fit)
    own_names = list(_spellings(_BRACKETS.sub("", wanted.quantity.label)))
    if wanted.name not in trade_phrases().figures and "_" in wanted.name:
        own_names += _spellings(wanted.name.replace("_", " "))
    for words in own_names:
        # A label of one word, such as "Claims", is clear only on the rule's own page.
        if len(words) == 1 and wanted.section == "submitted" and wanted.name.startswith("total_"):
            continue  # A total weight is a sum of the rule's own, and not any weight that a filer names.
        if len(words) == 1:
            fits.setdefault(words, Fit.PERHAPS)
        else:
            fits.setdefault(words, Fit.SAYS)
    return fits


def _spellings(phrase: str) -> Iterator[tuple[str, ...]]:
    """Yields the plain words, without fillers, of each phrase that the braces stand for."""
    # A label's "at current rates" may be left out by a filer. In a phrase of our own, it is there to be needed.
    fillers = plain_words("fillers") - set(phrase.split()).intersection(["onlevel"])
    for spelling in spelled_out(phrase):
        words = tuple(word for word in words_of_phrase(spelling) if word not in fillers)
        if words:
            yield words
