"""Asks about reserves, rebates and the like on a sheet of their own. They are applied only beside what they adjust."""

from compliance.errors import listed, quoted
from compliance.intake import trade_words as trade
from compliance.intake.columns.meanings import plain
from compliance.intake.inquiry import Inquiry, Question
from compliance.intake.meaning import CLAIMS, PREMIUM, Role
from compliance.intake.spelling import words_of
from compliance.intake.vocabulary import Vocabulary
from compliance.sheets.table import TextTable

_ROLES_OF_A_MAIN_FIGURE = (Role.WHOLE, Role.ULTIMATE, Role.PAID)


def ask_about_adjustments_apart(sheet: str, tables: list[TextTable], vocabulary: Vocabulary, inquiry: Inquiry) -> None:
    """Raises a doubt if a sheet's tables by period adjust claims or premium, and give neither."""
    dated = [table for table in tables if any(vocabulary.meaning(title).is_a_period for title in table.header)]
    titles = [title for table in dated if table.rows for title in table.header if title]
    if any(_gives_claims_or_premium(title, vocabulary) for title in titles):
        return
    named = {plain(title) for _, title in inquiry.directions.titles_named}
    open_titles = [title for title in titles if plain(title) not in named and not inquiry.directions.dismisses(title)]
    adjustments = [quoted(title) for title in open_titles if _is_an_adjustment(title, vocabulary)]
    if not adjustments:
        return
    question = Question(
        kind="column",
        subject=f"on sheet {sheet}",
        text=f"The sheet {quoted(sheet)} gives {listed(adjustments)}, which may adjust the claims or the premium.",
        choices={"leave_out": "these figures are not used"},
        is_open_ended=True,
        advice="If they should count, put them in the table that holds the claims and the premium.",
        label="Adjustments on another sheet",
    )
    inquiry.ask(question)


def _gives_claims_or_premium(title: str, vocabulary: Vocabulary) -> bool:
    meaning = vocabulary.meaning(title)
    return meaning.role in _ROLES_OF_A_MAIN_FIGURE and not {CLAIMS, PREMIUM}.isdisjoint(meaning.fields)


def _is_an_adjustment(title: str, vocabulary: Vocabulary) -> bool:
    role = vocabulary.meaning(title).role
    if role is Role.RESERVE:
        return True
    return role not in (Role.WHOLE, Role.PART) and not trade.OFFSETS.isdisjoint(words_of(title))
