"""Finds a figure that no phrase names, by the words that bear its meaning, in whatever order they stand.

Such a figure always has a doubt, and is looked for only where the phrases found nothing good.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence, Set
from functools import cache
from itertools import islice
from typing import NamedTuple

from compliance.errors import in_sentence
from compliance.extraction.figures.arithmetic import is_operator, stands_alone, word_at
from compliance.extraction.figures.hedges import is_supposed
from compliance.extraction.figures.labelled import in_dollars
from compliance.extraction.figures.rows import is_of_one_period
from compliance.extraction.figures.setting import Setting, bearing_of, settings_in
from compliance.extraction.figures.statements import Search, is_a_size_of_the_law, misleading_words
from compliance.extraction.figures.values import Value, value_for
from compliance.extraction.figures.wanted import Wanted
from compliance.extraction.phrases import trade_phrases
from compliance.extraction.sightings import Sighting, Spot
from compliance.extraction.skimming import has_number, sentences_of, words_in
from compliance.extraction.tokens import Token, plain_word, plain_words, tokens_of
from compliance.filed_documents.model import FiledDocument, Passage
from compliance.patterns import lazy_pattern

_MOST_PASSAGES_READ = 250
"""Of each document. A memorandum makes its case before its appendices."""
_MOST_ROWS_READ = 25
_MOST_WORDS_BEFORE = 24
_MOST_WORDS_AFTER = 8
_MOST_WORDS_OF_A_HEADING = 4
_ENDS_A_THOUGHT = frozenset({",", ";", "and", "but", "(", "which"})
_TITLES_OF_THE_WHOLE = frozenset({"total", "all", "combined", "proposed", "select"})
_CELL_OF_PROSE = lazy_pattern(r"[^\t]{50,}")
_IN_PROSE = "It is read from running text."


class _Gist(NamedTuple):
    """Words that together may mean a figure."""

    wanted: Wanted
    needed: tuple[frozenset[str], ...]
    """One word of each set must stand by the number."""
    topic: frozenset[str]
    """One of these, if there are any, must stand there or in the heading."""
    barred: frozenset[str]


class _Mention(NamedTuple):
    """A number or a date, with the words that may say what it is."""

    token: Token
    words: frozenset[str]
    printed: str
    unit: str
    doubts: tuple[str, ...]


def find_by_gist(documents: Sequence[FiledDocument], search: Search, found: Sequence[Sighting]) -> list[Sighting]:
    """Returns the likeliest place of each figure that is not among those found, or only with several doubts."""
    good = [sighting for sighting in found if len(sighting.doubts) <= 1]
    keys = {sighting.key for sighting in good}
    taken = {(id(seen.spot.passage), seen.spot.start) for seen in good if not seen.doubts}
    gists = [gist for wanted in search.labels.wanted.values() for gist in _gists_of(wanted)]
    # A sentence without the first term of a gist that is still needed is spared the closer look.
    telling = frozenset[str]().union(*(gist.needed[0] for gist in gists if gist.wanted.key not in keys))
    sightings = [
        sighting
        for document in documents
        for sighting in _sightings_in(document, gists, telling, search)
        if sighting.key not in keys and (id(sighting.spot.passage), sighting.spot.start) not in taken
    ]
    counts = Counter((sighting.key, sighting.value) for sighting in sightings)
    best: dict[str, Sighting] = {}
    for sighting in sorted(sightings, key=lambda seen: (len(seen.doubts), -counts[seen.key, seen.value])):
        best.setdefault(sighting.key, sighting)
    known = {(seen.key, id(seen.spot.passage), seen.spot.start) for seen in found}
    return [seen for seen in best.values() if (seen.key, id(seen.spot.passage), seen.spot.start) not in known]


def _gists_of(wanted: Wanted) -> Iterator[_Gist]:
    for line in trade_phrases().gists.get(wanted.name, ()):
        terms = line.split()
        needed = tuple(_words_of(term) for term in terms if term[0] not in "-#")
        topic = frozenset(word for term in terms if term[0] == "#" for word in _words_of(term[1:]))
        barred = frozenset(word for term in terms if term[0] == "-" for word in _words_of(term[1:]))
        yield _Gist(wanted, needed, topic, (barred | wanted.never | misleading_words()).difference(*needed))


@cache
def _words_of(term: str) -> frozenset[str]:
    kinds = trade_phrases().kinds_of_word
    return frozenset(plain_word(word) for name in term.split("|") for word in kinds.get(name, name).split())


def _sightings_in(
    document: FiledDocument, gists: Sequence[_Gist], telling: Set[str], search: Search
) -> Iterator[Sighting]:
    run_in_heading = ""
    for passage, setting in islice(settings_in(document), _MOST_PASSAGES_READ):
        # The answer on a questionnaire stands under its question, which opens as in "4. Trend. Give ...".
        if passage.kind == "heading":
            run_in_heading = ""
        run_in_heading = _run_in_heading_of(passage) or run_in_heading
        mentions = list(_mentions_in(passage, setting, telling, search))
        if not mentions:
            continue
        bearing = bearing_of(setting.titles, search)
        if bearing.is_of_another_case:
            continue
        topic_words = set(words_in(f"{setting.titles.heading} {run_in_heading}"))
        for mention in mentions:
            likeliest = _likeliest_figure(mention, topic_words, gists, search)
            if likeliest is None:
                continue
            wanted, value = likeliest
            doubt = f"The words only suggest that it is the {in_sentence(wanted.quantity.label)}."
            spot = Spot(document, passage, mention.token.start, mention.token.end)
            sighting = Sighting(wanted.key, value.text, spot, (doubt, *value.doubts, *mention.doubts, *bearing.doubts))
            yield in_dollars(sighting, wanted, bearing)


def _run_in_heading_of(passage: Passage) -> str:
    opening, stop, _ = passage.text.lstrip("0123456789.() ").partition(". ")
    if stop and opening[:1].isupper() and not has_number(opening) and len(opening.split()) <= _MOST_WORDS_OF_A_HEADING:
        return opening
    return ""


def _likeliest_figure(
    mention: _Mention, topic: Set[str], gists: Sequence[_Gist], search: Search
) -> tuple[Wanted, Value] | None:
    """Returns the figure whose gist accounts for the most words, with its value."""
    words = mention.words
    fitting = [
        gist
        for gist in gists
        if not any(map(words.isdisjoint, gist.needed))
        and words.isdisjoint(gist.barred)
        and (not gist.topic or not gist.topic.isdisjoint(words | topic))
    ]
    for gist in sorted(fitting, key=lambda gist: -len(gist.needed)):
        wanted = gist.wanted
        counts_time = mention.unit in plain_words("times")
        if counts_time != wanted.name.endswith("_months") or (counts_time and mention.unit != "month"):
            continue
        value = value_for(wanted, mention.token, re.findall(r"[a-z]+", mention.printed.lower()))
        if value and not is_a_size_of_the_law(wanted, value, search):
            return wanted, value
    return None


def _mentions_in(passage: Passage, setting: Setting, telling: Set[str], search: Search) -> Iterator[_Mention]:
    if not has_number(passage.text):
        return
    if passage.kind != "row":
        yield from _mentions_in_prose(passage.text, 0, len(passage.text), telling, search)
        return
    if setting.rows_above >= _MOST_ROWS_READ or is_of_one_period(passage) or telling.isdisjoint(words_in(passage.text)):
        return
    yield from _mentions_in_row(passage, search)
    # An answer in a box, or a paragraph beside its heading, is a cell.
    for cell in _CELL_OF_PROSE.finditer(passage.text):
        yield from _mentions_in_prose(passage.text, *cell.span(), telling, search)


def _mentions_in_prose(text: str, first: int, last: int, telling: Set[str], search: Search) -> Iterator[_Mention]:
    for start, end in sentences_of(text[first:last]):
        sentence = text[first + start : first + end]
        if has_number(sentence) and not telling.isdisjoint(words_in(sentence)):
            yield from _mentions_in_sentence(text, tokens_of(text, search.state, first + start, first + end))


def _mentions_in_row(row: Passage, search: Search) -> Iterator[_Mention]:
    """Yields a row's one figure, or the last of several if its column is that of the whole."""
    cells = row.text.rstrip("\t").split("\t")
    start = len("\t".join(cells)) - len(cells[-1])
    last = tokens_of(row.text, search.state, start)
    if not last or not stands_alone(last, 0) or not start:
        return
    figure_count = sum(has_number(cell) and not re.search(r"[A-Za-z(]", cell) for cell in cells[1:])
    title = " ".join(row.column_titles[len(cells) - 1 : len(cells)])
    if figure_count > 1 and _TITLES_OF_THE_WHOLE.isdisjoint(words_in(title)):
        return
    words = frozenset(token.word for token in tokens_of(row.text, search.state, 0, start))
    yield _Mention(last[0], words, row.text, word_at(last, 1), ())


