"""Columns whose titles do not say what they are, known by their cells or by the line above the table."""

from compliance.errors import listed
from compliance.figures.period_labels import parse_label, part_alone
from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import NO_MEANING, Meanings, holds_figures, plain
from compliance.intake.inquiry import Inquiry, Question, column_spots, short_name, slug
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, PERIOD_FIELDS, SCOPE, YEAR, Meaning, Role
from compliance.intake.places import ELSEWHERE, Places
from compliance.intake.postal_codes import FEWEST_CODES_THAT_PROVE_STATES, LENGTH_OF_A_POSTAL_CODE
from compliance.intake.spelling import words_of
from compliance.intake.title_grammar import meaning_of_words
from compliance.intake.vocabulary import Vocabulary
from compliance.patterns import lazy_pattern
from compliance.rulebook.vocabulary import STATE
from compliance.sheets.numerals import looks_like_figure
from compliance.sheets.sheet import Stored
from compliance.sheets.sums.total_labels import says_total
from compliance.sheets.table import TextTable
from compliance.sheets.titles import key_of, parse_title

_AGE = lazy_pattern(
    r"(?:(?:months?|age|lag|maturity|development|dev|of|in|at|evaluated|as)\W+)*(\d{1,3})(?: ?months?| ?mos\.?)?"
)
_MOST_LABELS_LOOKED_UP = 200


def identify_untitled(
    table: TextTable, meanings: Meanings, left_out: set[int], vocabulary: Vocabulary, inquiry: Inquiry
) -> None:
    """Corrects `meanings` for the columns that their cells, or a caption, explain better than their titles do."""
    if table.is_entered:
        return
    if vocabulary.is_experience:
        _ask_which_column_dates_the_rows(table, meanings, left_out, inquiry)
    _identify_by_cells(table, meanings, left_out, vocabulary)
    if vocabulary.is_experience:
        _identify_by_caption(table, meanings, left_out, vocabulary)


def _ask_which_column_dates_the_rows(
    table: TextTable, meanings: Meanings, left_out: set[int], inquiry: Inquiry
) -> None:
    """Asks where no title names the period, and several columns hold periods."""
    if any(meaning.is_a_period for meaning in meanings.values()):
        return
    columns_by_answer = {}
    for column in sorted(meanings.keys() - left_out):
        cells = set(filter(None, table.column(column)))
        if meanings[column].fields or len(cells) < 2:
            continue
        if _holds_periods(table, column, cells, taken_fields=set()):
            answer = slug(table.header[column]) or f"column_{table.letters(column).lower()}"
            columns_by_answer[answer] = column
    if len(columns_by_answer) < 2:
        return
    titles = listed(map(table.title_of, columns_by_answer.values()), "or")
    question = Question(
        kind="column",
        subject=YEAR,
        text=f"In {short_name(table)}, {titles} could date the rows.",
        choices={answer: f"it is {table.title_of(column)}" for answer, column in columns_by_answer.items()},
        spots=column_spots(table, columns_by_answer.values()),
    )
    chosen_column = columns_by_answer[inquiry.ask(question)]
    meanings[chosen_column] = Meaning(Role.WHOLE, (YEAR,), is_exact=True)


def _identify_by_cells(table: TextTable, meanings: Meanings, left_out: set[int], vocabulary: Vocabulary) -> None:
    """Finds the columns of periods, of places and of choices, which need no known title."""
    for column, meaning in meanings.items():
        if meaning.is_exact:
            continue
        cells = {cell for cell in table.column(column) if cell and not says_total(cell)}
        if not cells or _is_surely_a_figure(table.header[column], meaning, cells):
            continue
        field = _field_of_cells(table, column, cells, _exactly_titled_fields(meanings), vocabulary)
        if field == STATE:
            # Even where it is left out, since the rows of other states would then be added up.
            meanings[column] = Meaning(Role.WHOLE, (STATE,))
        elif field and column not in left_out:
            meanings[column] = Meaning(Role.WHOLE, (field,), is_exact=True)
        elif meaning.fields and not holds_figures(cells):
            meanings[column] = NO_MEANING


def _is_surely_a_figure(title: str, meaning: Meaning, cells: set[str]) -> bool:
    if not meaning.fields or not holds_figures(cells):
        return False
    words = parse_title(title).words
    speaks_of_years = "year" in words or "years" in words
    return meaning.is_clear or not speaks_of_years


def _exactly_titled_fields(meanings: Meanings) -> set[str]:
    return {field for meaning in meanings.values() if meaning.is_exact for field in meaning.fields}


