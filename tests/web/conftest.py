import shutil
import subprocess
import sys

import pytest
from playwright.sync_api import expect, sync_playwright

from compliance.formats.branding import Branding
from compliance.rulebook.catalog import Rulebook
from compliance.web.app import create_app
from tests.web.support import untidy_workbook


@pytest.fixture(scope="package")
def address():
    """Of the real command, on a free port."""
    command = [sys.executable, "-m", "compliance", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        yield server.stdout.readline().strip()
        server.terminate()


@pytest.fixture(scope="package")
def client():
    return create_app(Rulebook(), Branding()).test_client()


@pytest.fixture(scope="package")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("Chromium is not installed; .ci/run installs it")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def page(browser, address):
    """No script may fail, and nothing may be asked of another address."""
    faults = []

    def note_refused_content(message):
        if "Content Security" in message.text:
            faults.append(message.text)

    def note_request_elsewhere(request):
        if address.rstrip("/") not in request.url:
            faults.append(request.url)

    with browser.new_context(permissions=["clipboard-read", "clipboard-write"]) as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("console", note_refused_content)
        page.on("request", note_request_elsewhere)
        page.goto(address)
        yield page
        assert faults == []


@pytest.fixture
def book(tmp_path):
    return untidy_workbook(tmp_path / "Rate study.xlsx")
