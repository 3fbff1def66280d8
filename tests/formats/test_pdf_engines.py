"""Which engine prints a PDF, and what the user is told when none can."""

import importlib
import os
import subprocess
import sys

import pytest

from compliance import ComplianceError
from compliance.formats.pdf.engines import ENGINE_VARIABLE, pdf_engine
from tests.support import EXAMPLES, pdf_text


@pytest.fixture
def machine_with(monkeypatch):
    """Makes only these engines load. The others fail as they do on a machine without them."""
    real_import = importlib.import_module

    def install(*engines):
        def import_module(name, package=None):
            if name in engines:
                return None
            if name == "weasyprint":
                print("a banner")
                raise OSError("cannot load library 'libgobject-2.0-0'")
            if name == "plutoprint":
                raise ModuleNotFoundError(name)
            return real_import(name, package)

        monkeypatch.delenv(ENGINE_VARIABLE, raising=False)
        monkeypatch.setattr(importlib, "import_module", import_module)

    return install


def test_weasyprint_is_preferred_unless_the_user_chooses(machine_with, monkeypatch):
    machine_with("weasyprint", "plutoprint")
    assert pdf_engine() == "weasyprint"
    monkeypatch.setenv(ENGINE_VARIABLE, "PlutoPrint ")
    assert pdf_engine() == "plutoprint"


@pytest.mark.parametrize(
    ("chosen", "remedy"),
    [("edge", "weasyprint or plutoprint"), ("weasyprint", "needs Pango"), ("plutoprint", "pip install plutoprint")],
)
def test_a_choice_that_cannot_be_met_is_refused(machine_with, monkeypatch, chosen, remedy):
    machine_with(*{"weasyprint", "plutoprint"} - {chosen})
    monkeypatch.setenv(ENGINE_VARIABLE, chosen)
    with pytest.raises(ComplianceError, match=f"{ENGINE_VARIABLE}.*{remedy}"):
        pdf_engine()


@pytest.mark.parametrize(
    ("system", "processor", "remedy", "has_wheel"),
    [
        ("win32", "AMD64", "MSYS2", True),
        ("darwin", "arm64", "brew", True),
        ("darwin", "x86_64", "brew", False),
        ("linux", "x86_64", "apt install", True),
    ],
)
def test_without_an_engine_each_system_gets_its_own_remedy(
    machine_with, monkeypatch, system, processor, remedy, has_wheel
):
    machine_with()
    monkeypatch.setattr("sys.platform", system)
    monkeypatch.setattr("platform.machine", lambda: processor)
    with pytest.raises(ComplianceError, match=remedy) as refusal:
        pdf_engine()
    assert ("pip install plutoprint" in str(refusal.value)) == has_wheel


def test_without_an_engine_the_remedy_is_given_and_html_still_works(machine_with, run, tmp_path):
    machine_with()
    outcome = run("memo", EXAMPLES / "fl-hmo.yaml", "-o", tmp_path / "m.pdf")
    assert (outcome.exit_code, outcome.stdout, list(tmp_path.iterdir())) == (2, "", [])
    assert "Pango" in outcome.stderr
    assert run("memo", EXAMPLES / "fl-hmo.yaml", "-o", tmp_path / "m.html").exit_code == 0


@pytest.mark.slow
def test_without_pango_plutoprint_prints_the_memorandum(use_engine, machine_with, run, tmp_path):
    use_engine("plutoprint")
    machine_with("plutoprint")
    outcome = run("memo", EXAMPLES / "fl-hmo.yaml", "-o", tmp_path / "m.pdf")
    assert (outcome.exit_code, outcome.stdout) == (0, "")
    assert b"PlutoBook" in (tmp_path / "m.pdf").read_bytes()
    assert "Actuarial memorandum" in pdf_text(tmp_path / "m.pdf")


@pytest.mark.slow
def test_a_machine_without_fonts_gets_advice_and_no_blank_pdf(use_engine, write, tmp_path):
    use_engine("plutoprint")
    environment = {**os.environ, "FONTCONFIG_FILE": str(write("fonts.conf", "<fontconfig></fontconfig>"))}
    command = [sys.executable, "-m", "compliance", "memo", EXAMPLES / "fl-hmo.yaml", "-o", tmp_path / "m.pdf"]
    outcome = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert "no font was found" in outcome.stderr
    assert not (tmp_path / "m.pdf").exists()
