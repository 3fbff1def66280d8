"""The errors of an uploaded filing, wherever it is opened."""

import pytest

from tests.web.keys import keys_in
from tests.web.support import text_of, uploads

ROUTES = ("/prepare/", "/review/open?file={name}", "/review/check", "/compare/check")
MISSPELT_TITLE = 'experience: {text: "Year,Earned Premuim,Subscribers\\n2025,1,2"}'


def errors_of(client, route, entries, name="a.yaml"):
    filing = f"standard: fl-hmo\n{entries}".encode()
    reply = client.post(route.format(name=name), data=uploads({name: filing})).json
    if "problems" in reply:
        return " ".join(problem["message"] for problem in reply["problems"])
    return text_of(reply["html"])


@pytest.mark.parametrize("name", ["a.yaml", "filing.yaml"])
@pytest.mark.parametrize("route", ROUTES)
def test_an_error_names_the_file_the_line_and_the_label(client, route, name):
    errors = errors_of(client, route, "filing: {filed_on: soon}", name)
    assert f'{name}, line 2, “Filing date”: "soon" is not a date' in errors
    assert keys_in(errors.replace(name, "")) == []


@pytest.mark.parametrize("route", ["/review/check", "/compare/check"])
@pytest.mark.parametrize(
    ("entries", "words"),
    [
        ("inputs: {annual_trend: 6}", "line 2, “Annual trend”: "),
        ("experience: [{year: 2025, in_force: x}]", "line 2, “Experience”, entry 1, “In force”: "),
        (MISSPELT_TITLE, 'Did you mean "Earned premium"?'),
    ],
)
def test_a_filing_that_can_be_corrected_on_the_page_is_refused_without_keys(client, route, entries, words):
    errors = errors_of(client, route, entries)
    assert words in errors
    assert keys_in(errors.replace("a.yaml", "")) == []


def test_an_error_in_one_states_entry_names_the_state(client):
    errors = errors_of(client, "/review/check", "states: {FL: {inputs: {annual_trend: 6}}}")
    assert "line 2, Florida, “Annual trend”: " in errors


@pytest.mark.parametrize("route", ROUTES)
def test_a_key_that_must_be_typed_into_the_file_is_quoted_as_it_is(client, route):
    assert 'Did you mean "rule_confirmed_on"?' in errors_of(client, route, "rule_confirmd_on: 2026-09-01")


def test_a_bad_figure_beside_a_filing_is_still_shown_at_its_field(client):
    data = uploads({"filing.yaml": b"standard: fl-hmo"}) | {"life_years": "-3"}
    assert [problem["field"] for problem in client.post("/compare/check", data=data).json["problems"]] == ["life_years"]
