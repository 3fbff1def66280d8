"""Holds the pages of one of our PDFs against the filing that it carries, since either could have been changed."""

import re
import unicodedata
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from compliance.assessment.calculation import Calculation
from compliance.assessment.findings import Finding
from compliance.errors import in_sentence, listed
from compliance.figures.dates import parse_date
from compliance.figures.reading import UnreadableFigure, read_figure
from compliance.filing.model import Carried, Filing, Identity
from compliance.formula.values import ABSENT

_FIGURE = r"[-−]?\$?\d(?:[\d,.]*\d)?%?"
_REQUEST = rf"requests (?:a rate (?P<way>increase |decrease )?of (?P<figure>{_FIGURE})|no change of rates)"
_EFFECTIVE = r" requests .{1,400}?, effective (?P<day>\w+ \d+, \d{4})\."
_AS_STATED = ", as stated"
_SHORTEST_WRAPPED_LABEL = 30
_NOT_SURE = "This is no failure yet, since the pages may not be those of the filing that the PDF carries."


class _OnPage(NamedTuple):
    """A figure on the pages, with the input or step that it stands for."""

    name: str
    text: str
    page: int


def held_against_pages(
    findings: list[Finding], filing: Filing, carried: Carried, calculation: Calculation
) -> list[Finding]:
    """Returns the findings with those on the pages. Where the pages differ, nothing is sure enough to fail."""
    differences = []
    if not carried.is_altered:
        differences = list(_differences(filing, carried, calculation))
    page_findings = [_finding_on_the_source(carried, is_in_agreement=not differences)]
    if differences:
        page_findings.append(_finding_on_differences(differences))
        findings = [finding.withheld(_NOT_SURE) for finding in findings]
    if carried.pages_written_over:
        page_findings.append(_finding_on_annotations(carried))
    # A failure or a gap would account for the stamp. A doubt about the filer's sheet is not in the attachment.
    if carried.is_stamped_draft and not any(finding.status in ("fail", "missing") for finding in findings):
        page_findings.append(_finding_on_the_stamp())
    return [*page_findings, *findings]


def _differences(filing: Filing, carried: Carried, calculation: Calculation) -> Iterator[str]:
    yield from _differences_in_particulars(filing.identity, carried)
    in_table = list(_in_the_headline_table(carried, calculation))
    figures = [*in_table, *_in_the_request(carried, calculation), *_in_the_summary(carried, calculation)]
    for printed in dict.fromkeys(figures):
        if not _agrees(printed, calculation):
            yield (
                f"Page {printed.page} gives the {_label(printed.name, calculation)} as {printed.text}, "
                f"and the attached filing gives {_as_computed(printed.name, calculation)}."
            )
    found_names = {printed.name for printed in figures}
    for name in _headline_names(calculation):
        if name not in found_names and _is_absent_from_pages(name, carried, calculation):
            yield (
                f"The attached filing gives the {_label(name, calculation)} as {calculation.shown(name)}, "
                "which was not found on the first pages."
            )


def _differences_in_particulars(identity: Identity, carried: Carried) -> Iterator[str]:
    if _letters(identity.company or "") not in _letters(" ".join(line.text for line in carried.lines)):
        yield f"The attached filing is that of {identity.company}, which the pages do not name."
    for title, stated, page, printed in dict.fromkeys(_printed_particulars(identity, carried)):
        if isinstance(stated, date):
            agrees = parse_date(printed) == stated
        else:  # a long one is wrapped
            agrees = _letters(stated).startswith(_letters(printed))
        if not agrees:
            yield f"Page {page} gives the {in_sentence(title)} as {printed}, and the attached filing gives {stated}."


def _printed_particulars(identity: Identity, carried: Carried) -> Iterator[tuple[str, str | date, int, str]]:
    """Yields the title of each particular that the filing states, with its value, its page and what is printed."""
    for name, stated in identity:
        title = Identity.model_fields[name].title or name
        printed = _beside_label(name, title, carried)
        if stated and printed:
            yield title, stated, printed.page, printed.text
    found = _first_match(_EFFECTIVE, carried)
    if found and identity.effective_on:
        page, match = found
        yield Identity.model_fields["effective_on"].title or "", identity.effective_on, page, match["day"]


def _headline_names(calculation: Calculation) -> list[str]:
    file = calculation.rule.file
    if file.rate and file.rate.proposed:
        return [*file.headline, file.rate.proposed]
    return list(file.headline)


def _in_the_headline_table(carried: Carried, calculation: Calculation) -> Iterator[_OnPage]:
    for name in _headline_names(calculation):
        printed = _beside_label(name, calculation.rule.quantities[name].label, carried)
        if printed:
            yield printed


def _beside_label(name: str, label: str, carried: Carried) -> _OnPage | None:
    """Returns what stands beside a label, on the first line that holds that label with something beside it."""
    for line in carried.lines:
        start, _, rest = line.text.partition("\t")
        if rest and _is_label(start, label):
            return _OnPage(name, " ".join(rest.split()), line.page)
    return None