def _mentions_in_sentence(text: str, tokens: Sequence[Token]) -> Iterator[_Mention]:
    """Gives each number the words since the last one, and those after it to the end of its thought."""
    if is_supposed(tokens):
        return
    of_the_past = plain_words("earlier") - {"last"}
    first = 0
    for position, token in enumerate(tokens):
        if token.word == ";":
            first = position + 1
        if token.word in of_the_past:
            return
        if token.kind not in ("number", "date"):
            continue
        after = _end_of_thought(tokens, position)
        near = tokens[max(first, position - _MOST_WORDS_BEFORE) : after]
        is_a_figure = stands_alone(tokens, position) and not is_operator(tokens, position - 1)
        if is_a_figure:
            words = frozenset(other.word for other in near)
            printed = text[near[0].start : near[-1].end]
            yield _Mention(token, words, printed, word_at(tokens, position + 1), (_IN_PROSE,))
        # A date, or a term of a calculation, leaves the words before it to the figure that follows.
        if is_a_figure and token.kind == "number":
            first = position + 1


def _end_of_thought(tokens: Sequence[Token], position: int) -> int:
    end = min(len(tokens), position + 1 + _MOST_WORDS_AFTER)
    for after in range(position + 1, end):
        is_an_aside = after == position + 1 and tokens[after].word == "," and word_at(tokens, after + 1) == "is"
        if tokens[after].kind == "number" or (tokens[after].word in _ENDS_A_THOUGHT and not is_an_aside):
            return after
    return end
