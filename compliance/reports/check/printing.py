"""What check prints for one filing, and how the filings of a batch are put together.

Each filing is rendered by itself, perhaps in another process. The public models are imported late, since plain text
does without them.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

from compliance.assessment.findings import HEADINGS_WORST_FIRST, Heading, Verdict
from compliance.assessment.outcome import Outcome, Unreadable
from compliance.reports.check.text import brief_report, full_report, unverified_text
from compliance.results.wording import batch_tally
from compliance.rulebook.catalog import Rulebook

if TYPE_CHECKING:
    from compliance.reports.check.form_text import StateText
    from compliance.reports.letter.model import Letter
    from compliance.reports.review.model import Review


class RenderedFiling(NamedTuple):
    """One filing's part of the output."""

    verdict: Verdict
    heading: Heading
    text: str
    problems: tuple[str, ...] = ()
    footnote: str = ""
    """Printed once at the end, however many filings share it."""
    state_text: "StateText | None" = None
    """For the terminal, one state's part of the text on its form."""
    is_of_a_form: bool = False


class Printer(Protocol):
    """One output format of check and calc. It must pickle."""

    def render(self, outcome: Outcome) -> RenderedFiling: ...

    def join(self, filings: Sequence[RenderedFiling]) -> str: ...


class TextPrinter(NamedTuple):
    """Prints for the terminal, the worst filing first."""

    explain: bool
    is_brief: bool
    is_of_one_state: bool = False
    """Whether the user chose one state of a form, which is then printed as any filing is."""

    def render(self, outcome: Outcome) -> RenderedFiling:
        if outcome.form_state and not self.is_of_one_state:
            return self._render_state(outcome)
        if isinstance(outcome, Unreadable):
            text = f"ERROR  {outcome.file} could not be read\n" if outcome.file else ""
            return _rendered(outcome, text)
        if self.is_brief:
            footnote = unverified_text(outcome.standard)
            return RenderedFiling(outcome.verdict, outcome.heading, brief_report(outcome), footnote=footnote)
        return _rendered(outcome, full_report(outcome, explain=self.explain))

    def join(self, filings: Sequence[RenderedFiling]) -> str:
        texts = [(filing.heading, filing.text) for filing in filings if filing.state_text is None]
        texts += _texts_of_forms([filing.state_text for filing in filings if filing.state_text])
        texts.sort(key=lambda text: HEADINGS_WORST_FIRST.index(text[0]))
        parts = [text for _, text in texts]
        if len(texts) > 1:
            headings = [heading for heading, _ in texts]
            parts.insert(0, f"{headings[0].upper()}  {batch_tally(headings)}\n")
        ordered = sorted(filings, key=lambda filing: HEADINGS_WORST_FIRST.index(filing.heading))
        parts += dict.fromkeys(filing.footnote for filing in ordered if filing.footnote)
        return "\n".join(parts)

    def _render_state(self, outcome: Outcome) -> RenderedFiling:
        from compliance.reports.check.form_text import state_text

        rendered = _rendered(outcome, "")._replace(state_text=state_text(outcome, explain=self.explain))
        if isinstance(outcome, Unreadable) or self.explain:
            return rendered
        return rendered._replace(footnote=unverified_text(outcome.standard))


def _texts_of_forms(states: Sequence["StateText"]) -> list[tuple[Heading, str]]:
    if not states:
        return []
    from compliance.reports.check.form_text import form_report, worst_heading

    states_by_file: dict[str, list[StateText]] = {}
    for state in states:
        states_by_file.setdefault(state.file, []).append(state)
    return [(worst_heading(form), form_report(form)) for form in states_by_file.values()]


class JsonPrinter(NamedTuple):
    """Prints the public results, in the order in which the filings were given."""

    rulebook: Rulebook
    with_analysis: bool

    def render(self, outcome: Outcome) -> RenderedFiling:
        from compliance.formats import json_text
        from compliance.results.check import result_of

        analysis = None
        if self.with_analysis:
            from compliance.analysis.filing_analysis import analyse_outcome

            analysis = analyse_outcome(outcome, self.rulebook)
        return _rendered(outcome, json_text.list_item(result_of(outcome, analysis)))

    def join(self, filings: Sequence[RenderedFiling]) -> str:
        from compliance.formats import json_text

        return json_text.listing_of_items("results", [filing.text for filing in filings])


class CsvPrinter:
    """Prints one table for all the filings, in the order in which they were given."""

    def render(self, outcome: Outcome) -> RenderedFiling:
        from compliance.reports.check.as_csv import result_rows
        from compliance.results.check import result_of

        return _rendered(outcome, result_rows(result_of(outcome)))

    def join(self, filings: Sequence[RenderedFiling]) -> str:
        from compliance.reports.check.as_csv import under_header, under_header_with_states, with_empty_state

        if any(filing.is_of_a_form for filing in filings):
            return under_header_with_states(
                filing.text if filing.is_of_a_form else with_empty_state(filing.text) for filing in filings
            )
        return under_header(filing.text for filing in filings)


def render_with_review(printer: Printer, outcome: Outcome) -> tuple[RenderedFiling, "Review"]:
    """Renders a filing both for the output and for the check report, so that it is assessed only once."""
    from compliance.reports.review.content import review_of

    return printer.render(outcome), review_of(outcome)


def render_with_letter(printer: Printer, outcome: Outcome) -> tuple[RenderedFiling, "Letter | None"]:
    """Renders a filing for the output, and drafts its letter. One that could not be read gets none."""
    from compliance.reports.letter.content import letter_if_readable

    return printer.render(outcome), letter_if_readable(outcome)


def _rendered(outcome: Outcome, text: str) -> RenderedFiling:
    rendered = RenderedFiling(outcome.verdict, outcome.heading, text, is_of_a_form=outcome.form_state is not None)
    if isinstance(outcome, Unreadable):
        return rendered._replace(problems=outcome.messages)
    return rendered