def _is_label(words: str, label: str) -> bool:
    printed = _letters(words)
    if printed in (_letters(label), _letters(label + _AS_STATED)):
        return True
    return len(printed) >= _SHORTEST_WRAPPED_LABEL and _letters(label + _AS_STATED).startswith(printed)


def _in_the_request(carried: Carried, calculation: Calculation) -> Iterator[_OnPage]:
    rate = calculation.rule.file.rate
    if rate is None or rate.proposed is None:
        return
    found = _first_match(_REQUEST, carried)
    if found:
        page, match = found
        sign = "-" if match["way"] == "decrease " else ""
        yield _OnPage(rate.proposed, sign + (match["figure"] or "0.00%"), page)


def _in_the_summary(carried: Carried, calculation: Calculation) -> Iterator[_OnPage]:
    """Yields the figures in those of the rule's own opening sentences that stand on the pages."""
    for quantity in calculation.rule.quantities.values():
        message = quantity.in_opening
        if message is None:
            continue
        wordings = [re.escape(re.sub(r"\s+", " ", piece)) for piece in message.pieces[::2]]
        found = _first_match(f"({_FIGURE})".join(wordings), carried)
        if found:
            page, match = found
            yield from (_OnPage(name, text, page) for name, text in zip(message.names, match.groups(), strict=True))


def _first_match(pattern: str, carried: Carried) -> tuple[int, re.Match[str]] | None:
    for page in dict.fromkeys(line.page for line in carried.lines):
        text = " ".join(line.text.replace("\t", " ") for line in carried.lines if line.page == page)
        match = re.search(pattern, unicodedata.normalize("NFKC", text))
        if match:
            return page, match
    return None


def _agrees(printed: _OnPage, calculation: Calculation) -> bool:
    value = calculation.values[printed.name]
    kind = calculation.kind_of(printed.name)
    if isinstance(value, ABSENT):
        return not any(map(str.isdigit, printed.text))
    if isinstance(value, Fraction):
        try:
            # A count that is a mean has decimals.
            return read_figure(printed.text, "number" if kind == "count" else kind).agrees_with(value)
        except UnreadableFigure:
            return printed.text == calculation.shown(printed.name)
    if kind in ("choice", "flag"):
        return _letters(printed.text) in map(_letters, _wordings_of(printed.name, calculation))
    return True


def _wordings_of(name: str, calculation: Calculation) -> list[str]:
    """Returns the ways in which a memorandum may print a choice or a flag."""
    shown = calculation.shown(name)
    wordings = [shown, calculation.rule.quantities[name].worded(shown)]
    state = calculation.rule.file.state
    if shown == "state" and state:
        wordings.append(state.name)
    return wordings


def _is_absent_from_pages(name: str, carried: Carried, calculation: Calculation) -> bool:
    """Looks for a number without its label, since a firm's template may word it otherwise."""
    if calculation.number(name) is None:
        return False
    digits = re.escape(calculation.shown(name).removeprefix("-"))
    return _first_match(rf"(?<![\d.,]){digits}(?![.,]?\d)", carried) is None


def _as_computed(name: str, calculation: Calculation) -> str:
    if isinstance(calculation.values[name], ABSENT):
        return "none"
    return calculation.shown(name).replace("_", " ")


def _label(name: str, calculation: Calculation) -> str:
    return in_sentence(calculation.rule.quantities[name].label)


def _letters(text: str) -> str:
    """Returns the plain letters and digits, which survive wrapping, ligatures and a missing font."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", text).lower())


def _finding_on_the_source(carried: Carried, *, is_in_agreement: bool) -> Finding:
    message = f"This is a check of the filing that the PDF carries, {carried.attachment}."
    if carried.is_altered:
        message += " The reviewer has changed its entries since, so they were not compared with the pages."
    elif is_in_agreement:
        message += " The headline figures on the pages agree with it. The rest of the pages was not compared."
    return Finding(kind="pages", name="carried", status="note", subject="The filing inside the PDF", message=message)


def _finding_on_differences(differences: list[str]) -> Finding:
    text = " ".join(differences)
    return Finding(
        kind="pages",
        name="figures",
        status="review",
        subject="The pages differ from the filing that is attached to them",
        message=f"{text} The pages or the attachment may have been changed, or made under another text of the rule.",
        for_filer=text,
    )


def _finding_on_annotations(carried: Carried) -> Finding:
    pages = listed(map(str, carried.pages_written_over))
    return Finding(
        kind="pages",
        name="written_over",
        status="review",
        subject="The pages have been written over",
        message=f"A text box, a shape or a stamp lies over page {pages}. See that it hides or replaces no figure.",
        concerns_filer=False,
    )


def _finding_on_the_stamp() -> Finding:
    return Finding(
        kind="pages",
        name="draft",
        status="review",
        subject="The memorandum is a draft",
        message="The pages are stamped DRAFT. When they were made something was still open, such as a doubt about "
        "the filer's exhibit, which the attached rows do not show.",
        for_filer="The memorandum is stamped as a draft.",
    )
