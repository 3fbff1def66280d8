"""Drafts the objections that need no arithmetic: a section, two figures for one thing, and data that is lacking."""

from collections.abc import Iterator, Sequence

from compliance.analysis.alternatives import unknown_behind
from compliance.assessment.findings import Finding
from compliance.errors import capitalized, first_few, in_sentence, listed
from compliance.formula.values import Need
from compliance.reports.letter import on_tests
from compliance.reports.letter.case import Case
from compliance.reports.letter.effect import describe_effect_of_statements
from compliance.reports.letter.grounds import cautions_on_ground, ground_of_question, is_law, requirement
from compliance.reports.letter.model import BASIS, EFFECT, FILED, REQUEST, Objection, as_list, sentences

LACKING_DATA = "lacking_data"
"""The id of the one request for data. It stays the same as the findings behind it come and go."""

_STAMPED_AS_A_DRAFT = "pages.draft"
_REQUESTS = {
    "stated": "Which figure is right, and which was used in the rates? Please make the documents agree.",
    "unstated": "What credibility was used in the rates? Please state it, and show how it was calculated.",
    "experience": "Is later experience available? Please supply it, or say why it is not used.",
    "pages": "Which figures does the company stand by? Please file a memorandum whose pages and data agree.",
}
_REQUEST_OTHERWISE = "How does the company account for this? Please explain it, or revise the filing."
_CAUTION_ON_AN_EXHIBIT = "See that the exhibit was read rightly, with no row or column missed, before you send this."
_CAUTION_ON_LACKING_DATA = "See that the filer's documents do not hold these somewhere, before you ask for them."


def objection_to_section(finding: Finding, case: Case) -> Objection:
    """Returns the objection to a section of the narrative, or to the actuary's particulars."""
    section = case.rule.narrative.get(finding.name) if finding.kind == "narrative" else None
    subject = f"a discussion of “{finding.subject}”" if section else in_sentence(finding.subject)
    is_required = is_law(finding, case.file) and (section is None or section.required)

    ground = ground_of_question(finding, case.file)
    request = case.plain(finding.for_filer)
    if is_required:
        ground = requirement(finding, f"the memorandum must include {subject}")
    else:
        request = f"Can the company provide this? {request}"

    filed = f"We did not find {subject} in the filing."
    if finding.status == "review":
        passage = "What the filing says of this"
        places = case.places(finding.id)
        if places:
            passage += f" ({'; '.join(places)})"
        filed = f"{passage} is not sufficient for our review."
    return _objection(finding, [ground, sentences(FILED, filed), sentences(REQUEST, request)], case)


def objection_to_statement(finding: Finding, case: Case) -> Objection:
    """Returns the objection to a matter whose finding says all that is to be said of it."""
    ground = ground_of_question(finding, case.file)
    if finding.id == _STAMPED_AS_A_DRAFT:
        paragraphs = [sentences(FILED, finding.for_filer), f"{REQUEST} Is it final? Please file the final memorandum."]
        return _objection(finding, paragraphs, case)
    if finding.kind in ("stated", "pages"):
        ground = f"{BASIS} This question arises from the filing's own documents, which do not agree."
    paragraphs = [
        ground,
        sentences(FILED, statement_of(finding, case)),
        sentences(EFFECT, describe_effect_of_statements(finding, case)),
        sentences(REQUEST, _REQUESTS.get(finding.kind, _REQUEST_OTHERWISE)),
    ]
    return _objection(finding, paragraphs, case)


def objection_to_exhibit(finding: Finding, case: Case) -> Objection:
    """Returns the question about an exhibit that disagrees with itself."""
    exhibit = "The exhibit"
    places = case.places("experience")
    if places:
        exhibit += f" ({'; '.join(places)})"
    paragraphs = [
        f"{BASIS} This question arises from the filing's own figures.",
        sentences(FILED, f"{exhibit} does not agree with itself.", case.plain(finding.for_filer)),
        sentences(EFFECT, describe_effect_of_statements(finding, case)),
        f"{REQUEST} Which figures are right, and which were used in the rates? Please file a corrected exhibit.",
    ]
    return Objection(finding.id, finding.subject, "\n".join(paragraphs), _CAUTION_ON_AN_EXHIBIT, (finding.id,))


