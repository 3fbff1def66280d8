"""Finds the figures that one sentence or one line of calculation states."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from compliance.extraction.figures.arithmetic import (
    after_brackets,
    is_calculation,
    is_operator,
    result_after,
    stands_alone,
    word_at,
)
from compliance.extraction.figures.hedges import CLAUSE_MARKS, MAY_BELONG_ELSEWHERE, doubts_of_sentence
from compliance.extraction.figures.statements import Search, Statement, Surroundings, statement_of, unknown_among
from compliance.extraction.figures.values import months_between, value_for
from compliance.extraction.figures.wanted import Fit, Label
from compliance.extraction.tokens import Token, plain_words

_PAST_REQUESTS = ("requested", "proposed", "sought")
_LONGEST_GAP = 14
_LONGEST_QUALIFIER = 6
_DETERMINERS = frozenset({"a", "an", "the", "our", "its", "this", "their"})
_BETWEEN_NUMBER_AND_LABEL = frozenset({"annual", "overall", "average", "as", "the", "our", "its", "total", "composite"})
_LEADS_TO_A_VALUE = frozenset({":", "=", "is", "are", "equal", "as"})
_LEADS_TO_A_BASIS = frozenset({"from", "on", "with", "for", "use", "give", "at"})
_VERBS_OF_A_VALUE = frozenset({"is", "are", "equal", "come", "work", ":"})


class Sentence:
    """One sentence, with the labels in it."""

    def __init__(self, text: str, tokens: Sequence[Token], search: Search) -> None:
        self._text = text
        self._tokens = tokens
        self._search = search
        self._labels = search.labels.found_in(tokens)
        self._label_at = {position: label for label in self._labels for position in range(label.first, label.after)}
        self._taken: set[int] = set()
        """The positions of the numbers that have a label."""
        self._answered: set[int] = set()
        """The positions of the words of labels that have a number."""

    def statements(self) -> Iterator[Statement]:
        """Yields what each label says, from left to right."""
        for label in self._labels:
            if self._is_a_term(label):
                continue
            span = self._months_spanned(label)
            if span:
                yield span
            for position in self._numbers_for(label):
                statement = self._statement(label, position)
                if statement is None:
                    continue
                if not statement.doubts:
                    self._taken.add(position)
                self._answered.update(range(label.first, label.after))
                yield statement
                break

    def _is_a_term(self, label: Label) -> bool:
        """Tells whether a label is a term of a formula, and so is not what the formula's result is."""
        before = label.first - 1
        while word_at(self._tokens, before) in ("(", "by", "the"):
            before -= 1
        is_bullet = before == 0 and self._tokens[0].word in "-–*"
        return is_operator(self._tokens, before) and not is_bullet

    def _numbers_for(self, label: Label) -> Iterator[int]:
        """Yields the positions of the numbers that a label may name: inside it, just before it, or after it."""
        if label.inner_number is not None:
            yield label.inner_number
            return
        for position in (self._number_before(label), self._number_after(label)):
            if position is not None and position not in self._taken:
                yield position

    def _number_before(self, label: Label) -> int | None:
        """Finds the number of "a 6% annual trend"."""
        tokens = self._tokens
        if word_at(tokens, label.after) in (":", "="):
            return None
        position = label.first - 1
        while word_at(tokens, position) in _BETWEEN_NUMBER_AND_LABEL:
            position -= 1
        if position < 0 or tokens[position].kind != "number" or is_operator(tokens, position - 1):
            return None
        is_line_number = position == 0 and self._text[tokens[0].end : tokens[0].end + 1] in (".", ")")
        is_of_a_citation = tokens[position].word.startswith(".")
        if is_line_number or is_of_a_citation or word_at(tokens, position - 1) in (":", "="):
            return None
        return position

    def _number_after(self, label: Label) -> int | None:
        """Finds the first number after a label, or the result of the calculation that it leads to."""
        tokens = self._tokens
        position = label.after
        leads_to_a_value = False
        while position < min(len(tokens), label.after + _LONGEST_GAP):
            token = tokens[position]
            if token.word == "(" and not leads_to_a_value:
                after = after_brackets(tokens, position)
                if after == position + 3 and tokens[position + 1].kind == "number":
                    return position + 1
                position = after
                continue
            if token.word == "=":
                return self._result_after(position)
            if stands_alone(tokens, position):
                is_a_basis = not leads_to_a_value and self._is_a_basis(position, label)
                if not is_a_basis and not self._is_an_aside(position, label):
                    return position
            elif token.kind == "number" or (is_operator(tokens, position) and leads_to_a_value):
                return self._result_after(label.after)
            elif token.word == ";" or (is_operator(tokens, position) and not self._is_a_dash(position, label)):
                return None
            leads_to_a_value = leads_to_a_value or token.word in _LEADS_TO_A_VALUE
            position += 1
        return None

    def _is_a_dash(self, position: int, label: Label) -> bool:
        return position == label.after and self._tokens[position].word in "-–" and self._tokens[-1].kind == "number"

    def _is_an_aside(self, position: int, label: Label) -> bool:
        """Tells whether a date only says when, as in "the increase effective 1/1/2027 is 5%"."""
        wants_a_date = any(meaning.wanted and meaning.wanted.quantity.type == "date" for meaning in label.meanings)
        return self._tokens[position].kind == "date" and not wants_a_date

    def _is_a_basis(self, position: int, label: Label) -> bool:
        """Tells whether a size only says what a figure rests on, as in "credibility, from 900 claims, is 80%"."""
        tokens = self._tokens
        if tokens[position].kind != "number" or tokens[position].word.endswith("%"):
            return False
        if _LEADS_TO_A_BASIS.isdisjoint(token.word for token in tokens[label.after : position]):
            return False
        if any(meaning.wanted and value_for(meaning.wanted, tokens[position], ()) for meaning in label.meanings):
            return False
        words_to_next_number = takewhile(lambda token: token.kind != "number", tokens[position + 1 :])
        return any(token.word in _VERBS_OF_A_VALUE for token in words_to_next_number)

    def _result_after(self, first: int) -> int | None:
        """Finds a calculation's result, unless the line has run on into the next one."""
        result = result_after(self._tokens, first)
        if result is None or result - 2 < first:
            return result
        last_label = self._label_at.get(result - 2)
        if last_label and not self._is_a_term(last_label) and word_at(self._tokens, last_label.first - 1) != "=":
            return None
        return result

    def _statement(self, label: Label, position: int) -> Statement | None:
        if not self._has_its_unit(label, position):
            return None
        tokens = self._tokens
        first = min(label.first, position)
        last = max(label.after - 1, position)
        clause_start = self._start_of_clause(first)
        before = [index for index in range(clause_start, first) if index not in self._answered]
        between = self._between(label, position)
        after = self._qualifier_after(last)
        near = (*before, *between, *after)

        strange = [tokens[index] for index in near if not self._is_its_unit(index, position)]
        unknown = unknown_among(strange, self._text, self._search)
        unknown += self._modifier_of(label, position)
        around = Surroundings(
            near=[tokens[index] for index in near],
            unknown=list(dict.fromkeys(unknown)),
            printed=self._text[tokens[max(clause_start, first - 2)].start : tokens[min(last + 1, len(tokens) - 1)].end],
            wider_words=frozenset(token.word for token in tokens),
            doubts=(
                *self._doubts_of_label(label, position, between),
                *doubts_of_sentence(self._text, tokens, range(clause_start, last + 1), self._label_at, self._search),
            ),
            following=[tokens[index] for index in after if tokens[index].word not in plain_words("earlier")],
        )
        return statement_of(label, tokens[position], around, self._search)

    def _start_of_clause(self, first: int) -> int:
        """A clause starts after a comma or the like, or after the last figure that was read."""
        for position in range(first - 1, -1, -1):
            word = self._tokens[position].word
            if word in CLAUSE_MARKS or position in self._taken:
                return position + 1
            if word == "and" and word_at(self._tokens, position + 1) in (*_DETERMINERS, "we", "is"):
                return position + 1
        return 0

    def _between(self, label: Label, position: int) -> list[int]:
        """Returns the positions of the words from a label to its number, but for those of a calculation."""
        tokens = self._tokens
        between = []
        index = label.after
        while index < position:
            if tokens[index].word == "=" or is_operator(tokens, index):
                break
            after = index + 1
            if tokens[index].word == "(":
                after = min(after_brackets(tokens, index), position)
            aside = tokens[index:after]
            if not is_calculation(aside):
                between += [inner for inner in range(index, after) if not self._repeats(label, inner)]
            index = after
        return between

    def _repeats(self, label: Label, position: int) -> bool:
        """Tells whether a word is another name for the same figure, as is the Z in "credibility (Z)"."""
        other = self._label_at.get(position)
        return other is not None and other.meanings[0].wanted is label.meanings[0].wanted

    def _qualifier_after(self, last: int) -> list[int]:
        """Returns the positions of the words that say what a figure is of, as in "5% for drugs" or "5% last year"."""
        tokens = self._tokens
        qualifier = []
        for position in range(last + 1, min(len(tokens), last + 1 + _LONGEST_QUALIFIER)):
            token = tokens[position]
            if token.word in CLAUSE_MARKS or token.word in ("and", ")", ":", "=", "that", "is", "are", "effective"):
                break
            if token.kind == "number" or (position in self._label_at and self._starts_a_line(position)):
                break
            if token.word == "(" and is_calculation(tokens[position : after_brackets(tokens, position)]):
                break
            qualifier.append(position)
        return qualifier

    def _starts_a_line(self, position: int) -> bool:
        return word_at(self._tokens, self._label_at[position].after) in (":", "=")

    def _is_its_unit(self, index: int, position: int) -> bool:
        """Tells whether a word only says what kind of number it is, as in "a decrease of 3%" or "120 claims"."""
        word = self._tokens[index].word
        if not self._tokens[position].word.endswith("%"):
            return index > position and word in plain_words("units")
        follows_a_label = any(word_at(self._tokens, label.after - 1) == "change" for label in self._labels)
        return word == "change" and follows_a_label and index in (position + 1, position - 2)

    def _has_its_unit(self, label: Label, position: int) -> bool:
        """Tells "a rating period of 12 months" from "trended for 12 months"."""
        unit = word_at(self._tokens, position + 1)
        if unit not in plain_words("times") or self._tokens[position].kind == "date":
            return True
        return any(meaning.wanted and f"{unit}s" in meaning.wanted.name for meaning in label.meanings)

    def _modifier_of(self, label: Label, position: int) -> list[str]:
        """Returns a noun that stands straight before a label, and so may change its meaning."""
        if label.first == 0 or position < label.first:
            return []
        token = self._tokens[label.first - 1]
        printed = self._text[token.start : token.end]
        is_possessive = printed.endswith(("'s", "’s"))
        if token.word in plain_words("nouns") and not is_possessive and not printed.endswith("s"):
            return [printed]
        return []

    def _doubts_of_label(self, label: Label, position: int, between: Sequence[int]) -> Iterator[str]:
        tokens = self._tokens
        words = [tokens[index].word for index in between]
        if "and" in words or words.count(",") == 1:
            yield MAY_BELONG_ELSEWHERE
        elif any(tokens[index].kind == "number" and self._is_a_basis(index, label) for index in between):
            yield "Another number stands between the figure and its label."
        describes_a_noun = position > label.after and word_at(tokens, position - 1) in _DETERMINERS
        if describes_a_noun and word_at(tokens, position + 1) != "change":
            yield MAY_BELONG_ELSEWHERE
        is_bracketed = word_at(tokens, position - 1) == "(" and word_at(tokens, position + 1) == ")"
        if is_bracketed and word_at(tokens, label.after - 1) == "change":
            yield "The brackets may mean a decrease."
        first_word = self._text[tokens[label.first].start : tokens[label.first].end]
        is_a_verb = first_word in _PAST_REQUESTS and word_at(tokens, label.first + 1) in ("a", "an", "to")
        if is_a_verb and word_at(tokens, label.first - 1) not in ("has", "have"):
            yield "The sentence is in the past tense."

    def _months_spanned(self, label: Label) -> Statement | None:
        """Reads "the rating period is January 1, 2027 through December 31, 2027" as twelve months."""
        following = self._tokens[label.after : label.after + _LONGEST_QUALIFIER + 3]
        dates = [token for token in following if token.kind == "date"]
        figures = [meaning.wanted for meaning in label.meanings if meaning.wanted]
        wanted = next((figure for figure in figures if figure.name.endswith("_months")), None)
        if wanted is None or len(dates) != 2:
            return None
        months = months_between(dates[0], dates[1], wanted)
        if months is None:
            return None
        token = Token("number", months.text, dates[0].start, dates[1].end)
        return Statement(wanted, months.text, token, ("It is counted from the two dates.",), Fit.PERHAPS)
