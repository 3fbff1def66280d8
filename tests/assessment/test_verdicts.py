"""How findings add up to a verdict, and to the stamp DRAFT."""

from itertools import permutations

import pytest

from compliance.assessment.findings import Finding, verdict_of, worst


def with_status(status, kind="check", name="a"):
    return Finding(kind=kind, name=name, status=status, subject="A", message="A.")


@pytest.mark.parametrize(
    ("statuses", "verdict"),
    [
        ([], "pass"),
        (["pass", "note", "not_applicable"], "pass"),
        (["pass", "missing"], "incomplete"),
        (["pass", "missing", "review"], "review"),
        (["missing", "review", "fail"], "fail"),
    ],
)
def test_a_failure_outranks_a_review_and_a_review_what_is_missing(statuses, verdict):
    assert {verdict_of(map(with_status, order)) for order in permutations(statuses)} == {verdict}


def test_a_file_that_cannot_be_read_is_the_worst_of_a_batch():
    assert worst(["pass", "fail", "error", "review"]) == "error"
    assert worst(["incomplete", "pass", "review"]) == "review"


@pytest.mark.parametrize(
    ("kind", "name", "status", "needs_attention"),
    [
        ("check", "a", "fail", True),
        ("narrative", "a", "missing", True),
        ("submitted", "a", "review", True),
        ("given", "a", "note", True),
        ("reading", "a", "note", True),
        ("experience", "a", "note", True),
        ("data", "a", "note", True),
        ("rule", "origin", "note", True),
        ("rule", "version", "note", False),
        ("note", "origin", "note", False),
        ("check", "a", "pass", False),
    ],
)
def test_a_summary_shows_what_is_open_and_what_the_figures_rest_on(kind, name, status, needs_attention):
    assert with_status(status, kind, name).needs_attention is needs_attention
