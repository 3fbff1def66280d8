"""Finds the figures in one row of a table or of a list of labels and values."""

import re
from collections.abc import Iterator, Sequence
from itertools import dropwhile, pairwise
from typing import NamedTuple

from compliance.extraction.figures.arithmetic import after_brackets, is_calculation, result_after, stands_alone
from compliance.extraction.figures.statements import Search, Statement, Surroundings, statement_of, unknown_among
from compliance.extraction.figures.wanted import Label
from compliance.extraction.tokens import Token, plain_words, tokens_of
from compliance.filed_documents.model import Passage
from compliance.patterns import lazy_pattern

# A lone K or Z is a label.
_LINE_NUMBER = lazy_pattern(
    r"\s*(?:(?:[Ll]ine|[Ii]tem|[Ss]tep) )?"
    r"(?:[(\[]?(?:\d\d?[a-z]?|[A-Za-z])[.):\]]+|\d\d?[a-z]?|L\d\d|[A-JL-Y]$)(?:\s+|$)"
)
_OF_ONE_PERIOD = lazy_pattern(
    r"\t*(?:(?:[A-Za-z]{2,9}[ -]?|\d\d?/|Q\d )?(?:19|20)\d\d(?:\b|Q)[^\t]{0,12}|[A-Z][a-z]{2}-\d\d"
    r"|\d\d?/\d\d?/\d{2,4} ?(?:[-–]|to|through) ?\d\d?/\d\d?/\d{2,4})\t"
)
_NUMBERED_LABEL = lazy_pattern(r"(?:\(\d\d?\)|\d\d?\.) (?=[A-Z][A-Za-z])")
_LETTER_OR_ROMAN = lazy_pattern(r"[a-z]|[ivx]+")
_OPENS_A_LIST = lazy_pattern(r".*:|1[.)] .*|(?:company|insurer|issuer|carrier|product)(?: name)?", re.IGNORECASE)
_LONGEST_TAIL = 8
_LONGEST_REFERENCE = 6
_LONGEST_LEFT_LABEL = 3
_MOST_VALUES_OF_ONE_FIGURE = 2


class _Value(NamedTuple):
    """A cell that holds a number or a date."""

    token: Token
    tail: Sequence[Token]
    """The words after it in its cell."""
    title: str


class _Group(NamedTuple):
    """The words that label some values. A row may hold several such groups side by side."""

    words: list[Token]
    values: list[_Value]
    doubts: tuple[str, ...] = ()


def is_of_one_period(row: Passage) -> bool:
    """Tells whether a row is that of one year, quarter or month of an exhibit."""
    return _OF_ONE_PERIOD.match(row.text) is not None


def statements_in_row(passage: Passage, search: Search) -> list[Statement] | None:
    """Returns what a row states, or None if no cell is a figure by itself."""
    groups = _groups_of(passage, search)
    if not any(group.values for group in groups):
        return None
    if not groups[0].words and not groups[-1].values and not passage.column_titles:
        return _with_labels_after_values(passage.text, groups, search)
    statements: list[Statement] = []
    for group in groups:
        found = [_statement(passage.text, group, value, search) for value in group.values]
        statements += _best_of_each_figure([statement for statement in found if statement], len(group.values))
    return statements


def _with_labels_after_values(text: str, groups: Sequence[_Group], search: Search) -> list[Statement]:
    """Reads a row such as "6.5% | Annual trend", as the inputs of a workbook are often laid out."""
    statements = []
    for before, after in pairwise(groups):
        if not before.values:
            continue
        statement = _statement(text, after, before.values[-1], search)
        if statement:
            statements.append(statement._replace(doubts=(*statement.doubts, "Its label stands after it.")))
    return statements


def _groups_of(passage: Passage, search: Search) -> list[_Group]:
    groups = [_Group([], [])]
    titles = dict(enumerate(_titles_of(passage)))
    end = -1
    for column, cell in enumerate(passage.text.split("\t")):
        start = end + 1
        end = start + len(cell)
        line_number = _LINE_NUMBER.match(cell)
        if line_number and groups == [_Group([], [])] and passage.text[start + line_number.end() :].strip():
            start += line_number.end()
        # A numbered line may stand beside a side heading, or beside another column of the page.
        numbered = _NUMBERED_LABEL.match(cell)
        if numbered and len(groups[-1].words) > _LONGEST_LEFT_LABEL:
            groups.append(_Group([], [], ("Other words stand to its left.",)))
            start += numbered.end()
        tokens = tokens_of(passage.text, search.state, start, end)
        tokens = list(dropwhile(lambda token: token.word == ":", tokens))
        if not tokens or _is_a_reference(tokens):
            continue
        group = groups[-1]
        if stands_alone(tokens, 0) and len(tokens) <= _LONGEST_TAIL:
            group.values.append(_Value(tokens[0], tokens[1:], titles.get(column, "")))
        elif _has_words(group.words) and is_calculation(tokens):
            result = result_after(tokens, 0)
            if result is not None:
                group.values.append(_Value(tokens[result], tokens[result + 1 :], ""))
        elif group.values or _starts_a_second_pair(passage, column):
            groups.append(_Group(tokens, []))
        else:
            group.words.append(Token("mark", ",", start, start))
            group.words.extend(tokens)
    return groups


def _titles_of(row: Passage) -> Sequence[str]:
    """Returns no titles where they are only the first line of a list of labels and values."""
    titles = row.column_titles
    if len(titles) == 2 and _OPENS_A_LIST.fullmatch(titles[0]):
        return ()
    return titles


