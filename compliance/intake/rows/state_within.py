"""Asks whether the rows of a wider scope include the state's own, where a note or their size casts doubt on it."""

from collections.abc import Iterator

from compliance.errors import quoted
from compliance.intake.inquiry import Inquiry, Question, slug, with_first, without_folder
from compliance.intake.meaning import CLAIM_COUNT, CLAIMS, IN_FORCE, LIFE_YEARS, MEMBER_MONTHS, PREMIUM
from compliance.intake.places import CLASS, NATIONWIDE, OWN, THE_REST, Places, speaks_of_the_nation
from compliance.intake.rows.nation import SMALL_NATION_DOUBT, ask_whether_usable
from compliance.intake.rows.record import Record, grouped, grouped_by_table, in_use, rows_named, spots_of, total_of
from compliance.patterns import lazy_pattern
from compliance.sheets.sheet import RawSheet

_SUMS_OVER_TIME = (PREMIUM, CLAIMS, CLAIM_COUNT, MEMBER_MONTHS, LIFE_YEARS)
_THE_STATE = lazy_pattern(r"(?i)\b(?:the|this|filing|subject|home) state\b")
_WIDER = lazy_pattern(r"\b(?:[Nn]ation(?:al)?|[Cc]ountry|US|U\.S|CW|NW)\b")
_TAKES_OUT = lazy_pattern(
    r"(?i)\b(?:ex|excl\w*|except\w*|omit\w*|remov\w*|without|not|no(?!\.)|non|net of|less|but|outside|apart|separate\w*"
    r"|other than|out)\b|n['’]t\b"
)
_IS_TAKEN_OUT = lazy_pattern(r"(?i)\b(?:excluded|omitted|removed|not included|left out|separately)\b")
_MOST_WORDS_TO_THE_STATE = 4
_INCLUDES = lazy_pattern(r"(?i)\bincl(?:\.|\w*)")
_LOOKS_LIKE_A_NOTE = lazy_pattern(r"(?i)^\s*(?:notes?\b|nb\b|[*†‡]|\(\w\))|\w\.\s*$")


def ask_whether_the_state_is_within(records: list[Record], places: Places, inquiry: Inquiry) -> None:
    """Asks where wider rows may lack the state. If they do, the state's rows are added to the nation's."""
    used = [record for record in in_use(records) if not record.is_joined]
    own = [record for record in used if record.scope == OWN]
    of_the_class = [record for record in used if record.scope == CLASS]
    if _are_smaller(of_the_class, own):
        text = f"The class rows are less than the state's own, which they should include: {rows_named(of_the_class)}."
        ask_whether_usable(of_the_class, "class too small", text, inquiry)

    nation = [record for record in used if record.scope == NATIONWIDE]
    if not nation:
        return
    state = places.own_state or "the state"
    choices = {"included": f"they include {state}", "add": f"they exclude {state}, whose rows are added to them"}
    sheet, note = next(_notes_on_the_state(records, places, inquiry), (None, ""))
    if sheet:
        name = without_folder(sheet.name, sheet.name)
        text = f"In {name}, {quoted(note)} leaves open whether the nationwide rows include {state}."
        if _takes_the_state_out(note, places):
            choices = with_first("add", choices)
    elif _are_smaller(nation, own) and SMALL_NATION_DOUBT not in inquiry.doubts:
        text = f"The nationwide rows are less than those of {state}, and so may exclude them: {rows_named(nation)}."
    else:
        return
    if not own:
        ask_whether_usable(nation, "nation lacks the state", f"{text} There are no rows of {state}.", inquiry)
        return
    question = Question(kind="state", subject="in nationwide", text=text, choices=choices, spots=spots_of(nation))
    if inquiry.ask(question) == "add":
        inquiry.say(nation[0].table, f"The rows of {state} are added to the nationwide rows, which exclude them.")
        for record in in_use(records):
            if record.scope == NATIONWIDE:
                record.place = THE_REST


