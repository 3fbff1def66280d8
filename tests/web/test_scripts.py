"""The page's scripts are modules without a build step, so no tool would notice a loose end in them."""

import re

import pytest

from tests.support import ROOT

STATIC = ROOT / "templates" / "web" / "static"
SCRIPTS = {path: path.read_text(encoding="utf-8") for path in STATIC.rglob("*.js")}
IMPORT = re.compile(r'^import (?:\{ (.*) \} from )?"(.*)";$', re.MULTILINE)
EXPORT = re.compile(r"^export (?:async )?(?:function\*?|const|class) (\w+)", re.MULTILINE)
RELEASED_SCRIPTS = ("cells", "fit", "map", "objections", "page", "prepare", "sheet", "states", "workbench")
RELEASED_STYLES = ("map", "page", "prepare", "states", "workbench")


def imports_of(path):
    """Returns the names that a script imports, by the script that they come from."""
    found = IMPORT.findall(SCRIPTS[path])
    return {(path.parent / address).resolve(): re.findall(r"\w+", names) for names, address in found}


def test_the_entry_reaches_every_script_and_none_imports_itself_through_another():
    reached = set()

    def visit(path, importers):
        assert path not in importers
        reached.add(path)
        for imported in imports_of(path):
            visit(imported, [*importers, path])

    visit(STATIC / "page.js", [])
    assert reached == set(SCRIPTS)


def test_the_names_that_are_exported_are_those_that_are_imported():
    exported = {(path, name) for path, text in SCRIPTS.items() for name in EXPORT.findall(text)}
    imported = {(source, name) for path in SCRIPTS for source, names in imports_of(path).items() for name in names}
    assert exported
    assert exported == imported


@pytest.mark.parametrize("path", SCRIPTS, ids=lambda path: path.name)
def test_a_script_imports_just_those_names_of_the_others_that_it_uses(path):
    code = re.sub(r'//.*|"[^"\n]*"', "", IMPORT.sub("", SCRIPTS[path]))
    words = set(re.findall(r"(?<![\w.])\w+|(?<=\.\.\.)\w+", code))
    of_others = {name for other, text in SCRIPTS.items() if other != path for name in EXPORT.findall(text)}
    assert words & of_others == {name for names in imports_of(path).values() for name in names}


def test_the_scripts_and_styles_of_the_last_release_still_answer(client):
    names = [f"{name}.js" for name in RELEASED_SCRIPTS] + [f"{name}.css" for name in RELEASED_STYLES]
    assert {client.get(f"/static/{name}").status_code for name in names} == {200}


@pytest.mark.parametrize(
    ("address", "label"),
    [("/", "Prepare"), ("/prepare/fl-hmo", "Prepare"), ("/review/under/fl-hmo", "Review"), ("/states/CO", "States")],
)
def test_a_page_marks_its_own_tab_and_no_other(client, address, label):
    assert re.findall(r'aria-current="page">(\w+)', client.get(address).text) == [label]
