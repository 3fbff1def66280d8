"""The one error that users see, and the wording that its messages share."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import get_close_matches
from itertools import islice

_MOST_OPTIONS_LISTED = 16
_LONGEST_QUOTE = 60
_LEAST_LIKENESS = 0.7
_DIGITS_BETWEEN_COMMAS = 3


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong with the input."""

    place: str
    """Where it is: a file and line, a cell, or a NAME=VALUE. Empty where the input as a whole is at fault."""
    message: str
    """What is wrong, and what to do."""
    candidates: tuple[str, ...] = field(default=(), compare=False, repr=False)
    """For a column that could not be placed, the fields that it may be."""

    def __str__(self) -> str:
        if not self.place:
            return self.message
        return f"{self.place}: {self.message}"


class ComplianceError(Exception):
    """Input that cannot be used.

    Attributes:
        problems: Each problem as a sentence that says where, what is wrong, and what to do.
        details: The same problems, each with its `place` and its `message` apart.
    """

    def __init__(self, *problems: Problem | str) -> None:
        self.details = tuple(_as_problem(problem) for problem in problems)
        self.problems = tuple(str(problem) for problem in self.details)
        super().__init__(*self.problems)

    @classmethod
    def at(cls, place: object, message: object) -> "ComplianceError":
        """Makes the error for one problem at one place."""
        return cls(Problem(place=str(place), message=str(message)))

    def __str__(self) -> str:
        return "\n".join(self.problems)


def _as_problem(problem: Problem | str) -> Problem:
    if isinstance(problem, Problem):
        return problem
    return Problem(place="", message=problem)


class Problems:
    """Gathers problems, so that one run reports them all."""

    def __init__(self) -> None:
        self._problems: list[Problem] = []

    def add(self, place: str, message: object, candidates: Iterable[str] = ()) -> None:
        """Keeps one problem. `message` may be an exception, whose text is taken."""
        self._problems.append(Problem(place=place, message=str(message), candidates=tuple(candidates)))

    @contextmanager
    def gathering(self) -> Iterator[None]:
        """Keeps the problems of an error raised inside the block, and goes on."""
        try:
            yield
        except ComplianceError as error:
            self._problems.extend(error.details)

    def raise_any(self) -> None:
        """Raises one ComplianceError with all the problems, each once. Does nothing if there are none."""
        if self._problems:
            raise ComplianceError(*dict.fromkeys(self._problems))


class AdvisedWarning(str):
    """A warning that ends in advice to the user, which is nothing to the reader of a filed document."""

    fact: str
    advice: str


def with_advice(fact: str, advice: str) -> AdvisedWarning:
    """Returns a warning that reads as both sentences, and keeps them apart."""
    warning = AdvisedWarning(f"{fact} {advice}")
    warning.fact = fact
    warning.advice = advice
    return warning


def without_advice(warning: str) -> str:
    """Returns what a warning says of the data."""
    if isinstance(warning, AdvisedWarning):
        return warning.fact
    return warning


def quoted(text: str) -> str:
    """Returns text in quotation marks, cut short if it is long."""
    if len(text) > _LONGEST_QUOTE:
        return f'"{text[:_LONGEST_QUOTE]}..."'
    return f'"{text}"'


def listed(words: Iterable[str], conjunction: str = "and") -> str:
    """Joins words as a sentence would: "a, b and c"."""
    all_words = list(words)
    if len(all_words) <= 1:
        return "".join(all_words)
    return f"{', '.join(all_words[:-1])} {conjunction} {all_words[-1]}"


def first_few(items: Iterable[str], most: int = 5, separator: str = ", ") -> str:
    """Joins the first items and counts the rest: "a, b, and 3 more"."""
    remaining = iter(items)
    shown = list(islice(remaining, most))
    left_out = sum(1 for _ in remaining)
    if left_out:
        shown.append(f"and {left_out:,} more")
    return separator.join(shown)


def capitalized(text: str) -> str:
    """Returns a text with a capital first, and the rest as it is."""
    return text[:1].upper() + text[1:]


def in_sentence(label: str) -> str:
    """Returns a label without its capital, unless it starts with a name that ends in 's or with an abbreviation."""
    first_word = label.partition(" ")[0]
    is_abbreviation = first_word[1:] != first_word[1:].lower()
    if is_abbreviation or first_word.endswith("'s"):
        return label
    return label[:1].lower() + label[1:]


def counted(count: int, noun: str) -> str:
    """Returns a count with its noun: "1 row" or "2,000 rows"."""
    if count == 1:
        return f"{count} {noun}"
    return f"{count:,} {noun}s"


def nearest_name(entered: str, options: Iterable[str]) -> str | None:
    """Returns the option of which `entered` looks like a misspelling, if there is one."""
    by_lowercase = {option.lower(): option for option in options}
    matches = get_close_matches(entered.lower(), by_lowercase, n=1, cutoff=_LEAST_LIKENESS)
    if not matches:
        return None
    return by_lowercase[matches[0]]


def suggestion(entered: str, options: Iterable[str]) -> str:
    """Returns a sentence that offers the nearest valid name, or else the valid names."""
    # YAML reads {premium: 1,500} as a premium of 1, and a key named 500.
    if entered.isdigit() and len(entered) == _DIGITS_BETWEEN_COMMAS:
        return "A comma inside { } splits a number in two: write the number without commas."
    names = list({option.lower(): option for option in options}.values())
    nearest = nearest_name(entered, names)
    if nearest is not None:
        return f'Did you mean "{nearest}"?'
    if not names:
        return "There are none here: remove it."
    if len(names) > _MOST_OPTIONS_LISTED:
        return f"Use one of {', '.join(names[:_MOST_OPTIONS_LISTED])}, ..."
    return f"Use {listed(names, 'or')}."