def statement_of(finding: Finding, case: Case) -> str:
    """Returns a finding's words for the filer. Those that name the filer's own files stay as they are."""
    if finding.kind == "stated":
        return " ".join(finding.for_filer.split())
    return case.plain(finding.for_filer or finding.message)


def with_statement(objection: Objection, finding: Finding, case: Case) -> Objection:
    """Adds to the objection to a figure that the documents state it in more than one way."""
    lines = objection.text.split("\n")
    position = next(position for position, line in enumerate(lines) if line.startswith(FILED))
    lines.insert(position + 1, f"The documents do not agree with each other. {statement_of(finding, case)}")
    lines[-1] += " Please also make the documents agree."
    return objection._replace(text="\n".join(lines), finding_ids=(*objection.finding_ids, finding.id))


def _objection(finding: Finding, paragraphs: list[str], case: Case) -> Objection:
    caution = " ".join(cautions_on_ground(finding, case.file))
    return Objection(finding.id, finding.subject, "\n".join(paragraphs), caution, (finding.id,))


def request_for_data(findings: Sequence[Finding], case: Case) -> Objection:
    """Returns one request for all that the findings lack."""
    subjects = dict.fromkeys(_subject(finding, case) for finding in findings)
    wants = list(dict.fromkeys(_wants(findings, case)))
    paragraphs = [
        as_list(f"{BASIS} We need more data in order to verify the following.", list(subjects)),
        sentences(FILED, "We did not find the data named below in the filing."),
        sentences(EFFECT, "We cannot tell the effect without it."),
        as_list(f"{REQUEST} Please provide the following, or say where the filing gives it.", wants),
    ]
    finding_ids = tuple(finding.id for finding in findings)
    return Objection(LACKING_DATA, "Data that we need", "\n".join(paragraphs), _CAUTION_ON_LACKING_DATA, finding_ids)


def _subject(finding: Finding, case: Case) -> str:
    subject = on_tests.heading_of_test(finding) if finding.kind == "check" else case.plain(finding.subject)
    if finding.kind == "submitted":
        subject += f", stated as {case.filed('submitted', finding.name)}"
    if is_law(finding, case.file):
        subject += f" ({finding.citation})"
    return f"{subject}."


def _wants(findings: Sequence[Finding], case: Case) -> Iterator[str]:
    rows_by_need: dict[Need, list[str]] = {}
    others = []
    for finding in findings:
        unknown = unknown_behind(finding, case.calculation)
        if unknown is not None:
            for need in unknown.needs:
                rows_by_need.setdefault(Need(need.section, need.name), []).extend(need.rows)
        elif finding.kind == "check":
            check = case.rule.checks[finding.name]
            others.append(case.filled(check.request or on_tests.message_of(finding, case)))
        else:
            others.append(f"Corrected data for “{case.plain(finding.subject)}”. {case.plain(finding.for_filer)}")
    for need, rows in rows_by_need.items():
        yield _describe_need(need, rows, case)
    yield from others


def _describe_need(need: Need, rows: list[str], case: Case) -> str:
    if need.section == "rows":
        return f"{case.voice.experience_of(need.name)}, by period."
    definition = case.rule.whole.quantities.get(need.name) or case.rule.schedules[need.name]
    words = capitalized(definition.label)
    choices = getattr(definition, "choices", ())
    if choices:
        words += f" ({listed((case.rule.quantities[need.name].worded(choice) for choice in choices), 'or')})"
    lacking_rows = tuple(row for row in case.calculation.facts.every_row if row.label in rows)
    if any(row.number for row in lacking_rows):
        words += f", for {case.plain(first_few(row.label for row in lacking_rows))}"
    elif any(row.period for row in lacking_rows):
        words += f", for {case.voice.rows(lacking_rows)}"
    return f"{words}."
