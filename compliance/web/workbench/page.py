"""The variables of the workbench's template."""

from flask import Response, jsonify, render_template

from compliance.web.form import layout as form_layout
from compliance.web.form.page import form_context, words_for
from compliance.web.workbench.cards import Cards
from compliance.web.workbench.letter_form import EDITS, HEAD
from compliance.web.workbench.opening import Opened
from compliance.web.workbench.our_pdf import AS_CARRIED, FROM_PDF, pdf_in
from compliance.web.workbench.review_filing import FIRST_VERSION, FIRST_VERSION_WHOLE, ReviewFiling
from compliance.web.workbench.sections import sections_of
from compliance.web.workbench.sources import FOUND, PICTURES

# What only the actuary's own memorandum uses has no field here, but is saved again as it came.
_CARRIED_UNSEEN = ("narrative.", "sections.", "benchmarks", "no_benchmarks", "sensitivity")
_NOT_SENT_WHILE_TYPING = (PICTURES, FIRST_VERSION_WHOLE)


def page_context(opened: Opened) -> dict[str, object]:
    """Returns the variables for one form."""
    rule = opened.standard.versions[-1]
    values = opened.values
    words = words_for(rule)
    review = ReviewFiling(rule, values)
    cards = Cards(review, rule, values, words)
    entries = cards.of_entries()
    on_cards = {card.field.key for card in entries}

    fields = {}
    for section, members in form_layout.fields_by_section(rule, values, words).items():
        fields[section] = [field for field in members if field.key not in on_cards]
    hidden = {key: text for key, text in values.items() if key.startswith(_CARRIED_UNSEEN)}
    hidden |= {key: values.get(key, "") for key in (FOUND, EDITS, FIRST_VERSION, FROM_PDF, AS_CARRIED)}
    return form_context(opened.standard, values) | {
        "fields": fields,
        "other_fields": [field for field in form_layout.other_fields(rule, values, words) if field.key not in on_cards],
        "cards": cards,
        "entries": entries,
        "asked": review.asked,
        "files_read": list(dict.fromkeys((*opened.documents, *(found.file for found in review.sources.evidence)))),
        "refusals": [words.sentence(refusal) for refusal in opened.refusals],
        "cautions": [words.sentence(caution) for caution in review.sources.cautions],
        "sections": sections_of(rule),
        "head": [field._replace(value=values.get(field.key, "")) for field in HEAD],
        "pdf": pdf_in(values),
        "hidden": hidden,
        "held": {key: values.get(key, "") for key in _NOT_SENT_WHILE_TYPING},
        "is_second_version": bool(values.get(FIRST_VERSION)),
    }


def page_fragment(opened: Opened) -> Response:
    """Returns the form to the page's script, which keeps the filer's files that were read for a later reading."""
    return jsonify(html=render_template("web/workbench.html", **page_context(opened)), documents=opened.documents)
