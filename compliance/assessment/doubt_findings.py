"""Doubts about the data as findings, and what an open doubt does to a failure."""

from collections.abc import Iterable, Iterator, Sequence

from compliance.assessment.doubts import Option, WeighedDoubt
from compliance.assessment.findings import Finding
from compliance.errors import in_sentence, listed
from compliance.intake.account import Doubt

_MOST_CHANGES_NAMED = 2
_MOST_OF_A_KIND = 6


def findings_on(doubts: Iterable[WeighedDoubt]) -> Iterator[Finding]:
    """One for each kind of doubt that is open, and one for all the answers that mattered."""
    open_doubts: dict[str, list[WeighedDoubt]] = {}
    answered = []
    for weighed in doubts:
        if weighed.needs_review:
            open_doubts.setdefault(weighed.doubt.kind, []).append(weighed)
        elif weighed.is_material:
            answered.append(weighed)
    for kind, own in open_doubts.items():
        message = _numbered(list(map(_described, own[:_MOST_OF_A_KIND])))
        if len(own) > _MOST_OF_A_KIND:
            message += f" {len(own) - _MOST_OF_A_KIND} more of this kind are in the JSON output."
        request = " ".join(_request(weighed.doubt) for weighed in own[:_MOST_OF_A_KIND])
        yield Finding(f"data.{kind}", "review", own[0].doubt.label, message, for_filer=request)
    if answered:
        yield Finding(
            "data.answered", "note", "Doubts that the filing settles", _numbered(list(map(_described, answered)))
        )


def unweighed_finding(doubt: Doubt) -> Finding:
    """For a comparison, which has no one result by which to weigh a doubt."""
    sentences = (doubt.question, f"For now, {doubt.choices[doubt.taken]}.", doubt.advice, _remedy(doubt))
    return Finding(f"data.{doubt.kind}", "review", doubt.label, " ".join(filter(None, sentences)))


def spared(finding: Finding, doubts: Sequence[WeighedDoubt]) -> Finding:
    """A failure that an open doubt could explain accuses nobody yet."""
    name = finding.id.removeprefix("submitted.")
    causes = [weighed.doubt for weighed in doubts if weighed.needs_review and name in weighed.unsure]
    if finding.status != "fail" or not causes:
        return finding
    findings = listed(dict.fromkeys(f"data.{doubt.kind}" for doubt in causes))
    return finding._replace(
        status="review",
        message=f"{finding.message} This rests on data that is in doubt. Settle {findings} first.",
        for_filer=f"{finding.for_filer or finding.message} This depends on how the data is to be read.",
    )


def _numbered(paragraphs: list[str]) -> str:
    if len(paragraphs) == 1:
        return paragraphs[0]
    return " ".join(f"({number}) {text}" for number, text in enumerate(paragraphs, 1))


def _described(weighed: WeighedDoubt) -> str:
    doubt = weighed.doubt
    opening = "The filing answers that" if doubt.is_answered else "For now,"
    sentences = [doubt.question, f"{opening} {doubt.choices[doubt.taken]}."]
    sentences += [_consequence(option) for option in weighed.options if option.answer != doubt.taken]
    if not doubt.is_answered:
        sentences += [doubt.advice, _remedy(doubt)]
    return " ".join(filter(None, sentences))


def _consequence(option: Option) -> str:
    if option.problem:
        return f"If {option.meaning}, there is no result: {option.problem}"
    changes = [
        f"{in_sentence(change.label)}: {change.shown} in place of {change.in_place_of}"
        for change in option.changes[:_MOST_CHANGES_NAMED]
    ]
    if not changes:
        return f"If {option.meaning}, nothing changes."
    return f"If {option.meaning}, the result changes ({'; '.join(changes)})."


def _remedy(doubt: Doubt) -> str:
    if not doubt.can_be_answered:
        return ""
    verb = "settle" if len(doubt.choices) > 1 else "confirm"
    return f"To {verb} it, set {doubt.table}.answers.{doubt.id} to {listed(doubt.choices, 'or')}."


def _request(doubt: Doubt) -> str:
    return f"{doubt.question} We assumed that {doubt.choices[doubt.taken]}."
