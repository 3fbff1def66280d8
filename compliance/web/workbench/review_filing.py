"""Turns the workbench's form into a filing: the one that is checked, and the one that is saved."""

from collections.abc import Iterable, Mapping

from compliance import limits
from compliance.errors import ComplianceError
from compliance.filing.evidence import Evidence
from compliance.filing.workbench import WorkbenchNotes
from compliance.intake.experience import EXPERIENCE
from compliance.reports.starter.form import experience_fields, form_fields
from compliance.rulebook.rule import Rule
from compliance.web.form.tables import table_keys
from compliance.web.form.values import OTHER, STATE_FIELD, FormFiling, Tree, form_filing, is_state_settled, saved_text
from compliance.web.workbench.letter_form import letter_in
from compliance.web.workbench.our_pdf import pdf_entry
from compliance.web.workbench.sections import marks_in
from compliance.web.workbench.sources import STANDARD, sources_in
from compliance.web.workbench.statements import Standing, standings

FIRST_VERSION = "review.first"
"""The saved review of the filer's first version, without its pictures. It goes with each update."""
FIRST_VERSION_WHOLE = "review.first_whole"
_PICTURES_LEFT_OUT = "The pictures were too large to be saved. Add the filer's files again to see them."
_BASE64_LINE = 100


class ReviewFiling:
    """The review as the form now stands.

    Attributes:
        form: The filing, with only the evidence that still speaks for the filer.
        standings: What each piece of evidence counts as.
        asked: The keys of the entries that a person must confirm.
        unconfirmed: Those of them that are not yet ticked.
    """

    def __init__(self, rule: Rule, values: Mapping[str, str]) -> None:
        self._values = values
        self.sources = sources_in(values)
        self.standings = standings(self.sources, rule, values)
        self.asked = entries_to_confirm(self.sources.asked, rule, values)
        self.unconfirmed = [key for key in self.asked if key not in self.sources.checked]

        self.form = form_filing(rule, values)
        reviewers_part = {
            "from_pdf": pdf_entry(self.form.tree, values),
            "sections_seen": marks_in(rule, values),
            "letter": letter_in(values),
            "evidence": [evidence.model_dump(exclude_none=True) for evidence in self._evidence_that_counts()],
        }
        if values.get(FIRST_VERSION):
            reviewers_part["workbench"] = {"first_version": self._text_of(FIRST_VERSION)}
        self.form.tree["confirmed"] = not self.unconfirmed
        self.form.tree.update({key: part for key, part in reviewers_part.items() if part})

    def saved(self) -> bytes:
        """Returns the review as one file. Pictures give way only where the file could not otherwise be opened."""
        notes = WorkbenchNotes(
            unconfirmed=self.unconfirmed,
            without_place=[key for key in self.asked if key in self.sources.checked and not self.sources.about(key)],
            set_aside=self._evidence_that_is("dismissed", "superseded"),
            cautions=list(self.sources.cautions),
            first_version=self._text_of(FIRST_VERSION_WHOLE),
            pictures={place: _in_lines(picture) for place, picture in self.sources.pictures.items()},
        )
        lighter = {"first_version": self._text_of(FIRST_VERSION)}
        lightest = lighter | {"pictures": {}, "cautions": [*notes.cautions, _PICTURES_LEFT_OUT]}
        for left_out in ({}, lighter, lightest):
            content = self._saved_with(notes.model_copy(update=left_out))
            if len(content) <= limits.DOCUMENT_BYTES:
                return content
        raise ComplianceError(
            "The two versions are too large for one file. Paste the exhibit in place of its workbook."
        )

    def _saved_with(self, notes: WorkbenchNotes) -> bytes:
        tree: Tree = {**self.form.tree, "workbench": notes.model_dump(exclude_defaults=True)}
        return saved_text(FormFiling(tree, self.form.files))

    def _text_of(self, key: str) -> str:
        return self._values.get(key, "").replace("\r\n", "\n")

    def _evidence_that_is(self, *wanted: Standing) -> list[Evidence]:
        return [evidence for evidence, standing in self.standings.items() if standing in wanted]

    def _evidence_that_counts(self) -> list[Evidence]:
        counted = []
        for evidence in self._evidence_that_is("used", "rival", "doubted"):
            if self.standings[evidence] == "rival":
                # A doubtful rival counts once the reviewer has upheld it, which settles its doubt.
                counted.append(evidence.model_copy(update={"doubt": None}))
            else:
                counted.append(evidence)
        return counted


def as_first_version(rule: Rule, values: Mapping[str, str]) -> dict[str, str]:
    """Returns the fields in which the form of a later version holds this one. A still earlier one is let go."""
    review = ReviewFiling(rule, {key: text for key, text in values.items() if not key.startswith(FIRST_VERSION)})
    return {FIRST_VERSION: saved_text(review.form).decode(), FIRST_VERSION_WHOLE: review.saved().decode()}


def entries_to_confirm(asked: Iterable[str], rule: Rule, values: Mapping[str, str]) -> list[str]:
    """Returns the keys to confirm, without those that were found for another standard and have no place here."""
    places = {STANDARD, *(field.key for field in form_fields(rule))}
    places.update(key.removeprefix(OTHER) for key in values if key.startswith(OTHER))
    places.update(key for key in table_keys(rule, values) if key != EXPERIENCE or _shows_exhibit(rule, values))
    if is_state_settled(rule, values):
        # The rule fixes the state, so to confirm the standard is to confirm both.
        places.discard(STATE_FIELD)
    return [key for key in asked if key in places]


def _shows_exhibit(rule: Rule, values: Mapping[str, str]) -> bool:
    return bool(experience_fields(rule) or values.get(EXPERIENCE) or values.get(f"{EXPERIENCE}.file"))


def _in_lines(picture: str) -> str:
    return "".join(f"{picture[start : start + _BASE64_LINE]}\n" for start in range(0, len(picture), _BASE64_LINE))
