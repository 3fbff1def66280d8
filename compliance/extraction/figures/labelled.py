"""Searches the documents for the numbers and dates that a rule wants."""

import re
from collections.abc import Iterator, Sequence, Set
from functools import lru_cache

from compliance.errors import in_sentence, quoted
from compliance.extraction.figures.hedges import is_supposed
from compliance.extraction.figures.rows import is_of_one_period, statements_in_row
from compliance.extraction.figures.sentences import Sentence
from compliance.extraction.figures.setting import Bearing, Setting, bearing_of, settings_in
from compliance.extraction.figures.statements import Search, Statement
from compliance.extraction.figures.values import written_out
from compliance.extraction.figures.wanted import Fit, Wanted
from compliance.extraction.phrases import word_list
from compliance.extraction.sightings import TOO_ROUND, Sighting, Spot
from compliance.extraction.skimming import has_number, sentences_of, words_in
from compliance.extraction.tokens import plain_words, tokens_of
from compliance.filed_documents.model import FiledDocument, Passage
from compliance.patterns import lazy_pattern

_IN_THOUSANDS = lazy_pattern(r"\d{1,3},?\d{0,3}")
_IN_MILLIONS = lazy_pattern(r"\d{1,3}(?:\.\d{1,3})?")
_WORDS_FOR_THOUSANDS = frozenset({"thousand", "000", "$000"})
_TOTAL = lazy_pattern(r"\t*(?:total|all|overall|combined|composite)\b", re.IGNORECASE)
_LABEL_WITH_A_PERCENTAGE = lazy_pattern(r"(?<![^\t])[^\t=]*?[A-Za-z]{3}[^\t=]*\d%[^\t=]*(?=\t)")
_CONTENTS = lazy_pattern(r"(?:table of )?contents", re.IGNORECASE)
_WORDS_OF_A_CHANGE = frozenset({"change", "rate"})
"""Under the titles "Indicated" and "Proposed", they make a label."""
_ROWS_OF_A_SUMMARY = 2
_LONGEST_LEAD_IN = 400
_CHARACTERS_NEARBY = 60
_OF_ANOTHER_CASE = "Nothing else in the documents gives this figure."


def find_figures(documents: Sequence[FiledDocument], search: Search) -> list[Sighting]:
    """Returns each place that seems to state a wanted figure, in reading order."""
    bearing_for = lru_cache(maxsize=None)(lambda titles: bearing_of(titles, search))
    sightings = []
    of_other_cases = []
    for document in documents:
        for passage, setting in settings_in(document):
            for statement in _statements_in(passage, setting, search):
                bearing = bearing_for(setting.titles)
                spot = Spot(document, passage, statement.token.start, statement.token.end)
                doubts = (*statement.doubts, *bearing.doubts, *_doubts_of_scope(statement, bearing, search))
                doubts += _doubts_of_sign(statement, passage.text)
                sighting = Sighting(statement.wanted.key, statement.value, spot, doubts, statement.fit != Fit.SAYS)
                sighting = in_dollars(sighting, statement.wanted, bearing)
                if bearing.is_of_another_case:
                    of_other_cases.append(sighting)
                else:
                    sightings.append(sighting)
    # A heading may have been missed, so that the history seems to go on. What stands there is better than nothing.
    keys = {sighting.key for sighting in sightings}
    return sightings + [sighting.doubted(_OF_ANOTHER_CASE) for sighting in of_other_cases if sighting.key not in keys]


def in_dollars(sighting: Sighting, wanted: Wanted, bearing: Bearing) -> Sighting:
    """Writes out an amount of a table in thousands or millions. A result so round is not entered."""
    if wanted.quantity.type != "money" or sighting.spot.passage.kind != "row":
        return sighting
    amount = sighting.value or ""
    if not bearing.words.isdisjoint(_WORDS_FOR_THOUSANDS) and _IN_THOUSANDS.fullmatch(amount):
        scale = 10**3
    elif "million" in bearing.words and _IN_MILLIONS.fullmatch(amount):
        scale = 10**6
    else:
        return sighting
    sighting = sighting._replace(value=written_out(amount, scale)).doubted(f"It is printed as {amount}.")
    if wanted.section == "submitted" or scale > 10**3:
        return sighting.doubted(TOO_ROUND)
    return sighting


def _statements_in(passage: Passage, setting: Setting, search: Search) -> Sequence[Statement]:
    if passage.kind != "row":
        return list(_statements_in_prose(passage.text, search))
    if not _may_state_a_figure(passage, setting, search):
        return ()
    statements = statements_in_row(passage, search)
    if statements is None:
        return list(_statements_in_prose(passage.text, search))
    return [*statements, *_statements_in_labels(passage.text, search)]