def _is_a_reference(tokens: Sequence[Token]) -> bool:
    """Tells whether a cell only says where a figure comes from, as "See Exhibit 2"."""
    words = [token for token in tokens if token.word != "see"]
    if not 1 < len(words) <= _LONGEST_REFERENCE or words[0].word not in plain_words("pointers"):
        return False
    return words[1].kind in ("pointer", "code") or _LETTER_OR_ROMAN.fullmatch(words[1].word) is not None


def _starts_a_second_pair(row: Passage, column: int) -> bool:
    """Tells the third cell of "Form | A-1 | Effective | 1/1/2027" from a description that is followed by its source."""
    cells = row.text.split("\t")
    return column == 2 and len(cells) == 4 and all(cells) and not row.column_titles and not _LINE_NUMBER.match(cells[0])


def _statement(text: str, group: _Group, value: _Value, search: Search) -> Statement | None:
    main, asides = _main_words_and_asides(group.words)
    # The title's tokens point into the same text as the row's, so that both can be quoted.
    whole = f"{text}\t{value.title}"
    title_main, title_asides = _main_words_and_asides(tokens_of(whole, search.state, len(text) + 1))
    asides += title_asides
    if _is_for_another_year(title_main, search):
        return None
    found = _best_label(main, title_main, asides, search)
    if found is None:
        return None
    label, rest = found
    tail = [token for token in value.tail if token.word not in plain_words("units") and token.word != "change"]
    rest = [*rest, *tail]
    if any(meaning.wanted and meaning.wanted.name.endswith("change") for meaning in label.meanings):
        rest = [token for token in rest if token.word != "change" or token in title_main]
    explaining = _words_that_explain(label, asides, search)
    near = [token for token in rest if token not in explaining]
    unknown = unknown_among(near, whole, search)
    unknown += [
        whole[token.start : token.end]
        for token in rest
        if token.kind == "code" or token.word.lstrip("$").startswith("000")
    ]
    doubts = list(group.doubts)
    if not search.labels.found_in(main) and not _has_words(main):
        doubts.append("It stands in an exhibit, and only its column says what it is.")
    named = [*group.words, *title_main, *title_asides, *value.tail]
    around = Surroundings(
        near=near,
        unknown=unknown,
        printed=" ".join(whole[token.start : token.end] for token in named),
        wider_words=frozenset(token.word for token in named),
        doubts=tuple(doubts),
    )
    return statement_of(label, value.token, around, search)


def _is_for_another_year(title: Sequence[Token], search: Search) -> bool:
    """Tells whether a column is that of one year of the experience. One for several years may be their total."""
    periods = [token.word for token in title if token.kind in ("period", "date")]
    if len(periods) != 1 or "-" in periods[0] or "–" in periods[0]:
        return False
    return not search.effective_year or search.effective_year not in periods[0]


def _has_words(tokens: Sequence[Token]) -> bool:
    return any(token.kind == "word" and token.word not in plain_words("fillers") for token in tokens)


def _main_words_and_asides(tokens: Sequence[Token]) -> tuple[list[Token], list[Token]]:
    """Parts a label's own words from those in brackets, and leaves its formulas out."""
    main: list[Token] = []
    asides: list[Token] = []
    position = 0
    while position < len(tokens) and tokens[position].word != "=":
        token = tokens[position]
        after = position + 1
        if token.word in ("(", "["):
            after = after_brackets(tokens, position)
            if not is_calculation(tokens[position:after]):
                asides += tokens[position + 1 : after - 1]
        elif token.word in (",", ":") and main and is_calculation(tokens[after:]):
            break
        elif token.kind == "operator" and token.word not in "-–/*":
            main.append(token._replace(kind="word"))
        elif token.word == "%" or token.kind not in ("mark", "pointer", "operator"):
            main.append(token)
        position = after
    if [token.word for token in tokens[position:]] == ["=", "remainder"]:
        asides.append(tokens[-1])
    return main, asides


def _best_label(
    main: list[Token], title: list[Token], asides: list[Token], search: Search
) -> tuple[Label, list[Token]] | None:
    """Returns the longest label that the row's words and its column's title make, and the words that are left."""
    orders = [[*main, *title, *asides], [*title, *main, *asides]]
    if asides and not search.labels.found_in(asides):
        orders.append([*asides, *main, *title])
    best = None
    for tokens in orders:
        labels = [
            label for label in search.labels.found_in(tokens) if tokens[label.first] not in asides or not label.first
        ]
        if not labels:
            continue
        label = max(labels, key=lambda label: label.word_count)
        if best is None or label.word_count > best[0].word_count:
            best = (label, [*tokens[: label.first], *tokens[label.after :]])
    return best


def _words_that_explain(label: Label, asides: list[Token], search: Search) -> list[Token]:
    """Returns the labels in brackets that only say what the figure is taken from, as in "Complement (trend)"."""
    explaining: list[Token] = []
    is_complement = any(meaning.wanted and "complement" in meaning.wanted.name for meaning in label.meanings)
    for other in search.labels.found_in(asides):
        if is_complement or other.meanings[0].wanted is label.meanings[0].wanted:
            explaining += asides[other.first : other.after]
    return explaining


def _best_of_each_figure(statements: Sequence[Statement], value_count: int) -> Iterator[Statement]:
    """Keeps, of the cells that could be one figure, those with the fewest doubts. Several leave a further doubt."""
    for wanted in dict.fromkeys(statement.wanted for statement in statements):
        rivals = [statement for statement in statements if statement.wanted is wanted]
        fewest = min(len(statement.doubts) for statement in rivals)
        best = [statement for statement in rivals if len(statement.doubts) == fewest]
        best = list({statement.value: statement for statement in reversed(best)}.values())
        if len(best) == 1:
            yield best[0]
        elif len(best) <= _MOST_VALUES_OF_ONE_FIGURE:
            for statement in best:
                yield statement._replace(doubts=(*statement.doubts, f"The row holds {value_count} figures."))
