"""Chooses the standards for a comparison by the user's words."""

from collections.abc import Iterable

from compliance.errors import ComplianceError, listed, quoted
from compliance.figures.reading import as_name
from compliance.rulebook.catalog import Rulebook
from compliance.rulebook.schema import RuleFile
from compliance.rulebook.standard import Standard


def select_standards(rulebook: Rulebook, words: Iterable[str]) -> list[Standard]:
    """Returns the standards that any of the words fits, or all of them where there are no words.

    A word is an id, a state, part of a line of business, "law" or "methods".
    """
    standards = rulebook.standards()
    chosen: set[Standard] = set()
    for word in words:
        fitting = [standard for standard in standards if _fits(as_name(word), standard.file)]
        if not fitting:
            raise _no_standard_fits(word, standards)
        chosen.update(_meant_by(as_name(word), fitting))
    if not chosen:
        return standards
    return [standard for standard in standards if standard in chosen]


def lines_of_business(standards: Iterable[Standard]) -> list[str]:
    """Returns the lines for which there is a law, in order."""
    return sorted({standard.file.line for standard in standards if not standard.file.is_method})


def select_line(rulebook: Rulebook, word: str | None, place: str = "--line") -> str:
    """Returns the line of business that a word names, in whole or in part. Without a word there is none."""
    if not word:
        return ""
    laws = [standard for standard in rulebook.standards() if not standard.file.is_method]
    named = [law for law in laws if as_name(law.file.line) == as_name(word)]
    if named:
        return named[0].file.line
    fitting = lines_of_business(law for law in laws if _names_its_line(as_name(word), law.file))
    if len(fitting) == 1:
        return fitting[0]
    choices = listed(fitting or lines_of_business(laws), "or")
    raise ComplianceError.at(place, f"{quoted(word)} does not name one line of business. Give {choices}.")


def _meant_by(word: str, fitting: list[Standard]) -> list[Standard]:
    """Leaves out the rules that decline a short name, where the word is one that another rule takes."""
    for standard in fitting:
        file = standard.file
        if file.takes_short_names and word in (as_name(file.jurisdiction), file.id.partition("-")[0]):
            return [other for other in fitting if other.file.takes_short_names is not False]
    return fitting


def _fits(word: str, file: RuleFile) -> bool:
    if word in (as_name(file.id), as_name(file.jurisdiction)):
        return True
    if as_name(file.id).startswith(f"{word}_"):
        return True
    if file.is_method:
        return word == "methods" and not file.is_filers_own
    return word == "law" or _names_its_line(word, file)


def _names_its_line(word: str, file: RuleFile) -> bool:
    """Tells whether a word is one or more whole words of the standard's line of business."""
    return f"_{word}_" in f"_{as_name(file.line)}_"


def _no_standard_fits(word: str, standards: list[Standard]) -> ComplianceError:
    lines = lines_of_business(standards)
    return ComplianceError.at(
        f"--only {word}", f"no standard fits. Give an id, a state, law, methods, or a line: {listed(lines, 'or')}."
    )