def _statements_in_labels(text: str, search: Search) -> Iterator[Statement]:
    """Yields a percentage that a row's label holds, as in "Trend factor at 4.2% a year"."""
    for cell in _LABEL_WITH_A_PERCENTAGE.finditer(text):
        for statement in Sentence(text, tokens_of(text, search.state, *cell.span()), search).statements():
            # "Indication at 100% credibility" names a case, and states no credibility.
            if statement.value not in ("100%", "100.0%"):
                yield statement


def _may_state_a_figure(row: Passage, setting: Setting, search: Search) -> bool:
    """Passes over the many rows of a long exhibit, at little cost."""
    if is_of_one_period(row):
        return False
    if _CONTENTS.fullmatch(setting.titles.heading) and row.text.rpartition("\t")[2].isdigit():
        return False
    sieve = search.labels.sieve
    titles = "\t".join(row.column_titles)
    if not sieve.lets_through(f"{row.text}\t{titles}"):
        return False
    # Far down a table whose header holds the label, only a total is of the whole filing.
    return setting.rows_above <= _ROWS_OF_A_SUMMARY or not sieve.lets_through(titles) or _has_own_words(row, search)


def _has_own_words(row: Passage, search: Search) -> bool:
    if _TOTAL.match(row.text) or search.labels.sieve.lets_through(row.text):
        return True
    return not _WORDS_OF_A_CHANGE.isdisjoint(words_in(row.text))


def _statements_in_prose(text: str, search: Search) -> Iterator[Statement]:
    if not has_number(text):
        return
    for start, end in sentences_of(text):
        sentence = text[start:end]
        if not has_number(sentence) or not search.labels.sieve.lets_through(sentence):
            continue
        tokens = tokens_of(text, search.state, start, end)
        if is_supposed(tokens):
            continue
        for statement in Sentence(text, tokens, search).statements():
            doubts = _doubts_of_lead_in(statement, text[:start], sentence, search)
            yield statement._replace(doubts=tuple(dict.fromkeys((*statement.doubts, *doubts))))


def _doubts_of_lead_in(statement: Statement, earlier_text: str, sentence: str, search: Search) -> Iterator[str]:
    """A paragraph that has turned to the past, or to one state, may stay there without saying so again."""
    earlier_words = {token.word for token in tokens_of(earlier_text[-_LONGEST_LEAD_IN:], search.state)}
    if earlier_words & (plain_words("earlier") | plain_words("supposed")) and "this filing" not in sentence.lower():
        yield "The paragraph also speaks of an earlier filing or a supposed case."
    if "nationwide" not in sentence.lower():
        yield from _narrower_figures(statement, earlier_words, search)


def _narrower_figures(statement: Statement, context: Set[str], search: Search) -> Iterator[str]:
    for narrower, words in search.labels.narrower_than(statement.wanted):
        if words <= context and not words.isdisjoint(plain_words("scopes")):
            yield f"It may be the {in_sentence(narrower.quantity.label)}."


def _doubts_of_sign(statement: Statement, text: str) -> tuple[str, ...]:
    """Doubts an unsigned rate change that has a word for a decrease nearby, and none for an increase."""
    token = statement.token
    if not statement.wanted.name.endswith("change") or statement.value.startswith("-") or token.word.startswith("+"):
        return ()
    nearby = text[max(0, token.start - _CHARACTERS_NEARBY) : token.end + _CHARACTERS_NEARBY].lower()
    if "increas" in nearby or word_list("decreases").isdisjoint(re.findall("[a-z]+", nearby)):
        return ()
    return ("It may be a decrease.",)


def _doubts_of_scope(statement: Statement, bearing: Bearing, search: Search) -> Iterator[str]:
    """Yields a doubt for a result that stands under a title such as "Nationwide experience"."""
    wanted = statement.wanted
    unsure = bearing.heading_words.intersection(wanted.phrases.unsure.split()) - plain_words("fillers")
    if unsure:
        yield f"Its heading says {quoted(min(unsure))}, which may make it another figure."
    if wanted.quantity.type == "money" and bearing.words & (plain_words("scales") | _WORDS_FOR_THOUSANDS):
        yield "The exhibit's amounts may be in thousands or millions."
    if wanted.section != "submitted":
        return
    yield from _narrower_figures(statement, bearing.words, search)
    if bearing.other_scopes - set(wanted.name.split("_")):
        yield "The words above it speak of other experience than the filing's own."
