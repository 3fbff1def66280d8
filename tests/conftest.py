import gc
import json
import os

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from compliance import ComplianceError
from compliance.cli import command_line
from compliance.formats.pdf.engines import ENGINE_VARIABLE, pdf_engine

settings.register_profile(
    "seeded", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# At its usual pace, the search for garbage takes a sixth of the tests' time.
gc.set_threshold(100_000)


@pytest.fixture
def run():
    """Runs the command. Whatever the input, it must never report a fault of its own."""

    def invoke(*arguments):
        outcome = CliRunner().invoke(command_line, list(map(str, arguments)), catch_exceptions=False)
        assert "a fault in this program" not in outcome.stderr
        return outcome

    return invoke


@pytest.fixture
def run_json(run):
    return lambda *arguments: json.loads(run(*arguments, "--format", "json").stdout)


@pytest.fixture
def use_engine(monkeypatch):
    """Chooses the engine that prints PDFs. A test is skipped where the engine cannot be had."""

    def choose(engine):
        monkeypatch.setenv(ENGINE_VARIABLE, engine)
        try:
            pdf_engine()
        except ComplianceError as error:
            if os.environ.get("COMPLIANCE_TEST_BOTH_ENGINES"):
                raise
            pytest.skip(str(error))

    return choose


@pytest.fixture(params=["weasyprint", "plutoprint"])
def each_engine(request, use_engine):
    use_engine(request.param)


@pytest.fixture
def write(tmp_path):
    def write_file(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write_file