def _field_of_cells(
    table: TextTable, column: int, cells: set[str], taken_fields: set[str], vocabulary: Vocabulary
) -> str | None:
    """Returns the field that a column's cells show it to be, if they do."""
    title = table.header[column]
    if vocabulary.is_experience and _holds_periods(table, column, cells, taken_fields):
        return YEAR
    if len(cells) > _MOST_LABELS_LOOKED_UP or trade.WITHIN_A_STATE.intersection(words_of(title)):
        return None
    if vocabulary.is_experience and _holds_places(title, cells, vocabulary.places):
        return STATE
    choices = filter(None, map(vocabulary.choice_in, cells))
    choice_fields = {choice.field for choice in choices} - taken_fields
    if len(choice_fields) == 1:
        return choice_fields.pop()
    return None


def _holds_places(title: str, cells: set[str], places: Places) -> bool:
    cell_places = [places.exactly(cell) for cell in cells]
    if any(place and place.scope != ELSEWHERE for place in cell_places):
        return True
    if not all(cell_places):
        return False
    is_spelt_out = any(len(cell) > LENGTH_OF_A_POSTAL_CODE for cell in cells)
    return is_spelt_out or len(cells) >= FEWEST_CODES_THAT_PROVE_STATES or key_of(title) == STATE


def _holds_periods(table: TextTable, column: int, cells: set[str], taken_fields: set[str]) -> bool:
    """Tells whether a column's cells are the periods of the experience, or the months or quarters of its years."""
    title = table.header[column]
    if trade.NO_EXPERIENCE_PERIOD.intersection(words_of(title)) or trade.VALUATION_TITLES.search(title.lower()):
        return False
    if YEAR in taken_fields:
        return all(map(part_alone, cells))
    if taken_fields.intersection(PERIOD_FIELDS) or not any(map(parse_label, cells)):
        return False
    years = []
    for cell in cells:
        if looks_like_figure(cell) or isinstance(cell, Stored):
            label = parse_label(cell)
            if label is None:
                return False
            years.append(label.period.year)
    if not years:
        return True
    is_a_lone_titled_number = len(table.rows) == 1 and bool(title) and key_of(title) != "rowlabels"
    if is_a_lone_titled_number:
        return False
    # Counts near 2,000 are no years: years lie close together.
    return max(years) - min(years) < 2 * len(years)


def _identify_by_caption(table: TextTable, meanings: Meanings, left_out: set[int], vocabulary: Vocabulary) -> None:
    """Takes the figure from a line above the table, where columns are titled by age, month or plan alone."""
    columns = []
    for column, meaning in meanings.items():
        if column not in left_out and not meaning.is_a_period and holds_figures(table.column(column)):
            columns.append(column)
    if any(meanings[column].role is Role.WHOLE for column in columns):
        return
    captions = list(reversed(table.titles))
    if table.sheet:
        captions.append(table.sheet.title)
    ages = _ages_in_titles(table, columns)
    if len(ages) > 1:
        meanings.update(_meanings_of_triangle(ages, captions))
        return
    for caption in captions:
        caption_meaning = vocabulary.meaning(caption)
        if _is_a_whole_figure(caption_meaning, vocabulary):
            for column in columns:
                meanings[column] = _meaning_under_caption(caption_meaning, table.header[column], vocabulary)
            return


def _ages_in_titles(table: TextTable, columns: list[int]) -> dict[int, str]:
    ages = {}
    for column in columns:
        match = _AGE.fullmatch(plain(table.header[column]))
        if match:
            ages[column] = match[1]
    return ages


def _meanings_of_triangle(ages: dict[int, str], captions: list[str]) -> Meanings:
    """Returns the meaning of each column of an age, by the first caption that speaks of claims that are not paid."""
    for caption in captions:
        known_words = tuple(word for word in words_of(caption) if word in trade.ALL and word != "cumulative")
        meaning = meaning_of_words(known_words)
        is_of_claims = CLAIMS in meaning.fields or CLAIM_COUNT in meaning.fields
        if is_of_claims and meaning.role is not Role.PAID:
            return {column: Meaning(Role.UNSURE, meaning.fields, extra=(age,)) for column, age in ages.items()}
    return {}


def _is_a_whole_figure(meaning: Meaning, vocabulary: Vocabulary) -> bool:
    figure_fields = set(vocabulary.columns) - {YEAR, SCOPE}
    return meaning.role is Role.WHOLE and figure_fields.issuperset(meaning.fields)


def _meaning_under_caption(caption_meaning: Meaning, title: str, vocabulary: Vocabulary) -> Meaning:
    """Returns what a column holds, where the caption names the measure and the title may only narrow it."""
    whole = caption_meaning._replace(is_exact=False)
    place = vocabulary.places.exactly(title)
    if place:
        return whole._replace(place=place)
    if not title or part_alone(title) or says_total(title):
        return whole
    if vocabulary.meaning(title).role is Role.OTHER:
        return Meaning(Role.OTHER)
    words = words_of(title)
    if trade.PARTS.intersection(words):
        return whole._replace(role=Role.PART, extra=words)
    return whole._replace(role=Role.UNSURE, extra=words)
