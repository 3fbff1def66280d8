import json

from compliance.formats import json_text
from compliance.results.models.base import Public


class Note(Public):
    text: str


def test_a_document_is_indented_and_ends_its_line():
    assert json_text.model_text(Note(text="a")) == '{\n  "text": "a"\n}\n'


def test_a_listing_is_laid_out_as_one_document_and_states_its_format():
    expected = {"format": 1, "notes": [{"text": "a"}, {"text": "b"}]}
    assert json_text.listing("notes", [Note(text="a"), Note(text="b")]) == json.dumps(expected, indent=2) + "\n"


def test_an_empty_listing_is_valid():
    assert json.loads(json_text.listing("notes", [])) == {"format": 1, "notes": []}


def test_a_users_text_comes_back_as_it_was_entered():
    text = 'Société "A"}],\n  \\ \x1b'
    assert json.loads(json_text.listing("notes", [Note(text=text)]))["notes"] == [{"text": text}]
