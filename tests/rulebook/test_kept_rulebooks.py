"""The rules are loaded once for many calls, and yet no call sees a rule file as it no longer is."""

import gc
import os

import pytest

import compliance
from compliance.rulebook.kept_rulebooks import rulebook_for
from compliance.rulebook.standard import Standard
from tests.support import MADE_UP_RULE


def credibility(rules):
    return compliance.calc("zz-test", claim_count=400, rules=rules).values["credibility"]


def test_a_rule_is_loaded_once(write):
    folders = [write("rules/a.yaml", MADE_UP_RULE).parent]
    assert rulebook_for([]).standard("fl-hmo") is rulebook_for([]).standard("fl-hmo")
    assert rulebook_for(folders).standard("zz-test") is rulebook_for(folders).standard("zz-test")


def test_an_edit_is_seen_though_it_leaves_the_files_size_and_time_as_they_were(write):
    path = write("a.yaml", MADE_UP_RULE)
    before = path.stat()
    assert credibility(path) == 0.4
    write("a.yaml", MADE_UP_RULE.replace("2500", "1600"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert credibility(path) == 0.5


def test_a_file_that_is_added_or_removed_is_seen(write):
    folder = write("rules/a.yaml", MADE_UP_RULE.replace("zz-test", "zz-other")).parent
    with pytest.raises(compliance.ComplianceError, match="not a known standard"):
        credibility(folder)
    added = write("rules/b.yaml", MADE_UP_RULE)
    assert credibility(folder) == 0.4
    added.unlink()
    with pytest.raises(compliance.ComplianceError, match="not a known standard"):
        credibility(folder)


def test_the_same_name_in_another_working_folder_is_another_file(write, monkeypatch):
    for full_standard, expected in (("2500", 0.4), ("1600", 0.5)):
        monkeypatch.chdir(write(f"{full_standard}/a.yaml", MADE_UP_RULE.replace("2500", full_standard)).parent)
        assert credibility("a.yaml") == expected


@pytest.mark.slow
def test_rules_that_were_edited_away_are_not_kept(write):
    for number in range(20):
        credibility(write("a.yaml", MADE_UP_RULE.replace("A made-up standard", f"Edition {number}")))
    gc.collect()
    editions = [held for held in gc.get_objects() if type(held) is Standard and held.file.title.startswith("Edition")]
    assert 1 <= len(editions) <= 4
