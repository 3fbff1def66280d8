"""What is known of each state, for the terminal."""

from collections import defaultdict

from compliance.formats import terminal
from compliance.results.models.state_survey import KNOWLEDGE_WORDS, SurveyEntry
from compliance.results.state_survey import lines_in

_NOT_RESEARCHED = KNOWLEDGE_WORDS["not_researched"].label


def states_text(entries: list[SurveyEntry]) -> str:
    """Returns a block for each jurisdiction. Of many, those of which nothing is known share one paragraph."""
    if not entries:
        return f"{_NOT_RESEARCHED}.\n"
    by_place: defaultdict[str, list[SurveyEntry]] = defaultdict(list)
    for entry in entries:
        by_place[entry.jurisdiction].append(entry)
    is_one_place = len(by_place) == 1

    blocks = []
    unknown_places = []
    for place, of_place in by_place.items():
        if is_one_place or _researched(of_place):
            blocks.append(_block(place, of_place, in_detail=is_one_place))
        else:
            unknown_places.append(place)
    if unknown_places:
        heading = terminal.paragraph(f"{_NOT_RESEARCHED} in {_scope(entries)}")
        blocks.append(heading + "\n" + terminal.paragraph(", ".join(unknown_places), "  "))
    key = [terminal.paragraph(f"{words.label}: {words.meaning}") for words in KNOWLEDGE_WORDS.values()]
    return "\n\n".join([*blocks, "\n".join(key)]) + "\n"


def _researched(entries: list[SurveyEntry]) -> list[SurveyEntry]:
    return [entry for entry in entries if entry.status != "not_researched"]


def _scope(entries: list[SurveyEntry]) -> str:
    lines = lines_in(entries)
    if len(lines) == 1:
        return lines[0]
    return "any line"


def _block(place: str, entries: list[SurveyEntry], *, in_detail: bool) -> str:
    researched = _researched(entries)
    text_lines = [place]
    for line in lines_in(researched):
        text_lines.append(f"  {line}")
        for entry in researched:
            if entry.line == line:
                text_lines += _described(entry, in_detail=in_detail)

    other_lines = [entry.line for entry in entries if entry.status == "not_researched"]
    if other_lines and in_detail:
        text_lines.append(terminal.paragraph(f"{_NOT_RESEARCHED}: {'; '.join(other_lines)}.", "  ", "    "))
    elif other_lines:
        text_lines.append(f"  {_NOT_RESEARCHED}: every other line.")
    return "\n".join(text_lines)


def _described(entry: SurveyEntry, *, in_detail: bool) -> list[str]:
    subject = entry.subject
    if entry.standard:
        subject += f" ({entry.standard})"
    sentences = f"{KNOWLEDGE_WORDS[entry.status].label}: {subject}, {entry.citation}. {entry.remark}"
    text_lines = [terminal.bullet(sentences, "    ")]
    if in_detail:
        text_lines += [terminal.bullet(f"Not verified: {part}", "      ") for part in entry.unverified]
    return text_lines
