"""Sets up this checkout, then opens the page, writes an example memorandum or runs the tests.

It needs Python 3.11 and no administrator: it installs only into .venv, and only `test` gets the development tools.
"""

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / "Scripts/python.exe" if os.name == "nt" else VENV / "bin/python"
LOCK = "requirements.lock"
FIND_ENGINE = "from compliance.formats.pdf.engines import pdf_engine; pdf_engine()"


def run(*command):
    """Runs a command at the top of the checkout, and ends this script if the command fails."""
    status = subprocess.call(list(map(str, command)), cwd=ROOT)
    if status != 0:
        sys.exit(status)


def succeeds(*command):
    """Runs a command in silence, and tells whether it succeeded."""
    try:
        return subprocess.run(list(map(str, command)), cwd=ROOT, capture_output=True).returncode == 0
    except OSError:
        return False


def make_environment():
    """Makes .venv with pip in it. Debian's Python cannot add pip by itself until an administrator lets it."""
    if succeeds(PYTHON, "-m", "pip", "--version") or succeeds(sys.executable, "-m", "venv", VENV):
        return
    if succeeds(sys.executable, "-m", "venv", "--without-pip", VENV):
        if succeeds(sys.executable, "-m", "pip", "--python", PYTHON, "install", "pip"):
            return
        if shutil.which("uv") and succeeds("uv", "pip", "install", "--python", PYTHON, "pip"):
            return
    sys.exit(
        f"Python could not make an environment with pip in {VENV}. Install uv, which needs no administrator, and run "
        'this again. On Debian or Ubuntu, an administrator can instead run "apt install python3-venv".'
    )


def pip_install(*requirements):
    """Returns the command that installs into .venv, at the locked versions."""
    return [PYTHON, "-m", "pip", "install", "--quiet", "--constraint", LOCK, *requirements]


def install(with_tools):
    """Installs the program, unless that was done since its requirements last changed."""
    digest = hashlib.sha256((ROOT / LOCK).read_bytes() + (ROOT / "pyproject.toml").read_bytes()).hexdigest()
    stamp = VENV / ("installed-with-tools" if with_tools else "installed")
    if stamp.exists() and stamp.read_text() == digest:
        return
    print(f"Installing into {VENV} ...", flush=True)
    make_environment()
    run(*pip_install("--editable", ".[dev]" if with_tools else "."))
    install_pdf_engine()
    (VENV / "installed").write_text(digest)
    stamp.write_text(digest)


def install_pdf_engine():
    """Installs PlutoPrint where no engine loads. All but PDFs works without one, so a failure stops nothing."""
    if succeeds(PYTHON, "-c", FIND_ENGINE):
        return
    print("Installing PlutoPrint, which prints PDFs where Pango is missing ...", flush=True)
    if not succeeds(*pip_install("--only-binary", ":all:", "plutoprint")):
        print('PlutoPrint could not be installed, so PDFs need Pango. See "Install" in README.md.', flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("job", choices=["serve", "example", "test"])
    arguments, passed_on = parser.parse_known_args()
    if sys.version_info < (3, 11):  # noqa: UP036 (this script is what a user runs first)
        sys.exit("This needs Python 3.11 or later.")
    install(with_tools=arguments.job == "test")
    if arguments.job == "serve":
        with suppress(KeyboardInterrupt):
            run(PYTHON, "-m", "compliance", "serve", *passed_on)
    elif arguments.job == "example":
        run(PYTHON, "-m", "compliance", "memo", "examples/tx-medicare-supplement.yaml", "-o", "memorandum.pdf")
    else:
        run(PYTHON, "-m", "pytest", *passed_on)


if __name__ == "__main__":
    main()
