"""Settles all the columns of one table."""

from dataclasses import dataclass
from itertools import pairwise

from compliance.errors import listed
from compliance.figures.kinds import WORD_KINDS
from compliance.intake.columns.factors import develop_once, field_of_factor
from compliance.intake.columns.figures import Figures
from compliance.intake.columns.loss_ratios import ask_about_loss_ratios
from compliance.intake.columns.meanings import NO_MEANING, Meanings, holds_figures, is_a_code, meanings_of
from compliance.intake.columns.sizes import correct_by_sizes
from compliance.intake.columns.sources import Contest, Source, Tag
from compliance.intake.columns.stand_ins import with_stand_ins
from compliance.intake.columns.tags import placed, tags_of
from compliance.intake.columns.untitled import know_untitled
from compliance.intake.columns.unused import account_for_unused, refuse_typos
from compliance.intake.inquiry import Inquiry, Question, Spot, short_name
from compliance.intake.meaning import CLAIMS, COMPLETION, DEVELOPMENT, PERIOD_FIELDS, PREMIUM, Role
from compliance.intake.terms import Terms
from compliance.sheets.numerals import Numerals, numerals_of
from compliance.sheets.table import TextTable


@dataclass(frozen=True)
class Layout:
    table: TextTable
    sources: list[Source]
    words: dict[int, str]
    """The columns of periods, places and choices, each with its field."""
    labels: list[int]
    """Other columns that tell rows apart, such as a plan."""
    left_out: set[int]
    numerals: dict[int, Numerals]

    def columns_of(self, *fields: str) -> list[int]:
        return [column for column, field in self.words.items() if field in fields]

    @property
    def first_figure(self) -> int:
        return min(self.numerals, default=len(self.table.header))


def lay_out(table: TextTable, terms: Terms, inquiry: Inquiry) -> Layout:
    vocabulary = terms.vocabulary
    meanings, left_out = meanings_of(table, vocabulary, inquiry)
    know_untitled(table, meanings, left_out, vocabulary, inquiry)
    refuse_typos(table, meanings, left_out, vocabulary, inquiry)
    words = _columns_of_words(meanings, terms)
    labels = [column for column in meanings if column not in words and _is_a_label(table, column, meanings, left_out)]
    numbers = [column for column in meanings if column not in words and column not in labels]
    periods = [column for column, field in words.items() if field in PERIOD_FIELDS]
    figures = Figures(table, numbers, periods, inquiry.directions.decimal)
    tags = tags_of(table, meanings, numbers, vocabulary, has_periods=bool(periods))
    correct_by_sizes(meanings, tags, figures, inquiry)
    sources = _sources(meanings, tags, figures, terms, inquiry)
    sources = with_stand_ins(sources, meanings, tags, figures, vocabulary, inquiry)
    sources = placed(sources, figures, vocabulary, inquiry)
    sources = account_for_unused(sources, meanings, figures, vocabulary, inquiry)
    sources = _without_side_table(sources, sorted(meanings), meanings, table, inquiry)
    ask_about_loss_ratios(sources, figures, inquiry)
    kinds = {column: vocabulary.columns[source.field].type for source in sources for column in source.columns}
    kinds |= {source.columns[0]: "ratio" for source in sources if source.per == PREMIUM}
    layout = Layout(table, sources, words, labels, left_out, {})
    _describe(layout, meanings, inquiry)
    layout.numerals.update(numerals_of(table, dict(sorted(kinds.items())), inquiry.directions.decimal))
    return layout


def _columns_of_words(meanings: Meanings, terms: Terms) -> dict[int, str]:
    words = {}
    for column, meaning in meanings.items():
        for field in meaning.fields[:1]:
            spec = terms.vocabulary.columns.get(field)
            if spec is None or spec.type in WORD_KINDS or (field in PERIOD_FIELDS and terms.vocabulary.is_experience):
                words[column] = field
    named = {field for column, field in words.items() if meanings[column].is_named}
    for column in [column for column, field in words.items() if field in named and not meanings[column].is_named]:
        meanings[column] = NO_MEANING
        del words[column]
    return words


def _is_a_label(table: TextTable, column: int, meanings: Meanings, left_out: set[int]) -> bool:
    meaning, cells = meanings[column], table.column(column)
    if meaning.fields:
        return False
    if column in left_out or not holds_figures(cells) or is_a_code(table.header[column], meaning):
        return True
    is_leading = not any(other.fields and other.role is not Role.WHOLE for at, other in meanings.items() if at < column)
    return (
        meaning.role is Role.UNKNOWN
        and is_leading
        and len(set(cells)) <= len(cells) / 2
        and all(map(str.isdigit, cells))
    )


