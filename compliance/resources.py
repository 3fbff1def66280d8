"""What the installed program knows of itself: its version, and where its bundled files are."""

from pathlib import Path

_DISTRIBUTION = "credibility-compliance"


def _bundle_folder() -> Path:
    """Returns the folder that holds the bundled files: inside a wheel, or else at the top of a checkout."""
    package = Path(__file__).resolve().parent
    if (package / "_bundled").is_dir():
        return package / "_bundled"
    return package.parent


RULES = _bundle_folder() / "rules"
TEMPLATES = _bundle_folder() / "templates"
EXAMPLES = _bundle_folder() / "examples"
DOCS = _bundle_folder() / "docs"


def program_version() -> str:
    """Returns the program's name and version, or the name alone if the program is not installed."""
    from importlib.metadata import PackageNotFoundError, version  # Slow to import, and most commands never need it.

    try:
        return f"{_DISTRIBUTION} {version(_DISTRIBUTION)}"
    except PackageNotFoundError:
        return _DISTRIBUTION