def _are_smaller(wider: list[Record], own: list[Record]) -> bool:
    """Tells whether the wider rows have less of any figure than the state's, beyond rounding, in any period."""
    if not wider:
        return False
    for name in (*_SUMS_OVER_TIME, IN_FORCE):
        for wholes, parts in _of_the_same_months(wider, own, is_a_sum=name != IN_FORCE):
            if any(whole.number(name) is None for whole in wholes):
                continue
            rounding = sum(record.figures[name].rounding for record in (*wholes, *parts) if name in record.figures)
            if 0 <= total_of(name, wholes) < total_of(name, parts) - rounding:
                return True
    return False


def _of_the_same_months(
    wider: list[Record], own: list[Record], *, is_a_sum: bool
) -> Iterator[tuple[list[Record], list[Record]]]:
    """Yields each period's wider rows with the state's. For a sum, the state's may be months within that period."""
    own_by_period = grouped(own, lambda record: record.period)
    for period, wholes in grouped(wider, lambda record: record.period).items():
        parts = own_by_period.get(period, [])
        if period and is_a_sum and not parts:
            parts = [record for record in own if record.period and period.holds(record.period)]
        choices = {whole.choices for whole in wholes}
        yield wholes, [part for part in parts if part.choices in choices]


def _notes_on_the_state(records: list[Record], places: Places, inquiry: Inquiry) -> Iterator[tuple[RawSheet, str]]:
    """Yields each text on the tables' sheets, or on a sheet of notes, that may take the state out of the nation."""
    if any(record.place == THE_REST for record in records):
        return  # The sheet has other rows for the nation without the state, and its notes speak of those.
    by_table = grouped_by_table(records)
    tables_with_the_state = [table for table, rows in by_table.items() if any(row.scope == OWN for row in rows)]
    for table, table_records in by_table.items():
        if table.sheet is None:
            continue
        has_the_nation = any(record.scope == NATIONWIDE for record in table_records)
        is_the_nations_sheet = has_the_nation and all(other.sheet is not table.sheet for other in tables_with_the_state)
        for text in _texts_on_the_state(table.sheet, places, inquiry):
            is_beside_the_nation = is_the_nations_sheet or (has_the_nation and text in table.captions)
            if _casts_doubt(text, table.footnotes, places, is_beside_the_nation=is_beside_the_nation):
                yield table.sheet, text
    for sheet in inquiry.sheets_of_notes:
        for text in _texts_on_the_state(sheet, places, inquiry):
            if _casts_doubt(text, [], places, is_beside_the_nation=False):
                yield sheet, text


def _texts_on_the_state(sheet: RawSheet, places: Places, inquiry: Inquiry) -> Iterator[str]:
    for text in dict.fromkeys(cell for row in sheet.rows for cell in row if " " in cell):
        if _speaks_of_the_state(text, places) and not _is_settled(text, places, inquiry):
            yield text


def _speaks_of_the_state(text: str, places: Places) -> bool:
    return places.is_spoken_of_in(text) or bool(_THE_STATE.search(text))


def _is_settled(text: str, places: Places, inquiry: Inquiry) -> bool:
    """Tells whether the user dismissed a text, or is already asked whose the rows under it are."""
    place = places.within(text)
    if place and slug(f"state {place.name}") in inquiry.doubts:
        return True
    return inquiry.directions.dismisses(text)


def _takes_the_state_out(text: str, places: Places) -> bool:
    """Tells whether a text that speaks of the state reads like "does not include Texas" or "Texas is excluded"."""
    for word in _TAKES_OUT.finditer(text):
        following_words = text[word.end() :].split()[:_MOST_WORDS_TO_THE_STATE]
        if _speaks_of_the_state(" ".join(following_words), places):
            return True
    return bool(_IS_TAKEN_OUT.search(text))


def _casts_doubt(text: str, footnotes: list[str], places: Places, *, is_beside_the_nation: bool) -> bool:
    """Tells whether a text that speaks of the state may exclude it. A mere title may name both scopes."""
    names_the_nation = speaks_of_the_nation(text) or bool(_WIDER.search(text))
    if _takes_the_state_out(text, places):
        return names_the_nation or is_beside_the_nation
    says_it_is_included = _INCLUDES.search(text) and not _TAKES_OUT.search(text)
    is_a_note = text in footnotes or bool(_LOOKS_LIKE_A_NOTE.search(text))
    return names_the_nation and is_a_note and not says_it_is_included