def _sources(
    meanings: Meanings, tags: dict[int, Tag], figures: Figures, terms: Terms, inquiry: Inquiry
) -> list[Source]:
    contests: dict[tuple[str, Tag], Contest] = {}
    for column in figures.columns:
        for field in meanings[column].fields:
            key = (field_of_factor(field, column, figures, terms, inquiry), tags[column])
            contests.setdefault(key, Contest(*key, {}, meanings, figures, inquiry)).roles[column] = meanings[
                column
            ].role
    unknown = [column for column in figures.columns if meanings[column].role is Role.UNKNOWN]
    sources = []
    for (field, tag), contest in sorted(contests.items(), key=lambda item: item[0][0] != CLAIMS):
        factors = [contests[name, tag] for name in (COMPLETION, DEVELOPMENT) if (name, tag) in contests]
        if terms.vocabulary.columns[field].is_added and not figures.table.is_typed:
            contest.absorb_parts(unknown)
            if field == CLAIMS:
                develop_once(contest, factors, figures, inquiry)
            contest.drop_restatements()
        if source := contest.source(unknown, has_a_factor=any(factor.roles for factor in factors)):
            sources.append(source)
    return sorted(sources, key=lambda source: source.columns)


def _without_side_table(
    sources: list[Source], filled: list[int], meanings: Meanings, table: TextTable, inquiry: Inquiry
) -> list[Source]:
    """Beyond an empty column, one that is unknown is likely the key of another table."""
    first = min((column for column in filled if meanings[column].fields), default=len(table.header))
    dismissed = [words.lower() for words in inquiry.directions.leave_out]
    for before, start in pairwise(filled):
        is_apart = start > max(before + 1, first) and not table.header[start - 1]
        beyond = [source for source in sources if source.columns[0] > start]
        if not is_apart or not beyond or meanings[start].fields or table.header[start].lower() in dismissed:
            continue
        spots = [Spot(table, "column", column) for source in beyond for column in source.columns]
        titles = listed(table.title_of(spot.position) for spot in spots)
        text = f"In {short_name(table)}, another table seems to start at {table.title_of(start)}, before {titles}."
        choices = {"use": "these columns belong to the rows beside them", "leave_out": "these columns are left out"}
        if inquiry.ask(Question("meaning", f"side table {table.letters(start)}", text, choices, spots)) == "leave_out":
            for spot in spots:
                inquiry.settle(spot, "set_aside", "Part of another table")
            return [source for source in sources if source not in beyond]
    return sources


def _describe(layout: Layout, meanings: Meanings, inquiry: Inquiry) -> None:
    table = layout.table
    mapped = {column: f"{table.title_of(column)} as {field}" for column, field in layout.words.items()}
    for column, field in layout.words.items():
        inquiry.settle(Spot(table, "column", column), "used", "", field)
    for source in layout.sources:
        is_shared = sum(other.columns == source.columns for other in layout.sources) > 1
        said = [
            source.tag.place and source.tag.place.scope,
            source.tag.choice and source.tag.choice.value,
            source.tag.period,
        ]
        suffix = f" ({', '.join(filter(None, said))})" if any(said) and not is_shared else ""
        titles = listed(map(table.title_of, source.columns))
        if len(source.columns) > 1:
            titles = f"the {'latest' if source.takes_the_latest else 'sum'} of {titles}"
        if source.is_a_level or source.per:
            titles += " times the period's years" if source.is_a_level else f" times {source.per}"
        mapped[source.columns[0]] = f"{titles} as {source.field}{suffix}"
        for column in source.columns:
            inquiry.settle(Spot(table, "column", column), "used", suffix.strip(" ()"), source.field)
    for column in layout.labels:
        if column in layout.left_out:
            inquiry.settle(Spot(table, "column", column), "set_aside", "Named under leave_out")
        else:
            inquiry.settle(Spot(table, "column", column), "explained", "A label")
    is_as_named = table.is_typed and all(meanings[column].fields == (table.header[column],) for column in meanings)
    noun = "Lines" if table.is_turned else "Columns"
    if mapped and not is_as_named:
        table.understood.append(f"{noun}: {', '.join(mapped[column] for column in sorted(mapped))}.")
    used = {*layout.words, *(column for source in layout.sources for column in source.columns)}
    if unused := [table.title_of(column) for column in meanings if column not in used]:
        table.understood.append(f"{noun} left out: {listed(unused)}.")
