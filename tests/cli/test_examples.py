from tests.support import EXAMPLES


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_examples_are_copied_to_where_the_manual_looks_for_them(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("examples").exit_code == 0
    assert contents(tmp_path / "examples") == contents(EXAMPLES)


def test_a_folder_that_exists_is_left_alone(run, write):
    mine = write("work/fl-hmo.yaml", "mine")
    outcome = run("examples", mine.parent)
    assert (outcome.exit_code, mine.read_text()) == (2, "mine")
    assert "name a new folder" in outcome.stderr


def test_a_folder_that_cannot_be_made_is_named(run, write):
    outcome = run("examples", write("a-file", "") / "inside")
    assert outcome.exit_code == 2
    assert "inside: cannot be written" in outcome.stderr
