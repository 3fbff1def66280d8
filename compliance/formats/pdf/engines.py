"""Prints an HTML page as a PDF, with WeasyPrint where the Pango library loads and with PlutoPrint elsewhere."""

import importlib
import io
import os
import platform
import sys
from collections.abc import Mapping
from contextlib import redirect_stdout

from compliance.errors import ComplianceError

ENGINE_VARIABLE = "COMPLIANCE_PDF_ENGINE"
_ENGINES = ("weasyprint", "plutoprint")
_SYSTEMS_WITH_PLUTOPRINT = {("win32", "AMD64"), ("darwin", "arm64"), ("linux", "x86_64")}
_PLUTOPRINT_REMEDY = (
    'Run "pip install plutoprint --prefer-binary" where this program is installed, which needs no administrator. '
    'If uv installed it, install it again with "--with plutoprint".'
)
_PANGO_REMEDIES = {
    "win32": 'Install MSYS2 from msys2.org, and in its UCRT64 shell run "pacman -S mingw-w64-ucrt-x86_64-pango". '
    r"Then set WEASYPRINT_DLL_DIRECTORIES to C:\msys64\ucrt64\bin.",
    "darwin": 'Run "brew install pango". If it is installed, set DYLD_FALLBACK_LIBRARY_PATH to Homebrew\'s lib folder.',
    "linux": 'On Debian or Ubuntu run "sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"; '
    'on Fedora, "sudo dnf install pango".',
}


def render_pdf(html: str, attachments: Mapping[str, bytes]) -> bytes:
    """Returns the page as a PDF that carries the attachments, which are given as each file's path and content."""
    if pdf_engine() == "weasyprint":
        from compliance.formats.pdf.with_weasyprint import print_with_weasyprint

        return print_with_weasyprint(html, attachments)

    from compliance.formats.pdf.with_plutoprint import print_with_plutoprint

    return print_with_plutoprint(html, attachments)


def pdf_engine() -> str:
    """Returns the name of the engine that the user chose, or else of the first that loads."""
    chosen = os.environ.get(ENGINE_VARIABLE, "").strip().lower()
    if chosen:
        _require_engine(chosen)
        return chosen
    for engine in _ENGINES:
        if _loads(engine):
            return engine
    remedy = _pango_remedy()
    if (sys.platform, platform.machine()) in _SYSTEMS_WITH_PLUTOPRINT:
        remedy = f"{_PLUTOPRINT_REMEDY} Or get Pango. {remedy}"
    raise ComplianceError(
        f"A PDF needs the PlutoPrint package or the Pango library, and neither was found. {remedy} "
        "Meanwhile, write an .html file and print it from a browser."
    )


def _require_engine(engine: str) -> None:
    if engine not in _ENGINES:
        raise ComplianceError.at(ENGINE_VARIABLE, "this names no engine. Set it to weasyprint or plutoprint.")
    if _loads(engine):
        return
    if engine == "weasyprint":
        raise ComplianceError.at(ENGINE_VARIABLE, f"WeasyPrint needs Pango, which was not found. {_pango_remedy()}")
    raise ComplianceError.at(ENGINE_VARIABLE, f"PlutoPrint was not found. {_PLUTOPRINT_REMEDY}")


def _pango_remedy() -> str:
    return _PANGO_REMEDIES.get(sys.platform, _PANGO_REMEDIES["linux"])


def _loads(engine: str) -> bool:
    try:
        # Without Pango the import prints a banner on stdout, which belongs to results.
        with redirect_stdout(io.StringIO()):
            importlib.import_module(engine)
    except (OSError, ImportError):
        return False
    return True
